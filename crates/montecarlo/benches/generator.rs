//! Events a second and error² × time of the generator, and the cost of one r_c².
//!
//! Times are those of the process's CPU where Linux tells them, since error² × time is about CPU cost.
//!
//! `GENERATOR_BASELINE` may hold the command of another program, which is then timed in the same run. It must
//! use one thread, and end its output with its error on ∫ τ dB of thrust.

use std::hint::black_box;
use std::process::Command;
use std::time::Instant;

use montecarlo::{Angularities, Estimate, Generator};
use physics::second_order::SecondOrder;
use physics::{Angularity, Result, SecondOrderTerm};
use rayon::ThreadPoolBuilder;

fn cpu_seconds() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/stat").ok()?;
    let ticks =
        status.rsplit_once(')')?.1.split_whitespace().skip(11).take(2).map(|field| field.parse::<f64>().ok());
    Some(ticks.sum::<Option<f64>>()? / 100.0)
}

/// The result, with wall and CPU seconds.
fn timed<R>(work: impl FnOnce() -> R) -> (R, f64, f64) {
    let (start, cpu) = (Instant::now(), cpu_seconds());
    let (result, wall) = (work(), start.elapsed().as_secs_f64());
    (result, wall, cpu_seconds().zip(cpu).map_or(wall, |(end, start)| end - start))
}

fn main() -> Result<()> {
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let (thrust, seven) = (vec![Angularity::new(0.0)?], Angularity::paper());
    println!("code    threads  values  events  events/s  per CPU s  mean thrust        error²×CPU");
    for (code, threads, values, power) in [
        ("scalar", 1, &thrust, 23),
        ("vector", 1, &thrust, 23),
        ("vector", 2, &thrust, 23),
        ("vector", 2, &thrust, 26),
        ("scalar", 1, &seven, 23),
        ("vector", 1, &seven, 23),
        ("vector", 2, &seven, 23),
    ] {
        let generator = Generator::new(Angularities::new(values), 1)?;
        let generator = if code == "scalar" { generator.scalar() } else { generator };
        let pool = ThreadPoolBuilder::new().num_threads(threads).build().expect("threads can be started");
        let (spectra, wall, cpu) = timed(|| pool.install(|| generator.spectra(1 << power)));
        let place = values.iter().position(|a| *a == thrust[0]).expect("each list holds thrust");
        let mean = Estimate::total(spectra?[place].second_order(|tau| tau));
        let (events, cost) = (2_f64.powi(power), mean.error().powi(2) * cpu);
        println!(
            "{code}  {threads:7}  {:6}    2^{power}  {:8.2e}  {:9.2e}  {:17}  {cost:10.1e}",
            values.len(),
            events / wall,
            events / cpu,
            mean.to_string(),
        );
    }

    if let Ok(command) = std::env::var("GENERATOR_BASELINE") {
        let (output, wall, _) = timed(|| Command::new("sh").args(["-c", &command]).output());
        let text = String::from_utf8(output.expect("the baseline starts").stdout).expect("it prints text");
        let error: f64 =
            text.split_whitespace().last().and_then(|word| word.parse().ok()).expect("and an error");
        println!("baseline: ±{error} in {wall:.0} s, error²×CPU {:.1e}", error * error * wall);
    }

    const CALLS: u32 = 20_000_000;
    let remainder = SecondOrder::<f64>::shipped(&Angularity::new(-0.6)?)?;
    let call = |k: u32| remainder.cumulant(black_box(f64::from(k % 1000 + 1) * 2e-4), black_box(0.0));
    let (_, _, cpu) = timed(|| black_box((0..CALLS).map(call).sum::<f64>()));
    println!("one r_c²: {:.0} ns", cpu / f64::from(CALLS) * 1e9);
    Ok(())
}
