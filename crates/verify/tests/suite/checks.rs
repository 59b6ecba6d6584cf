//! Every group of `angularity verify` holds, and a wrong constant does not go unnoticed.

use verify::{Finding, Settings, Status};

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
    special, soft, resummation, paper, reference, jet_constant, remainder, gap, shape, profile, prediction,
    generator, audit
}

#[test]
fn every_wrong_constant_is_caught() {
    let is_caught = |group, index| {
        let findings = verify::run(&only(&[group]).with_wrong_constant(index).unwrap());
        !having(&findings, Status::Fail).is_empty()
    };
    for index in 0..20 {
        assert!(is_caught("resummation", index) || is_caught("reference", index), "constant {index}");
    }
    assert!(Settings::default().with_wrong_constant(20).is_none());
}

#[test]
fn a_wrong_beta_function_fails_the_references_and_the_whole_chain() {
    for group in ["reference", "prediction"] {
        let findings = verify::run(&only(&[group]).with_wrong_constant(0).unwrap());
        assert!(having(&findings, Status::Fail).len() > findings.len() / 3, "{findings:#?}");
    }
}

#[test]
fn an_unknown_group_is_refused_with_the_known_ones() {
    let message = Settings::default().only("sofft").unwrap_err().to_string();
    assert!(message.contains("sofft") && message.contains("soft, "), "{message}");
}
