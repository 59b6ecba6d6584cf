//! The integrand of G(z) on a ring of fixed z, ξ and r, summed over the azimuth.
//!
//! Everything but the last three transcendental functions is the same for every a, and is kept.

use numeric_literals::replace_float_literals;
use numerics::Number;

use super::kinematics::{Fractions, Point, Share};
use super::observable::{Angles, Observable};
use super::splitting::Splitting;
use super::subtraction::{IteratedLog, iterated_weight};
use crate::qcd::colour::Colour;

/// The points of one ring.
#[derive(Clone, Debug)]
pub struct Ring<T> {
    fractions: Fractions<T>,
    r: Share<T>,
    /// The angles at each point, and what multiplies L there.
    points: Vec<(Angles<T>, Colour<T>)>,
    /// What multiplies −ℓ(z).
    merged: Colour<T>,
    /// What multiplies L, in all.
    unsubtracted: Colour<T>,
    /// W.
    iterated: T,
    /// The sum of the weights. W cancels only if it is summed with the very same ones.
    weight: T,
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Number> Ring<T> {
    /// A ring with room for `capacity` points.
    #[inline(always)]
    pub fn new(fractions: Fractions<T>, r: Share<T>, capacity: usize) -> Self {
        let (points, zero) = (Vec::with_capacity(capacity), [0.0; 3].into());
        let iterated = iterated_weight(&fractions, r.x);
        Self { fractions, r, points, merged: zero, unsubtracted: zero, iterated, weight: 0.0 }
    }

    /// Adds the point with this sin²(φ/2).
    #[inline(always)]
    pub fn push(&mut self, azimuth: Share<T>, weight: T) {
        self.weight += weight;
        let point = Point::new(self.fractions, self.r, azimuth);
        let Splitting { abelian, non_abelian, identical, quark_pair } = Splitting::at(&point);
        let weight = weight * point.measure();
        let (cf, interference) = (weight * (abelian + identical), 0.5 * weight * identical);
        let (ca, nf) = (weight * non_abelian, weight * quark_pair);
        self.points.push((Angles::at(&point), Colour { cf, ca: ca - interference, nf }));
        self.merged.ca += ca;
        self.merged.nf += nf;
        self.unsubtracted.cf += cf;
        self.unsubtracted.ca -= interference;
    }

    /// M(ab + id) − W, −M id/2 and 0: the ring's share of the pole in ε.
    #[inline(always)]
    pub fn unweighted(&self) -> Colour<T> {
        Colour { cf: self.unsubtracted.cf - self.weight * self.iterated, ..self.unsubtracted }
    }

    /// M(ab + id)L − WL′, M[na(L − ℓ) − id L/2] and M nf(L − ℓ), without the (a/j) ln z in each logarithm.
    #[inline(always)]
    pub fn weighted(&self, observable: &Observable<T>, iterated: &IteratedLog<T>) -> Colour<T> {
        let merged = observable.two_partons();
        let mut cf = -self.weight * self.iterated * iterated.at(self.r.x);
        let (mut ca, mut nf) = (-self.merged.ca * merged, -self.merged.nf * merged);
        for (angles, weight) in &self.points {
            let log = observable.three_partons(&self.fractions, angles);
            cf += weight.cf * log;
            ca += weight.ca * log;
            nf += weight.nf * log;
        }
        Colour { cf, ca, nf }
    }
}
