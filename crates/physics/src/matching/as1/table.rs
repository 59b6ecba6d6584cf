//! r_c¹ in `f64` as a piecewise polynomial in ln τ.

use numerics::Chebyshev;

const TERMS: usize = 16;
/// The table starts at τ = 4·10⁻³¹.
const START: f64 = -70.0;
/// Bounds the work if rounding noise should keep a piece from converging. No a needs half as many.
const MOST_PIECES: usize = 256;

#[derive(Clone, Debug)]
struct Piece {
    centre: f64,
    inverse_half_width: f64,
    powers: [f64; TERMS],
}

#[derive(Clone, Debug)]
pub(super) struct CumulantTable {
    /// Where each piece starts, ascending.
    starts: Vec<f64>,
    pieces: Vec<Piece>,
}

impl CumulantTable {
    /// Fits `cumulant` of ln τ up to the endpoint, halving pieces until each converges.
    ///
    /// `turns` holds ln τ at the turns of the boundary.
    pub(super) fn new(turns: &[f64], cumulant: impl Fn(f64) -> f64) -> Option<Self> {
        let mut table = Self { starts: Vec::new(), pieces: Vec::new() };
        let mut ends = first_ends(turns);
        let mut low = START;
        while let Some(&high) = ends.last() {
            if table.pieces.len() + ends.len() > MOST_PIECES {
                return None;
            }
            // No polynomial of this degree follows a power of τ much further.
            match (high - low < 5.0).then(|| Piece::fit(low, high, &cumulant)).flatten() {
                Some(piece) => {
                    table.starts.push(low);
                    table.pieces.push(piece);
                    low = ends.pop()?;
                }
                None => ends.push((low + high) / 2.0),
            }
        }
        Some(table)
    }

    /// `None` below the start.
    #[inline]
    pub(super) fn at(&self, log_tau: f64) -> Option<f64> {
        let index = self.starts.partition_point(|&start| start <= log_tau).checked_sub(1)?;
        Some(self.pieces[index].at(log_tau))
    }
}

/// The ends of the pieces before any halving, descending.
fn first_ends(turns: &[f64]) -> Vec<f64> {
    let mut ends = turns.to_vec();
    if let &[peak, dip, _] = turns {
        // The last coefficients understate the error next to a power 3/2, so the pieces close in on it.
        let distances = (1..=17).map(|level| 3_f64.powi(-level)).filter(|&distance| distance < peak - dip);
        ends.extend(distances.flat_map(|distance| [peak - distance, dip + distance]));
    }
    ends.sort_by(|left, right| right.total_cmp(left));
    ends
}

impl Piece {
    fn fit(low: f64, high: f64, cumulant: impl Fn(f64) -> f64) -> Option<Self> {
        let values: Vec<f64> = Chebyshev::nodes(low, high, TERMS).map(cumulant).collect();
        // Without the offset, the rounding errors of the fit would hide its convergence.
        let offset = values[TERMS / 2];
        let fit = Chebyshev::through(low, high, &Vec::from_iter(values.iter().map(|value| value - offset)));
        let size = values.iter().fold(4.0 * high.exp(), |size, value| size.max(value.abs()));
        let tolerance = (4e-15 + 1e-15 * high.abs()) * size;
        fit.coefficients()[TERMS - 2..].iter().all(|c| c.abs() <= tolerance).then(|| {
            let mut powers = fit.in_powers();
            powers[0] += offset;
            Self { centre: (low + high) / 2.0, inverse_half_width: 2.0 / (high - low), powers }
        })
    }

    /// Estrin's scheme, whose steps do not wait for each other.
    #[inline]
    fn at(&self, log_tau: f64) -> f64 {
        let x = (log_tau - self.centre) * self.inverse_half_width;
        let (x2, c) = (x * x, &self.powers);
        let x4 = x2 * x2;
        let [c0, c4, c8, c12] = [0, 4, 8, 12].map(|k| (c[k] + c[k + 1] * x) + (c[k + 2] + c[k + 3] * x) * x2);
        (c0 + c4 * x4) + (c8 + c12 * x4) * (x4 * x4)
    }
}
