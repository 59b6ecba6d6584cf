//! The truncation audit passes the paper's rules, and no others that fall short of them.

use physics::{Derivative, Form, Order, Product, Rule, Rules, Running};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rayon::prelude::*;
use verify::Status;
use verify::audit::{Auditor, Report, Row, Scheme, read_rules, write_rules};

const SAMPLE: &str = include_str!("../samples/rules-v1.toml");
const SAMPLE_2: &str = include_str!("../samples/rules-v2.toml");

fn changed(order: Order, rule: Rule, loops: usize) -> Scheme {
    Scheme::new(order, order.rules().with(rule, loops).unwrap())
}

fn audit(scheme: &Scheme) -> Report {
    Auditor::new().unwrap().audit(scheme).unwrap()
}

fn row<'a>(report: &'a Report, check: &str) -> &'a Row {
    report.rows.iter().find(|row| row.check.contains(check)).unwrap()
}

fn failures(report: &Report) -> Vec<&str> {
    report.rows.iter().filter(|row| row.status == Status::Fail).map(|row| &*row.check).collect()
}

/// Calls `check(order, rule, report)` for each change of one rule to the `loops` that it is given.
fn for_each_change(loops: fn(usize) -> Vec<usize>, check: fn(Order, Rule, Report)) -> usize {
    let audit_order = |&order: &Order| {
        let (mut auditor, mut changes) = (Auditor::new().unwrap(), 0);
        for &rule in Rule::ALL {
            for loops in
                loops(order.rules().loops(rule)).into_iter().filter(|n| rule.loop_range().contains(n))
            {
                let is_upgrade = loops > order.rules().loops(rule);
                let scheme = changed(order, rule, loops);
                check(
                    order,
                    rule,
                    auditor.audit(&if is_upgrade { scheme.exactly() } else { scheme }).unwrap(),
                );
                changes += 1;
            }
        }
        changes
    };
    Order::ALL.par_iter().map(audit_order).sum()
}

#[test]
fn each_order_of_the_paper_has_its_own_accuracy_and_no_higher() {
    let mut auditor = Auditor::new().unwrap();
    for (towers, &order) in (1..).zip(Order::ALL) {
        let report = auditor.audit(&Scheme::built_in(order)).unwrap();
        assert!(report.passes(), "{report:#?}");
        assert_eq!(report.accuracy, Some(order));
        let found = if towers == 1 {
            "αsⁿLᵏ, k ≥ 2n".into()
        } else {
            format!("αsⁿLᵏ, k ≥ 2n − {}", towers - 1)
        };
        assert_eq!(row(&report, "terms of σ that solve").found, found);
        assert_eq!(report.verdict.contains("a = 0 only"), order == Order::N3ll);
    }
}

#[test]
fn every_single_downgrade_fails_and_is_named() {
    let downgrades = for_each_change(
        |loops| (0..loops).collect(),
        |order, rule, report| {
            assert!(!report.passes() && report.held_back_by == [rule], "{order}, {rule:?}: {report:#?}");
            assert!(report.verdict.contains(&format!("({} = ", rule.key())), "{}", report.verdict);
            assert_eq!(row(&report, &format!("{}: what moves", rule.key())).status, Status::Fail);
            // Not only is the ingredient missing: the loss of accuracy is measured too.
            let consequence = match rule {
                Rule::Cusp | Rule::NonCusp | Rule::Beta => "terms of ln σ",
                Rule::FixedOrder => "dependence on μ_S",
                Rule::Subtraction => "dependence on R",
                Rule::GapMu => "evolution in μ",
                Rule::GapR => "evolution in R",
                _ => "accuracy",
            };
            assert_eq!(row(&report, consequence).status, Status::Fail, "{order}, {rule:?}: {report:#?}");
            assert_eq!(report.accuracy < Some(order), rule != Rule::Matching);
        },
    );
    assert_eq!(downgrades, 69);
}

#[test]
fn a_table_of_orders_that_keeps_one_loop_too_many_fails() {
    let upgrades = for_each_change(
        |loops| vec![loops + 1],
        |order, rule, report| {
            assert_eq!(row(&report, &format!("{}: what moves", rule.key())).status, Status::Fail, "{order}");
            assert_eq!(row(&report, "last term of H J J S").status == Status::Fail, rule == Rule::FixedOrder);
            let is_a_factor = [Rule::FixedOrder, Rule::Subtraction, Rule::Matching].contains(&rule);
            assert_eq!(row(&report, "last term of the convolution").status == Status::Fail, is_a_factor);
        },
    );
    assert_eq!(upgrades, 37);
}

#[test]
fn a_missing_two_loop_product_shows_in_every_measurement_of_it() {
    let report = audit(&changed(Order::NnllPrime, Rule::FixedOrder, 1));
    let expected = [
        "fixed_order: what moves the result",
        "terms that match Eq. (3.6)",
        "terms of σ that solve the RGEs",
        "terms of the distribution that solve the RGEs",
        "terms of σ shared with the next order",
        "dependence on μ_H",
        "dependence on μ_J",
        "dependence on μ_S",
        "last term of H J J S, Eq. (4.39)",
        "accuracy",
    ];
    assert_eq!(failures(&report), expected);
    assert_eq!(row(&report, "Eq. (3.6)").found, "αs²Lᵏ, k ≥ 1");
    assert_eq!(row(&report, "μ_J").found, "αs^2.00");
}

#[test]
fn the_remaining_checks_can_fail_too() {
    let report = audit(&Scheme::new(Order::NnllPrime, Order::NllPrime.rules()));
    for check in ["μ_ns", "Eq. (2.1) on μ", "convolution"] {
        assert_eq!(row(&report, check).status, Status::Fail, "{check}");
    }
    assert_eq!(
        row(&audit(&Scheme::new(Order::NllPrime, Order::Nll.rules())), "Eq. (3.5)").status,
        Status::Fail
    );
}

#[test]
fn the_verdict_tells_the_gap_and_the_matching_from_the_resummation() {
    assert_eq!(
        audit(&changed(Order::NnllPrime, Rule::GapR, 1)).verdict,
        "The accuracy is NLL'+O(αs²), not the claimed NNLL'+O(αs²). Without the shape function it is \
         NNLL'+O(αs²). It is held back by the gap's evolution in R (gap_r = 1, where NNLL' needs 2)."
    );
    let unmatched = audit(&changed(Order::Nnll, Rule::Matching, 0)).verdict;
    assert!(unmatched.starts_with("The accuracy is NNLL, not the claimed NNLL+O(αs)."), "{unmatched}");
}

#[test]
fn a_scheme_of_ones_own_may_be_better_than_it_claims() {
    let report = audit(&Scheme::new(Order::Nll, Order::Nnll.rules()));
    assert!(report.passes());
    assert_eq!(
        report.verdict,
        "The accuracy is NNLL+O(αs), above the claimed NLL. NNLL' would need fixed_order = 2, \
         subtraction = 2, matching = 2."
    );
}

#[test]
fn the_sample_of_version_1_is_read() {
    let expected = [changed(Order::NllPrime, Rule::Beta, 3), changed(Order::NnllPrime, Rule::Cusp, 2)];
    assert_eq!(read_rules(SAMPLE).unwrap(), expected);
    assert_eq!(read_rules(&SAMPLE.replace(' ', "\u{a0}")).unwrap(), expected);
}

#[test]
fn a_malformed_file_is_refused_with_its_line_its_value_and_what_is_valid() {
    let cases = [
        (
            "version = 1",
            "version = 3",
            "line 2: version = 3 is out of range: need a whole number with 1 ≤ version ≤ 2",
        ),
        ("beta = 3", "beta = 3\njet = 0", "line 9: the key jet needs `version = 2`"),
        ("order.NLLp", "order.NLO", "line 5: NLO is no logarithmic accuracy"),
        ("version = 1", "", "there is no `version = 1`"),
        (
            "version = 1",
            "version = 1\nname = 'x'",
            "line 3: key = \"name\" is out of range: need one of version, order",
        ),
        ("beta = 3", "beta = 5", "line 8: beta = 5 is out of range: need a whole number with 1 ≤ beta ≤ 4"),
        ("beta = 3", "beta = -1", "line 8: beta = -1 is out of range"),
        ("beta = 3", "beta = nan", "line 8: beta = nan is out of range"),
        ("beta = 3", "beta = \"3\"", "line 8: beta = \"3\" is out of range"),
        ("beta = 3", "beta: 3", "line 8: this is not TOML"),
        (
            "beta = 3",
            "betta = 3",
            "line 8: key = \"betta\" is out of range: need one of cusp, non_cusp, beta,",
        ),
        ("beta = 3", "", "line 5: NLL' has no beta: need 1 ≤ beta ≤ 4"),
        ("beta = 3", "beta = 3\nbeta = 2", "line 9: this is not TOML: duplicate key"),
        ("order.NLLp", "order.N4LL", "line 5: order = N4LL is out of range: need one of LL,"),
        ("order.NLLp", "order.nnllp", "NNLL' is given twice"),
        ("[order.NLLp]", "[[order.NLLp]]", "each scheme must be a table of its own"),
        (SAMPLE, "version = 1", "there is no table such as [order.NNLL]"),
    ];
    for (from, to, expected) in cases {
        let message = read_rules(&SAMPLE.replacen(from, to, 1)).unwrap_err().to_string();
        assert!(message.contains(expected), "{to:?}: {message}");
    }
}

#[test]
fn the_sample_of_version_2_is_read_and_audited() {
    let unsubtracted = changed(Order::Nll, Rule::Matching, 2).rules.without_gap().with_form(Form::Standard);
    let schemes = [
        Scheme::new(Order::Nll, unsubtracted),
        Scheme::new(Order::Nnll, Order::Nnll.rules()).with_derivative(Derivative::Naive),
        Scheme::new(
            Order::NnllPrime,
            changed(Order::NnllPrime, Rule::Jet, 1).rules.with_product(Product::Full),
        ),
    ];
    assert_eq!(read_rules(SAMPLE_2).unwrap(), schemes);
    assert_eq!(read_rules(&write_rules(&schemes)).unwrap(), schemes);

    let [without_gap, naive, one_loop_jet] = schemes.map(|scheme| audit(&scheme));
    assert!(without_gap.passes(), "{without_gap:#?}");
    assert!(
        without_gap.verdict.starts_with("The accuracy is NLL+O(αs²), above the claimed NLL. There is no gap")
    );
    assert_eq!(failures(&naive), ["terms of the distribution that solve the RGEs", "accuracy"]);
    assert_eq!(
        naive.verdict,
        "The accuracy is NNLL+O(αs) in the cumulant and NLL' in the distribution, not the claimed NNLL+O(αs). \
         The distribution loses logarithms because it is taken at fixed scales."
    );
    assert_eq!((one_loop_jet.accuracy, &*one_loop_jet.held_back_by), (Some(Order::Nnll), &[Rule::Jet][..]));
    assert_eq!(row(&one_loop_jet, "last term of H J J S").found, "αs⁶");
    assert_eq!(row(&one_loop_jet, "all scales at Q").status, Status::Pass);
}

/// As Almeida, Ellis, Lee, Sterman, Sung and Walsh found in arXiv:1401.4460.
#[test]
fn at_fixed_scales_the_distribution_loses_an_order_unless_it_is_primed() {
    let mut auditor = Auditor::new().unwrap();
    let reached =
        [Order::Ll, Order::Ll, Order::NllPrime, Order::NllPrime, Order::NnllPrime, Order::NnllPrime];
    for (&order, reached) in Order::ALL.iter().zip(reached) {
        let report = auditor.audit(&Scheme::built_in(order).with_derivative(Derivative::Naive)).unwrap();
        assert_eq!((report.accuracy, report.distribution_accuracy), (Some(order), Some(reached)));
    }
}

#[test]
fn every_order_matched_beyond_its_pairing_is_fixed_order_that_far() {
    let mut auditor = Auditor::new().unwrap();
    for (order, matching) in [(Order::Ll, 2), (Order::Nll, 1), (Order::NllPrime, 2), (Order::Nnll, 2)] {
        for product in [Product::Expanded, Product::Full] {
            let rules = changed(order, Rule::Matching, matching).rules.with_product(product);
            let report = auditor.audit(&Scheme::new(order, rules)).unwrap();
            assert!(report.passes(), "{report:#?}");
            assert_eq!(row(&report, "accuracy").found, format!("{order}+O(αs{})", ["", "²"][matching - 1]));
        }
    }
}

#[test]
fn what_cannot_be_audited_is_refused() {
    let mut auditor = Auditor::new().unwrap();
    let exact = Scheme::new(Order::Nll, Order::Nll.rules().with_running(Running::Exact));
    assert!(auditor.audit(&exact).unwrap_err().to_string().contains("exact running"));
    assert!(auditor.audit(&Scheme::built_in(Order::Nlo)).unwrap_err().to_string().contains("logarithmic"));
    for (from, to, expected) in [
        ("\"full\"", "\"fully\"", "product: \"fully\" is not known: need one of expanded, full"),
        ("gap = false", "gap = 0", "line 12: gap: \"0\" is not known: need one of true, false"),
        ("gap = false", "gap = false\ngap_r = 1", "line 13: gap_r = 1 is out of range: need gap_r = 0"),
        ("jet = 1", "jet = 3", "jet = 3 is out of range"),
    ] {
        let message = read_rules(&SAMPLE_2.replacen(from, to, 1)).unwrap_err().to_string();
        assert!(message.contains(expected), "{to:?}: {message}");
    }
}

fn any_scheme() -> impl Strategy<Value = Scheme> {
    let loops = Vec::from_iter(Rule::ALL.iter().map(|rule| rule.loop_range()));
    (prop::sample::select(Order::ALL), loops).prop_map(|(claim, loops)| {
        let with = |rules: Rules, (&rule, loops)| rules.with(rule, loops).unwrap();
        Scheme::new(claim, Rule::ALL.iter().zip(loops).fold(claim.rules(), with))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 16, ..ProptestConfig::default() })]

    #[test]
    fn a_written_scheme_reads_back(scheme in any_scheme()) {
        prop_assert_eq!(read_rules(&write_rules(&[scheme])).unwrap(), [scheme]);
    }

    #[test]
    fn any_scheme_measures_as_the_highest_order_that_it_contains(scheme in any_scheme()) {
        let contains = |order: &Order| {
            Rule::ALL.iter().all(|&rule| rule == Rule::Matching || scheme.rules.loops(rule) >= order.rules().loops(rule))
        };
        prop_assert_eq!(audit(&scheme).accuracy, Order::ALL.iter().copied().rfind(contains));
    }
}
