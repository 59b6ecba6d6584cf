//! The nodes in t, η and φ: Gauss rules on cells, each as fine as the size of the integrand there demands.

use std::f64::consts::{LN_2, PI};

use numerics::{Error, Result};

use super::super::gauss::gauss;
use super::kinematics::Position;
use super::line::Line;

/// Within this |η| of the collinear point the rule is polar.
const NEAR: f64 = 2.0;
/// The width of the other cells, in t and in η.
const WIDTH: f64 = 4.0;
/// The distance of the singularities in t from the real line, and of those in η for b ≤ 1.
const STRIP: f64 = 2.6;
/// A cell is dropped below this share of the error. Many are, and their signs agree.
const NEGLIGIBLE: f64 = 0.02;
/// No cell that counts at all gets a smaller depth. Coarser rules all fall short on the same side.
const LEAST_DEPTH: f64 = 5.0;

/// A range of t and η, with all φ, and a rule for an error of e^(−`depth`) of its size.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    a: f64,
    t: [f64; 2],
    eta: [f64; 2],
    depth: f64,
}

/// The cells that matter to I₄, each with a rule for this `error`.
///
/// # Errors
/// If the integrand leaves the range of `f64` before it has become that small.
pub(super) fn cells(a: f64, error: f64) -> Result<Vec<Cell>> {
    let mut cells = Vec::new();
    for t in successive([0.0, NEAR]) {
        let found = cells.len();
        cells.extend(Cell::new(a, t, [-NEAR, NEAR], error)?);
        // The integrand can rise again until the small parton makes up the angularity, at η = t/b.
        let last_ridge = t[1] / (1.0 - a);
        for side in [-1.0, 1.0] {
            for eta in successive([NEAR, NEAR + WIDTH]) {
                match Cell::new(a, t, eta.map(|eta| side * eta), error)? {
                    None if eta[0] > last_ridge => break,
                    cell => cells.extend(cell),
                }
            }
        }
        if cells.len() == found {
            break;
        }
    }
    Ok(cells)
}

fn successive(first: [f64; 2]) -> impl Iterator<Item = [f64; 2]> {
    std::iter::successors(Some(first), |&[_, end]| Some([end, end + WIDTH]))
}

impl Cell {
    /// The size comes from rough lines through the corners.
    fn new(a: f64, t: [f64; 2], eta: [f64; 2], error: f64) -> Result<Option<Self>> {
        let corner = |t, eta| Line { a, position: Position { t, eta, phi: 0.7 }, depth: 5.0 }.sum().size;
        let corners: f64 = t.iter().flat_map(|&t| eta.map(|eta| corner(t, eta))).sum();
        let size = corners / 4.0 * (t[1] - t[0]) * (eta[1] - eta[0]).abs();
        if !size.is_finite() {
            return Err(Error::Unavailable(format!("the integrand of c_J² overflows at a = {a}")));
        }
        Ok((size > NEGLIGIBLE * error).then(|| Self {
            a,
            t,
            eta,
            depth: (size / error).ln().max(LEAST_DEPTH),
        }))
    }

    /// The nodes in t, with their weights.
    pub(super) fn slices(&self) -> impl Iterator<Item = (f64, f64)> + use<> {
        // At t = −ln 2 the triangle is flat.
        let singularities = [(self.t[0].midpoint(self.t[1]), STRIP), (-LN_2, 0.0)];
        nodes(self.t, order(self.depth, self.t, singularities))
    }

    /// The lines at this t, with their weights in dη dφ.
    pub(super) fn lines(&self, t: f64) -> Vec<(Line, f64)> {
        // Beyond this φ the third parton would not be the largest.
        let widest = (-(-t).exp() / 2.0).acos();
        if self.eta[0] * self.eta[1] < 0.0 { self.polar(t, widest) } else { self.cartesian(t, widest) }
    }

    /// Three triangles with their tips at the collinear point, η = φ = 0.
    fn polar(&self, t: f64, widest: f64) -> Vec<(Line, f64)> {
        let radii = (1.05 * self.depth).ceil() as usize + 2;
        // ρ = u^power smooths the r^j in L′.
        let power = (2.0 + radii as f64 / 18.0).round();
        let mut lines = Vec::new();
        for (u, weight) in nodes([0.0, 1.0], radii) {
            let rho = u.powf(power);
            let area = weight * power * rho / u * rho * NEAR * widest;
            // Next to the tip the weight is small, and so is the need for digits.
            let depth = (self.depth + 0.8 * rho.ln()).max(LEAST_DEPTH);
            let count =
                |density: f64| (((density * self.depth).ceil() + 1.0) * depth / self.depth).ceil() as usize;
            let line = |eta: f64, phi: f64| {
                let position = Position { t, eta: NEAR * rho * eta, phi: widest * rho * phi };
                Line { a: self.a, position, depth }
            };
            for (phi, weight) in nodes([0.0, 1.0], count(0.3)) {
                lines.extend([-1.0, 1.0].map(|eta| (line(eta, phi), area * weight)));
            }
            lines
                .extend(nodes([-1.0, 1.0], count(0.75)).map(|(eta, weight)| (line(eta, 1.0), area * weight)));
        }
        lines
    }

    fn cartesian(&self, t: f64, widest: f64) -> Vec<(Line, f64)> {
        let Self { a, depth, .. } = *self;
        let singularities = [(self.eta[0].midpoint(self.eta[1]), STRIP / (1.0 - a).max(1.0)), (0.0, 0.0)];
        let mut lines = Vec::new();
        for (eta, eta_weight) in nodes(self.eta, order(depth, self.eta, singularities)) {
            // The integrand is even in φ, so half of a symmetric rule is enough.
            let range = [-widest, widest];
            let half = order(depth, range, [(PI, 0.0), (0.0, eta.abs().min(3.0))]) / 2 + 1;
            let line =
                |(phi, weight)| (Line { a, position: Position { t, eta, phi }, depth }, eta_weight * weight);
            lines.extend(nodes(range, 2 * half).skip(half).map(line));
        }
        lines
    }

    /// The time that one slice takes, roughly and in arbitrary units.
    pub(super) fn work_per_slice(&self) -> u64 {
        self.depth.powi(3) as u64 * if self.eta[0] * self.eta[1] < 0.0 { 8 } else { 1 }
    }
}

/// The nodes and weights of a Gauss rule.
fn nodes([from, to]: [f64; 2], count: usize) -> impl Iterator<Item = (f64, f64)> {
    gauss(count).iter().map(move |node| (from + (to - from) * node.x, (to - from).abs() * node.weight))
}

/// The nodes that a Gauss rule needs for an error of e^(−`depth`), given singularities at x + iy.
fn order(depth: f64, [from, to]: [f64; 2], singularities: [(f64, f64); 2]) -> usize {
    // Each node gains twice the acosh of the major axis of the ellipse through the singularity.
    let gain =
        |(x, y): (f64, f64)| 2.0 * (((x - from).hypot(y) + (x - to).hypot(y)) / (to - from).abs()).acosh();
    (depth / gain(singularities[0]).min(gain(singularities[1]))).ceil() as usize
}
