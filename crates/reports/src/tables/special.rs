//! Single values of the special functions.

use numerics::digits::{Digits, Goal};
use numerics::special::{self, precise::proven};
use numerics::{Ball, Error, Exact, Result};
use rug::Float;

use crate::{Cell, Table};

/// ψ⁽ⁿ⁾(x), in the column `value`.
///
/// # Errors
/// At a pole, past the highest order, or without `digits` if the value does not fit an `f64`.
pub fn polygamma(n: u32, x: &Exact, digits: Option<Digits>) -> Result<Table> {
    evaluate(digits, || special::polygamma(n, x.to_f64()), |bits| proven::polygamma(n, x, bits))
}

/// Li₂(x), or above 1 its real part, in the column `value`.
///
/// # Errors
/// Without `digits`, if the value does not fit an `f64`.
pub fn dilog(x: &Exact, digits: Option<Digits>) -> Result<Table> {
    evaluate(digits, || special::dilog(x.to_f64()), |bits| proven::dilog(x, bits))
}

/// ∫ |t|^(c−1) e^(−t) dt from `x1` to `x2`, in the column `value`.
///
/// # Errors
/// Unless the limits have one sign, past the limits on size, or without `digits` if the value does
/// not fit an `f64`.
pub fn gamma_inc(c: &Exact, x1: &Exact, x2: &Exact, digits: Option<Digits>) -> Result<Table> {
    evaluate(
        digits,
        || special::gamma_difference(c.to_f64(), x1.to_f64(), x2.to_f64()),
        |bits| proven::gamma_difference(c, x1, x2, bits),
    )
}

fn evaluate(
    digits: Option<Digits>,
    double: impl Fn() -> Result<f64>,
    ball: impl Fn(u32) -> Result<Ball>,
) -> Result<Table> {
    let mut table = Table::new(["value"]);
    if let Some(digits) = digits {
        let earned = Goal::new(digits).irrational().prove(|bits| Ok(vec![ball(bits)?]))?;
        table.push(earned.into_iter().map(Cell::from));
        return Ok(table);
    }
    // Rounding the inputs to f64 can cost every digit, as next to a pole or between close limits.
    let reference = ball(64)?.into_mid();
    if !reference.is_zero() && !reference.to_f64().is_normal() {
        return Err(Error::Unavailable(format!(
            "the value, about {reference:.3e}, leaves the range of f64, 1e-308 to 1e308: ask for a number of digits"
        )));
    }
    let value = double().ok().filter(|value| agrees(&Float::with_val(64, value), &reference, 13));
    if value.is_none() {
        table.note("f64 is too coarse for these inputs, so the value is rounded from a higher precision.");
    }
    table.push([value.unwrap_or(reference.to_f64()).into()]);
    Ok(table)
}

/// Whether `found` has this many digits of `expected`.
fn agrees(found: &Float, expected: &Float, digits: i32) -> bool {
    Float::with_val(64, found - expected).abs() <= Float::with_val(64, expected).abs() * 10f64.powi(-digits)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn eval(call: &str, digits: Option<u32>) -> Result<Table> {
        let words: Vec<&str> = call.split(' ').collect();
        let x: Vec<Exact> = words[1..].iter().map(|word| word.parse().unwrap()).collect();
        let digits = digits.map(|digits| Digits::new(digits).unwrap());
        match words[0] {
            "polygamma" => polygamma(words[1].parse().unwrap(), &x[1], digits),
            "dilog" => dilog(&x[0], digits),
            _ => gamma_inc(&x[0], &x[1], &x[2], digits),
        }
    }

    fn value(call: &str, digits: Option<u32>) -> Float {
        let text = match &eval(call, digits).unwrap().rows()[0][0] {
            Cell::Number(x) => format!("{x:e}"),
            cell => cell.to_string(),
        };
        text.parse::<Exact>().unwrap().to_float(300)
    }

    #[rustfmt::skip]
    const HARD: [(&str, &str); 10] = [
        ("polygamma 1 -14.5", "9.8029623875060826482056086612551730059638672977803126121403174985"),
        ("polygamma 2 -8.5", "-0.012307845807709337531405934036478852501482783245572337802560661367"),
        ("polygamma 0 -1e-17", "99999999999999999.42278433509846712294414724143533308402799868164"),
        ("polygamma 0 7", "1.8727843350984671393934879099175975689578406640600764011942327651"),
        ("dilog -1.08371e-8", "-0.000000010837099970639316038915407887818123901049140070755280345411414429"),
        ("dilog 1", "1.6449340668482264364724151666460251892189499012067984377355582294"),
        ("gamma-inc -1 -1 -2", "-2.0828703186396735296580579369605595976680822891113703758042705392"),
        ("gamma-inc 3 -0.1 -0.3", "-0.010930261571322424026587860911384452777236126590546165529295251122"),
        ("gamma-inc -0.3289 -3 -7.5", "-152.75496560318128723301123516579629955547503506492779654901660025"),
        ("gamma-inc 0.5 3 3.0000001", "0.0000000028744575647581606618589477785746421264691477585829248171009938573"),
    ];

    #[test]
    fn hard_inputs_keep_their_digits() {
        for (call, expected) in HARD {
            let expected = expected.parse::<Exact>().unwrap().to_float(300);
            assert!(agrees(&value(call, None), &expected, 13), "{call}");
            // Only the rounding of these close limits may call for the higher precision.
            assert_eq!(eval(call, None).unwrap().notes().is_empty(), !call.ends_with("3.0000001"), "{call}");
            assert!(agrees(&value(call, Some(70)), &expected, 63), "{call}");
        }
    }

    #[test]
    fn an_input_that_f64_rounds_to_a_pole_or_to_equal_limits_is_resolved() {
        assert_eq!(value("polygamma 1 -1.00000000000000000001", None).to_f64(), 1e40);
        let narrow = value("gamma-inc 1 1 1.00000000000000000001", None).to_f64();
        assert!((narrow * 1e20 * std::f64::consts::E - 1.0).abs() < 1e-15);
    }

    #[test]
    fn exact_zeros_are_printed() {
        for (call, digits) in [("dilog 0", None), ("dilog 0", Some(30)), ("gamma-inc -1 2 2", Some(30))] {
            assert_eq!(eval(call, digits).unwrap().rows()[0][0].to_string(), "0");
        }
    }

    #[test]
    fn refusals_name_the_value_and_the_range() {
        for (call, message) in [
            ("polygamma 0 -3", "x = -3 is out of range: need x ≠ 0, −1, −2"),
            ("polygamma 101 1", "n = 101 is out of range: need 0 ≤ n ≤ 100"),
            ("gamma-inc 1 -1 2", "x2 = 2 is out of range: need x1 and x2 of one sign"),
            ("gamma-inc 1 0 2", "x1 = 0 is out of range: need 0 < |x1| ≤ 1000"),
            ("gamma-inc 1e9 1 2", "c = 1000000000 is out of range: need −100 ≤ c ≤ 100"),
            ("gamma-inc 1 -1 -1000", "leaves the range of f64"),
            ("dilog 1e-400", "leaves the range of f64"),
        ] {
            let error = eval(call, None).unwrap_err().to_string();
            assert!(error.contains(message), "{error}");
        }
        assert!(eval("gamma-inc 1 -1 -1000", Some(20)).is_ok());
    }
}
