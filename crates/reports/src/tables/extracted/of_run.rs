//! The same tables, and two more, from any run.

use montecarlo::{Estimate, Extraction};
use numerics::{Error, Exact, Result};
use physics::Angularity;
use physics::fixed_order::ByColour;
use physics::second_order::{Measured, Summary};

use super::{BY_COLOUR, ERRORS, by_colour, cells, cj2_of, log_fit_of, remainder_of};
use crate::Table;

/// The most bins of [`distribution`].
const MOST_BINS: usize = 1000;

/// r_c²(1), as in Table 3.
pub fn remainder(extractions: &[Extraction]) -> Table {
    remainder_of(&summaries(extractions))
}

/// c_J², as in Table 4.
///
/// # Errors
/// If the soft constants cannot be had.
pub fn cj2(extractions: &[Extraction]) -> Result<Table> {
    cj2_of(&summaries(extractions))
}

/// The small-τ fit, as in Table 5.
///
/// # Errors
/// If the soft constants cannot be had.
pub fn log_fit(extractions: &[Extraction]) -> Result<Table> {
    log_fit_of(extractions.iter().map(|extraction| Ok(extraction.fit())))
}

/// r_c²(1) and c_J² from the paper's fit windows, with statistical errors only.
///
/// # Errors
/// If the soft constants cannot be had.
pub fn paper_windows(extractions: &[Extraction]) -> Result<Table> {
    let mut table = Table::new(["a", "cj2", "error"].into_iter().chain(BY_COLOUR));
    for (a, Summary { paper_windows: windows, .. }) in summaries(extractions) {
        let value = ByColour::new(a)?.jet_constant(windows.map(|window| window.value)).total();
        let error = 2.0 * windows.map(|window| window.error).total();
        table.push([a.into()].into_iter().chain(cells(Measured { value, error })).chain(by_colour(windows)));
    }
    table.note(
        "These still hold power corrections. cf, ca and nf are r_c²(1); their errors add linearly in cj2.",
    );
    Ok(table)
}

/// The mean of r² in each bin, for five flavours and by colour.
///
/// # Errors
/// Unless the edges ascend within 10⁻¹⁵ ≤ τ ≤ 1, and make 1 to 1000 bins.
pub fn distribution(extractions: &[Extraction], edges: &[Exact]) -> Result<Table> {
    if !(2..=MOST_BINS + 1).contains(&edges.len()) {
        return Err(Error::out_of_range(
            "the number of edges",
            edges.len(),
            format!("2 to {}", MOST_BINS + 1),
        ));
    }
    if let Some(edge) = edges.iter().find(|edge| !(1e-15..=1.0).contains(&edge.to_f64())) {
        return Err(Error::out_of_range("an edge", edge, "1e-15 ≤ τ ≤ 1"));
    }
    if let Some(bin) = edges.windows(2).find(|bin| bin[1].to_f64() <= bin[0].to_f64() * (1.0 + 1e-6)) {
        return Err(Error::out_of_range(
            "an edge",
            &bin[1],
            format!("clearly more than the one before, {}", bin[0]),
        ));
    }
    let mut table = Table::new(["a", "low", "high", "r2", "error"].into_iter().chain(BY_COLOUR));
    for extraction in extractions {
        for bin in edges.windows(2) {
            let (low, high) = (bin[0].to_f64(), bin[1].to_f64());
            let mean = |from: Estimate, to| (from - to) * (high - low).recip();
            let mean = extraction.remainder_above(low).zip_with(extraction.remainder_above(high), mean);
            let keys = [extraction.angularity().into(), (&bin[0]).into(), (&bin[1]).into()];
            let total = cells(Estimate::total(mean).into());
            table.push(keys.into_iter().chain(total).chain(by_colour(mean.map(Measured::from))));
        }
    }
    table.note(ERRORS);
    Ok(table)
}

fn summaries(extractions: &[Extraction]) -> Vec<(&Angularity, Summary)> {
    extractions.iter().map(|extraction| (extraction.angularity(), extraction.summary())).collect()
}
