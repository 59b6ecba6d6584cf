//! `eval`.

use numerics::Exact;
use physics::{Angularity, Settings};

use crate::command::Command;
use crate::options::{DigitsOption, Group, group, named, positional};
use crate::prediction_options::PredictionOptions;
use crate::table::Table;
use crate::tables::{prediction, special};

const COUPLING_OPTIONS: &[&str] = &["order", "rules", "alpha_s", "mz", "running", "nf", "set"];
const GAP_OPTIONS: &[&str] =
    &["order", "rules", "alpha_s", "mz", "running", "kernels", "nf", "set", "gap", "gap_scale", "c_tau"];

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
        with_settings("alpha-s", COUPLING_OPTIONS, |AlphaS { mu, precision }, settings| {
            prediction::alpha_s(&mu, settings, precision.digits)
        })
        .explained(
            "αs(μ) from Eq. (B.3), at the loop order that goes with --order",
            "angularity eval alpha-s --mu 1.5 --alpha-s 0.118 --order NLL",
        ),
        with_settings("gap", GAP_OPTIONS, |Gap { a, mu, r, precision }, settings| {
            prediction::gap(&a, [&mu, &r], settings, precision.digits)
        })
        .explained("The gap Δ_a(μ, R) in GeV, Eq. (4.29)", "angularity eval gap --a -1 --mu 5 --r 4.5"),
    ];
    Command::family::<DigitsOption>("eval", functions).explained("Evaluate one function", EXAMPLE)
}

/// A function of the options of `predict`, among which only the `relevant` ones have an effect.
fn with_settings<A: Group + 'static>(
    name: &'static str,
    relevant: &[&str],
    function: fn(A, &Settings) -> numerics::Result<Table>,
) -> Command {
    let mut definitions = A::definitions();
    // The function's own arguments hide options of the same name.
    let own = Vec::from_iter(definitions.iter().map(|definition| definition.name));
    for option in PredictionOptions::definitions().into_iter().filter(|option| !own.contains(&option.name)) {
        let is_relevant = relevant.contains(&option.name);
        definitions.push(if is_relevant { option } else { option.acts_if(|_| false, "on this function") });
    }
    Command::with_definitions(name, definitions, move |options, _| {
        let settings = PredictionOptions::read(&options.only(|name| !own.contains(&name)))?.settings()?;
        Ok(function(A::read(options)?, &settings)?)
    })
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
    }
}
