//! Correctly rounded digits: a result is printed only once its error fixes every digit. For a ball that
//! error is proven. Any other is an estimate, and [`Earned::enclosure`] tells the two apart.
//!
//! A value next to a rounding tie takes more precision, until its side is known. A value that is still on
//! the tie at the highest precision is an exact tie, and goes to the even digit: 0.1175 is 0.118 to three
//! digits, and so is 0.1185.

mod earned;
mod proof;

use std::f64::consts::LOG2_10;

use rug::Float;
use rug::float::Round;

pub use earned::Earned;

use crate::{Big, Error, Exact, Result};

/// A number of significant decimal digits, from 1 to [`Digits::MAX`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Digits(u32);

impl Digits {
    /// The most digits that any kernel gives.
    pub const MAX: u32 = 3000;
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
        self.rounded_ends(digits).filter(|[inner, outer]| inner == outer).map(|[inner, _]| inner)
    }

    /// Of the two roundings of a value that lies on a tie, the one with an even last digit.
    fn tie_to_even(&self, digits: Digits) -> Option<Earned> {
        let [inner, outer] = self.rounded_ends(digits)?;
        let is_narrow = Float::with_val(64, &self.error << (digits.bits() + TIE_BITS)) < *self.value.as_abs();
        let is_even =
            inner.as_str().split('e').next().is_some_and(|text| text.ends_with(['0', '2', '4', '6', '8']));
        is_narrow.then_some(if is_even { inner } else { outer })
    }

    /// Both ends of the error interval, rounded. The one nearer to zero comes first.
    fn rounded_ends(&self, digits: Digits) -> Option<[Earned; 2]> {
        let [low, high] = self.ends()?;
        let ends = if self.value < 0 { [high, low] } else { [low, high] };
        Some(ends.map(|end| Earned::rounded(&end, digits, Round::Nearest)))
    }

    /// The error interval, rounded outwards to these digits.
    fn outward(&self, digits: Digits) -> Option<[Earned; 2]> {
        let [low, high] = self.ends()?;
        Some([Earned::rounded(&low, digits, Round::Down), Earned::rounded(&high, digits, Round::Up)])
    }

    fn ends(&self) -> Option<[Float; 2]> {
        if !self.value.is_finite() || !self.error.is_finite() {
            return None;
        }
        let bits = self.value.prec() + 64;
        let low = Float::with_val_round(bits, &self.value - &self.error, Round::Down).0;
        let high = Float::with_val_round(bits, &self.value + &self.error, Round::Up).0;
        Some([low, high])
    }
}

/// A value must follow a tie for at least this many bits past its last digit to count as one.
const TIE_BITS: u32 = 200;

/// Raises the working precision until the digits are certain, and fails at a cap.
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
    may_tie: bool,
}

impl Goal {
    /// The gap between the two precisions whose difference estimates an error.
    const STEP_BITS: u32 = 32;

    /// A goal of `digits`, with a cap of 20,000 bits.
    pub fn new(digits: Digits) -> Self {
        Self { digits, guard_bits: 20, max_bits: 20_000, may_tie: true }
    }

    /// Starts high enough to resolve these inputs. Two precisions that both round 3 + 10⁻⁹⁹ to 3
    /// would agree on a wrong result.
    pub fn resolving<'a>(self, inputs: impl IntoIterator<Item = &'a Exact>) -> Self {
        let longest = inputs.into_iter().map(Exact::bits).max().unwrap_or(0);
        Self { guard_bits: self.guard_bits.saturating_add(longest), ..self }
    }

    /// Says that the results are irrational or zero. One that cannot be told from a rounding tie within the cap
    /// is then refused.
    pub fn irrational(self) -> Self {
        Self { may_tie: false, ..self }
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
        self.raise(|bits| Ok(compute(bits)?.iter().map(|estimate| self.round(estimate, bits)).collect()))
    }

    /// The precisions to try, up to the cap.
    fn precisions(self) -> impl Iterator<Item = u32> {
        let first = (self.guard_bits, self.digits.bits().saturating_add(self.guard_bits));
        let next = move |&(guard, bits): &(u32, u32)| {
            let guard = guard.saturating_mul(2).saturating_add(24);
            let wanted = self.digits.bits().saturating_add(guard).min(self.max_bits);
            Some((guard, wanted.max(bits.checked_add(1)?)))
        };
        std::iter::successors(Some(first), next)
            .map(|(_, bits)| bits)
            .take_while(move |&bits| bits <= self.max_bits)
    }

    /// The digits of a result that was computed with this many `bits`.
    fn round(self, estimate: &Estimate, bits: u32) -> Option<Earned> {
        // Inputs of n bits can put a value within 2⁻ⁿ of a tie, or within its square or cube.
        let accepts_ties = bits == self.max_bits && self.may_tie && self.guard_bits.saturating_mul(3) <= bits;
        estimate.earned(self.digits).or_else(|| estimate.tie_to_even(self.digits).filter(|_| accepts_ties))
    }

    /// The first results that `attempt` can round.
    fn raise(self, mut attempt: impl FnMut(u32) -> Result<Option<Vec<Earned>>>) -> Result<Vec<Earned>> {
        for bits in self.precisions() {
            if let Some(earned) = attempt(bits)? {
                return Ok(earned);
            }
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
    fn an_exact_tie_goes_to_the_even_digit() {
        for (x, digits, printed) in [
            (0.125, 2, "0.12"),
            (0.1175, 3, "0.118"),
            (0.1185, 3, "0.118"),
            (-0.35, 1, "-0.4"),
            (-0.45, 1, "-0.4"),
            (9.5, 1, "1e1"),
            (1.05e-9, 2, "1.0e-9"),
        ] {
            assert_eq!(earn(digits, || Big::decimal(x)).unwrap(), printed);
        }
    }

    #[test]
    fn a_value_next_to_a_tie_goes_to_its_own_side() {
        for (tie, step, printed) in
            [(0.125, 1e-250, "0.13"), (0.135, -1e-250, "0.13"), (-0.125, -1e-90, "-0.13")]
        {
            assert_eq!(earn(2, || Big::decimal(tie) + Big::decimal(step)).unwrap(), printed);
        }
        let x = "-4.35e-200".parse().unwrap();
        let dilog = |bits| Ok(vec![crate::special::precise::dilog(&x, bits)?]);
        assert_eq!(Goal::new(Digits(2)).earn_by_agreement(dilog).unwrap()[0].as_str(), "-4.3e-200");
        assert!(Goal::new(Digits(2)).irrational().up_to_bits(500).earn_by_agreement(dilog).is_err());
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
        assert!(Digits::new(0).is_err() && Digits::new(3001).is_err());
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
