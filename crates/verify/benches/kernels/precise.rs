//! The special functions at 50 and at 1000 digits.

use divan::Bencher;
use numerics::Exact;
use numerics::special::precise;

use crate::bits;

const FUNCTIONS: [&str; 7] = ["ψ", "ψ‴", "1/Γ", "1/Γ, 5 terms", "Li₂", "gamma difference", "₂F₁"];

fn exact(text: &str) -> Exact {
    text.parse().expect("a number")
}

#[divan::bench(consts = [50, 1000], args = FUNCTIONS)]
fn digits<const DIGITS: u32>(bencher: Bencher, function: &str) {
    let ([x, c, x1, x2], bits) = (["0.37", "-1.33", "3", "7.5"].map(exact), bits(DIGITS));
    let taylor =
        |terms| precise::reciprocal_gamma_taylor(&x, terms, bits).map(|mut all| all.remove(terms - 1));
    let call = || match function {
        "ψ" => precise::polygamma(0, &x, bits),
        "ψ‴" => precise::polygamma(3, &x, bits),
        "1/Γ" => taylor(1),
        "1/Γ, 5 terms" => taylor(5),
        "Li₂" => precise::dilog(&x, bits),
        "gamma difference" => precise::gamma_difference(&c, &x1, &x2, bits),
        _ => precise::alternating_2f1(&x, bits),
    };
    // The first call fills the cache of Bernoulli numbers.
    call().expect("the inputs are in range");
    bencher.bench(call);
}
