//! `coefficients`.

mod evaluation;

use anyhow::Result;
use physics::exact_forms::{self, Entry, ExactForm, Structure};
use physics::{Angularity, Coefficient, ExpansionCoefficient, Settings};
use rayon::prelude::*;

use crate::command::Command;
use crate::job::Job;
use crate::options::{
    AngularityOption, Choice, DigitsOption, FromValue, Value, choose, group, named, switch,
};
use crate::table::{Cell, Table};
use evaluation::Evaluator;

/// C_F², C_F C_A and C_F T_F n_f.
const TWO_LOOP: [Structure; 3] = [Structure([2, 0, 0]), Structure([1, 1, 0]), Structure([1, 0, 1])];

/// `coefficients`: every perturbative coefficient, by name.
pub fn command() -> Command {
    Command::new("coefficients", Arguments::run).explained(
        "Print the anomalous dimensions, the constants and the coefficients of the logarithms",
        "angularity coefficients --a 0\n\
         angularity coefficients --a -1/2 --nf 4 --name gamma_s1,c_s2,g21 --by-colour --digits 30",
    )
}

crate::options! {
    struct Arguments {
        angularities: AngularityOption = group();
        /// The number of massless flavours, from 3 to 6
        nf: usize = named("N").default("5");
        /// Only these coefficients
        name: Option<Vec<Name>> = named("NAMES").otherwise("all");
        /// One row for each colour structure of each coefficient
        by_colour: bool = switch().alias("by_color");
        precision: DigitsOption = group();
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Name(&'static str);

fn names() -> impl Iterator<Item = &'static str> {
    Coefficient::all()
        .map(Coefficient::name)
        .chain(ExpansionCoefficient::all().map(ExpansionCoefficient::name))
}

impl FromValue for Name {
    fn from_value(value: &Value) -> Result<Self> {
        choose(value, names().map(|name| (name, Self(name))))
    }

    fn choices() -> Vec<Choice> {
        names().map(|name| Choice::new(name, "")).collect()
    }
}

/// The rows for one a, and the names that it lacks.
struct Rows {
    rows: Vec<Vec<Cell>>,
    unknown: Vec<&'static str>,
    has_errors: bool,
}

impl Arguments {
    fn run(self, job: &Job) -> Result<Table> {
        Settings::new().flavours(self.nf)?;
        let angularities = &self.angularities.a.0;
        let step = job.steps("values of a", angularities.len());
        let rows = |a| job.go_on().and_then(|()| self.rows(a)).inspect(|_| step());
        // Collected in order first, so that the error reported does not depend on the threads.
        let all =
            angularities.par_iter().map(rows).collect::<Vec<_>>().into_iter().collect::<Result<Vec<_>>>()?;

        let colours = if self.by_colour {
            &["colour", "value", "error"][..]
        } else {
            &["value", "error", "cf", "ca", "nf"]
        };
        let mut table = Table::new(["a", "name"].iter().chain(colours).chain(&["source", "exact"]).copied());
        let unknown =
            Vec::from_iter(names().filter(|name| all.iter().any(|rows| rows.unknown.contains(name))));
        if !unknown.is_empty() {
            table.note(format!(
                "left out where unknown: {}. Three-loop γ_S is known for a = 0 alone, and c_J² within the range of `table cj2`",
                unknown.join(", ")
            ));
        }
        if all.iter().any(|rows| rows.has_errors) {
            table.note("for a ≠ 0, c_J² is a numerical integral: a value that holds it has only the digits that its error leaves");
        }
        all.into_iter().flat_map(|rows| rows.rows).for_each(|row| table.push(row));
        Ok(table)
    }

    fn rows(&self, a: &Angularity) -> Result<Rows> {
        let mut evaluator = Evaluator::new(a, self.precision.digits);
        let entries = exact_forms::entries(a)?;
        let mut found = Rows { rows: vec![], unknown: vec![], has_errors: false };
        for name in
            names().filter(|&name| self.name.as_ref().is_none_or(|wanted| wanted.contains(&Name(name))))
        {
            let entry = entries.iter().find(|entry| entry.name == name);
            let Some((entry, total)) = entry
                .map(|entry| (entry, entry.form.total(self.nf)))
                .filter(|(_, total)| evaluator.knows(total))
            else {
                found.unknown.push(name);
                continue;
            };
            found.has_errors |= evaluator.has_error(&total);
            let row = |middle: Vec<Cell>, form: &ExactForm| {
                let exact =
                    form.constants().all(|constant| !constant.is_numerical()).then(|| form.to_string());
                [vec![a.into(), name.into()], middle, vec![entry.source.into(), exact.into()]].concat()
            };
            if self.by_colour {
                for (structure, piece) in nonempty_pieces(entry) {
                    let [value, error] = evaluator.cells(&piece)?;
                    found.rows.push(row(vec![structure.to_string().into(), value, error], &piece));
                }
            } else {
                let middle =
                    [&evaluator.cells(&total)?[..], &two_loop_pieces(entry, &mut evaluator)?].concat();
                found.rows.push(row(middle, &total));
            }
        }
        Ok(found)
    }
}

/// A coefficient that vanishes still gets its row.
fn nonempty_pieces(entry: &Entry) -> Vec<(Structure, ExactForm)> {
    let pieces = entry.form.pieces();
    if pieces.is_empty() { vec![(Structure([0; 3]), ExactForm::default())] } else { pieces }
}

/// What multiplies each of [`TWO_LOOP`], if the coefficient is made of these alone.
fn two_loop_pieces(entry: &Entry, evaluator: &mut Evaluator) -> Result<Vec<Cell>> {
    let pieces = entry.form.pieces();
    if pieces.is_empty() || pieces.iter().any(|(structure, _)| !TWO_LOOP.contains(structure)) {
        return Ok(vec![Cell::Missing; TWO_LOOP.len()]);
    }
    let cell = |structure: &Structure| {
        let piece = pieces.iter().find(|piece| piece.0 == *structure).map(|piece| piece.1.clone());
        evaluator.cells(&piece.unwrap_or_default()).map(|[value, _]| value)
    };
    Ok(TWO_LOOP.iter().map(cell).collect::<Result<_, _>>()?)
}
