//! `eval`.

use numerics::Exact;
use physics::Angularity;

use crate::command::Command;
use crate::options::{DigitsOption, group, named, positional};
use crate::prediction_options::PredictionOptions;
use crate::tables::{prediction, special};

/// `eval`: the value of one function, which is chosen with [`Command::member`].
pub fn command() -> Command {
    const EXAMPLE: &str = "angularity eval polygamma 1 -14.5 --digits 100";
    let functions = vec![
        Command::new("polygamma", |Polygamma { n, x, precision }, _| {
            Ok(special::polygamma(n, &x, precision.digits)?)
        })
        .explained("ψ⁽ⁿ⁾(x)", EXAMPLE),
        Command::new("dilog", |Dilog { x, precision }, _| Ok(special::dilog(&x, precision.digits)?))
            .explained("Li₂(x); above 1, its real part", "angularity eval dilog -1/3 --digits 50"),
        Command::new("gamma-inc", |GammaInc { c, x1, x2, precision }, _| {
            Ok(special::gamma_inc(&c, &x1, &x2, precision.digits)?)
        })
        .explained(
            "∫ |t|^(C-1) exp(-t) dt from X1 to X2, both of one sign",
            "angularity eval gamma-inc -0.3289 -3 -7.5",
        ),
        Command::new("alpha-s", |AlphaS { mu, precision, options }, _| {
            Ok(prediction::alpha_s(&mu, &options.settings()?, precision.digits)?)
        })
        .explained(
            "αs(μ) from Eq. (B.3), at the loop order that goes with --order",
            "angularity eval alpha-s --mu 1.5 --alpha-s 0.118 --order NLL",
        ),
        Command::new("gap", |Gap { a, mu, r, precision, options }, _| {
            Ok(prediction::gap(&a, [&mu, &r], &options.settings()?, precision.digits)?)
        })
        .explained("The gap Δ_a(μ, R) in GeV, Eq. (4.29)", "angularity eval gap --a -1 --mu 5 --r 4.5"),
    ];
    Command::family::<DigitsOption>("eval", functions).explained("Evaluate one function", EXAMPLE)
}

crate::options! {
    struct Polygamma {
        /// The order of the derivative
        n: u32 = positional("N");
        /// The argument
        x: Exact = positional("X");
        precision: DigitsOption = group();
    }
}

crate::options! {
    struct Dilog {
        /// The argument
        x: Exact = positional("X");
        precision: DigitsOption = group();
    }
}

crate::options! {
    struct GammaInc {
        /// The exponent
        c: Exact = positional("C");
        /// Where the integral starts
        x1: Exact = positional("X1");
        /// Where it ends
        x2: Exact = positional("X2");
        precision: DigitsOption = group();
    }
}

crate::options! {
    struct AlphaS {
        /// The scale μ
        mu: Exact = named("GEV");
        precision: DigitsOption = group();
        options: PredictionOptions = group();
    }
}

crate::options! {
    struct Gap {
        /// The parameter a
        a: Angularity = named("A");
        /// The scale μ
        mu: Exact = named("GEV");
        /// The subtraction scale R
        r: Exact = named("GEV");
        precision: DigitsOption = group();
        options: PredictionOptions = group();
    }
}
