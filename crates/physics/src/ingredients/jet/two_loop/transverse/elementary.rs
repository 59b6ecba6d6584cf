//! exp and ln in double-double, with no table.
//!
//! They stop at 21 digits. That is enough, since no weight in I₄ diverges faster than a logarithm.

use std::f64::consts::{LN_2, LOG2_E};

use pulp::Simd;

use super::double_double::{Double, DoubleDouble};

/// ln 2 in two parts. The first has 41 bits, so its product with an exponent is exact.
const LN_2_HIGH: f64 = f64::from_bits(LN_2.to_bits() & !0xfff);
const LN_2_LOW: f64 = (LN_2 - LN_2_HIGH) + 2.319_046_813_846_299_6e-17;

/// (eʳ − 1 − r − r²/2)/r³ in powers of r.
const EXP: [f64; 6] = {
    let (mut terms, mut factorial, mut n) = ([0.0; 6], 2.0, 0);
    while n < terms.len() {
        factorial *= (n + 3) as f64;
        terms[n] = 1.0 / factorial;
        n += 1;
    }
    terms
};

/// 15(atanh s − s − s³/3 − s⁵/5)/s⁷ in powers of s².
const ATANH: [f64; 10] = {
    let (mut terms, mut n) = ([0.0; 10], 0);
    while n < terms.len() {
        terms[n] = 15.0 / (2 * n + 7) as f64;
        n += 1;
    }
    terms
};

/// 2/15 in two parts.
const TWO_FIFTEENTHS: [f64; 2] = [2.0 / 15.0, f64::EPSILON / 120.0];

/// How often exp halves its argument, and then squares the result.
const HALVINGS: u32 = 6;

impl<S: Simd> DoubleDouble<S> {
    /// eˣ = 2ⁿ (eʳ)⁶⁴, to a relative 10⁻²¹. Beyond |x| = 700 it stays at about e^(±700).
    #[inline(always)]
    pub(super) fn exp(self) -> Self {
        let x = self.high.clamp(-700.0, 700.0);
        let n = (x * x.constant(LOG2_E)).round();
        let (high, low) = (n.mul_add(x.constant(-LN_2_HIGH), x), n.mul_add(x.constant(-LN_2_LOW), self.low));
        let Self { high: r, low: correction } =
            Self { high, low }.normalised().scaled(x.constant(1.0 / f64::from(1 << HALVINGS)));

        let half_square = r.exact_product(r * x.constant(0.5));
        let rest = (r * r * r).mul_add(polynomial(r, &EXP), half_square.low);
        let series = (r.widened().plus_smaller(half_square.high).plus_smaller(rest)).added_to_larger(1.0);
        let mut power = Self { low: series.high.mul_add(correction, series.low), ..series };
        for _ in 0..HALVINGS {
            power = power.square();
        }
        power.high.exact_sum_with_smaller(power.low).scaled(n.power_of_two())
    }

    /// ln x = n ln 2 + 2 atanh[(m − 1)/(m + 1)] for x = 2ⁿm > 0, to an absolute 10⁻²¹.
    #[inline(always)]
    pub(super) fn ln(self) -> Self {
        let n = self.high.nearest_exponent();
        let m = self.scaled((-n).power_of_two());
        let s = (Self { high: m.high - n.constant(1.0), ..m } / m.added_to_larger(1.0)).normalised();

        let square = s.square();
        let inner = n.constant(3.0).exact_sum_with_smaller(square.high * polynomial(square.high, &ATANH));
        let factor = Self { high: n.constant(TWO_FIFTEENTHS[0]), low: n.constant(TWO_FIFTEENTHS[1]) };
        let rest = factor * s * square * (square * inner).added_to_larger(5.0);
        let twice = s.scaled(n.constant(2.0));
        let low = n.mul_add(n.constant(LN_2_LOW), twice.low + rest.low);
        let all =
            Self { high: n * n.constant(LN_2_HIGH), low }.plus_smaller(twice.high).plus_smaller(rest.high);
        all.high.exact_sum_with_smaller(all.low)
    }

    /// The sum with a `term` of no larger exponent, which takes half the operations of any other.
    #[inline(always)]
    fn plus_smaller(self, term: Double<S>) -> Self {
        let Self { high, low } = self.high.exact_sum_with_smaller(term);
        Self { high, low: low + self.low }
    }

    /// The sum with a `term` of no smaller exponent.
    #[inline(always)]
    fn added_to_larger(self, term: f64) -> Self {
        Self { high: self.high.constant(term), ..self }.plus_smaller(self.high)
    }
}

/// Even and odd powers in two chains, which halves the wait. `N` is even.
#[inline(always)]
fn polynomial<S: Simd, const N: usize>(x: Double<S>, c: &[f64; N]) -> Double<S> {
    let (mut even, mut odd) = (x.constant(c[N - 2]), x.constant(c[N - 1]));
    for k in (0..N / 2 - 1).rev() {
        even = even.mul_add(x * x, x.constant(c[2 * k]));
        odd = odd.mul_add(x * x, x.constant(c[2 * k + 1]));
    }
    odd.mul_add(x, even)
}

#[cfg(all(test, feature = "rug"))]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use pulp::Scalar;
    use rug::Float;

    use super::*;

    fn exact(x: DoubleDouble<Scalar>) -> Float {
        Float::with_val(200, x.high.lanes()[0]) + x.low.lanes()[0]
    }

    /// A quotient, so that the low part is in use.
    fn third_of(x: f64) -> DoubleDouble<Scalar> {
        DoubleDouble::splat(Scalar, x) / DoubleDouble::splat(Scalar, 3.0)
    }

    fn relative_miss(found: DoubleDouble<Scalar>, expected: Float) -> f64 {
        (exact(found) / expected - 1_u32).to_f64().abs()
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 5000, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn exp_and_ln_have_21_digits(x in -1900.0..1900.0_f64) {
            let (x, power) = (third_of(x), third_of((x / 3.0).exp()));
            prop_assert!(relative_miss(x.exp(), exact(x).exp()) < 1e-21);
            prop_assert!((exact(power.ln()) - exact(power).ln()).abs() < 1e-21);
        }

        #[test]
        fn arithmetic_has_30_digits(x in 1.0..1e6_f64, y in 1e-6..0.5_f64) {
            let (x, y) = (third_of(x), third_of(y));
            let (p, q) = (exact(x), exact(y));
            for (found, expected) in [
                (x + y, p.clone() + &q),
                (y - x, q.clone() - &p),
                (x * y, p.clone() * &q),
                (x / y, p.clone() / &q),
                (x.square(), p.clone().square()),
                (x.sqrt(), p.clone().sqrt()),
                (0.1 + 0.7 * x, p * 0.7 + 0.1),
            ] {
                prop_assert!(relative_miss(found, expected) < 1e-30);
            }
        }
    }
}
