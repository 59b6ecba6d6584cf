//! Tables 1 and 2, and f(a).

use numerics::Result;
use numerics::digits::Digits;
use physics::Angularity;
use rug::Float;
use verify::Table;
use verify::tables::soft::{c2, f, gamma1};

use super::assert_golden;

type Tabulate = fn(&[Angularity], Option<Digits>) -> Result<Table>;

/// The printed values of one row.
fn row(table: Tabulate, a: &str, digits: u32) -> Vec<String> {
    let table = table(&[a.parse().unwrap()], Digits::new(digits).ok()).unwrap();
    table.rows()[0][1..].iter().map(ToString::to_string).collect()
}

fn rounded(text: &str, digits: u32) -> String {
    Float::with_val(4000, Float::parse(text).unwrap()).to_string_radix(10, Some(digits as usize))
}

fn assert_same_digits(short: &[String], long: &[String], digits: u32) {
    for (short, long) in short.iter().zip(long) {
        assert_eq!(rounded(short, digits), rounded(long, digits));
    }
}

#[test]
fn tables_at_thirty_digits() {
    for (name, table) in [("gamma1", gamma1 as Tabulate), ("c2", c2), ("f", f)] {
        assert_golden(name, &table(&Angularity::paper(), Digits::new(30).ok()).unwrap());
    }
}

#[test]
fn fewer_digits_are_the_rounding_of_more() {
    for table in [gamma1, c2, f] {
        for a in ["-20", "1/3", "0.99"] {
            let long = row(table, a, 100);
            for digits in [1, 2, 16, 45] {
                assert_same_digits(&row(table, a, digits), &long, digits);
            }
        }
    }
}

#[test]
fn f_keeps_its_digits_next_to_thrust_and_far_from_it() {
    assert_eq!(row(f, "1e-9", 45), ["2.53986813518015342464531747074758047840907692e-9"]);
    assert_eq!(row(f, "-10", 45), ["-12.9374786674763067497509516915419519927801402"]);
    // f′(0) = π²/3 − 3/4.
    assert_eq!(row(f, "-1e-1000", 20), ["-2.5398681336964528729e-1000"]);
}

#[test]
fn the_number_of_threads_changes_no_bit() {
    let on = |threads: usize| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| physics::kernels::precise::jet_integral(&"-0.3".parse().unwrap(), 1100))
    };
    assert_eq!(on(1), on(3));
}
