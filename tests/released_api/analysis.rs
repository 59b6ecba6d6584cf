//! `analysis` 0.1.0. Written by `validation/released/api.py`.

use analysis::ReadError;
use analysis::data::{
    Bin, Covariance, DataFile, ErrorKind, ErrorSource, Format, Measurement, Note, ReadOptions, Table, Topic,
    Variable,
};
use analysis::fit::{
    BestFit, ComparedBin, Comparison, DataSet, FitError, Group, Matrix, Parameters, Problem, Search, Spread,
    Systematics, Unknown, Window,
};
use numerics::IntoExact;
use physics::{Angularity, Rules, Settings};
use std::fmt::{Debug, Display};
use std::ops::Index;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::Path;
use std::result::Result;
use std::str::FromStr;

fn read_error() {
    let _: fn(&ReadError) -> &str = ReadError::cause;
    let _: fn(&ReadError) -> Option<usize> = ReadError::line;
}

fn data_bin() {
    let _: fn(Bin) -> f64 = |it| it.low;
    let _: fn(Bin) -> f64 = |it| it.high;
    let _: fn(Bin) -> f64 = |it| it.value;
    let _: fn(Bin) -> Vec<ErrorSource> = |it| it.sources;
    let _: fn(Bin) -> usize = |it| it.row;
    let _: fn(&Bin) -> f64 = Bin::stat;
    let _: fn(&Bin) -> f64 = Bin::syst;
    let _: fn(&Bin) -> f64 = Bin::error;
}

fn data_covariance() {
    let _: fn(&str) -> Result<Covariance, ReadError> = Covariance::parse;
    let _: fn(&Covariance) -> usize = Covariance::size;
    let _: fn(&Covariance) -> &[Vec<f64>] = Covariance::rows;
}

fn data_data_file() {
    let _: fn(&Path, &ReadOptions) -> Result<DataFile, ReadError> = DataFile::open;
    let _: fn(&str, &ReadOptions) -> Result<DataFile, ReadError> = DataFile::parse;
    let _: fn(&DataFile) -> Format = DataFile::format;
    let _: fn(&DataFile) -> &[Table] = DataFile::tables;
    let _: fn(&DataFile) -> Result<Measurement, ReadError> = DataFile::measurement;
    let _: fn(&DataFile, &Table) -> Result<Measurement, ReadError> = DataFile::measurement_of;
}

fn data_error_kind() {
    let _: ErrorKind = ErrorKind::Statistical;
    let _: ErrorKind = ErrorKind::Systematic;
    let _: ErrorKind = ErrorKind::Unsplit;
    let _: ErrorKind = ErrorKind::Redundant;
}

fn data_error_source() {
    let _: fn(ErrorSource) -> String = |it| it.name;
    let _: fn(ErrorSource) -> ErrorKind = |it| it.kind;
    let _: fn(ErrorSource) -> f64 = |it| it.plus;
    let _: fn(ErrorSource) -> f64 = |it| it.minus;
    let _: fn(&ErrorSource) -> f64 = ErrorSource::size;
}

fn data_format() {
    let _: Format = Format::HepDataYaml;
    let _: Format = Format::HepDataCsv;
    let _: Format = Format::Yoda;
    let _: Format = Format::Columns;
}

fn data_measurement() {
    let _: fn(Measurement) -> String = |it| it.name;
    let _: fn(Measurement) -> String = |it| it.description;
    let _: fn(Measurement) -> Vec<Bin> = |it| it.bins;
    let _: fn(Measurement) -> usize = |it| it.rows;
    let _: fn(Measurement) -> Vec<Note> = |it| it.notes;
}

fn data_note() {
    let _: fn(Note) -> Topic = |it| it.topic;
}

fn data_read_options() {
    let _: fn(ReadOptions) -> Option<String> = |it| it.table;
    let _: fn(ReadOptions) -> Option<Variable> = |it| it.x;
    let _: fn(ReadOptions) -> Option<Vec<String>> = |it| it.columns;
    let _: fn(ReadOptions) -> Option<Vec<f64>> = |it| it.edges;
}

fn data_table() {
    let _: fn(Table) -> String = |it| it.name;
    let _: fn(Table) -> String = |it| it.description;
}

fn data_topic() {
    let _: Topic = Topic::Layout;
    let _: Topic = Topic::MissingBins;
    let _: Topic = Topic::InferredEdges;
    let _: Topic = Topic::GuessedEdges;
    let _: Topic = Topic::Thrust;
    let _: Topic = Topic::Normalisation;
    let _: Topic = Topic::MissingErrors;
    let _: Topic = Topic::UnsplitErrors;
    let _: Topic = Topic::Sources;
    let _: Topic = Topic::AsymmetricErrors;
}

fn data_variable() {
    let _: Variable = Variable::Tau;
    let _: Variable = Variable::Thrust;
}

fn fit_best_fit() {
    let _: fn(BestFit) -> Parameters = |it| it.parameters;
    let _: fn(BestFit) -> [[f64; 2]; 2] = |it| it.covariance;
    let _: fn(BestFit) -> f64 = |it| it.chi2;
    let _: fn(BestFit) -> usize = |it| it.dof;
    let _: fn(BestFit) -> Vec<Unknown> = |it| it.on_boundary;
    let _: fn(&BestFit, Unknown) -> Option<f64> = BestFit::error;
    let _: fn(&BestFit) -> Option<f64> = BestFit::correlation;
    let _: fn(&BestFit) -> Vec<String> = BestFit::warnings;
}

fn fit_compared_bin() {
    let _: fn(ComparedBin) -> String = |it| it.data_set;
    let _: fn(ComparedBin) -> f64 = |it| it.low;
    let _: fn(ComparedBin) -> f64 = |it| it.high;
    let _: fn(ComparedBin) -> f64 = |it| it.data;
    let _: fn(ComparedBin) -> f64 = |it| it.error;
    let _: fn(ComparedBin) -> f64 = |it| it.theory;
    let _: fn(ComparedBin) -> f64 = |it| it.lower;
    let _: fn(ComparedBin) -> f64 = |it| it.upper;
    let _: fn(&ComparedBin) -> Option<f64> = ComparedBin::pull;
}

fn fit_comparison() {
    let _: fn(Comparison) -> String = |it| it.name;
    let _: fn(Comparison) -> Vec<ComparedBin> = |it| it.bins;
    let _: fn(Comparison) -> f64 = |it| it.chi2;
    let _: fn(Comparison) -> usize = |it| it.used;
}

fn fit_data_set() {
    fn new(
        name: &str,
        a: Angularity,
        q: impl IntoExact,
        measurement: Measurement,
    ) -> Result<DataSet, FitError> {
        DataSet::new(name, a, q, measurement)
    }
    let _: fn(DataSet, Window) -> Result<DataSet, FitError> = DataSet::window;
    let _: fn(DataSet, Systematics) -> DataSet = DataSet::systematics;
}

fn fit_fit_error() {
    let _: fn(numerics::Error) -> FitError = FitError::Input;
    let _ = |it: FitError| {
        if let FitError::DataSet { name, cause, .. } = it {
            let _: String = name;
            let _: String = cause;
        }
    };
    let _: fn(String) -> FitError = FitError::Failed;
}

fn fit_group() {
    fn with_matrix(sets: impl IntoIterator<Item = DataSet>, matrix: Matrix) -> Group {
        Group::with_matrix(sets, matrix)
    }
}

fn fit_matrix() {
    let _: fn(Covariance) -> Matrix = Matrix::Total;
    let _: fn(Covariance) -> Matrix = Matrix::Statistical;
}

fn fit_parameters() {
    let _: fn(Parameters) -> f64 = |it| it.alpha_s;
    let _: fn(Parameters) -> f64 = |it| it.omega1;
    const fn new(alpha_s: f64, omega1: f64) -> Parameters {
        Parameters::new(alpha_s, omega1)
    }
}

fn fit_problem() {
    let _: usize = Problem::MOST_BINS;
    let _: usize = Problem::MOST_MEMBER_BINS;
    fn new(
        groups: impl IntoIterator<Item = impl Into<Group>>,
        settings: &Settings,
    ) -> Result<Problem, FitError> {
        Problem::new(groups, settings)
    }
    let _: fn(Problem) -> Problem = Problem::with_midpoint_scales;
    let _: fn(Problem, &[f64]) -> Result<Problem, FitError> = Problem::with_values;
    let _: fn(&Problem) -> Result<Vec<Comparison>, FitError> = Problem::compare;
    let _: fn(&Problem, Parameters) -> Result<Vec<Comparison>, FitError> = Problem::compare_at;
    let _: fn(&Problem, &Search) -> Result<BestFit, FitError> = Problem::fit;
    let _: fn(&Problem) -> usize = Problem::members;
    fn refit_members(
        it: &Problem,
        central: &BestFit,
        progress: impl Fn() + Sync,
    ) -> Result<Spread, FitError> {
        Problem::refit_members(it, central, progress)
    }
    let _: fn(&Problem) -> Vec<String> = Problem::warnings;
    let _: fn(&Problem) -> Vec<String> = Problem::notes;
    let _: fn(&Problem) -> Vec<Rules> = Problem::rules;
}

fn fit_search() {
    let _: fn() -> Search = Search::new;
    let _: fn(f64) -> [f64; 2] = Search::omega1_range_above;
    let _: fn(Search, Unknown, f64) -> Result<Search, FitError> = Search::start;
    let _: fn(Search, Unknown, [f64; 2]) -> Result<Search, FitError> = Search::range;
    let _: fn(Search, Unknown, f64) -> Result<Search, FitError> = Search::fix;
    let _: fn(&Search, Unknown) -> bool = Search::is_free;
    let _: fn(&Search) -> Parameters = Search::starting_point;
}

fn fit_spread() {
    let _: fn(Spread) -> Vec<Result<BestFit, FitError>> = |it| it.members;
    let _: fn(Spread) -> Parameters = |it| it.lower;
    let _: fn(Spread) -> Parameters = |it| it.upper;
    let _: fn(Spread) -> Option<f64> = |it| it.correlation;
    let _: fn(&Spread) -> Vec<String> = Spread::warnings;
}

fn fit_systematics() {
    let _: Systematics = Systematics::Uncorrelated;
    let _: Systematics = Systematics::MinimalOverlap;
}

fn fit_unknown() {
    let _: Unknown = Unknown::AlphaS;
    let _: Unknown = Unknown::Omega1;
    let _: [Unknown; 2] = Unknown::ALL;
}

fn fit_window() {
    let _: fn(f64, f64) -> Result<Window, FitError> = Window::new;
}

fn functions_and_constants() {
    const _: u64 = analysis::data::MAX_FILE_BYTES;
    let _: fn(&Path, &ReadOptions) -> Result<Measurement, ReadError> = analysis::data::read;
    let _: fn(&Path) -> Result<Covariance, ReadError> = analysis::data::read_covariance;
}

implements!(ReadError: Clone, Eq, PartialEq, Send, Sync, Unpin, std::error::Error, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(Bin: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Covariance: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(DataFile: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(ErrorKind: Clone, Copy, Eq, PartialEq, Send, Sync, Unpin, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(ErrorSource: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Format: Clone, Copy, Eq, PartialEq, Send, Sync, Unpin, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(Measurement: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Note: Clone, Eq, PartialEq, Send, Sync, Unpin, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(ReadOptions: Clone, Default, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Table: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Topic: Clone, Copy, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Variable: Clone, Copy, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe, FromStr<Err = ReadError>);
implements!(BestFit: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(ComparedBin: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Comparison: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(DataSet: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(FitError: Clone, From<numerics::Error>, PartialEq, Send, Sync, Unpin, std::error::Error, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(Group: Clone, From<DataSet>, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Matrix: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Parameters: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, Display, Index<Unknown, Output = f64>, RefUnwindSafe, UnwindSafe);
implements!(Problem: Clone, Send, Sync, Unpin);
implements!(Search: Clone, Copy, Default, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Spread: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Systematics: Clone, Copy, Default, Eq, PartialEq, Send, Sync, Unpin, Debug, Display, RefUnwindSafe, UnwindSafe, FromStr<Err = FitError>);
implements!(Unknown: Clone, Copy, Eq, PartialEq, Send, Sync, Unpin, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(Window: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, Display, RefUnwindSafe, UnwindSafe, FromStr<Err = FitError>);
