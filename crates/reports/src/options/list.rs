//! A LIST: `-1,-0.5,0.25` or `FROM:TO:STEP`, read exactly.

use anyhow::{Context, Result, bail, ensure};
use numerics::Exact;
use physics::Angularity;

use super::definition::ValueType;
use super::given::Value;
use super::parse::FromValue;

/// Numbers and ranges, joined by commas: `0:0.1:0.01,0.2,0.3`.
#[derive(Clone, Debug, PartialEq)]
pub struct List(pub Vec<Exact>);

/// The edges of bins. A range may start at the edge before it, which then counts once.
#[derive(Clone, Debug, PartialEq)]
pub struct Edges(pub Vec<Exact>);

/// Values of a.
#[derive(Clone, Debug, PartialEq)]
pub struct Angularities(pub Vec<Angularity>);

const LONGEST: usize = 100_000;

/// FROM, FROM + STEP, … up to and including TO.
fn range(text: &str, [from, to, step]: [Exact; 3]) -> Result<Vec<Exact>> {
    let steps = (&to - &from)
        .checked_div(&step)
        .with_context(|| format!("the step of {text} is 0"))?
        .floor()
        .to_f64();
    ensure!(steps >= 0.0, "the step of {text} leads away from its end");
    ensure!(steps < LONGEST as f64, "{text} is too long: a list has at most {LONGEST} entries");
    Ok(std::iter::successors(Some(from), |x| Some(x + &step)).take(steps as usize + 1).collect())
}

fn numbers(value: &Value, joins_ranges: bool) -> Result<Vec<Exact>> {
    let too_long = || format!("a list has at most {LONGEST} entries");
    ensure!(value.items().len() <= LONGEST, too_long());
    let text = value.text()?;
    let (mut entries, mut follows_range) = (Vec::new(), false);
    for item in text.trim_end().strip_suffix(',').unwrap_or(&text).split(',') {
        let (new, is_range) = match item.split(':').collect::<Vec<_>>()[..] {
            [number] => (vec![number.parse()?], false),
            [from, to, step] => (range(item, [from.parse()?, to.parse()?, step.parse()?])?, true),
            _ => bail!("{item:?} is neither a number nor FROM:TO:STEP"),
        };
        let is_joint = joins_ranges && (is_range || follows_range) && entries.last() == new.first();
        entries.extend(new.into_iter().skip(is_joint.into()));
        ensure!(entries.len() <= LONGEST, too_long());
        follows_range = is_range;
    }
    Ok(entries)
}

impl FromValue for List {
    const TYPE: ValueType = ValueType::Numbers;

    fn from_value(value: &Value) -> Result<Self> {
        numbers(value, false).map(Self)
    }
}

impl FromValue for Edges {
    const TYPE: ValueType = ValueType::Numbers;

    fn from_value(value: &Value) -> Result<Self> {
        numbers(value, true).map(Self)
    }
}

impl Angularities {
    /// The paper's seven values, as the default of an option.
    pub const PAPER: &str = "-1:0.5:0.25";
    const MOST: usize = 1000;
}

impl FromValue for Angularities {
    const TYPE: ValueType = ValueType::Numbers;

    fn from_value(value: &Value) -> Result<Self> {
        let values = numbers(value, false)?;
        ensure!(
            values.len() <= Self::MOST,
            "it has {} values: at most {} are allowed",
            values.len(),
            Self::MOST
        );
        Ok(Self(values.into_iter().map(Angularity::try_from).collect::<Result<_, _>>()?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str, joins_ranges: bool) -> Result<Vec<String>> {
        Ok(numbers(&text.into(), joins_ranges)?.iter().map(Exact::to_string).collect())
    }

    #[test]
    fn a_range_is_exact_and_includes_its_end() {
        assert_eq!(read("0.1:0.3:0.1,1/3,", false).unwrap(), ["0.1", "0.2", "0.3", "1/3"]);
        assert_eq!(read("0:-1:-0.4", false).unwrap(), ["0", "-0.4", "-0.8"]);
        assert_eq!(Angularities::from_value(&Angularities::PAPER.into()).unwrap().0, Angularity::paper());
    }

    #[test]
    fn ranges_of_edges_share_their_joint() {
        let text = "0:0.1:0.05,0.1:0.3:0.1";
        assert_eq!(read(text, true).unwrap(), ["0", "0.05", "0.1", "0.2", "0.3"]);
        assert_eq!(read(text, false).unwrap().len(), 6);
        assert_eq!(read("0.1,0.1", true).unwrap().len(), 2);
    }

    #[test]
    fn a_malformed_or_endless_list_is_refused() {
        for text in ["", ",", "1,,2", "0:1", "0:1:0", "1:0:0.1", "0:1:1e-300", "nan"] {
            assert!(read(text, false).is_err(), "{text}");
        }
    }
}
