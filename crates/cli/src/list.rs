//! A LIST on the command line: `-1,-0.5,0.25` or `FROM:TO:STEP`, read exactly.

use std::str::FromStr;

use anyhow::{Context, Result, bail, ensure};
use numerics::Exact;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct List(pub(crate) Vec<Exact>);

impl List {
    const LONGEST: usize = 100_000;
}

/// FROM, FROM + STEP, … up to and including TO.
fn range(text: &str, [from, to, step]: [Exact; 3]) -> Result<Vec<Exact>> {
    let steps = (&to - &from)
        .checked_div(&step)
        .with_context(|| format!("the step of {text} is 0"))?
        .floor()
        .to_f64();
    ensure!(steps >= 0.0, "the step of {text} leads away from its end");
    ensure!(steps < List::LONGEST as f64, "{text} is too long: a list has at most {} entries", List::LONGEST);
    Ok(std::iter::successors(Some(from), |x| Some(x + &step)).take(steps as usize + 1).collect())
}

/// Commas may also join ranges: `0:0.1:0.01,0.2,0.3`.
impl FromStr for List {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut entries = Vec::new();
        for item in text.split(',') {
            match item.split(':').collect::<Vec<_>>()[..] {
                [number] => entries.push(number.parse()?),
                [from, to, step] => entries.extend(range(item, [from.parse()?, to.parse()?, step.parse()?])?),
                _ => bail!("{item:?} is neither a number nor FROM:TO:STEP"),
            }
            ensure!(entries.len() <= Self::LONGEST, "a list has at most {} entries", Self::LONGEST);
        }
        Ok(Self(entries))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Vec<String>> {
        Ok(text.parse::<List>()?.0.iter().map(Exact::to_string).collect())
    }

    #[test]
    fn a_range_is_exact_and_includes_its_end() {
        assert_eq!(read("0.1:0.3:0.1,1/3").unwrap(), ["0.1", "0.2", "0.3", "1/3"]);
        assert_eq!(read("0:-1:-0.4").unwrap(), ["0", "-0.4", "-0.8"]);
    }

    #[test]
    fn a_malformed_or_endless_list_is_refused() {
        for text in ["", "1,,2", "0:1", "0:1:0", "1:0:0.1", "0:1:1e-300", "nan"] {
            assert!(read(text).is_err(), "{text}");
        }
    }
}
