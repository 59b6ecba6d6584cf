//! What a prediction asks of a remainder.

/// The nonsingular remainder rⁿ at one power of αs, in units of (αs(Q)/2π)ⁿ σ₀.
///
/// `deviation` moves it by that many of its errors, as δr² does in Eq. (5.13). An exact remainder ignores it.
pub trait Remainder<T>: Send + Sync {
    /// r_cⁿ(τ), which vanishes at τ = 0.
    fn cumulant(&self, tau: T, deviation: T) -> T;
    /// rⁿ(τ), its derivative.
    fn distribution(&self, tau: T, deviation: T) -> T;
    /// The points between which it is analytic.
    fn break_points(&self) -> Vec<T>;
}
