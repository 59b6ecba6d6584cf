//! Earned digits: a result is printed only once its error bound fixes every digit.

use std::f64::consts::LOG2_10;
use std::fmt;

use rug::Float;

use crate::exact::place_point;
use crate::{Big, Error, Exact, Result};

/// A number of significant decimal digits, from 1 to [`Digits::MAX`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Digits(u32);

impl Digits {
    /// The most digits that any kernel gives.
    pub const MAX: u32 = 1000;
    /// The most digits that a formula on [`Big`] gives; the rest of its precision is kept in reserve.
    pub const MAX_FOR_FORMULAS: u32 = 200;

    /// # Errors
    /// Outside 1 ≤ digits ≤ [`Digits::MAX`].
    pub fn new(digits: u32) -> Result<Self> {
        Self(digits).at_most(Self::MAX)
    }

    /// The same digits, for a computation with a lower limit of its own.
    ///
    /// # Errors
    /// Past that limit.
    pub fn at_most(self, limit: u32) -> Result<Self> {
        if (1..=limit).contains(&self.0) {
            Ok(self)
        } else {
            Err(Error::out_of_range("digits", self.0, format!("1 ≤ digits ≤ {limit}")))
        }
    }

    /// The number of digits.
    pub fn get(self) -> u32 {
        self.0
    }

    /// The bits that hold this many digits.
    pub fn bits(self) -> u32 {
        (f64::from(self.0) * LOG2_10).ceil() as u32
    }
}

/// A value with a bound on its absolute error.
#[derive(Clone, Debug)]
pub struct Estimate {
    value: Float,
    error: Float,
}

impl Estimate {
    /// `value ± error`.
    pub fn new(value: Float, error: Float) -> Self {
        Self { value, error: error.abs() }
    }

    /// The value.
    pub fn value(&self) -> &Float {
        &self.value
    }

    /// The bound on its absolute error.
    pub fn error(&self) -> &Float {
        &self.error
    }

    /// The correctly rounded digits, if both ends of the error interval give the same ones.
    pub fn earned(&self, digits: Digits) -> Option<Earned> {
        if !self.value.is_finite() || !self.error.is_finite() {
            return None;
        }
        let bits = self.value.prec() + 64;
        let low = Earned::rounded(&Float::with_val(bits, &self.value - &self.error), digits);
        let high = Earned::rounded(&Float::with_val(bits, &self.value + &self.error), digits);
        // No precision moves an exact tie, such as 0.125 at two digits, off the boundary.
        let is_tie = Float::with_val(64, &self.error << (digits.bits() + 200)) < *self.value.as_abs();
        (low == high || is_tie).then(|| Earned::rounded(&self.value, digits))
    }
}

/// A decimal number whose every digit is right. Zero is printed as `0`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Earned(String);

impl Earned {
    fn rounded(x: &Float, digits: Digits) -> Self {
        match x.to_sign_string_exp(10, Some(digits.0 as usize)) {
            (negative, text, Some(exponent)) => {
                Self(place_point(negative, &text, i64::from(exponent) - 1, false))
            }
            (_, text, None) => Self(text),
        }
    }

    /// The digits, as printed.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Earned {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.0)
    }
}

/// Raises the working precision until the digits are earned, and fails at a cap.
///
/// ```
/// use numerics::digits::{Digits, Goal};
/// use numerics::{Big, Number};
/// let root = Goal::new(Digits::new(25)?).earn_formula(|| Ok(vec![Big::decimal(2.0).sqrt()]))?;
/// assert_eq!(root[0].as_str(), "1.414213562373095048801689");
/// # Ok::<(), numerics::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Goal {
    digits: Digits,
    guard_bits: u32,
    max_bits: u32,
}

impl Goal {
    /// The gap between the two precisions whose difference estimates an error.
    const STEP_BITS: u32 = 32;

    /// A goal of `digits`, with a cap of 20,000 bits.
    pub fn new(digits: Digits) -> Self {
        Self { digits, guard_bits: 20, max_bits: 20_000 }
    }

    /// Starts high enough to resolve these inputs. Two precisions that both round 3 + 10⁻⁹⁹ to 3
    /// would agree on a wrong result.
    pub fn resolving<'a>(self, inputs: impl IntoIterator<Item = &'a Exact>) -> Self {
        let longest = inputs.into_iter().map(Exact::bits).max().unwrap_or(0);
        Self { guard_bits: self.guard_bits.saturating_add(longest), ..self }
    }

    /// Sets the cap.
    pub fn up_to_bits(self, max_bits: u32) -> Self {
        Self { max_bits, ..self }
    }

    /// For a computation that bounds its own error. `compute` is given the bits to aim for.
    ///
    /// # Errors
    /// Those of `compute`, or if the cap is reached.
    pub fn earn(self, mut compute: impl FnMut(u32) -> Result<Vec<Estimate>>) -> Result<Vec<Earned>> {
        let mut guard = self.guard_bits;
        let mut bits = self.digits.bits().saturating_add(guard);
        while bits <= self.max_bits {
            if let Some(earned) = compute(bits)?.iter().map(|estimate| estimate.earned(self.digits)).collect()
            {
                return Ok(earned);
            }
            guard = 2 * guard + 24;
            bits = (self.digits.bits() + guard).min(self.max_bits).max(bits + 1);
        }
        Err(Error::Unavailable(format!(
            "{} digits are out of reach within {} bits of working precision: ask for fewer, or give shorter inputs",
            self.digits.0, self.max_bits
        )))
    }

    /// For a computation without an error bound: it runs at two precisions, and the error of the
    /// finer result is taken to be the whole difference.
    ///
    /// # Errors
    /// Those of `compute`, or if the cap is reached.
    pub fn earn_by_agreement(
        self,
        mut compute: impl FnMut(u32) -> Result<Vec<Float>>,
    ) -> Result<Vec<Earned>> {
        self.up_to_bits(self.max_bits.saturating_sub(Self::STEP_BITS)).earn(|bits| {
            let (coarse, fine) = (compute(bits)?, compute(bits + Self::STEP_BITS)?);
            let estimate = |(coarse, fine): (Float, Float)| {
                let error =
                    Float::with_val(64, &fine - &coarse).abs() + Float::with_val(64, &fine >> bits).abs();
                Estimate::new(fine, error)
            };
            Ok(coarse.into_iter().zip(fine).map(estimate).collect())
        })
    }

    /// [`Goal::earn_by_agreement`] for a generic formula on [`Big`].
    ///
    /// # Errors
    /// Those of `compute`, past [`Digits::MAX_FOR_FORMULAS`], or if the cap is reached.
    pub fn earn_formula(self, mut compute: impl FnMut() -> Result<Vec<Big>>) -> Result<Vec<Earned>> {
        self.digits.at_most(Digits::MAX_FOR_FORMULAS)?;
        // `Big` has at least the precision of f64, and the two precisions must differ.
        let guard_bits = self.guard_bits.max(f64::MANTISSA_DIGITS.saturating_sub(self.digits.bits()));
        Self { guard_bits, max_bits: self.max_bits.min(Big::MAX_BITS), ..self }.earn_by_agreement(|bits| {
            Ok(Big::with_bits(bits, &mut compute)?.into_iter().map(Big::to_float).collect())
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Number, Real};

    fn earn(digits: u32, formula: impl Fn() -> Big) -> Result<String> {
        Ok(Goal::new(Digits::new(digits)?).earn_formula(|| Ok(vec![formula()]))?[0].to_string())
    }

    #[test]
    fn only_significant_digits_are_printed() {
        for (x, printed) in
            [(0.5, "0.500"), (-123.4, "-123"), (1234.0, "1.23e3"), (2e-9, "2.00e-9"), (0.0, "0")]
        {
            assert_eq!(earn(3, || Big::decimal(x)).unwrap(), printed);
        }
    }

    #[test]
    fn an_exact_tie_ends() {
        assert_eq!(earn(2, || Big::decimal(0.125)).unwrap(), "0.12");
    }

    #[test]
    fn cancellation_raises_the_precision() {
        let cancelling = || (Big::pi() + Big::decimal(1e-20) / Big::decimal(3.0)) - Big::pi();
        assert_eq!(earn(20, cancelling).unwrap(), "3.3333333333333333333e-21");
    }

    #[test]
    fn rounding_noise_and_nan_earn_nothing() {
        assert!(earn(5, || Big::pi().sin_cos().0).is_err());
        assert!(earn(5, || Big::decimal(-1.0).ln()).is_err());
    }

    #[test]
    fn limits_are_enforced() {
        assert!(Digits::new(0).is_err() && Digits::new(1001).is_err());
        assert!(earn(201, Big::pi).is_err());
    }

    #[test]
    fn digits_know_their_bits() {
        assert_eq!([1, 50, 1000].map(|digits| Digits::new(digits).unwrap().bits()), [4, 167, 3322]);
    }

    #[test]
    fn an_infinite_value_or_error_earns_nothing() {
        for parts in [[f64::INFINITY, 0.0], [1.0, f64::NAN]] {
            let [value, error] = parts.map(|x| Float::with_val(53, x));
            assert_eq!(Estimate::new(value, error).earned(Digits(3)), None);
        }
    }

    #[test]
    fn a_long_input_is_resolved() {
        let x: Exact = format!("3.{}1", "0".repeat(98)).parse().unwrap();
        let excess = || Ok(vec![x.to::<Big>() - Big::decimal(3.0)]);
        assert_eq!(Goal::new(Digits(2)).resolving([&x]).earn_formula(excess).unwrap()[0].as_str(), "1.0e-99");
    }

    #[test]
    fn the_whole_difference_of_two_precisions_counts_as_error() {
        // The first pair differs by more than its distance from the rounding boundary.
        let mut results =
            [1e-8, 1e-9, -1e-11, -1e-11].into_iter().map(|step| Float::with_val(99, 1.25 + step));
        let earned = Goal::new(Digits(2)).earn_by_agreement(|_| Ok(Vec::from_iter(results.next())));
        assert_eq!(earned.unwrap()[0].as_str(), "1.2");
    }

    #[test]
    fn one_digit_is_also_earned_at_two_distinct_precisions() {
        let mut seen = Vec::new();
        let record = || {
            seen.push(Big::bits());
            Ok(vec![Big::pi()])
        };
        Goal::new(Digits(1)).earn_formula(record).unwrap();
        assert_eq!(seen[1] - seen[0], Goal::STEP_BITS);
    }
}
