//! The precise functions against identities, defining integrals and MPFR's own routines.

use numerics::quadrature::integrate;
use numerics::{Big, Number, Real, Result, sum};
use rug::Float;

use super::call::Call::{Dilog, GammaDifference, Hypergeometric, Polygamma, ReciprocalGamma};
use super::call::Subject;
use crate::Finding;
use crate::Kind::{Independent, Numerics};
use crate::agreement::Agreement;

/// On every branch of every function, and next to a pole.
const POINTS: [f64; 10] = [-14.3, -3.000_000_001, -0.7, -0.1, 1e-9, 0.4, 0.9, 1.7, 5.25, 120.5];

/// ψ⁽ⁿ⁾(1) = (−1)ⁿ⁺¹ n! ζ(n + 1) brings in the higher orders.
pub(super) fn mpfr(Subject { precise, .. }: Subject, digits: f64) -> Finding {
    let mut agreement = Agreement::default();
    let mut compare = |call, expected: Float| agreement.compare(&precise(call), &expected, call);
    for x in POINTS.map(Big::decimal) {
        compare(Polygamma(0, x), x.to_float().digamma());
        compare(ReciprocalGamma(0, x), x.to_float().gamma().recip());
        compare(Dilog(x), x.to_float().li2());
    }
    for n in [1, 2, 5, 100] {
        let magnitude = Float::with_val(Big::bits(), Float::zeta_u(n + 1))
            * Float::with_val(Big::bits(), Float::factorial(n));
        compare(Polygamma(n, Big::decimal(1.0)), if n % 2 == 0 { -magnitude } else { magnitude });
    }
    agreement.verdict(Independent, "precise ψ⁽ⁿ⁾, 1/Γ and Li₂ against MPFR's ψ, ζ, Γ and Li₂", digits)
}

/// 3ⁿ⁺¹ ψ⁽ⁿ⁾(3x) = ψ⁽ⁿ⁾(x) + ψ⁽ⁿ⁾(x + ⅓) + ψ⁽ⁿ⁾(x + ⅔), for n ≥ 1.
pub(super) fn multiplication(Subject { precise, .. }: Subject, digits: f64) -> Finding {
    let (mut agreement, three) = (Agreement::default(), Big::decimal(3.0));
    for (n, x) in
        [1, 2, 3, 8].into_iter().flat_map(|n| [-14.3, -0.1, 0.4, 5.25].map(|x| (n, Big::decimal(x))))
    {
        let thirds = sum((0..3).map(|k| precise(Polygamma(n, x + Big::count(k) / three))));
        let call = Polygamma(n, three * x);
        agreement.compare(&(precise(call) * three.powi(n as i32 + 1)), &thirds, call);
    }
    agreement.verdict(Independent, "ψ⁽ⁿ⁾ obeys Gauss's multiplication formula", digits)
}

/// (1/Γ)′ = −ψ/Γ, order by order.
pub(super) fn derivatives(Subject { precise, .. }: Subject, digits: f64) -> Finding {
    let mut agreement = Agreement::default();
    for x in [-14.3, -0.5, 1.0, 5.25, 120.5].map(Big::decimal) {
        let taylor: Vec<Big> = (0..8).map(|n| precise(ReciprocalGamma(n, x))).collect();
        let psi: Vec<Big> = (0..7)
            .map(|k| precise(Polygamma(k, x)) / Big::decimal((1..=k).product::<u32>().into()))
            .collect();
        for n in 1..taylor.len() {
            let expected = -sum((0..n).map(|k| psi[k] * taylor[n - 1 - k])) / Big::count(n);
            agreement.compare(&taylor[n], &expected, ReciprocalGamma(n, x));
        }
    }
    agreement.verdict(Numerics, "the derivatives of 1/Γ follow from those of ψ", digits)
}

pub(super) fn integrals(Subject { precise, .. }: Subject, digits: f64) -> Result<Finding> {
    let (mut agreement, one) = (Agreement::default(), Big::decimal(1.0));
    for case in [
        [-1.33, -0.5, -25.0],
        [-3.0, -2.0, -1.0],
        [0.0, 0.5, 9.0],
        [-2.0, 30.0, 31.0],
        [7.5, 3.0, 3.000_000_1],
    ] {
        let [c, x1, x2] = case.map(Big::decimal);
        let [mean] = integrate(|u: Big, rest| {
            let t = x1 * rest + x2 * u;
            [((c - one) * t.abs().ln() - t).exp()]
        })?;
        let call = GammaDifference(c, x1, x2);
        agreement.compare(&precise(call), &(mean * (x2 - x1)), call);
    }
    // The average over the sphere that defines Eq. (5.3).
    for a in [-20.0, -1.0, 0.5, 0.99].map(Big::decimal) {
        let b = -a / Big::decimal(2.0);
        let [average] = integrate(|cos: Big, rest| [rest * (rest / (one + cos)).powf(b)])?;
        agreement.compare(&precise(Hypergeometric(b)), &(average * (b + one + one)), Hypergeometric(b));
    }
    Ok(agreement.verdict(Independent, "precise gamma differences and ₂F₁ against their integrals", digits))
}
