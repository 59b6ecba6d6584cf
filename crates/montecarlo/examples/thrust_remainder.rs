//! r²(τ) of thrust from a run, with no fitted form, next to the fitted curves.
//!
//! ```sh
//! angularity generate --events 2^30 --seed 2 --a 0 --out thrust.run
//! cargo run --release -p montecarlo --example thrust_remainder thrust.run
//! ```
//!
//! The events are weighted with a smooth window in ln τ, whose second moment is zero. The same window applied to
//! a fit shows the bias that is left.

use std::error::Error;
use std::f64::consts::PI;

use montecarlo::{Estimate, Extraction, Run};
use physics::second_order::{SecondOrder, tabulated};
use physics::{Angularity, SecondOrderTerm};

/// The windows are summed at this many steps to a width, out to this many widths.
const STEPS: i32 = 20;
const REACH: i32 = 6;

/// The points τ′ and weights that estimate −df/dτ at `tau` from the values f(τ′).
fn slope_rule(tau: f64, width: f64) -> impl Iterator<Item = (f64, f64)> {
    (-REACH * STEPS..=REACH * STEPS).map(move |step| {
        let x = f64::from(step) / f64::from(STEPS);
        // By parts, the derivative of the window (3 − x²)/2 times a Gaussian.
        let derivative = x * (x * x - 5.0) / 2.0 * (-x * x / 2.0).exp() / (2.0 * PI).sqrt();
        (tau * (width * x).exp(), derivative / (f64::from(STEPS) * width * tau))
    })
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("name a run file that holds a = 0")?;
    let (run, thrust) = (Run::read(path.as_ref())?, Angularity::new(0.0)?);
    let events = Extraction::new(&run, &thrust)?;
    let fits = [SecondOrder::<f64>::new(&events.pinned_fit()?)?, SecondOrder::new(&tabulated(&thrust)?)?];
    println!("{} events. A fit is given at τ, and in brackets through the window.\n", run.events());
    println!("| τ | width | events | fit to these events | built-in fit |\n|---|---|---|---|---|");
    for tau in [0.02, 0.03, 0.05, 0.07, 0.1] {
        for width in [0.1, 0.2, 0.3] {
            let rule = || slope_rule(tau, width);
            let measured: Estimate =
                rule().map(|(point, weight)| Estimate::total(events.remainder_above(point)) * weight).sum();
            let [own, built_in] = fits.each_ref().map(|fit| {
                let smoothed: f64 = rule().map(|(point, weight)| -fit.cumulant(point, 0.0) * weight).sum();
                format!("{:.2} [{smoothed:.2}]", fit.distribution(tau, 0.0))
            });
            println!("| {tau} | {width} | {measured} | {own} | {built_in} |");
        }
    }
    Ok(())
}
