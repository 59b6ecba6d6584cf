//! `verify` 0.1.0. Written by `validation/released/api.py`.

use montecarlo::Extraction;
use numerics::Exact;
use numerics::digits::{Digits, Earned};
use physics::jet_constant::Progress;
use physics::{Angularity, JetConstantSource, Order, Rule, Rules};
use std::error::Error;
use std::fmt::{Debug, Display};
use std::panic::{RefUnwindSafe, UnwindSafe};
use verify::audit::{Auditor, Report, Row, RulesFileError, Scheme};
use verify::tables::prediction::Grid;
use verify::{Cell, Finding, Status, Table};

fn cell() {
    let _: fn(String) -> Cell = Cell::Text;
    let _: fn(i64) -> Cell = Cell::Integer;
    let _: fn(Exact) -> Cell = Cell::Input;
    let _: fn(f64) -> Cell = Cell::Number;
    let _: fn(Earned) -> Cell = Cell::Digits;
    let _: Cell = Cell::Missing;
    let _: fn(&Cell) -> Option<f64> = Cell::to_f64;
}

fn finding() {
    let _: fn(Finding) -> &'static str = |it| it.group;
    let _: fn(Finding) -> String = |it| it.check;
    let _: fn(Finding) -> Status = |it| it.status;
    let _: fn(Finding) -> Option<f64> = |it| it.digits;
    let _: fn(Finding) -> String = |it| it.detail;
}

fn settings() {
    let _: u32 = verify::Settings::MAX_DIGITS;
    let _: fn(verify::Settings, Digits) -> numerics::Result<verify::Settings> = verify::Settings::with_digits;
    let _: fn(verify::Settings, &str) -> numerics::Result<verify::Settings> = verify::Settings::only;
}

fn status() {
    let _: Status = Status::Pass;
    let _: Status = Status::Fail;
    let _: Status = Status::Erratum;
}

fn table() {
    fn new(columns: impl IntoIterator<Item = impl Into<String>>) -> Table {
        Table::new(columns)
    }
    fn push(it: &mut Table, row: impl IntoIterator<Item = Cell>) {
        Table::push(it, row)
    }
    fn note(it: &mut Table, note: impl Into<String>) {
        Table::note(it, note)
    }
    fn warn(it: &mut Table, warning: impl Into<String>) {
        Table::warn(it, warning)
    }
    let _: fn(&Table) -> &[String] = Table::warnings;
    let _: fn(&Table) -> &[String] = Table::columns;
    let _: fn(&Table) -> &[Vec<Cell>] = Table::rows;
    let _: fn(&Table) -> &[String] = Table::notes;
}

fn audit_auditor() {
    let _: fn() -> numerics::Result<Auditor> = Auditor::new;
    let _: fn(&mut Auditor, &Scheme) -> numerics::Result<Report> = Auditor::audit;
}

fn audit_report() {
    let _: fn(Report) -> Order = |it| it.claim;
    let _: fn(Report) -> Vec<Row> = |it| it.rows;
    let _: fn(Report) -> Option<Order> = |it| it.accuracy;
    let _: fn(Report) -> Vec<Rule> = |it| it.held_back_by;
    let _: fn(Report) -> String = |it| it.verdict;
    let _: fn(&Report) -> bool = Report::passes;
}

fn audit_row() {
    let _: fn(Row) -> String = |it| it.check;
    let _: fn(Row) -> Status = |it| it.status;
    let _: fn(Row) -> String = |it| it.expected;
    let _: fn(Row) -> String = |it| it.found;
}

fn audit_scheme() {
    let _: fn(Scheme) -> Order = |it| it.claim;
    let _: fn(Scheme) -> Rules = |it| it.rules;
    let _: fn(Order, Rules) -> Scheme = Scheme::new;
    let _: fn(Order) -> Scheme = Scheme::built_in;
    let _: fn(Scheme) -> Scheme = Scheme::exactly;
}

use verify::checks::Settings as _;

use verify::checks::run as _;

fn tables_prediction_grid() {
    let _: fn(Vec<Exact>) -> Grid = Grid::Points;
    let _: fn(Vec<Exact>) -> Grid = Grid::Bins;
}

fn functions_and_constants() {
    let _: fn(&str) -> std::result::Result<Vec<Scheme>, RulesFileError> = verify::audit::read_rules;
    let _: fn(&[Scheme]) -> String = verify::audit::write_rules;
    fn checks_groups() -> impl Iterator<Item = &'static str> {
        verify::checks::groups()
    }
    let _: fn(&verify::Settings) -> Vec<Finding> = verify::run;
    let _: fn(&[Angularity]) -> numerics::Result<Table> = verify::tables::extracted::cj2;
    let _: fn(&[Angularity]) -> numerics::Result<Table> = verify::tables::extracted::log_fit;
    let _: fn(&[Extraction]) -> numerics::Result<Table> = verify::tables::extracted::of_run::cj2;
    let _: fn(&[Extraction], &[Exact]) -> numerics::Result<Table> =
        verify::tables::extracted::of_run::distribution;
    let _: fn(&[Extraction]) -> numerics::Result<Table> = verify::tables::extracted::of_run::log_fit;
    let _: fn(&[Extraction]) -> numerics::Result<Table> = verify::tables::extracted::of_run::paper_windows;
    let _: fn(&[Extraction]) -> Table = verify::tables::extracted::of_run::remainder;
    let _: fn(&[Angularity]) -> numerics::Result<Table> = verify::tables::extracted::remainder;
    fn tables_jet_cj2(
        values: &[Angularity],
        tolerance: Option<f64>,
        progress: impl FnMut(Progress) + Send,
    ) -> numerics::Result<Table> {
        verify::tables::jet::cj2(values, tolerance, progress)
    }
    fn tables_jet_remainder(
        values: &[Angularity],
        tolerance: Option<f64>,
        progress: impl FnMut(Progress) + Send,
    ) -> numerics::Result<Table> {
        verify::tables::jet::remainder(values, tolerance, progress)
    }
    let _: fn(&Exact, &physics::Settings, Option<Digits>) -> numerics::Result<Table> =
        verify::tables::prediction::alpha_s;
    let _: fn(&Angularity, [&Exact; 2], &physics::Settings, Option<Digits>) -> numerics::Result<Table> =
        verify::tables::prediction::gap;
    let _: fn(&[(Angularity, Grid)], &physics::Settings, Option<Digits>) -> numerics::Result<Table> =
        verify::tables::prediction::predict;
    let _: fn(&[Angularity], Option<Digits>) -> numerics::Result<Table> =
        verify::tables::resummation::endpoints;
    let _: fn(&JetConstantSource, Option<Digits>) -> numerics::Result<Table> =
        verify::tables::resummation::mu_variation;
    let _: fn() -> Table = verify::tables::resummation::orders;
    let _: fn(&[Angularity]) -> numerics::Result<Table> = verify::tables::resummation::paper_cj2;
    let _: fn() -> Table = verify::tables::resummation::variations;
    let _: fn(&[Angularity], Option<Digits>) -> numerics::Result<Table> = verify::tables::soft::c2;
    let _: fn(&[Angularity], Option<Digits>) -> numerics::Result<Table> = verify::tables::soft::f;
    let _: fn(&[Angularity], Option<Digits>) -> numerics::Result<Table> = verify::tables::soft::gamma1;
    let _: fn(&Exact, Option<Digits>) -> numerics::Result<Table> = verify::tables::special::dilog;
    let _: fn(&Exact, &Exact, &Exact, Option<Digits>) -> numerics::Result<Table> =
        verify::tables::special::gamma_inc;
    let _: fn(u32, &Exact, Option<Digits>) -> numerics::Result<Table> = verify::tables::special::polygamma;
}

implements!(Cell: Clone, From<&'static str>, From<&'static Exact>, From<&'static Angularity>, From<Option<f64>>, From<String>, From<f64>, From<usize>, From<Earned>, PartialEq, Send, Sync, Unpin, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(Finding: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(verify::Settings: Clone, Default, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Status: Clone, Copy, Eq, PartialEq, Send, Sync, Unpin, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(Table: Clone, PartialEq, Send, Sync, Unpin, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(Auditor: Send, Sync, Unpin, RefUnwindSafe, UnwindSafe);
implements!(Report: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Row: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(RulesFileError: Clone, Eq, PartialEq, Send, Sync, Unpin, Error, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(Scheme: Clone, Copy, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Grid: Clone, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
