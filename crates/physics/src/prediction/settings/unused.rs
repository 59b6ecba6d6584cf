//! Which settings cannot change the result, given the others.

use super::Settings;
use crate::ingredients::coefficient::{Coefficient, Family};
use crate::ingredients::jet::source::JetConstantSource;
use crate::orders::conventions::{EvolutionKernels, Running};
use crate::orders::rules::Rule;
use crate::prediction::choices::{ScaleChoice, Uncertainty};
use crate::scales::five_scales::Scale;
use crate::scales::variation::Parameter;

const AT_THIS_ORDER: &str = "at this order";

/// A setting that has no effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unused {
    /// The name of its option, or of the coefficient.
    pub name: &'static str,
    /// Completes "… has no effect".
    pub reason: &'static str,
}

/// Why a setting has no effect, if it has none.
type Reason = Option<&'static str>;

fn when(holds: bool, reason: &'static str) -> Reason {
    holds.then_some(reason)
}

impl Settings {
    /// Every setting, given or not, whose value has no effect on a prediction for any a. Of the coefficients,
    /// only those that were replaced are listed.
    ///
    /// ```
    /// use physics::{Order, Settings};
    /// let is_unused = |settings: Settings| settings.without_effect().iter().any(|unused| unused.name == "cj2");
    /// assert!(is_unused(Settings::new().order(Order::Nll)) && !is_unused(Settings::new()));
    /// ```
    pub fn without_effect(&self) -> Vec<Unused> {
        let rules = self.rules();
        let (no_shape, no_scan) =
            (self.lacks_shape(), when(self.uncertainty != Uncertainty::Scan, "without a scan"));
        let has_one_loop =
            [Rule::Beta, Rule::Cusp, Rule::NonCusp, Rule::GapMu].iter().all(|&rule| rules.loops(rule) <= 1);
        let has_closed_kernels = when(has_one_loop || rules.is_fixed_order(), AT_THIS_ORDER);
        let is_exact = rules.running() == Running::Exact && rules.kernels() == EvolutionKernels::Exact;
        let others = [
            ("running", when(rules.loops(Rule::Beta) == 1, AT_THIS_ORDER)),
            ("kernels", has_closed_kernels),
            ("form", has_closed_kernels.or(when(is_exact, "with exact running and exact kernels"))),
            ("product", when(Rule::FACTORS.iter().all(|&rule| rules.loops(rule) == 0), AT_THIS_ORDER)),
            ("cj2", self.lacks_cj2()),
            ("run", self.lacks_r2()),
            ("omega1", no_shape),
            ("shape_basis", no_shape),
            ("c_tau", no_shape),
            ("gap", no_shape.or(when(!rules.has_gap(), "in a scheme without a gap"))),
            ("gap_scale", no_shape.or(when(!self.gap_runs_in_r(), AT_THIS_ORDER))),
            ("members", no_scan),
            ("seed", no_scan),
        ];
        let scales = Scale::ALL.iter().map(|&scale| (scale.name(), self.lacks_scale(scale)));
        let parameters =
            Parameter::ALL.iter().map(|&parameter| (parameter.row().key, self.lacks_parameter(parameter)));
        let coefficients = self
            .coefficients
            .keys()
            .map(|&coefficient| (coefficient.name(), self.lacks_coefficient(coefficient)));
        let all = others.into_iter().chain(scales).chain(parameters).chain(coefficients);
        all.filter_map(|(name, reason)| Some(Unused { name, reason: reason? })).collect()
    }

    fn lacks_shape(&self) -> Reason {
        let reason = match self.has_shape {
            None => "at a fixed order, which has no shape function unless omega1 is given",
            Some(_) => "without a shape function",
        };
        when(!self.has_shape(), reason)
    }

    fn lacks_r2(&self) -> Reason {
        when(self.rules().loops(Rule::Matching) < 2, "without matching to O(αs²)")
    }

    fn lacks_cj2(&self) -> Reason {
        when(!self.rules().uses_cj2(), AT_THIS_ORDER)
            .or(when(self.coefficients.contains_key(&Coefficient::CJ2), "when c_j2 is set"))
    }

    /// In QCD γ_R⁰ = 0, so the running starts at two loops.
    fn gap_runs_in_r(&self) -> bool {
        let movers = [Coefficient::GammaR0, Coefficient::GammaS0, Coefficient::GammaJ0];
        let has_first_term = movers.iter().any(|coefficient| self.coefficients.contains_key(coefficient));
        self.rules().loops(Rule::GapR) > usize::from(!has_first_term)
    }

    fn lacks_scale(&self, scale: Scale) -> Reason {
        let rules = self.rules();
        let one_scale = when(rules.is_fixed_order(), "at a fixed order, which has one scale");
        match scale {
            Scale::Hard => one_scale.filter(|_| self.fixed_scales.contains_key(&Scale::Nonsingular)),
            Scale::Jet | Scale::Soft => one_scale,
            Scale::Subtraction => {
                let is_constant =
                    rules.loops(Rule::Subtraction) + rules.loops(Rule::GapMu) == 0 && !self.gap_runs_in_r();
                one_scale.or(self.lacks_shape()).or(when(is_constant, AT_THIS_ORDER))
            }
            Scale::Nonsingular => when(rules.loops(Rule::Matching) == 0, "without matching"),
        }
    }

    fn lacks_parameter(&self, parameter: Parameter) -> Reason {
        use Scale::{Hard, Jet, Nonsingular, Soft, Subtraction};
        let is_fixed_order = self.rules().is_fixed_order();
        // The reason of the first of these scales, if none of them follows the parameter.
        let moves_none = |scales: &[Scale]| {
            let is_held =
                |scale| when(self.fixed_scales.contains_key(scale), "on scales that are given in GeV");
            let reasons = scales.iter().map(|scale| self.lacks_scale(*scale).or(is_held(scale)));
            reasons.reduce(|first, next| next.and(first)).flatten()
        };
        // μ_ns lies between μ_H and μ_J only for n_s ≠ 0.
        let has_n_s = self.uncertainty != Uncertainty::None
            || self.parameters.get(&Parameter::NS).is_some_and(|n_s| !n_s.is_zero());
        let no_jet = moves_none(if has_n_s && !is_fixed_order { &[Jet, Nonsingular] } else { &[Jet] });
        let canonical = when(self.scales == ScaleChoice::Canonical, "with canonical scales");
        match parameter {
            Parameter::EH if is_fixed_order => moves_none(&[Hard]),
            Parameter::EH => moves_none(Scale::ALL),
            Parameter::EJ => no_jet,
            Parameter::ES => moves_none(&[Soft, Subtraction]),
            Parameter::Mu0 if self.uncertainty != Uncertainty::Scan => {
                canonical.or(moves_none(&[Soft]).and(no_jet))
            }
            Parameter::N0
            | Parameter::N1
            | Parameter::N2
            | Parameter::N3
            | Parameter::Mu0
            | Parameter::Slope => canonical.or(moves_none(&[Soft, Subtraction]).and(no_jet)),
            Parameter::R0 => canonical.or(moves_none(&[Subtraction])),
            Parameter::NS if is_fixed_order => self.lacks_scale(Jet),
            Parameter::NS => moves_none(&[Nonsingular]),
            Parameter::DeltaCj2 => {
                let is_number = matches!(self.jet_constant, JetConstantSource::Value(_));
                self.lacks_cj2().or(when(is_number, "when cj2 is a number, which has no error"))
            }
            Parameter::DeltaR2 => self.lacks_r2(),
        }
    }

    fn lacks_coefficient(&self, coefficient: Coefficient) -> Reason {
        let rules = self.rules();
        let ([hard, jet, soft], matching) = (rules.factor_loops(), rules.loops(Rule::Matching));
        let [subtraction, gap_mu, gap_r] = [Rule::Subtraction, Rule::GapMu, Rule::GapR]
            .map(|rule| if self.has_shape() { rules.loops(rule) } else { 0 });
        // δ_a and γ_R hold γ_S to their own loops, and β and c_S to one fewer.
        let in_the_gap = subtraction.max(gap_r);
        let (family, n) = coefficient.place();
        let loops = match family {
            Family::Beta => rules.loops(Rule::Beta).max(in_the_gap.saturating_sub(1)),
            Family::Cusp => rules.loops(Rule::Cusp).max(matching).max(subtraction).max(gap_mu),
            Family::GammaH | Family::GammaJ | Family::GammaS => {
                rules.loops(Rule::NonCusp).max(matching).max(in_the_gap)
            }
            Family::GammaR => return self.lacks_shape().or(when(n >= gap_r, AT_THIS_ORDER)),
            Family::CH => hard.max(matching),
            Family::CJ => jet.max(matching),
            Family::CS => soft.max(matching).max(in_the_gap.saturating_sub(1)),
        };
        when(n >= loops, AT_THIS_ORDER)
    }
}
