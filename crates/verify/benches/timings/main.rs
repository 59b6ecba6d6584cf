//! Times the kernels and the predictions on one thread, unless a benchmark's name says otherwise.

mod baseline;
mod jet_constant;
mod prediction;
mod remainder;
mod soft;

use numerics::digits::Digits;
use physics::Angularity;

fn main() {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("no thread has started yet");
    divan::main();
}

fn angularity(a: f64) -> Angularity {
    Angularity::new(a).expect("a is in range")
}

/// A pool of this many threads; 0 stands for all cores.
fn pool(threads: usize) -> rayon::ThreadPool {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads can start")
}

fn bits(digits: u32) -> u32 {
    Digits::new(digits).expect("digits in range").bits()
}
