//! eˣ from tables, for a sum that needs it hundreds of times at one precision.

use std::f64::consts::LN_2;

use super::{Ball, PowerSeries};

/// Each table takes this many bits off the argument.
const TABLE_BITS: u32 = 7;
const TABLES: u32 = 3;
/// What the tables leave is below about this.
const GRAIN: f64 = 1.0 / (1 << (TABLES * TABLE_BITS)) as f64;

/// eˣ = 2ⁿ e^(j × grain) eᵘ with a tiny u ≥ 0. `f64` chooses n and j, and u is then computed on balls.
#[derive(Debug)]
pub struct Exponential {
    ln2: Ball,
    /// Entry k of table i is e^(k × 128ⁱ × grain).
    tables: Vec<Vec<Ball>>,
    series: PowerSeries<1>,
}

impl Exponential {
    /// The tables lose about 8 of these `bits`.
    pub fn new(bits: u32) -> Self {
        let table = |i: u32| {
            let step = (Ball::exact(GRAIN).with_bits(bits) << (i * TABLE_BITS) as i32).exp();
            let powers = std::iter::successors(Some(Ball::whole(1, bits)), |power| Some(power * &step));
            powers.take(1 << TABLE_BITS).collect()
        };
        let inverse_factorials = |needs: &[u32]| {
            let next = |term: &mut Ball, n: i64| Some([std::mem::replace(term, &*term / n)]);
            (1..=needs.len() as i64).scan(Ball::whole(1, bits + 32), next).collect()
        };
        Self {
            ln2: Ball::ln2(bits + 32),
            tables: (0..TABLES).map(table).collect(),
            series: PowerSeries::new(bits, 1.01 * GRAIN, 1, inverse_factorials),
        }
    }

    /// eˣ, for a radius far below the grain.
    pub fn at(&self, x: &Ball) -> Ball {
        let series = |u: &Ball| {
            let [sum] = self.series.at(u);
            sum
        };
        let rough = x.mid.to_f64();
        if rough.abs() < GRAIN {
            return if x.mid < 0 { series(&-x).recip() } else { series(x) };
        } else if rough.abs() > 1e5 || rough.is_nan() {
            return x.exp();
        }
        // Both choices err on the low side, so that u is not negative.
        let n = (rough / LN_2 - 0.01 * GRAIN).floor();
        let j = ((rough - n * LN_2) / GRAIN - 0.001) as usize;
        let mut value = series(&(&self.ln2 * -(n as i64) + x - Ball::exact(j as f64 * GRAIN)));
        for (i, table) in self.tables.iter().enumerate() {
            value *= &table[(j >> (i as u32 * TABLE_BITS)) % table.len()];
        }
        value << n as i32
    }
}
