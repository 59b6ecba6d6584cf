//! The final prediction: resummed, matched, convolved, and with its uncertainty.
//!
//! `settings` holds the inputs, and `setup` what follows from them for one a. `curve` is Eq. (4.40) for one
//! variation, `interface` the public type that holds a set-up, and `spectrum` its values over many points and all variations.
//! `check` looks for unphysical results, `cause` for their reason, and `warning` puts both into words.

pub(crate) mod band;
pub(crate) mod cause;
mod check;
pub(crate) mod choices;
pub(crate) mod curve;
mod default_grid;
mod grid;
pub(crate) mod interface;
mod parts;
mod plateau;
pub(crate) mod precision;
pub mod query;
pub(crate) mod settings;
mod setup;
mod spectrum;
#[cfg(test)]
mod tests;
pub(crate) mod warning;
