//! What a prediction asks of an O(αs²) remainder.

/// An O(αs²) remainder, in units of (αs(Q)/2π)². `deviation` is δr² of Eq. (5.13).
pub trait SecondOrderTerm<T>: Send + Sync {
    /// r_c²(τ), which vanishes at τ = 0.
    fn cumulant(&self, tau: T, deviation: T) -> T;
    /// r²(τ), its derivative.
    fn distribution(&self, tau: T, deviation: T) -> T;
    /// The points between which it is analytic.
    fn break_points(&self) -> Vec<T>;
}
