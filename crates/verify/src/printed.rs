//! The paper's printed numbers, as exact decimals.

use numerics::{Error, Result};
use rug::Float;
use rust_decimal::Decimal;

use crate::Kind::Independent;
use crate::agreement::Comparable;
use crate::{Finding, Status};

/// An entry of one of the paper's tables, next to our value.
pub(crate) struct Entry {
    name: String,
    printed: Decimal,
    rounded: Decimal,
    ours: Float,
}

impl Entry {
    /// `printed` keeps its trailing zeros: they say how many places the paper gives.
    pub(crate) fn new(name: impl Into<String>, printed: &str, ours: &impl Comparable) -> Result<Self> {
        let unreadable =
            |text: &str| Error::Unavailable(format!("{text} does not fit a decimal of 28 digits"));
        let printed = Decimal::from_str_exact(printed).map_err(|_| unreadable(printed))?;
        let ours = ours.float();
        let scaled = Float::with_val(ours.prec() + 100, &ours * 10_i128.pow(printed.scale()));
        let rounded = (scaled.to_integer().and_then(|units| units.to_i128()))
            .and_then(|units| Decimal::try_from_i128_with_scale(units, printed.scale()).ok())
            .ok_or_else(|| unreadable(&ours.to_string()))?;
        Ok(Self { name: name.into(), printed, rounded, ours })
    }

    /// Whether our value, rounded to the printed places, is the printed one.
    pub(crate) fn agrees(&self) -> bool {
        self.rounded == self.printed
    }

    fn significant_digits(&self) -> f64 {
        self.printed.mantissa().unsigned_abs().to_string().len() as f64
    }

    fn describe(&self) -> String {
        let places = self.printed.scale() as usize + 3;
        format!("{}: printed {}, ours {:.places$}", self.name, self.printed, self.ours.to_f64())
    }

    /// An erratum only if our value rounds to `corrected` and not to the printed one; else a failure.
    pub(crate) fn misprint(&self, check: impl Into<String>, corrected: &str) -> Finding {
        let as_documented = !self.agrees() && Decimal::from_str_exact(corrected) == Ok(self.rounded);
        Finding::new(
            Independent,
            check,
            if as_documented { Status::Erratum } else { Status::Fail },
            self.describe(),
        )
        .with_digits(self.significant_digits() - 1.0)
    }
}

/// Passes if every entry agrees to all of its printed digits.
pub(crate) fn all_agree(check: impl Into<String>, entries: &[Entry]) -> Finding {
    let wrong: Vec<String> = entries.iter().filter(|entry| !entry.agrees()).map(Entry::describe).collect();
    match entries.iter().map(Entry::significant_digits).reduce(f64::min) {
        Some(digits) if wrong.is_empty() => Finding::new(
            Independent,
            check,
            Status::Pass,
            format!("every printed digit of {} entries", entries.len()),
        )
        .with_digits(digits),
        _ => Finding::new(Independent, check, Status::Fail, wrong.join("; ")).with_digits(0.0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trailing_zeros_count_as_printed_digits() {
        assert!(Entry::new("", "13.19", &13.1907).unwrap().agrees());
        assert!(!Entry::new("", "13.190", &13.1907).unwrap().agrees());
    }

    #[test]
    fn an_erratum_holds_only_for_the_documented_correction() {
        let status = |ours: f64| Entry::new("", "-36.398", &ours).unwrap().misprint("", "-36.397").status;
        assert_eq!([-36.3973, -36.398, -36.39].map(status), [Status::Erratum, Status::Fail, Status::Fail]);
    }
}
