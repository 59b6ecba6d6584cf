//! The singular cumulant in `f64` against the same code at high precision.

use numerics::special::Special;
use numerics::{Big, Number, Result};
use physics::{Angularity, Ingredients, Order, Resummation, Scales};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::Kind::Rounding;
use crate::agreement::Agreement;
use crate::{Finding, Settings};

fn cumulant<T: Special>(ingredients: &Ingredients<T>, order: Order, inputs: [f64; 3]) -> Result<T> {
    let [alpha_s, q, tau] = inputs.map(T::decimal);
    let resummation = Resummation::new(ingredients, order.rules(), alpha_s, T::decimal(91.1876), q)?;
    resummation.at(&Scales::canonical(ingredients.a, q, tau))?.cumulant(tau)
}

pub(super) fn sweep(settings: &Settings) -> Result<Finding> {
    let mut random = ChaCha8Rng::seed_from_u64(2011);
    let mut agreement = Agreement::default();
    for a in [-2.0, 0.0, 0.5] {
        let a = Angularity::new(a)?;
        let (fast, precise) =
            (settings.ingredients(&a, 10.0)?, settings.ingredients(&a, Big::decimal(10.0))?);
        for &order in Order::ALL.iter().filter(|&&order| order != Order::N3ll || a.exact().is_zero()) {
            for _ in 0..10 {
                let q = 10f64.powf(random.random_range(1.5..3.5));
                let inputs =
                    [random.random_range(0.1..0.125), q, (2.0 / q).powf(random.random_range(0.0..1.0))];
                let case = format!("{order}, a = {a}, [αs, Q, τ] = {inputs:.4?}");
                agreement.compare(
                    &cumulant(&fast, order, inputs)?,
                    &cumulant(&precise, order, inputs)?,
                    case,
                );
            }
        }
    }
    Ok(agreement.verdict(Rounding, "the singular cumulant in f64 against rug", 12.0))
}
