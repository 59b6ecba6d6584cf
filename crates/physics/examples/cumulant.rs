//! The fraction of events below τ = 0.1 for a = −0.5, at NNLL′+O(αs²) with the paper's settings.

use physics::{Angularity, Prediction, Settings};

fn main() -> physics::Result<()> {
    let prediction = Prediction::<f64>::new(&Angularity::new(-0.5)?, &Settings::new())?;
    println!("{}", prediction.at(0.1)?.cumulant.central);
    Ok(())
}
