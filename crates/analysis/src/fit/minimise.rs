//! Least squares in two parameters within a box.
//!
//! Gauss–Newton steps are fast while χ² falls quickly, but crawl to a minimum with large residuals.
//! There, BFGS steps take over: the hybrid method of Fletcher and Xu.

use std::array;
use std::ops::Add;

use super::cholesky::dot;
use super::{FitError, Parameters};

/// Searches end in about five.
const MOST_STEPS: usize = 200;
const MOST_TRIALS: usize = 40;

/// χ² near a point, for residuals r that are linear in the step δ: χ² + 2 δ·Jᵀr + δ·JᵀJ δ.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Quadratic {
    pub(super) chi2: f64,
    /// Jᵀr, half the gradient.
    pub(super) slope: [f64; 2],
    /// JᵀJ, the inverse of the parameters' covariance.
    pub(super) curvature: [[f64; 2]; 2],
}

impl Quadratic {
    pub(super) fn new(residuals: &[f64], jacobian: &[Vec<f64>; 2]) -> Self {
        Self {
            chi2: dot(residuals, residuals),
            slope: array::from_fn(|i| dot(&jacobian[i], residuals)),
            curvature: array::from_fn(|i| array::from_fn(|j| dot(&jacobian[i], &jacobian[j]))),
        }
    }

    pub(super) fn is_finite(&self) -> bool {
        (self.chi2 + self.curvature[0][0] * self.curvature[1][1]).is_finite()
    }

    /// (JᵀJ)⁻¹, unless the two parameters act alike to rounding.
    pub(super) fn inverse_curvature(&self) -> Option<[[f64; 2]; 2]> {
        let [[a, b], [_, d]] = self.curvature;
        let determinant = a * d - b * b;
        (determinant > 1e-12 * a * d)
            .then(|| [[d, -b], [-b, a]].map(|row| row.map(|entry| entry / determinant)))
    }

    fn change(&self, step: [f64; 2]) -> f64 {
        2.0 * dot(&self.slope, &step) + dot(&step, &self.curvature.map(|row| dot(&row, &step)))
    }

    /// `there`, one `step` away, with our curvature corrected by how the slope has changed (BFGS).
    fn updated(&self, step: [f64; 2], there: &Self) -> Option<Self> {
        let found: [f64; 2] = array::from_fn(|n| there.slope[n] - self.slope[n]);
        let expected = self.curvature.map(|row| dot(&row, &step));
        let [found_along, expected_along] = [found, expected].map(|change| dot(&change, &step));
        let entry = |i: usize, j: usize| {
            self.curvature[i][j] + found[i] * found[j] / found_along
                - expected[i] * expected[j] / expected_along
        };
        let curvature = array::from_fn(|i| array::from_fn(|j| entry(i, j)));
        // A ratio far from one is rounding, or a step too long to say anything about the minimum.
        (0.1..10.0).contains(&(found_along / expected_along)).then_some(Self { curvature, ..*there })
    }

    /// The lowest point in a box: the free minimum if it is inside, or else the lowest on the four sides.
    fn best_step(&self, room: [[f64; 2]; 2]) -> [f64; 2] {
        let free = self.inverse_curvature().map(|inverse| inverse.map(|row| -dot(&row, &self.slope)));
        let on_side = |held: usize, end: f64| {
            let (other, mut step) = (1 - held, [end; 2]);
            let best =
                -(self.slope[other] + self.curvature[other][held] * end) / self.curvature[other][other];
            step[other] = if best.is_finite() { best.clamp(room[other][0], room[other][1]) } else { 0.0 };
            step
        };
        free.filter(|step| (0..2).all(|n| (room[n][0]..=room[n][1]).contains(&step[n]))).unwrap_or_else(
            || {
                let sides = (0..2).flat_map(|held| room[held].map(|end| on_side(held, end)));
                sides.fold(
                    [0.0; 2],
                    |best, step| if self.change(step) < self.change(best) { step } else { best },
                )
            },
        )
    }
}

impl Add for Quadratic {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            chi2: self.chi2 + other.chi2,
            slope: array::from_fn(|i| self.slope[i] + other.slope[i]),
            curvature: array::from_fn(|i| array::from_fn(|j| self.curvature[i][j] + other.curvature[i][j])),
        }
    }
}

/// The minimum within `ranges`, and χ² around it. A point where `chi2` fails is treated as too far.
pub(super) fn minimise(
    chi2: impl Fn(Parameters) -> Result<Quadratic, FitError>,
    start: Parameters,
    ranges: [[f64; 2]; 2],
) -> Result<(Parameters, Quadratic), FitError> {
    let (mut point, mut here) = (start, chi2(start)?);
    let (mut model, mut obstacle) = (here, None);
    for _ in 0..MOST_STEPS {
        let from = point.to_array();
        let room = array::from_fn(|n| ranges[n].map(|end| end - from[n]));
        let step = model.best_step(room);
        // The first test is a distance of 10⁻⁵ √χ² errors. The second ends fits to data with almost no error.
        if -model.change(step) <= 1e-10 * here.chi2.max(0.01) || step.iter().all(|step| step.abs() < 1e-11) {
            return Ok((point, here));
        }
        let along = |length: f64| {
            // A step to the end of a range must land on it exactly.
            let [alpha_s, omega1] =
                array::from_fn(|n| match room[n].iter().position(|&end| end == length * step[n]) {
                    Some(end) => ranges[n][end],
                    None => (from[n] + length * step[n]).clamp(ranges[n][0], ranges[n][1]),
                });
            Parameters::new(alpha_s, omega1)
        };
        obstacle = None;
        let trial = |length| chi2(along(length)).map_err(|error| obstacle = Some(error)).ok();
        let Some((length, there)) = line_search(trial, &here, step) else { break };
        let is_slow = there.chi2 > 0.8 * here.chi2;
        model = model.updated(step.map(|step| length * step), &there).filter(|_| is_slow).unwrap_or(there);
        (point, here) = (along(length), there);
    }
    let why = obstacle.map_or_else(
        || "χ² does not settle; try other starting values, or another window".to_owned(),
        |error| format!("χ² falls towards values for which there is no prediction ({error})"),
    );
    Err(FitError::Failed(format!("at {point}, {why}")))
}

/// A part of `step` that lowers χ² and does not overshoot much.
fn line_search(
    mut trial: impl FnMut(f64) -> Option<Quadratic>,
    here: &Quadratic,
    step: [f64; 2],
) -> Option<(f64, Quadratic)> {
    // Close to the minimum, rounding hides the fall of χ², but the exact slope still shows the way.
    let ceiling = here.chi2 + 1e-8 * here.chi2.max(1.0);
    let descent = -dot(&here.slope, &step);
    let mut length = 1.0;
    for _ in 0..MOST_TRIALS {
        let Some(there) = trial(length).filter(|there| there.chi2 <= ceiling) else {
            length /= 2.0;
            continue;
        };
        let ascent = dot(&there.slope, &step);
        if ascent <= 0.5 * descent {
            return Some((length, there));
        }
        length *= (descent / (descent + ascent)).max(0.1);
    }
    None
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// Rosenbrock's curved valley, whose minimum is at (1, 1).
    fn valley(Parameters { alpha_s: x, omega1: y }: Parameters) -> Result<Quadratic, FitError> {
        Ok(Quadratic::new(&[10.0 * (y - x * x), 1.0 - x], &[vec![-20.0 * x, -1.0], vec![10.0, 0.0]]))
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn the_valley_leads_to_its_minimum_or_to_the_wall(x in -2.0..0.2, y in -2.0..4.0, wall in 0.3..2.0_f64) {
            let (found, _) = minimise(valley, Parameters::new(x, y), [[-3.0, wall], [-5.0, 5.0]]).unwrap();
            let best = wall.min(1.0);
            prop_assert!((found.alpha_s - best).abs() < 1e-5 && (found.omega1 - best * best).abs() < 1e-5);
            prop_assert_eq!(found.alpha_s == wall, wall < 1.0);
        }
    }

    #[test]
    fn large_residuals_do_not_make_it_swing_for_ever() {
        // Whole Gauss–Newton steps are pushed away from this minimum at x = 0.
        let chi2 = |Parameters { alpha_s: x, .. }| {
            Ok(Quadratic::new(&[x + 1.0, -2.0 * x * x + x - 1.0], &[vec![1.0, 1.0 - 4.0 * x], vec![0.0; 2]]))
        };
        let (found, _) = minimise(chi2, Parameters::new(0.1, 0.0), [[-1.0, 1.0], [0.0, 0.0]]).unwrap();
        assert!(found.alpha_s.abs() < 1e-5, "{found}");
    }

    #[test]
    fn a_minimum_that_cannot_be_reached_is_a_failure() {
        let chi2 =
            |at: Parameters| if at.alpha_s < 0.5 { valley(at) } else { Err(FitError::refusal("a pole")) };
        let error = minimise(chi2, Parameters::new(0.0, 0.0), [[-3.0, 3.0]; 2]).unwrap_err().to_string();
        assert!(error.contains("the fit failed") && error.contains("a pole"), "{error}");
    }
}
