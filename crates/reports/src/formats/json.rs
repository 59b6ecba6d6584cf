//! JSON: an `f64` is a number, and a result with `--digits` is a string.

use serde_json::Value;

use crate::table::Cell;

pub(super) fn object(columns: &[String], row: &[Cell]) -> String {
    let member = |(key, cell): (&String, &Cell)| format!("{}: {}", Value::from(key.as_str()), value(cell));
    format!("{{{}}}", Vec::from_iter(columns.iter().zip(row).map(member)).join(", "))
}

fn value(cell: &Cell) -> Value {
    match cell {
        Cell::Integer(count) => (*count).into(),
        Cell::Input(input) => input.to_f64().into(),
        Cell::Number(number) => (*number).into(),
        Cell::Missing => Value::Null,
        text => text.to_string().into(),
    }
}
