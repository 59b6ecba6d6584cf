//! What the independent variables of a table make of it: a distribution, several, or a matrix.

use std::collections::{BTreeMap, BTreeSet};

use crate::data::note::{Note, Topic};
use crate::data::syntax::{number, words};
use crate::data::table::{Content, Entries, Entry, Position, Row, Table};
use crate::error::{ReadError, excerpt};

/// One independent variable, row by row.
pub(super) struct Axis {
    pub(super) name: String,
    pub(super) places: Vec<Place>,
}

pub(super) struct Place {
    pub(super) line: usize,
    /// The same for two rows in the same place.
    pub(super) label: String,
    /// An error if the place is a text, such as a reaction.
    pub(super) position: Result<Position, ReadError>,
}

impl Place {
    pub(super) fn at(line: usize, text: &str) -> Self {
        Self::new(line, text, Position::parse(text))
    }

    pub(super) fn between(line: usize, low: &str, high: &str) -> Self {
        Self::new(
            line,
            low,
            number::edge(low).and_then(|low| Ok(Position::between(low, number::edge(high)?))),
        )
    }

    fn new(line: usize, text: &str, position: Result<Position, ReadError>) -> Self {
        let label = match position {
            Ok(Position::Edges(low, high)) => format!("{low} to {high}"),
            Ok(Position::Centre(x)) => x.to_string(),
            Err(_) => excerpt(text),
        };
        Self { line, label, position: position.map_err(|error| error.on_line(line)) }
    }
}

impl Axis {
    pub(super) fn labels(&self) -> BTreeSet<&str> {
        self.places.iter().map(|place| place.label.as_str()).collect()
    }

    fn has_edges(&self) -> bool {
        self.places.iter().any(|place| matches!(place.position, Ok(Position::Edges(..))))
    }
}

/// Gives the rows of one dependent variable their positions.
pub(super) fn arrange(table: Table, axes: &[Axis]) -> Vec<Table> {
    let arranged = table.content.clone().and_then(|content| {
        check_lengths(&content, axes)?;
        match axes {
            [first, second] if is_matrix(&table.name, first, second) => {
                Ok(vec![matrix(&table, &content, first, second)])
            }
            _ => slices(&table, content, axes, binned_axis(axes)?),
        }
    });
    arranged.unwrap_or_else(|error| vec![Table::new(&table.name, &table.description, Err(error))])
}

fn check_lengths(content: &Content, axes: &[Axis]) -> Result<(), ReadError> {
    let (values, count) = (content.rows.len(), axes.len());
    let Some(bins) = axes.iter().map(|axis| axis.places.len()).find(|&bins| bins != values) else {
        return Ok(());
    };
    if count > 1 {
        return Err(ReadError::new(format!(
            "the table has {values} values, but one of its {count} independent variables has {bins}"
        )));
    }
    let problem = ReadError::new(format!("the table has {bins} bins, but {values} values"));
    Err(content.rows.last().map_or(problem.clone(), |last| problem.on_line(last.line)))
}

/// The only variable; or the only one that varies; or the only one of those that has bins.
fn binned_axis(axes: &[Axis]) -> Result<usize, ReadError> {
    let varies = |axis: &Axis| axis.labels().len() > 1;
    let tests: [&dyn Fn(&Axis) -> bool; 4] =
        [&|_| true, &varies, &|axis| varies(axis) && axis.has_edges(), &Axis::has_edges];
    let only = |test: &&dyn Fn(&Axis) -> bool| match (0..axes.len())
        .filter(|&index| test(&axes[index]))
        .collect::<Vec<_>>()[..]
    {
        [index] => Some(index),
        _ => None,
    };
    tests.iter().find_map(only).ok_or_else(|| {
        ReadError::new(format!(
            "the table has {} independent variables; need a distribution in one",
            axes.len()
        ))
    })
}

/// One distribution for each place in the other variables.
fn slices(table: &Table, content: Content, axes: &[Axis], binned: usize) -> Result<Vec<Table>, ReadError> {
    let Content { rows, mut notes } = content;
    let mut others: Vec<_> =
        (axes.iter().enumerate()).filter(|&(index, _)| index != binned).map(|(_, axis)| axis).collect();
    // A variable that changes with each bin, such as the bin's mean, does not cut the table.
    let is_one_to_one = |axis: &Axis| rows.len() > 1 && axis.labels().len() == rows.len();
    if is_one_to_one(&axes[binned]) {
        for axis in others.extract_if(.., |axis| is_one_to_one(axis)) {
            notes.push(Note::new(
                Topic::Layout,
                format!("the independent variable `{}` is not used", excerpt(&axis.name)),
            ));
        }
    }
    let (mut slices, mut index_of) = (Vec::<(String, Content)>::new(), BTreeMap::new());
    for (index, mut row) in rows.into_iter().enumerate() {
        let place = &axes[binned].places[index];
        (row.line, row.x) = (place.line, place.position.clone()?);
        let qualifiers = others.iter().map(|axis| format!("{} = {}", axis.name, axis.places[index].label));
        let parts: Vec<_> =
            qualifiers.chain([table.description.clone()]).filter(|part| !part.is_empty()).collect();
        let slice = *index_of.entry(parts.join("; ")).or_insert_with_key(|description| {
            slices.push((description.clone(), Content { rows: vec![], notes: notes.clone() }));
            slices.len() - 1
        });
        slices[slice].1.rows.push(row);
    }
    if slices.is_empty() {
        return Ok(vec![table.clone()]);
    }
    Ok(slices
        .into_iter()
        .map(|(description, content)| Table::new(&table.name, &description, Ok(content)))
        .collect())
}

fn says(name: &str, short: &str, start: &str) -> bool {
    words::of(name).iter().any(|word| word == short || word.starts_with(start))
}

fn is_matrix(name: &str, first: &Axis, second: &Axis) -> bool {
    let (first, second) = (first.labels(), second.labels());
    let is_named = says(name, "cov", "covarian") || says(name, "corr", "correlation");
    (first == second && first.len() > 1) || (is_named && !first.is_disjoint(&second))
}

fn matrix(table: &Table, content: &Content, first: &Axis, second: &Axis) -> Table {
    let (mut positions, mut index_of) = (Vec::new(), BTreeMap::new());
    let mut index = |place: &Place| {
        *index_of.entry(place.label.clone()).or_insert_with(|| {
            positions.push(place.position.clone().ok());
            positions.len() - 1
        })
    };
    let places = first.places.iter().zip(&second.places);
    let entry = |(row, (i, j)): (&Row, _)| {
        let (row_index, column) = (index(i), index(j));
        row.value.map(|value| Entry { line: row.line, row: row_index, column, value })
    };
    let entries = content.rows.iter().zip(places).filter_map(entry).collect();
    let is_correlation = says(&table.name, "corr", "correlation") && !says(&table.name, "cov", "covarian");
    Table::matrix(&table.name, &table.description, Entries { positions, entries, is_correlation })
}

/// Whether two rows are in the same place in all these variables.
pub(super) fn repeat(axes: &[Axis]) -> bool {
    let (rows, mut seen) = (axes.first().map_or(0, |axis| axis.places.len()), BTreeSet::new());
    !(0..rows).all(|row| seen.insert(axes.iter().map(|axis| &axis.places[row].label).collect::<Vec<_>>()))
}
