//! The five functions of one variable that the integrals over y leave behind.
//!
//! h(z) = (z/2) coth(z/2) has the primitives H = ∫₀ᶻ h and K = ∫₀ᶻ H, and
//! e(z) = coth(z/2) H(z) − z²/4 − ζ₂ has the primitive E = ∫₀ᶻ e.

use numerics::Ball;
use numerics::ball::{PowerSeries, bernoulli};

/// h, H, K, e and E at one point, each without the first term of its Taylor series. Those terms
/// cancel against thrust, and keeping them would cost every digit as z → 0.
pub(super) struct Primitives {
    /// h − 1.
    pub(super) h: Ball,
    /// H − z.
    pub(super) h_once: Ball,
    /// K − z²/2.
    pub(super) h_twice: Ball,
    /// e − (2 − ζ₂).
    pub(super) e: Ball,
    /// E − (2 − ζ₂) z.
    pub(super) e_once: Ball,
}

impl Primitives {
    /// e follows from h and the `mean` H/z. Its own Taylor coefficients have no common bound.
    fn new(z: &Ball, square: Ball, [h, mean, h_twice, e_once]: [Ball; 4]) -> Self {
        let e = ((&mean * &h + &mean + &h) << 1) - (square << -2);
        Self { h, h_once: mean * z, h_twice, e, e_once }
    }

    /// The same at −z.
    pub(super) fn mirrored(self) -> Self {
        Self { h_once: -self.h_once, e_once: -self.e_once, ..self }
    }
}

/// The series that give the [`Primitives`] at one precision. Lemma 1 of docs/methods/proofs.md bounds
/// their coefficients.
pub(super) struct Expansions {
    zeta2: Ball,
    zeta3: Ball,
    ln2: Ball,
    /// 1/(2π)².
    scale: Ball,
    /// Those of h, H/z, K/z² and E/z in ρ = (z/2π)², over ρ.
    taylor: PowerSeries<4>,
    /// That of ln[sinh(z/2)/(z/2)] = ∫₀ᶻ (h − 1)/z, over ρ.
    log_sinh: PowerSeries<1>,
    /// That of artanh(w)/w in w².
    artanh: PowerSeries<1>,
}

/// Just above ln 2, the fixed point of z → −ln(1 − e^(−z)).
const CROSSOVER: f64 = 0.7;
/// Just above ρ and w² at the crossover.
const REACH_OF_RHO: f64 = 0.0125;
const REACH_OF_ARTANH: f64 = 0.11;

/// Whether z is for [`Expansions::near`]. Both series hold across the crossover, so the midpoint may choose.
pub(super) fn is_near(z: &Ball) -> bool {
    *z.mid() < CROSSOVER
}

impl Expansions {
    pub(super) fn new(bits: u32) -> Self {
        let (zeta2, mut h) = (Ball::zeta(2, bits), Vec::new());
        let taylor = PowerSeries::new(bits, REACH_OF_RHO, 33, |needs| {
            let rows = taylor_coefficients(needs);
            h.extend(rows.iter().map(|[h, ..]| h.clone()));
            rows
        });
        let integrated = |_: &[u32]| (1..).zip(h).map(|(n, h): (i64, Ball)| [h / (2 * n)]).collect();
        let odd_inverses = |needs: &[u32]| {
            (0..).zip(needs).map(|(n, &bits): (i64, _)| [Ball::whole(1, bits) / (2 * n + 1)]).collect()
        };
        Self {
            zeta3: Ball::zeta(3, bits),
            ln2: Ball::ln2(bits),
            scale: (&zeta2 * 24).recip(),
            zeta2,
            taylor,
            log_sinh: PowerSeries::new(bits, REACH_OF_RHO, 33, integrated),
            artanh: PowerSeries::new(bits, REACH_OF_ARTANH, 1, odd_inverses),
        }
    }

    /// ln(1 − e^(−2s)), for 2s up to the crossover.
    pub(super) fn log_near(&self, s: &Ball, ln_s: &Ball) -> Ball {
        let rho = (s.square() * &self.scale) << 2;
        let [sum] = self.log_sinh.at(&rho);
        sum * rho + ln_s + &self.ln2 - s
    }

    /// For z > 0. Only a z past the crossover asks for its `decay` e^(−z).
    pub(super) fn at(&self, z: &Ball, decay: impl FnOnce() -> Ball) -> Primitives {
        if is_near(z) { self.near(z) } else { self.far(z, &decay()).0 }
    }

    /// For z up to the crossover.
    pub(super) fn near(&self, z: &Ball) -> Primitives {
        let square = z.square();
        let rho = &square * &self.scale;
        let [h, mean, h_twice, e_once] = self.taylor.at(&rho).map(|sum| sum * &rho);
        let parts = [h, mean, h_twice * &square, e_once * z];
        Primitives::new(z, square, parts)
    }

    /// For z from the crossover on, and q = e^(−z). Also gives ln(1 − q).
    pub(super) fn far(&self, z: &Ball, q: &Ball) -> (Primitives, Ball) {
        let Self { zeta2, zeta3, .. } = self;
        let [li1, li2, li3, s12] = self.polylogarithms(q);
        let (square, z_li1) = (z.square(), z * &li1);
        let h = (((q + 1) * z / (q - 1)) << -1) + 1;
        let h_once = (square.clone() << -2) + zeta2 - &z_li1 - &li2;
        let h_twice = ((z - 6) * z / 12 + zeta2 + li2) * z + ((&li3 - zeta3) << 1);
        let e_once = li3 + zeta3 - (s12 << 1) - (z_li1 + &h_once + &h_once) * &li1 + (zeta2 - 2) * z;
        (Primitives::new(z, square, [-h, h_once / z - 1, h_twice, e_once]), -li1)
    }

    /// Li₁, Li₂, Li₃ and Nielsen's S₁₂ of q. With u = Li₁(q) we have dq/q = du/(eᵘ − 1) = (h(u)/u − ½) du, so
    /// the other three are made of the primitives at u, whose series converge twice as fast as their own.
    fn polylogarithms(&self, q: &Ball) -> [Ball; 4] {
        let w = q / -(q - 2);
        let [sum] = self.artanh.at(&w.square());
        let u = (sum * w) << 1;
        let Primitives { h_once, h_twice, e_once, .. } = self.near(&u);
        let (quarter_square, moment) = (u.square() << -2, &u * &h_once);
        let cube = &quarter_square * &u / 3;
        let li2 = h_once + &u - &quarter_square;
        let li3 = ((e_once - &quarter_square * 3) << -1) - ((&moment + &h_twice) << -2) + &u + &cube;
        let s12 = ((moment - h_twice) << -1) + quarter_square - cube;
        [u, li2, li3, s12]
    }
}

/// The coefficients of ρ, ρ², …, each to the bits that it `needs`.
fn taylor_coefficients(needs: &[u32]) -> Vec<[Ball; 4]> {
    let (bits, odd) = (needs[0], |n: usize| 2 * n as i64 + 1);
    let (mut h, mut power, period) =
        (vec![Ball::whole(1, bits)], Ball::whole(1, bits), (Ball::pi(bits) << 1).square());
    for coefficient in bernoulli(needs.len(), bits) {
        power *= &period;
        h.push(coefficient * &power);
    }
    let mean = Vec::from_iter(h.iter().enumerate().map(|(n, h)| h / odd(n)));
    let row = |(n, &bits): (usize, &u32)| {
        // e + z²/4 + ζ₂ = (H²)′/z, and the square of a series has most of its products twice.
        let product = |k: usize| mean[k].with_bits(bits) * mean[n - k].with_bits(bits);
        let square = (0..n.div_ceil(2)).fold(Ball::whole(0, bits), |sum, k| sum + product(k)) << 1;
        let square = if n.is_multiple_of(2) { square + product(n / 2) } else { square };
        let e = square * (odd(n) + 1) - &period * i64::from(n == 1) / 4;
        [h[n].clone(), mean[n].clone(), &mean[n] / (odd(n) + 1), e / odd(n)]
    };
    (1..).zip(needs).map(row).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn all(Primitives { h, h_once, h_twice, e, e_once }: Primitives) -> [Ball; 5] {
        [h, h_once, h_twice, e, e_once]
    }

    #[test]
    fn both_kinds_of_series_agree_where_they_meet() {
        for bits in [80, 333, 2000] {
            let (expansions, z) = (Expansions::new(bits), Ball::exact(CROSSOVER).with_bits(bits));
            let log = expansions.log_near(&(&z / 2), &(&z / 2).ln());
            assert!(log.holds(&(-(-z.with_bits(2 * bits)).exp()).ln_1p()) && log.radius() << (bits - 10) < 1);
            for (near, far) in all(expansions.near(&z)).iter().zip(all(expansions.far(&z, &(-&z).exp()).0)) {
                assert!(near.meets(&far) && (near - far).radius() << (bits - 10) < 1, "{bits} bits");
            }
        }
    }

    #[test]
    fn the_coefficients_stay_below_their_ceilings() {
        let largest =
            |rows: Vec<[Ball; 4]>| rows.concat().iter().map(|c| c.mid().to_f64().abs()).fold(0.0, f64::max);
        assert!(largest(taylor_coefficients(&[64; 200])) < 33.0);
    }
}
