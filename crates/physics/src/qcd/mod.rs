//! What every QCD calculation shares: colour, the running coupling, β, the cusp and σ_tot.

pub(crate) mod beta;
pub(crate) mod beta_integrals;
pub(crate) mod colour;
pub(crate) mod coupling;
pub(crate) mod cusp;
pub(crate) mod total;
pub(crate) mod transcendentals;
