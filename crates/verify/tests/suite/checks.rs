//! Every group of `angularity verify` holds, and a wrong constant does not go unnoticed.

use numerics::digits::Digits;
use verify::{Finding, Kind, Settings, Status};

fn having(findings: &[Finding], status: Status) -> Vec<&Finding> {
    findings.iter().filter(|finding| finding.status == status).collect()
}

fn only(groups: &[&str]) -> Settings {
    groups.iter().fold(Settings::default(), |settings, group| settings.only(group).unwrap())
}

/// Nothing in the group disagrees, and its errata are the documented ones.
fn assert_holds(group: &str) {
    let findings = verify::run(&only(&[group]));
    assert!(!findings.is_empty(), "{group} checks nothing");
    let failures = having(&findings, Status::Fail);
    assert!(failures.is_empty(), "{failures:#?}");
    let errata = include_str!("../../../../docs/errata.md");
    for erratum in having(&findings, Status::Erratum) {
        assert!(errata.contains(&erratum.check), "docs/errata.md lacks: {}", erratum.check);
    }
}

macro_rules! groups {
    ($($group:ident),*) => {
        $(
            #[test]
            fn $group() {
                assert_holds(&stringify!($group).replace('_', "-"));
            }
        )*

        #[test]
        fn every_group_has_a_test() {
            let tested = [$(stringify!($group).replace('_', "-")),*];
            assert_eq!(Vec::from_iter(verify::checks::groups()), tested);
        }
    };
}
groups! {
    special, soft, resummation, conventions, paper, reference, caliper, jet_constant, remainder, gap, shape, profile,
    prediction, generator, audit
}

const OTHER_FORMS: [&str; 2] =
    ["resummation", "β and Γ_cusp to three loops against their other published forms"];
const FOUR_LOOPS: [&str; 2] =
    ["resummation", "β₃ against the paper, and Γ₃ against the codes eko and APFEL++"];
const SPLITTING: [&str; 2] = ["resummation", "γ_H and γ_S to three loops against the splitting function"];
const EXPANSION: [&str; 2] = ["resummation", "Eqs. (3.5) to (3.7) against Eq. (2.11) at equal scales"];
const MOMENTUM_SPACE: [&str; 2] = ["resummation", "c_J¹ and c_S¹ against their momentum-space forms"];
const CALIPER: [&str; 2] = ["caliper", "convolved NNLL' and N3LL thrust against Caliper"];

/// Each coefficient, in the order of `with_wrong_constant`, with the group and the check that must catch it.
const CAUGHT_BY: [(&str, [&str; 2]); 20] = [
    ("β₀", OTHER_FORMS),
    ("β₁", OTHER_FORMS),
    ("β₂", OTHER_FORMS),
    ("β₃", CALIPER),
    ("Γ₀", OTHER_FORMS),
    ("Γ₁", OTHER_FORMS),
    ("Γ₂", OTHER_FORMS),
    ("Γ₃", FOUR_LOOPS),
    ("γ_H⁰", SPLITTING),
    ("γ_H¹", SPLITTING),
    ("γ_H²", SPLITTING),
    ("γ_S⁰", SPLITTING),
    ("γ_S¹", SPLITTING),
    ("γ_S²", SPLITTING),
    ("c_H¹", EXPANSION),
    ("c_H²", CALIPER),
    ("c_J¹", MOMENTUM_SPACE),
    ("c_J²", CALIPER),
    ("c_S¹", MOMENTUM_SPACE),
    ("c_S²", CALIPER),
];

fn with_wrong_constant(index: usize, group: &str) -> Vec<Finding> {
    let settings = only(&[group]).with_digits(Digits::new(10).unwrap()).unwrap();
    verify::run(&settings.with_wrong_constant(index).unwrap())
}

/// The fault enters both sides, so only an independent check can see it.
#[test]
fn a_coefficient_wrong_by_a_part_in_a_million_fails_its_independent_check() {
    for (index, (name, [group, check])) in CAUGHT_BY.into_iter().enumerate() {
        let findings = with_wrong_constant(index, group);
        let failures = having(&findings, Status::Fail);
        assert!(failures.iter().any(|failure| failure.check == check), "{name}: {findings:#?}");
        assert!(failures.iter().all(|failure| failure.kind == Kind::Independent), "{name}: {failures:#?}");
    }
    assert!(Settings::default().with_wrong_constant(CAUGHT_BY.len()).is_none());
}

#[test]
fn a_wrong_beta_function_fails_the_other_programs_but_agrees_with_itself() {
    let failed = |group| having(&with_wrong_constant(0, group), Status::Fail).len();
    assert!(failed("reference") >= 4);
    assert_eq!([failed("caliper"), failed("prediction")], [3, 0]);
}

#[test]
fn an_unknown_group_is_refused_with_the_known_ones() {
    let message = Settings::default().only("sofft").unwrap_err().to_string();
    assert!(message.contains("sofft") && message.contains("soft, "), "{message}");
}
