//! Compares Monte Carlo results in units of their errors.

use std::fmt::Display;

use crate::{Finding, Kind, Status};

/// An error from 16 replicas is exceeded this many times over by one result in 2400.
pub(super) const STUDENT: f64 = 4.5;

/// The worst of many pulls.
#[derive(Default)]
pub(super) struct Pulls {
    all: Vec<f64>,
    worst: String,
}

impl Pulls {
    pub(super) fn add(&mut self, found: f64, expected: f64, error: f64, case: impl Display) {
        let pull = ((found - expected) / error).abs();
        // A NaN counts as the worst of all.
        let pull = if pull.is_nan() { f64::INFINITY } else { pull };
        if pull >= self.largest() {
            let places = (1.0 - error.log10().floor()).clamp(1.0, 12.0) as usize;
            self.worst = format!("{case}: {found:.places$} against {expected:.places$} ± {error:.places$}");
        }
        self.all.push(pull);
    }

    pub(super) fn largest(&self) -> f64 {
        self.all.iter().copied().fold(0.0, f64::max)
    }

    /// Passes if there are pulls, and none is above `limit`.
    pub(super) fn verdict(&self, kind: Kind, check: &str, limit: f64) -> Finding {
        let (count, largest) = (self.all.len(), self.largest());
        let rms = (self.all.iter().map(|pull| pull * pull).sum::<f64>() / count as f64).sqrt();
        let detail = match count {
            1 => format!("pull {largest:.2} (limit {limit}); {}", self.worst),
            _ => format!("{count} pulls, rms {rms:.2}, largest {largest:.2} (limit {limit}); {}", self.worst),
        };
        Finding::new(kind, check, Status::of(count > 0 && largest <= limit), detail)
    }
}
