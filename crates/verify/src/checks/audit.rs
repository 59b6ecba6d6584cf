//! The truncation audit, summed up in one finding for each scheme.

use numerics::Result;
use physics::{Order, Rule};

use crate::Kind::Independent;
use crate::audit::{Auditor, Report, Row, Scheme};
use crate::{Finding, Settings, Status};

pub(super) fn run(_settings: &Settings) -> Result<Vec<Finding>> {
    let mut auditor = Auditor::new()?;
    let mut findings = Vec::new();
    for &order in Order::ALL {
        let report = auditor.audit(&Scheme::built_in(order))?;
        findings.push(finding(format!("{order} keeps the terms that its name promises"), &report));
    }
    for order in [Order::Nll, Order::Nnll] {
        let report = auditor.audit(&Scheme::new(order, order.rules().with(Rule::Matching, 2)?))?;
        findings.push(finding(format!("{order} matched to O(αs²) is fixed order through αs²"), &report));
    }
    Ok(findings)
}

fn finding(check: String, report: &Report) -> Finding {
    let failures = report.rows.iter().filter(|row| row.status != Status::Pass);
    let evidence: String = failures
        .map(|Row { check, expected, found, .. }| format!(" {check}: expected {expected}, found {found}."))
        .collect();
    Finding::new(
        Independent,
        check,
        Status::of(report.passes()),
        format!("{} measurements. {}{evidence}", report.rows.len() - 1, report.verdict),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_table_of_orders_fails_with_its_evidence() {
        let scheme = Scheme::new(Order::Nll, Order::Nll.rules().with(Rule::Beta, 1).unwrap()).exactly();
        let finding = finding(String::new(), &Auditor::new().unwrap().audit(&scheme).unwrap());
        assert_eq!(finding.status, Status::Fail);
        assert!(finding.detail.contains("expected β₀ β₁, found β₀."), "{}", finding.detail);
    }
}
