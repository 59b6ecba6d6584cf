//! Each formula of the singular cross section against the equation that defines it.

mod coefficients;
mod evolution;
mod factors;
mod laplace;
mod precision;

use numerics::{Big, Number, Result};
use physics::Angularity;

use crate::{Finding, Settings};

pub(super) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    let digits = settings.required_digits();
    Big::with_bits(settings.bits(), || {
        // No check here depends on the value of c_J².
        let ingredients = |a: f64| settings.ingredients(&Angularity::new(a)?, Big::decimal(-17.0));
        let cases @ [thrust, generic] = &[ingredients(0.0)?, ingredients(-0.7)?];
        let [expanded_product, full_product] = laplace::inverse_transforms(generic, digits)?;
        Ok(vec![
            coefficients::beta_and_cusp(thrust, digits),
            coefficients::four_loops(thrust),
            coefficients::non_cusp(thrust, digits),
            coefficients::other_flavours(digits)?,
            coefficients::one_loop_constants(cases, digits),
            evolution::coupling(thrust)?,
            evolution::kernels(thrust, digits),
            evolution::kernels_by_quadrature_crate(thrust),
            factors::renormalisation_group(cases, digits),
            factors::laplace_expansion(cases, digits),
            factors::cumulant_expansion(cases, digits)?,
            laplace::derivatives(digits),
            laplace::fourth_derivative_misprint(),
            expanded_product,
            full_product,
            precision::sweep(settings)?,
        ])
    })
}
