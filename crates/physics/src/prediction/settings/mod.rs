//! What a prediction depends on, held exactly and checked as it is set.

mod conventions;
mod derived;
pub(crate) mod unused;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use numerics::{Error, Exact, IntoExact, Result};

use super::choices::{BinScales, Derivative, Normalisation, ScaleChoice, Uncertainty};
use crate::ingredients::coefficient::Coefficient;
use crate::ingredients::jet::source::JetConstantSource;
use crate::matching::as2::Fit;
use crate::nonperturbative::shape::Shape;
use crate::orders::conventions::{EvolutionKernels, Form, Product, Running};
use crate::orders::order::Order;
use crate::orders::rules::{Rule, Rules};
use crate::qcd::colour::PAPER_FLAVOURS;
use crate::scales::five_scales::Scale;
use crate::scales::variation::Parameter;

/// The inputs of a [`Prediction`](crate::Prediction). The defaults are the paper's parameters and conventions,
/// but c_J² and r² are our own results.
///
/// Numbers are taken as written: `0.1` is one tenth at any precision.
#[derive(Clone, Debug)]
pub struct Settings {
    order: Rules,
    running: Option<Running>,
    kernels: Option<EvolutionKernels>,
    product: Option<Product>,
    form: Option<Form>,
    flavours: usize,
    pub(super) coefficients: BTreeMap<Coefficient, Exact>,
    pub(super) fixed_scales: BTreeMap<Scale, Exact>,
    pub(super) bin_scales: BinScales,
    pub(super) matching: Option<usize>,
    q: Option<Exact>,
    pub(super) mz: Exact,
    pub(super) alpha_s: Exact,
    pub(super) scales: ScaleChoice,
    parameters: BTreeMap<Parameter, Exact>,
    /// `None` leaves it to the order.
    has_shape: Option<bool>,
    pub(super) omega1: Exact,
    gap: Exact,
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
            order: Order::default().rules(),
            running: None,
            kernels: None,
            product: None,
            form: None,
            flavours: PAPER_FLAVOURS,
            coefficients: BTreeMap::new(),
            fixed_scales: BTreeMap::new(),
            bin_scales: BinScales::default(),
            matching: None,
            q: None,
            mz: Exact::scaled(911_876, -4),
            alpha_s: Exact::scaled(11, -2),
            scales: ScaleChoice::default(),
            parameters: BTreeMap::new(),
            has_shape: None,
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

    /// The defaults: NNLL′+O(αs²) at Q = m_Z, with αs(m_Z) = 0.11 and Ω₁ = 0.4 GeV.
    pub fn new() -> Self {
        Self::default()
    }

    /// An [`Order`], or [`Rules`] of one's own. A pure fixed order has no shape function unless Ω₁ is set.
    pub fn order(self, order: impl Into<Rules>) -> Self {
        Self { order: order.into(), ..self }
    }

    /// The power of αs to match to: 0, 1 or 2. Unless it is set, the order's own is used where the
    /// remainders exist for this a, and a lower one, with a warning, where they do not.
    pub fn matching(self, loops: usize) -> Result<Self> {
        self.order.with(Rule::Matching, loops)?;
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
        Ok(Self { omega1, has_shape: Some(true), ..self })
    }

    /// Pure perturbation theory: no shape function and no gap.
    pub fn without_shape(self) -> Self {
        Self { has_shape: Some(false), ..self }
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

    /// Takes r² from these fits to a run of one's own, rather than from the built-in table.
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
}
