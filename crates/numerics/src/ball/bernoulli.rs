//! The Bernoulli numbers, from whole numbers.

use rug::Integer;

use super::Ball;

/// B₂ₖ/(2k)! for k = 1 to `count`. Their modulus is 2ζ(2k)/(2π)²ᵏ.
pub fn bernoulli(count: usize, bits: u32) -> Vec<Ball> {
    // The tangent number Tₖ is (−1)ᵏ⁻¹ 4ᵏ (4ᵏ − 1) B₂ₖ/(2k).
    let mut factorial = Integer::from(1);
    let coefficient = |(k, tangent): (u32, Integer)| {
        let divisor = Integer::from(&factorial << (2 * k)) - &factorial;
        factorial *= u64::from(2 * k) * u64::from(2 * k + 1);
        let magnitude = (Ball::rounding(&tangent, bits) / Ball::rounding(&divisor, bits)) << (-2 * k as i32);
        if k % 2 == 0 { -magnitude } else { magnitude }
    };
    (1..).zip(tangent_numbers(count)).map(coefficient).collect()
}

/// 1, 2, 16, 272, …: the odd derivatives of tan at 0, by the triangle of Knuth and Buckholtz.
fn tangent_numbers(count: usize) -> Vec<Integer> {
    let mut row: Vec<Integer> = (0..count as u32).map(|k| Integer::factorial(k).into()).collect();
    for k in 1..count {
        for j in k..count {
            let (done, rest) = row.split_at_mut(j);
            rest[0] *= (j - k + 2) as u32;
            rest[0] += &done[j - 1] * (j - k) as u32;
        }
    }
    row
}
