//! The cross section as three finite integrals over unit cubes.
//!
//! The four-parton trees are shared out between [`quark`] and [`gluon`], each of which subtracts its
//! own counterterm point by point. [`born`] holds the first order, the loop and the integrated counterterms.

pub mod born;
pub mod gluon;
mod maps;
pub mod quark;
