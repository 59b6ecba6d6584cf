//! From the variable in which a file is binned to τ.

use super::measurement::Bin;
use super::note::{Note, Topic};
use super::options::Variable;
use super::syntax::number::decimal_sum;
use crate::ReadError;

/// Beyond this, |ln τ| is no longer a likely meaning of x.
const LARGEST_LOGARITHM: f64 = 30.0;

/// Takes at least one bin, in rising x, and leaves them in rising τ.
pub(super) fn convert_to_tau(
    bins: &mut [Bin],
    declared: Option<Variable>,
    notes: &mut Vec<Note>,
) -> Result<(), ReadError> {
    match declared {
        Some(Variable::Log) => from_logarithm(bins, 1.0, notes)?,
        Some(Variable::MinusLog) => from_logarithm(bins, -1.0, notes)?,
        _ if is_thrust(bins, declared, notes)? => {
            for bin in bins.iter_mut() {
                (bin.low, bin.high) = (decimal_sum(1.0, -bin.high), decimal_sum(1.0, -bin.low));
            }
            bins.reverse();
        }
        _ => notes.extend(likely_logarithm(bins)),
    }
    if bins.iter().any(|bin| bin.low >= bin.high) {
        return Err(ReadError::new("a bin is too narrow to be converted to τ"));
    }
    Ok(())
}

/// For x = `sign` × ln τ. Each bin keeps its integral.
fn from_logarithm(bins: &mut [Bin], sign: f64, notes: &mut Vec<Note>) -> Result<(), ReadError> {
    let name = if sign < 0.0 { "−ln(τ)" } else { "ln(τ)" };
    for bin in bins.iter_mut() {
        if let Some(x) = bin.written.iter().find(|&&x| !(-LARGEST_LOGARITHM..=0.0).contains(&(sign * x))) {
            return Err(ReadError::new(format!(
                "x = {x} cannot be {name}: need −{LARGEST_LOGARITHM} ≤ ln(τ) ≤ 0"
            )));
        }
        let [one, other] = bin.written.map(|x| (sign * x).exp());
        bin.jacobian = (bin.high - bin.low) / (one - other).abs();
        (bin.low, bin.high, bin.value) = (one.min(other), one.max(other), bin.value * bin.jacobian);
        for source in &mut bin.sources {
            (source.plus, source.minus) = (source.plus * bin.jacobian, source.minus * bin.jacobian);
        }
    }
    bins.sort_by(|a, b| a.low.total_cmp(&b.low));
    let text = format!("x is {name}; the edges are converted to τ, and the values from dσ/dx to dσ/dτ");
    notes.push(Note::new(Topic::Logarithm, text));
    Ok(())
}

fn likely_logarithm(bins: &[Bin]) -> Option<Note> {
    let (low, high) = (bins[0].low, bins[bins.len() - 1].high);
    let (name, option) = match (low, high) {
        (0.0.., 1.5..=LARGEST_LOGARITHM) => ("−ln(τ), or −ln(1 − T)", "minus-log"),
        (_, ..=0.0) if low >= -LARGEST_LOGARITHM => ("ln(τ), or ln(1 − T)", "log"),
        _ => return None,
    };
    let text = format!(
        "x runs from {low} to {high}, so it is not τ but looks like {name}; `--x {option}` converts it"
    );
    Some(Note::new(Topic::Logarithm, text))
}

/// Goes by the shape, since files often say "thrust" for 1 − T. No angularity rises beyond τ = 0.5.
fn is_thrust(bins: &[Bin], declared: Option<Variable>, notes: &mut Vec<Note>) -> Result<bool, ReadError> {
    let (first, last) = (&bins[0], &bins[bins.len() - 1]);
    let fits = first.low >= 0.0 && last.high <= 1.0;
    let peak = bins.iter().fold(first, |peak, bin| if bin.value > peak.value { bin } else { peak });
    let in_upper_half = fits && bins.iter().all(|bin| bin.high > 0.5 || bin.value == 0.0);
    let rises = peak.low >= first.low.midpoint(last.low).max(0.5) && peak.value > first.value;
    let (thrust, text) = match declared {
        Some(Variable::Thrust) if !fits => {
            let range = format!("x runs from {} to {}", first.low, last.high);
            return Err(ReadError::new(format!("{range}, so it is not thrust: need 0 ≤ T ≤ 1")));
        }
        Some(Variable::Thrust) if last.high <= 0.5 => {
            (true, "x is converted from T as asked, but it stays below 0.5 and so looks like 1 − T already")
        }
        Some(Variable::Thrust) => (true, "x is T, and is converted to τ = 1 − T"),
        None if in_upper_half && rises => (
            true,
            "the distribution rises towards x = 1, so x is taken for T and converted to τ = 1 − T (`--x tau` keeps it)",
        ),
        None if fits && peak.high > 0.5 => {
            (false, "x is taken for τ, but the peak lies above 0.5; if x is T, say `--x T`")
        }
        _ => return Ok(false),
    };
    notes.push(Note::new(Topic::Thrust, text));
    Ok(thrust)
}
