//! Where each function is defined, for floats and for exact numbers alike.

use std::fmt::Display;

use crate::{Error, Result};

/// The highest order n of ψ⁽ⁿ⁾.
pub const MAX_ORDER: u32 = 100;
/// The most Taylor coefficients of 1/Γ.
pub const MAX_TERMS: usize = 24;

/// A number that can be compared with whole bounds.
pub(super) trait Argument: PartialOrd + From<i32> + Display {
    #[inline]
    fn is_within(&self, bound: i32) -> bool {
        (Self::from(-bound)..=Self::from(bound)).contains(self)
    }
}

impl<T: PartialOrd + From<i32> + Display> Argument for T {}

#[inline]
pub(super) fn require(holds: bool, name: &str, value: impl Display, valid: impl Display) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::out_of_range(name, value, valid)) }
}

#[inline]
pub(super) fn reciprocal_gamma(x: &impl Argument, terms: usize) -> Result<()> {
    require(terms <= MAX_TERMS, "terms", terms, format_args!("terms ≤ {MAX_TERMS}"))?;
    require(x.is_within(170), "x", x, "−170 ≤ x ≤ 170")
}

#[inline]
pub(super) fn polygamma<T: Argument>(n: u32, x: &T, is_integer: impl Fn(&T) -> bool) -> Result<()> {
    require(n <= MAX_ORDER, "n", n, format_args!("0 ≤ n ≤ {MAX_ORDER}"))?;
    require(*x > T::from(0) || !is_integer(x), "x", x, "x ≠ 0, −1, −2, …, which are the poles of ψ")
}

#[inline]
pub(super) fn gamma_difference<T: Argument>(c: &T, x1: &T, x2: &T) -> Result<()> {
    let zero = T::from(0);
    require(c.is_within(100), "c", c, "−100 ≤ c ≤ 100")?;
    require(*x1 != zero && x1.is_within(1000), "x1", x1, "0 < |x1| ≤ 1000")?;
    require(*x2 != zero && x2.is_within(1000), "x2", x2, "0 < |x2| ≤ 1000")?;
    require((*x1 > zero) == (*x2 > zero), "x2", x2, "x1 and x2 of one sign")
}

#[inline]
pub(super) fn alternating_2f1<T: Argument>(b: &T, twice_b: &T) -> Result<()> {
    require((T::from(-1)..=T::from(200)).contains(twice_b), "b", b, "−1/2 ≤ b ≤ 100")
}
