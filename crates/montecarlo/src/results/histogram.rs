//! Weights binned in ℓ = ln(τ/endpoint).
//!
//! A bin keeps four moments of the position inside it. So any smooth function of τ can be integrated
//! afterwards, and an event and its counter-event still cancel when an edge falls between them.

use numerics::lanes::WIDTH;
use serde::{Deserialize, Serialize};

use crate::simd::stage::{Batch, Row};
use crate::simd::value::Value;

/// ℓ at the lower edge of the first bin.
const LOWEST: f64 = -52.0;
/// ℓ where the coarse bins give way to the fine ones.
const JUNCTION: f64 = -2.0;
const COARSE_WIDTH: f64 = 0.5;
const FINE_WIDTH: f64 = 0.0625;
const COARSE_BINS: f64 = (JUNCTION - LOWEST) / COARSE_WIDTH;
/// The bins reach ℓ = 1.
pub(crate) const BINS: usize = 148;

/// The c of the sums Σ w (u − c)³, where u runs from −½ to ½ across the bin.
const CENTRES: Row = [-1.0, 0.0, 1.0, 2.0, -1.0, 0.0, 1.0, 2.0];

/// One bin: the first order, then the colours C_F², C_F C_A and C_F T_F n_f.
///
/// Four shifted cubes say as much as four powers of u, and two columns of them fill a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[repr(align(64))]
pub(crate) struct BinSums([Row; 2]);

impl BinSums {
    /// Σ w uᵏ for k = 0…3.
    pub(crate) fn moments(&self, column: usize) -> [f64; 4] {
        let [before, cube, after, last] = std::array::from_fn(|k| self.0.as_flattened()[4 * column + k]);
        let weight = (before - last) / 6.0 + (after - cube) / 2.0;
        [weight, (before + after - 2.0 * cube) / 6.0, (before - after - 2.0 * weight) / 6.0, cube]
    }
}

/// The place of ℓ in units of bins: bin k runs from k to k + 1.
#[inline(always)]
pub(crate) fn position<T: Value>(log: T) -> T {
    let offset = log - T::decimal(JUNCTION);
    let (coarse, fine) = (offset * T::decimal(1.0 / COARSE_WIDTH), offset * T::decimal(1.0 / FINE_WIDTH));
    coarse.at_least(fine) + T::decimal(COARSE_BINS)
}

/// The inverse of [`position`].
pub(crate) fn log_at(position: f64) -> f64 {
    let offset = position - COARSE_BINS;
    JUNCTION + offset * if offset < 0.0 { COARSE_WIDTH } else { FINE_WIDTH }
}

/// The bins of one observable, between one cell for all that lies below them and one for all above.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Histogram(Vec<BinSums>);

impl Histogram {
    pub(crate) fn new() -> Self {
        Self(vec![BinSums::default(); BINS + 2])
    }

    pub(crate) fn bins(&self) -> &[BinSums] {
        &self.0[1..=BINS]
    }

    /// Whether it has the right size, and finite numbers only.
    pub(crate) fn is_sound(&self) -> bool {
        self.0.len() == BINS + 2
            && self.0.iter().flat_map(|cell| cell.0.as_flattened()).all(|x| x.is_finite())
    }

    /// Whether any weight fell above the last bin.
    pub(crate) fn overflowed(&self) -> bool {
        self.0[BINS + 1] != BinSums::default()
    }

    /// Adds events at ℓ = `log` to `R` rows of a [`BinSums`], from `first` on. Each has a row of weights for each.
    #[inline(always)]
    pub(crate) fn fill<T: Batch, const R: usize>(&mut self, log: T, first: usize, weights: &[[Row; R]]) {
        // Adding 2⁵² rounds to an integer, and leaves it in the low bits.
        let rounder = T::decimal((1_u64 << 52) as f64);
        let centred = position(log) + T::decimal(0.5);
        let centred = centred.at_least(T::decimal(0.0)).at_most(T::count(BINS + 1));
        let rounded = centred + rounder;
        let (mut indices, mut offsets) = (Row::default(), Row::default());
        rounded.store(&mut indices, 0);
        (centred - (rounded - rounder)).store(&mut offsets, 0);
        let cells = &mut self.0[..];
        for event in 0..T::LANES {
            let BinSums(sums) = &mut cells[indices[event].to_bits() as u8 as usize];
            for lane in (0..WIDTH / T::LANES).map(|part| part * T::LANES) {
                let shifted = T::decimal(offsets[event]) - T::load(&CENTRES, lane);
                let cubes = shifted * shifted * shifted;
                for row in 0..R {
                    let sum = T::load(&sums[first + row], lane) + cubes * T::load(&weights[event][row], lane);
                    sum.store(&mut sums[first + row], lane);
                }
            }
        }
    }

    pub(crate) fn add(&mut self, other: &Self) {
        let sums = self.0.iter_mut().flat_map(|cell| cell.0.as_flattened_mut());
        for (sum, term) in sums.zip(other.0.iter().flat_map(|cell| cell.0.as_flattened())) {
            *sum += term;
        }
    }
}
