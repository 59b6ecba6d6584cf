//! `angularity verify`.

use anyhow::Result;
use clap::Args;
use clap::builder::PossibleValuesParser;
use numerics::digits::Digits;
use verify::{Finding, Settings, Status, Table};

use super::Outcome;
use crate::options;
use crate::output::Output;

/// Recompute the paper's tables, cross-check every formula and audit the truncation
#[derive(Args)]
#[command(after_help = "Example:\n  angularity verify --only soft --digits 50")]
pub(crate) struct Arguments {
    /// Digits to which two high-precision routes must agree, at most 100 [default: 30]
    #[arg(long, value_name = "N", value_parser = options::digits)]
    digits: Option<Digits>,

    /// Run only these groups of checks
    #[arg(long, value_name = "GROUP", value_delimiter = ',')]
    #[arg(value_parser = PossibleValuesParser::new(verify::checks::groups()))]
    only: Vec<String>,

    /// Show the tolerance and the worst case of each check
    #[arg(long)]
    details: bool,
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<Outcome> {
        let settings =
            self.only.iter().try_fold(Settings::default(), |settings, group| settings.only(group))?;
        let settings = self.digits.into_iter().try_fold(settings, Settings::with_digits)?;
        let findings = verify::run(&settings);
        output.print(&table(&findings, self.details || !output.is_for_reading()))?;
        if output.is_for_reading() {
            output.print_text(&summary(&findings))?;
        }
        Ok(outcome(&findings))
    }
}

fn outcome(findings: &[Finding]) -> Outcome {
    if findings.iter().any(|finding| finding.status == Status::Fail) {
        Outcome::Disagreed
    } else {
        Outcome::Done
    }
}

fn table(findings: &[Finding], with_details: bool) -> Table {
    let mut table = Table::new(
        ["group", "check", "status", "digits"].into_iter().chain(with_details.then_some("detail")),
    );
    for Finding { group, check, status, digits, detail, .. } in findings {
        // Rounded down: the report never claims more than was reached.
        let digits = digits.map(|digits| (10.0 * digits).floor() / 10.0);
        table.push([
            (*group).into(),
            check.as_str().into(),
            status.to_string().into(),
            digits.into(),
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
        "\n{evidence}\n{passed} checks pass, {failed} fail; {errata} errata in the paper (see docs/errata.md).\n"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_constant_ends_in_a_disagreement_and_an_erratum_does_not() {
        let settings = Settings::default().only("paper").unwrap();
        assert_eq!(outcome(&verify::run(&settings)), Outcome::Done);
        let wrong = Settings::default().only("resummation").unwrap().with_wrong_constant(0).unwrap();
        assert_eq!(outcome(&verify::run(&wrong)), Outcome::Disagreed);
    }
}
