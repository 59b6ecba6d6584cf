//! One block of the covariance matrix: a group of data sets, ready for χ².

use super::cholesky::Cholesky;
use super::{DataSet, FitError, Group, Matrix, Systematics, Warning, WarningKind};
use crate::data::Bin;
use crate::error::first_few;

/// The matrix is dense, so its cost grows as the cube of this.
const MOST_BINS: usize = 1000;

/// One bin in the window.
#[derive(Clone, Debug)]
pub(super) struct WindowBin {
    /// Its data set, within the block.
    pub(super) set: usize,
    pub(super) edges: [f64; 2],
    pub(super) value: f64,
    /// The root of its diagonal entry. Where this is zero, the bin stays out of χ².
    pub(super) error: f64,
    stat: f64,
    syst: f64,
    /// Its place among the bins of the block.
    row: usize,
}

/// A user's matrix, cut to the bins of a block and in their order.
struct GivenMatrix {
    rows: Vec<Vec<f64>>,
    is_total: bool,
}

impl GivenMatrix {
    fn new(matrix: &Matrix, sets: &[DataSet]) -> Result<Self, String> {
        let is_total = matches!(matrix, Matrix::Total(_));
        let measurements = Vec::from_iter(sets.iter().map(|set| &set.measurement));
        let rows =
            matrix.covariance().of_bins(&measurements, if is_total { Bin::error } else { Bin::stat })?;
        Ok(Self { rows, is_total })
    }
}

#[derive(Clone, Debug)]
pub(super) struct Block {
    pub(super) name: String,
    pub(super) sets: Vec<DataSet>,
    /// Set by set, in rising τ.
    pub(super) points: Vec<WindowBin>,
    pub(super) warnings: Vec<Warning>,
    /// For the points that have an error.
    factor: Cholesky,
}

impl Block {
    pub(super) fn new(Group { sets, matrix }: Group) -> Result<Self, FitError> {
        let name = first_few(&Vec::from_iter(sets.iter().map(|set| &set.name)), ", ");
        let mut points = points(&sets);
        if points.len() > MOST_BINS {
            let cause = format!("there are {} bins: choose a window with at most {MOST_BINS}", points.len());
            return Err(FitError::about(&name, cause));
        }
        let matrix = matrix
            .map(|matrix| GivenMatrix::new(&matrix, &sets))
            .transpose()
            .map_err(|cause| FitError::about(&name, cause))?;
        let covariance = |left: &WindowBin, right: &WindowBin| {
            covariance(left, right, sets[left.set].systematics, matrix.as_ref())
        };
        for point in &mut points {
            point.error = covariance(point, point).sqrt();
        }
        let used = Vec::from_iter(points.iter().filter(|point| point.error != 0.0));
        let factor = Cholesky::new(used.len(), |i, j| covariance(used[i], used[j])).map_err(|row| {
            let [low, high] = used[row].edges;
            let cause = format!(
                "the covariance is not positive definite once the bin [{low}, {high}] is included: narrow the \
                 window, since the bins of a whole normalised distribution are not independent"
            );
            FitError::about(&sets[used[row].set].name, cause)
        })?;
        let mut block = Self { name, sets, points, warnings: Vec::new(), factor };
        block.warnings = Vec::from_iter(block.unused_bins());
        if let Some(matrix) = &matrix {
            block.warnings.extend([block.mismatch(matrix), block.near_singularity()].into_iter().flatten());
        }
        Ok(block)
    }

    /// The number of bins in χ².
    pub(super) fn used(&self) -> usize {
        self.points.iter().filter(|point| point.error != 0.0).count()
    }

    /// L⁻¹x, for an x with one entry for each point.
    pub(super) fn whiten(&self, x: impl IntoIterator<Item = f64>) -> Vec<f64> {
        self.factor
            .whiten(x.into_iter().zip(&self.points).filter(|(_, point)| point.error != 0.0).map(|(x, _)| x))
    }

    /// L⁻¹(theory − data), whose square is χ².
    pub(super) fn residuals(&self, theory: impl IntoIterator<Item = f64>) -> Vec<f64> {
        self.whiten(theory.into_iter().zip(&self.points).map(|(theory, point)| theory - point.value))
    }

    pub(super) fn overflow(&self) -> FitError {
        FitError::about(&self.name, "χ² overflows: check the values and their errors")
    }

    fn unused_bins(&self) -> Option<Warning> {
        let unused = self.points.iter().filter(|point| point.error == 0.0);
        let unused = Vec::from_iter(unused.map(|point| format!("{:?}", point.edges)));
        let listed = first_few(&unused, ", ");
        (!unused.is_empty()).then(|| {
            WarningKind::BinsWithoutError
                .saying(format!("{}: bins with no error are left out of χ²: {listed}", self.name))
        })
    }

    /// A diagonal unlike the file's errors is the usual sign of a matrix in another order or unit.
    fn mismatch(&self, matrix: &GivenMatrix) -> Option<Warning> {
        const FACTOR: f64 = 1.5;
        self.points.iter().find_map(|point| {
            let in_matrix = matrix.rows[point.row][point.row].sqrt();
            let in_file = if matrix.is_total { point.stat.hypot(point.syst) } else { point.stat };
            (in_file > 0.0 && !(1.0 / FACTOR..=FACTOR).contains(&(in_matrix / in_file))).then(|| {
                WarningKind::MatrixMismatch.saying(format!(
                    "{}: the matrix gives the bin {:?} an error of {in_matrix:.2e}, but the data file gives \
                     {in_file:.2e}; check the order of its rows, and whether it is total or statistical",
                    self.sets[point.set].name, point.edges
                ))
            })
        })
    }

    fn near_singularity(&self) -> Option<Warning> {
        (self.factor.least_own_variance() < 1e-4).then(|| {
            WarningKind::NearlySingular.saying(format!(
                "{}: the matrix is nearly singular, so χ² depends on how its entries were rounded",
                self.name
            ))
        })
    }
}

fn points(sets: &[DataSet]) -> Vec<WindowBin> {
    let bins =
        sets.iter().enumerate().flat_map(|(index, set)| set.bins().iter().map(move |bin| (index, bin)));
    let point = |(row, (set, bin)): (usize, (usize, &Bin))| WindowBin {
        set,
        edges: [bin.low, bin.high],
        value: bin.value,
        error: bin.error(),
        stat: bin.stat(),
        syst: bin.syst(),
        row,
    };
    bins.enumerate().map(point).collect()
}

fn covariance(
    left: &WindowBin,
    right: &WindowBin,
    systematics: Systematics,
    matrix: Option<&GivenMatrix>,
) -> f64 {
    let is_diagonal = left.row == right.row;
    let overlaps = left.set == right.set && systematics == Systematics::MinimalOverlap;
    let systematic = if is_diagonal || overlaps { left.syst.min(right.syst).powi(2) } else { 0.0 };
    match matrix {
        Some(given) if given.is_total => given.rows[left.row][right.row],
        Some(given) => given.rows[left.row][right.row] + systematic,
        None if is_diagonal => left.stat.powi(2) + systematic,
        None => systematic,
    }
}
