//! Everything that a prediction computes once, before any τ or variation is chosen.

use std::sync::Arc;

use numerics::{Error, Exact, Real, Result};

use super::precision::Precision;
use super::settings::Settings;
use crate::ingredients::jet::source::JetInput;
use crate::ingredients::set::{Ingredients, Integrals};
use crate::matching::as1::FirstOrder;
use crate::matching::as2::{self, Fit, SecondOrder};
use crate::matching::remainders::Remainders;
use crate::nonperturbative::convolution::Quadrature;
use crate::nonperturbative::shape::Shape;
use crate::observable::angularity::Angularity;
use crate::observable::endpoints;
use crate::orders::rules::{Rule, Rules};
use crate::qcd::colour::{ColourFactors, PAPER_FLAVOURS};
use crate::scales::five_scales::Scale;
use crate::scales::variation::Variation;

#[derive(Clone)]
pub(super) struct Setup<T> {
    pub(super) a: Angularity,
    pub(super) settings: Settings,
    /// The precision at which it was computed.
    pub(super) bits: u32,
    /// The settings' rules, with the matching that is really used.
    pub(super) rules: Rules,
    /// Why that matching is lower than the order's own.
    pub(super) missing_r2: Option<Error>,
    pub(super) numbers: Numbers<T>,
    pub(super) central: Variation<T>,
    integrals: Integrals<T>,
    pub(super) ingredients: Ingredients<T>,
    /// `None` if c_J² is neither known nor needed.
    pub(super) jet_input: Option<JetInput<T>>,
    pub(super) remainders: Option<Remainders<T>>,
    pub(super) shape: Shape<T>,
    pub(super) quadrature: Quadrature<T>,
}

/// The settings' exact inputs, rounded once.
#[derive(Clone, Copy)]
pub(super) struct Numbers<T> {
    pub(super) q: T,
    pub(super) mz: T,
    pub(super) alpha_s: T,
    pub(super) omega1: T,
    /// Δ, and Δ_a at R_Δ.
    pub(super) gap: T,
    pub(super) gap_at_reference: T,
    pub(super) gap_scale: T,
    pub(super) c_tau: T,
    pub(super) tau_sph: T,
    pub(super) fixed_scales: [Option<T>; 5],
}

impl<T: Precision> Setup<T> {
    /// An `earlier` set-up for the same a lends its integrals and its r¹, which are most of the work.
    pub(super) fn new(a: &Angularity, settings: &Settings, earlier: Option<&Self>) -> Result<Self> {
        let (fit, missing_r2) = second_order_fit(a, settings)?;
        let rules =
            if missing_r2.is_some() { settings.rules().with(Rule::Matching, 1)? } else { settings.rules() };
        let jet_input = settings.jet_input(a);
        let jet_input = if rules.uses_cj2() { Some(jet_input?) } else { jet_input.ok() };
        if T::IS_BALL {
            declare_estimates::<T>(rules, has_tabulated_cj2(settings, rules, jet_input.as_ref()));
        }
        let integrals = earlier.map_or_else(|| Integrals::new(a), |earlier| Ok(earlier.integrals))?;
        let zero = T::decimal(0.0);
        let ingredients = settings.ingredients(&integrals, jet_input.map_or(zero, |input| input.central));
        ingredients.require_known(rules, Rule::NonCusp)?;

        let remainders = || -> Result<_> {
            let first = match earlier.and_then(|earlier| earlier.remainders.as_ref()) {
                Some(remainders) => remainders.first.clone(),
                None => Arc::new(FirstOrder::new(a)?),
            };
            let Some(fit) = &fit else { return Ok(Remainders::new(first, None)) };
            let qcd = Ingredients::assemble(&integrals, ColourFactors::qcd(), zero);
            Ok(Remainders::new(first, Some(Arc::new(SecondOrder::with_ingredients(fit, qcd)?))))
        };
        let shape = Shape::new(&Vec::from_iter(settings.basis.iter().map(Exact::to)))?;
        Ok(Self {
            a: a.clone(),
            settings: settings.clone(),
            bits: T::bits(),
            rules,
            missing_r2,
            numbers: Numbers::new(a, settings),
            central: settings.central(),
            integrals,
            ingredients,
            jet_input,
            remainders: (rules.loops(Rule::Matching) > 0).then(remainders).transpose()?,
            quadrature: Quadrature::new(&shape),
            shape,
        })
    }

    /// Runs `task` at the precision of the set-up.
    #[inline(always)]
    pub(super) fn precisely<R>(&self, task: impl FnOnce() -> R) -> R {
        T::with_bits(self.bits, task)
    }
}

impl<T: Precision> Numbers<T> {
    fn new(a: &Angularity, settings: &Settings) -> Self {
        Self {
            q: settings.energy().to(),
            mz: settings.mz.to(),
            alpha_s: settings.alpha_s.to(),
            omega1: settings.omega1.to(),
            gap: settings.initial_gap().to(),
            gap_at_reference: settings.gap_at_reference(a),
            gap_scale: settings.gap_scale.to(),
            c_tau: settings.shift_coefficient(a),
            tau_sph: endpoints::spherical(a),
            fixed_scales: std::array::from_fn(|n| settings.fixed_scales.get(&Scale::ALL[n]).map(Exact::to)),
        }
    }
}

/// Whether the prediction uses our own c_J² with an error.
pub(super) fn has_tabulated_cj2<T: Real>(
    settings: &Settings,
    rules: Rules,
    input: Option<&JetInput<T>>,
) -> bool {
    rules.uses_cj2()
        && settings.jet_constant.is_tabulated()
        && input.is_some_and(|input| input.upper > T::decimal(0.0))
}

/// Names at once all that the remainders and the tables leave unproven.
fn declare_estimates<T: Real>(rules: Rules, has_tabulated_cj2: bool) {
    T::rests_on(match (has_tabulated_cj2, rules.loops(Rule::Matching)) {
        (false, 0) => return,
        (false, 1) => "the error of the quadrature of r¹",
        (false, _) => "the errors of r² and of the quadrature of r¹",
        (true, 0) => "the integration error of c_J²",
        (true, 1) => "the errors of c_J² and of the quadrature of r¹",
        (true, _) => "the errors of c_J², of r² and of the quadrature of r¹",
    });
}

/// The fit of r² if the matching needs one, or else why there is none although the order's own matching asks for it.
fn second_order_fit(a: &Angularity, settings: &Settings) -> Result<(Option<Fit>, Option<Error>)> {
    let (rules, flavours) = (settings.rules(), settings.flavour_count());
    if rules.loops(Rule::Matching) < 2 {
        return Ok((None, None));
    }
    let fit = match &settings.second_order {
        _ if flavours != PAPER_FLAVOURS => {
            Err(Error::out_of_range("n_f", flavours, "n_f = 5 for the O(αs²) remainder r²"))
        }
        None => as2::tabulated(a),
        Some(fits) => fits.iter().find(|fit| fit.angularity() == a).cloned().ok_or_else(|| {
            let held = Vec::from_iter(fits.iter().map(|fit| fit.angularity().to_string()));
            Error::out_of_range("a", a, format!("one of those of the given r²: {}", held.join(", ")))
        }),
    };
    let was_asked_for =
        settings.matching.is_some() || settings.second_order.is_some() || rules.is_fixed_order();
    match fit {
        Ok(fit) => Ok((Some(fit), None)),
        Err(error) if was_asked_for => Err(error),
        Err(error) => Ok((None, Some(error))),
    }
}
