//! A change to our code that makes it agree with every number of the other.

use physics::Coefficient;

use super::hypothesis::Convention;

/// Other conventions, one wrong coefficient, or both.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    pub(super) conventions: Vec<Convention>,
    /// The wrong coefficient, once for each value that it has in our code: some depend on a.
    pub coefficient: Vec<WrongCoefficient>,
    /// The usual slips that give those values, in words.
    pub slips: Vec<String>,
    /// Whether more speaks for it than that each fitted value meets one number.
    pub is_confirmed: bool,
    /// The fewest significant digits that any number then shares with ours.
    pub digits: f64,
    /// The sum of the squared differences, each in units of what is allowed.
    pub(super) misfit: f64,
}

/// The value that a coefficient must have in the other code.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WrongCoefficient {
    /// Which one it is.
    pub name: Coefficient,
    /// Its value in our code.
    pub ours: f64,
    /// The value that fits their numbers.
    pub theirs: f64,
    /// An estimate of how far their value may lie from that, given the precision of the numbers.
    pub error: f64,
    /// The first set-up in which it has these values.
    pub(super) setup: usize,
}

impl Explanation {
    /// The names of the options that differ, then that of the coefficient.
    pub fn suspects(&self) -> Vec<&'static str> {
        let coefficient = self.coefficient.first().map(|wrong| wrong.name.name());
        self.conventions.iter().map(|convention| convention.name()).chain(coefficient).collect()
    }

    /// Whether the two say the same through γ_H + 2γ_J + γ_S = 0, so that no cross section tells them apart.
    pub(super) fn is_equivalent_to(&self, other: &Self) -> bool {
        let names = [self, other].map(|one| one.coefficient.first().map(|wrong| wrong.name));
        let is_pair = |[soft, jet]: [Coefficient; 2]| {
            names == [Some(soft), Some(jet)] || names == [Some(jet), Some(soft)]
        };
        self.conventions == other.conventions && SOFT_AND_JET.into_iter().any(is_pair)
    }
}

pub(super) const SOFT_AND_JET: [[Coefficient; 2]; 3] = [
    [Coefficient::GammaS0, Coefficient::GammaJ0],
    [Coefficient::GammaS1, Coefficient::GammaJ1],
    [Coefficient::GammaS2, Coefficient::GammaJ2],
];
