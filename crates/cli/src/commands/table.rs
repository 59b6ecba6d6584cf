//! `angularity table`.

use anyhow::{Result, bail, ensure};
use clap::{Args, ValueEnum};
use numerics::Exact;
use physics::{Angularity, JetConstantSource};
use verify::tables::{extracted, jet, resummation, soft};
use verify::{Table, tables};

use crate::options::{AngularityOption, DigitsOption};
use crate::output::Output;
use crate::prediction_options::jet_constant_source;
use crate::progress;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
enum Name {
    /// Table 1: the two-loop soft anomalous dimension
    Gamma1,
    /// Table 2: the two-loop soft constant
    C2,
    /// Table 3: r_c²(1), colour by colour
    Remainder,
    /// Table 4: the two-loop jet constant
    Cj2,
    /// Table 5: the small-τ fit of r²
    LogFit,
    /// Table 6: the loop order of each ingredient
    Orders,
    /// Table 7: the band and scan parameters
    Variations,
    /// Table 8: the dependence on μ
    MuVariation,
    /// f(a) of Eq. (2.41)
    F,
    /// The endpoints of Fig. 20
    Endpoints,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
enum Source {
    /// Our direct calculation of c_J²
    Direct,
    /// Our event generator
    Extracted,
    /// The paper's printed Table 4
    Paper,
}

/// Recompute one of the paper's tables, for any a
#[derive(Args)]
#[command(after_help = "Example:\n  angularity table gamma1 --a -1,1/3 --digits 50")]
pub(crate) struct Arguments {
    name: Name,
    #[command(flatten)]
    angularities: AngularityOption,
    #[command(flatten)]
    precision: DigitsOption,
    /// For cj2 and remainder: where the numbers come from [default: direct]
    #[arg(long)]
    source: Option<Source>,
    /// For the direct cj2 and remainder: compute afresh, to this absolute error in c_J²
    #[arg(long, value_name = "T")]
    tolerance: Option<Exact>,
    /// For mu-variation: the jet constant, as a number, `paper` or `direct` [default: direct]
    #[arg(long, value_name = "X", value_parser = jet_constant_source)]
    cj2: Option<JetConstantSource>,
}

impl Arguments {
    pub(super) fn run(self, output: &Output) -> Result<()> {
        self.refuse_idle_options()?;
        let (a, digits) = (&self.angularities.values()?, self.precision.digits);
        output.print(&match self.name {
            Name::Gamma1 => soft::gamma1(a, digits)?,
            Name::C2 => soft::c2(a, digits)?,
            Name::F => soft::f(a, digits)?,
            Name::Endpoints => resummation::endpoints(a, digits)?,
            Name::Orders => resummation::orders(),
            Name::Variations => resummation::variations(),
            Name::MuVariation => resummation::mu_variation(&self.cj2.unwrap_or_default(), digits)?,
            Name::Cj2 | Name::Remainder | Name::LogFit => match digits {
                Some(digits) => tables::with_earned_digits(&self.with_errors(a)?, digits)?,
                None => self.with_errors(a)?,
            },
        })
    }

    /// An option that would change nothing is more likely a mistake than a wish.
    fn refuse_idle_options(&self) -> Result<()> {
        let has_sources = matches!(self.name, Name::Cj2 | Name::Remainder);
        let is_direct = has_sources && self.source.is_none_or(|source| source == Source::Direct);
        ensure!(self.source.is_none() || has_sources, "--source goes with the tables cj2 and remainder only");
        ensure!(
            self.tolerance.is_none() || is_direct,
            "--tolerance goes with cj2 and remainder from --source direct only"
        );
        ensure!(
            self.cj2.is_none() || self.name == Name::MuVariation,
            "--cj2 goes with the table mu-variation only"
        );
        ensure!(
            self.precision.digits.is_none() || is_direct || !(has_sources || self.name == Name::LogFit),
            "--digits does not go with fitted values, which are printed to the digits that their errors allow"
        );
        let is_thrust = self.angularities.a.as_ref().is_none_or(|list| list.0 == [0.into()]);
        ensure!(
            is_thrust || self.name != Name::MuVariation,
            "mu-variation is Table 8, which is for --a 0 only"
        );
        Ok(())
    }

    /// The tables whose entries come with errors.
    fn with_errors(&self, a: &[Angularity]) -> Result<Table> {
        let (bar, tolerance) = (progress::bar("c_J²", 1), self.tolerance.as_ref().map(Exact::to_f64));
        let show = progress::shown_on(&bar);
        Ok(match (self.name, self.source.unwrap_or(Source::Direct)) {
            (Name::Cj2, Source::Paper) => resummation::paper_cj2(a)?,
            (Name::Cj2, Source::Direct) => jet::cj2(a, tolerance, show)?,
            (Name::Remainder, Source::Direct) => jet::remainder(a, tolerance, show)?,
            (Name::Remainder, Source::Paper) => {
                bail!("--source paper is out of range for remainder: need direct or extracted")
            }
            (Name::Cj2, Source::Extracted) => extracted::cj2(a)?,
            (Name::Remainder, Source::Extracted) => extracted::remainder(a)?,
            _ => extracted::log_fit(a)?,
        })
    }
}
