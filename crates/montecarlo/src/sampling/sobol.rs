//! Scrambled Sobol points, any stretch of which can be had from its index alone.
//!
//! The published crates stop at 2¹⁶ or 2³² points, or cannot scramble.

use std::array;

use numerics::lanes::WIDTH;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::simd::stage::Row;

/// Digits of a coordinate, and of an index.
const BITS: usize = 52;

/// Joe and Kuo's primitive polynomials (their inner coefficients) and first direction numbers.
const POLYNOMIALS: [(u64, &[u64]); 4] = [(0, &[1]), (1, &[1, 3]), (1, &[1, 3, 1]), (2, &[1, 1, 1])];

/// A sequence in `D` ≤ 5 dimensions, with Matoušek's linear scrambling and a digital shift.
pub(crate) struct Sobol<const D: usize> {
    directions: [[u64; BITS]; D],
    shift: [u64; D],
}

impl<const D: usize> Sobol<D> {
    /// Different `stream`s of one seed are independent.
    pub(crate) fn new(seed: u64, stream: u64) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        random.set_stream(stream);
        let directions = array::from_fn(|dimension| {
            // Each digit flips a random set of the less significant ones.
            let flips: [u64; BITS] = array::from_fn(|bit| 1 << bit | random.next_u64() & ((1 << bit) - 1));
            plain_directions(dimension).map(|direction| combine(&flips, direction))
        });
        Self { directions, shift: array::from_fn(|_| random.next_u64() >> (64 - BITS)) }
    }

    /// The points from index `start` on, a multiple of [`WIDTH`], kept `margin` away from the cube's faces.
    pub(crate) fn rows(self, start: u64, margin: f64) -> impl Iterator<Item = [Row; D]> {
        let mut digits: [[u64; WIDTH]; D] = array::from_fn(|d| {
            array::from_fn(|lane| self.shift[d] ^ combine(&self.directions[d], start + lane as u64))
        });
        // What changes when counting up carries as far as each bit of the index.
        let carries: [[u64; D]; BITS] = array::from_fn(|bit| {
            array::from_fn(|d| combine(&self.directions[d], ((2 << bit) - 1) & !(WIDTH as u64 - 1)))
        });
        (start..).step_by(WIDTH).map(move |index| {
            let carry = carries[(index + WIDTH as u64).trailing_zeros() as usize];
            let mut point = [Row::default(); D];
            for ((row, digits), carry) in point.iter_mut().zip(&mut digits).zip(carry) {
                for (x, digits) in row.iter_mut().zip(digits) {
                    *x = (f64::from_bits(1_f64.to_bits() | *digits) - 1.0).clamp(margin, 1.0 - margin);
                    *digits ^= carry;
                }
            }
            point
        })
    }
}

/// The exclusive or of the columns that the bits of `selector` pick.
fn combine(columns: &[u64; BITS], selector: u64) -> u64 {
    (0..BITS).filter(|bit| selector >> bit & 1 == 1).fold(0, |digits, bit| digits ^ columns[bit])
}

fn plain_directions(dimension: usize) -> [u64; BITS] {
    let mut m = [1; BITS];
    if let Some(&(inner, first)) = dimension.checked_sub(1).map(|index| &POLYNOMIALS[index]) {
        let degree = first.len();
        m[..degree].copy_from_slice(first);
        for k in degree..BITS {
            let terms = (1..degree).filter(|j| inner >> (degree - 1 - j) & 1 == 1);
            m[k] = terms.fold(m[k - degree] << degree ^ m[k - degree], |sum, j| sum ^ m[k - j] << j);
        }
    }
    array::from_fn(|k| m[k] << (BITS - 1 - k))
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn stretch(seed: u64, start: u64, count: usize) -> Vec<[f64; 5]> {
        let rows = Sobol::<5>::new(seed, 0).rows(start, 0.0);
        rows.flat_map(|rows| (0..WIDTH).map(move |lane| rows.map(|row| row[lane]))).take(count).collect()
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 16, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn a_stretch_does_not_depend_on_where_the_cursor_began(seed: u64, row in 0..1_u64 << 45) {
            prop_assert_eq!(&stretch(seed, 8 * row, 100)[40..], stretch(seed, 8 * row + 40, 60));
        }

        #[test]
        fn an_aligned_stretch_has_one_point_in_each_stratum(seed: u64, block in 0..1_u64 << 35) {
            let points = stretch(seed, block * 256, 256);
            for d in 0..5 {
                prop_assert_eq!(points.iter().map(|x| (x[d] * 256.0) as u8).collect::<HashSet<_>>().len(), 256);
            }
            let cells: HashSet<_> = points.iter().map(|x| ((x[0] * 16.0) as u8, (x[1] * 16.0) as u8)).collect();
            prop_assert_eq!(cells.len(), 256);
        }
    }
}
