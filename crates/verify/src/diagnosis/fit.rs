//! The value of one coefficient that brings every number within its allowed difference.

use super::comparison::Number;

/// A wrong coefficient nearly always shows on the first three numbers, so most fits end there.
const SAMPLES: [usize; 3] = [3, 12, usize::MAX];
const MOST_STEPS: usize = 30;
const MOST_HALVINGS: usize = 8;

/// A value that fits.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fitted {
    pub(super) value: f64,
    /// An estimate of how far from it a value may lie and still fit.
    pub(super) error: f64,
}

/// Fits the coefficient whose value gives `ours` for each of the `numbers`, of which the worst come first.
pub(super) fn fit(
    numbers: &[&Number],
    start: f64,
    ours: impl Fn(f64, &[&Number]) -> Vec<f64>,
) -> Option<Fitted> {
    let from = |start: f64| {
        let mut line = None::<Line>;
        for size in SAMPLES {
            if line.as_ref().is_some_and(|line| line.pulls.len() == numbers.len()) {
                break;
            }
            let sample = &numbers[..size.min(numbers.len())];
            let pulls =
                |x| sample.iter().zip(ours(x, sample)).map(|(number, ours)| number.pull(ours)).collect();
            line = Some(least_squares(line.map_or(start, |line| line.at), pulls)?);
        }
        line?.within_bounds()
    };
    // No descent reaches a wrong sign of β₀, or the second root of a constant that enters squared.
    from(start).or_else(|| from(-start))
}

/// The pulls near one value of the coefficient, to first order.
struct Line {
    at: f64,
    pulls: Vec<f64>,
    slopes: Vec<f64>,
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}

/// Gauss–Newton steps to the least sum of squared pulls. `None` if that is too large for every pull to be below 1.
fn least_squares(mut at: f64, pulls_at: impl Fn(f64) -> Vec<f64>) -> Option<Line> {
    let mut pulls = pulls_at(at);
    for _ in 0..MOST_STEPS {
        // Large, so that a coefficient with a small effect shows above the rounding.
        let shift = 1e-3 * at.abs().max(1.0);
        let slopes =
            pulls_at(at + shift).iter().zip(&pulls).map(|(moved, pull)| (moved - pull) / shift).collect();
        let line = Line { at, pulls, slopes };
        let (step, chi2) = (line.step()?, dot(&line.pulls, &line.pulls));
        let gain = step * step * dot(&line.slopes, &line.slopes);
        if gain < 0.01 * chi2.max(1.0) {
            return (chi2 - gain <= line.pulls.len() as f64).then_some(line);
        }
        let trials = (0..MOST_HALVINGS).map(|halvings| at + step / f64::from(1 << halvings));
        (at, pulls) = trials.map(|at| (at, pulls_at(at))).find(|(_, pulls)| dot(pulls, pulls) < chi2)?;
    }
    None
}

impl Line {
    /// To the least sum of squares. `None` if the coefficient moves nothing.
    fn step(&self) -> Option<f64> {
        Some(-dot(&self.pulls, &self.slopes) / dot(&self.slopes, &self.slopes))
            .filter(|step| step.is_finite())
    }

    /// The value nearest to that of least squares at which every pull is below 1.
    fn within_bounds(&self) -> Option<Fitted> {
        let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
        for (pull, slope) in self.pulls.iter().zip(&self.slopes).filter(|(_, slope)| **slope != 0.0) {
            let [first, second] = [-1.0, 1.0].map(|bound| (bound - pull) / slope);
            (low, high) = (low.max(first.min(second)), high.min(first.max(second)));
        }
        let margin = Some((high - low) / 10.0).filter(|margin| *margin >= 0.0)?;
        let step = self.step()?.max(low + margin).min(high - margin);
        Some(Fitted { value: self.at + step, error: (step - low).max(high - step) })
    }
}
