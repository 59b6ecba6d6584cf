//! Tables 3, 4 and 5 from the shipped run of the generator.

use physics::Angularity;
use verify::tables::extracted;

use super::assert_golden;

#[test]
fn table_3() {
    assert_golden("table3_extracted", &extracted::remainder(&Angularity::paper()).unwrap());
}

#[test]
fn table_4() {
    assert_golden("table4_extracted", &extracted::cj2(&Angularity::paper()).unwrap());
}

#[test]
fn table_5() {
    assert_golden("table5_log_fit", &extracted::log_fit(&Angularity::paper()).unwrap());
}
