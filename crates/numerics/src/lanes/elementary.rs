//! ln and exp on lanes, with no table.

use std::f64::consts::{FRAC_1_SQRT_2, LOG2_E};

use super::{Lanes, Simd};
use crate::Number;

/// ln 2 in two parts. The first has 32 bits, so its product with an exponent is exact.
const LN_2: [f64; 2] = [0.693_147_180_369_123_8, 1.908_214_929_270_587_7e-10];
const MANTISSA_BITS: i32 = 52;
/// Next to 2⁵² the spacing is 1, so the low bits of a float are an integer.
const TWO_52: f64 = (1_u64 << MANTISSA_BITS) as f64;

/// (eʳ − 1 − r)/r² in powers of r, interpolated at the Chebyshev points of |r| ≤ (ln 2)/2.
const EXP: [f64; 11] = [
    0.5,
    0.1666666666666667,
    0.04166666666666667,
    0.008333333333326141,
    0.0013888888888883752,
    0.00019841269874800493,
    2.4801587325533363e-05,
    2.7557255425746435e-06,
    2.7557273661348637e-07,
    2.510520637395701e-08,
    2.0914679376583935e-09,
];
/// (2 atanh s − 2s)/s³ in powers of s², interpolated at the Chebyshev points of s² ≤ (3 − 2√2)².
const LN: [f64; 7] = [
    0.666666666666667,
    0.39999999999899505,
    0.28571428625975487,
    0.2222221113479508,
    0.18182889125261723,
    0.15331721600556042,
    0.14616449685043403,
];

/// `exp` and `ln` are within one unit in the last place, and treat 0, ∞ and NaN as `f64` does.
impl<S: Simd> Number for Lanes<S> {
    #[inline(always)]
    fn decimal(x: f64) -> Self {
        Self::splat(x)
    }

    #[inline(always)]
    fn sqrt(self) -> Self {
        self.root()
    }

    /// eˣ = 2ⁿ eʳ.
    #[inline(always)]
    fn exp(self) -> Self {
        // Past these limits the result is 0 or ∞ anyway. A NaN passes through.
        let x = Self::splat(710.0).min(Self::splat(-746.0).max(self));
        let rounder = Self::splat(1.5 * TWO_52 + 2046.0);
        let shifted = x.mul_add(Self::splat(LOG2_E), rounder);
        let n = shifted - rounder;
        let r = n.mul_add(Self::splat(-LN_2[1]), n.mul_add(Self::splat(-LN_2[0]), x));
        let reduced = Self::splat(1.0) + r.square().mul_add(r.polynomial(&EXP), r);
        // 2ⁿ as two factors, each of which is a normal number.
        let first = shifted.shift_right::<1>();
        reduced * first.shift_left::<MANTISSA_BITS>() * shifted.sub_bits(first).shift_left::<MANTISSA_BITS>()
    }

    #[inline(always)]
    fn ln(self) -> Self {
        let zero = Self::splat(0.0);
        let is_normal = self.ge(Self::splat(f64::MIN_POSITIVE));
        let is_finite = self.le(Self::splat(f64::MAX));
        if (is_normal & is_finite).all() {
            return self.ln_of_normal(zero);
        }
        let scaled = is_normal.select(self, self * Self::splat(TWO_52));
        let regular = scaled.ln_of_normal(is_normal.select(zero, Self::splat(MANTISSA_BITS.into())));
        let not_positive = self.lt(zero).select(Self::splat(f64::NAN), Self::splat(f64::NEG_INFINITY));
        is_finite.select(self.gt(zero).select(regular, not_positive), self)
    }
}

impl<S: Simd> Lanes<S> {
    /// ln(x/2ˢ) = (n − s) ln 2 + 2 atanh[f/(2 + f)], for x = 2ⁿ(1 + f) and 1/√2 ≤ 1 + f < √2.
    #[inline(always)]
    fn ln_of_normal(self, scaling: Self) -> Self {
        let (one, lowest) = (Self::splat(1.0), Self::splat(FRAC_1_SQRT_2));
        let shifted = self.add_bits(one.sub_bits(lowest));
        let biased = shifted.shift_right::<MANTISSA_BITS>().or(Self::splat(TWO_52));
        let n = biased - (Self::splat(TWO_52 + 1023.0) + scaling);
        let f = shifted.and(Self::splat(f64::from_bits((1 << MANTISSA_BITS) - 1))).add_bits(lowest) - one;
        let s = f / (Self::splat(2.0) + f);
        let half_square = Self::splat(0.5) * f * f;
        // 2s = f − f²/2 + s f²/2 keeps the rounding of s out of the leading terms.
        let series = s.square().mul_add(s.square().polynomial(&LN), half_square);
        let small = s.mul_add(series, n * Self::splat(LN_2[1]));
        n.mul_add(Self::splat(LN_2[0]), f + (small - half_square))
    }

    /// Even and odd powers in two chains, which halves the wait. `N` is odd.
    #[inline(always)]
    fn polynomial<const N: usize>(self, c: &[f64; N]) -> Self {
        let square = self.square();
        let (mut even, mut odd) = (Self::splat(c[N - 1]), Self::splat(c[N - 2]));
        for k in (1..N / 2).rev() {
            even = even.mul_add(square, Self::splat(c[2 * k]));
            odd = odd.mul_add(square, Self::splat(c[2 * k - 1]));
        }
        odd.mul_add(self, even.mul_add(square, Self::splat(c[0])))
    }
}
