//! The integrals that depend on a alone: f(a), γ₁(a) and c₂(a).
//!
//! `f64` and arbitrary precision take different routes, so each checks the other.
//! docs/methods/soft-function.md derives both.

#[cfg(feature = "rug")]
use numerics::{Big, ball::BigBall};
use numerics::{Real, Result};

use super::jet::one_loop;
use super::soft::constants::SoftConstants;
use super::soft::double_sum::soft_by_double_sum;
#[cfg(feature = "rug")]
use super::soft::single_sum;
use crate::observable::angularity::Angularity;

/// A number type in which the kernels can be had: `f64`, and `Big` or its ball at the working precision.
///
/// ```
/// use physics::Angularity;
/// use physics::kernels::Kernels;
/// let soft = f64::soft(&Angularity::new(-1.0)?)?;
/// assert_eq!(format!("{:.4} {:.3}", soft.gamma1_ca, soft.c2_ca), "1.0417 -22.430");
/// # Ok::<(), physics::Error>(())
/// ```
pub trait Kernels: Real<Scalar = Self> {
    /// f(a) of the one-loop jet constant (Eq. 2.41). It keeps its relative accuracy next to f(0) = 0.
    ///
    /// # Errors
    /// If the integral does not converge.
    fn jet_integral(a: &Angularity) -> Result<Self>;

    /// γ₁(a) and c₂(a) of the two-loop soft function.
    ///
    /// # Errors
    /// If an integral does not converge.
    fn soft(a: &Angularity) -> Result<SoftConstants<Self>>;
}

impl Kernels for f64 {
    fn jet_integral(a: &Angularity) -> Result<Self> {
        one_loop::tanh_sinh::by_tanh_sinh(a)
    }

    fn soft(a: &Angularity) -> Result<SoftConstants<Self>> {
        Ok(soft_by_double_sum(a))
    }
}

#[cfg(feature = "rug")]
impl Kernels for Big {
    fn jet_integral(a: &Angularity) -> Result<Self> {
        Ok(Self::from_float(&precise::jet_integral(a, Self::bits())))
    }

    fn soft(a: &Angularity) -> Result<SoftConstants<Self>> {
        let values = precise::soft(a, Self::bits()).into_array();
        Ok(SoftConstants::from_array(values.each_ref().map(Self::from_float)))
    }
}

#[cfg(feature = "rug")]
impl Kernels for BigBall {
    fn jet_integral(a: &Angularity) -> Result<Self> {
        Ok(Self::from_ball(&one_loop::precise::jet_integral(a, Self::bits(), &|_| Ok(()))?))
    }

    fn soft(a: &Angularity) -> Result<SoftConstants<Self>> {
        let balls = single_sum::soft(a, Self::bits(), &|_| Ok(()))?.into_array();
        Ok(SoftConstants::from_array(balls.each_ref().map(Self::from_ball)))
    }
}

/// The midpoints of the proven kernels.
#[cfg(feature = "rug")]
pub mod precise {
    use numerics::Ball;
    use rug::Float;

    use super::{Angularity, SoftConstants, one_loop, single_sum};

    /// f(a), with a relative error below 2^(−`bits`).
    pub fn jet_integral(a: &Angularity, bits: u32) -> Float {
        one_loop::precise::jet_integral(a, bits, &|_| Ok(())).expect("only the watcher can fail").into_mid()
    }

    /// γ₁(a) and (1 − a) c₂(a) get an error below 2^(−`bits`).
    pub fn soft(a: &Angularity, bits: u32) -> SoftConstants<Float> {
        let balls = single_sum::soft(a, bits + 2, &|_| Ok(())).expect("only the watcher can fail");
        SoftConstants::from_array(balls.into_array().map(Ball::into_mid))
    }
}
