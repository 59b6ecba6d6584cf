//! `coefficients`.

use approx::assert_relative_eq;
use serde_json::Value;

use crate::run::{angularity, assert_refused, rows};

fn coefficients(options: &str) -> Vec<Value> {
    rows(&mut angularity(&format!("coefficients {options}")))
}

fn named<'a>(rows: &'a [Value], name: &str) -> Option<&'a Value> {
    rows.iter().find(|row| row["name"] == name)
}

#[test]
fn thrust_has_an_exact_form_for_every_coefficient() {
    let all = coefficients("--a 0 --nf 3");
    assert!(all.iter().all(|row| row["exact"].is_string() && row["source"].is_string()));
    for (name, exact) in [("beta0", "9"), ("beta1", "64"), ("beta2", "3863/6"), ("g12", "-8/3"), ("g11", "4")]
    {
        assert_eq!(named(&all, name).unwrap()["exact"], exact, "{name}");
    }
}

#[test]
fn the_colour_pieces_add_up_to_the_total() {
    let (totals, pieces) = (coefficients("--a -0.5 --nf 4"), coefficients("--a -0.5 --nf 4 --by-colour"));
    let factor = |factor: &str| {
        let (base, power) = factor.split_once('^').unwrap_or((factor, "1"));
        let base = [("CF", 4.0 / 3.0), ("CA", 3.0), ("T", 2.0), ("1", 1.0)]
            .into_iter()
            .find(|known| known.0 == base);
        f64::powi(base.unwrap().1, power.parse().unwrap())
    };
    for total in &totals {
        let term = |piece: &Value| {
            let colour = piece["colour"].as_str().unwrap().replace("(TF*nf)", "T");
            piece["value"].as_f64().unwrap() * colour.split('*').map(factor).product::<f64>()
        };
        let sum: f64 = pieces.iter().filter(|piece| piece["name"] == total["name"]).map(term).sum();
        let error = total["error"].as_f64().map_or(1e-9, |error| 2.0 * error);
        assert_relative_eq!(sum, total["value"].as_f64().unwrap(), epsilon = error);
    }
}

#[test]
fn digits_are_given_only_where_the_value_has_them() {
    let all = coefficients("--a 1/3 --digits 40");
    let digits = |name| {
        named(&all, name).unwrap()["value"]
            .as_str()
            .unwrap()
            .trim_start_matches(['-', '0', '.'])
            .matches(char::is_numeric)
            .count()
    };
    assert_eq!([digits("gamma_s1"), digits("c_j1"), digits("g21")], [40; 3]);
    assert!(digits("c_j2") < 16 && named(&all, "c_j2").unwrap()["error"].is_number());
    assert!(named(&all, "gamma_s2").is_none() && named(&all, "gamma_s1").unwrap()["exact"].is_null());
}

#[test]
fn a_printed_value_is_the_one_that_predictions_use() {
    let cumulant = |options: &str| {
        let predicted =
            rows(&mut angularity(&format!("predict --a 0 --tau 0.1 --order N3LL --matching 0 {options}")));
        predicted[0]["cumulant"].as_f64().unwrap()
    };
    let names = "beta3,cusp3,gamma_h2,gamma_s2,gamma_r2,c_h2,c_j2,c_s2";
    let set = |row: &Value| format!("--set {}={} ", row["name"].as_str().unwrap(), row["value"]);
    let options = String::from_iter(coefficients(&format!("--a 0 --name {names}")).iter().map(set));
    assert_relative_eq!(cumulant(&options), cumulant(""), epsilon = 1e-13);
}

#[test]
fn bad_options_are_refused() {
    assert_refused(&mut angularity("coefficients --nf 2"), &["n_f = 2", "3 ≤ n_f ≤ 6"]);
    assert_refused(&mut angularity("coefficients --name cusp4"), &["cusp4", "cusp3"]);
}
