//! The coefficients, in total and by colour.

use reports::{Options, Quiet, Table, commands};

use super::assert_golden;

fn table(options: Options) -> Table {
    commands::coefficients().run(&options.with("digits", 25), &Quiet).unwrap()
}

#[test]
fn coefficients() {
    assert_golden("coefficients", &table(Options::new().with("a", "-1,0,0.5")));
}

#[test]
fn coefficients_of_thrust_by_colour() {
    assert_golden("coefficients_by_colour", &table(Options::new().with("a", 0).with("by_colour", true)));
}
