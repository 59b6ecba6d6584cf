//! The special functions at 50 and at 1000 digits.

use divan::Bencher;
use numerics::Exact;
use numerics::special::precise;

use crate::bits;

const FUNCTIONS: [&str; 7] = ["ψ", "ψ‴", "1/Γ", "1/Γ, 5 terms", "Li₂", "gamma integral", "₂F₁"];

#[divan::bench(consts = [50, 1000], args = FUNCTIONS)]
fn short_inputs<const DIGITS: u32>(bencher: Bencher, function: &str) {
    time(bencher, function, DIGITS, "");
}

/// Inputs with as many digits as the result.
#[divan::bench(consts = [50, 1000], args = FUNCTIONS)]
fn long_inputs<const DIGITS: u32>(bencher: Bencher, function: &str) {
    time(bencher, function, DIGITS, &"0314159267".repeat(DIGITS as usize / 10));
}

fn time(bencher: Bencher, function: &str, digits: u32, more_digits: &str) {
    let exact = |start| format!("{start}{more_digits}").parse::<Exact>().expect("a number");
    let ([x, c, x1, x2], bits) = (["0.37", "-1.33", "3.0", "7.5"].map(exact), bits(digits));
    let taylor =
        |terms| precise::reciprocal_gamma_taylor(&x, terms, bits).map(|mut all| all.remove(terms - 1));
    let call = || match function {
        "ψ" => precise::polygamma(0, &x, bits),
        "ψ‴" => precise::polygamma(3, &x, bits),
        "1/Γ" => taylor(1),
        "1/Γ, 5 terms" => taylor(5),
        "Li₂" => precise::dilog(&x, bits),
        "gamma integral" => precise::gamma_difference(&c, &x1, &x2, bits),
        _ => precise::alternating_2f1(&x, bits),
    };
    // The first call fills the caches of coefficients.
    call().expect("the inputs are in range");
    bencher.bench(call);
}
