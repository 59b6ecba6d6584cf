//! Tables 6, 7 and 8, and Fig. 20.

use numerics::digits::Digits;
use physics::{Angularity, JetConstantSource};
use verify::tables::resummation;

use super::assert_golden;

#[test]
fn orders() {
    assert_golden("orders", &resummation::orders());
}

#[test]
fn variations() {
    assert_golden("variations", &resummation::variations());
}

#[test]
fn mu_variation() {
    assert_golden(
        "mu_variation",
        &resummation::mu_variation(&JetConstantSource::Direct, Digits::new(30).ok()).unwrap(),
    );
}

#[test]
fn endpoints() {
    assert_golden("endpoints", &resummation::endpoints(&Angularity::paper(), Digits::new(30).ok()).unwrap());
}
