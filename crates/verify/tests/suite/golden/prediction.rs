//! Predictions. Only the default one reads the tables of c_J² and r²; the others follow from formulas alone.

use numerics::digits::Digits;
use physics::{Angularity, JetConstantSource, Order, ScaleChoice, Settings, Uncertainty};
use verify::tables::prediction::{self, Grid};
use verify::{Cell, Table};

use super::assert_golden;

fn exact(values: &str) -> Vec<numerics::Exact> {
    values.split(' ').map(|value| value.parse().unwrap()).collect()
}

fn predict(a: f64, grid: &Grid, settings: &Settings, digits: u32) -> Table {
    prediction::predict(&[(Angularity::new(a).unwrap(), grid.clone())], settings, Digits::new(digits).ok())
        .unwrap()
}

/// The rows of several tables, each under a label.
fn stacked(label: &str, tables: impl IntoIterator<Item = (String, Table)>) -> Table {
    let tables = Vec::from_iter(tables);
    let mut all = Table::new([label].into_iter().chain(tables[0].1.columns().iter().map(String::as_str)));
    for (name, table) in &tables {
        table
            .rows()
            .iter()
            .for_each(|row| all.push([name.as_str().into()].into_iter().chain(row.iter().cloned())));
    }
    all
}

fn at_every_order(settings: &Settings, taus: &str) -> Table {
    let grid = Grid::Points(exact(taus));
    stacked(
        "order",
        Order::ALL
            .iter()
            .map(|&order| (order.to_string(), predict(0.0, &grid, &settings.clone().order(order), 30))),
    )
}

/// Eight digits of the `f64` path, two fewer than the group `prediction` shows it to have.
fn in_f64(angularities: &[Angularity], grid: &Grid, settings: &Settings) -> Table {
    let grids = Vec::from_iter(angularities.iter().map(|a| (a.clone(), grid.clone())));
    let table = prediction::predict(&grids, settings, None).unwrap();
    let mut rounded = Table::new(table.columns());
    for row in table.rows() {
        rounded.push(row.iter().map(|cell| match cell {
            Cell::Number(value) => Cell::Number(format!("{value:.7e}").parse().unwrap()),
            _ => cell.clone(),
        }));
    }
    rounded
}

/// NNLL′+O(αs²) with the shape function, from the peak to the far tail.
#[test]
fn default_prediction() {
    let grid = Grid::Points(exact("0.01 0.02 0.05 0.1 0.2 0.3"));
    assert_golden("default_prediction", &in_f64(&Angularity::paper(), &grid, &Settings::new()));
}

#[test]
fn default_uncertainty() {
    let angularities = [-1.0, 0.0, 0.5].map(|a| Angularity::new(a).unwrap());
    let grid = Grid::Bins(exact("0 0.02 0.1 0.3"));
    let with = |method| in_f64(&angularities, &grid, &Settings::new().uncertainty(method));
    let methods = [("band".into(), with(Uncertainty::Band)), ("scan".into(), with(Uncertainty::Scan))];
    assert_golden("default_uncertainty", &stacked("method", methods));
}

#[test]
fn singular_at_canonical_scales() {
    let settings = Settings::new().scales(ScaleChoice::Canonical).without_shape().matching(0).unwrap();
    assert_golden("singular", &at_every_order(&settings, "0.02 0.2"));
}

#[test]
fn convolved_with_profiles() {
    assert_golden("convolved", &at_every_order(&Settings::new().matching(0).unwrap(), "0.01 0.15 0.35"));
}

#[test]
fn matched() {
    let settings =
        Settings::new().matching(1).unwrap().jet_constant(JetConstantSource::Value(17.into())).unwrap();
    let grid = Grid::Points(exact("0.02 0.26"));
    let cases = [("no shape", settings.clone().without_shape()), ("shape", settings)];
    assert_golden(
        "matched",
        &stacked("case", cases.map(|(name, settings)| (name.into(), predict(-0.5, &grid, &settings, 15)))),
    );
}

#[test]
fn bins_with_both_uncertainties() {
    let grid = Grid::Bins(exact("0 0.02 0.1 0.3"));
    let with = |method| predict(0.0, &grid, &Settings::new().matching(0).unwrap().uncertainty(method), 20);
    assert_golden(
        "uncertainty",
        &stacked(
            "method",
            [("band".into(), with(Uncertainty::Band)), ("scan".into(), with(Uncertainty::Scan))],
        ),
    );
}

#[test]
fn gap() {
    let scales = exact("5 4.5");
    let at = |order| {
        prediction::gap(
            &Angularity::new(0.0).unwrap(),
            [&scales[0], &scales[1]],
            &Settings::new().order(order),
            Digits::new(30).ok(),
        )
    };
    assert_golden(
        "gap",
        &stacked(
            "order",
            [Order::Ll, Order::Nll, Order::Nnll, Order::N3ll]
                .map(|order| (order.to_string(), at(order).unwrap())),
        ),
    );
}
