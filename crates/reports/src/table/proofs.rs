//! What a table says about its digits: the intervals that are proven, or the estimates that they rest on.

use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};

use super::{Cell, Table};

/// The refusal of `--enclose` for a result that rests on an estimate of `what`.
pub(crate) fn no_enclosure(what: &str) -> String {
    format!("no interval is proven to hold this result, which rests on an estimate of {what}")
}

impl Table {
    /// Names each estimate that some digits rest on.
    pub(crate) fn note_estimates(&mut self) {
        let mut counts = BTreeMap::new();
        self.estimates().for_each(|what| *counts.entry(what.to_owned()).or_insert(0) += 1);
        let all = self.rows.iter().flatten().filter(|cell| matches!(cell, Cell::Digits(_))).count();
        for (what, count) in counts {
            let which = if count == all {
                "these results".to_owned()
            } else {
                format!("{count} of the {all} results")
            };
            self.note(format!("the digits of {which} are not proven: they rest on an estimate of {what}"));
        }
    }

    fn estimates(&self) -> impl Iterator<Item = &str> {
        self.rows.iter().flatten().filter_map(|cell| match cell {
            Cell::Digits(digits) => digits.enclosure().err(),
            _ => None,
        })
    }

    /// The same table, with `KEY_lower` and `KEY_upper` after each column of digits.
    pub(crate) fn enclosed(self) -> Result<Self> {
        if let Some(what) = self.estimates().next() {
            bail!(no_enclosure(what));
        }
        let has_digits = |column: usize| self.rows.iter().any(|row| matches!(row[column], Cell::Digits(_)));
        let has_digits = Vec::from_iter((0..self.columns.len()).map(has_digits));
        let mut columns = Vec::new();
        for (name, &has_digits) in self.columns.iter().zip(&has_digits) {
            columns.push(name.clone());
            for end in ["lower", "upper"].iter().filter(|_| has_digits).map(|end| format!("{name}_{end}")) {
                ensure!(!self.columns.contains(&end), "an enclosure needs the key {end}, which is taken");
                columns.push(end);
            }
        }
        let with_ends = |(cell, &has_digits): (&Cell, &bool)| {
            let ends = match cell {
                Cell::Digits(digits) => digits.enclosure().ok().map(|ends| ends.clone().map(Cell::from)),
                _ => None,
            };
            let ends = ends.unwrap_or([Cell::Missing, Cell::Missing]).into_iter().filter(move |_| has_digits);
            std::iter::once(cell.clone()).chain(ends)
        };
        let rows = self.rows.iter().map(|row| row.iter().zip(&has_digits).flat_map(with_ends).collect());
        Ok(Self { columns, rows: rows.collect(), ..self })
    }
}
