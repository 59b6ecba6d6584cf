//! The shape function, and its convolution with the cross section.

use numeric_literals::replace_float_literals;
use numerics::quadrature::{integrate, legendre_pair};
use numerics::{Big, Dual, Number, Real, Result, sum};
use physics::{Angularity, Normalisation, Order, Precision, Prediction, ScaleChoice, Scales, Shape};

use crate::Kind::{Independent, Numerics};
use crate::agreement::{Agreement, Comparable};
use crate::{Finding, Settings};

const BASES: [&[f64]; 2] = [&[1.0], &[0.8, -0.36, 0.48]];

pub(in crate::checks) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    let (digits, plain) = (settings.required_digits(), physics::Settings::new().matching(0)?);
    Big::with_bits(settings.bits(), || {
        let f_mod = |shape: &Shape<Big>, k, lambda| shape.f_mod(k, lambda);
        let two_terms = plain.clone().shape_basis([1, 0])?;
        Ok(vec![
            basis(f_mod, digits)?,
            moments(f_mod, digits)?,
            two_routes::<Big>(&plain, &two_terms)?.verdict(
                Numerics,
                "the convolution in closed form against quadrature",
                digits,
            ),
            two_routes::<f64>(&plain, &two_terms)?.verdict(Numerics, "the same in f64", 11.0),
            tail_shift(&plain)?,
        ])
    })
}

fn shape(basis: &[f64]) -> Result<(Vec<Big>, Shape<Big>)> {
    let basis = Vec::from_iter(basis.iter().copied().map(Big::decimal));
    Shape::new(&basis).map(|shape| (basis, shape))
}

#[replace_float_literals(Big::decimal(literal))]
fn basis(f_mod: impl Fn(&Shape<Big>, Big, Big) -> Big, digits: f64) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for (basis, shape) in BASES.map(shape).into_iter().collect::<Result<Vec<_>>>()? {
        for (k, lambda) in [(0.03, 0.6), (0.4, 0.3), (5.0, 1.2)] {
            let x = k / lambda;
            let g = 2.0 / 3.0 * (3.0 - (-4.0 * x).exp() * (3.0 + 12.0 * x + 24.0 * x * x + 32.0 * x.powi(3)))
                - 1.0;
            let f = |n: usize| {
                8.0 * (2.0 * x.powi(3) * Big::count(2 * n + 1) / 3.0).sqrt()
                    * (-2.0 * x).exp()
                    * legendre_pair(n, g).0
            };
            let printed = sum(basis.iter().enumerate().map(|(n, &b)| b * f(n))).square() / lambda;
            agreement.compare(
                &f_mod(&shape, k, lambda),
                &printed,
                format_args!("{} terms, k = {}", basis.len(), k.to_f64()),
            );
        }
    }
    Ok(agreement.verdict(Numerics, "f_mod against Eqs. (4.2) and (4.3) as printed", digits))
}

#[replace_float_literals(Big::decimal(literal))]
fn moments(f_mod: impl Fn(&Shape<Big>, Big, Big) -> Big, digits: f64) -> Result<Finding> {
    let (lambda, mut agreement) = (0.6, Agreement::default());
    for (basis, shape) in BASES.map(shape).into_iter().collect::<Result<Vec<_>>>()? {
        let [norm, mean] = integrate(|x: Big, _| {
            let (k, value) = (-x.ln(), f_mod(&shape, -x.ln(), lambda) / x);
            [value, k * value]
        })?;
        agreement.compare(&norm, &1.0, format_args!("the norm with {} terms", basis.len()));
        agreement.compare(
            &mean,
            &(lambda * shape.first_moment()),
            format_args!("the mean with {} terms", basis.len()),
        );
    }
    Ok(agreement.verdict(Independent, "the norm and the first moment of f_mod", digits))
}

/// With b = (1) the convolution is a ₁F₁. With b = (1, 0) the same shape goes through quadrature.
#[replace_float_literals(T::decimal(literal))]
fn two_routes<T: Precision + Comparable>(
    closed: &physics::Settings,
    summed: &physics::Settings,
) -> Result<Agreement> {
    let thrust = Angularity::try_from(numerics::Exact::from(0))?;
    let (closed, summed) = (Prediction::<T>::new(&thrust, closed)?, Prediction::<T>::new(&thrust, summed)?);
    let (closed, summed) = (closed.curve(closed.central())?, summed.curve(summed.central())?);
    let mut agreement = Agreement::default();
    // The peak, both series of the ₁F₁, Ω = 0 in the far tail, and Ω > 0, where the endpoint diverges.
    let cases = [0.008, 0.03, 0.1, 0.3, 0.45].map(|tau| (tau, closed.scales(tau)));
    for (tau, scales) in cases.into_iter().chain([(0.02, Scales::new(91.0, 1.2, 3.0))]) {
        let case = format!("τ = {}", tau.to_f64());
        agreement.compare(&closed.cumulant_at(tau, &scales)?, &summed.cumulant_at(tau, &scales)?, case);
    }
    Ok(agreement)
}

/// Far above the peak the shape function shifts τ by 2Ω₁/((1 − a)Q), Eq. (4.4), up to terms in Ω₁/(Qτ) = 4·10⁻⁹.
/// At NLL with R = μ_S the gap does not run and nothing is subtracted.
fn tail_shift(subject: &physics::Settings) -> Result<Finding> {
    let (q, tau) = (1e9, Big::decimal(0.1));
    let settings = subject
        .clone()
        .q(q)?
        .order(Order::Nll)
        .scales(ScaleChoice::Canonical)
        .normalisation(Normalisation::Born);
    let mut agreement = Agreement::default();
    for (a, basis) in [(-1.0, BASES[0]), (0.5, BASES[0]), (0.0, BASES[1])] {
        let angularity = Angularity::new(a)?;
        let smeared =
            Prediction::<Big>::new(&angularity, &settings.clone().shape_basis(basis.iter().copied())?)?;
        let smeared = smeared.curve(smeared.central())?.cumulant(tau)?;
        let bare = Prediction::<Big>::new(&angularity, &settings.clone().without_shape())?;
        let bare = bare.curve_with(bare.central(), Dual::decimal(0.11), Dual::decimal(0.4))?;
        let [cumulant, slope] =
            bare.cumulant_at(Dual::variable(tau), &bare.scales(Dual::constant(tau)))?.coefficients();
        agreement.compare(
            &((cumulant - smeared) / slope),
            &(2.0 * 0.4 / ((1.0 - a) * q)),
            format_args!("a = {a}"),
        );
    }
    Ok(agreement.verdict(Independent, "the tail is shifted by 2Ω₁/((1 − a)Q)", 7.0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Status;

    #[test]
    fn a_wrong_shape_fails_every_check() {
        let plain = physics::Settings::new().matching(0).unwrap();
        let wider = |shape: &Shape<Big>, k, lambda| shape.f_mod(k, lambda * Big::decimal(1.000001));
        Big::with_bits(80, || {
            let findings = [
                basis(wider, 15.0).unwrap(),
                moments(wider, 15.0).unwrap(),
                two_routes::<f64>(&plain, &plain.clone().shape_basis([1.0, 1e-6]).unwrap())
                    .unwrap()
                    .verdict(Numerics, "", 11.0),
                tail_shift(&plain.c_tau(2).unwrap()).unwrap(),
            ];
            assert!(findings.iter().all(|finding| finding.status == Status::Fail));
        });
    }
}
