//! γ₁(a), c₂(a) and f(a), for any a.

use std::sync::{Mutex, PoisonError};

use numerics::digits::{Digits, Goal};
use numerics::{Ball, Error, Result};
use physics::Angularity;
use physics::kernels::proven::{self, Watcher};
use physics::kernels::{Kernels, SoftConstants};
use rayon::prelude::*;

use crate::job::{Monitor, Quiet, Stopped};
use crate::{Cell, Table};

/// Table 1, with the columns `a`, `gamma1_ca` and `gamma1_nf`.
///
/// # Errors
/// If a lies so near a zero that the digits are out of reach.
pub fn gamma1(a: &[Angularity], digits: Option<Digits>) -> Result<Table> {
    Tabulation { a, digits, monitor: &Quiet }.gamma1()
}

/// Table 2, with the columns `a`, `c2_ca` and `c2_nf`.
///
/// # Errors
/// If a lies so near a zero that the digits are out of reach.
pub fn c2(a: &[Angularity], digits: Option<Digits>) -> Result<Table> {
    Tabulation { a, digits, monitor: &Quiet }.c2()
}

/// f(a) of Eq. 2.41, with the columns `a` and `f`.
///
/// # Errors
/// If the integral does not converge.
pub fn f(a: &[Angularity], digits: Option<Digits>) -> Result<Table> {
    Tabulation { a, digits, monitor: &Quiet }.f()
}

/// The same tables, with a monitor that hears of their progress and can stop them.
pub(crate) struct Tabulation<'a> {
    pub(crate) a: &'a [Angularity],
    pub(crate) digits: Option<Digits>,
    pub(crate) monitor: &'a dyn Monitor,
}

impl Tabulation<'_> {
    pub(crate) fn gamma1(&self) -> Result<Table> {
        fn pick<T>(soft: SoftConstants<T>) -> [T; 2] {
            [soft.gamma1_ca, soft.gamma1_nf]
        }
        let balls = |a: &Angularity, bits, watcher: Watcher| proven::soft(a, bits, watcher).map(pick);
        self.table(["gamma1_ca", "gamma1_nf"], |a| f64::soft(a).map(pick), balls)
    }

    pub(crate) fn c2(&self) -> Result<Table> {
        fn pick<T>(soft: SoftConstants<T>) -> [T; 2] {
            [soft.c2_ca, soft.c2_nf]
        }
        let balls = |a: &Angularity, bits, watcher: Watcher| proven::soft(a, bits, watcher).map(pick);
        let mut table = self.table(["c2_ca", "c2_nf"], |a| f64::soft(a).map(pick), balls)?;
        table.note("c₂(0) is the known constant for thrust, an input; the dependence on a is computed.");
        Ok(table)
    }

    pub(crate) fn f(&self) -> Result<Table> {
        let balls = |a: &Angularity, bits, watcher: Watcher| Ok([proven::jet_integral(a, bits, watcher)?]);
        self.table(["f"], |a| Ok([f64::jet_integral(a)?]), balls)
    }

    fn table<const N: usize>(
        &self,
        columns: [&str; N],
        fast: impl Fn(&Angularity) -> Result<[f64; N]> + Sync,
        balls: impl Fn(&Angularity, u32, Watcher) -> Result<[Ball; N]> + Sync,
    ) -> Result<Table> {
        /// The most bits that may be spent on cancellation next to a zero.
        const SPARE_BITS: u32 = 1000;
        let watcher = self.watcher();
        let values = |a: &Angularity| -> Result<Vec<Cell>> {
            let Some(digits) = self.digits else {
                return Ok(fast(a)?.map(Cell::from).into());
            };
            let goal = Goal::new(digits).irrational().up_to_bits(digits.bits() + SPARE_BITS);
            Ok(goal.prove(|bits| Ok(balls(a, bits, &watcher)?.into()))?.into_iter().map(Cell::from).collect())
        };
        let rows: Vec<_> = self.a.par_iter().with_max_len(1).map(values).collect();
        let mut table = Table::new(std::iter::once("a").chain(columns));
        for (a, row) in self.a.iter().zip(rows) {
            table.push(std::iter::once(a.into()).chain(row?));
        }
        Ok(table)
    }

    /// Counts a thousand steps for each integral. Thrust needs none.
    fn watcher(&self) -> impl Fn(f64) -> Result<()> + Sync {
        const STEPS: u64 = 1000;
        let total = STEPS * self.a.iter().filter(|a| !a.exact().is_zero()).count() as u64;
        let done = Mutex::new(0.0);
        move |share| {
            let mut done = done.lock().unwrap_or_else(PoisonError::into_inner);
            *done += share * STEPS as f64;
            self.monitor.progress("integrating", (done.round() as u64).min(total), total);
            if self.monitor.should_stop() { Err(Error::Unavailable(Stopped.to_string())) } else { Ok(()) }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Keeps what it hears, and stops after this many reports.
    struct Listener(Mutex<Vec<(u64, u64)>>, usize);

    impl Monitor for Listener {
        fn progress(&self, _: &str, done: u64, total: u64) {
            self.0.lock().unwrap().push((done, total));
        }

        fn should_stop(&self) -> bool {
            self.0.lock().unwrap().len() >= self.1
        }
    }

    #[test]
    fn progress_rises_to_its_total_and_can_be_stopped() {
        let a = &[-1.0, 0.0, 0.5].map(|a| Angularity::new(a).unwrap());
        let run = |monitor: &Listener| Tabulation { a, digits: Digits::new(30).ok(), monitor }.c2();
        let [patient, impatient] = [usize::MAX, 2].map(|reports| Listener(Mutex::default(), reports));
        assert!(run(&patient).is_ok() && run(&impatient).is_err());
        let heard = patient.0.into_inner().unwrap();
        assert!(heard.len() > 10 && heard.is_sorted() && heard.last() == Some(&(2000, 2000)));
        assert!(impatient.0.into_inner().unwrap().len() < 5);
    }
}
