//! HEPData's YAML: a data file, a record's index, or a whole record as one file of several documents.

use std::collections::BTreeSet;

use serde::Deserialize;
use serde_saphyr::Spanned;

use super::axes::{self, Axis};
use super::points::{self, X, Y};
use crate::data::syntax::yaml;
use crate::data::table::{Content, Table};
use crate::error::{ReadError, excerpt};

#[derive(Deserialize)]
struct Document {
    name: Option<String>,
    data_file: Option<String>,
    #[serde(default)]
    independent_variables: Vec<Variable<X>>,
    #[serde(default)]
    dependent_variables: Vec<Variable<Y>>,
}

#[derive(Deserialize)]
struct Variable<T> {
    #[serde(default)]
    header: Quantity,
    qualifiers: Option<Vec<Quantity>>,
    values: Vec<Spanned<T>>,
}

#[derive(Default, Deserialize)]
struct Quantity {
    name: Option<String>,
    value: Option<String>,
    units: Option<String>,
}

/// What `submission.yaml` says of one table.
#[derive(Deserialize)]
pub(in crate::data::formats) struct IndexEntry {
    #[serde(default)]
    pub(in crate::data::formats) name: String,
    #[serde(default)]
    pub(in crate::data::formats) description: String,
    #[serde(default)]
    pub(in crate::data::formats) data_file: String,
}

pub(in crate::data::formats) fn recognises(text: &str) -> bool {
    let has_key = |line: &str| line.contains("dependent_variables") || line.starts_with("data_file:");
    text.lines().any(|line| !line.trim_start().trim_start_matches('"').starts_with('#') && has_key(line))
}

pub(in crate::data::formats) fn index(text: &str) -> Result<Vec<IndexEntry>, ReadError> {
    let mut entries: Vec<IndexEntry> = yaml::documents(text, yaml::MAX_NODES)?;
    // Each file once, so that an index cannot multiply the work.
    let mut seen = BTreeSet::new();
    entries.retain(|entry| !entry.data_file.is_empty() && seen.insert(entry.data_file.clone()));
    Ok(entries)
}

pub(in crate::data::formats) fn tables(text: &str) -> Result<Vec<Table>, ReadError> {
    let documents: Vec<Document> = yaml::documents(text, yaml::MAX_NODES)?;
    let mut tables = Vec::new();
    for document in &documents {
        let axis = |variable: &Variable<X>| Axis {
            name: variable.header.name.clone().unwrap_or_else(|| "x".into()),
            places: variable.values.iter().map(points::place).collect(),
        };
        let axes: Vec<_> = document.independent_variables.iter().map(axis).collect();
        let prefix = document.name.as_deref().filter(|_| documents.len() > 1).map(excerpt);
        for variable in &document.dependent_variables {
            let heading = variable.header.name.as_deref().unwrap_or("value");
            let name = prefix.as_ref().map_or(heading.to_owned(), |prefix| format!("{prefix}/{heading}"));
            let description = describe(variable.qualifiers.as_deref().unwrap_or_default());
            let content = variable.values.iter().map(points::row).collect::<Result<_, _>>().map(Content::of);
            tables.extend(axes::arrange(Table::new(&name, &description, content), &axes));
        }
    }
    if tables.is_empty() && documents.iter().any(|document| document.data_file.is_some()) {
        return Err(ReadError::new(
            "this is the index of a HEPData record; give one of the data files that it names, or the whole archive",
        ));
    }
    Ok(tables)
}

fn describe(qualifiers: &[Quantity]) -> String {
    let entry = |qualifier: &Quantity| {
        let units = qualifier.units.as_ref().map_or(String::new(), |units| format!(" {units}"));
        Some(format!("{} = {}{units}", qualifier.name.as_ref()?, qualifier.value.as_ref()?))
    };
    qualifiers.iter().filter_map(entry).collect::<Vec<_>>().join("; ")
}
