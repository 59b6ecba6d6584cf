//! `angularity audit`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use clap::Args;
use physics::Order;
use verify::Table;
use verify::audit::{Auditor, Report, Row, Scheme, read_rules, write_rules};

use super::Outcome;
use crate::output::{self, Output};

/// The template takes about 1 kB.
const LARGEST_RULES_FILE: u64 = 100_000;

/// Measure the accuracy that the truncation rules really give
#[derive(Args)]
#[command(after_help = "Examples:\n  angularity audit --order NNLLp\n  \
    angularity audit --print-rules --order NNLL > mine.toml\n  angularity audit --rules mine.toml")]
pub(crate) struct Arguments {
    /// Audit the schemes in this TOML file instead of the paper's
    #[arg(long, value_name = "FILE")]
    rules: Option<PathBuf>,

    /// Only this order: LL, NLL, NLL' (NLLp), NNLL, NNLL' (NNLLp) or N3LL [default: all]
    #[arg(long)]
    order: Option<Order>,

    /// Print the paper's rules as a template for --rules, and audit nothing
    #[arg(long, conflicts_with = "rules")]
    print_rules: bool,
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<Outcome> {
        let schemes = self.schemes()?;
        if self.print_rules {
            output.print_text(&write_rules(&schemes))?;
            return Ok(Outcome::Done);
        }
        let mut auditor = Auditor::new()?;
        let reports = schemes.iter().map(|scheme| auditor.audit(scheme)).collect::<Result<Vec<_>, _>>()?;
        output.print(&table(&reports))?;
        for Report { claim, verdict, .. } in &reports {
            if output.is_for_reading() {
                output.print_text(&format!("\n{claim}: {verdict}\n"))?;
            } else {
                output::note(format!("{claim}: {verdict}"));
            }
        }
        Ok(if reports.iter().all(Report::passes) { Outcome::Done } else { Outcome::Disagreed })
    }

    fn schemes(&self) -> Result<Vec<Scheme>> {
        let mut schemes = match &self.rules {
            Some(path) => read(path)?,
            None => Order::ALL.iter().copied().map(Scheme::built_in).collect(),
        };
        if let Some(order) = self.order {
            let claims = Vec::from_iter(schemes.iter().map(|scheme| scheme.claim.to_string())).join(", ");
            schemes.retain(|scheme| scheme.claim == order);
            ensure!(
                !schemes.is_empty(),
                "the rules file has no scheme for --order {order}, only for {claims}"
            );
        }
        Ok(schemes)
    }
}

fn read(path: &Path) -> Result<Vec<Scheme>> {
    read_rules(&analysis::read_text(path, LARGEST_RULES_FILE)?).with_context(|| path.display().to_string())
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
