//! The intermediate results of a prediction, which the formulas record as they run.

use crate::named::named_enum;

/// Defines [`Quantity`] from one table.
macro_rules! quantities {
    ($($variant:ident $name:literal $equation:literal $meaning:literal,)*) => {
        named_enum! {
            /// An intermediate result of a prediction. None depends on a later one.
            ///
            /// The evolution ends at μ = μ_J. Cross sections are divided by [`Quantity::Norm`] σ₀.
            pub enum Quantity as "quantity" {
                $(#[doc = $meaning] $variant = $name,)*
            }
        }

        impl Quantity {
            /// The equation of the paper that defines it, such as `2.18`.
            pub const fn equation(self) -> &'static str {
                match self {
                    $(Self::$variant => $equation,)*
                }
            }

            /// What it is, in words and symbols.
            pub const fn meaning(self) -> &'static str {
                match self {
                    $(Self::$variant => $meaning,)*
                }
            }
        }
    };
}

quantities! {
    MuH          "mu_h"          "5.8a" "μ_H in GeV",
    MuJ          "mu_j"          "5.8c" "μ_J in GeV",
    MuS          "mu_s"          "5.8b" "μ_S in GeV",
    R            "r"             "5.9"  "R in GeV",
    MuNs         "mu_ns"         "5.10" "μ_ns in GeV",
    AlphaSQ      "alpha_s_q"     "B.3"  "αs(Q)",
    AlphaSH      "alpha_s_h"     "B.3"  "αs(μ_H)",
    AlphaSJ      "alpha_s_j"     "B.3"  "αs(μ_J)",
    AlphaSS      "alpha_s_s"     "B.3"  "αs(μ_S)",
    AlphaSR      "alpha_s_r"     "B.3"  "αs(R)",
    AlphaSNs     "alpha_s_ns"    "B.3"  "αs(μ_ns)",
    EtaH         "eta_h"         "2.18" "η_Γ(μ_J, μ_H)",
    EtaS         "eta_s"         "2.18" "η_Γ(μ_J, μ_S)",
    KTildeH      "k_tilde_h"     "2.22" "K̃_Γ(μ_J, μ_H; Q); in the standard form, K_Γ + η_Γ ln(μ_H/Q)",
    KTildeS      "k_tilde_s"     "2.22" "K̃_Γ(μ_J, μ_S; Q); in the standard form, K_Γ + η_Γ ln(μ_S/Q)",
    KGammaH      "k_gamma_h"     "2.20" "K_γH(μ_J, μ_H)",
    KGammaS      "k_gamma_s"     "2.20" "K_γS(μ_J, μ_S)",
    KTilde       "k_tilde"       "2.12" "K̃, the cusp part of the exponent",
    KGamma       "k_gamma"       "2.14" "K_γ, the non-cusp part of the exponent",
    Omega        "omega"         "2.5"  "Ω",
    Hard         "hard"          "2.27" "H at μ_H, to the loops kept",
    Jet          "jet"           "2.27" "J̃ at μ_J and L = ln(μ_J²⁻ᵃ/Q²⁻ᵃτ), to the loops kept",
    Soft         "soft"          "2.27" "S̃ at μ_S and L = ln(μ_S/Qτ), to the loops kept",
    Delta1       "delta_a1"      "4.12" "the O(αs) term of δ_a(μ_S, R) in GeV",
    Delta2       "delta_a2"      "4.12" "the O(αs²) term of δ_a(μ_S, R) in GeV",
    Delta        "delta_a"       "4.12" "δ_a(μ_S, R) in GeV",
    GapMu        "gap_mu"        "4.16" "Δ_a(μ_S, R) − Δ_a(R, R) in GeV",
    GapR         "gap_r"         "4.28" "Δ_a(R, R) − Δ_a(R_Δ, R_Δ) in GeV",
    Gap          "gap"           "4.29" "Δ_a(μ_S, R) in GeV; 0 without a shape function",
    Lambda       "lambda"        "4.31" "λ, the width of the shape function in GeV",
    Norm         "norm"          "3.16" "σ_tot/σ₀, or 1 when normalised to σ₀",
    Unsmeared    "singular_pt"   "4.38" "the singular cumulant before the convolution",
    Singular     "singular"      "4.40" "the singular cumulant",
    RC1          "r_c1"          "3.14" "r_c¹(τ), the coefficient of αs(Q)/2π",
    RC2          "r_c2"          "3.14" "r_c²(τ), the coefficient of (αs(Q)/2π)²",
    Remainder1   "remainder1"    "3.25" "the O(αs) remainder in the cumulant",
    Remainder2   "remainder2"    "3.25" "the O(αs²) remainder in the cumulant",
    Unresummed   "unresummed"    "3.4"  "the singular terms of the matching that the order lacks",
    Remainder    "remainder"     "3.25" "all that the matching adds to the singular cumulant",
    Cumulant     "cumulant"      "4.40" "σ_c(τ)",
    Distribution "distribution"  "1.5"  "dσ/dτ",
}

/// One line of [`Prediction::explain`](crate::Prediction::explain).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step<T> {
    /// What was computed, with its name and equation.
    pub quantity: Quantity,
    /// Its value.
    pub value: T,
}

/// Where the formulas report their steps.
pub(crate) trait Recorder<T> {
    /// Whether anything is kept. Work that serves the record alone is done only then.
    const IS_ON: bool;

    fn record(&mut self, quantity: Quantity, value: T);
}

/// Keeps nothing, and compiles to nothing.
pub(crate) struct Off;

impl<T> Recorder<T> for Off {
    const IS_ON: bool = false;

    #[inline(always)]
    fn record(&mut self, _: Quantity, _: T) {}
}

impl<T> Recorder<T> for Vec<Step<T>> {
    const IS_ON: bool = true;

    fn record(&mut self, quantity: Quantity, value: T) {
        self.push(Step { quantity, value });
    }
}
