//! Polynomials in named symbols, with rational coefficients.

use std::collections::BTreeMap;

use crate::Exact;

/// A product of symbols: each name with its power, which may be negative but is never zero.
pub type Monomial = BTreeMap<&'static str, i32>;

/// A sum of monomials, none with the coefficient zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(BTreeMap<Monomial, Exact>);

impl Polynomial {
    /// Each monomial with its coefficient.
    pub fn terms(&self) -> impl Iterator<Item = (&Monomial, &Exact)> {
        self.0.iter()
    }

    /// The value, if no symbol is left.
    pub fn rational(&self) -> Option<Exact> {
        let is_constant = self.0.keys().all(Monomial::is_empty);
        is_constant.then(|| self.0.values().next().cloned().unwrap_or_else(|| 0.into()))
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        self.terms().chain(other.terms()).map(|(monomial, c)| (monomial.clone(), c.clone())).collect()
    }

    pub(super) fn negated(&self) -> Self {
        self.terms().map(|(monomial, c)| (monomial.clone(), -c)).collect()
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let pairs = self.terms().flat_map(|left| other.terms().map(move |right| (left, right)));
        pairs.map(|(left, right)| (product(left.0, right.0), left.1 * right.1)).collect()
    }

    /// Only a single term has a reciprocal.
    pub(super) fn reciprocal(&self) -> Option<Self> {
        let (monomial, c) = self.terms().next().filter(|_| self.0.len() == 1)?;
        let inverse = monomial.iter().map(|(&name, power)| (name, -power)).collect();
        Some(Self::from_iter([(inverse, Exact::from(1).checked_div(c)?)]))
    }
}

fn product(left: &Monomial, right: &Monomial) -> Monomial {
    let mut product = left.clone();
    for (name, power) in right {
        *product.entry(name).or_insert(0) += power;
    }
    product.retain(|_, power| *power != 0);
    product
}

/// Adds the terms up.
impl FromIterator<(Monomial, Exact)> for Polynomial {
    fn from_iter<I: IntoIterator<Item = (Monomial, Exact)>>(terms: I) -> Self {
        let mut sum = BTreeMap::<Monomial, Exact>::new();
        for (monomial, c) in terms {
            sum.entry(monomial).and_modify(|sum| *sum = &*sum + &c).or_insert(c);
        }
        sum.retain(|_, c| !c.is_zero());
        Self(sum)
    }
}
