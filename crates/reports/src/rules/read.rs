//! Reads a rules file: TOML with a `version`, and a table `[order.NAME]` for each scheme.

use std::fmt::Display;
use std::ops::Range;
use std::path::Path;

use anyhow::Context;
use physics::{Derivative, Form, Order, Product, Rule};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::scheme::Scheme;
use crate::options::choose;

/// Version 2 adds the keys of [`Rule::FACTORS`] and the [`CHOICES`].
pub(super) const VERSION: usize = 2;
const CHOICES: [&str; 4] = ["product", "form", "gap", "distribution"];

/// The rules that a scheme without a gap leaves out.
pub(super) const OF_THE_GAP: [Rule; 3] = [Rule::Subtraction, Rule::GapMu, Rule::GapR];

/// The template takes under 2 kB.
const LARGEST_FILE: u64 = 100_000;

/// Why a text is not a rules file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{message}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
pub struct RulesFileError {
    line: Option<usize>,
    message: String,
}

type Result<T> = std::result::Result<T, RulesFileError>;

/// The schemes of the rules file at `path`.
///
/// # Errors
/// If the file cannot be read or is past 100 kB, and those of [`read_rules`].
pub fn open_rules(path: &Path) -> crate::Result<Vec<Scheme>> {
    read_rules(&analysis::read_text(path, LARGEST_FILE)?).with_context(|| path.display().to_string())
}

/// The scheme for this `order` in the rules file at `path`. With no order it is the only one, or else the default's.
pub(crate) fn open_scheme(path: &Path, order: Option<Order>) -> crate::Result<Scheme> {
    let schemes = open_rules(path)?;
    let order = order.unwrap_or(if let [only] = schemes[..] { only.claim } else { Order::default() });
    schemes.iter().copied().find(|scheme| scheme.claim == order).with_context(|| {
        let claims = Vec::from_iter(schemes.iter().map(|scheme| scheme.claim.to_string())).join(", ");
        format!("{} has no scheme for {order}: need an order among {claims}", path.display())
    })
}

/// The schemes of a rules file, from the lowest claim.
///
/// # Errors
/// For another version, an unknown or missing key, a number out of range, or no scheme at all.
pub fn read_rules(text: &str) -> Result<Vec<Scheme>> {
    // Text pasted from a web page has no-break spaces, which no message could show.
    let text = &text.replace('\u{a0}', " ");
    let source = Source(text);
    let file = DeTable::parse(text).map_err(|error| {
        let span = error.span().unwrap_or_default();
        source.error(span, format!("this is not TOML: {}", error.message()))
    })?;
    source.schemes(file.get_ref())
}

/// The text, for errors that name a line and quote a value.
struct Source<'a>(&'a str);

impl Source<'_> {
    fn schemes(&self, file: &DeTable) -> Result<Vec<Scheme>> {
        let lacks = |what: &str| RulesFileError {
            line: None,
            message: format!("there is no {what}; `angularity audit --print-rules` prints a template"),
        };
        // First, because another version may have other keys.
        let version = file
            .get("version")
            .ok_or_else(|| lacks("`version = 1` or `version = 2` above the first table"))?;
        let version = self.number("version", version, 1, VERSION)?;
        self.refuse_other_keys(file, &["version", "order"])?;

        let mut schemes = Vec::<Scheme>::new();
        let orders = file.get("order").map(|orders| self.table(orders)).transpose()?;
        for (name, rules) in orders.into_iter().flatten() {
            let claim: Order = name.get_ref().parse().map_err(|error| self.error(name.span(), error))?;
            if claim.is_fixed_order() {
                return Err(
                    self.error(name.span(), format!("{claim} is no logarithmic accuracy, such as NNLL"))
                );
            }
            if schemes.iter().any(|scheme| scheme.claim == claim) {
                return Err(self.error(name.span(), format!("{claim} is given twice")));
            }
            schemes.push(self.scheme(claim, rules, version)?);
        }
        schemes.sort_by_key(|scheme| scheme.claim);
        if schemes.is_empty() { Err(lacks("table such as [order.NNLL]")) } else { Ok(schemes) }
    }

    fn scheme(&self, claim: Order, value: &Spanned<DeValue>, version: usize) -> Result<Scheme> {
        let table = self.table(value)?;
        let newer = Vec::from_iter(Rule::FACTORS.iter().map(|rule| rule.key()).chain(CHOICES));
        if let Some(key) = table.keys().find(|key| version == 1 && newer.contains(&key.get_ref().as_ref())) {
            return Err(self.error(key.span(), format!("the key {} needs `version = 2`", key.get_ref())));
        }
        let known = Rule::ALL.iter().map(|rule| rule.key()).chain(newer.into_iter().filter(|_| version > 1));
        self.refuse_other_keys(table, &Vec::from_iter(known))?;

        let has_gap = self.choice(table, "gap", [("true", true), ("false", false)])?;
        let mut rules = claim.rules();
        for &rule in Rule::ALL.iter().chain(Rule::FACTORS) {
            let (key, (low, mut high)) = (rule.key(), rule.loop_range().into_inner());
            let is_dropped = !has_gap && OF_THE_GAP.contains(&rule);
            if is_dropped {
                high = 0;
            }
            match table.get(key) {
                Some(loops) => {
                    let number = self.number(key, loops, low, high)?;
                    rules = rules.with(rule, number).map_err(|error| self.error(loops.span(), error))?;
                }
                None if is_dropped || Rule::FACTORS.contains(&rule) => {}
                None => {
                    return Err(self
                        .error(value.span(), format!("{claim} has no {key}: need {low} ≤ {key} ≤ {high}")));
                }
            }
        }
        let rules = (if has_gap { rules } else { rules.without_gap() })
            .with_product(self.choice(
                table,
                "product",
                [("expanded", Product::Expanded), ("full", Product::Full)],
            )?)
            .with_form(self.choice(
                table,
                "form",
                [("invariant", Form::Invariant), ("standard", Form::Standard)],
            )?);
        let derivatives = [("derivative", Derivative::Full), ("fixed-scales", Derivative::Naive)];
        Ok(Scheme::new(claim, rules).with_derivative(self.choice(table, "distribution", derivatives)?))
    }

    /// The choice that a key names, or the first if the key is left out.
    fn choice<T: Copy>(&self, table: &DeTable, key: &str, choices: [(&'static str, T); 2]) -> Result<T> {
        let Some(value) = table.get(key) else { return Ok(choices[0].1) };
        let written = value.get_ref().as_str().or(self.0.get(value.span())).unwrap_or_default();
        choose(&written.into(), choices).map_err(|error| self.error(value.span(), format!("{key}: {error}")))
    }

    fn table<'v, 't>(&self, value: &'v Spanned<DeValue<'t>>) -> Result<&'v DeTable<'t>> {
        let advice = "each scheme must be a table of its own, such as [order.NNLL]";
        value.get_ref().as_table().ok_or_else(|| self.error(value.span(), advice))
    }

    fn number(&self, key: &str, value: &Spanned<DeValue>, low: usize, high: usize) -> Result<usize> {
        let integer = value.get_ref().as_integer();
        let number =
            integer.and_then(|integer| usize::from_str_radix(integer.as_str(), integer.radix()).ok());
        number.filter(|number| (low..=high).contains(number)).ok_or_else(|| {
            let valid = if low == high {
                format!("{key} = {low}")
            } else {
                format!("a whole number with {low} ≤ {key} ≤ {high}")
            };
            let given = self.0.get(value.span()).unwrap_or_default();
            self.error(value.span(), numerics::Error::out_of_range(key, given, valid))
        })
    }

    fn refuse_other_keys(&self, table: &DeTable, known: &[&str]) -> Result<()> {
        let Some(key) = table.keys().find(|key| !known.contains(&key.get_ref().as_ref())) else {
            return Ok(());
        };
        let valid = format!("one of {}", known.join(", "));
        Err(self
            .error(key.span(), numerics::Error::out_of_range("key", format!("{:?}", key.get_ref()), valid)))
    }

    fn error(&self, span: Range<usize>, message: impl Display) -> RulesFileError {
        let line = self.0.bytes().take(span.start).filter(|&byte| byte == b'\n').count() + 1;
        RulesFileError { line: Some(line), message: message.to_string() }
    }
}
