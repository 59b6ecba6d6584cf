//! The distribution of one observable, as something to integrate against.

use std::array;

use physics::{Colour, ColourFactors};

use crate::results::density::Density;
use crate::results::estimate::{Estimate, REPLICAS};
use crate::results::histogram::{BINS, Histogram};

/// (1/σ₀) dσ = (αs/2π) dA + (αs/2π)² dB of one observable, at μ = Q.
///
/// It holds down to 10⁻¹⁶ of the three-parton endpoint, so a function to integrate must be negligible
/// there. Bins are 0.5 wide in ln τ, and 0.0625 from e⁻² of the endpoint on, with a cubic density in each.
/// A smooth function has no binning error to speak of, and far smaller statistical errors than a step.
#[derive(Clone, Debug)]
pub struct Spectrum {
    endpoint: f64,
    first_order: Density,
    second_order: Colour<Density>,
}

impl Spectrum {
    pub(crate) fn new(replicas: &[Histogram; REPLICAS], endpoint: f64, rounds: u64) -> Self {
        let [first_order, mut cf, ca, nf] = array::from_fn(|column| {
            let moments = |bin: usize| {
                let sums = replicas.each_ref().map(|replica| replica.bins()[bin].moments(column));
                array::from_fn(|k| Estimate(sums.map(|sums| sums[k] / rounds as f64)))
            };
            (0..BINS).map(moments).collect::<Vec<[Estimate; 4]>>()
        });
        let first_order = Density::new(&first_order);
        for (moment, &model) in
            cf.as_flattened_mut().iter_mut().zip(first_order.independent_emissions().as_flattened())
        {
            *moment = *moment + model;
        }
        Self {
            endpoint,
            first_order,
            second_order: Colour { cf, ca, nf }.map(|moments| Density::new(&moments)),
        }
    }

    /// The largest value with three partons.
    pub fn endpoint(&self) -> f64 {
        self.endpoint
    }

    /// ∫ f(τ) dA for a smooth f, with the factor C_F = 4/3.
    pub fn first_order(&self, f: impl Fn(f64) -> f64) -> Estimate {
        self.first_order.integrate(|log| f(self.endpoint * log.exp())) * ColourFactors::<f64>::qcd().c_f
    }

    /// ∫ f(τ) dB for a smooth f, colour by colour.
    pub fn second_order(&self, f: impl Fn(f64) -> f64) -> Colour<Estimate> {
        self.colours(|density| density.integrate(|log| f(self.endpoint * log.exp())))
    }

    /// ∫ dA from `tau` on, with the factor C_F = 4/3.
    pub fn first_order_above(&self, tau: f64) -> Estimate {
        self.first_order.above((tau / self.endpoint).ln()) * ColourFactors::<f64>::qcd().c_f
    }

    /// ∫ dB from `tau` on, colour by colour.
    pub fn second_order_above(&self, tau: f64) -> Colour<Estimate> {
        self.colours(|density| density.above((tau / self.endpoint).ln()))
    }

    fn colours(&self, quantity: impl Fn(&Density) -> Estimate) -> Colour<Estimate> {
        let Colour { cf, ca, nf } = &self.second_order;
        [cf, ca, nf].map(quantity).into()
    }
}
