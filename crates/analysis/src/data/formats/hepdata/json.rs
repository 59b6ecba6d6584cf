//! The JSON that hepdata.net gives for one table: row by row, with headings that may span columns.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_saphyr::Spanned;

use super::axes::{self, Axis};
use super::points::{self, X, Y};
use crate::ReadError;
use crate::data::syntax::yaml;
use crate::data::table::{Content, Table};

#[derive(Deserialize)]
struct Download {
    headers: Vec<Heading>,
    #[serde(default)]
    qualifiers: BTreeMap<String, Vec<Heading>>,
    values: Vec<Spanned<Values>>,
}

#[derive(Deserialize)]
struct Heading {
    #[serde(alias = "value")]
    name: Option<String>,
    colspan: Option<usize>,
}

#[derive(Deserialize)]
struct Values {
    x: Vec<Spanned<X>>,
    y: Vec<Spanned<Y>>,
}

/// JSON has none, but people add them, and fence what they paste.
fn is_comment(line: &str) -> bool {
    ["//", "#", "```"].iter().any(|mark| line.trim_start().starts_with(mark))
}

fn has_keys(text: &str, keys: &[&str]) -> bool {
    let first = text.lines().find(|line| !line.trim().is_empty() && !is_comment(line));
    first.is_some_and(|line| line.trim_start().starts_with('{'))
        && keys.iter().all(|key| text.contains(&format!("\"{key}\"")))
}

pub(in crate::data::formats) fn recognises(text: &str) -> bool {
    has_keys(text, &["headers", "values"]) || has_keys(text, &["data_tables"])
}

pub(in crate::data::formats) fn tables(text: &str) -> Result<Vec<Table>, ReadError> {
    if !has_keys(text, &["headers", "values"]) {
        return Err(ReadError::new(
            "this JSON only describes a HEPData record; download one of its tables, or the whole record as YAML",
        ));
    }
    let lines: Vec<_> = text.lines().map(|line| if is_comment(line) { "" } else { line }).collect();
    let Some(download) = yaml::documents::<Download>(&lines.join("\n"), 0)?.pop() else { return Ok(vec![]) };
    let Some(first) = download.values.first() else { return Ok(vec![]) };
    let shape = |row: &Spanned<Values>| (row.value.x.len(), row.value.y.len());
    let (x_count, y_count) = shape(first);
    let is_in_order = |row: &Spanned<Values>| {
        (0..).zip(&row.value.y).all(|(n, y)| y.value.group.is_none_or(|group| group == n))
    };
    if let Some(odd) = download.values.iter().find(|row| shape(row) != shape(first) || !is_in_order(row)) {
        return Err(ReadError::at(
            points::line(odd),
            format!("need {x_count} x and {y_count} y in every row, in the order of their groups"),
        ));
    }
    let axis = |column: usize| Axis {
        name: above(&download.headers, column).unwrap_or("x").to_owned(),
        places: download.values.iter().map(|row| points::place(&row.value.x[column])).collect(),
    };
    let axes: Vec<_> = (0..x_count).map(axis).collect();
    let table = |column: usize| {
        let qualifier =
            |(name, values): (&String, &Vec<Heading>)| Some(format!("{name} = {}", above(values, column)?));
        let description = download.qualifiers.iter().filter_map(qualifier).collect::<Vec<_>>().join("; ");
        let rows =
            download.values.iter().map(|row| points::row(&row.value.y[column])).collect::<Result<_, _>>();
        Table::new(
            above(&download.headers, x_count + column).unwrap_or("value"),
            &description,
            rows.map(Content::of),
        )
    };
    Ok((0..y_count).flat_map(|column| axes::arrange(table(column), &axes)).collect())
}

/// The heading that spans this column.
fn above(headings: &[Heading], column: usize) -> Option<&str> {
    let mut end = 0_usize;
    let spans = |heading: &&Heading| {
        end = end.saturating_add(heading.colspan.unwrap_or(1));
        column < end
    };
    headings.iter().find(spans)?.name.as_deref()
}
