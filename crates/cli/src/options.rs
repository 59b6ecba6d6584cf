//! Options that several commands share.

use anyhow::{Result, ensure};
use clap::Args;
use numerics::digits::Digits;
use physics::Angularity;

use crate::list::List;

#[derive(Args, Clone, Debug, Default)]
pub(crate) struct AngularityOption {
    /// Values of a: -1,-0.5,1/3 or FROM:TO:STEP [default: the paper's seven]
    #[arg(long, value_name = "LIST")]
    pub(crate) a: Option<List>,
}

impl AngularityOption {
    const MOST: usize = 1000;

    pub(crate) fn values(&self) -> Result<Vec<Angularity>> {
        let Some(List(values)) = &self.a else { return Ok(Angularity::paper()) };
        ensure!(
            values.len() <= Self::MOST,
            "--a has {} values: at most {} are allowed",
            values.len(),
            Self::MOST
        );
        Ok(values.iter().cloned().map(Angularity::try_from).collect::<Result<_, _>>()?)
    }
}

#[derive(Args, Clone, Copy, Debug, Default)]
pub(crate) struct DigitsOption {
    /// Significant digits, every one of them right [default: the f64 path answers]
    #[arg(long, global = true, value_name = "N", value_parser = digits)]
    pub(crate) digits: Option<Digits>,
}

pub(crate) fn digits(text: &str) -> numerics::Result<Digits> {
    let valid = || format!("a whole number with 1 ≤ digits ≤ {}", Digits::MAX);
    Digits::new(text.parse().map_err(|_| numerics::Error::out_of_range("digits", text, valid()))?)
}
