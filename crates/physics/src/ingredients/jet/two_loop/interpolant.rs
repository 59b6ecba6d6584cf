//! c_J² at Chebyshev points in ln(1 − a): their rows in a table, and the curve through them.

use std::ops::RangeInclusive;

use numerics::Chebyshev;

use super::closed_form::thrust;
use super::estimate::JetConstant;
use crate::qcd::colour::Colour;

/// Chebyshev points in ln(1 − a). In that variable each further one gains about a factor of three.
pub(super) struct Nodes {
    pub(super) range: RangeInclusive<f64>,
    pub(super) count: usize,
}

impl Nodes {
    /// The values of a, descending.
    pub(super) fn values(&self) -> impl Iterator<Item = f64> + use<> {
        let (low, high) = self.ends();
        Chebyshev::nodes(low, high, self.count).map(|log| -log.exp_m1())
    }

    fn ends(&self) -> (f64, f64) {
        ((-self.range.end()).ln_1p(), (-self.range.start()).ln_1p())
    }
}

/// The line of a table for one node.
pub(super) fn write_row(a: f64, constant: &JetConstant, decimals: usize) -> String {
    let values = constant.value.to_array().map(|value| format!("{value:.decimals$}"));
    let errors = constant.error.to_array().map(|error| format!("{error:.2e}"));
    format!("{a:.16e} {} {}\n", values.join(" "), errors.join(" "))
}

/// The entry of one row, if the row is sound and belongs to this `node`.
pub(super) fn read_row(row: &str, node: f64) -> Option<JetConstant> {
    let number = |word: &str| word.parse().ok().filter(|x: &f64| x.is_finite());
    let numbers = row.split_whitespace().map(number).collect::<Option<Vec<_>>>()?;
    let [a, cf, ca, nf, cf_error, ca_error, nf_error] = numbers.try_into().ok()?;
    let (value, error) = (Colour { cf, ca, nf }, Colour { cf: cf_error, ca: ca_error, nf: nf_error });
    ((a - node).abs() < 1e-13).then_some(JetConstant { value, error })
}

/// What is interpolated is (c_J² − c⁰) over this: the zero at thrust, and the pole at a = 1.
fn envelope(a: f64) -> f64 {
    a / (1.0 - a).powi(2)
}

/// The curve through the entries at some [`Nodes`].
pub(super) struct Interpolant {
    /// For each node: the polynomial that is 1 there and 0 at the others, and the entry over the envelope.
    terms: Vec<(Chebyshev, JetConstant)>,
    /// The size of the last two Chebyshev coefficients.
    truncation: Colour<f64>,
}

impl Interpolant {
    pub(super) fn new(nodes: &Nodes, entries: Vec<JetConstant>) -> Self {
        let ((low, high), count) = (nodes.ends(), nodes.count);
        let term = |(k, (a, JetConstant { value, error })): (usize, (f64, JetConstant))| {
            let unit = Vec::from_iter((0..count).map(|n| f64::from(n == k)));
            let value = (value - thrust()).scale(1.0 / envelope(a));
            let error = error.map(|error| (error / envelope(a)).abs());
            (Chebyshev::through(low, high, &unit), JetConstant { value, error })
        };
        let terms = Vec::from_iter(nodes.values().zip(entries).enumerate().map(term));
        let coefficient = |order: usize| {
            let shares =
                terms.iter().map(|(cardinal, entry)| entry.value.scale(cardinal.coefficients()[order]));
            shares.fold(Colour::default(), |total, share| total + share).map(f64::abs)
        };
        Self { truncation: coefficient(count - 1) + coefficient(count - 2), terms }
    }

    pub(super) fn at(&self, a: f64) -> JetConstant {
        let (mut value, mut error) = (Colour::default(), self.truncation);
        for (cardinal, entry) in &self.terms {
            let weight = cardinal.at((-a).ln_1p());
            value = value + entry.value.scale(weight);
            error = error + entry.error.scale(weight.abs());
        }
        let value = thrust() + value.scale(envelope(a));
        let rounding = value.map(|coefficient| 256.0 * f64::EPSILON * coefficient.abs().max(1.0));
        JetConstant { value, error: error.scale(envelope(a).abs()) + rounding }
    }
}
