//! The integral over η′: a trapezoid rule, uniform where the integrand has structure and stretched outside.

use std::array;
use std::f64::consts::PI;

use pulp::{Arch, Simd, WithSimd};

use super::double_double::Double;
use super::integrand::Exponents;
use super::kinematics::{Position, Triangle};
use crate::qcd::colour::Colour;

/// The nodes come in blocks that fill the widest registers, so that every CPU sums the same ones.
const BLOCK: usize = 8;
/// Outside the uniform part, the spacing grows by a factor e^RATE for each unit of the rule's variable.
const RATE: f64 = 0.75;
/// How far the uniform part reaches past the outermost ridges.
const PADDING: f64 = 2.5;
/// The half-width of the strip in which the C_F² integrand is analytic, as measured.
const STRIP: f64 = 1.2;

/// The integral over η′ at one position, for an error of e^(−`depth`) of its size.
#[derive(Clone, Copy, Debug)]
pub(super) struct Line {
    pub(super) a: f64,
    pub(super) position: Position,
    pub(super) depth: f64,
}

/// A density in dt dφ dη.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct LineSum {
    pub(super) value: Colour<f64>,
    /// The integral of the absolute values of all three colour structures.
    pub(super) size: f64,
}

impl Line {
    pub(super) fn sum(self) -> LineSum {
        Arch::new().dispatch(self)
    }

    /// The ends of the uniform part.
    fn ridges(&self) -> (f64, f64) {
        let (Position { t, eta, phi }, b) = (self.position, 1.0 - self.a);
        // L′ has a ridge at z̄₁ = r^j, which moves out as the collinear point comes near.
        let collinear = (1.0 + b.max(1.0)) * eta.hypot(phi).ln().min(0.0);
        ((eta - t / b.min(1.0)).min(0.0) + collinear - PADDING, (eta + t).max(0.0) + PADDING)
    }
}

impl WithSimd for Line {
    type Output = LineSum;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> LineSum {
        let (b, (low, high)) = (1.0 - self.a, self.ridges());
        let margin = ((self.depth + 4.0) / b.min(1.0)).ln() / RATE;
        let longest_step = 1.8 * PI * STRIP.min(PI / b) / (self.depth + 1.0);
        let length = high - low + 2.0 * margin;
        let count = ((length / longest_step) as usize + 2).next_multiple_of(BLOCK);
        let step = length / (count - 1) as f64;

        let (triangle, exponents) = (Triangle::new(simd, self.position), Exponents::new(simd, self.a));
        let mut total = LineSum::default();
        for first in (0..count).step_by(BLOCK) {
            let block: [f64; BLOCK] = array::from_fn(|k| low - margin + (first + k) as f64 * step);
            for &lanes in S::as_simd_f64s(&block).0 {
                let u = Double::new(simd, lanes).widened();
                let (up, down) = ((RATE * (-high + u)).exp(), (RATE * (low + -u)).exp());
                let Colour { cf, ca, nf } = exponents.density(&triangle.jet((u + up - down).normalised()));
                let weight = (1.0 + RATE * (up + down)).rounded();
                let [cf, ca, nf] = [cf.rounded() * weight, ca.rounded() * weight, nf.rounded() * weight];
                for ((&cf, &ca), &nf) in cf.lanes().iter().zip(ca.lanes()).zip(nf.lanes()) {
                    total.value = total.value + Colour { cf, ca, nf };
                    total.size += cf.abs() + ca.abs() + nf.abs();
                }
            }
        }
        let measure = 8.0 / PI * (-2.0 * self.position.t).exp() * step;
        LineSum { value: total.value.scale(measure), size: total.size * measure }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_instruction_set_gives_the_same_bits() {
        for (a, t, eta, phi) in [(-2.0, 90.0, 30.0, 1.0), (0.5, 3.0, -60.0, 0.1), (-0.3, 0.5, 1e-9, 1e-10)] {
            let line = Line { a, position: Position { t, eta, phi }, depth: 20.0 };
            let scalar = Arch::Scalar.dispatch(line);
            assert!(scalar.size > 0.0);
            assert_eq!(line.sum(), scalar);
            #[cfg(target_arch = "x86_64")]
            if let Some(avx2) = pulp::x86::V3::try_new() {
                assert_eq!(Arch::V3(avx2).dispatch(line), scalar);
            }
        }
    }
}
