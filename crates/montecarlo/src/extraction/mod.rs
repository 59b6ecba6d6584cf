//! Sec. 3 of the paper: from events to the remainder r², its integral, and c_J².

mod curve;
mod least_squares;
mod log_fit;

use numerics::quadrature::gauss_legendre;
use numerics::{Result, polynomial};
use physics::fixed_order::ByColour;
use physics::second_order::{Measured, Summary};
use physics::{Angularity, Colour};

use crate::results::density::GAUSS;
use crate::results::estimate::Estimate;
use crate::results::spectrum::Spectrum;
use crate::run::Run;

pub use log_fit::LogFit;

/// r_c²(1) is read where the leading power of τ has fallen by this many e-folds.
const DEPTH: f64 = 17.0;
/// Here the power corrections are still large enough to be measured.
const SHALLOW: f64 = 10.0;
/// The width in ln τ of the smooth lower limit.
const RAMP: f64 = 6.0;

/// The events of one a, less the logarithms of Eq. (3.6). Only [`Extraction::pinned_fit`] uses the direct c_J².
#[derive(Clone, Debug)]
pub struct Extraction {
    a: Angularity,
    spectrum: Spectrum,
    /// σ_c,sing⁽²⁾ in powers of ln τ, without its constant.
    logarithms: Colour<[f64; 5]>,
}

impl Extraction {
    /// # Errors
    /// If the run does not hold this a, or has no events.
    pub fn new(run: &Run, a: &Angularity) -> Result<Self> {
        Self::from_spectrum(run.spectrum(a)?, a)
    }

    /// Subtracts the logarithms of τ_a from any spectrum.
    #[doc(hidden)]
    pub fn from_spectrum(spectrum: Spectrum, a: &Angularity) -> Result<Self> {
        let mut powers = ByColour::<f64>::new(a)?.two_loop(Colour::default());
        powers[0] = Colour::default();
        let logarithms = Colour::from([0, 1, 2]).map(|colour| powers.map(|power| power.to_array()[colour]));
        Ok(Self { a: a.clone(), spectrum, logarithms })
    }

    /// Its a.
    pub fn angularity(&self) -> &Angularity {
        &self.a
    }

    /// The distribution before anything is subtracted.
    pub fn spectrum(&self) -> &Spectrum {
        &self.spectrum
    }

    /// ∫ r² dτ′ from `tau` to 1, as in Eq. (3.14). It holds for τ ≥ 10⁻¹⁶.
    pub fn remainder_above(&self, tau: f64) -> Colour<Estimate> {
        let singular = self.logarithms.map(|powers| polynomial(&powers, tau.ln()));
        self.spectrum.second_order_above(tau).zip_with(singular, |events, singular| events + singular.into())
    }

    /// [`Extraction::remainder_above`] averaged smoothly over ln τ around the point where τᵖ = e^(−`depth`).
    ///
    /// τᵖ is the leading power correction: p = 1 − a for a > 0, and 2/(2 − a) otherwise.
    pub fn plateau(&self, depth: f64) -> Colour<Estimate> {
        let nodes = gauss_legendre::<f64>(6);
        let singular = |powers: [f64; 5]| -> f64 {
            let at = |x: f64| polynomial(&powers, self.log_at(depth) + RAMP * (x - 0.5));
            nodes
                .iter()
                .map(|node| node.weight * 140.0 * (node.x * node.complement).powi(3) * at(node.x))
                .sum()
        };
        let events = self.spectrum.second_order(|tau| self.ramp(tau, depth));
        events.zip_with(self.logarithms, |events, powers| events + singular(powers).into())
    }

    /// r_c²(1). Each error holds the statistical one and an estimate of the power corrections that are left.
    pub fn summary(&self) -> Summary {
        let (deep, shallow) = (self.plateau(DEPTH), self.plateau(SHALLOW));
        // They fall as τᵖ ln³τ.
        let fall = (SHALLOW - DEPTH).exp() * (DEPTH / SHALLOW).powi(3);
        let measure = |deep: Estimate, shallow: Estimate| Measured {
            value: deep.value(),
            error: deep.error().hypot(fall * (deep - shallow).value()),
        };
        Summary::new(
            deep.zip_with(shallow, measure),
            measure(Estimate::total(deep), Estimate::total(shallow)),
            self.paper_windows().map(Measured::from),
        )
    }

    /// The mean of [`Extraction::remainder_above`] over the decade that Sec. 3.2 fits for each colour.
    fn paper_windows(&self) -> Colour<Estimate> {
        const PANELS: usize = 20;
        let starts = Colour { cf: -5.0 + 0.4 * self.a.to::<f64>(), ca: -5.0, nf: -4.5 };
        starts.zip_with([0, 1, 2].into(), |start, colour: usize| {
            let nodes = (0..PANELS).flat_map(|panel| GAUSS.map(|(x, weight)| (panel as f64 + x, weight)));
            let at = |x: f64| self.remainder_above(10_f64.powf(start + x / PANELS as f64)).to_array()[colour];
            nodes.map(|(x, weight)| at(x) * (weight / PANELS as f64)).sum()
        })
    }

    fn log_at(&self, depth: f64) -> f64 {
        let a: f64 = self.a.to();
        -depth / (1.0 - a).min(2.0 / (2.0 - a))
    }

    /// A step at this depth with three continuous derivatives.
    fn ramp(&self, tau: f64, depth: f64) -> f64 {
        let x = ((tau.ln() - self.log_at(depth)) / RAMP + 0.5).clamp(0.0, 1.0);
        x.powi(4) * polynomial(&[35.0, -84.0, 70.0, -20.0], x)
    }
}
