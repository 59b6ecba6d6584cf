//! The truncation audit, summed up in one finding an order.

use numerics::Result;
use physics::Order;

use crate::Kind::Independent;
use crate::audit::{Auditor, Report, Row, Scheme};
use crate::{Finding, Settings, Status};

pub(super) fn run(_settings: &Settings) -> Result<Vec<Finding>> {
    let mut auditor = Auditor::new()?;
    Order::ALL.iter().map(|&order| Ok(finding(&auditor.audit(&Scheme::built_in(order))?))).collect()
}

fn finding(report: &Report) -> Finding {
    let failures = report.rows.iter().filter(|row| row.status != Status::Pass);
    let evidence: String = failures
        .map(|Row { check, expected, found, .. }| format!(" {check}: expected {expected}, found {found}."))
        .collect();
    Finding::new(
        Independent,
        format!("{} keeps the terms that its name promises", report.claim),
        Status::of(report.passes()),
        format!("{} measurements. {}{evidence}", report.rows.len() - 1, report.verdict),
    )
}

#[cfg(test)]
mod tests {
    use physics::Rule;

    use super::*;

    #[test]
    fn a_wrong_table_of_orders_fails_with_its_evidence() {
        let scheme = Scheme::new(Order::Nll, Order::Nll.rules().with(Rule::Beta, 1).unwrap()).exactly();
        let finding = finding(&Auditor::new().unwrap().audit(&scheme).unwrap());
        assert_eq!(finding.status, Status::Fail);
        assert!(finding.detail.contains("expected β₀ β₁, found β₀."), "{}", finding.detail);
    }
}
