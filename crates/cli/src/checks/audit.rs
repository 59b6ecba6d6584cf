//! `audit`.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use physics::Order;
use reports::options::{named, switch};
use reports::rules::open_rules;
use reports::{Command, Job, Table};
use verify::audit::{Auditor, Report, Row, Scheme, write_rules};

pub(crate) fn command() -> Command {
    Command::new("audit", Arguments::run).explained(
        "Measure the accuracy that the truncation rules really give",
        "angularity audit --order NNLLp\n\
         angularity audit --print-rules --order NNLL > mine.toml\n\
         angularity audit --rules mine.toml",
    )
}

reports::options! {
    struct Arguments {
        /// Audit the schemes in this TOML file instead of the paper's
        rules: Option<PathBuf> = named("FILE").input();
        /// Only this order: LL, NLL, NLL' (NLLp), NNLL, NNLL' (NNLLp) or N3LL
        order: Option<Order> = named("ORDER").otherwise("all");
        /// Print the paper's rules as a template for --rules, and audit nothing
        print_rules: bool = switch().conflicts(&["rules"]);
    }
}

impl Arguments {
    fn run(self, _: &Job) -> Result<Table> {
        let schemes = self.schemes()?;
        if self.print_rules {
            return Ok(Table::of_text(write_rules(&schemes)));
        }
        let mut auditor = Auditor::new()?;
        let reports = schemes.iter().map(|scheme| auditor.audit(scheme)).collect::<Result<Vec<_>, _>>()?;
        let mut table = table(&reports);
        let mut reading = table.to_string();
        for Report { claim, verdict, .. } in &reports {
            reading += &format!("\n{claim}: {verdict}\n");
            table.note(format!("{claim}: {verdict}"));
        }
        Ok(table.read_as(reading).agreeing(reports.iter().all(Report::passes)))
    }

    fn schemes(&self) -> Result<Vec<Scheme>> {
        let mut schemes = match &self.rules {
            Some(path) => open_rules(path)?,
            None => Order::ALL.iter().copied().map(Scheme::built_in).collect(),
        };
        if let Some(order) = self.order {
            let claims = Vec::from_iter(schemes.iter().map(|scheme| scheme.claim.to_string())).join(", ");
            schemes.retain(|scheme| scheme.claim == order);
            ensure!(!schemes.is_empty(), "there is no scheme for --order {order}, only for {claims}");
        }
        Ok(schemes)
    }
}

fn table(reports: &[Report]) -> Table {
    let mut table = Table::new(["order", "check", "status", "expected", "found"]);
    for report in reports {
        for Row { check, status, expected, found, .. } in &report.rows {
            let words = [
                report.claim.to_string(),
                check.clone(),
                status.to_string(),
                expected.clone(),
                found.clone(),
            ];
            table.push(words.map(Into::into));
        }
    }
    table
}
