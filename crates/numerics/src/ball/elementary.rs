//! Elementary functions of balls: MPFR's value at the midpoint, and the radius times the largest slope.

use rug::Float;

use super::{Ball, Bound};

impl Ball {
    /// x².
    #[must_use]
    pub fn square(&self) -> Self {
        self * self
    }

    /// 1/x.
    #[must_use]
    pub fn recip(&self) -> Self {
        Self::from(Float::with_val(1, 1)) / self
    }

    /// xⁿ.
    #[must_use]
    pub fn pow(&self, n: u32) -> Self {
        match n {
            0 => Self::whole(1, self.bits()),
            1 => self.clone(),
            _ if n.is_multiple_of(2) => self.pow(n / 2).square(),
            _ => self.pow(n - 1) * self,
        }
    }

    /// |x|.
    #[must_use]
    pub fn abs(self) -> Self {
        Self { mid: self.mid.abs(), radius: self.radius }
    }

    /// √x, for a positive ball or an exact zero.
    #[must_use]
    pub fn sqrt(&self) -> Self {
        if self.mid.is_zero() && self.radius.is_zero() {
            return self.clone();
        }
        // |√x′ − √x| ≤ |x′ − x|/√x, and 1/√x = √x/x.
        let root = Self::rounding(self.mid.sqrt_ref(), self.bits());
        let slope = root.magnitude() * self.inverse_magnitude();
        self.with_slope(root, self.is_positive().then_some(slope))
    }

    /// eˣ, for a radius below 1.
    #[must_use]
    pub fn exp(&self) -> Self {
        let value = Self::rounding(self.mid.exp_ref(), self.bits());
        let slope = self.growth().map(|growth| growth * value.magnitude());
        self.with_slope(value, slope)
    }

    /// eˣ − 1, for a radius below 1.
    #[must_use]
    pub fn exp_m1(&self) -> Self {
        let value = Self::rounding(self.mid.exp_m1_ref(), self.bits());
        let slope = self.growth().map(|growth| growth * (&value + 1).magnitude());
        self.with_slope(value, slope)
    }

    /// (eʳ − 1)/r ≤ 1 + r for a radius r ≤ 1.
    fn growth(&self) -> Option<Bound> {
        (self.radius.exponent() <= 0).then(|| Bound::new(1.0) + self.radius)
    }

    /// ln x.
    #[must_use]
    pub fn ln(&self) -> Self {
        self.with_slope(Self::rounding(self.mid.ln_ref(), self.bits()), self.slope_of_log())
    }

    /// ln(1 + x).
    #[must_use]
    pub fn ln_1p(&self) -> Self {
        self.with_slope(Self::rounding(self.mid.ln_1p_ref(), self.bits()), (self + 1).slope_of_log())
    }

    fn slope_of_log(&self) -> Option<Bound> {
        self.is_positive().then(|| self.inverse_magnitude())
    }

    /// sin x.
    #[must_use]
    pub fn sin(&self) -> Self {
        Self::rounding(self.mid.sin_ref(), self.bits()).widened(self.radius)
    }

    /// cos x.
    #[must_use]
    pub fn cos(&self) -> Self {
        Self::rounding(self.mid.cos_ref(), self.bits()).widened(self.radius)
    }

    /// f(self), from f at the midpoint and a bound on its difference quotient, if there is one.
    fn with_slope(&self, value: Self, slope: Option<Bound>) -> Self {
        slope.map_or_else(Self::indeterminate, |slope| value.widened(self.radius * slope))
    }
}
