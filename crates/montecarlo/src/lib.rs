//! e⁺e⁻ → 3 jets at next-to-leading order: the O(αs²) distribution of event shapes, colour by colour.
//!
//! A [`Run`] fills angularities, and can be saved, resumed and merged. An [`Extraction`] turns it into the
//! remainder r² and the constants of the paper's Sec. 3. A [`Generator`] takes any [`Observables`]:
//!
//! ```
//! use montecarlo::{Event, Generator, Observables, Value};
//!
//! struct CParameter;
//!
//! impl Observables for CParameter {
//!     fn endpoints(&self) -> Vec<f64> {
//!         vec![0.75]
//!     }
//!
//!     #[inline(always)]
//!     fn measure<T: Value>(&self, event: impl Event<T>, mut record: impl FnMut(usize, T)) {
//!         let mut sum = T::decimal(0.0);
//!         for i in 0..event.partons() {
//!             for k in 0..i {
//!                 let (s, energies) = (event.invariant(i, k), event.energy(i) * event.energy(k));
//!                 sum += s * (T::decimal(3.0) - T::decimal(0.75) * s / energies);
//!             }
//!         }
//!         record(0, sum);
//!     }
//! }
//!
//! let spectra = Generator::new(CParameter, 1)?.spectra(100_000)?;
//! let (mean, exact) = (spectra[0].first_order(|c| c), 4.0 / 3.0 * (4.0 * std::f64::consts::PI.powi(2) - 33.0));
//! assert!((mean.value() - exact).abs() < 4.0 * mean.error() && mean.error() < 0.02);
//! # Ok::<(), physics::Error>(())
//! ```
//!
//! The folders follow an event: `amplitudes` and `subtraction` give its weights, `observables` its values,
//! `sampling` fills histograms with them, and `results` turns those into distributions. `run` keeps them in a file,
//! and `extraction` takes r² from it. docs/methods/generator.md describes the method.

#[doc(hidden)]
pub mod amplitudes;
mod extraction;
mod observables;
#[doc(hidden)]
pub mod partons;
mod results;
mod run;
mod sampling;
mod simd;
#[doc(hidden)]
pub mod subtraction;

pub use extraction::{Extraction, LogFit};
pub use observables::Observables;
pub use observables::angularities::Angularities;
pub use observables::event::{Event, LightCone};
pub use results::estimate::Estimate;
pub use results::spectrum::Spectrum;
pub use run::Run;
pub use run::file::FileError;
pub use run::settings::Settings;
pub use run::shard::Shard;
pub use run::shortfall::Shortfall;
pub use sampling::generator::{Generator, MAX_EVENTS, MAX_OBSERVABLES, ROUND};
pub use simd::value::Value;
#[doc(hidden)]
pub use {amplitudes as matrix, subtraction as channels};
