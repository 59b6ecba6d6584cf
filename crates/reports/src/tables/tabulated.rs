//! How many digits of a prediction the errors of its tabulated inputs leave standing.

use numerics::Result;
use physics::Prediction;

/// A note for each tabulated input. `values` gives the central results of a prediction.
pub(crate) fn notes(
    prediction: &Prediction,
    values: impl Fn(&Prediction) -> Result<Vec<f64>>,
) -> Result<Vec<String>> {
    let moved = prediction.with_tabulated_inputs_moved();
    let central = if moved.is_empty() { Vec::new() } else { values(prediction)? };
    let note = |(input, moved, errors): (String, Prediction, f64)| {
        let digits = |(&value, other): (&f64, f64)| standing(value, (other - value).abs() / errors);
        let digits = Vec::from_iter(central.iter().zip(values(&moved)?).filter_map(digits));
        let effect = match digits.iter().min().zip(digits.iter().max()) {
            None => "does not move these results".to_owned(),
            Some((least, most)) if least == most => format!("leaves {least} significant digits"),
            Some((least, most)) => {
                format!("leaves {least} to {most} significant digits in the results that it moves")
            }
        };
        Ok(format!("the digits take {input} as exact; its error {effect}"))
    };
    moved.into_iter().map(note).collect()
}

/// The significant digits in whose last place the error is at most half a unit. `None` if there is no error.
fn standing(value: f64, error: f64) -> Option<u32> {
    (error > 0.0).then(|| (value.abs().log10().floor() + 1.0 - (2.0 * error).log10()) as u32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_digit_stands_if_the_error_is_within_half_of_it() {
        let cases = [(0.8312, 4e-4), (0.8312, 6e-4), (-83.12, 0.04), (0.1, 7.0), (0.0, 1e-9), (0.5, 0.0)];
        let digits = cases.map(|(value, error)| standing(value, error));
        assert_eq!(digits, [Some(3), Some(2), Some(3), Some(0), Some(0), None]);
    }
}
