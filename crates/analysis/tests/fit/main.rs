//! Comparisons and fits, on pseudo-data.

mod bad_input;
mod chi2;
mod closure;
mod members;

use analysis::data::{Covariance, DataFile, Measurement, ReadOptions};
use analysis::fit::{DataSet, Parameters, Problem, Search, Unknown};
use physics::{Angularity, Prediction, Settings};

/// Away from where a fit starts.
const TRUTH: Parameters = Parameters::new(0.1172, 0.31);
const EDGES: [f64; 6] = [0.06, 0.08, 0.11, 0.15, 0.2, 0.26];

/// Low, high, value, statistical and systematic error.
type Row = [f64; 5];

fn measurement(rows: &[Row]) -> Measurement {
    let line = |row: &Row| row.map(|number| format!("{number:e}")).join(" ") + "\n";
    let text = format!("low high value stat syst\n{}", String::from_iter(rows.iter().map(line)));
    DataFile::parse(&text, &ReadOptions::default()).unwrap().measurement().unwrap()
}

fn data_set(a: f64, q: f64, rows: &[Row]) -> DataSet {
    DataSet::new(&format!("a = {a}"), Angularity::new(a).unwrap(), q, measurement(rows)).unwrap()
}

/// The theory at [`TRUTH`] by the route of `angularity predict`, with errors of 0.5% and 1%.
fn exact_rows(a: f64, q: f64, settings: &Settings) -> Vec<Row> {
    let settings =
        settings.clone().q(q).unwrap().alpha_s(TRUTH.alpha_s).unwrap().omega1(TRUTH.omega1).unwrap();
    let bins = Prediction::<f64>::new(&Angularity::new(a).unwrap(), &settings).unwrap().bins(&EDGES).unwrap();
    let row = |(edges, value): (&[f64], f64)| [edges[0], edges[1], value, 0.005 * value, 0.01 * value];
    EDGES.windows(2).zip(bins.iter().map(|bin| bin.central)).map(row).collect()
}

/// Two angularities at two energies, with no noise.
fn exact_problem(settings: &Settings) -> Problem {
    let sets = [(-0.5, 91.2), (0.25, 44.0)].map(|(a, q)| data_set(a, q, &exact_rows(a, q, settings)));
    Problem::new(sets, settings).unwrap()
}

fn matrix(size: usize, entry: impl Fn(usize, usize) -> f64) -> Covariance {
    let row = |i| Vec::from_iter((0..size).map(|j| format!("{:e}", entry(i, j)))).join(" ") + "\n";
    Covariance::parse(&String::from_iter((0..size).map(row))).unwrap()
}

fn chi2_at(problem: &Problem, parameters: Parameters) -> f64 {
    problem.compare_at(parameters).unwrap().iter().map(|group| group.chi2).sum()
}

fn mentions(remarks: &[String], words: &str) -> bool {
    remarks.iter().any(|remark| remark.contains(words))
}
