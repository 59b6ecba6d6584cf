//! The CPU time of proven results on one thread, as lines of `task`, `digits` and `seconds`.
//!
//! `validation/proofs/speed.py` runs this beside Arb. The arguments are the numbers of digits.

use std::hint::black_box;
use std::time::Instant;

use numerics::digits::{Digits, Goal};
use numerics::special::precise;
use numerics::{Exact, Result};
use physics::Angularity;
use physics::kernels::proven;

fn main() -> Result<()> {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("no thread has started yet");
    let arguments = Vec::from_iter(std::env::args().filter_map(|argument| argument.parse().ok()));
    for digits in if arguments.is_empty() { vec![50, 200, 1000] } else { arguments } {
        let digits = Digits::new(digits)?;
        kernels(digits)?;
        special_functions(digits)?;
    }
    Ok(())
}

/// From the input to the rounded digits, with nothing kept between runs.
fn kernels(digits: Digits) -> Result<()> {
    let (a, unwatched) = (Angularity::new(-1.0)?, &|_| Ok(()));
    time("kernels", digits, || {
        Goal::new(digits).prove(|bits| {
            let soft = proven::soft(&a, bits, unwatched)?.into_array();
            Ok(soft.into_iter().chain([proven::jet_integral(&a, bits, unwatched)?]).collect())
        })
    })
}

/// For inputs that have as many digits as the result, and for short ones. The caches are warm.
fn special_functions(digits: Digits) -> Result<()> {
    let bits = digits.bits();
    for (length, more) in [("long", digits.get().min(1000) as usize / 10), ("short", 0)] {
        let exact = |start| format!("{start}{}", "0314159267".repeat(more)).parse::<Exact>();
        let (x, c, x1, x2) = (exact("0.37")?, exact("-1.33")?, exact("3.0")?, exact("7.5")?);
        let name = |function| format!("{function} ({length})");
        time(&name("psi"), digits, || precise::polygamma(0, &x, bits))?;
        time(&name("psi3"), digits, || precise::polygamma(3, &x, bits))?;
        time(&name("rgamma"), digits, || precise::reciprocal_gamma_taylor(&x, 1, bits))?;
        time(&name("rgamma5"), digits, || precise::reciprocal_gamma_taylor(&x, 5, bits))?;
        time(&name("dilog"), digits, || precise::dilog(&x, bits))?;
        time(&name("gamma-inc"), digits, || precise::gamma_difference(&c, &x1, &x2, bits))?;
        time(&name("2f1"), digits, || precise::alternating_2f1(&x, bits))?;
    }
    Ok(())
}

/// Prints the least time of the runs that fit into a fifth of a second, after one that fills the caches.
fn time<T>(task: &str, digits: Digits, run: impl Fn() -> Result<T>) -> Result<()> {
    let once = || {
        let start = cpu_seconds();
        black_box(run()?);
        Ok(cpu_seconds() - start)
    };
    let (mut least, start) = (once()?, Instant::now());
    while least < 1.0 && start.elapsed().as_secs_f64() < 0.2 {
        least = least.min(once()?);
    }
    println!("{task}\t{}\t{least:.3e}", digits.get());
    Ok(())
}

fn cpu_seconds() -> f64 {
    cpu_time::ProcessTime::now().as_duration().as_secs_f64()
}
