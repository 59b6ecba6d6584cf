//! Which parameters a fit varies, and within which ranges.

use analysis::fit::{Search, Unknown};
use anyhow::{Result, bail, ensure};
use numerics::Exact;
use physics::Settings;

use crate::options::{List, named};

crate::choices!(Unknown {
    "alpha_s" => Unknown::AlphaS,
    "omega1" => Unknown::Omega1,
});

crate::options! {
    pub(super) struct SearchOptions under "Parameters" {
        /// The free parameters
        fit: Option<Vec<Unknown>> = named("NAMES").otherwise("alpha_s, and omega1 if there is a shape function");
        /// Keep αs(m_Z) within this range
        alpha_s_range: Option<List> = named("LOW,HIGH");
        /// Keep Ω₁ within this range, in GeV
        omega1_range: Option<List> = named("LOW,HIGH");
    }
}

impl SearchOptions {
    /// `alpha_s` and `omega1` are where a free parameter starts, and where a fixed one stays.
    pub(super) fn search(&self, settings: &Settings) -> Result<Search> {
        let above_the_gap = Search::omega1_range_above(settings.initial_gap().to_f64());
        let mut search = Search::new().range(Unknown::Omega1, above_the_gap)?;
        let parameters = [
            (Unknown::AlphaS, Some(settings.coupling_at_mz()), &self.alpha_s_range),
            (Unknown::Omega1, settings.shape_moment(), &self.omega1_range),
        ];
        for (unknown, value, range) in parameters {
            let is_free = self.fit.as_ref().map_or(value.is_some(), |free| free.contains(&unknown));
            let value = value.map_or(0.0, Exact::to_f64);
            search = if is_free { search.start(unknown, value)? } else { search.fix(unknown, value)? };
            if let Some(List(ends)) = range {
                ensure!(is_free, "{unknown} has a range, but is not fitted");
                let [low, high] = &ends[..] else {
                    bail!("the range of {unknown} needs two numbers: [low, high]")
                };
                search = search.range(unknown, [low.to_f64(), high.to_f64()])?;
            }
        }
        Ok(search)
    }
}
