//! The ∂_Ω operators against polygamma functions and against a numerical inverse Laplace transform.

use numeric_literals::replace_float_literals;
use numerics::special::Special;
use numerics::{Big, Number, Real, Result, Series, sum};
use physics::{Factor, Ingredients, Order, Product, Resummation, Scales, curly_g};
use rug::{Float, Integer};

use super::factors::expanded;
use crate::Kind::Independent;
use crate::agreement::{Agreement, digits_shared};
use crate::{Finding, Status};

/// The derivatives that a Taylor series stands for.
fn derivatives_of(series: Series<Big, 5>) -> [Big; 5] {
    std::array::from_fn(|n| series.coefficients()[n] * Big::count((1..=n).product()))
}

/// Eq. (2.30), on both sides of the poles of ψ(1 − Ω).
#[replace_float_literals(Big::decimal(literal))]
pub(super) fn derivatives(digits: f64) -> Finding {
    let mut agreement = Agreement::default();
    for omega in [-7.3, -1.1, -0.2, 0.4, 0.97, 2.5] {
        let [g, ours @ ..] = derivatives_of(curly_g(omega));
        let [psi, psi1, psi2, psi3] = [0, 1, 2, 3].map(|n| (1.0 - omega).polygamma(n));
        let h = Big::euler_gamma() + psi;
        let printed = [
            h,
            h * h - psi1,
            h.powi(3) - 3.0 * h * psi1 + psi2,
            h.powi(4) - 6.0 * h * h * psi1 + 4.0 * h * psi2 + 3.0 * psi1 * psi1 - psi3,
        ];
        for (n, (ours, bracket)) in ours.iter().zip(printed).enumerate() {
            agreement.compare(
                ours,
                &(bracket * g),
                format_args!("derivative {} at Ω = {}", n + 1, omega.to_f64()),
            );
        }
    }
    agreement.verdict(Independent, "∂_Ω^n 𝒢 against the polygammas of Eq. (2.30)", digits)
}

/// The last line of Eq. (2.31) is labelled ∂³𝓕, but is ∂⁴𝓕.
pub(super) fn fourth_derivative_misprint() -> Finding {
    let omega = Big::decimal(-0.5);
    let [.., g3, g4] = derivatives_of(curly_g(omega));
    // 𝓕(Ω) = e^(γΩ)/Γ(−Ω) = e^(−γ) 𝒢(Ω + 1).
    let [.., f3, f4] = derivatives_of(curly_g(omega + Big::decimal(1.0)).scale((-Big::euler_gamma()).exp()));
    let printed = -omega * g4 - Big::decimal(4.0) * g3;
    let [as_third, as_fourth] = [f3, f4].map(|f| digits_shared(&printed, &f, &f));
    let status = if as_third < 1.0 && as_fourth > 20.0 { Status::Erratum } else { Status::Fail };
    let [printed, f3, f4] = [printed, f3, f4].map(Big::to_f64);
    let detail = format!("at Ω = −0.5 its right side is {printed:.6}; ∂³𝓕 = {f3:.6}, ∂⁴𝓕 = {f4:.6}");
    Finding::new(Independent, "the last line of Eq. (2.31) is ∂⁴𝓕, not ∂³𝓕", status, detail)
        .with_digits(as_fourth)
}

/// The Gaver–Stehfest weights of order `m`. They give about 0.9 m digits from 2.2 m.
fn stehfest_weights(m: u32) -> Vec<Big> {
    let weight = |k: u32| {
        let term = |j: u32| {
            let binomial = |n: u32, k: u32| Integer::from(Integer::binomial_u(n, k));
            Integer::from(Integer::u_pow_u(j, m + 1))
                * binomial(m, j)
                * binomial(2 * j, j)
                * binomial(j, k - j)
        };
        let total: Integer = (k.div_ceil(2)..=k.min(m)).map(term).sum();
        let size =
            Big::from_float(&(Float::with_val(Big::bits(), total) / Integer::from(Integer::factorial(m))));
        if (m + k).is_multiple_of(2) { size } else { -size }
    };
    (1..=2 * m).map(weight).collect()
}

/// The cross section in Laplace space has plain logarithms where Eq. (2.11) has operators.
pub(super) fn inverse_transforms(ingredients: &Ingredients<Big>, digits: f64) -> Result<[Finding; 2]> {
    let order = (1.15 * digits) as u32 + 12;
    Big::with_bits(8 * order + 32, || {
        let weights = stehfest_weights(order);
        let against = |product, check| {
            inverted(ingredients, product, product, &weights)
                .map(|agreement| agreement.verdict(Independent, check, digits))
        };
        Ok([
            against(Product::Expanded, "the ∂_Ω operators against an inverse Laplace transform")?,
            against(Product::Full, "the same for the full product H J̃² S̃")?,
        ])
    })
}

#[replace_float_literals(Big::decimal(literal))]
fn inverted(
    ingredients: &Ingredients<Big>,
    subject: Product,
    product: Product,
    weights: &[Big],
) -> Result<Agreement> {
    let (q, tau) = (91.0, 0.04);
    let resummation =
        Resummation::new(ingredients, Order::NnllPrime.rules().with_product(subject), 0.118, q, q)?;
    let mut agreement = Agreement::default();
    // Ω < 0, then Ω > 0.
    for scales in [Scales::new(120.0, 25.0, 3.0), Scales::new(60.0, 4.0, 9.0)] {
        let singular = resummation.at(&scales)?;
        let at = |factor: Factor<Big>, mu: Big| {
            let coupling = resummation.coupling().at(mu)? / (4.0 * Big::pi());
            Ok(move |ln_nu: Big| expanded(&factor, factor.j * (mu / q).ln() + ln_nu, coupling))
        };
        let hard = at(Factor::hard(ingredients), scales.hard)?(0.0);
        let (jet, soft) =
            (at(Factor::jet(ingredients), scales.jet)?, at(Factor::soft(ingredients), scales.soft)?);
        let step = 2.0.ln() / tau;
        let (mut cumulant, mut distribution) = (0.0, 0.0);
        for (k, &weight) in (1..).zip(weights) {
            let nu = step * Big::count(k);
            let ln_nu = nu.ln() + Big::euler_gamma();
            let summed = |series: Series<Big, 3>| sum(series.coefficients());
            let product = if product == Product::Full {
                summed(hard) * summed(jet(ln_nu)).square() * summed(soft(ln_nu))
            } else {
                summed(hard * jet(ln_nu).square() * soft(ln_nu))
            };
            let term = step * weight * (singular.exponent() + singular.omega() * ln_nu).exp() * product;
            (cumulant, distribution) = (cumulant + term / nu, distribution + term);
        }
        let omega = singular.omega().to_f64();
        agreement.compare(&singular.cumulant(tau)?, &cumulant, format_args!("cumulant at Ω = {omega:.3}"));
        agreement.compare(
            &singular.distribution(tau)?,
            &distribution,
            format_args!("distribution at Ω = {omega:.3}"),
        );
    }
    Ok(agreement)
}

#[cfg(test)]
mod tests {
    use physics::Angularity;

    use super::*;

    #[test]
    fn the_expanded_product_is_not_the_full_one() {
        let agreement = Big::with_bits(200, || {
            let ingredients =
                Ingredients::new(&Angularity::new(0.0).unwrap(), 0.0).unwrap().map(Big::decimal);
            inverted(&ingredients, Product::Expanded, Product::Full, &stehfest_weights(20)).unwrap()
        });
        assert_eq!(agreement.verdict(Independent, "", 5.0).status, Status::Fail);
    }
}
