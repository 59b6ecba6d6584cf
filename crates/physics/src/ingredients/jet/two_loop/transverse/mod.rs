//! I₄ in the transverse momenta kᵢ and the angles θᵢ = e^(ηᵢ) of the partons about the jet axis.
//!
//! The integrand is analytic but for one collinear point, so Gauss rules converge exponentially.
//! It has other variables, subtractions and code than [`triple`](super::triple), so each checks the other.

mod cell;
mod double_double;
mod elementary;
mod integrand;
mod kinematics;
mod line;
mod splitting;
pub(super) mod sum;
