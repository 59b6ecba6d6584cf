//! Colour factors, and two-loop quantities split by them.

use std::ops::{Add, Sub};

use numeric_literals::replace_float_literals;
use numerics::Number;

/// n_f in the paper, and in the events behind r².
pub(crate) const PAPER_FLAVOURS: usize = 5;

/// C_F, C_A and the product T_F n_f, which is the only way that the flavours enter.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ColourFactors<T> {
    /// C_F.
    pub c_f: T,
    /// C_A.
    pub c_a: T,
    /// T_F n_f.
    pub t_f_n_f: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Number> ColourFactors<T> {
    /// SU(3) with five massless flavours, as everywhere in the paper.
    pub fn qcd() -> Self {
        Self::with_flavours(PAPER_FLAVOURS)
    }

    /// SU(3) with `n_f` massless flavours.
    #[inline(always)]
    pub fn with_flavours(n_f: usize) -> Self {
        Self { c_f: 4.0 / 3.0, c_a: 3.0, t_f_n_f: T::count(n_f) / 2.0 }
    }

    /// Any factors, to split a coefficient by colour. β₃ and Γ₃ hold for SU(3) only.
    pub fn new(c_f: T, c_a: T, t_f_n_f: T) -> Self {
        Self { c_f, c_a, t_f_n_f }
    }
}

/// The coefficients of the three colour structures at two loops, as in Eq. (3.19).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Colour<T> {
    /// The coefficient of C_F².
    pub cf: T,
    /// The coefficient of C_F C_A.
    pub ca: T,
    /// The coefficient of C_F T_F n_f.
    pub nf: T,
}

impl<T> Colour<T> {
    /// Applies `function` to each coefficient.
    #[inline(always)]
    pub fn map<U>(self, mut function: impl FnMut(T) -> U) -> Colour<U> {
        Colour { cf: function(self.cf), ca: function(self.ca), nf: function(self.nf) }
    }

    /// Combines like coefficients.
    #[inline(always)]
    pub fn zip_with<U, V>(self, other: Colour<U>, mut function: impl FnMut(T, U) -> V) -> Colour<V> {
        Colour {
            cf: function(self.cf, other.cf),
            ca: function(self.ca, other.ca),
            nf: function(self.nf, other.nf),
        }
    }

    /// `[cf, ca, nf]`.
    #[inline(always)]
    pub fn to_array(self) -> [T; 3] {
        [self.cf, self.ca, self.nf]
    }
}

impl<T> From<[T; 3]> for Colour<T> {
    #[inline(always)]
    fn from([cf, ca, nf]: [T; 3]) -> Self {
        Self { cf, ca, nf }
    }
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Number> Colour<T> {
    /// Splits a two-loop quantity, which is C_F times a linear form in the colour factors.
    pub fn of(quantity: impl Fn(ColourFactors<T>) -> T) -> Self {
        let at = |c_a, t_f_n_f| quantity(ColourFactors { c_f: 1.0, c_a, t_f_n_f });
        let cf = at(0.0, 0.0);
        Self { cf, ca: at(1.0, 0.0) - cf, nf: at(0.0, 1.0) - cf }
    }

    /// The sum with these colour factors.
    #[inline(always)]
    pub fn with(self, factors: ColourFactors<T>) -> T {
        factors.c_f * (factors.c_f * self.cf + factors.c_a * self.ca + factors.t_f_n_f * self.nf)
    }

    /// The sum for QCD with five flavours.
    #[inline(always)]
    pub fn total(self) -> T {
        self.with(ColourFactors::qcd())
    }

    /// Every coefficient times `factor`.
    #[inline(always)]
    pub fn scale(self, factor: T) -> Self {
        self.map(|coefficient| coefficient * factor)
    }
}

impl<T: Number> Add for Colour<T> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        self.zip_with(other, Add::add)
    }
}

impl<T: Number> Sub for Colour<T> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self.zip_with(other, Sub::sub)
    }
}
