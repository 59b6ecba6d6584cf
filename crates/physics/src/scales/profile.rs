//! Profile functions: the scales as functions of τ (Sec. 5.1).

use numeric_literals::replace_float_literals;
use numerics::{Error, Real, Result, piecewise};

use crate::guards::rounded;
use crate::scales::five_scales::{Scale, Scales};
use crate::scales::variation::{Parameter, Variation};

/// How the scales follow τ.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Profile<T> {
    hard: T,
    /// 1/(2 − a).
    jet_power: T,
    e_j: T,
    e_s: T,
    n_s: T,
    /// `None` for the canonical scales.
    running: Option<RunningScale<T>>,
    /// The scales that do not follow τ, in the order of [`Scale::ALL`].
    fixed: [Option<T>; 5],
}

/// The running scale of Eq. (5.4).
#[derive(Clone, Copy, Debug)]
struct RunningScale<T> {
    /// t₀ < t₁ ≤ t₂ < t₃.
    transitions: [T; 4],
    /// r μ_H/τ_sph.
    slope: T,
    mu0: T,
    r0: T,
}

/// t₀ to t₃ for unit n₀ to n₃, Eq. (5.7).
#[replace_float_literals(T::decimal(literal))]
pub(crate) fn unit_transitions<T: Real>(a: T, q: T, tau_sph: T) -> [T; 4] {
    let peak = 3.0.powf(a) / q;
    [peak, peak, 0.295.powf(1.0 - 0.637 * a), tau_sph]
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Real> Profile<T> {
    /// The natural scales of Eq. (5.1), with μ_H = e_H Q, and μ_J and μ_S times 1 + e_J and 1 + e_S.
    pub(crate) fn canonical(a: T, q: T, variation: &Variation<T::Scalar>) -> Self {
        let [e_h, e_j, e_s, n_s] = [Parameter::EH, Parameter::EJ, Parameter::ES, Parameter::NS]
            .map(|name| T::from_scalar(variation[name]));
        Self { hard: e_h * q, jet_power: 1.0 / (2.0 - a), e_j, e_s, n_s, running: None, fixed: [None; 5] }
    }

    /// The profiles of Eqs. (5.4) to (5.10).
    ///
    /// A low Q can put t₁ above t₂, where Eq. (5.4) is undefined. Then t₁ = t₂: the linear region
    /// shrinks to a point, and the scales stay smooth in τ and continuous in Q.
    pub(crate) fn new(a: T, q: T, tau_sph: T, variation: &Variation<T::Scalar>) -> Result<Self> {
        let value = |name| T::from_scalar(variation[name]);
        let [n0, n1, n2, n3] = [Parameter::N0, Parameter::N1, Parameter::N2, Parameter::N3].map(value);
        let unit = unit_transitions(a, q, tau_sph);
        let [t0, t1, t2, t3] = [n0 * unit[0], n1 * unit[1], n2 * unit[2], n3 * unit[3]];
        let canonical = Self::canonical(a, q, variation);
        let (mu0, r0) = (value(Parameter::Mu0), value(Parameter::R0));

        let shown = |x: T| rounded(x.to_f64());
        let lowest_q = (q * t0 / t2).max(q * mu0 / canonical.hard);
        if n0 >= n1 {
            return Err(Error::out_of_range(
                "n0",
                shown(n0),
                format!("n0 < n1 = {}, so that t₀ < t₁", shown(n1)),
            ));
        } else if t2 >= t3 {
            let valid = format!("n2 < {} at a = {}, so that t₂ < t₃", shown(t3 / unit[2]), shown(a));
            return Err(Error::out_of_range("n2", shown(n2), valid));
        } else if q <= lowest_q {
            let valid = format!("Q > {} GeV for the profiles, so that t₀ < t₂ and μ₀ < μ_H", shown(lowest_q));
            return Err(Error::out_of_range("Q", format!("{} GeV", shown(q)), valid));
        }
        let slope = value(Parameter::Slope) * canonical.hard / tau_sph;
        Ok(Self {
            running: Some(RunningScale { transitions: [t0, t1.min(t2), t2, t3], slope, mu0, r0 }),
            ..canonical
        })
    }

    /// Whether the linear region has shrunk to a point.
    pub(crate) fn has_lowered_t1(&self) -> bool {
        self.running.is_some_and(|RunningScale { transitions: [_, t1, t2, _], .. }| t1 == t2)
    }

    /// The same, but with some scales held at given values.
    pub(crate) fn with_fixed(self, fixed: [Option<T>; 5]) -> Self {
        Self { fixed, ..self }
    }

    /// The scales at τ.
    pub(crate) fn scales(&self, tau: T) -> Scales<T> {
        let mut scales = self.following(tau);
        for (&scale, fixed) in Scale::ALL.iter().zip(self.fixed) {
            scales[scale] = fixed.unwrap_or(scales[scale]);
        }
        scales
    }

    /// Eqs. (5.8) to (5.10).
    fn following(&self, tau: T) -> Scales<T> {
        let (run, run_r, fade) = match &self.running {
            None => (self.hard * tau, self.hard * tau, 1.0),
            Some(running @ RunningScale { transitions: [.., t3], .. }) => (
                running.at(tau, running.mu0, self.hard),
                running.at(tau, running.r0, self.hard),
                (1.0 - tau / *t3).max(0.0).square(),
            ),
        };
        let jet = (1.0 + self.e_j * fade) * self.hard * (run / self.hard).powf(self.jet_power);
        Scales {
            hard: self.hard,
            jet,
            soft: (1.0 + self.e_s * fade) * run,
            subtraction: (1.0 + self.e_s * fade) * run_r,
            nonsingular: self.hard + self.n_s * (jet - self.hard) / 2.0,
        }
    }
}

#[replace_float_literals(T::decimal(literal))]
impl<T: Real> RunningScale<T> {
    /// μ_run, Eq. (5.4), from the plateau at `frozen` to the one at `hard`.
    fn at(&self, tau: T, frozen: T, hard: T) -> T {
        let [t0, t1, t2, t3] = self.transitions;
        let rising = || zeta(tau, [t0, frozen, 0.0], [t1, 0.0, self.slope]);
        let merging = || zeta(tau, [t2, 0.0, self.slope], [t3, hard, 0.0]);
        let from_t2 = || piecewise(tau, t3, merging, || hard);
        let from_t1 = || piecewise(tau, t2, || self.slope * tau, from_t2);
        piecewise(tau, t0, || frozen, || piecewise(tau, t1, rising, from_t1))
    }
}

/// Two parabolas that join the lines y₀ + r₀τ at t₀ and y₁ + r₁τ at t₁, Eqs. (5.5) and (5.6).
#[replace_float_literals(T::decimal(literal))]
fn zeta<T: Real>(tau: T, left: [T; 3], right: [T; 3]) -> T {
    let parabola = |[t0, y0, r0]: [T; 3], [t1, y1, r1]: [T; 3]| {
        let (near, far) = (y0 + r0 * t0, y1 + r1 * t1);
        let c = 2.0 * (far - near) / (t0 - t1).square() + (3.0 * r0 + r1) / (2.0 * (t0 - t1));
        near + r0 * (tau - t0) + c * (tau - t0).square()
    };
    // The second parabola is the first with the ends exchanged.
    piecewise(tau, (left[0] + right[0]) / 2.0, || parabola(left, right), || parabola(right, left))
}
