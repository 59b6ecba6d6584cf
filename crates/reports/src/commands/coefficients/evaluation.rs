//! The number that an exact form stands for, to the digits that it has.

use std::collections::BTreeMap;

use numerics::digits::{Digits, Estimate, Goal};
use numerics::{Ball, Result, round_to_error};
use physics::Angularity;
use physics::exact_forms::{Constant, ExactForm};
use physics::jet_constant::{self, JetConstant};
use physics::kernels::{Kernels, proven};
use rug::Float;

use crate::table::Cell;
use crate::tables::ERROR_OF_CJ2;

/// Enough that the sum of a form's terms adds no error to an `f64`.
const SUM_BITS: u32 = 128;
/// The most precision that is spent on an integral beyond the digits asked for.
const SPARE_BITS: u32 = 700;

/// Evaluates forms at one a, and computes each constant once for each precision.
pub(super) struct Evaluator<'a> {
    a: &'a Angularity,
    digits: Option<Digits>,
    /// `None` outside the range of its table.
    jet_constant: Option<JetConstant>,
    /// By their bits.
    constants: BTreeMap<(u32, Constant), Ball>,
}

fn is_jet_constant(constant: Constant) -> bool {
    matches!(constant, Constant::JetConstant(_))
}

impl<'a> Evaluator<'a> {
    pub(super) fn new(a: &'a Angularity, digits: Option<Digits>) -> Self {
        Self { a, digits, jet_constant: jet_constant::tabulated(a).ok(), constants: BTreeMap::new() }
    }

    pub(super) fn has_error(&self, form: &ExactForm) -> bool {
        form.constants().any(is_jet_constant)
    }

    pub(super) fn knows(&self, form: &ExactForm) -> bool {
        self.jet_constant.is_some() || !self.has_error(form)
    }

    /// The value and, if c_J² enters, its error.
    pub(super) fn cells(&mut self, form: &ExactForm) -> Result<[Cell; 2]> {
        if let Some(jet_constant) = self.jet_constant.filter(|_| self.has_error(form)) {
            return self.with_error(form, jet_constant);
        }
        let Some(digits) = self.digits else {
            return Ok([self.value(form, SUM_BITS)?.mid().to_f64().into(), Cell::Missing]);
        };
        let is_rational = form.constants().next().is_none();
        let goal = Goal::new(digits);
        let goal = if is_rational { goal } else { goal.irrational().up_to_bits(digits.bits() + SPARE_BITS) };
        let value = goal.prove(|bits| Ok(vec![self.value(form, bits)?]))?.pop();
        Ok([value.into(), Cell::Missing])
    }

    fn with_error(&mut self, form: &ExactForm, jet_constant: JetConstant) -> Result<[Cell; 2]> {
        // The errors of the colour structures add linearly, as in `table cj2`.
        let mut error = 0.0;
        for (n, own) in jet_constant.error.to_array().into_iter().enumerate() {
            error += own * self.value(&form.slope(Constant::JetConstant(n)), SUM_BITS)?.mid().to_f64().abs();
        }
        let value = self.value(form, SUM_BITS)?.into_mid();
        let rounded = round_to_error(value.to_f64(), error);
        let Some(digits) = self.digits else { return Ok([rounded.value().into(), rounded.error().into()]) };
        let estimate = Estimate::new(value, Float::with_val(SUM_BITS, error));
        let mut fewer = (1..=digits.get().min(f64::DIGITS)).rev().filter_map(|count| Digits::new(count).ok());
        let earned = fewer.find_map(|count| estimate.earned(count));
        Ok([earned.map(|earned| earned.resting_on(ERROR_OF_CJ2)).into(), rounded.error().into()])
    }

    fn value(&mut self, form: &ExactForm, bits: u32) -> Result<Ball> {
        for constant in form.constants() {
            if !self.constants.contains_key(&(bits, constant)) {
                self.compute(constant, bits)?;
            }
        }
        Ok(form.evaluate(
            |rational| Ball::from_exact(rational, bits),
            |constant| self.constants[&(bits, constant)].clone(),
        ))
    }

    /// Without digits, the integrals are those of the `f64` path.
    fn compute(&mut self, constant: Constant, bits: u32) -> Result<()> {
        let (a, is_precise, widened) =
            (self.a, self.digits.is_some(), |x: f64| Ball::exact(x).with_bits(bits));
        let value = match constant {
            Constant::Pi => Ball::pi(bits),
            Constant::Zeta(n) => Ball::zeta(n, bits),
            Constant::ExpEulerGamma => Ball::euler_gamma(bits).exp(),
            Constant::JetIntegral if is_precise => proven::jet_integral(a, bits, &|_| Ok(()))?,
            Constant::JetIntegral => widened(f64::jet_integral(a)?),
            Constant::JetConstant(n) => widened(jet_constant::tabulated(a)?.value.to_array()[n]),
            Constant::Soft(_) => {
                let all = if is_precise {
                    proven::soft(a, bits, &|_| Ok(()))?.into_array()
                } else {
                    f64::soft(a)?.into_array().map(widened)
                };
                self.constants.extend((0..).map(|n| (bits, Constant::Soft(n))).zip(all));
                return Ok(());
            }
        };
        self.constants.insert((bits, constant), value);
        Ok(())
    }
}
