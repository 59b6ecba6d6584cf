//! The integrands of γ₁ and c₂, with the integral over y = e^(−t) done exactly.
//!
//! With x = e^(−s) and D = 2 cosh t + 2 cosh s, the weights are polynomials in 1/D. So all that is needed
//! of the observable are the moments ∫₀^∞ dt D^(−k) g, k = 0, 1, 2, of g = ΔΦ₀ and g = t ΔΦ₀ + 2 ΔΦ₁.
//!
//! `envelope` runs this code on complex discs, so it must stay a polynomial in its inputs. A change also
//! needs a new look at Lemma 2 of docs/methods/proofs.md, which counts its powers of s and of x.

use numerics::Ball;

use super::primitives::Primitives;

/// The functions of s in the weights.
pub(super) struct Hyperbolics {
    pub(super) x: Ball,
    /// 2 cosh s.
    pub(super) cosh: Ball,
    /// 1/(2 sinh s).
    pub(super) pole: Ball,
    /// ln(1 − x²).
    pub(super) log: Ball,
}

/// ∫₀^∞ dt D^(−k) g for k = 0, 1, 2.
type Moments = [Ball; 3];

impl Hyperbolics {
    /// The integrands of the four constants, for the measure ds.
    ///
    /// With u = e^(−σ), the observable depends on t ± σ and the weights on t ± s. The `primitives` are those
    /// at s + σ, s − σ and 2s.
    pub(super) fn integrands(&self, s: &Ball, sigma: &Ball, primitives: &[Primitives; 3]) -> [Ball; 4] {
        // Thrust has σ = s, and every primitive vanishes at s − σ = 0.
        let [plus, minus, thrust] = primitives;
        let shift = |f: fn(&Primitives) -> &Ball| f(plus) + f(minus) - f(thrust);
        let skew = |f: fn(&Primitives) -> &Ball| f(plus) - f(minus) - f(thrust);
        let tilt = |f: fn(&Primitives) -> &Ball| (f(plus) + f(minus)) * sigma - f(thrust) * s;
        let (s2, sigma2) = (s.square(), sigma.square());
        // The moments of ΔΦ₀, and of t ΔΦ₀ + 2 ΔΦ₁.
        let leading = self.moments((&sigma2 - &s2) << -1, shift(|p| &p.h_once), shift(|p| &p.h));
        let next = self.moments(
            (s2 * s - sigma2 * sigma) / 3,
            shift(|p| &p.e_once) + skew(|p| &p.h_twice) - tilt(|p| &p.h_once),
            shift(|p| &p.e) + skew(|p| &p.h_once) - tilt(|p| &p.h),
        );
        let ([gamma_ca, gamma_nf], [next_ca, next_nf]) = (self.weighted(&leading), self.weighted(&next));

        // ½ ∫ dt xy v ΔΦ₀.
        let (Self { x, cosh, pole, log }, [plain, first, second]) = (self, leading);
        let second = second * pole * 16;
        let v_ca = (x * 4 - cosh) * &second - ((plain * 2 - first * cosh) * 16 + &gamma_ca) * log;
        let v_nf = second * x * -8 - &gamma_nf * log;
        [gamma_ca, gamma_nf, v_ca + next_ca, v_nf + next_nf]
    }

    /// The moments of g, from ∫ g dt, from M = 2 sinh s ∫ g dt/D, and from the `slope` ∂M/∂s at fixed g.
    fn moments(&self, plain: Ball, m: Ball, slope: Ball) -> Moments {
        let first = m * &self.pole;
        let second = (&first * &self.cosh - slope) * &self.pole * &self.pole;
        [plain, first, second]
    }

    /// ∫ dt xy w g, as [C_A, T_F n_f].
    fn weighted(&self, [plain, first, second]: &Moments) -> [Ball; 2] {
        let Self { x, cosh, pole, .. } = self;
        let second = second * cosh;
        let ca = plain * x * 2 - (x.square() + 3) * first + &second;
        [ca * pole * 32, (first - second) * pole * 64]
    }
}
