//! The form and the source of each coefficient.

use std::array;

use numerics::symbolic::Symbolic;
use numerics::{Error, Number, Real, Result, sum};

use super::constant::Constant;
use super::form::{COLOUR_SYMBOLS, ExactForm, fraction};
use crate::ingredients::coefficient::{Coefficient, Family};
use crate::ingredients::jet::two_loop::thrust;
use crate::ingredients::set::{Ingredients, Integrals};
use crate::ingredients::soft::constants::{SoftConstants, THRUST};
use crate::observable::angularity::Angularity;
use crate::qcd::colour::{Colour, ColourFactors};
use crate::resummation::expansion_coefficient::{Expansion, ExpansionCoefficient};

/// One coefficient.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entry {
    /// The name of its [`Coefficient`] or [`ExpansionCoefficient`].
    pub name: &'static str,
    /// Its value for any n_f.
    pub form: ExactForm,
    /// Where its formula stands.
    pub source: &'static str,
}

/// Every coefficient that is known for this a.
///
/// # Errors
/// If a formula is no polynomial in the colour factors and the [`Constant`]s.
pub fn entries(a: &Angularity) -> Result<Vec<Entry>> {
    Symbolic::scope(|| {
        let [c_f, c_a, t_f_n_f] = COLOUR_SYMBOLS.map(Symbolic::symbol);
        let any_group = ingredients(a, ColourFactors::new(c_f, c_a, t_f_n_f));
        let su3 = ingredients(a, ColourFactors { t_f_n_f, ..ColourFactors::qcd() });
        let inputs = Coefficient::all().filter_map(|coefficient| {
            let value = match coefficient.place() {
                (Family::Beta | Family::Cusp, 3) => su3.get(coefficient),
                (Family::GammaR, n) => (n < any_group.known_non_cusp_loops)
                    .then(|| symbol(Constant::ExpEulerGamma) * any_group.gamma_r_over_exp_gamma()[n]),
                _ => any_group.get(coefficient),
            };
            Some((coefficient.name(), value?, source(coefficient, a)))
        });
        let expansion = Expansion::new(&any_group);
        let derived = ExpansionCoefficient::all()
            .filter_map(|one| Some((one.name(), expansion.get(one)?, source_of_expansion(one))));
        let entry = |(name, value, source): (&'static str, Symbolic, _)| match value.polynomial() {
            Some(polynomial) => Ok(Entry { name, form: ExactForm(polynomial), source }),
            None => Err(Error::Unavailable(format!("{name} has no closed form"))),
        };
        inputs.chain(derived).map(entry).collect()
    })
}

fn symbol(constant: Constant) -> Symbolic {
    Symbolic::symbol(constant.symbol())
}

/// For thrust the integrals have closed forms too.
fn ingredients(a: &Angularity, factors: ColourFactors<Symbolic>) -> Ingredients<Symbolic> {
    let is_thrust = a.exact().is_zero();
    let (f, soft, cj2) = if is_thrust {
        let basis = [Symbolic::count(1), Symbolic::pi().square(), Symbolic::zeta3(), Symbolic::pi().powi(4)];
        let in_basis = |fractions: [(i32, i32); 4]| {
            sum(fractions
                .into_iter()
                .zip(basis)
                .map(|((p, q), number)| fraction(p, q).to::<Symbolic>() * number))
        };
        (Symbolic::count(0), THRUST.map(in_basis), thrust())
    } else {
        let cj2 = Colour::from(array::from_fn(|n| symbol(Constant::JetConstant(n))));
        (symbol(Constant::JetIntegral), array::from_fn(|n| symbol(Constant::Soft(n))), cj2)
    };
    let integrals = Integrals { a: a.to(), is_thrust, f, soft: SoftConstants::from_array(soft) };
    Ingredients::assemble(&integrals, factors, cj2.with(factors))
}

fn source(coefficient: Coefficient, a: &Angularity) -> &'static str {
    match coefficient.place() {
        (Family::Beta, 3) => "hep-ph/9701390",
        (Family::Beta, _) => "Eq. (B.1)",
        (Family::Cusp, 3) => "arXiv:1911.10174",
        (Family::Cusp, _) => "Eq. (B.5)",
        (Family::GammaH, _) => "Eq. (B.6)",
        (Family::GammaJ, _) => "γ_H + 2γ_J + γ_S = 0",
        (Family::GammaS, 2) => "Eq. (B.8)",
        (Family::GammaS, _) => "Eq. (2.32)",
        (Family::GammaR, 2) => "from Eqs. (4.11), (4.17)",
        (Family::GammaR, _) => "Eq. (4.19)",
        (Family::CH, _) => "Eq. (2.35)",
        (Family::CJ, 0) => "Eq. (2.39)",
        (Family::CJ, _) if a.exact().is_zero() => "hep-ph/0603140",
        (Family::CJ, _) => "our integral: table cj2",
        (Family::CS, 0) => "Eq. (2.36)",
        (Family::CS, _) => "Eq. (2.38)",
    }
}

fn source_of_expansion(coefficient: ExpansionCoefficient) -> &'static str {
    match coefficient.powers() {
        _ if coefficient.is_in_exponent() => "from Eqs. (2.24), (2.30)",
        [1, _] => "Eq. (3.5)",
        [_, 0] => "Eq. (3.7)",
        _ => "Eq. (3.6)",
    }
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;
    use proptest::prelude::*;

    use super::*;
    use crate::ingredients::jet::two_loop::tabulated;

    fn piece(name: &str, colour: &str) -> String {
        let entry =
            entries(&Angularity::new(0.0).unwrap()).unwrap().into_iter().find(|entry| entry.name == name);
        let pieces = entry.unwrap().form.pieces();
        pieces.iter().find(|(structure, _)| structure.to_string() == colour).unwrap().1.to_string()
    }

    #[test]
    fn forms_read_as_they_are_usually_written() {
        assert_eq!(piece("beta0", "CA"), "11/3");
        assert_eq!(piece("cusp1", "CF*CA"), "268/9 - 4/3*pi^2");
        assert_eq!(piece("gamma_s1", "CF*CA"), "-1616/27 + 22/9*pi^2 + 56*zeta(3)");
        assert_eq!(piece("c_s1", "CF"), "-pi^2");
    }

    /// The leading logarithms of thrust are −4C_F/β₀ · L [(1 − 2λ) ln(1 − 2λ) − 2(1 − λ) ln(1 − λ)]/2λ,
    /// with λ = β₀ L αs/4π. They start as −2C_F L², −C_F β₀ L³ and −(7/12) C_F β₀² L⁴.
    #[test]
    fn thrust_has_its_leading_logarithms() {
        assert_eq!([piece("g12", "CF"), piece("g23", "CF*CA")], ["-2", "-11/3"]);
        assert_eq!(piece("g34", "CF*CA^2"), "-847/108");
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 6, rng_seed: prop::test_runner::RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn the_forms_have_the_values_that_predictions_use(eighths in -16..=4, n_f in 3..=6usize) {
            let a = Angularity::new(f64::from(eighths) / 8.0).unwrap();
            let (integrals, factors) = (Integrals::<f64>::new(&a).unwrap(), ColourFactors::with_flavours(n_f));
            let cj2 = tabulated(&a).unwrap().value;
            let ingredients = Ingredients::assemble(&integrals, factors, cj2.with(factors));
            let constant = |constant| match constant {
                Constant::Pi => f64::pi(),
                Constant::Zeta(3) => f64::zeta3(),
                Constant::Zeta(_) => f64::zeta5(),
                Constant::ExpEulerGamma => f64::euler_gamma().exp(),
                Constant::JetIntegral => integrals.f,
                Constant::Soft(n) => integrals.soft.into_array()[n],
                Constant::JetConstant(n) => cj2.to_array()[n],
            };
            for Entry { name, form, .. } in entries(&a).unwrap() {
                let derived = || Expansion::new(&ingredients).get(name.parse().unwrap());
                let used = name.parse().map_or_else(|_| derived(), |input| ingredients.get(input)).unwrap();
                let exact = form.total(n_f).evaluate(|fraction| fraction.to_f64(), constant);
                assert_relative_eq!(exact, used, epsilon = 1e-11, max_relative = 1e-11);
            }
        }
    }
}
