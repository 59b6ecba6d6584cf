//! Thrust against values from a run of V. Mateu's public code Caliper, github.com/galileo56/Caliper at 89bb532c.
//!
//! They are singular cumulants over σ₀ at Q = m_Z, with αs(m_Z) = 0.11. Caliper uses Eq. (2.1) with μ = μ_J.

use numerics::{Error, Result};
use physics::{Angularity, Coupling, Form, Normalisation, Order, Resummation, Scales};

use crate::Kind::Independent;
use crate::agreement::Agreement;
use crate::{Finding, Settings};

const Q: f64 = 91.1876;
const ALPHA_S: f64 = 0.11;

/// Both codes work in double precision.
const DIGITS: f64 = 11.0;

/// τ and the cumulant at NNLL, at canonical scales and without a shape function.
const PERTURBATIVE: [(f64, f64); 3] =
    [(0.05, 0.6464001876669453), (0.1, 0.8577801747513889), (0.2, 1.0050175160294486)];

/// With Ω₁ = 0.4 GeV and Δ = 0.1 GeV at R_Δ = 1.5 GeV, at τ = 0.05 and the [`profile_scales`].
struct Convolved {
    order: Order,
    alpha_s_at_mu_s: f64,
    gap: f64,
    subtraction: [f64; 2],
    cumulant: f64,
}

const CONVOLVED: [Convolved; 2] = [
    Convolved {
        order: Order::NnllPrime,
        alpha_s_at_mu_s: 0.19644514409591202,
        gap: 0.23906123132792617,
        subtraction: [-0.09076100174782066, -0.051829539622033335],
        cumulant: 0.5852791613027843,
    },
    Convolved {
        order: Order::N3ll,
        alpha_s_at_mu_s: 0.19661644766660183,
        gap: 0.24560648633585588,
        subtraction: [-0.09084014691453038, -0.051919971547805165],
        cumulant: 0.5857225917839467,
    },
];

/// What Caliper's own profile functions give at τ = 0.05.
fn profile_scales() -> Scales<f64> {
    let mut scales = Scales::new(Q, 19.453338502825645, 4.150042098986251);
    scales.subtraction = 3.8319224237912515;
    scales
}

pub(super) fn run(subject: &Settings) -> Result<Vec<Finding>> {
    let thrust = Angularity::new(0.0)?;
    let singular =
        physics::Settings::new().matching(0)?.normalisation(Normalisation::Born).form(Form::Standard);
    let [mut perturbative, mut gaps, mut convolved] = std::array::from_fn(|_| Agreement::default());

    let ingredients = subject.ingredients(&thrust, 0.0)?;
    let resummation = Resummation::new(&ingredients, Order::Nnll.rules(), ALPHA_S, Q, Q)?;
    for (tau, theirs) in PERTURBATIVE {
        let scales = Scales::canonical(0.0, Q, tau);
        let ours = resummation.in_form(&scales, Form::Standard, scales.jet)?.cumulant(tau)?;
        perturbative.compare(&ours, &theirs, format_args!("τ = {tau}"));
    }

    for Convolved { order, alpha_s_at_mu_s, gap: their_gap, subtraction, cumulant } in CONVOLVED {
        let prediction = subject.prediction::<f64>(&thrust, &singular.clone().order(order))?;
        let coupling = Coupling::with_beta(ALPHA_S, Q, ingredients.beta, order.rules());
        let (curve, scales) = (prediction.curve(prediction.central())?, profile_scales());
        let gap = curve.gap().ok_or_else(|| Error::Unavailable("the prediction has no gap".into()))?;
        let (mu, r) = (scales.soft, scales.subtraction);
        gaps.compare(&coupling.at(mu)?, &alpha_s_at_mu_s, format_args!("αs at {order}"));
        gaps.compare(&gap.at(mu, r)?, &their_gap, format_args!("Δ at {order}"));
        for (ours, theirs) in gap.subtraction(mu, r)?.iter().zip(&subtraction) {
            gaps.compare(ours, theirs, format_args!("δ at {order}"));
        }
        convolved.compare(&curve.cumulant_at(0.05, &scales)?, &cumulant, order);
    }
    Ok(vec![
        perturbative.verdict(Independent, "NNLL thrust against Caliper", DIGITS),
        gaps.verdict(Independent, "αs, Δ and δ at NNLL' and N3LL against Caliper", DIGITS),
        convolved.verdict(Independent, "convolved NNLL' and N3LL thrust against Caliper", DIGITS),
    ])
}
