//! Bounds on the soft integrands for complex s: Lemma 2 of docs/methods/proofs.md.

use numerics::Ball;

use super::integrand::Hyperbolics;
use super::primitives::Primitives;
use crate::ingredients::rapidity::half_line::{Envelope, kappa};

/// One envelope for all four integrands, for b = 1 − a.
pub(super) fn envelope(b: &Ball) -> Envelope {
    // 3.14 is below π by far more than the rounding of b, so no |z| in the disc reaches π.
    #[allow(clippy::approx_constant, reason = "it must be below π")]
    let radius = 3.14 / (1.0 + b.mid().to_f64()).max(2.0);
    let (b, r) = (b.with_bits(53), Ball::exact(radius));

    let log = (&r * 2).ln().abs() + &r + (&r / r.sin()).ln() + 1;
    let on_circle = [r.exp(), r.exp() + (-&r).exp(), (r.sin() * 2).recip(), log];
    let disc = largest(&b, &r, on_circle, |_| Ball::exact(3.0));

    let p = -(kappa() * &r * -2).exp_m1().recip();
    let in_sector = [Ball::exact(1.0), Ball::exact(2.0), p.clone(), p];
    let sector = largest(&b, &r, in_sector, |z| z / 2 + kappa().recip() + 1);
    Envelope { radius, power: 1, rate: Ball::exact(2.0), disc, sector }
}

/// Bounds the integrands at |s| = r, given bounds on the fields of a [`Hyperbolics`], and on 1 + |h| up to |z|.
fn largest(b: &Ball, r: &Ball, hyperbolics: [Ball; 4], h_bound: impl Fn(&Ball) -> Ball) -> Ball {
    let primitives = |z: Ball| {
        let m = h_bound(&z);
        let e = m.square() * 2 + z.square() / 4;
        let [h, h_once, h_twice, e, e_once] =
            [m.clone(), &m * &z, m * z.square() / 2, e.clone(), e * z].map(|bound| bound.disc());
        Primitives { h, h_once, h_twice, e, e_once }
    };
    let [x, cosh, pole, log] = hyperbolics.map(|bound| bound.disc());
    let primitives = [(b + 1) * r, (b - 1).abs() * r, r * 2].map(primitives);
    let values = Hyperbolics { x, cosh, pole, log }.integrands(&r.disc(), &(b * r).disc(), &primitives);
    let disc = values.into_iter().fold(Ball::exact(0.0), |sum, value| sum + value);
    Ball::from(disc.disc().radius())
}
