//! Results that are computed again, with more bits, until their balls are narrow enough.

use crate::Ball;

/// Covers the rounding errors of a long sum, and a few bits of cancellation.
pub(super) const GUARD_BITS: u32 = 32;

/// No input within the limits on its length loses more.
const MOST_LOSS: u32 = 100_000;

/// A number that is not zero, with a radius below 2^(−`bits` − 2) of itself. `ball` is given its working precision.
pub(super) fn to_relative_accuracy(bits: u32, expected_loss: u32, ball: impl Fn(u32) -> Ball) -> Ball {
    let mut loss = expected_loss;
    loop {
        let working = bits + GUARD_BITS + loss;
        let ball = ball(working);
        let missing = i64::from(bits) + 2 - ball.accuracy();
        if missing <= 0 || !ball.is_finite() || loss > MOST_LOSS {
            return ball;
        }
        // If the ball holds zero, the true loss is unknown.
        loss = if missing > i64::from(bits) { 2 * working } else { loss + missing as u32 + 8 };
    }
}
