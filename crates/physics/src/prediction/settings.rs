//! What a prediction depends on, held exactly and checked as it is set.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use numerics::{Error, Exact, IntoExact, Real, Result};

use super::{Derivative, Normalisation, Precision, ScaleChoice, Uncertainty};
use crate::ingredients::jet::source::JetConstantSource;
use crate::ingredients::set::Ingredients;
use crate::matching::as2::Fit;
use crate::nonperturbative::gap::Gap;
use crate::nonperturbative::shape::Shape;
use crate::observable::angularity::Angularity;
use crate::orders::rules::{Order, Rule, Rules};
use crate::qcd::coupling::Coupling;
use crate::scales::variation::{Parameter, Variation};

/// The inputs of a [`Prediction`](crate::Prediction). The defaults are the paper's.
///
/// Numbers are taken as written: `0.1` is one tenth at any precision.
#[derive(Clone, Debug)]
pub struct Settings {
    pub(super) rules: Rules,
    pub(super) matching: Option<usize>,
    q: Option<Exact>,
    pub(super) mz: Exact,
    pub(super) alpha_s: Exact,
    pub(super) scales: ScaleChoice,
    parameters: BTreeMap<Parameter, Exact>,
    pub(super) has_shape: bool,
    pub(super) omega1: Exact,
    pub(super) gap: Exact,
    pub(super) gap_scale: Exact,
    pub(super) basis: Vec<Exact>,
    c_tau: Option<Exact>,
    pub(super) jet_constant: JetConstantSource,
    pub(super) second_order: Option<Vec<Fit>>,
    pub(super) normalisation: Normalisation,
    pub(super) derivative: Derivative,
    pub(super) uncertainty: Uncertainty,
    pub(super) members: usize,
    pub(super) seed: u64,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            rules: Order::default().rules(),
            matching: None,
            q: None,
            mz: Exact::scaled(911_876, -4),
            alpha_s: Exact::scaled(11, -2),
            scales: ScaleChoice::default(),
            parameters: BTreeMap::new(),
            has_shape: true,
            omega1: Exact::scaled(4, -1),
            gap: Exact::scaled(1, -1),
            gap_scale: Exact::scaled(15, -1),
            basis: vec![1.into()],
            c_tau: None,
            jet_constant: JetConstantSource::default(),
            second_order: None,
            normalisation: Normalisation::default(),
            derivative: Derivative::default(),
            uncertainty: Uncertainty::default(),
            members: 64,
            seed: 1,
        }
    }
}

/// The number, if it lies in the `valid` range.
fn within(name: &str, value: impl IntoExact, valid: RangeInclusive<f64>) -> Result<Exact> {
    let (value, (low, high)) = (value.into_exact()?, valid.into_inner());
    let (low, high) = (low.into_exact()?, high.into_exact()?);
    if low <= value && value <= high {
        Ok(value)
    } else {
        Err(Error::out_of_range(name, value, format!("{low} ≤ {name} ≤ {high}")))
    }
}

/// Every setter that returns a `Result` refuses a value outside the range that it states.
impl Settings {
    /// The valid values of αs(m_Z).
    pub const ALPHA_S_RANGE: RangeInclusive<f64> = 0.01..=0.3;
    /// The valid values of Q and m_Z, in GeV.
    pub const ENERGY_RANGE: RangeInclusive<f64> = 1.0..=1e9;
    /// The largest Ω₁, in GeV.
    pub const LARGEST_OMEGA1: f64 = 100.0;
    /// The most members of a scan.
    pub const MOST_MEMBERS: usize = 10_000;

    /// The paper's settings: NNLL′+O(αs²) at Q = m_Z, with αs(m_Z) = 0.11 and Ω₁ = 0.4 GeV.
    pub fn new() -> Self {
        Self::default()
    }

    /// An [`Order`], or [`Rules`] of one's own.
    pub fn order(self, order: impl Into<Rules>) -> Self {
        Self { rules: order.into(), ..self }
    }

    /// The power of αs to match to: 0, 1 or 2. Unless it is set, the order's own is used where the
    /// remainders exist for this a, and a lower one, with a warning, where they do not.
    pub fn matching(self, loops: usize) -> Result<Self> {
        self.rules.with(Rule::Matching, loops)?;
        Ok(Self { matching: Some(loops), ..self })
    }

    /// The centre-of-mass energy in GeV, within [`Settings::ENERGY_RANGE`]; m_Z by default.
    pub fn q(self, q: impl IntoExact) -> Result<Self> {
        Ok(Self { q: Some(within("Q", q, Self::ENERGY_RANGE)?), ..self })
    }

    /// m_Z in GeV, within [`Settings::ENERGY_RANGE`]; 91.1876 by default.
    pub fn mz(self, mz: impl IntoExact) -> Result<Self> {
        Ok(Self { mz: within("m_Z", mz, Self::ENERGY_RANGE)?, ..self })
    }

    /// αs(m_Z), within [`Settings::ALPHA_S_RANGE`].
    pub fn alpha_s(self, alpha_s: impl IntoExact) -> Result<Self> {
        Ok(Self { alpha_s: within("αs(m_Z)", alpha_s, Self::ALPHA_S_RANGE)?, ..self })
    }

    /// Profile functions or canonical scales.
    pub fn scales(self, scales: ScaleChoice) -> Self {
        Self { scales, ..self }
    }

    /// The central value of a parameter of Table 7, within its [`ParameterRow::valid`](crate::ParameterRow::valid).
    /// The band and the scan then vary around it.
    pub fn parameter(mut self, parameter: Parameter, value: impl IntoExact) -> Result<Self> {
        let row = parameter.row();
        let value = within(row.key, value, row.valid)?;
        if parameter == Parameter::NS && !value.is_integer() {
            return Err(Error::out_of_range(row.key, value, "one of -1, 0, 1"));
        }
        self.parameters.insert(parameter, value);
        Ok(self)
    }

    /// Ω₁(R_Δ, R_Δ) in GeV, up to [`Settings::LARGEST_OMEGA1`]. A prediction needs it above the gap.
    pub fn omega1(self, omega1: impl IntoExact) -> Result<Self> {
        let omega1 = omega1.into_exact()?;
        if omega1 > Self::LARGEST_OMEGA1.into_exact()? {
            return Err(Error::out_of_range("Ω₁", omega1, format!("Ω₁ ≤ {} GeV", Self::LARGEST_OMEGA1)));
        }
        Ok(Self { omega1, has_shape: true, ..self })
    }

    /// Pure perturbation theory: no shape function and no gap.
    pub fn without_shape(self) -> Self {
        Self { has_shape: false, ..self }
    }

    /// The gap Δ(R_Δ, R_Δ) in GeV, from −10 to 10; 0.1 by default.
    pub fn gap(self, gap: impl IntoExact) -> Result<Self> {
        Ok(Self { gap: within("Δ", gap, -10.0..=10.0)?, ..self })
    }

    /// The scale R_Δ at which Δ and Ω₁ are given, in GeV, from 0.1 to 1000; 1.5 by default.
    pub fn gap_scale(self, scale: impl IntoExact) -> Result<Self> {
        Ok(Self { gap_scale: within("R_Δ", scale, 0.1..=1000.0)?, ..self })
    }

    /// The coefficients b₀, b₁, … of Eq. (4.2); see [`Shape::new`].
    pub fn shape_basis(self, basis: impl IntoIterator<Item = impl IntoExact>) -> Result<Self> {
        let basis = basis.into_iter().map(IntoExact::into_exact).collect::<Result<Vec<_>>>()?;
        Shape::new(&Vec::from_iter(basis.iter().map(Exact::to_f64)))?;
        Ok(Self { basis, ..self })
    }

    /// A shift coefficient from 0.01 to 1000 in place of c_τ = 2/(1 − a). Fig. 17 tests c_τ = 2.
    pub fn c_tau(self, c_tau: impl IntoExact) -> Result<Self> {
        Ok(Self { c_tau: Some(within("c_τ", c_tau, 0.01..=1000.0)?), ..self })
    }

    /// The source of c_J². A value must lie within ±10⁶.
    pub fn jet_constant(self, source: JetConstantSource) -> Result<Self> {
        if let JetConstantSource::Value(value) = &source {
            within("c_J²", value, -1e6..=1e6)?;
        }
        Ok(Self { jet_constant: source, ..self })
    }

    /// Takes r² from these fits to a run of one's own, rather than from the shipped table.
    pub fn second_order(self, fits: impl IntoIterator<Item = Fit>) -> Self {
        Self { second_order: Some(Vec::from_iter(fits)), ..self }
    }

    /// What to divide by.
    pub fn normalisation(self, normalisation: Normalisation) -> Self {
        Self { normalisation, ..self }
    }

    /// How the distribution follows from the cumulant.
    pub fn derivative(self, derivative: Derivative) -> Self {
        Self { derivative, ..self }
    }

    /// The method for the uncertainty. The scan has central values of its own (Table 7).
    pub fn uncertainty(self, uncertainty: Uncertainty) -> Self {
        Self { uncertainty, ..self }
    }

    /// The members of a scan, from 1 to [`Settings::MOST_MEMBERS`]; 64 by default.
    pub fn members(self, members: usize) -> Result<Self> {
        if !(1..=Self::MOST_MEMBERS).contains(&members) {
            return Err(Error::out_of_range(
                "members",
                members,
                format!("1 ≤ members ≤ {}", Self::MOST_MEMBERS),
            ));
        }
        Ok(Self { members, ..self })
    }

    /// The seed of the scan; 1 by default.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Q in GeV.
    pub fn energy(&self) -> &Exact {
        self.q.as_ref().unwrap_or(&self.mz)
    }

    /// αs(m_Z).
    pub fn coupling_at_mz(&self) -> &Exact {
        &self.alpha_s
    }

    /// Ω₁ in GeV, unless there is no shape function.
    pub fn shape_moment(&self) -> Option<&Exact> {
        self.has_shape.then_some(&self.omega1)
    }

    /// The gap Δ(R_Δ, R_Δ) in GeV.
    pub fn initial_gap(&self) -> &Exact {
        &self.gap
    }

    /// What the cross section is divided by.
    pub fn normalised_to(&self) -> Normalisation {
        self.normalisation
    }

    /// How the scales follow τ.
    pub fn scale_choice(&self) -> ScaleChoice {
        self.scales
    }

    /// The method for the uncertainty.
    pub fn uncertainty_method(&self) -> Uncertainty {
        self.uncertainty
    }

    /// The running coupling that these settings give.
    pub fn coupling<T: Real>(&self) -> Coupling<T> {
        Coupling::new(self.alpha_s.to(), self.mz.to(), self.rules)
    }

    /// The gap that these settings give for `a`.
    ///
    /// # Errors
    /// If the order does not exist for this a, or R_Δ is below the Landau pole.
    pub fn gap_for<T: Precision>(&self, a: &Angularity) -> Result<Gap<T>> {
        let ingredients = Ingredients::new(a, T::decimal(0.0))?;
        let initial = self.shift_coefficient::<T>(a) * self.gap.to() / T::decimal(2.0);
        Gap::new(&ingredients, self.rules, self.coupling(), initial, self.gap_scale.to())
    }

    /// c_τ, Eq. (4.4).
    pub(super) fn shift_coefficient<T: Real>(&self, a: &Angularity) -> T {
        self.c_tau.as_ref().map_or_else(|| T::decimal(2.0) / (T::decimal(1.0) - a.to()), Exact::to)
    }

    /// The central values of Table 7, with the user's in their place.
    pub(super) fn central<T: Real>(&self) -> Result<Variation<T>> {
        let shapes_a_profile =
            |parameter: &&Parameter| (Parameter::N0..=Parameter::Slope).contains(parameter);
        if self.scales == ScaleChoice::Canonical
            && let Some(parameter) = self.parameters.keys().find(shapes_a_profile)
        {
            let key = parameter.row().key;
            return Err(Error::Unavailable(format!(
                "{key} shapes the profiles, so it cannot go with canonical scales"
            )));
        }
        let is_scan = self.uncertainty == Uncertainty::Scan;
        let mut central = Variation::from_fn(|parameter| {
            let row = parameter.row();
            let default = if is_scan { row.scan_central } else { row.band_central };
            self.parameters.get(&parameter).map_or_else(|| T::decimal(default), Exact::to)
        });
        if is_scan && !self.parameters.contains_key(&Parameter::R0) {
            central[Parameter::R0] = central[Parameter::Mu0] - T::decimal(0.4);
        }
        Ok(central)
    }
}
