//! γ₁ and c₂ on balls, as one integral over s.

use std::cell::LazyCell;

use numerics::{Ball, Result};

use super::constants::{SoftConstants, THRUST};
use super::envelope::envelope;
use super::integrand::Hyperbolics;
use super::primitives::{Expansions, is_near};
use crate::ingredients::rapidity::half_line::{GUARD_BITS, Node, Watcher};
use crate::observable::angularity::Angularity;

/// γ₁(a) and (1 − a) c₂(a) get a radius of about 2^(−`bits`).
///
/// # Errors
/// Those of the `watcher`.
pub fn soft(a: &Angularity, bits: u32, watcher: Watcher) -> Result<SoftConstants<Ball>> {
    let working = bits + GUARD_BITS;
    let b = Ball::from_exact(&a.one_minus(), working);
    let mut values = thrust(working);
    if !a.exact().is_zero() {
        let (a, expansions) = (Ball::from_exact(a.exact(), working), Expansions::new(working));
        let shifts = envelope(&b).integrate(bits, watcher, |node| integrands(&expansions, &a, node))?;
        values.iter_mut().zip(&shifts).for_each(|(value, shift)| *value -= shift);
    }
    let [gamma1_ca, gamma1_nf, c2_ca, c2_nf] = values;
    Ok(SoftConstants { gamma1_ca, gamma1_nf, c2_ca: c2_ca / &b, c2_nf: c2_nf / &b })
}

fn thrust(bits: u32) -> [Ball; 4] {
    let pi_squared = Ball::pi(bits).square();
    let basis = [Ball::whole(1, bits), pi_squared.clone(), Ball::zeta(3, bits), pi_squared.square()];
    let term = |(&(p, q), x): (&(i32, i32), &Ball)| x * i64::from(p) / i64::from(q);
    THRUST.map(|row| row.iter().zip(&basis).map(term).fold(Ball::whole(0, bits), |sum, term| sum + term))
}

/// For an `a` that is not zero. Its ball is a rounded fraction, and so has the sign of its midpoint.
fn integrands(expansions: &Expansions, a: &Ball, Node { s, ln_s, exp }: &Node) -> [Ball; 4] {
    let (twice, inverse_x) = (s.clone() << 1, exp.at(s));
    let x = inverse_x.recip();
    let square = x.square();
    let (thrust, log) = if is_near(&twice) {
        (expansions.near(&twice), expansions.log_near(s, ln_s))
    } else {
        expansions.far(&twice, &square)
    };
    // 1/(1 − x²) = (1 + coth s)/2, and h(2s) = s coth s has no cancellation at small s.
    let pole = (((&thrust.h + 1) / s + 1) * &x) << -1;
    // One more exponential serves both s + σ = 2s − as and s − σ = as.
    let difference = a * s;
    let (sigma, growth) = (s - &difference, LazyCell::new(|| exp.at(&difference)));
    let plus = expansions.at(&(s + &sigma), || square * &*growth);
    let minus = if a.is_positive() {
        expansions.at(&difference, || growth.recip())
    } else {
        expansions.at(&-&difference, || growth.clone()).mirrored()
    };
    let hyperbolics = Hyperbolics { cosh: inverse_x + &x, pole, log, x };
    hyperbolics.integrands(s, &sigma, &[plus, minus, thrust])
}

#[cfg(test)]
mod tests {
    use numerics::ball::Exponential;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::ingredients::jet::one_loop::precise::jet_integral;

    fn all(a: &Angularity, bits: u32) -> Vec<Ball> {
        let f = jet_integral(a, bits, &|_| Ok(())).unwrap();
        soft(a, bits, &|_| Ok(())).unwrap().into_array().into_iter().chain([f]).collect()
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 24, ..ProptestConfig::default() })]

        #[test]
        fn a_coarse_ball_holds_a_fine_one(a in prop_oneof![-20.0..0.99, -1.0..0.99, -1e-9..1e-9], bits in 1..160_u32) {
            let a = Angularity::new(a).unwrap();
            for (coarse, fine) in all(&a, bits).iter().zip(all(&a, bits + 70)) {
                prop_assert!(coarse.holds(&fine) && coarse.radius() << bits < 400, "{coarse:?} {fine:?}");
            }
        }

        #[test]
        fn the_integrands_lie_under_their_envelope(a in -20.0..0.99_f64, log_s in -12.0..4.0_f64) {
            let [a, s] = [a, log_s.exp()].map(|x| Ball::exact(x).with_bits(300));
            let envelope = envelope(&-(&a - 1));
            let t = log_s.exp() / envelope.radius;
            let bound = if t < 1.0 {
                envelope.disc.mid().to_f64() * t * (1.0 - t.ln())
            } else {
                envelope.sector.mid().to_f64() * t.powi(3) * (-2.0 * log_s.exp()).exp()
            };
            let node = Node { ln_s: s.ln(), s, exp: &Exponential::new(300) };
            for value in integrands(&Expansions::new(300), &a, &node) {
                prop_assert!(value.disc().radius() < bound);
            }
        }
    }

    #[test]
    fn f_holds_its_closed_forms() {
        let pi = Ball::pi(900);
        let at_half = (pi.square() * 2 - &pi * 3 + 6) / 8;
        for (a, closed) in [(-1.0, -((&pi + 3) * &pi / 4) + 3), (0.5, at_half)] {
            let f = jet_integral(&Angularity::new(a).unwrap(), 700, &|_| Ok(())).unwrap();
            assert!(f.holds(&closed) && f.radius() << 700 < 1);
        }
    }
}
