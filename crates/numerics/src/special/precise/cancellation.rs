//! Sums that know how many bits they have lost, and are redone until enough are left.

use rug::Float;

/// Covers the rounding errors of a long sum, and a few bits of cancellation.
pub(super) const GUARD_BITS: u32 = 32;

/// A sum, with the binary exponent of its largest term.
pub(super) struct Sum {
    value: Float,
    largest: i64,
}

impl Sum {
    pub(super) fn new(bits: u32) -> Self {
        Self { value: Float::new(bits), largest: exponent(&Float::new(1)) }
    }

    pub(super) fn of(bits: u32, terms: impl IntoIterator<Item = Float>) -> Self {
        let mut sum = Self::new(bits);
        terms.into_iter().for_each(|term| sum.add(&term));
        sum
    }

    pub(super) fn add(&mut self, term: &Float) {
        self.value += term;
        self.largest = self.largest.max(exponent(term));
    }

    pub(super) fn plus(self, other: Self) -> Self {
        Self { value: self.value + other.value, largest: self.largest.max(other.largest) }
    }

    pub(super) fn times(self, factor: &Float) -> Self {
        Self { value: self.value * factor, largest: self.largest + exponent(factor) }
    }

    /// Whether a term lies below the rounding error that the sum already has.
    pub(super) fn outweighs(&self, term: &Float) -> bool {
        exponent(term) < self.largest - i64::from(self.value.prec())
    }
}

/// The e of 2ᵉ⁻¹ ≤ |x| < 2ᵉ; very negative for zero.
pub(super) fn exponent(x: &Float) -> i64 {
    x.get_exp().unwrap_or(i32::MIN).into()
}

/// A sum that is not zero, to `bits` bits of its own size. `sum` is given its working precision.
pub(super) fn to_relative_accuracy(bits: u32, expected_loss: u32, sum: impl Fn(u32) -> Sum) -> Float {
    const TOLERATED_LOSS: u32 = 10;
    let mut loss = expected_loss;
    loop {
        let working = bits + GUARD_BITS + loss;
        let Sum { value, largest } = sum(working);
        let lost = (largest - exponent(&value)).clamp(0, working.into()) as u32;
        if lost <= loss + TOLERATED_LOSS || !value.is_finite() {
            return Float::with_val(bits, value);
        }
        // When only rounding noise is left, the true loss is unknown.
        loss = if lost + GUARD_BITS > working { 2 * working } else { lost };
    }
}
