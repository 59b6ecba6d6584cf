//! Writes the pseudo-data of the project's `examples/` into the folder that is given.

use std::error::Error;
use std::f64::consts::TAU;
use std::fmt::Write;
use std::path::PathBuf;

use physics::{Angularity, Prediction, Settings, Uncertainty};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

const ALPHA_S: f64 = 0.114;
const OMEGA1: f64 = 0.35;
const BINS: u32 = 16;
const SYSTEMATIC: f64 = 0.015;

/// The name of the file, a, Q in GeV, the width of a bin and the number of events.
const EXPERIMENTS: [(&str, f64, f64, f64, f64); 3] = [
    ("thrust-91.txt", 0.0, 91.2, 0.02, 3e5),
    ("thrust-44.txt", 0.0, 44.0, 0.02, 5e4),
    ("angularity-133.txt", -0.5, 133.0, 0.0125, 5e4),
];

fn main() -> Result<(), Box<dyn Error>> {
    let folder = PathBuf::from(std::env::args_os().nth(1).ok_or("usage: pseudo_data FOLDER")?);
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut gaussian =
        || (-2.0 * (1.0 - random.random::<f64>()).ln()).sqrt() * (TAU * random.random::<f64>()).cos();
    // The example fit is a scan, which has central profiles of its own.
    let settings = Settings::new().alpha_s(ALPHA_S)?.omega1(OMEGA1)?.uncertainty(Uncertainty::Scan);
    for (name, a, q, width, events) in EXPERIMENTS {
        let prediction = Prediction::<f64>::new(&Angularity::new(a)?, &settings.clone().q(q)?)?;
        let edges = Vec::from_iter((1..=BINS + 1).map(|n| f64::from(n) * width));
        let mut values = prediction.curve(prediction.central())?.bins(&edges)?;
        let errors = Vec::from_iter(
            values.iter().map(|value| [(value / (events * width)).sqrt(), SYSTEMATIC * value]),
        );

        // Minimal overlap is the covariance of a random walk, read off at the times sᵢ².
        let mut rising = Vec::from_iter(0..values.len());
        rising.sort_by(|&i, &j| errors[i][1].total_cmp(&errors[j][1]));
        let (mut walk, mut time) = (0.0, 0.0);
        for bin in rising {
            let [stat, syst] = errors[bin];
            walk += (syst * syst - time).sqrt() * gaussian();
            time = syst * syst;
            values[bin] += walk + stat * gaussian();
        }

        let mut text = format!(
            "# Pseudo-data, not a measurement: a = {a}, Q = {q} GeV, αs(m_Z) = {ALPHA_S}, Ω₁ = {OMEGA1} GeV, with noise.\n\
             # Made by: cargo run -p analysis --example pseudo_data examples\n\
             low     high      value    stat    syst\n"
        );
        for ((edges, value), [stat, syst]) in edges.windows(2).zip(values).zip(errors) {
            writeln!(text, "{:.4}  {:.4}  {value:7.4}  {stat:.4}  {syst:.4}", edges[0], edges[1])?;
        }
        std::fs::write(folder.join(name), text)?;
    }
    Ok(())
}
