//! What a user can say about a file that the file does not say itself.

use std::str::FromStr;

use crate::error::{ReadError, excerpt};

/// How to read a data file. The default suits a file that holds one table and explains itself.
///
/// The fields are named like the command line's flags.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The table: its name, its number from 1, or words that only its name or description has.
    pub table: Option<String>,
    /// What x is. By default it is T if the distribution rises between 0.5 and 1, and otherwise τ.
    pub x: Option<Variable>,
    /// The meaning of each column: `low`, `high`, `centre`, `value`, `stat`, `syst`, `error` or
    /// `skip`. An error can end in `+` or `-` for one side, and in `%`.
    pub columns: Option<Vec<String>>,
    /// Rising bin edges, in the file's own x, for a file that gives only centres.
    pub edges: Option<Vec<f64>>,
    /// Labels of errors that count as statistical, whatever they say. Case does not matter, a `*` at the end
    /// stands for any rest, and `unlabelled` for the empty label.
    pub stat: Vec<String>,
    /// Labels of errors that count as systematic.
    pub syst: Vec<String>,
}

/// The variable in which a file is binned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Variable {
    /// An angularity, such as 1 − T. Written `tau` or `1-T`.
    Tau,
    /// Thrust, which is converted to τ = 1 − T. Written `T` or `thrust`.
    Thrust,
    /// −ln τ, which is converted to τ. Written `minus-log` or `-ln(tau)`.
    MinusLog,
    /// ln τ, which is converted to τ. Written `log` or `ln(tau)`.
    Log,
}

impl FromStr for Variable {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        let plain = text.to_lowercase().replace(['−', '–'], "-").replace([' ', '(', ')'], "");
        match plain.replace('τ', "tau").replace("1-t", "tau").replace("log", "ln").as_str() {
            "tau" => Ok(Self::Tau),
            "t" | "thrust" => Ok(Self::Thrust),
            "minus-ln" | "-ln" | "-lntau" | "ln1/tau" => Ok(Self::MinusLog),
            "ln" | "lntau" => Ok(Self::Log),
            _ => Err(ReadError::new(format!(
                "x = `{}` is not known: need tau, 1-T, T, minus-log or log",
                excerpt(text)
            ))),
        }
    }
}
