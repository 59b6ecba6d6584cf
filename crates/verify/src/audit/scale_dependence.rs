//! How the singular cumulant depends on its scales and where its product stops, at high precision.

use numeric_literals::replace_float_literals;
use numerics::{Big, Number, Real, Result};
use physics::{Form, Ingredients, Resummation, Rules, Scales};

use super::check::{Check, EXACT, Reading, Scale};
use super::measure::{last_power, vanishing};

/// So small that the next term in αs does not show in a measured power.
const COUPLING: f64 = 1e-5;

/// Above the rounding of ln σ ∼ 1/αs, and below αs⁶.
const NOISE: f64 = 1e-46;

/// The resummation for one a and one scheme, with all scales in units of Q = m_Z.
pub(super) struct ScaleDependence<'a> {
    pub(super) ingredients: &'a Ingredients<Big>,
    pub(super) rules: Rules,
}

#[replace_float_literals(Big::decimal(literal))]
impl ScaleDependence<'_> {
    pub(super) fn readings(&self) -> Result<[Reading; 6]> {
        Ok([
            self.varying(Scale::Hard, |scales| &mut scales.hard)?,
            self.varying(Scale::Jet, |scales| &mut scales.jet)?,
            self.varying(Scale::Soft, |scales| &mut scales.soft)?,
            vanishing(Check::StandardForm, COUPLING, NOISE, |alpha_s| {
                self.change_with_mu(Form::Standard, alpha_s)
            })?,
            self.invariance(Form::Invariant)?,
            self.product()?,
        ])
    }

    fn resummation(&self, alpha_s: Big) -> Result<Resummation<Big>> {
        Resummation::new(self.ingredients, self.rules, alpha_s, 1.0, 1.0)
    }

    /// τ and its canonical scales. αs L is held fixed, so that a power of αs counts whole towers.
    fn point(&self, alpha_s: Big) -> (Big, Scales<Big>) {
        let tau = (-0.25 / alpha_s).exp();
        (tau, Scales::canonical(self.ingredients.a, 1.0, tau))
    }

    fn varying(&self, scale: Scale, field: fn(&mut Scales<Big>) -> &mut Big) -> Result<Reading> {
        vanishing(Check::Varying(scale), COUPLING, NOISE, |alpha_s| {
            let (resummation, (tau, mut scales)) = (self.resummation(alpha_s)?, self.point(alpha_s));
            let central = resummation.at(&scales)?.cumulant(tau)?;
            *field(&mut scales) *= 2.0;
            Ok(resummation.at(&scales)?.cumulant(tau)? / central - 1.0)
        })
    }

    /// The relative change from μ = μ_J to 2μ_J.
    fn change_with_mu(&self, form: Form, alpha_s: Big) -> Result<Big> {
        let (resummation, (tau, scales)) = (self.resummation(alpha_s)?, self.point(alpha_s));
        let at = |mu| resummation.in_form(&scales, form, mu)?.cumulant(tau);
        Ok(at(2.0 * scales.jet)? / at(scales.jet)? - 1.0)
    }

    /// At a physical coupling, where no high power of αs could pass for zero.
    fn invariance(&self, form: Form) -> Result<Reading> {
        let (check, change) = (Check::InvariantForm, self.change_with_mu(form, 0.118)?.abs().to_f64());
        Ok(if change <= NOISE {
            check.reading_in_words(EXACT, format!("none to {NOISE:e}"))
        } else {
            check.reading_in_words(0, format!("{change:.1e}"))
        })
    }

    /// With every scale at Q nothing is evolved, and the cumulant is a polynomial in αs.
    fn product(&self) -> Result<Reading> {
        let cumulant = |alpha_s| self.resummation(alpha_s)?.at(&Scales::new(1.0, 1.0, 1.0))?.cumulant(0.1);
        Ok(Check::Product.reading(last_power(9, NOISE, cumulant)?))
    }
}

#[cfg(test)]
mod tests {
    use physics::{Angularity, Order};

    use super::*;

    #[test]
    fn the_standard_form_fails_the_check_of_invariance() {
        let ingredients = Ingredients::new(&Angularity::new(0.0).unwrap(), 0.0).unwrap().map(Big::decimal);
        let singular = ScaleDependence { ingredients: &ingredients, rules: Order::N3ll.rules() };
        let levels = [Form::Invariant, Form::Standard].map(|form| singular.invariance(form).unwrap().level);
        assert_eq!(levels, [EXACT, 0]);
    }
}
