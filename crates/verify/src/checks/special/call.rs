//! One value of one special function, so that every check can treat them all alike.

use std::fmt;

use numerics::special::Special;
use numerics::{Big, Real};
use rug::Float;

#[derive(Clone, Copy, Debug)]
pub(super) enum Call<T> {
    Polygamma(u32, T),
    /// The n-th Taylor coefficient of 1/Γ.
    ReciprocalGamma(usize, T),
    Dilog(T),
    GammaDifference(T, T, T),
    Hypergeometric(T),
}

/// The functions under test.
#[derive(Clone, Copy)]
pub(super) struct Subject {
    pub(super) double: fn(Call<f64>) -> f64,
    pub(super) precise: fn(Call<Big>) -> Big,
}

impl<T: Special<Scalar = T>> Call<T> {
    pub(super) fn evaluate(self) -> T {
        match self {
            Self::Polygamma(n, x) => x.polygamma(n),
            Self::ReciprocalGamma(n, x) => {
                let mut taylor = vec![x; n + 1];
                x.reciprocal_gamma_taylor(&mut taylor);
                taylor[n]
            }
            Self::Dilog(x) => x.dilog(),
            Self::GammaDifference(c, x1, x2) => T::gamma_difference(c, x1, x2),
            Self::Hypergeometric(b) => b.alternating_2f1(),
        }
    }
}

impl Call<f64> {
    /// The call at the very same binary numbers.
    pub(super) fn to_big(self) -> Call<Big> {
        let big = |x: f64| Big::from_float(&Float::with_val(f64::MANTISSA_DIGITS, x));
        match self {
            Self::Polygamma(n, x) => Call::Polygamma(n, big(x)),
            Self::ReciprocalGamma(n, x) => Call::ReciprocalGamma(n, big(x)),
            Self::Dilog(x) => Call::Dilog(big(x)),
            Self::GammaDifference(c, x1, x2) => Call::GammaDifference(big(c), big(x1), big(x2)),
            Self::Hypergeometric(b) => Call::Hypergeometric(big(b)),
        }
    }

    /// What an error is measured against: the value, or the condition |x f′(x)| where there are zeros.
    pub(super) fn scale(self, value: f64) -> f64 {
        let condition = match self {
            Self::Polygamma(0, x) if (1.0..2.0).contains(&x) => x * x.polygamma(1),
            // Taken from the nearest pole, so that it excuses nothing there.
            Self::Polygamma(n, x) if n.is_multiple_of(2) && x < 0.0 => {
                (x - x.round()) * x.polygamma(n + 1) / f64::from(n + 1)
            }
            Self::ReciprocalGamma(n @ 1.., x) => {
                x * (n + 1) as f64 * Self::ReciprocalGamma(n + 1, x).evaluate()
            }
            Self::Dilog(x) if x > 2.0 => (x - 1.0).ln(),
            _ => 0.0,
        };
        value.abs().max(condition.abs())
    }
}

impl<T: Real> fmt::Display for Call<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Polygamma(n, x) => write!(formatter, "ψ of order {n} at {:?}", x.to_f64()),
            Self::ReciprocalGamma(n, x) => write!(formatter, "derivative {n} of 1/Γ at {:?}", x.to_f64()),
            Self::Dilog(x) => write!(formatter, "Li₂({:?})", x.to_f64()),
            Self::GammaDifference(c, x1, x2) => {
                write!(formatter, "c = {:?} from {:?} to {:?}", c.to_f64(), x1.to_f64(), x2.to_f64())
            }
            Self::Hypergeometric(b) => write!(formatter, "₂F₁ at a = {:?}", -2.0 * b.to_f64()),
        }
    }
}
