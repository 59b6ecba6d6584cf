//! [`Special`] for [`Big`], which is read as the fraction that it is.

use rug::{Float, Rational};

use super::{dilog, gamma, hurwitz, hypergeometric, incomplete};
use crate::special::domain;
use crate::special::function::Special;
use crate::{Big, Number, Real};

impl Special for Big {
    fn reciprocal_gamma_taylor(self, out: &mut [Self]) {
        out.fill(Self::decimal(f64::NAN));
        if let Some(x) = fraction(self).filter(|x| domain::reciprocal_gamma(x, out.len()).is_ok()) {
            let taylor = gamma::reciprocal_taylor(&x, out.len(), Self::bits());
            out.iter_mut().zip(&taylor).for_each(|(out, c)| *out = Self::from_float(c));
        }
    }

    fn polygamma(self, n: u32) -> Self {
        or_nan(|| {
            let x = fraction(self)?;
            domain::polygamma(n, &x, Rational::is_integer).ok()?;
            Some(hurwitz::polygamma(n, &x, Self::bits()))
        })
    }

    fn dilog(self) -> Self {
        or_nan(|| Some(dilog::dilog(&fraction(self)?, Self::bits())))
    }

    fn gamma_difference(c: Self, x1: Self, x2: Self) -> Self {
        or_nan(|| {
            let (c, x1, x2) = (fraction(c)?, fraction(x1)?, fraction(x2)?);
            domain::gamma_difference(&c, &x1, &x2).ok()?;
            Some(incomplete::difference(&c, &x1, &x2, Self::bits()))
        })
    }

    fn alternating_2f1(self) -> Self {
        or_nan(|| {
            let b = fraction(self)?;
            domain::alternating_2f1(&b, &(b.clone() * 2)).ok()?;
            Some(hypergeometric::alternating(&b, Self::bits()))
        })
    }
}

/// `None` unless x is zero or within 2^±65536, which bounds the length of the fraction.
fn fraction(x: Big) -> Option<Rational> {
    let x = x.to_float();
    x.get_exp().is_none_or(|exponent| exponent.abs() <= 1 << 16).then(|| x.to_rational())?
}

fn or_nan(compute: impl FnOnce() -> Option<Float>) -> Big {
    compute().map_or_else(|| Big::decimal(f64::NAN), |value| Big::from_float(&value))
}
