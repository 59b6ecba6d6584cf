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
//! docs/methods/generator.md describes the method.

mod block;
#[doc(hidden)]
pub mod channels;
mod density;
mod estimate;
mod event;
mod extraction;
mod file;
mod generator;
mod histogram;
#[doc(hidden)]
pub mod matrix;
mod measure;
mod observable;
#[doc(hidden)]
pub mod partons;
mod run;
mod settings;
mod sobol;
mod spectrum;
mod stage;
mod value;

pub use estimate::Estimate;
pub use event::{Event, LightCone};
pub use extraction::{Extraction, LogFit};
pub use file::FileError;
pub use generator::{Generator, MAX_EVENTS, MAX_OBSERVABLES, ROUND};
pub use observable::{Angularities, Observables};
pub use run::Run;
pub use settings::{Settings, Shard};
pub use spectrum::Spectrum;
pub use value::Value;
