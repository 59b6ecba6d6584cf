//! Integrals over 0 < s < ∞, with a proven error.
//!
//! The rule is the trapezoid rule in τ, with ln s = τ − (r/8) e^(−τ). Theorem 1 of docs/methods/proofs.md
//! bounds its error. `f64` chooses the step and the range, and the bound is then evaluated on balls.

use std::array;
use std::f64::consts::{LN_2, TAU};
use std::ops::RangeInclusive;

use numerics::ball::Exponential;
use numerics::{Ball, Result};
use rayon::prelude::*;

/// Room for rounding, and for the cancellations that each integral names.
pub(crate) const GUARD_BITS: u32 = 48;

/// θ, the half-angle of the sector.
const SECTOR: f64 = 1.5;
/// d, the half-width of the strip in τ that maps into the disc and the sector.
const STRIP: f64 = 1.375;

/// Hears of each share of the work that is finished, on any thread. An error ends the computation.
pub type Watcher<'a> = &'a (dyn Fn(f64) -> Result<()> + Sync);

/// κ = cos θ, so that Re s ≥ κ|s| in the sector.
pub(crate) fn kappa() -> Ball {
    Ball::exact(SECTOR).cos()
}

/// What is proven of an integrand F. It is analytic on these two regions, and obeys
///
/// - |F| ≤ C₀ (|s|/r)ᵖ (1 + |ln(s/r)|) for 0 < |s| ≤ r, on any sheet;
/// - |F| ≤ C₁ (|s|/r)³ e^(−μ Re s) for |s| ≥ r and |arg s| ≤ θ.
pub(crate) struct Envelope {
    /// r.
    pub(crate) radius: f64,
    /// p.
    pub(crate) power: u32,
    /// μ.
    pub(crate) rate: Ball,
    /// C₀.
    pub(crate) disc: Ball,
    /// C₁.
    pub(crate) sector: Ball,
}

/// What an integrand is given, with [`GUARD_BITS`] more than the integral gets.
pub(crate) struct Node<'a> {
    pub(crate) s: Ball,
    pub(crate) ln_s: Ball,
    /// For the integrand's own exponentials.
    pub(crate) exp: &'a Exponential,
}

/// The nodes τ = k × `step`.
struct Rule {
    step: f64,
    nodes: RangeInclusive<i32>,
}

impl Envelope {
    /// ∫ F ds for `N` integrands with this envelope, to about 2^(−`bits`).
    pub(crate) fn integrate<const N: usize>(
        &self,
        bits: u32,
        watcher: Watcher,
        f: impl Fn(&Node) -> [Ball; N] + Sync,
    ) -> Result<[Ball; N]> {
        let rule = self.rule(bits);
        let [strip, left, right] = self.errors(&rule).map(|error| error.magnitude());
        Ok(self.sum(&rule, bits + GUARD_BITS, watcher, f)?.map(|sum| sum.widened(strip + left + right)))
    }

    /// The coarsest and shortest rule whose three errors are each about 2^(−`bits`).
    fn rule(&self, bits: u32) -> Rule {
        let ln = |x: &Ball| x.mid().to_f64().ln();
        let (cut, r, rate) = (f64::from(bits) * LN_2, self.radius, self.rate.mid().to_f64());
        let step = TAU * STRIP / (cut + ln(&(self.strip_norm() * 2)).max(0.0));
        let log_s = |k: i32| f64::from(k) * step - r / 8.0 * (-f64::from(k) * step).exp();
        let (left, right) = (ln(&self.disc) + r.ln(), ln(&self.sector) + (2.0 / rate).ln());
        let is_first = |k: &i32| {
            let log = r.ln() - log_s(*k);
            log > 1.1 && left - f64::from(self.power + 1) * log + (2.0 + log).ln() < -cut
        };
        let is_last = |k: &i32| {
            let s = log_s(*k).exp();
            s > 1.1 * r.max(6.0 / rate) && right + 3.0 * (s / r).ln() - rate * s < -cut
        };
        let end = |direction: i32, is_end: &dyn Fn(&i32) -> bool| {
            (0..1 << 24).map(|k| direction * k).find(is_end).unwrap_or(0)
        };
        Rule { step, nodes: end(-1, &is_first)..=end(1, &is_last) }
    }

    /// M, which bounds ∫ |F ds| along every line in the strip.
    fn strip_norm(&self) -> Ball {
        let r = Ball::exact(self.radius);
        let sector = &self.sector * 6 / (r.pow(3) * (&self.rate * kappa()).pow(4));
        (&self.disc * r * 9 + sector) / Ball::exact(STRIP).cos()
    }

    /// What the step costs, and the terms dropped on the left and on the right.
    fn errors(&self, Rule { step, nodes }: &Rule) -> [Ball; 3] {
        let (r, step) = (Ball::exact(self.radius), Ball::exact(*step).with_bits(128));
        let [first, last] = [nodes.start(), nodes.end()].map(|&k| {
            let tau = &step * i64::from(k);
            (&tau - (-&tau).exp() * &r / 8).exp()
        });
        let (log, decay) = ((&r / &first).ln(), &self.rate * &last);
        if !((&log - 1).is_positive() && (&decay - 6).is_positive() && (&last - &r).is_positive()) {
            return array::from_fn(|_| Ball::indeterminate());
        }
        [
            self.strip_norm() * 2 / (Ball::pi(128) * 2 * Ball::exact(STRIP) / step).exp_m1(),
            &self.disc * &first * (&first / &r).pow(self.power) * (log + 2),
            &self.sector * 2 * (last / r).pow(3) * (-decay).exp() / &self.rate,
        ]
    }

    /// The sum over the nodes. Its order is fixed, so the number of threads does not change a bit of it.
    fn sum<const N: usize>(
        &self,
        Rule { step, nodes }: &Rule,
        bits: u32,
        watcher: Watcher,
        f: impl Fn(&Node) -> [Ball; N] + Sync,
    ) -> Result<[Ball; N]> {
        /// These nodes share one exponential of τ.
        const BLOCK: usize = 16;
        /// A shorter sum takes milliseconds, and stays on the caller's thread.
        const FEWEST_BLOCKS_PER_TASK: usize = 16;
        let (step, nodes) = (Ball::exact(*step).with_bits(bits), Vec::from_iter(nodes.clone()));
        let (shrink, zero) = ((-&step).exp(), || array::from_fn(|_| Ball::whole(0, bits)));
        let exp = &Exponential::new(bits);
        let block = |block: &[i32]| {
            let mut pull = (&step * -i64::from(block[0])).exp() * Ball::exact(self.radius / 8.0);
            let mut sums: [Ball; N] = zero();
            for &k in block {
                let ln_s = &step * i64::from(k) - &pull;
                let node = Node { s: exp.at(&ln_s), ln_s, exp };
                let weight = (&pull + 1) * &node.s;
                sums.iter_mut().zip(f(&node)).for_each(|(sum, value)| *sum += &(value * &weight));
                pull *= &shrink;
            }
            watcher(block.len() as f64 / nodes.len() as f64).map(|()| sums)
        };
        let blocks: Vec<[Ball; N]> =
            nodes.par_chunks(BLOCK).with_min_len(FEWEST_BLOCKS_PER_TASK).map(block).collect::<Result<_>>()?;
        Ok(array::from_fn(|i| blocks.iter().fold(Ball::whole(0, bits), |sum, block| sum + &block[i]) * &step))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// ∫ ds/(1 + eˢ)² = ln 2 − ½. Its envelope is that of f(0).
    fn example(Node { s, .. }: &Node) -> [Ball; 1] {
        [(s.exp() + 1).square().recip()]
    }

    fn envelope() -> Envelope {
        let [rate, disc, sector] = [2.0, 1.0, 91.0].map(Ball::exact);
        Envelope { radius: 1.57, power: 0, rate, disc, sector }
    }

    #[test]
    fn each_of_the_three_bounds_is_needed() {
        let (envelope, exact) = (envelope(), Ball::ln2(400) - Ball::exact(0.5));
        let Rule { step, nodes } = envelope.rule(100);
        let (first, last) = nodes.into_inner();
        let coarse = Rule { step: 4.0 * step, nodes: first / 4 - 1..=last / 4 + 1 };
        let rules = [coarse, Rule { step, nodes: first / 2..=last }, Rule { step, nodes: first..=last / 2 }];
        for (left_out, rule) in rules.iter().enumerate() {
            let [sum] = envelope.sum(rule, 200, &|_| Ok(()), example).unwrap();
            let holds_without = |left_out| {
                let kept =
                    envelope.errors(rule).into_iter().enumerate().filter(|&(kind, _)| kind != left_out);
                kept.fold(sum.clone(), |sum, (_, error)| sum.widened(error.magnitude())).holds(&exact)
            };
            assert!(holds_without(usize::MAX) && !holds_without(left_out), "bound {left_out}");
        }
    }

    #[test]
    fn the_integral_carries_the_bounds() {
        for bits in [1, 10, 64, 300] {
            let [integral] = envelope().integrate(bits, &|_| Ok(()), example).unwrap();
            assert!(integral.holds(&(Ball::ln2(500) - Ball::exact(0.5))) && integral.radius() << bits < 4);
        }
    }

    #[test]
    fn a_rule_that_is_too_short_for_the_theorem_proves_nothing() {
        for nodes in [0..=99, -99..=5] {
            assert!(!envelope().errors(&Rule { step: 0.1, nodes })[0].is_finite());
        }
    }
}
