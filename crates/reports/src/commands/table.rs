//! `table`.

use anyhow::{Result, bail, ensure};
use numerics::Exact;
use numerics::digits::Digits;
use physics::jet_constant::{JetConstant, finely_tabulated, tabulated};
use physics::{Angularity, JetConstantSource};

use crate::command::Command;
use crate::job::Job;
use crate::options::{Angularities, DigitsOption, group, named, positional};
use crate::table::{Table, no_enclosure};
use crate::tables::{self, extracted, jet, resummation, soft};

/// `table`: one of the paper's tables, recomputed for any a.
pub fn command() -> Command {
    Command::new("table", Arguments::run).explained(
        "Recompute one of the paper's tables, for any a",
        "angularity table gamma1 --a -1,1/3 --digits 50",
    )
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Name {
    Gamma1,
    C2,
    Remainder,
    Cj2,
    LogFit,
    Orders,
    Variations,
    MuVariation,
    F,
    Endpoints,
}

crate::choices!(Name {
    /// Table 1: the two-loop soft anomalous dimension
    "gamma1" => Name::Gamma1,
    /// Table 2: the two-loop soft constant
    "c2" => Name::C2,
    /// Table 3: r_c²(1), colour by colour
    "remainder" => Name::Remainder,
    /// Table 4: the two-loop jet constant
    "cj2" => Name::Cj2,
    /// Table 5: the small-τ fit of r²
    "log-fit" => Name::LogFit,
    /// Table 6: the loop order of each ingredient
    "orders" => Name::Orders,
    /// Table 7: the band and scan parameters
    "variations" => Name::Variations,
    /// Table 8: the dependence on μ
    "mu-variation" => Name::MuVariation,
    /// f(a) of Eq. (2.41)
    "f" => Name::F,
    /// The endpoints of Fig. 20
    "endpoints" => Name::Endpoints,
});

#[derive(Clone, Copy, Debug, PartialEq)]
enum Source {
    Direct,
    Fine,
    Extracted,
    Paper,
}

crate::choices!(Source {
    /// Our direct calculation of c_J²
    "direct" => Source::Direct,
    /// The same to ten decimals, for -2 ≤ a ≤ 0.5
    "fine" => Source::Fine,
    /// Our event generator
    "extracted" => Source::Extracted,
    /// The paper's printed Table 4
    "paper" => Source::Paper,
});

crate::options! {
    struct Arguments {
        /// The table
        name: Name = positional("NAME");
        /// Values of a: -1,-0.5,1/3 or FROM:TO:STEP
        a: Option<Angularities> = named("LIST").otherwise("the paper's seven");
        precision: DigitsOption = group();
        /// For cj2 and remainder: where the numbers come from
        source: Option<Source> = named("SOURCE").otherwise("direct");
        /// For the direct cj2 and remainder: compute afresh, to this absolute error in c_J²
        tolerance: Option<Exact> = named("T");
        /// For mu-variation: the jet constant, as a number, `paper` or `direct`
        cj2: Option<JetConstantSource> = named("X").otherwise("direct");
    }
}

impl Arguments {
    fn run(self, job: &Job) -> Result<Table> {
        self.refuse_what_the_table_lacks()?;
        if matches!(self.name, Name::Orders | Name::Variations) {
            let given = [("--a", self.a.is_some()), ("--digits", self.precision.digits.is_some())];
            for (option, _) in given.into_iter().filter(|&(_, is_given)| is_given) {
                job.note(format!("{option} has no effect on this table"));
            }
        }
        let (a, digits) = (&self.a.clone().map_or_else(Angularity::paper, |a| a.0), self.precision.digits);
        let kernels = soft::Tabulation { a, digits, monitor: job.monitor() };
        let unless_stopped = |table: numerics::Result<Table>| job.go_on().and(table.map_err(Into::into));
        Ok(match self.name {
            Name::Gamma1 => unless_stopped(kernels.gamma1())?,
            Name::C2 => unless_stopped(kernels.c2())?,
            Name::F => unless_stopped(kernels.f())?,
            Name::Endpoints => resummation::endpoints(a, digits)?,
            Name::Orders => resummation::orders(),
            Name::Variations => resummation::variations(),
            Name::MuVariation => resummation::mu_variation(&self.cj2.clone().unwrap_or_default(), digits)?,
            Name::Cj2 | Name::Remainder | Name::LogFit => match digits {
                Some(digits) => self.to_digits(a, digits, job)?,
                None => self.with_errors(a, job)?,
            },
        })
    }

    /// Numbers from another source, or for another a, than the one asked for would mislead.
    fn refuse_what_the_table_lacks(&self) -> Result<()> {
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
            self.precision.digits.is_none()
                || is_direct
                || self.source == Some(Source::Fine)
                || !(has_sources || self.name == Name::LogFit),
            "--digits does not go with fitted values, which are printed to the digits that their errors allow"
        );
        ensure!(!(self.precision.enclose && has_sources), no_enclosure(tables::ERROR_OF_CJ2));
        let is_thrust = self.a.as_ref().is_none_or(|Angularities(a)| a.iter().all(|a| a.exact().is_zero()));
        ensure!(
            is_thrust || self.name != Name::MuVariation,
            "mu-variation is Table 8, which is for --a 0 only"
        );
        Ok(())
    }

    /// The fine table steps in where the default one does not fix that many digits.
    fn to_digits(&self, a: &[Angularity], digits: Digits, job: &Job) -> Result<Table> {
        let rounded = tables::with_earned_digits(&self.with_errors(a, job)?, digits);
        if rounded.is_ok() || self.tolerance.is_some() {
            return Ok(rounded?);
        }
        let finest = self.of_constants(a, |a| finely_tabulated(a).or_else(|_| tabulated(a)))?;
        Ok(tables::with_earned_digits(&finest, digits)?)
    }

    /// `cj2` or `remainder`, from this jet constant.
    fn of_constants(
        &self,
        a: &[Angularity],
        constant: fn(&Angularity) -> numerics::Result<JetConstant>,
    ) -> Result<Table> {
        let constants = a.iter().map(constant).collect::<numerics::Result<Vec<_>>>()?;
        Ok(if self.name == Name::Cj2 {
            jet::cj2_of(a, &constants, None)
        } else {
            jet::remainder_of(a, &constants)?
        })
    }

    /// The tables whose entries come with errors.
    fn with_errors(&self, a: &[Angularity], job: &Job) -> Result<Table> {
        let (show, tolerance) = (job.jet_progress(), self.tolerance.as_ref().map(Exact::to_f64));
        Ok(match (self.name, self.source.unwrap_or(Source::Direct)) {
            (Name::Cj2, Source::Paper) => resummation::paper_cj2(a)?,
            (Name::Cj2, Source::Direct) => jet::cj2(a, tolerance, show)?,
            (Name::Remainder, Source::Direct) => jet::remainder(a, tolerance, show)?,
            (_, Source::Fine) => self.of_constants(a, finely_tabulated)?,
            (Name::Remainder, Source::Paper) => {
                bail!("--source paper is out of range for remainder: need direct, fine or extracted")
            }
            (Name::Cj2, Source::Extracted) => extracted::cj2(a)?,
            (Name::Remainder, Source::Extracted) => extracted::remainder(a)?,
            _ => extracted::log_fit(a)?,
        })
    }
}
