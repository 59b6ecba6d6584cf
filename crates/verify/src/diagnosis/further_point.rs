//! The point that would tell several explanations apart.

use physics::Order;

use super::comparison::{Comparison, Number};
use super::explanation::Explanation;
use super::hypothesis::Hypothesis;
use super::quantity::Quantity;
use super::template::{Candidate, Candidates};

/// Two values are told apart if they differ by this many times the sum of their uncertainties.
const MARGIN: f64 = 1.5;

/// A further cumulant, with the options of the `worst` number and as many digits, in words.
/// `None` if the explanations say the same.
pub(super) fn further_point(
    comparison: &Comparison,
    worst: &Number,
    explanations: &[Explanation],
) -> Option<String> {
    let pairs = (0..explanations.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
    let pairs = Vec::from_iter(
        pairs.filter(|&(first, second)| !explanations[first].is_equivalent_to(&explanations[second])),
    );
    if pairs.is_empty() {
        return None;
    }
    let setup = &comparison.setups[worst.setup];
    let highest = setup.prediction.rules().order();
    let orders = Vec::from_iter(Order::ALL.iter().copied().filter(|&order| Some(order) <= highest));
    let Candidates { setups, points } = Candidates::new(setup, &orders, None);
    let precision = worst.allowed / worst.theirs.abs().max(worst.allowed);

    // Each explanation's value at each point, and how far its fitted coefficient leaves that open.
    let values = Vec::from_iter(explanations.iter().map(|explanation| {
        let wrong = explanation
            .coefficient
            .iter()
            .find(|wrong| setup.prediction.coefficient(wrong.name) == Some(wrong.ours));
        let [mut central, mut shifted] = [0.0, 1.0].map(|errors| {
            let coefficient = wrong.map(|wrong| (wrong.name, wrong.theirs + errors * wrong.error));
            Hypothesis::new(&setups, &explanation.conventions, coefficient)
        });
        Vec::from_iter(points.iter().map(|Candidate { setup, place, .. }| {
            let [central, shifted] = [&mut central, &mut shifted]
                .map(|hypothesis| hypothesis.value(*setup, Quantity::Cumulant, place).unwrap_or(f64::NAN));
            (central, (shifted - central).abs() + precision * central.abs())
        }))
    }));
    let score = |point: usize| {
        let separations = pairs.iter().map(|&(first, second)| {
            let ((left, left_error), (right, right_error)) = (values[first][point], values[second][point]);
            (left - right).abs() / (left_error + right_error)
        });
        let told_apart = Vec::from_iter(separations.filter(|&separation| separation > MARGIN));
        (told_apart.len(), told_apart.into_iter().fold(f64::INFINITY, f64::min), point)
    };
    let best = (0..points.len())
        .map(score)
        .max_by(|left, right| left.0.cmp(&right.0).then(left.1.total_cmp(&right.1)));
    Some(match best.filter(|&(count, ..)| count > 0) {
        Some((count, _, point)) => {
            let share = if count == pairs.len() {
                String::new()
            } else {
                format!(" ({count} of the {} pairs)", pairs.len())
            };
            format!("the cumulant at a = {}, {}{share}", setup.a, points[point])
        }
        None => "no cumulant with so few digits: print more of them, or print the suspects themselves".into(),
    })
}
