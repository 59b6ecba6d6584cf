//! `angularity eval`.

use anyhow::Result;
use clap::{Args, Subcommand};
use numerics::Exact;
use physics::Angularity;
use verify::tables::{prediction, special};

use crate::options::DigitsOption;
use crate::output::Output;
use crate::prediction_options::PredictionOptions;

/// Evaluate one function
#[derive(Args)]
#[command(after_help = "Example:\n  angularity eval polygamma 1 -14.5 --digits 100")]
pub(crate) struct Arguments {
    #[command(subcommand)]
    function: Function,
    #[command(flatten)]
    precision: DigitsOption,
}

#[derive(Subcommand)]
enum Function {
    /// ψ⁽ⁿ⁾(x)
    #[command(after_help = "Example:\n  angularity eval polygamma 1 -14.5 --digits 100")]
    Polygamma { n: u32, x: Exact },
    /// Li₂(x); above 1, its real part
    #[command(after_help = "Example:\n  angularity eval dilog -1/3 --digits 50")]
    Dilog { x: Exact },
    /// ∫ |t|^(C-1) exp(-t) dt from X1 to X2, both of one sign
    #[command(after_help = "Example:\n  angularity eval gamma-inc -0.3289 -3 -7.5")]
    GammaInc { c: Exact, x1: Exact, x2: Exact },
    /// αs(μ) from Eq. (B.3), at the loop order that goes with --order
    #[command(after_help = "Example:\n  angularity eval alpha-s --mu 1.5 --alpha-s 0.118 --order NLL")]
    AlphaS {
        /// The scale μ
        #[arg(long, value_name = "GEV")]
        mu: Exact,
        #[command(flatten)]
        options: PredictionOptions,
    },
    /// The gap Δ_a(μ, R) in GeV, Eq. (4.29)
    #[command(after_help = "Example:\n  angularity eval gap --a -1 --mu 5 --r 4.5")]
    Gap {
        /// The parameter a
        #[arg(long)]
        a: Angularity,
        /// The scale μ
        #[arg(long, value_name = "GEV")]
        mu: Exact,
        /// The subtraction scale R
        #[arg(long, value_name = "GEV")]
        r: Exact,
        #[command(flatten)]
        options: PredictionOptions,
    },
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        let digits = self.precision.digits;
        output.print(&match self.function {
            Function::Polygamma { n, x } => special::polygamma(n, &x, digits)?,
            Function::Dilog { x } => special::dilog(&x, digits)?,
            Function::GammaInc { c, x1, x2 } => special::gamma_inc(&c, &x1, &x2, digits)?,
            Function::AlphaS { mu, options } => prediction::alpha_s(&mu, &options.settings()?, digits)?,
            Function::Gap { a, mu, r, options } => {
                prediction::gap(&a, [&mu, &r], &options.settings()?, digits)?
            }
        })
    }
}
