//! Rules files: TOML with a `version`, and a table `[order.NAME]` for each scheme.

use std::fmt::{Display, Write};
use std::ops::Range;

use physics::{Order, Rule};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::Scheme;
use super::verdict::ingredient;

const VERSION: usize = 1;

/// Why a text is not a rules file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{message}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
pub struct RulesFileError {
    line: Option<usize>,
    message: String,
}

type Result<T> = std::result::Result<T, RulesFileError>;

/// The text of a rules file that holds these schemes.
pub fn write_rules(schemes: &[Scheme]) -> String {
    let mut text = String::from(
        "# Truncation rules for `angularity audit --rules FILE`. Each table is a scheme, named after the\n\
         # accuracy that it claims. Each number is the highest power of αs kept in:\n",
    );
    // Writing to a string cannot fail.
    for &rule in Rule::ALL {
        let (low, high) = rule.loop_range().into_inner();
        let _ = writeln!(text, "#   {:<12} {} ({low} to {high})", rule.key(), ingredient(rule));
    }
    let _ = writeln!(text, "version = {VERSION}");
    for Scheme { claim, rules, .. } in schemes {
        let _ = writeln!(text, "\n[order.\"{claim}\"]");
        for &rule in Rule::ALL {
            let _ = writeln!(text, "{} = {}", rule.key(), rules.loops(rule));
        }
    }
    text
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
        let version = file.get("version").ok_or_else(|| lacks("`version = 1` above the first table"))?;
        self.number("version", version, VERSION, VERSION)?;
        self.refuse_other_keys(file, &["version", "order"])?;

        let mut schemes = Vec::<Scheme>::new();
        let orders = file.get("order").map(|orders| self.table(orders)).transpose()?;
        for (name, rules) in orders.into_iter().flatten() {
            let claim = name.get_ref().parse().map_err(|error| self.error(name.span(), error))?;
            if schemes.iter().any(|scheme| scheme.claim == claim) {
                return Err(self.error(name.span(), format!("{claim} is given twice")));
            }
            schemes.push(self.scheme(claim, rules)?);
        }
        schemes.sort_by_key(|scheme| scheme.claim);
        if schemes.is_empty() { Err(lacks("table such as [order.NNLL]")) } else { Ok(schemes) }
    }

    fn scheme(&self, claim: Order, value: &Spanned<DeValue>) -> Result<Scheme> {
        let table = self.table(value)?;
        self.refuse_other_keys(table, &Vec::from_iter(Rule::ALL.iter().map(|rule| rule.key())))?;
        let rules = Rule::ALL.iter().try_fold(claim.rules(), |rules, &rule| {
            let (key, (low, high)) = (rule.key(), rule.loop_range().into_inner());
            let missing =
                || self.error(value.span(), format!("{claim} has no {key}: need {low} ≤ {key} ≤ {high}"));
            let loops = table.get(key).ok_or_else(missing)?;
            rules
                .with(rule, self.number(key, loops, low, high)?)
                .map_err(|error| self.error(loops.span(), error))
        })?;
        Ok(Scheme::new(claim, rules))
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
