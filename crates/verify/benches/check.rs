//! `check` on a hundred cumulants of the default prediction, on one thread, with their set-up.

use divan::Bencher;
use physics::{Angularity, Coefficient, Prediction, Running, Settings};
use reports::Options;
use verify::diagnosis::{Outcome, Sheet, diagnose};

fn main() {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("no thread has started yet");
    divan::main();
}

/// Two values of a, five of Q and ten of τ, to eight digits.
fn sheet(settings: &Settings) -> physics::Result<Sheet> {
    let mut sheet = Sheet::new(["a", "q", "tau", "cumulant"]);
    for (a, q) in [0.0, -0.5].into_iter().flat_map(|a| [35.0, 60.0, 91.2, 133.0, 200.0].map(|q| (a, q))) {
        let prediction = Prediction::<f64>::new(&Angularity::new(a)?, &settings.clone().q(q)?)?;
        for tau in (1..=10).map(|n| f64::from(n) / 40.0) {
            let cumulant = format!("{:.7e}", prediction.at(tau)?.cumulant.central);
            sheet.push([a.to_string(), q.to_string(), tau.to_string(), cumulant]);
        }
    }
    Ok(sheet)
}

fn time(bencher: Bencher, settings: &Settings, expected: Outcome) {
    let sheet = sheet(settings).unwrap();
    bencher.bench_local(|| assert_eq!(diagnose(&sheet, &Options::new()).unwrap().outcome, expected));
}

fn one_fault() -> Settings {
    Settings::new().set(Coefficient::Cusp2, 250).unwrap()
}

#[divan::bench(sample_count = 5)]
fn no_fault(bencher: Bencher) {
    time(bencher, &Settings::new(), Outcome::Agrees);
}

#[divan::bench(sample_count = 5)]
fn one_coefficient(bencher: Bencher) {
    time(bencher, &one_fault(), Outcome::Explained);
}

#[divan::bench(sample_count = 5)]
fn a_convention_and_a_coefficient(bencher: Bencher) {
    time(bencher, &one_fault().running(Running::Exact), Outcome::Explained);
}

/// The slowest case, since every explanation is tried.
#[divan::bench(sample_count = 5)]
fn unexplained(bencher: Bencher) {
    time(bencher, &one_fault().set(Coefficient::CH1, 9).unwrap(), Outcome::Unexplained);
}
