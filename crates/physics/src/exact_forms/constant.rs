//! The irrational numbers of the coefficients.

use std::fmt;

/// A number that stays a symbol in an [`ExactForm`](super::ExactForm).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Constant {
    /// π.
    Pi,
    /// ζ(n).
    Zeta(u32),
    /// e^γ.
    ExpEulerGamma,
    /// f(a), Eq. (2.41).
    JetIntegral,
    /// γ₁^CA, γ₁^nf, c₂^CA or c₂^nf, by its place in this list.
    Soft(usize),
    /// The coefficient of C_F², C_F C_A or C_F T_F n_f in c_J², by its place in this list.
    JetConstant(usize),
}

/// Each constant with its symbol in the algebra.
const SYMBOLS: [(Constant, &str); 12] = [
    (Constant::Pi, "pi"),
    (Constant::Zeta(3), "zeta3"),
    (Constant::Zeta(5), "zeta5"),
    (Constant::ExpEulerGamma, "exp(EulerGamma)"),
    (Constant::JetIntegral, "f"),
    (Constant::Soft(0), "gamma1_ca"),
    (Constant::Soft(1), "gamma1_nf"),
    (Constant::Soft(2), "c2_ca"),
    (Constant::Soft(3), "c2_nf"),
    (Constant::JetConstant(0), "cj2_cf"),
    (Constant::JetConstant(1), "cj2_ca"),
    (Constant::JetConstant(2), "cj2_nf"),
];

impl Constant {
    /// Whether it is known only as an integral.
    pub fn is_numerical(self) -> bool {
        self >= Self::JetIntegral
    }

    pub(super) fn symbol(self) -> &'static str {
        SYMBOLS.iter().find(|(constant, _)| *constant == self).map_or("unknown", |(_, symbol)| symbol)
    }

    pub(super) fn of_symbol(symbol: &str) -> Option<Self> {
        SYMBOLS.iter().find(|(_, own)| *own == symbol).map(|(constant, _)| *constant)
    }
}

/// As SymPy reads it.
impl fmt::Display for Constant {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Zeta(n) => write!(formatter, "zeta({n})"),
            _ => formatter.write_str(self.symbol()),
        }
    }
}
