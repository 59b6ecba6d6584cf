//! Our values against two other implementations of the whole paper.

mod ansatz;
mod row;

use numerics::{Big, Error, Number, Result, polynomial};
use physics::kernels::Kernels;
use physics::{
    Angularity, Coupling, Form, Normalisation, Order, Precision, Prediction, Resummation, Rule, Scales,
    Uncertainty, endpoints, fixed_order,
};
use rayon::prelude::*;

use crate::Kind::Independent;
use crate::agreement::Agreement;
use crate::printed::{Entry, all_agree};
use crate::{Finding, Settings};
use ansatz::Ansatz;
use row::ReferenceValue;

/// The references have 22 digits.
const DIGITS: f64 = 20.0;
const BITS: u32 = 88;

const KINDS: &[(&[&str], &str)] = &[
    (&["alpha_s"], "αs(μ) at one to four loops"),
    (&["f", "tau_sph", "two_loop"], "f(a), τ_sph and Eq. (3.6)"),
    (&["canonical"], "singular cumulant, Eqs. (2.1) and (2.11)"),
    (&["gap", "subtraction"], "Δ_a and δ_a"),
    (&["scale"], "profile scales"),
    (&["matched", "convolved"], "matched and convolved cumulant"),
];

pub(super) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    let rows = row::rows()?;
    let compute = |row| Big::with_bits(BITS, || ours(row, settings));
    let values = rows.par_iter().with_max_len(1).map(compute).collect::<Result<Vec<Big>>>()?;
    let check = |&(kinds, name): &(&[&str], &str)| {
        let mut agreement = Agreement::default();
        for (row, value) in rows.iter().zip(&values).filter(|(row, _)| kinds.contains(&row.kind)) {
            agreement.compare(value, &row.value.to_float(BITS), format_args!("{} {}", row.kind, row.text));
        }
        agreement.verdict(Independent, format!("{name} against mpmath"), DIGITS)
    };
    Ok(KINDS.iter().map(check).chain(public_code(settings)?).collect())
}

fn ours(row: &ReferenceValue, subject: &Settings) -> Result<Big> {
    let settings = row.settings()?;
    let (alpha_s, mz) = (row.number("alpha_s").unwrap_or(Big::decimal(0.11)), Big::decimal(91.1876));
    let a = || row.get::<Angularity>("a");
    let ingredients = || subject.ingredients(&a()?, row.number("cj2").unwrap_or(Big::decimal(0.0)));
    match row.kind {
        "alpha_s" => {
            let beta = subject.ingredients(&Angularity::new(0.0)?, Big::decimal(0.0))?.beta;
            let rules = Order::Ll.rules().with(Rule::Beta, row.count("loops")?)?;
            Coupling::with_beta(alpha_s, mz, beta, rules).at(row.number("mu")?)
        }
        "f" => Big::jet_integral(&a()?),
        "tau_sph" => Ok(endpoints::spherical(&a()?)),
        "two_loop" => Ok(polynomial(&fixed_order::two_loop(&ingredients()?), row.number::<Big>("tau")?.ln())),
        "canonical" => {
            let (ingredients, q, tau) = (ingredients()?, settings.energy().to(), row.number("tau")?);
            let resummation =
                Resummation::new(&ingredients, row.get::<Order>("order")?.rules(), alpha_s, mz, q)?;
            let scales = Scales::canonical(ingredients.a, q, tau);
            match row.number::<Big>("mu_ratio") {
                Ok(ratio) => resummation.in_form(&scales, Form::Standard, ratio * scales.jet)?.cumulant(tau),
                Err(_) => resummation.at(&scales)?.cumulant(tau),
            }
        }
        _ => predicted(row, subject.prediction(&a()?, &settings)?),
    }
}

fn predicted<T: Precision>(row: &ReferenceValue, mut prediction: Prediction<T>) -> Result<T> {
    if row.input("r2").is_some() {
        prediction = prediction.with_second_order(Ansatz::new(row.input("a") == Some("0")))?;
    }
    let curve = prediction.curve(prediction.central())?;
    let gap = || curve.gap().ok_or_else(|| Error::Unavailable("the prediction has no gap".into()));
    match row.kind {
        "gap" => gap()?.at(row.number("mu")?, row.number("r")?),
        "subtraction" => {
            Ok(gap()?.subtraction(row.number("mu")?, row.number("r")?)?[row.count("power")? - 1])
        }
        "scale" => {
            let scales = curve.scales(row.number("tau")?);
            Ok(match row.input("scale") {
                Some("mu_h") => scales.hard,
                Some("mu_j") => scales.jet,
                Some("mu_s") => scales.soft,
                Some("R") => scales.subtraction,
                _ => scales.nonsingular,
            })
        }
        _ => curve.cumulant(row.number("tau")?),
    }
}

/// Four values from the benchmark file of Y. Makris's public code, github.com/YiannisMakris/angularity_prime.
fn public_code(subject: &Settings) -> Result<[Finding; 2]> {
    let settings =
        physics::Settings::new().order(Order::NllPrime).mz(91.2)?.normalisation(Normalisation::Born);
    let settings = settings.uncertainty(Uncertainty::Scan);
    let cumulant = |settings: &physics::Settings, tau: f64| {
        let prediction = subject.prediction::<f64>(&Angularity::new(0.0)?, settings)?;
        prediction.curve(prediction.central())?.cumulant(tau)
    };
    let perturbative = settings.clone().without_shape();
    let entry = |(tau, printed)| Entry::new(format!("τ = {tau}"), printed, &cumulant(&perturbative, tau)?);
    let entries = [(0.005, "0.0390531"), (0.01, "0.125801"), (0.1, "0.848727")].into_iter().map(entry);
    // A third route sides with us on the sixth digit: see docs/errata.md.
    let mut convolved = Agreement::default();
    convolved.compare(&cumulant(&settings, 0.01)?, &0.00863114, "τ = 0.01");
    Ok([
        all_agree(
            "NLL'+O(αs) thrust against the code angularity_prime",
            &entries.collect::<Result<Vec<_>>>()?,
        ),
        convolved.verdict(Independent, "the same convolved, where its sixth digit is off", 5.0),
    ])
}
