//! The physics options of `predict`, which other commands share.

mod conventions;
mod defaults;

use std::path::PathBuf;

use anyhow::{Result, bail};
use montecarlo::{Extraction, Run};
use numerics::Exact;
use physics::{
    Derivative, JetConstantSource, Normalisation, Order, Parameter, Rule, ScaleChoice, Settings, Uncertainty,
};

use crate::job::Job;
use crate::options::{FromValue, List, Options, Value, group, named, switch};
use crate::rules::{Scheme, open_scheme};
use conventions::Conventions;
pub(crate) use defaults::add_dependent_defaults;

crate::choices!(ScaleChoice {
    "profile" => ScaleChoice::Profile,
    "canonical" => ScaleChoice::Canonical,
});

crate::choices!(Normalisation {
    "born" => Normalisation::Born,
    "total" => Normalisation::Total,
});

crate::choices!(Uncertainty {
    "none" => Uncertainty::None,
    "band" => Uncertainty::Band,
    "scan" => Uncertainty::Scan,
});

impl FromValue for JetConstantSource {
    fn from_value(value: &Value) -> Result<Self> {
        let text = value.text()?;
        Ok(match (text.to_lowercase().as_str(), text.parse()) {
            ("direct", _) => Self::Direct,
            ("fine", _) => Self::Fine,
            ("paper", _) => Self::Paper,
            (_, Ok(value)) => Self::Value(value),
            _ => bail!("{text:?} is not known: need a finite number, `paper`, `direct` or `fine`"),
        })
    }
}

crate::options! {
    /// Everything that a prediction depends on, but for a and τ.
    #[derive(Clone, Debug)]
    pub struct PredictionOptions {
        theory: Theory = group();
        shape: Shape = group();
        profiles: Profiles = group();
        errors: Errors = group();
        conventions: Conventions = group();
    }
}

crate::options! {
    #[derive(Clone, Debug)]
    struct Theory under "Theory" {
        /// Centre-of-mass energy
        q: Option<Exact> = named("GEV").otherwise("m_Z");
        /// LL, NLL, NLL', NNLL, NNLL' or N3LL (a = 0), where NLLp and NNLLp spare the quote; or pure LO or NLO
        order: Option<Order> = named("ORDER").default("NNLL'").acts_if(is_not_left_to_rules, "");
        /// Truncate as this file of `audit --print-rules` says; if it holds several schemes, the order picks one
        rules: Option<PathBuf> = named("FILE").otherwise("those of the order").data();
        /// Match to O(αs^N): 0, 1 or 2
        matching: Option<usize> = named("N").otherwise("what the paper pairs with the order");
        /// αs(m_Z)
        alpha_s: Option<Exact> = named("X").default("0.11");
        /// Mass of the Z
        mz: Option<Exact> = named("GEV").default("91.1876");
        /// Two-loop jet constant: a number, `paper` (Table 4), `direct`, or `fine` (ten decimals, for -2 ≤ a ≤ 0.5)
        cj2: Option<JetConstantSource> = named("X").default("direct");
        /// Take r² from this run file of `generate`
        run: Option<PathBuf> = named("FILE").otherwise("the built-in table").input();
        /// Divide by the Born or by the total cross section
        normalise: Option<Normalisation> = named("TO").default("total").alias("normalize");
        /// Differentiate at fixed scales: the "naive" distribution of Fig. 13
        naive: bool = switch();
    }
}

crate::options! {
    #[derive(Clone, Debug)]
    struct Shape under "Shape function" {
        /// Ω₁(R_Δ, R_Δ)
        omega1: Option<Exact> = named("GEV").otherwise("0.4; LO and NLO have no shape function");
        /// Pure perturbation theory
        no_shape: bool = switch().overrules(&["omega1", "gap", "gap_scale", "shape_basis", "c_tau"]);
        /// The gap Δ(R_Δ, R_Δ)
        gap: Option<Exact> = named("GEV").default("0.1");
        /// The scale R_Δ at which Δ and Ω₁ are given
        gap_scale: Option<Exact> = named("GEV").default("1.5");
        /// Coefficients b₀, b₁, … of Eq. (4.2), which are then normalised
        shape_basis: Option<List> = named("LIST").default("1");
        /// Shift coefficient; Fig. 17 tests 2
        c_tau: Option<Exact> = named("X").otherwise("2/(1-a)");
    }
}

crate::options! {
    #[derive(Clone, Debug)]
    struct Profiles under "Scales (defaults: `angularity table variations`)" {
        /// Profile functions, or the natural scales of Eq. (5.1)
        scales: Option<ScaleChoice> = named("SCALES").default("profile");
        /// μ_H/Q
        e_h: Option<Exact> = named("X");
        /// Moves the jet scale
        e_j: Option<Exact> = named("X");
        /// Moves the soft scale and R
        e_s: Option<Exact> = named("X");
        /// Sets t₀, where the soft scale starts to rise
        n0: Option<Exact> = named("GEV");
        /// Sets t₁, where it becomes linear
        n1: Option<Exact> = named("GEV");
        /// Sets t₂, where it bends towards μ_H
        n2: Option<Exact> = named("X");
        /// Sets t₃, where all scales meet
        n3: Option<Exact> = named("X");
        /// The soft scale below t₀
        mu0: Option<Exact> = named("GEV");
        /// R below t₀
        r0: Option<Exact> = named("GEV");
        /// r, the slope of the soft scale in units of μ_H/τ_sph
        slope: Option<Exact> = named("X");
        /// Picks μ_ns: -1, 0 or 1
        n_s: Option<Exact> = named("N");
    }
}

crate::options! {
    #[derive(Clone, Debug)]
    struct Errors under "Uncertainty" {
        /// Method of Sec. 5.2
        uncertainty: Option<Uncertainty> = named("METHOD").default("none");
        /// Members of the scan
        members: Option<usize> = named("N").default("64");
        /// Seed of the scan
        seed: Option<u64> = named("N").default("1");
        /// Shift c_J² by this many of its errors
        delta_cj2: Option<Exact> = named("X").default("0");
        /// Shift r² by this many of its errors
        delta_r2: Option<Exact> = named("X").default("0");
    }
}

/// A record must not write the default order beside a rules file that has another.
fn is_not_left_to_rules(options: &Options) -> bool {
    options.has("order") || !options.has("rules")
}

/// Applies a setter if its option was given.
fn set<V: Clone>(
    settings: Settings,
    option: &Option<V>,
    setter: impl FnOnce(Settings, V) -> physics::Result<Settings>,
) -> physics::Result<Settings> {
    match option {
        Some(value) => setter(settings, value.clone()),
        None => Ok(settings),
    }
}

impl PredictionOptions {
    /// The settings that these options stand for.
    pub fn settings(&self) -> Result<Settings> {
        self.settings_and_warnings(|_| {})
    }

    /// The same settings. The job gets a warning for what the run file lacks, and a note for each option without effect.
    pub(crate) fn settings_for(&self, job: &Job) -> Result<Settings> {
        let settings = self.settings_and_warnings(|warning| job.warn(warning))?;
        job.note_unused(&settings);
        Ok(settings)
    }

    fn settings_and_warnings(&self, warn: impl Fn(String)) -> Result<Settings> {
        let settings = self.profiles.apply(self.shape.apply(self.theory.apply(Settings::new(), warn)?)?)?;
        self.conventions.apply(self.errors.apply(settings)?)
    }
}

impl Theory {
    fn apply(&self, mut settings: Settings, warn: impl Fn(String)) -> Result<Settings> {
        let scheme = match &self.rules {
            Some(path) => open_scheme(path, self.order)?,
            None => Scheme::built_in(self.order.unwrap_or_default()),
        };
        settings = set(settings, &self.q, Settings::q)?.order(scheme.rules).derivative(scheme.derivative);
        settings = set(settings, &self.matching, Settings::matching)?;
        settings = set(settings, &self.alpha_s, Settings::alpha_s)?;
        settings = set(settings, &self.mz, Settings::mz)?;
        settings = set(settings, &self.cj2, Settings::jet_constant)?;
        if let Some(path) = self.run.as_ref().filter(|_| settings.rules().loops(Rule::Matching) >= 2) {
            let run = Run::read(path)?;
            run.shortfalls().iter().for_each(|shortfall| warn(format!("{}: {shortfall}", path.display())));
            let fits = run.angularities().iter().map(|a| Extraction::new(&run, a)?.pinned_fit());
            settings = settings.second_order(fits.collect::<Result<Vec<_>, _>>()?);
        }
        settings = settings.normalisation(self.normalise.unwrap_or_default());
        Ok(if self.naive { settings.derivative(Derivative::Naive) } else { settings })
    }
}

impl Shape {
    fn apply(&self, mut settings: Settings) -> Result<Settings> {
        if self.no_shape {
            return Ok(settings.without_shape());
        }
        settings = set(settings, &self.omega1, Settings::omega1)?;
        settings = set(settings, &self.gap, Settings::gap)?;
        settings = set(settings, &self.gap_scale, Settings::gap_scale)?;
        settings = set(settings, &self.shape_basis, |settings, List(basis)| settings.shape_basis(basis))?;
        Ok(set(settings, &self.c_tau, Settings::c_tau)?)
    }
}

fn set_parameters<const N: usize>(
    settings: Settings,
    options: [(Parameter, &Option<Exact>); N],
) -> Result<Settings> {
    let set_one =
        |settings, (parameter, option)| set(settings, option, |settings, x| settings.parameter(parameter, x));
    Ok(options.into_iter().try_fold(settings, set_one)?)
}

impl Profiles {
    fn apply(&self, mut settings: Settings) -> Result<Settings> {
        settings = settings.scales(self.scales.unwrap_or_default());
        let options = [
            (Parameter::EH, &self.e_h),
            (Parameter::EJ, &self.e_j),
            (Parameter::ES, &self.e_s),
            (Parameter::N0, &self.n0),
            (Parameter::N1, &self.n1),
            (Parameter::N2, &self.n2),
            (Parameter::N3, &self.n3),
            (Parameter::Mu0, &self.mu0),
            (Parameter::R0, &self.r0),
            (Parameter::Slope, &self.slope),
            (Parameter::NS, &self.n_s),
        ];
        set_parameters(settings, options)
    }
}

impl Errors {
    fn apply(&self, mut settings: Settings) -> Result<Settings> {
        settings = set(settings, &self.members, Settings::members)?;
        settings = set(settings, &self.seed, |settings, seed| Ok(settings.seed(seed)))?;
        settings = settings.uncertainty(self.uncertainty.unwrap_or_default());
        set_parameters(
            settings,
            [(Parameter::DeltaCj2, &self.delta_cj2), (Parameter::DeltaR2, &self.delta_r2)],
        )
    }
}
