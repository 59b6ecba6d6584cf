//! The shipped table: a fit and a summary for each a of one long run, and the curve through the fits.

use std::array;
use std::sync::LazyLock;

use numerics::{Chebyshev, Error, Result};

use super::fit::{ABOVE, BELOW, Basis, Fit, Normalisation, SPREAD};
use super::summary::{Measured, Summary};
use crate::observable::angularity::Angularity;
use crate::observable::endpoints;

const HEADER: &str = "\
# angularity second-order table, format 1
# Each line: a; r_c²(1) as cf, ca, nf and their sum, each with its error; the same from the paper's
# windows; the fit below the three-parton endpoint; above it; and its error.";

/// The values of a nearest to the one asked for, through which the curve goes.
const STENCIL: usize = 7;

static SHIPPED: LazyLock<Option<Vec<(Summary, Fit)>>> = LazyLock::new(|| parse(include_str!("table.txt")));

/// The fit to the shipped run, pinned to the direct r_c²(1) and interpolated in a.
///
/// # Errors
/// Outside −1.5 ≤ a ≤ 0.5.
pub fn tabulated(a: &Angularity) -> Result<Fit> {
    let fits: Vec<&Fit> = shipped()?.iter().map(|(_, fit)| fit).collect();
    a.require_within(fits[0].a.to(), fits[fits.len() - 1].a.to(), "the O(αs²) remainder r²")?;
    Ok(match fits.iter().find(|fit| fit.a == *a) {
        Some(&fit) => fit.clone(),
        None => interpolate(&fits, a),
    })
}

/// The summary of the shipped run.
///
/// # Errors
/// Unless that run holds this a.
pub fn summary(a: &Angularity) -> Result<Summary> {
    let rows = shipped()?;
    rows.iter().find(|(_, fit)| fit.a == *a).map(|(summary, _)| *summary).ok_or_else(|| {
        let values: Vec<String> = rows.iter().map(|(_, fit)| fit.a.to_string()).collect();
        Error::out_of_range("a", a, format!("one of the shipped run's values, {}", values.join(", ")))
    })
}

/// The text of a table like the shipped one. `commands` says what made it.
pub fn write_table(commands: &[String], rows: &[(Summary, Fit)]) -> String {
    let line = |(summary, fit): &(Summary, Fit)| {
        let measured =
            [&summary.colours.to_array()[..], &[summary.total], &summary.paper_windows.to_array()].concat();
        let measured = measured.iter().map(|Measured { value, error }| format!(" {value:.5} {error:.5}"));
        let coefficients = fit.below.iter().chain(&fit.above).chain(&fit.spread).map(|c| format!(" {c:.7}"));
        format!("{}{}\n", fit.a, measured.chain(coefficients).collect::<String>())
    };
    let commands = commands.iter().map(|command| format!("#   {command}\n"));
    format!("{HEADER} Written by\n{}", commands.chain(rows.iter().map(line)).collect::<String>())
}

fn shipped() -> Result<&'static [(Summary, Fit)]> {
    SHIPPED.as_deref().ok_or_else(|| Error::Unavailable("the shipped table of r² is damaged".into()))
}

fn parse(text: &str) -> Option<Vec<(Summary, Fit)>> {
    let row = |line: &str| {
        let (a, numbers) = line.split_once(' ')?;
        let numbers: Vec<f64> = numbers.split(' ').map(str::parse).collect::<Result<_, _>>().ok()?;
        let (measured, rest) = numbers.split_first_chunk::<14>()?;
        let (below, rest) = rest.split_first_chunk::<BELOW>()?;
        let (above, spread) = rest.split_first_chunk::<ABOVE>()?;
        let at = |k: usize| Measured { value: measured[2 * k], error: measured[2 * k + 1] };
        let summary = Summary {
            colours: [0, 1, 2].map(at).into(),
            total: at(3),
            paper_windows: [4, 5, 6].map(at).into(),
        };
        Some((
            summary,
            Fit::new(a.parse().ok()?, Normalisation::Direct, (*below, *above, spread.try_into().ok()?)),
        ))
    };
    let rows: Vec<_> = text
        .strip_prefix(HEADER)?
        .lines()
        .skip(1)
        .filter(|line| !line.starts_with('#'))
        .map(row)
        .collect::<Option<_>>()?;
    (rows.len() >= STENCIL).then_some(rows)
}

/// Lagrange's polynomial in ln(1 − a), which puts the pole at a = 1 out of reach, at fixed τ/τ₃.
///
/// It needs at least seven fits, in ascending order.
pub fn interpolate(fits: &[&Fit], a: &Angularity) -> Fit {
    let variable = |a: &Angularity| (-a.to::<f64>()).ln_1p();
    // The stencil changes only on a node, so the result is continuous in a.
    let next = fits.partition_point(|fit| fit.a < *a);
    let fits = &fits[next.saturating_sub(STENCIL / 2 + 1).min(fits.len() - STENCIL)..][..STENCIL];
    let weight = |fit: &Fit| -> f64 {
        let others = fits.iter().filter(|other| other.a != fit.a).map(|other| variable(&other.a));
        others.map(|x| (variable(a) - x) / (variable(&fit.a) - x)).product()
    };
    let weights: Vec<f64> = fits.iter().map(|fit| weight(fit)).collect();
    let mix = |part: &dyn Fn(&Fit) -> f64| {
        fits.iter().zip(&weights).map(|(fit, weight)| weight * part(fit)).sum::<f64>()
    };

    // The four-parton endpoint has a kink in a, so this piece is carried over by its values.
    let span =
        |a: &Angularity| (endpoints::four_parton_maximum::<f64>(a) / endpoints::three_partons::<f64>(a)).ln();
    let tail = |s: f64| mix(&|fit| Basis::above(&fit.above, (s * span(a) / span(&fit.a)).min(1.0)));
    // The floor keeps noise next to the endpoint, where there is no signal, from being magnified.
    let values: Vec<f64> =
        Chebyshev::nodes(0.0, 1.0, ABOVE).map(|s| tail(s) / (1.0 - s).powi(2).max(1e-2)).collect();
    let above = Chebyshev::through(0.0, 1.0, &values);
    let spread: [f64; SPREAD] = array::from_fn(|k| mix(&|fit| fit.spread[k]));
    let below = array::from_fn(|k| mix(&|fit| fit.below[k]));
    Fit::new(a.clone(), Normalisation::Direct, (below, array::from_fn(|k| above.coefficients()[k]), spread))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shipped_table_reads_back_as_it_was_written() {
        let rows = shipped().unwrap();
        assert_eq!(parse(&write_table(&["a command".into()], rows)).unwrap(), rows);
    }

    #[test]
    fn another_format_or_a_short_line_is_refused() {
        let text = include_str!("table.txt");
        assert!(parse(&text.replace("format 1", "format 2")).is_none());
        assert!(parse(text.rsplit_once(' ').unwrap().0).is_none());
    }

    #[test]
    fn the_range_is_named_in_the_error() {
        let message = tabulated(&Angularity::new(0.51).unwrap()).unwrap_err().to_string();
        assert!(message.contains("0.51") && message.contains("-1.5 ≤ a ≤ 0.5"), "{message}");
    }

    #[test]
    fn the_tail_of_a_fit_left_out_is_recovered_to_a_hundredth() {
        let fits: Vec<&Fit> = shipped().unwrap().iter().map(|(_, fit)| fit).collect();
        for left_out in 1..fits.len() - 1 {
            let (truth, mut others) = (fits[left_out], fits.clone());
            others.remove(left_out);
            let found = interpolate(&others, &truth.a);
            for x in [0.1, 0.3, 0.6, 0.9] {
                let [found, truth] = [&found, truth].map(|fit| Basis::above(&fit.above, x));
                assert!((found - truth).abs() < 0.01, "{found} for {truth} at s = {x}");
            }
        }
    }
}
