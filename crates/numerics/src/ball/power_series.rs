//! Power series in fixed point, with one error bound for the whole sum.
//!
//! Horner's rule starts with the smallest terms, and each step carries only the limbs that count. A number
//! is a row of limbs in two's complement, the whole part first, so limb k has the weight β⁻ᵏ with β = 2⁶⁴.

use std::array;

use rug::integer::Order;
use rug::{Float, Integer};

use super::{Ball, Bound};

/// `N` series Σ cₙxⁿ that are summed together, for 0 ≤ x ≤ a reach below ½.
///
/// ```
/// use numerics::Ball;
/// use numerics::ball::PowerSeries;
/// let ones = |bits: &[u32]| bits.iter().map(|&bits| [Ball::whole(1, bits)]).collect();
/// let [sum] = PowerSeries::new(200, 0.3, 1, ones).at(&Ball::exact(0.25));
/// assert!(sum.holds(&(Ball::whole(4, 300) / 3)) && sum.radius() < 1e-59);
/// ```
#[derive(Debug)]
pub struct PowerSeries<const N: usize> {
    bits: u32,
    /// The limbs after the point.
    limbs: usize,
    reach: f64,
    ceiling: Bound,
    /// For each term, its limbs in all series side by side.
    coefficients: Vec<Vec<[u64; N]>>,
    /// Σ (radius of cₙ) reachⁿ.
    coefficient_error: Bound,
}

/// Room in the last limb for the rounding errors of all steps.
const SPARE_BITS: u32 = 16;

impl<const N: usize> PowerSeries<N> {
    /// Series with an absolute error of about 2^(−`bits`). The caller vouches that |cₙ| ≤ `ceiling` for
    /// **all** n. `coefficients` is told how many bits each of c₀, c₁, … needs.
    ///
    /// # Panics
    /// Unless 0 < `reach` < ½.
    pub fn new(
        bits: u32,
        reach: f64,
        ceiling: u16,
        coefficients: impl FnOnce(&[u32]) -> Vec<[Ball; N]>,
    ) -> Self {
        assert!(reach > 0.0 && reach < 0.499, "the series must converge at least as 2⁻ⁿ");
        let limbs = (bits + SPARE_BITS).div_ceil(64) as usize;
        let (ceiling, fall) = (Bound::new(ceiling.into()), Fall::new(Bound::new(reach)));
        let needed = |n| (bits + 2 * SPARE_BITS).saturating_sub(fall.bits_after(n) as u32).max(32);
        let balls = coefficients(&Vec::from_iter((0..fall.terms(bits, ceiling)).map(needed)));
        let coefficient_error = balls.iter().rev().fold(Bound::ZERO, |error, row| {
            row.iter().fold(error * Bound::new(reach), |error, c| error + c.error())
        });
        let side_by_side = |row: &[Ball; N]| {
            let row = row.each_ref().map(|c| to_limbs(&c.mid, limbs));
            (0..=limbs).map(|k| row.each_ref().map(|c| c[k])).collect()
        };
        let coefficients = balls.iter().map(side_by_side).collect();
        Self { bits, limbs, reach, ceiling, coefficients, coefficient_error }
    }

    /// The sums. They are indeterminate if x may be past the reach, or its midpoint is negative.
    pub fn at(&self, x: &Ball) -> [Ball; N] {
        let Some((sums, [tail, rounding, argument])) = self.sums_and_errors(x) else {
            return array::from_fn(|_| Ball::indeterminate());
        };
        sums.map(|sum| sum.widened(tail + rounding + argument + self.coefficient_error))
    }

    /// The bare sums, and the errors from the terms left out, from the limbs left out, and from x.
    pub(super) fn sums_and_errors(&self, x: &Ball) -> Option<([Ball; N], [Bound; 3])> {
        let size = x.magnitude();
        if !(x.mid >= 0 && size.to_float() <= self.reach && self.coefficient_error.exponent() < 0) {
            return None;
        }
        let (fall, point) = (Fall::new(size), to_limbs(&x.mid, self.limbs + 1));
        let terms = fall.terms(self.bits, self.ceiling).min(self.coefficients.len());
        let first = point.iter().position(|&limb| limb != 0).unwrap_or(point.len());
        let (mut sums, mut held) = (vec![[0; N]; self.limbs + 1], 0);
        for (n, coefficients) in self.coefficients[..terms].iter().enumerate().rev() {
            // β^(−kept) xⁿ ≤ β^(−limbs).
            let kept = self.limbs.saturating_sub(fall.bits_after(n) / 64);
            multiply_and_add(&mut sums[..=kept], held, &point, first, coefficients);
            held = kept;
        }
        let unit = Bound::power_of_two(-64 * self.limbs as i64);
        // With x ≤ ½, Σ xⁿ ≤ 2 and Σ n xⁿ⁻¹ ≤ 4.
        let tail = Bound::new(2.0) * self.ceiling * size.pow(terms);
        let rounding = Bound::new((terms * (self.limbs + 5)) as f64) * unit;
        let argument = Bound::new(4.0) * self.ceiling * (x.radius + unit * Bound::power_of_two(-64));
        let sum =
            |i: usize| from_limbs(&Vec::from_iter(sums.iter().map(|limbs| limbs[i])), self.bits + SPARE_BITS);
        Some((array::from_fn(sum), [tail, rounding, argument]))
    }
}

/// How fast the powers of an x ≤ ½ fall: x⁶⁴ ≤ 2^(−`self.0`).
#[derive(Clone, Copy)]
struct Fall(usize);

impl Fall {
    fn new(x: Bound) -> Self {
        Self((-x.pow(64).exponent()).clamp(1, 1 << 24) as usize)
    }

    /// A k with xⁿ ≤ 2⁻ᵏ.
    fn bits_after(self, n: usize) -> usize {
        n * self.0 / 64
    }

    /// The terms after which the tail is below 2^(−`bits`).
    fn terms(self, bits: u32, ceiling: Bound) -> usize {
        (64 * (bits as usize + 1 + ceiling.exponent().max(0) as usize)).div_ceil(self.0)
    }
}

/// sum ← sum × x + c for each of the `sums`, to the m limbs that they have after the point, with an error below (m + 5) β⁻ᵐ.
///
/// Their limbs past `held` are zero, and so are those of x before `first` ≥ 1. The columns of the product
/// past m + 1 hold at most m + 1 products each, and so add up to less than (m + 2) β⁻ᵐ. Cutting column m + 1,
/// the correction for a negative sum, and c cost β⁻ᵐ each.
#[inline]
fn multiply_and_add<const N: usize>(
    sums: &mut [[u64; N]],
    held: usize,
    x: &[u64],
    first: usize,
    c: &[[u64; N]],
) {
    // Read without its sign, a negative sum is too large by β, and its product by βx.
    let signs = sums[0].map(|whole| ((whole as i64) >> 63) as u64);
    let mut totals = [Column::default(); N];
    // Column k reads only the limbs before k, so the result can take the place of the sum.
    for k in (0..=sums.len()).rev() {
        if k >= first {
            let count = (k - first).min(held) + 1;
            let products = || sums[..count].iter().zip(x[k + 1 - count..=k].iter().rev());
            // Two totals fit into the processor's registers.
            for i in (1..N).step_by(2) {
                (totals[i - 1], totals[i]) = products()
                    .fold((totals[i - 1], totals[i]), |(left, right), (limbs, &x)| {
                        (left.plus(limbs[i - 1], x), right.plus(limbs[i], x))
                    });
            }
            if N % 2 == 1 {
                totals[N - 1] =
                    products().fold(totals[N - 1], |total, (limbs, &x)| total.plus(limbs[N - 1], x));
            }
        }
        for (i, Column { low, high }) in totals.iter_mut().enumerate() {
            if let Some(limbs) = sums.get_mut(k) {
                limbs[i] = *low as u64;
            }
            (*low, *high) = (*low >> 64 | u128::from(*high) << 64, 0);
            if k > 0 {
                *low += u128::from(c[k - 1][i]) + u128::from(signs[i] & !x[k]);
            }
        }
    }
}

/// A sum of products of limbs, in three limbs.
#[derive(Clone, Copy, Default)]
struct Column {
    low: u128,
    high: u64,
}

impl Column {
    #[inline(always)]
    fn plus(self, left: u64, right: u64) -> Self {
        let (low, carry) = self.low.overflowing_add(u128::from(left) * u128::from(right));
        Self { low, high: self.high.wrapping_add(carry.into()) }
    }
}

/// x with |x| < 2⁶³, cut after this many limbs. That lowers |x| by less than the last limb's weight.
fn to_limbs(x: &Float, limbs: usize) -> Vec<u64> {
    let mut row = vec![0; limbs + 1];
    if let Some((whole, exponent)) = x.to_integer_exp().filter(|(whole, _)| !whole.is_zero()) {
        let magnitude = whole.abs() << (exponent + 64 * limbs as i32);
        let signed = if x.is_sign_negative() { -magnitude } else { magnitude };
        signed.keep_bits(64 * row.len() as u32).write_digits(&mut row, Order::Msf);
    }
    row
}

fn from_limbs(row: &[u64], bits: u32) -> Ball {
    let whole = Integer::from_digits(row, Order::Msf).keep_signed_bits(64 * row.len() as u32);
    Ball::rounding(&whole, bits) << (-64 * (row.len() as i32 - 1))
}

#[cfg(test)]
impl<const N: usize> PowerSeries<N> {
    /// The same terms in fewer limbs, so that rounding is the largest error.
    pub(super) fn cut_to(self, limbs: usize) -> Self {
        Self { limbs, ..self }
    }
}
