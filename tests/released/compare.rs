//! Decides whether today's output holds all that the release printed.

use serde_json::{Map, Value};

use crate::sample::{Action, Step};

type Row = Map<String, Value>;

/// Findings whose names have been corrected since the release.
const RENAMED: &str = include_str!("../samples/released-renamed.txt");

/// An f64 that is the difference of larger terms is good to this absolute error at best.
const ROUNDING: f64 = 1e-14;

/// A table for reading shows ten digits.
const SHOWN: f64 = 2e-9;

pub(crate) fn holds(step: &Step, today: &str) -> Result<(), String> {
    if step.output.is_empty() {
        return Ok(());
    }
    let arguments = match step.action {
        Action::Run(arguments) => arguments,
        Action::Read(_) => "--format csv",
    };
    let is_exact = arguments.contains("--digits");
    let same_text = |then: &str, now: &str, tolerance: f64| {
        let numbers = then.parse::<f64>().ok().zip(now.parse::<f64>().ok()).filter(|_| !is_exact);
        then == now
            || numbers.is_some_and(|(then, now)| is_close(then, now, tolerance))
            || is_renamed(then, now)
    };
    let same = |then: &Value, now: &Value| match (then, now) {
        (Value::String(then), Value::String(now)) => same_text(then, now, step.tolerance),
        _ => {
            then == now
                || then.as_f64().zip(now.as_f64()).is_some_and(|(x, y)| is_close(x, y, step.tolerance))
        }
    };
    let same_word = |then: &str, now: &str| same_text(then, now, step.tolerance.max(SHOWN));
    match arguments.split_once("--format ").and_then(|(_, rest)| rest.split(' ').next()) {
        Some("json") => rows(&json(&step.output)?, &json(today)?, step.is_open, same),
        Some("csv") => rows(&csv(&step.output)?, &csv(today)?, step.is_open, same),
        Some("latex") => in_order(decimals(&step.output), decimals(today), same_word),
        _ => in_order(step.output.split_whitespace(), today.split_whitespace(), same_word),
    }
}

fn is_close(then: f64, now: f64, tolerance: f64) -> bool {
    (then - now).abs() <= tolerance * then.abs() + ROUNDING
}

fn is_renamed(then: &str, now: &str) -> bool {
    RENAMED.lines().any(|line| line.split_once(" => ") == Some((then, now)))
}

fn json(text: &str) -> Result<Vec<Row>, String> {
    serde_json::from_str(text).map_err(|error| format!("{error} in {text}"))
}

fn csv(text: &str) -> Result<Vec<Row>, String> {
    let records = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes()).into_records();
    let records = records.collect::<Result<Vec<_>, _>>().map_err(|error| error.to_string())?;
    let (keys, records) = records.split_first().ok_or("nothing was printed")?;
    let row = |record: &csv::StringRecord| {
        keys.iter().map(String::from).zip(record.iter().map(Value::from)).collect()
    };
    Ok(records.iter().map(row).collect())
}

fn rows(
    then: &[Row],
    now: &[Row],
    is_open: bool,
    same: impl Fn(&Value, &Value) -> bool,
) -> Result<(), String> {
    if !is_open && then.len() != now.len() {
        return Err(format!("{} rows, where the release gave {}", now.len(), then.len()));
    }
    let differs =
        |row: &Row, (key, value): (&String, &Value)| row.get(key).is_none_or(|now| !same(value, now));
    let fault = |(place, released): (usize, &Row)| {
        if is_open {
            let is_kept = now.iter().any(|row| !released.iter().any(|cell| differs(row, cell)));
            return (!is_kept).then(|| format!("this row is gone: {}", Value::from(released.clone())));
        }
        let (key, value) = released.iter().find(|&cell| differs(&now[place], cell))?;
        let today = now[place].get(key).map_or("missing".into(), Value::to_string);
        Some(format!("row {}: {key} is {today}, where the release gave {value}", place + 1))
    };
    let faults: Vec<String> = then.iter().enumerate().filter_map(fault).collect();
    if faults.is_empty() { Ok(()) } else { Err(faults.join("\n    ")) }
}

/// The numbers of a LaTeX table, whose headings and spacing are free to change.
fn decimals(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|letter: char| !letter.is_ascii_digit() && !"-.".contains(letter));
    words.filter(|word| word.contains('.') && word.parse::<f64>().is_ok())
}

/// Every released word is still there, in the same order.
fn in_order<'a>(
    mut then: impl Iterator<Item = &'a str>,
    mut now: impl Iterator<Item = &'a str>,
    same: impl Fn(&str, &str) -> bool,
) -> Result<(), String> {
    let lost = then.find(|released| !now.any(|word| same(released, word)));
    lost.map_or(Ok(()), |word| Err(format!("{word} is gone")))
}
