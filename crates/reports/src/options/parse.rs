//! From what a user gave to the type that a command needs.

use std::fmt::Display;
use std::path::PathBuf;

use analysis::data::Variable;
use analysis::fit::{Systematics, Window};
use anyhow::{Result, anyhow, bail, ensure};
use numerics::digits::Digits;
use numerics::{Error, Exact};
use physics::{Angularity, Order};

use super::definition::{Choice, ValueType};
use super::given::{Options, Value};

/// A type that an option can have.
pub trait FromValue: Sized {
    /// What kind of value it takes.
    const TYPE: ValueType = ValueType::Text;
    /// Whether the option may be repeated.
    const IS_REPEATED: bool = false;

    /// Reads and checks the value.
    fn from_value(value: &Value) -> Result<Self>;

    /// What stands for an option that was left out, if anything can.
    fn absent() -> Option<Self> {
        None
    }

    /// Its values, if they are few.
    fn choices() -> Vec<Choice> {
        Vec::new()
    }
}

/// The choice that `value` names, in any case, and with `-` or `_` between its words.
pub fn choose<T>(value: &Value, choices: impl IntoIterator<Item = (&'static str, T)>) -> Result<T> {
    let text = value.text()?;
    let plain = |name: &str| name.trim().to_lowercase().replace(['_', '–', '−', ' '], "-");
    let (wanted, mut names) = (plain(&text), Vec::new());
    for (name, choice) in choices {
        if plain(name) == wanted {
            return Ok(choice);
        }
        names.push(name);
    }
    bail!("{text:?} is not known: need one of {}", names.join(", "))
}

impl<T: FromValue> FromValue for Option<T> {
    const TYPE: ValueType = T::TYPE;
    const IS_REPEATED: bool = T::IS_REPEATED;

    fn from_value(value: &Value) -> Result<Self> {
        T::from_value(value).map(Some)
    }

    fn absent() -> Option<Self> {
        Some(None)
    }

    fn choices() -> Vec<Choice> {
        T::choices()
    }
}

/// Commas part the entries too, but not in a path.
impl<T: FromValue> FromValue for Vec<T> {
    const TYPE: ValueType = T::TYPE;
    const IS_REPEATED: bool = true;

    fn from_value(value: &Value) -> Result<Self> {
        let mut entries = Vec::new();
        for item in value.items() {
            match item {
                Value::Text(text) if T::TYPE != ValueType::Path => {
                    for part in text.strip_suffix(',').unwrap_or(text).split(',') {
                        entries.push(T::from_value(&part.into())?);
                    }
                }
                _ => entries.push(T::from_value(item)?),
            }
        }
        Ok(entries)
    }

    fn absent() -> Option<Self> {
        Some(Vec::new())
    }

    fn choices() -> Vec<Choice> {
        T::choices()
    }
}

impl FromValue for bool {
    const TYPE: ValueType = ValueType::Switch;

    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Switch(is_on) => Ok(*is_on),
            _ => bail!("it must be true or false"),
        }
    }

    fn absent() -> Option<Self> {
        Some(false)
    }
}

impl FromValue for PathBuf {
    const TYPE: ValueType = ValueType::Path;

    fn from_value(value: &Value) -> Result<Self> {
        let path = match value {
            Value::Path(path) => path.clone(),
            other => other.text()?.as_ref().into(),
        };
        ensure!(!path.as_os_str().is_empty(), "need a path, and this one is empty");
        Ok(path)
    }
}

impl FromValue for Options {
    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Table(options) => Ok(options.clone()),
            _ => bail!("need a table of options"),
        }
    }
}

macro_rules! from_text {
    ($($type:ty: $kind:ident),*) => {$(
        impl FromValue for $type {
            const TYPE: ValueType = ValueType::$kind;

            fn from_value(value: &Value) -> Result<Self> {
                Ok(value.text()?.parse()?)
            }
        }
    )*};
}
from_text!(
    String: Text, Exact: Number, Angularity: Number, Order: Text, Variable: Text, Systematics: Text, Window: Numbers
);

/// A whole number, however it is written: `1000`, `1e3` or `10^3`.
fn whole<T: TryFrom<u64>>(value: &Value, most: impl Display) -> Result<T> {
    let text = value.text()?;
    let exact = || {
        let number = text.parse::<Exact>().ok().filter(Exact::is_integer)?.to_f64();
        (0.0..2f64.powi(f64::MANTISSA_DIGITS as i32)).contains(&number).then_some(number as u64)
    };
    (text.trim().parse().ok().or_else(exact))
        .and_then(|number| number.try_into().ok())
        .ok_or_else(|| anyhow!("{text:?} is out of range: need a whole number from 0 to {most}"))
}

macro_rules! whole_numbers {
    ($($type:ty),*) => {$(
        impl FromValue for $type {
            const TYPE: ValueType = ValueType::Integer;

            fn from_value(value: &Value) -> Result<Self> {
                whole(value, Self::MAX)
            }
        }
    )*};
}
whole_numbers!(u32, u64, usize);

impl FromValue for Digits {
    const TYPE: ValueType = ValueType::Integer;

    fn from_value(value: &Value) -> Result<Self> {
        let (text, valid) = (value.text()?, format!("a whole number with 1 ≤ digits ≤ {}", Self::MAX));
        Ok(Self::new(u32::from_value(value).map_err(|_| Error::out_of_range("digits", text, valid))?)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_whole_number_may_be_written_in_any_way() {
        for value in [Value::from("1000"), "1e3".into(), 1000.0.into(), " 1000 ".into()] {
            assert_eq!(usize::from_value(&value).unwrap(), 1000, "{value:?}");
        }
        assert_eq!(u64::from_value(&u64::MAX.into()).unwrap(), u64::MAX);
        for value in [Value::from("-1"), 2.5.into(), f64::NAN.into(), "1e30".into(), true.into()] {
            assert!(u64::from_value(&value).is_err(), "{value:?}");
        }
    }

    #[test]
    fn a_choice_is_known_in_any_case_and_a_refusal_lists_them_all() {
        let choices = [("log-fit", 1), ("f", 2)];
        assert_eq!(choose(&"Log_Fit".into(), choices).unwrap(), 1);
        let refusal = choose(&"g".into(), choices).unwrap_err();
        assert_eq!(refusal.to_string(), r#""g" is not known: need one of log-fit, f"#);
    }

    #[test]
    fn commas_part_words_and_not_paths() {
        let value = Value::from(["a,b,", "c"]);
        assert_eq!(Vec::<String>::from_value(&value).unwrap(), ["a", "b", "c"]);
        assert_eq!(Vec::<PathBuf>::from_value(&value).unwrap().len(), 2);
    }
}
