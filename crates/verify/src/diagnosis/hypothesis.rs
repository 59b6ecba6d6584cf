//! What another code may do differently, and our numbers under that assumption.

use std::collections::HashMap;

use numerics::Result;
use physics::{Coefficient, EvolutionKernels, Form, Prediction, Product, Rules, Running, Settings};

use super::comparison::Number;
use super::quantity::{Explained, Place, Quantity};
use super::setup::Setup;

/// A choice between two formulas that differ beyond the order worked to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Convention {
    Running,
    Kernels,
    Product,
    Form,
}

impl Convention {
    pub(super) const ALL: [Self; 4] = [Self::Running, Self::Kernels, Self::Product, Self::Form];

    /// The name of its option.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Running => "running",
            Self::Kernels => "kernels",
            Self::Product => "product",
            Self::Form => "form",
        }
    }

    /// The choice that the `rules` make, and the other one.
    pub(super) fn choices(self, rules: Rules) -> [&'static str; 2] {
        match self {
            Self::Running => [rules.running(), other(Running::ALL, rules.running())].map(Running::name),
            Self::Kernels => {
                [rules.kernels(), other(EvolutionKernels::ALL, rules.kernels())].map(EvolutionKernels::name)
            }
            Self::Product => [rules.product(), other(Product::ALL, rules.product())].map(Product::name),
            Self::Form => [rules.form(), other(Form::ALL, rules.form())].map(Form::name),
        }
    }

    fn switched(self, settings: Settings, rules: Rules) -> Settings {
        match self {
            Self::Running => settings.running(other(Running::ALL, rules.running())),
            Self::Kernels => settings.kernels(other(EvolutionKernels::ALL, rules.kernels())),
            Self::Product => settings.product(other(Product::ALL, rules.product())),
            Self::Form => settings.form(other(Form::ALL, rules.form())),
        }
    }
}

fn other<C: Copy + PartialEq>(all: &[C], chosen: C) -> C {
    all.iter().copied().find(|&choice| choice != chosen).unwrap_or(chosen)
}

/// Our code with some conventions switched, and perhaps with another value for one coefficient.
pub(super) struct Hypothesis<'a> {
    setups: &'a [Setup],
    conventions: &'a [Convention],
    coefficient: Option<(Coefficient, f64)>,
    predictions: HashMap<usize, Result<Prediction>>,
    explained: HashMap<usize, Explained>,
}

impl<'a> Hypothesis<'a> {
    pub(super) fn new(
        setups: &'a [Setup],
        conventions: &'a [Convention],
        coefficient: Option<(Coefficient, f64)>,
    ) -> Self {
        Self { setups, conventions, coefficient, predictions: HashMap::new(), explained: HashMap::new() }
    }

    /// Our value of a quantity in one of the set-ups.
    pub(super) fn value(&mut self, setup: usize, quantity: Quantity, place: &Place) -> Result<f64> {
        let Self { setups, conventions, coefficient, predictions, explained } = self;
        let explained = explained.entry(setup).or_default();
        let prediction = &setups[setup].prediction;
        if conventions.is_empty() && coefficient.is_none() {
            return quantity.of(prediction, place, explained);
        }
        let changed = predictions.entry(setup).or_insert_with(|| {
            let switch =
                |settings, convention: &Convention| convention.switched(settings, prediction.rules());
            let settings = conventions.iter().fold(prediction.settings().clone(), switch);
            let set = |settings: Settings, &(coefficient, value)| settings.set(coefficient, value);
            prediction.with_settings(&coefficient.iter().try_fold(settings, set)?)
        });
        quantity.of(changed.as_ref().map_err(Clone::clone)?, place, explained)
    }

    /// Our value for one of their numbers, or NaN where the hypothesis gives none.
    pub(super) fn ours(&mut self, number: &Number) -> f64 {
        self.value(number.setup, number.quantity, &number.place).unwrap_or(f64::NAN)
    }
}
