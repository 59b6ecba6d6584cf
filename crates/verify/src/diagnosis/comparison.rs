//! Each number of a sheet, with the set-up that gives ours and the difference that is allowed.

use std::collections::HashMap;

use analysis::data::WrittenNumber;
use anyhow::{Context, Result, anyhow, ensure};
use numerics::Exact;
use reports::options::{Group, ValueType, named};
use reports::{Definition, Options, Value};

use super::columns::{self, Column};
use super::quantity::{Place, Quantity};
use super::setup::{Setup, SetupOptions};
use super::sheet::Sheet;

reports::options! {
    struct Precision {
        /// The relative error of the numbers
        tolerance: Option<Exact> = named("X").otherwise("half a unit of the last digit");
    }
}

/// The options that hold for a whole sheet. Each may be a column instead.
pub fn definitions() -> Vec<Definition> {
    [Precision::definitions(), Place::definitions(), SetupOptions::definitions()].concat()
}

/// The keys of a row, for a sheet that is given as an option.
pub fn row_definitions() -> Vec<Definition> {
    let mut all = definitions();
    for name in Quantity::all().map(Quantity::name).chain(["name", "error", "comment"]) {
        if all.iter().all(|option| option.name != name) {
            all.push(named("X").of_field(name, &[], None));
        }
    }
    all
}

/// The options that are no part of a set-up.
const OF_ONE_NUMBER: [&str; 4] = ["tau", "low", "high", "tolerance"];

const MOST_NUMBERS: usize = 10_000;

/// The `f64` path is checked to ten digits. A value that cancels to zero keeps the rounding of its terms.
const OUR_RELATIVE_ERROR: f64 = 1e-10;
const OUR_ABSOLUTE_ERROR: f64 = 1e-12;

/// An error column holds standard deviations, and a number may be off by this many.
const STANDARD_DEVIATIONS: f64 = 4.0;

/// One number of the other code.
#[derive(Clone, Debug)]
pub(super) struct Number {
    /// Its row in the sheet.
    pub(super) row: usize,
    /// Its place among the [`Comparison::setups`].
    pub(super) setup: usize,
    pub(super) quantity: Quantity,
    pub(super) place: Place,
    pub(super) theirs: f64,
    /// The largest difference from ours that is still agreement.
    pub(super) allowed: f64,
    /// Whether that comes from a standard deviation, and not from a bound.
    is_statistical: bool,
}

impl Number {
    /// The difference from `ours`, in units of what is allowed.
    pub(super) fn pull(&self, ours: f64) -> f64 {
        (ours - self.theirs) / self.allowed
    }

    /// The significant digits that it shares with `ours`.
    pub(super) fn digits(&self, ours: f64) -> f64 {
        let difference = (ours - self.theirs).abs();
        let scale = if ours.abs() > OUR_ABSOLUTE_ERROR { ours.abs() } else { 1.0 };
        (-(difference / scale).log10()).clamp(0.0, f64::DIGITS.into())
    }
}

/// Whether every number is within what is allowed, and those with errors have a likely χ² together.
pub(super) fn agree<'a>(pulls: impl IntoIterator<Item = (&'a Number, f64)>) -> bool {
    let (mut count, mut chi2) = (0.0, 0.0);
    for (number, pull) in pulls {
        if pull.is_nan() || pull.abs() > 1.0 {
            return false;
        } else if number.is_statistical {
            (count, chi2) = (count + 1.0, chi2 + (STANDARD_DEVIATIONS * pull).powi(2));
        }
    }
    // Wilson and Hilferty: the cube root of χ²/n is normal, with variance 2/9n.
    let variance = 2.0 / (9.0 * f64::max(count, 1.0));
    chi2 <= count * (1.0 - variance + STANDARD_DEVIATIONS * variance.sqrt()).powi(3)
}

/// A sheet, read and checked.
pub(super) struct Comparison {
    pub(super) numbers: Vec<Number>,
    /// One for each different choice of options.
    pub(super) setups: Vec<Setup>,
    /// The options that the sheet has a column for.
    pub(super) option_columns: Vec<&'static str>,
    pub(super) notes: Vec<String>,
}

/// The cells of one row, by what they are.
#[derive(Default)]
struct Row<'a> {
    options: Options,
    numbers: Vec<(Quantity, &'a str)>,
    errors: Vec<(Option<Quantity>, &'a str)>,
}

impl Comparison {
    pub(super) fn new(sheet: &Sheet, options: &Options) -> Result<Self> {
        let definitions = definitions();
        let (columns, note) = columns::read(&sheet.columns, &definitions)?;
        let mut options = options.clone();
        options.remove("rows");
        let option_columns = columns.iter().filter_map(|column| match column {
            Column::Option(definition) => Some(definition.name),
            _ => None,
        });
        let mut comparison = Self {
            numbers: Vec::new(),
            setups: Vec::new(),
            option_columns: option_columns.collect(),
            notes: Vec::from_iter(note),
        };
        let mut known = HashMap::new();
        for (index, (label, cells)) in sheet.rows.iter().enumerate() {
            let mut add = || {
                let mut row = Row::read(&columns, cells)?;
                row.options = row.options.or(&options, &definitions);
                row.options.check(&definitions)?;
                comparison.note_empty_cells(label, &row)?;
                comparison.add(index, &row, &mut known)
            };
            add().context(label.clone())?;
            ensure!(
                comparison.numbers.len() <= MOST_NUMBERS,
                "there are more than {MOST_NUMBERS} numbers to compare"
            );
        }
        ensure!(
            !comparison.numbers.is_empty(),
            "there is no number to compare: need a column such as cumulant, with its cells filled in"
        );
        if !options.has("a") && !comparison.option_columns.contains(&"a") {
            comparison
                .notes
                .push("there is no column or option `a`, so these numbers are taken for thrust".into());
        }
        comparison.note_unused(&options);
        Ok(comparison)
    }

    /// An empty cell may have been meant as "the same as above", so its default is not taken in silence.
    fn note_empty_cells(&mut self, label: &str, row: &Row) -> Result<()> {
        let is_empty = |name: &&&str| !OF_ONE_NUMBER.contains(name) && row.options.get(name).is_none();
        for name in self.option_columns.iter().filter(is_empty).filter(|_| !row.numbers.is_empty()) {
            ensure!(*name != "a", "the cell of `a` is empty: need its value in every row");
            let note = format!("an empty cell of `{name}` stands for its default");
            if self.notes.iter().all(|known| !known.starts_with(&note)) {
                self.notes.push(format!("{note}, first in {label}"));
            }
        }
        Ok(())
    }

    /// Notes each of the `options` that has no effect in any set-up.
    fn note_unused(&mut self, options: &Options) {
        let unused =
            Vec::from_iter(self.setups.iter().map(|setup| setup.prediction.settings().without_effect()));
        for one in unused.iter().take(1).flatten().filter(|one| options.has(one.name)) {
            if unused.iter().all(|others| others.iter().any(|other| other.name == one.name)) {
                self.notes.push(format!("{} has no effect {}", options.spell(one.name), one.reason));
            }
        }
    }

    fn add(&mut self, index: usize, row: &Row, known: &mut HashMap<String, usize>) -> Result<()> {
        let (place, Precision { tolerance }) = (Place::read(&row.options)?, Precision::read(&row.options)?);
        let tolerance = tolerance.map(|tolerance| tolerance.to_f64());
        if let Some(tolerance) = tolerance {
            ensure!(
                0.0 < tolerance && tolerance < 1.0,
                "tolerance = {tolerance} is out of range: need 0 < tolerance < 1"
            );
        }
        let mut options = row.options.clone();
        for name in OF_ONE_NUMBER {
            options.remove(name);
        }
        for &(quantity, text) in &row.numbers {
            let key = format!("{} {:?}", quantity.is_coefficient(), Vec::from_iter(options.iter()));
            let setup = match known.get(&key) {
                Some(&setup) => setup,
                None => {
                    self.setups.push(Setup::new(&options, quantity, &self.setups)?);
                    *known.entry(key).or_insert(self.setups.len() - 1)
                }
            };
            let theirs = number(quantity.name(), text)?;
            let error = row.error_of(quantity)?.or(theirs.error).filter(|&error| error > 0.0);
            let allowed = match (error, tolerance) {
                (Some(error), _) => STANDARD_DEVIATIONS * error,
                (None, Some(tolerance)) => tolerance * theirs.value.abs(),
                (None, None) => theirs.last_digit / 2.0,
            };
            self.numbers.push(Number {
                row: index,
                setup,
                quantity,
                place: place.clone(),
                theirs: theirs.value,
                allowed: allowed + OUR_RELATIVE_ERROR * theirs.value.abs() + OUR_ABSOLUTE_ERROR,
                is_statistical: error.is_some(),
            });
        }
        Ok(())
    }
}

impl<'a> Row<'a> {
    fn read(columns: &[Column], cells: &'a [String]) -> Result<Self> {
        ensure!(cells.len() == columns.len(), "it has {} cells for {} columns", cells.len(), columns.len());
        let (mut row, mut name, mut value) = (Self::default(), None, None);
        let is_filled = |(_, cell): &(_, &str)| !["", "-", "null", "None"].contains(cell);
        for (column, cell) in columns.iter().zip(cells.iter().map(|cell| cell.trim())).filter(is_filled) {
            match *column {
                Column::Option(definition) => {
                    row.options.set(definition.name, option_value(definition, cell))
                }
                Column::Quantity(quantity) => row.numbers.push((quantity, cell)),
                Column::Error(quantity) => row.errors.push((quantity, cell)),
                Column::Name => name = Some(cell),
                Column::Value => value = Some(cell),
                Column::PassedOver => {}
            }
        }
        if let Some(value) = value {
            let name = name.unwrap_or_default();
            let quantity = Quantity::named(&columns::plain(name)).with_context(|| {
                format!("the name {name:?} is not known: need one that `coefficients` or `explain` prints")
            })?;
            row.numbers.push((quantity, value));
        }
        Ok(row)
    }

    fn error_of(&self, quantity: Quantity) -> Result<Option<f64>> {
        let given = |owner| self.errors.iter().find(|(of, _)| *of == owner);
        let Some((_, text)) = given(Some(quantity)).or(given(None)) else { return Ok(None) };
        let error = number("error", text)?.value;
        ensure!(error >= 0.0, "error = {text} is out of range: need error ≥ 0");
        Ok(Some(error))
    }
}

fn number(name: &str, text: &str) -> Result<WrittenNumber> {
    WrittenNumber::parse(text).ok_or_else(|| {
        let shown = String::from_iter(text.chars().take(60));
        anyhow!("{name} = {shown:?} is not a finite number")
    })
}

/// A cell as one would type it after the flag.
fn option_value(definition: &Definition, cell: &str) -> Value {
    match (definition.value_type, cell.to_lowercase().as_str()) {
        (ValueType::Switch, "true" | "yes" | "1") => true.into(),
        (ValueType::Switch, "false" | "no" | "0") => false.into(),
        (ValueType::Path, _) => cell.into(),
        // In a list, a comma parts the entries.
        (ValueType::Numbers, _) if definition.name != "a" => cell.into(),
        _ => WrittenNumber::parse(cell).map_or(cell.into(), |number| number.text.into()),
    }
}
