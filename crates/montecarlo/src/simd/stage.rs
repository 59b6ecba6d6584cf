//! Runs a piece of the inner loop on a row of events: in SIMD lanes, or else one event at a time.
//!
//! Each piece is compiled on its own. As one function the loop takes minutes to compile.

use numerics::lanes::{Kernel, Lanes, Simd, WIDTH, vectorised};

use crate::simd::value::Value;

/// One quantity of several events.
pub(crate) type Row = [f64; WIDTH];

/// A [`Value`] that holds all or one of the lanes of a [`Row`].
pub(crate) trait Batch: Value {
    /// How many lanes.
    const LANES: usize;

    fn load(row: &Row, lane: usize) -> Self;
    fn store(self, row: &mut Row, lane: usize);

    #[inline(always)]
    fn load_all<const N: usize>(rows: &[Row; N], lane: usize) -> [Self; N] {
        let mut values = [Self::decimal(0.0); N];
        for (value, row) in values.iter_mut().zip(rows) {
            *value = Self::load(row, lane);
        }
        values
    }

    #[inline(always)]
    fn store_all(values: &[Self], rows: &mut [Row], lane: usize) {
        for (value, row) in values.iter().zip(rows) {
            value.store(row, lane);
        }
    }
}

impl Batch for f64 {
    const LANES: usize = 1;

    #[inline(always)]
    fn load(row: &Row, lane: usize) -> Self {
        row[lane]
    }

    #[inline(always)]
    fn store(self, row: &mut Row, lane: usize) {
        row[lane] = self;
    }
}

impl<S: Simd> Batch for Lanes<S> {
    const LANES: usize = WIDTH;

    #[inline(always)]
    fn load(row: &Row, _: usize) -> Self {
        (*row).into()
    }

    #[inline(always)]
    fn store(self, row: &mut Row, _: usize) {
        *row = self.to_array();
    }
}

/// A computation on rows.
pub(crate) trait Stage {
    /// Does `T::LANES` lanes, from `lane` on. Mark the implementation `#[inline(always)]`.
    fn run<T: Batch>(&mut self, lane: usize);
}

/// Which instructions run the stages.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Instructions {
    /// Vector registers, if the CPU has them.
    Widest,
    Scalar,
}

impl Instructions {
    #[inline(never)]
    pub(crate) fn run(self, mut stage: impl Stage) {
        if !(matches!(self, Self::Widest) && vectorised(InRegisters(&mut stage))) {
            (0..WIDTH).for_each(|lane| stage.run::<f64>(lane));
        }
    }
}

/// Tells whether it ran.
struct InRegisters<'a, K>(&'a mut K);

impl<K: Stage> Kernel for InRegisters<'_, K> {
    type Output = bool;

    #[inline(always)]
    fn run<S: Simd>(self) -> bool {
        // Lanes that are emulated by an array are aligned like one. They would take minutes to compile.
        if const { align_of::<S>() > align_of::<f64>() } {
            self.0.run::<Lanes<S>>(0);
            true
        } else {
            false
        }
    }
}
