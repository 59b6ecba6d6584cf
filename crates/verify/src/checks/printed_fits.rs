//! The paper's Monte Carlo fits, Tables 3 to 5, which several groups compare with.

use numerics::Result;
use physics::{Angularity, PaperJetConstant, paper_jet_constant};

/// The colour structures, in the order of `Colour::to_array`.
pub(super) const COLOURS: [&str; 3] = ["C_F²", "C_F C_A", "C_F T_F n_f"];

/// A fitted value with its errors, as printed.
#[derive(Clone, Copy, Debug)]
pub(super) struct PrintedFit {
    pub(super) central: f64,
    pub(super) upper: f64,
    /// The size of the lower error.
    pub(super) lower: f64,
}

impl PrintedFit {
    /// The entry of Table 4.
    pub(super) fn jet_constant(a: &Angularity) -> Result<Self> {
        let PaperJetConstant { central, upper, lower, .. } = paper_jet_constant(a)?;
        Ok(fit(central.to_f64(), upper.to_f64(), lower.to_f64()))
    }

    /// The error on the side where `ours` lies.
    pub(super) fn error_towards(&self, ours: f64) -> f64 {
        if ours > self.central { self.upper } else { self.lower }
    }

    /// How far `ours` lies above the central value, in units of the error on that side.
    pub(super) fn pull(&self, ours: f64) -> f64 {
        (ours - self.central) / self.error_towards(ours)
    }
}

const fn fit(central: f64, upper: f64, lower: f64) -> PrintedFit {
    PrintedFit { central, upper, lower }
}

/// r_c²(1): a row for each of `Angularity::paper`, in the order of `Colour::to_array`.
pub(super) const TABLE_3: [[PrintedFit; 3]; 7] = [
    [fit(-0.16, 0.37, 0.28), fit(-42.3, 0.2, 0.5), fit(6.76, 0.08, 0.03)],
    [fit(0.19, 0.34, 0.24), fit(-38.0, 0.2, 0.5), fit(6.57, 0.08, 0.03)],
    [fit(0.24, 0.35, 0.18), fit(-33.2, 0.1, 0.3), fit(6.03, 0.07, 0.03)],
    [fit(-0.66, 0.36, 0.29), fit(-27.3, 0.1, 0.2), fit(4.92, 0.06, 0.02)],
    [fit(-4.03, 0.38, 0.27), fit(-19.3, 0.1, 0.2), fit(2.78, 0.03, 0.02)],
    [fit(-15.9, 0.4, 0.7), fit(-6.42, 0.20, 0.11), fit(-1.42, 0.02, 0.06)],
    [fit(-49.9, 3.2, 8.4), fit(18.1, 1.5, 0.5), fit(-9.92, 0.23, 0.87)],
];

/// Table 5: a₀ to a₃, b₂ and b₃ for each of `Angularity::paper`.
pub(super) const TABLE_5: [[f64; 6]; 7] = [
    [5634.0, 6212.0, 1377.0, 94.4, -1680.0, -2455.0],
    [4694.0, 5401.0, 1210.0, 82.5, -1139.0, -2098.0],
    [3516.0, 4328.0, 986.0, 67.3, -518.0, -1619.0],
    [2884.0, 3526.0, 803.0, 54.2, -491.0, -1317.0],
    [1083.0, 1475.0, 343.0, 23.5, -25.4, -465.0],
    [-598.0, -209.0, 50.8, 14.0, 793.0, 423.0],
    [14658.0, 22756.0, 6262.0, 512.0, 4440.0, -7037.0],
];
