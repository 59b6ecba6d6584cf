//! A coefficient as a polynomial in the colour factors and some irrational numbers.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;
use std::ops::{Add, Mul};

use numerics::Exact;
use numerics::symbolic::{Monomial, Polynomial};

use super::constant::Constant;

/// The symbols of C_F, C_A and T_F n_f.
pub(super) const COLOUR_SYMBOLS: [&str; 3] = ["CF", "CA", "(TF*nf)"];

/// A colour structure: the powers of C_F, C_A and T_F n_f.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Structure(pub [i32; 3]);

/// A sum of fractions times powers of colour factors and of [`Constant`]s.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ExactForm(pub(super) Polynomial);

impl ExactForm {
    /// The form for SU(3) with `n_f` flavours.
    pub fn total(&self, n_f: usize) -> Self {
        let factors = [fraction(4, 3), 3.into(), fraction(n_f as i32, 2)];
        let substituted = |(monomial, coefficient): (&Monomial, &Exact)| {
            let (Structure(powers), rest) = split(monomial);
            let repeated =
                factors.iter().zip(powers).flat_map(|(factor, power)| (0..power).map(move |_| factor));
            (rest, repeated.fold(coefficient.clone(), |product, factor| &product * factor))
        };
        Self(self.0.terms().map(substituted).collect())
    }

    /// What multiplies each colour structure, from the highest power of C_F down.
    pub fn pieces(&self) -> Vec<(Structure, Self)> {
        let mut pieces = BTreeMap::<Structure, Vec<_>>::new();
        for (monomial, coefficient) in self.0.terms() {
            let (structure, rest) = split(monomial);
            pieces.entry(structure).or_default().push((rest, coefficient.clone()));
        }
        pieces
            .into_iter()
            .rev()
            .map(|(structure, terms)| (structure, Self(terms.into_iter().collect())))
            .collect()
    }

    /// The constants in it, once for each term that holds them.
    pub fn constants(&self) -> impl Iterator<Item = Constant> {
        self.0.terms().flat_map(|(monomial, _)| factors(monomial)).map(|(constant, _)| constant)
    }

    /// The derivative with respect to a constant.
    pub fn slope(&self, constant: Constant) -> Self {
        let derivative = |(monomial, coefficient): (&Monomial, &Exact)| {
            let mut lowered = monomial.clone();
            let power = lowered.remove(constant.symbol())?;
            lowered.extend((power != 1).then_some((constant.symbol(), power - 1)));
            Some((lowered, coefficient * &power.into()))
        };
        Self(self.0.terms().filter_map(derivative).collect())
    }

    /// The value of a form that has no colour factor left, in any number type.
    pub fn evaluate<T: Add<Output = T> + Mul<Output = T>>(
        &self,
        rational: impl Fn(&Exact) -> T,
        constant: impl Fn(Constant) -> T,
    ) -> T {
        let term = |(monomial, coefficient): (&Monomial, &Exact)| {
            let repeated = factors(monomial).flat_map(|(factor, power)| (0..power).map(move |_| factor));
            repeated.map(&constant).fold(rational(coefficient), Mul::mul)
        };
        self.0.terms().map(term).fold(rational(&0.into()), Add::add)
    }
}

pub(super) fn fraction(numerator: i32, denominator: i32) -> Exact {
    Exact::from(numerator).checked_div(&denominator.into()).expect("denominators are literals, and not zero")
}

fn split(monomial: &Monomial) -> (Structure, Monomial) {
    let mut rest = monomial.clone();
    (Structure(COLOUR_SYMBOLS.map(|symbol| rest.remove(symbol).unwrap_or(0))), rest)
}

fn factors(monomial: &Monomial) -> impl Iterator<Item = (Constant, i32)> {
    monomial.iter().filter_map(|(symbol, &power)| Some((Constant::of_symbol(symbol)?, power)))
}

fn power_text(base: impl fmt::Display, power: i32) -> String {
    if power == 1 { base.to_string() } else { format!("{base}^{power}") }
}

/// Such as `CF^2*(TF*nf)`.
impl fmt::Display for Structure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let present = COLOUR_SYMBOLS.into_iter().zip(self.0).filter(|&(_, power)| power != 0);
        let product = Vec::from_iter(present.map(|(symbol, power)| power_text(symbol, power))).join("*");
        formatter.write_str(if product.is_empty() { "1" } else { &product })
    }
}

/// A form that has no colour factor left, by rising weight: `-808/27 + 11/9*pi^2 + 28*zeta(3)`.
impl fmt::Display for ExactForm {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut terms = Vec::from_iter(self.0.terms());
        terms.sort_by_key(|&(monomial, _)| (weight(monomial), Reverse(monomial.get("pi"))));
        let text = Vec::from_iter(terms.into_iter().map(term_text)).join(" + ").replace("+ -", "- ");
        formatter.write_str(if text.is_empty() { "0" } else { &text })
    }
}

/// The transcendental weight.
fn weight(monomial: &Monomial) -> i32 {
    let own = |constant| match constant {
        Constant::Pi => 1,
        Constant::Zeta(n) => n as i32,
        _ => 0,
    };
    factors(monomial).map(|(constant, power)| own(constant) * power).sum()
}

fn term_text((monomial, coefficient): (&Monomial, &Exact)) -> String {
    let (numerator, denominator) = coefficient.fraction();
    let number = if denominator == "1" { numerator } else { format!("{numerator}/{denominator}") };
    let product =
        Vec::from_iter(factors(monomial).map(|(constant, power)| power_text(constant, power))).join("*");
    match number.as_str() {
        _ if product.is_empty() => number,
        "1" => product,
        "-1" => format!("-{product}"),
        _ => format!("{number}*{product}"),
    }
}
