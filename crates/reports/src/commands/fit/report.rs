//! The results of a fit, as tables.

use crate::table::{Cell, Table};
use analysis::fit::{BestFit, Comparison, Spread, Unknown};

use crate::commands::compare::{BIN_KEYS, bin_cells};

pub(super) struct Report {
    pub(super) best: BestFit,
    pub(super) spread: Option<Spread>,
    /// At the best fit.
    pub(super) groups: Vec<Comparison>,
    pub(super) has_shape: bool,
}

const KEYS: [&str; 8] =
    ["alpha_s", "omega1", "alpha_s_error", "omega1_error", "correlation", "chi2", "dof", "status"];
const THEORY_KEYS: [&str; 6] =
    ["alpha_s_lower", "alpha_s_upper", "omega1_lower", "omega1_upper", "theory_correlation", "members"];

impl Report {
    /// The one row that programs read.
    pub(super) fn row(&self) -> Table {
        let Some(spread) = &self.spread else {
            let mut table = Table::new(KEYS);
            table.push(self.cells(&self.best));
            return table;
        };
        let ends = Unknown::ALL.into_iter().flat_map(|unknown| {
            [spread.lower, spread.upper].map(|end| self.best.error(unknown).map(|_| end[unknown]).into())
        });
        let rest = [spread.correlation.into(), spread.members.iter().flatten().count().into()];
        let mut table = Table::new(KEYS.into_iter().chain(THEORY_KEYS));
        table.push(self.cells(&self.best).into_iter().chain(ends).chain(rest));
        table
    }

    fn cells(&self, fit: &BestFit) -> [Cell; KEYS.len()] {
        [
            fit.parameters.alpha_s.into(),
            self.has_shape.then_some(fit.parameters.omega1).into(),
            fit.error(Unknown::AlphaS).into(),
            fit.error(Unknown::Omega1).into(),
            fit.correlation().into(),
            fit.chi2.into(),
            fit.dof.into(),
            if fit.on_boundary.is_empty() { "converged" } else { "boundary" }.into(),
        ]
    }

    /// The same for a person, with only the digits that mean something.
    pub(super) fn summary(&self) -> String {
        let BestFit { chi2, dof, on_boundary, .. } = &self.best;
        let mut lines = vec![("alpha_s", self.quoted(Unknown::AlphaS))];
        lines.extend(self.has_shape.then(|| ("omega1", self.quoted(Unknown::Omega1))));
        if let Some(experiment) = self.best.correlation() {
            let theory = self.spread.as_ref().and_then(|spread| spread.correlation);
            let theory = theory.map(|theory| format!(", {theory:.3} (theory)")).unwrap_or_default();
            lines.push(("correlation", format!("{experiment:.3} (exp.){theory}")));
        }
        lines.push(("chi2/dof", format!("{chi2:.2}/{dof}")));
        lines.extend(self.spread.as_ref().map(|spread| {
            (
                "members",
                format!("{} of {} fitted", spread.members.iter().flatten().count(), spread.members.len()),
            )
        }));
        lines.push(("status", if on_boundary.is_empty() { "converged" } else { "on a boundary" }.into()));
        String::from_iter(lines.iter().map(|(key, text)| format!("{key:<13}{text}\n"))) + "\n"
    }

    /// A parameter with its errors, to the second digit of the experimental one.
    pub(super) fn quoted(&self, unknown: Unknown) -> String {
        let value = self.best.parameters[unknown];
        let unit = if unknown == Unknown::Omega1 { " GeV" } else { "" };
        let Some(error) = self.best.error(unknown) else { return format!("{value}{unit} (fixed)") };
        let places = numerics::round_to_error(value, error).within_places(1..=9).places();
        let theory = self.spread.as_ref().map(|Spread { lower, upper, .. }| {
            format!(" +{:.places$} −{:.places$} (theory)", upper[unknown] - value, value - lower[unknown])
        });
        format!("{value:.places$} ± {error:.places$} (exp.){}{unit}", theory.unwrap_or_default())
    }

    /// What each data set, or each group with one matrix, adds to χ².
    pub(super) fn shares(&self) -> Table {
        let mut table = Table::new(["data", "bins", "chi2"]);
        for group in &self.groups {
            table.push([
                group.name.as_str().into(),
                group.used.into(),
                ((100.0 * group.chi2).round() / 100.0).into(),
            ]);
        }
        table
    }

    /// Member 0 is the central fit.
    pub(super) fn member_fits(&self) -> Table {
        let mut table = Table::new(["member"].into_iter().chain(KEYS));
        let members = self.spread.iter().flat_map(|spread| &spread.members).map(Result::as_ref);
        for (member, fit) in [Ok(&self.best)].into_iter().chain(members).enumerate() {
            let mut cells = fit.map_or([const { Cell::Missing }; KEYS.len()], |fit| self.cells(fit));
            if let (Err(error), [.., status]) = (fit, &mut cells) {
                *status = format!("failed: {error}").into();
            }
            table.push([member.into()].into_iter().chain(cells));
        }
        table
    }

    pub(super) fn warnings(&self) -> Vec<String> {
        self.best.warnings().into_iter().chain(self.spread.iter().flat_map(Spread::warnings)).collect()
    }
}

pub(super) fn pulls(groups: &[Comparison]) -> Table {
    let mut table = Table::new(["data_set"].into_iter().chain(BIN_KEYS));
    for bin in groups.iter().flat_map(|group| &group.bins) {
        table.push([bin.data_set.as_str().into()].into_iter().chain(bin_cells(bin)));
    }
    table
}
