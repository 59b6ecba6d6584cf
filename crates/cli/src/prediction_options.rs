//! The physics options of `predict`, which other commands and configuration files share.

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use clap::{Args, ValueEnum};
use montecarlo::{Extraction, Run};
use numerics::Exact;
use physics::{
    Derivative, JetConstantSource, Normalisation, Order, Parameter, Rule, ScaleChoice, Settings, Uncertainty,
};

use crate::list::List;

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Scales {
    Profile,
    Canonical,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Normalise {
    Born,
    Total,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
enum Method {
    None,
    Band,
    Scan,
}

#[derive(Args, Clone, Debug, Default)]
pub(crate) struct PredictionOptions {
    #[command(flatten)]
    theory: Theory,
    #[command(flatten)]
    shape: Shape,
    #[command(flatten)]
    profiles: Profiles,
    #[command(flatten)]
    errors: Errors,
}

#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Theory")]
struct Theory {
    /// Centre-of-mass energy [default: m_Z]
    #[arg(long, value_name = "GEV")]
    q: Option<Exact>,
    /// LL, NLL, NLL', NNLL, NNLL' or N3LL (a = 0); NLLp and NNLLp spare the quote [default: NNLL']
    #[arg(long)]
    order: Option<Order>,
    /// Match to O(αs^N): 0, 1 or 2 [default: what the paper pairs with the order]
    #[arg(long, value_name = "N")]
    matching: Option<usize>,
    /// αs(m_Z) [default: 0.11]
    #[arg(long, value_name = "X")]
    alpha_s: Option<Exact>,
    /// Mass of the Z [default: 91.1876]
    #[arg(long, value_name = "GEV")]
    mz: Option<Exact>,
    /// Two-loop jet constant: a number, `paper` (Table 4) or `direct` [default: direct]
    #[arg(long, value_name = "X", value_parser = jet_constant_source)]
    cj2: Option<JetConstantSource>,
    /// Take r² from this run file of `generate` [default: the shipped table]
    #[arg(long, value_name = "FILE")]
    run: Option<PathBuf>,
    /// Divide by the Born or by the total cross section [default: total]
    #[arg(long, alias = "normalize")]
    normalise: Option<Normalise>,
    /// Differentiate at fixed scales: the "naive" distribution of Fig. 13
    #[arg(long)]
    naive: bool,
}

#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Shape function")]
struct Shape {
    /// Ω₁(R_Δ, R_Δ) [default: 0.4]
    #[arg(long, value_name = "GEV")]
    omega1: Option<Exact>,
    /// Pure perturbation theory
    #[arg(long)]
    no_shape: bool,
    /// The gap Δ(R_Δ, R_Δ) [default: 0.1]
    #[arg(long, value_name = "GEV")]
    gap: Option<Exact>,
    /// The scale R_Δ at which Δ and Ω₁ are given [default: 1.5]
    #[arg(long, value_name = "GEV")]
    gap_scale: Option<Exact>,
    /// Coefficients b₀, b₁, … of Eq. (4.2), which are then normalised [default: 1]
    #[arg(long, value_name = "LIST")]
    shape_basis: Option<List>,
    /// Shift coefficient; Fig. 17 tests 2 [default: 2/(1-a)]
    #[arg(long, value_name = "X")]
    c_tau: Option<Exact>,
}

#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Scales (defaults: `angularity table variations`)")]
struct Profiles {
    /// Profile functions, or the natural scales of Eq. (5.1) [default: profile]
    #[arg(long)]
    scales: Option<Scales>,
    /// μ_H/Q
    #[arg(long, value_name = "X")]
    e_h: Option<Exact>,
    /// Moves the jet scale
    #[arg(long, value_name = "X")]
    e_j: Option<Exact>,
    /// Moves the soft scale and R
    #[arg(long, value_name = "X")]
    e_s: Option<Exact>,
    /// Sets t₀, where the soft scale starts to rise
    #[arg(long, value_name = "GEV")]
    n0: Option<Exact>,
    /// Sets t₁, where it becomes linear
    #[arg(long, value_name = "GEV")]
    n1: Option<Exact>,
    /// Sets t₂, where it bends towards μ_H
    #[arg(long, value_name = "X")]
    n2: Option<Exact>,
    /// Sets t₃, where all scales meet
    #[arg(long, value_name = "X")]
    n3: Option<Exact>,
    /// The soft scale below t₀
    #[arg(long, value_name = "GEV")]
    mu0: Option<Exact>,
    /// R below t₀
    #[arg(long, value_name = "GEV")]
    r0: Option<Exact>,
    /// r, the slope of the soft scale in units of μ_H/τ_sph
    #[arg(long, value_name = "X")]
    slope: Option<Exact>,
    /// Picks μ_ns: -1, 0 or 1
    #[arg(long, value_name = "N")]
    n_s: Option<Exact>,
}

#[derive(Args, Clone, Debug, Default)]
#[command(next_help_heading = "Uncertainty")]
struct Errors {
    /// Method of Sec. 5.2 [default: none]
    #[arg(long)]
    uncertainty: Option<Method>,
    /// Members of the scan [default: 64]
    #[arg(long, value_name = "N")]
    members: Option<usize>,
    /// Seed of the scan [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Shift c_J² by this many of its errors [default: 0]
    #[arg(long, value_name = "X")]
    delta_cj2: Option<Exact>,
    /// Shift r² by this many of its errors [default: 0]
    #[arg(long, value_name = "X")]
    delta_r2: Option<Exact>,
}

pub(crate) fn jet_constant_source(text: &str) -> Result<JetConstantSource> {
    Ok(match (text, text.parse()) {
        ("direct", _) => JetConstantSource::Direct,
        ("paper", _) => JetConstantSource::Paper,
        (_, Ok(value)) => JetConstantSource::Value(value),
        _ => bail!("need a finite number, `paper` or `direct`"),
    })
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
    pub(crate) fn settings(&self) -> Result<Settings> {
        self.errors.apply(self.profiles.apply(self.shape.apply(self.theory.apply(Settings::new())?)?)?)
    }
}

impl Theory {
    fn apply(&self, mut settings: Settings) -> Result<Settings> {
        settings = set(settings, &self.q, Settings::q)?.order(self.order.unwrap_or_default());
        settings = set(settings, &self.matching, Settings::matching)?;
        settings = set(settings, &self.alpha_s, Settings::alpha_s)?;
        settings = set(settings, &self.mz, Settings::mz)?;
        settings = set(settings, &self.cj2, Settings::jet_constant)?;
        if let Some(path) = &self.run {
            let matching =
                self.matching.unwrap_or(self.order.unwrap_or_default().rules().loops(Rule::Matching));
            ensure!(matching == 2, "--run gives r², which only --matching 2 uses");
            let run = Run::read(path)?;
            let fits = run.angularities().iter().map(|a| Extraction::new(&run, a)?.pinned_fit());
            settings = settings.second_order(fits.collect::<Result<Vec<_>, _>>()?);
        }
        if let Some(Normalise::Born) = self.normalise {
            settings = settings.normalisation(Normalisation::Born);
        }
        Ok(if self.naive { settings.derivative(Derivative::Naive) } else { settings })
    }
}

impl Shape {
    fn apply(&self, mut settings: Settings) -> Result<Settings> {
        if self.no_shape {
            let given =
                [&self.omega1, &self.gap, &self.gap_scale, &self.c_tau].into_iter().any(Option::is_some);
            ensure!(
                !given && self.shape_basis.is_none(),
                "--no-shape cannot go with --omega1, --gap, --gap-scale, --shape-basis or --c-tau"
            );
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
        if let Some(Scales::Canonical) = self.scales {
            settings = settings.scales(ScaleChoice::Canonical);
        }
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
        settings = settings.uncertainty(match self.uncertainty {
            None | Some(Method::None) => Uncertainty::None,
            Some(Method::Band) => Uncertainty::Band,
            Some(Method::Scan) => Uncertainty::Scan,
        });
        set_parameters(
            settings,
            [(Parameter::DeltaCj2, &self.delta_cj2), (Parameter::DeltaR2, &self.delta_r2)],
        )
    }
}
