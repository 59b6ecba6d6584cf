//! Several `f64` at once, in the vector registers of whichever CPU runs the program.
//!
//! [`Lanes`] is a [`Number`](crate::Number), so generic formulas run on it. Every CPU gives the same
//! bits. Only what is inlined into [`Kernel::run`] gets the wide instructions, and anything else is
//! slower than plain `f64`: mark `run`, and every function or closure below it, `#[inline(always)]`.
//!
//! ```
//! use numerics::Number;
//! use numerics::lanes::{Kernel, Lanes, Simd, WIDTH, vectorised};
//!
//! struct SumOfLogs<'a>(&'a [[f64; WIDTH]]);
//!
//! impl Kernel for SumOfLogs<'_> {
//!     type Output = f64;
//!
//!     #[inline(always)]
//!     fn run<S: Simd>(self) -> f64 {
//!         let mut total = Lanes::<S>::splat(0.0);
//!         for &row in self.0 {
//!             total += Lanes::from(row).ln();
//!         }
//!         total.sum()
//!     }
//! }
//!
//! let rows = [[2.0; WIDTH], [3.0; WIDTH]];
//! assert!((vectorised(SumOfLogs(&rows)) - WIDTH as f64 * 6_f64.ln()).abs() < 1e-14);
//! ```

#[cfg(target_arch = "x86_64")]
mod avx2;
mod elementary;
mod register;
#[cfg(test)]
mod tests;
mod vector;

use register::Portable;
pub use vector::{Lanes, Mask};

/// The number of lanes, the same on every CPU.
pub const WIDTH: usize = 2 * register::SLOTS;

/// A set of vector instructions. [`vectorised`] picks one.
pub trait Simd: register::Register {}

impl Simd for Portable {}

/// A computation on [`Lanes`], written once for every set of instructions.
pub trait Kernel {
    /// Its result.
    type Output;

    /// Computes it. Mark the implementation `#[inline(always)]`.
    fn run<S: Simd>(self) -> Self::Output;
}

/// Runs a kernel with the widest instructions that this CPU has.
#[inline]
pub fn vectorised<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(target_arch = "x86_64")]
    let kernel = match avx2::run(kernel) {
        Ok(output) => return output,
        Err(kernel) => kernel,
    };
    kernel.run::<Portable>()
}
