//! A central value with its theory uncertainty.

use numerics::{Real, sum};

use super::choices::Uncertainty;

/// A central value between the bounds of its uncertainty; they equal it if none was asked for.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Band<T> {
    /// The value for the central parameters.
    pub central: T,
    /// The lower bound.
    pub lower: T,
    /// The upper bound.
    pub upper: T,
}

impl Uncertainty {
    /// The uncertainty of any quantity, from its value for each of [`Prediction::members`](crate::Prediction::members).
    ///
    /// The band method adds the largest shift of each pair in quadrature, and the scan takes the envelope (Sec. 5.2).
    pub fn bounds<T: Real>(self, central: T, members: &[T]) -> Band<T> {
        Band::combine(central, members, self)
    }
}

impl<T: Real> Band<T> {
    fn combine(central: T, members: &[T], method: Uncertainty) -> Self {
        if method != Uncertainty::Band {
            return Self::envelope(central, members);
        }
        // The band method's members come in pairs, one for each parameter.
        let in_quadrature = |side: fn(Self) -> T| {
            sum(members.chunks(2).map(|pair| (side(Self::envelope(central, pair)) - central).square())).sqrt()
        };
        Self {
            central,
            lower: central - in_quadrature(|band| band.lower),
            upper: central + in_quadrature(|band| band.upper),
        }
    }

    fn envelope(central: T, members: &[T]) -> Self {
        let extreme = |pick: fn(T, T) -> T| members.iter().copied().fold(central, pick);
        Self { central, lower: extreme(T::min), upper: extreme(T::max) }
    }
}

/// A prediction at one τ.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Point<T> {
    /// The cumulant σ_c(τ), normalised.
    pub cumulant: Band<T>,
    /// The distribution dσ/dτ, normalised.
    pub distribution: Band<T>,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_band_adds_in_quadrature_and_the_scan_takes_the_envelope() {
        let members = [13.0, 11.0, 8.0, 14.0];
        assert_eq!(
            Band::combine(10.0, &members, Uncertainty::Band),
            Band { central: 10.0, lower: 8.0, upper: 15.0 }
        );
        assert_eq!(
            Band::combine(10.0, &members, Uncertainty::Scan),
            Band { central: 10.0, lower: 8.0, upper: 14.0 }
        );
    }
}
