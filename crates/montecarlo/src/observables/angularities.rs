//! The angularities of an event.

use numeric_literals::replace_float_literals;
use physics::Angularity;

use crate::observables::Observables;
use crate::observables::event::Event;
use crate::simd::value::Value;

/// The angularities τ_a of Eq. (1.1) for several a. Equal steps in a are the cheapest.
#[derive(Clone, Debug)]
pub struct Angularities(Vec<f64>);

impl Angularities {
    /// In the order given.
    pub fn new(values: &[Angularity]) -> Self {
        Self(values.iter().map(Angularity::to).collect())
    }
}

impl Observables for Angularities {
    fn endpoints(&self) -> Vec<f64> {
        self.0.iter().map(|a| 3_f64.powf(a / 2.0 - 1.0)).collect()
    }

    /// τ_a = Σ (E − |p_z|) e^(a|η|), each term being carried from one a to the next by a factor.
    #[inline(always)]
    #[replace_float_literals(T::decimal(literal))]
    fn measure<T: Value>(&self, event: impl Event<T>, mut record: impl FnMut(usize, T)) {
        let partons = event.light_cone();
        let partons = partons.as_ref();
        let (mut terms, mut rapidities, mut factors) = ([0.0; 4], [0.0; 4], [1.0; 4]);
        for (i, parton) in partons.iter().enumerate() {
            (terms[i], rapidities[i]) = (parton.small, 0.5 * (parton.large / parton.small).ln());
        }
        let (mut previous, mut step) = (f64::default(), f64::default());
        for (index, &a) in self.0.iter().enumerate() {
            if a - previous != step {
                step = a - previous;
                for i in 0..partons.len() {
                    factors[i] = (T::decimal(step) * rapidities[i]).exp();
                }
            }
            let mut value = 0.0;
            for i in 0..partons.len() {
                terms[i] *= factors[i];
                value += terms[i];
            }
            record(index, value);
            previous = a;
        }
    }
}
