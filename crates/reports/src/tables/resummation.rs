//! Tables 6, 7 and 8, the printed Table 4, and the endpoints of Fig. 20.

use numerics::digits::Digits;
use numerics::special::Special;
use numerics::{Exact, Result};
use physics::endpoints::all;
use physics::{
    Angularity, Form, Ingredients, JetConstantSource, Order, PaperJetConstant, Parameter, Precision,
    Resummation, Rule, Scales, paper_jet_constant,
};

use super::evaluate;
use crate::{Cell, Table};

/// Table 6: the loop order of each ingredient.
pub fn orders() -> Table {
    let mut table = Table::new(["order"].into_iter().chain(Rule::ALL.iter().map(|rule| rule.key())));
    for order in Order::ALL {
        let loops = Rule::ALL.iter().map(|&rule| order.rules().loops(rule).into());
        table.push([order.to_string().into()].into_iter().chain(loops));
    }
    table
}

/// Table 7: the central values and variations of the band and scan methods.
pub fn variations() -> Table {
    let columns =
        ["parameter", "band_central", "band_low", "band_high", "scan_central", "scan_low", "scan_high"];
    let mut table = Table::new(columns);
    for row in Parameter::ALL.iter().map(|parameter| parameter.row()) {
        let band = [0, 1].map(|side| row.band.map(|pair| pair[side]).into());
        let scan = [row.scan_central, row.scan[0], row.scan[1]].map(Cell::from);
        table.push([row.key.into(), row.band_central.into()].into_iter().chain(band).chain(scan));
    }
    table.note("the scan keeps r0 = mu0 − 0.4 GeV, and draws n_s from -1, 0 and 1");
    table
}

/// The rows of Table 8.
#[doc(hidden)]
pub const MU_VARIATION_ORDERS: [Order; 4] = [Order::Nll, Order::NllPrime, Order::Nnll, Order::NnllPrime];

/// The entries of Table 8, row by row.
#[doc(hidden)]
pub fn mu_variation_values<T: Special>(thrust: &Ingredients<T>) -> Result<Vec<T>> {
    let [alpha_s, mz, tau] = [0.11, 91.1876, 0.1].map(T::decimal);
    let scales = Scales::canonical(thrust.a, mz, tau);
    let mut values = Vec::new();
    for order in MU_VARIATION_ORDERS {
        let resummation = Resummation::new(thrust, order.rules(), alpha_s, mz, mz)?;
        values.push(resummation.at(&scales)?.cumulant(tau)?);
        for ratio in [0.5, 1.0, 2.0].map(T::decimal) {
            values.push(resummation.in_form(&scales, Form::Standard, ratio * scales.jet)?.cumulant(tau)?);
        }
    }
    Ok(values)
}

/// Table 8: σ_c,sing/σ₀ for thrust at τ = 0.1, from Eq. (2.11) and from Eq. (2.1) at μ = μ_J/2, μ_J and 2μ_J.
///
/// # Errors
/// If the digits are out of reach.
pub fn mu_variation(source: &JetConstantSource, digits: Option<Digits>) -> Result<Table> {
    fn values<T: Precision>(source: &JetConstantSource) -> Result<Vec<T>> {
        let thrust = Angularity::new(0.0)?;
        mu_variation_values(&Ingredients::new(&thrust, source.value(&thrust)?)?)
    }
    let cells = evaluate(digits, [], || values(source), || values(source), || values(source))?;
    let mut table = Table::new(["order", "invariant", "mu_half", "mu_jet", "mu_double"]);
    for (order, row) in MU_VARIATION_ORDERS.iter().zip(cells.chunks(4)) {
        table.push([order.to_string().into()].into_iter().chain(row.iter().cloned()));
    }
    table.note(source.note().unwrap_or_else(|| {
        "the last row uses the exact c_J²; the paper's fit, c_J² = -36.2547, gives its printed digits"
            .to_owned()
    }));
    Ok(table)
}

/// The table of Fig. 20: τ_a for three and four symmetric partons, and for a sphere.
///
/// # Errors
/// If the digits are out of reach.
pub fn endpoints(a: &[Angularity], digits: Option<Digits>) -> Result<Table> {
    let mut table = Table::new(["a", "tau1_max", "tau2_max", "tau_sph"]);
    for a in a {
        let cells = evaluate(digits, [], || Ok(all(a).into()), || Ok(all(a).into()), || Ok(all(a).into()))?;
        table.push([a.into()].into_iter().chain(cells));
    }
    if a.iter().any(|a| a.exact() < &Exact::from(0)) {
        table.note(
            "tau1_max and tau2_max are the symmetric final states; for negative a others can lie higher (see docs/errata.md)",
        );
    }
    Ok(table)
}

/// The paper's Table 4, as printed. `error` is the larger of its two sides.
///
/// # Errors
/// Unless every a is one of the paper's seven.
pub fn paper_cj2(a: &[Angularity]) -> Result<Table> {
    let mut table = Table::new(["a", "cj2", "error", "error_upper", "error_lower"]);
    for a in a {
        let PaperJetConstant { central, upper, lower, .. } = paper_jet_constant(a)?;
        table.push([a.exact(), &central, (&upper).max(&lower), &upper, &lower].map(Cell::from));
    }
    table.note("these are the paper's printed values, not results of ours");
    Ok(table)
}
