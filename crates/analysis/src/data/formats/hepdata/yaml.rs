//! HEPData's YAML: a data file, or a whole record as one file of several documents.

use serde::Deserialize;
use serde_saphyr::Spanned;

use crate::data::measurement::ErrorSource;
use crate::data::syntax::{number, yaml};
use crate::data::table::{Content, Position, Row, Table};
use crate::error::{ReadError, excerpt};

// Numbers are taken as text, since they can be `3%`, `-` or `''`. Inside a bin no unknown key is
// allowed: a misspelt `errors` must not give a bin without errors.

#[derive(Deserialize)]
struct Document {
    name: Option<String>,
    data_file: Option<String>,
    #[serde(default)]
    independent_variables: Vec<Variable<Place>>,
    #[serde(default)]
    dependent_variables: Vec<Variable<Point>>,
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

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Place {
    value: Option<String>,
    low: Option<String>,
    high: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Point {
    value: Option<String>,
    errors: Option<Vec<Spanned<Uncertainty>>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Uncertainty {
    label: Option<String>,
    symerror: Option<String>,
    asymerror: Option<Shifts>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Shifts {
    plus: Option<String>,
    minus: Option<String>,
}

pub(in crate::data) fn recognises(text: &str) -> bool {
    let has_key = |line: &str| line.contains("dependent_variables") || line.starts_with("data_file:");
    text.lines().any(|line| !line.trim_start().trim_start_matches('"').starts_with('#') && has_key(line))
}

pub(in crate::data) fn tables(text: &str) -> Result<Vec<Table>, ReadError> {
    let documents: Vec<Document> = yaml::documents(text, yaml::MAX_NODES)?;
    let mut tables = Vec::new();
    for document in &documents {
        let prefix = document.name.as_deref().filter(|_| documents.len() > 1).map(excerpt);
        for variable in &document.dependent_variables {
            let heading = variable.header.name.as_deref().unwrap_or("value");
            let name = prefix.as_ref().map_or(heading.to_owned(), |prefix| format!("{prefix}/{heading}"));
            let description = describe(variable.qualifiers.as_deref().unwrap_or_default());
            tables.push(Table::new(&name, &description, content(&document.independent_variables, variable)));
        }
    }
    if tables.is_empty() && documents.iter().any(|document| document.data_file.is_some()) {
        return Err(ReadError::new(
            "this is the index of a HEPData record; give one of the data files that it names",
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

fn line<T>(item: &Spanned<T>) -> usize {
    item.referenced.line() as usize
}

fn content(axes: &[Variable<Place>], variable: &Variable<Point>) -> Result<Content, ReadError> {
    let [axis] = axes else {
        let count = axes.len();
        return Err(ReadError::new(format!(
            "the table has {count} independent variables; need a distribution in one"
        )));
    };
    let (bins, values) = (axis.values.len(), variable.values.len());
    if bins != values {
        let problem = ReadError::new(format!("the table has {bins} bins, but {values} values"));
        return Err(variable.values.last().map_or(problem.clone(), |last| problem.on_line(line(last))));
    }
    let row = |(place, point): (&Spanned<Place>, &Spanned<Point>)| {
        let x = position(&place.value).map_err(|error| error.on_line(line(place)))?;
        let text = point.value.value.as_deref().unwrap_or_default();
        let value = number::optional(text).map_err(|error| error.on_line(line(point)))?;
        let read = |error: &Spanned<Uncertainty>| {
            source(&error.value, value.unwrap_or(0.0)).map_err(|problem| problem.on_line(line(error)))
        };
        let sources = point.value.errors.iter().flatten().map(read).collect::<Result<_, _>>()?;
        Ok(Row { line: line(place), x, value, sources })
    };
    Ok(Content {
        rows: axis.values.iter().zip(&variable.values).map(row).collect::<Result<_, ReadError>>()?,
        notes: vec![],
    })
}

fn position(place: &Place) -> Result<Position, ReadError> {
    match (&place.low, &place.high, &place.value) {
        (Some(low), Some(high), _) => Ok(Position::between(number::edge(low)?, number::edge(high)?)),
        (None, None, Some(value)) => Position::parse(value),
        _ => Err(ReadError::new("a bin needs both `low` and `high`, or else a `value`")),
    }
}

fn source(error: &Uncertainty, value: f64) -> Result<ErrorSource, ReadError> {
    // An empty side makes the error one-sided.
    let shift =
        |text: &Option<String>| Ok(number::shift(text.as_deref().unwrap_or_default(), value)?.unwrap_or(0.0));
    let (plus, minus) = match (&error.symerror, &error.asymerror) {
        (Some(_), None) => shift(&error.symerror).map(|size: f64| (size, -size))?,
        (None, Some(shifts)) => (shift(&shifts.plus)?, shift(&shifts.minus)?),
        _ => return Err(ReadError::new("an error needs either `symerror` or `asymerror`")),
    };
    Ok(ErrorSource::new(error.label.as_deref().unwrap_or_default(), plus, minus))
}
