//! A bin and an error, as HEPData's YAML and JSON both write them.

// Numbers are taken as text, since they can be `3%`, `-` or `''`. No unknown key is allowed: a misspelt
// `errors` must not give a bin without errors.

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_saphyr::Spanned;

use super::axes::Place;
use crate::ReadError;
use crate::data::measurement::ErrorSource;
use crate::data::syntax::number;
use crate::data::table::{Position, Row};

/// An entry of an independent variable.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct X {
    value: Option<String>,
    low: Option<String>,
    high: Option<String>,
}

/// An entry of a dependent variable.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Y {
    value: Option<String>,
    errors: Option<Vec<Spanned<Uncertainty>>>,
    /// In JSON, the number of the dependent variable.
    pub(super) group: Option<usize>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Uncertainty {
    label: Option<String>,
    symerror: Option<String>,
    asymerror: Option<Shifts>,
    #[serde(rename = "hide")]
    _hide: Option<IgnoredAny>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Shifts {
    plus: Option<String>,
    minus: Option<String>,
}

pub(super) fn line<T>(item: &Spanned<T>) -> usize {
    item.referenced.line() as usize
}

pub(super) fn place(x: &Spanned<X>) -> Place {
    match (&x.value.low, &x.value.high, &x.value.value) {
        (Some(low), Some(high), _) => Place::between(line(x), low, high),
        (None, None, Some(value)) => Place::at(line(x), value),
        _ => Place {
            line: line(x),
            label: String::new(),
            position: Err(ReadError::at(line(x), "a bin needs both `low` and `high`, or else a `value`")),
        },
    }
}

/// A row that has yet to be given its position.
pub(super) fn row(y: &Spanned<Y>) -> Result<Row, ReadError> {
    let text = y.value.value.as_deref().unwrap_or_default();
    let value = number::content(text).map_err(|error| error.on_line(line(y)))?;
    let read = |error: &Spanned<Uncertainty>| {
        source(&error.value, value.unwrap_or(0.0)).map_err(|problem| problem.on_line(line(error)))
    };
    let sources = y.value.errors.iter().flatten().map(read).collect::<Result<_, _>>()?;
    Ok(Row { line: line(y), x: Position::UNKNOWN, value, sources })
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
