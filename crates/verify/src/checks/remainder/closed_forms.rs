//! The remainder against values that are known without its integrals.

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Big, Exact, Number, Real, Result, polynomial};
use physics::fixed_order::{one_loop, total_coefficients};
use physics::kernels::Kernels;
use physics::remainder::FirstOrder;
use physics::{Angularity, ColourFactors, Ingredients};

use super::Subject;
use super::consistency::ANGULARITIES;
use crate::Finding;
use crate::Kind::Independent;
use crate::agreement::Agreement;

/// a, τ, r¹ and r_c¹, from a separate program that integrates the form with Eq. (3.5) subtracted.
const REFERENCE: [[&str; 4]; 10] = [
    ["-1", "0.0001", "-124.8700056527363102902", "-0.01857968659511913896249"],
    ["-1", "0.01", "-28.27431248089900268691", "-0.4170758904092078244739"],
    ["-1", "0.1", "-15.49045597557490880946", "-2.041988130862083468670"],
    ["-1", "0.19", "-16.72110842881917504313", "-3.563290918634474086603"],
    ["-1", "0.5", "0.4042867160181666885886", "-5.031698454774247717779"],
    ["0", "0.0001", "-27.22199518139527044631", "-0.002989131813002011046118"],
    ["0", "0.01", "-14.63435556411934154029", "-0.1744409233667105710368"],
    ["0", "0.1", "-7.013905193575291121687", "-1.041775829877907664366"],
    ["0", "0.19", "-4.812817191907220984123", "-1.558474232569212552986"],
    ["0", "0.5", "0.6064300740272500328829", "-2.544538196719847935816"],
];

pub(super) fn reference_values(subject: impl Subject) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for rows in REFERENCE.chunk_by(|left, right| left[0] == right[0]) {
        let remainder = FirstOrder::<Big>::new(&rows[0][0].parse()?)?;
        for &[a, tau, distribution, cumulant] in rows {
            let number = |text: &str| text.parse::<Exact>().map(|x| x.to::<Big>());
            let case = format!("a = {a}, τ = {tau}");
            agreement.compare(&subject.distribution(&remainder, number(tau)?), &number(distribution)?, &case);
            agreement.compare(&subject.cumulant(&remainder, number(tau)?), &number(cumulant)?, case);
        }
    }
    Ok(agreement.verdict(Independent, "r¹ and r_c¹ against 22-digit values from a separate program", 21.0))
}

pub(super) fn thrust(subject: impl Subject, digits: f64) -> Result<Finding> {
    let mut agreement = Agreement::default();
    let remainder = FirstOrder::<Big>::new(&Angularity::new(0.0)?)?;
    for point in [1e-30, 1e-8, 0.003, 0.1, 0.25, 0.333] {
        let tau = Big::decimal(point);
        // The closed forms cancel at small τ.
        let [distribution, cumulant] = Big::with_bits(Big::bits() + 128, || thrust_remainder(tau));
        agreement.compare(
            &subject.distribution(&remainder, tau),
            &distribution,
            format_args!("τ = {point:?}"),
        );
        agreement.compare(&subject.cumulant(&remainder, tau), &cumulant, format_args!("τ = {point:?}"));
    }
    Ok(agreement.verdict(Independent, "r¹ and r_c¹ at a = 0 against the closed forms for thrust", digits))
}

/// r¹ and r_c¹ for τ < ⅓: the O(αs) thrust distribution and its integral, less their singular terms.
#[replace_float_literals(T::decimal(literal))]
fn thrust_remainder<T: Special>(tau: T) -> [T; 2] {
    let (log, odds) = (((1.0 - 2.0 * tau) / tau).ln(), tau / (1.0 - tau));
    let full = (4.0 / (1.0 - tau) - 6.0 * tau) * log - 3.0 * (1.0 - 3.0 * tau) * (1.0 + tau);
    let logarithms = 3.0 * (1.0 - 2.0 * tau) * log - 2.0 * odds.ln().square();
    let integral = logarithms + tau * (6.0 + 4.5 * tau) - 4.0 * odds.dilog();
    [(full + 4.0 * tau.ln() + 3.0) / tau, integral + tau.ln() * (2.0 * tau.ln() + 3.0)]
        .map(|term| ColourFactors::<T>::qcd().c_f * term)
}

/// Just below the endpoint r_c¹ is an integral that knows nothing of f(a) or of σ_tot.
pub(super) fn total(subject: impl Subject, digits: f64) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for a in ANGULARITIES {
        let angularity = Angularity::new(a)?;
        let remainder = FirstOrder::<Big>::new(&angularity)?;
        // Eq. (3.5) reads only these three ingredients.
        let mut ingredients = Ingredients::new(&angularity, 0.0)?.map(Big::decimal);
        (ingredients.a, ingredients.f) = (angularity.to(), Big::jet_integral(&angularity)?);
        ingredients.factors = ColourFactors::qcd();
        let (one, gap) = (Big::decimal(1.0), Big::decimal(0.5).powi(3 * Big::bits() as i32 / 4));
        for tau in [remainder.endpoint() * (one - gap), one] {
            let full = subject.cumulant(&remainder, tau) + polynomial(&one_loop(&ingredients), tau.ln());
            let case = format_args!("a = {a}, τ = {:.4}", tau.to_f64());
            agreement.compare(&full, &total_coefficients::<Big>().0, case);
        }
    }
    Ok(agreement.verdict(Independent, "r_c¹ + Eq. 3.5 is σ_tot at the endpoint and at τ = 1", digits))
}
