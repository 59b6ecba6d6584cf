//! Checks on the points and bin edges that a prediction is asked for.

use numerics::{Error, Real, Result};

/// The most values that one call computes: points, or bins, times members. The central curve is not counted.
const MOST_VALUES: usize = 20_000_000;

/// No final state has τ_a above 1.
pub(super) fn check_points<T: Real>(points: &[T]) -> Result<()> {
    match points.iter().find(|&&tau| !(tau > T::decimal(0.0) && tau <= T::decimal(1.0))) {
        Some(tau) => Err(Error::out_of_range("τ", tau.to_f64(), "0 < τ ≤ 1")),
        None => Ok(()),
    }
}

pub(super) fn check_edges<T: Real>(edges: &[T]) -> Result<()> {
    if edges.len() < 2 {
        return Err(Error::out_of_range("the number of bin edges", edges.len(), "at least 2"));
    }
    if let Some(edge) = edges.iter().find(|&&edge| !(edge >= T::decimal(0.0) && edge <= T::decimal(1.0))) {
        return Err(Error::out_of_range("bin edge", edge.to_f64(), "0 ≤ edge ≤ 1"));
    }
    match edges.windows(2).find(|bin| bin[1] <= bin[0]) {
        Some(bin) => {
            let valid = format!(
                "more than {}, the edge before it: bins must be in order and not overlap",
                bin[0].to_f64()
            );
            Err(Error::out_of_range("bin edge", bin[1].to_f64(), valid))
        }
        None => Ok(()),
    }
}

pub(super) fn check_size(points: usize, members: usize) -> Result<()> {
    if points.saturating_mul(members) <= MOST_VALUES {
        return Ok(());
    }
    Err(Error::out_of_range(
        "points × members",
        format!("{points} × {members}"),
        format!("at most {MOST_VALUES}"),
    ))
}
