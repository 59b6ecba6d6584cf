//! `verify`.

use anyhow::Result;
use numerics::digits::Digits;
use reports::options::{Choice, FromValue, choose, named, switch};
use reports::{Command, Job, Value};
use verify::{Finding, Settings, Status, Table};

pub(crate) fn command() -> Command {
    Command::new("verify", Arguments::run).explained(
        "Recompute the paper's tables, cross-check every formula and audit the truncation",
        "angularity verify --only soft --digits 50",
    )
}

reports::options! {
    struct Arguments {
        /// Digits to which two high-precision routes must agree, at most 100
        digits: Option<Digits> = named("N").default("30");
        /// Run only these groups of checks
        only: Vec<Group> = named("GROUP");
        /// Show the tolerance and the worst case of each check
        details: bool = switch();
    }
}

struct Group(&'static str);

impl FromValue for Group {
    fn from_value(value: &Value) -> Result<Self> {
        choose(value, verify::checks::groups().map(|name| (name, Self(name))))
    }

    fn choices() -> Vec<Choice> {
        verify::checks::groups().map(|name| Choice::new(name, "")).collect()
    }
}

impl Arguments {
    fn run(self, _: &Job) -> Result<Table> {
        let settings =
            self.only.iter().try_fold(Settings::default(), |settings, group| settings.only(group.0))?;
        let settings = self.digits.into_iter().try_fold(settings, Settings::with_digits)?;
        let findings = verify::run(&settings);
        let reading = format!("{}{}", table(&findings, self.details), summary(&findings));
        Ok(table(&findings, true).read_as(reading).agreeing(all_hold(&findings)))
    }
}

fn all_hold(findings: &[Finding]) -> bool {
    findings.iter().all(|finding| finding.status != Status::Fail)
}

fn table(findings: &[Finding], with_details: bool) -> Table {
    let mut table = Table::new(
        ["group", "check", "status", "digits", "kind"].into_iter().chain(with_details.then_some("detail")),
    );
    for Finding { group, check, status, digits, kind, detail, .. } in findings {
        // Rounded down: the report never claims more than was reached.
        let digits = digits.map(|digits| (10.0 * digits).floor() / 10.0);
        table.push([
            (*group).into(),
            check.as_str().into(),
            status.to_string().into(),
            digits.into(),
            kind.to_string().into(),
            detail.as_str().into(),
        ]);
    }
    table
}

/// The evidence for everything that did not simply pass, then the count.
fn summary(findings: &[Finding]) -> String {
    let having = |status| findings.iter().filter(move |finding| finding.status == status);
    let evidence: String = (having(Status::Erratum).chain(having(Status::Fail)))
        .map(|finding| format!("{}: {}\n    {}\n", finding.status, finding.check, finding.detail))
        .collect();
    let [passed, errata, failed] =
        [Status::Pass, Status::Erratum, Status::Fail].map(|status| having(status).count());
    format!(
        "\n{evidence}\n{passed} checks pass, {failed} fail; {errata} differ from the paper in the ways that docs/errata.md explains.\n"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_constant_ends_in_a_disagreement_and_an_erratum_does_not() {
        let settings = Settings::default().only("paper").unwrap();
        assert!(all_hold(&verify::run(&settings)));
        let wrong = Settings::default().only("resummation").unwrap().with_wrong_constant(0).unwrap();
        assert!(!all_hold(&verify::run(&wrong)));
    }
}
