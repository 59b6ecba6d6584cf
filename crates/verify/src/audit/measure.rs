//! The two instruments: the degree of a polynomial, and the power with which something vanishes.

use numerics::{Error, Real, Result};

use super::check::{Check, EXACT, Reading};

/// How far below a whole number a measured power may lie, because of higher terms in αs.
const POWER_SLACK: f64 = 0.1;

/// The degree of the polynomial through equally spaced `values`: its last finite difference above
/// the `noise`. `None` if it is zero. NaN counts as the highest degree.
pub(super) fn degree<T: Real>(mut values: Vec<T>, noise: T) -> Option<usize> {
    let mut degree = None;
    for order in 0..values.len() {
        if !values.iter().all(|value| value.abs() <= noise) {
            degree = Some(order);
        }
        values = values.windows(2).map(|pair| pair[1] - pair[0]).collect();
    }
    degree
}

/// The last power of αs, up to the `highest`, in a `polynomial` of order one, which is good to this `noise`.
pub(super) fn last_power<T: Real>(
    highest: usize,
    noise: f64,
    polynomial: impl Fn(T) -> Result<T>,
) -> Result<usize> {
    let values =
        (1..=highest + 1).map(|step| polynomial(T::count(step) / T::count(20))).collect::<Result<_>>()?;
    Ok(degree(values, T::decimal(noise)).unwrap_or(0))
}

/// The power p in `change` ∼ αsᵖ, from a small `coupling`, its half and its quarter.
/// A change within the `noise` is none.
pub(super) fn vanishing<T: Real>(
    check: Check,
    coupling: f64,
    noise: f64,
    change: impl Fn(T) -> Result<T>,
) -> Result<Reading> {
    let size = |alpha_s| change(T::decimal(alpha_s)).map(|change| change.abs().to_f64());
    let sizes @ [first, second, third] = [size(coupling)?, size(coupling / 2.0)?, size(coupling / 4.0)?];
    if sizes.iter().all(|&size| size <= noise) {
        return Ok(check.reading(EXACT));
    }
    // The next term shifts each slope in proportion to αs, which cancels here.
    let power = 2.0 * (second / third).log2() - (first / second).log2();
    if !power.is_finite() {
        return Err(Error::Unavailable(format!("the {} cannot be measured", check.name())));
    }
    Ok(check.reading_in_words((power + POWER_SLACK) as usize, format!("αs^{power:.2}")))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    #[test]
    fn nan_is_never_read_as_agreement() {
        assert_eq!(degree(vec![0.0, f64::NAN, 0.0], 1e-9), Some(2));
        assert!(vanishing(Check::StandardForm, 1e-2, 1e-15, |_: f64| Ok(f64::NAN)).is_err());
    }

    #[test]
    fn a_power_between_two_whole_numbers_counts_as_the_lower() {
        let reading = vanishing(Check::StandardForm, 1e-2, 0.0, |x: f64| Ok(x.powf(2.7))).unwrap();
        assert_eq!((reading.level, reading.found.as_str()), (2, "αs^2.70"));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn a_polynomial_shows_its_degree_and_its_first_power(terms in prop::collection::vec(0.5..2.0, 1..=4), first in 0..=3) {
            let polynomial = |x: f64| Ok(x.powi(first) * numerics::polynomial(&terms, -x));
            prop_assert_eq!(last_power(6, 1e-11, polynomial).unwrap(), first as usize + terms.len() - 1);
            let reading = vanishing(Check::StandardForm, 1e-2, 0.0, polynomial).unwrap();
            prop_assert_eq!(reading.level, first as usize);
        }
    }
}
