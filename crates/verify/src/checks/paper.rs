//! Table 8, Fig. 20 and App. D against their printed digits.

use numeric_literals::replace_float_literals;
use numerics::quadrature::integrate;
use numerics::{Big, Number, Result};
use physics::fixed_order::{ByColour, total_cross_section};
use physics::{Angularity, Colour, endpoints, jet_constant};

use super::printed_fits::TABLE_3;
use crate::Kind::Independent;
use crate::agreement::Agreement;
use crate::printed::{Entry, all_agree};
use crate::tables::resummation::{MU_VARIATION_ORDERS, mu_variation_values};
use crate::{Finding, Settings, Status};

const TABLE_8: [[&str; 4]; 4] = [
    ["0.8154", "0.8164", "0.8167", "0.8169"],
    ["0.8451", "0.8462", "0.8465", "0.8467"],
    ["0.85769", "0.85775", "0.85778", "0.85781"],
    ["0.87638", "0.87643", "0.87647", "0.87650"],
];

const FIG_20: [[&str; 3]; 7] = [
    ["0.192", "0.219", "0.356"],
    ["0.221", "0.258", "0.385"],
    ["0.253", "0.304", "0.417"],
    ["0.291", "0.358", "0.455"],
    ["0.333", "0.423", "0.5"],
    ["0.382", "0.498", "0.553"],
    ["0.439", "0.587", "0.616"],
];

pub(super) fn run(settings: &Settings) -> Result<Vec<Finding>> {
    Big::with_bits(settings.bits(), || {
        let mut findings = table_8(settings)?;
        findings.push(figure_20(endpoints::all)?);
        findings.push(geometry(endpoints::all, settings.required_digits())?);
        findings.extend(appendix_d()?);
        Ok(findings)
    })
}

fn table_8(settings: &Settings) -> Result<Vec<Finding>> {
    let thrust = Angularity::new(0.0)?;
    let entries = |cj2: Big, norm: Big| {
        let values = mu_variation_values(&settings.ingredients(&thrust, cj2)?)?;
        let entry = |(n, value): (usize, Big)| {
            Entry::new(
                format!("{}, column {}", MU_VARIATION_ORDERS[n / 4], n % 4 + 1),
                TABLE_8[n / 4][n % 4],
                &(value / norm),
            )
        };
        values.into_iter().enumerate().map(entry).collect::<Result<Vec<_>>>()
    };
    // The last row is compared with the jet constant that the authors had: the one that their Table 3 implies.
    let fitted = ByColour::new(&thrust)?
        .jet_constant(Colour::from(TABLE_3[4]).map(|entry| Big::decimal(entry.central)))
        .total();
    let (exact, born) = (jet_constant::thrust::<Big>().total(), Big::decimal(1.0));
    let (ours, theirs) = (entries(exact, born)?, entries(fitted, born)?);
    let as_headed = entries(fitted, total_cross_section(Big::decimal(0.11)))?;

    let heading_is_wrong = theirs.iter().all(Entry::agrees) && !as_headed.iter().any(Entry::agrees);
    Ok(vec![
        all_agree("Table 8, NLL to NNLL", &ours[..12]),
        all_agree("Table 8, NNLL', with the c_J² that Table 3 implies", &theirs[12..]),
        ours[12].misprint("Table 8, NNLL', rests on the fitted c_J² rather than the exact one", "0.87636"),
        Finding::new(
            Independent,
            "Table 8 is divided by σ₀, not σ_tot, and has no remainder",
            if heading_is_wrong { Status::Erratum } else { Status::Fail },
            "σ_c,sing/σ₀ gives all 16 entries, and σ_c,sing/σ_tot gives none",
        ),
    ])
}

fn figure_20(subject: impl Fn(&Angularity) -> [Big; 3]) -> Result<Finding> {
    let mut entries = Vec::new();
    for (a, row) in Angularity::paper().iter().zip(FIG_20) {
        for ((name, printed), ours) in ["τ1_max", "τ2_max", "τ_sph"].iter().zip(row).zip(subject(a)) {
            entries.push(Entry::new(format!("{name} at a = {a}"), printed, &ours)?);
        }
    }
    Ok(all_agree("the endpoints of Fig. 20", &entries))
}

/// Eq. (1.1) itself, summed over the symmetric final states and averaged over the sphere.
#[replace_float_literals(Big::decimal(literal))]
fn geometry(subject: impl Fn(&Angularity) -> [Big; 3], digits: f64) -> Result<Finding> {
    let mut agreement = Agreement::default();
    for a in ["-10", "-1", "-1/3", "0.5", "0.95"] {
        let a: Angularity = a.parse()?;
        // p_⊥ e^(−|η|(1−a)) for unit energy, given cos θ and 1 − cos θ.
        let particle = |cos: Big, rest: Big| {
            let transverse = (rest * (1.0 + cos)).sqrt();
            transverse * (transverse / (1.0 + cos)).powf(1.0 - a.to::<Big>())
        };
        let tetrahedral = 1.0 / 3.0.sqrt();
        let [sphere] = integrate(|cos, rest| [particle(cos, rest)])?;
        let summed = [2.0 / 3.0 * particle(0.5, 0.5), particle(tetrahedral, 1.0 - tetrahedral), sphere];
        for (ours, summed) in subject(&a).iter().zip(&summed) {
            agreement.compare(ours, summed, format_args!("a = {a}"));
        }
    }
    Ok(agreement.verdict(Independent, "the endpoints against the definition of τ_a", digits))
}

fn appendix_d() -> Result<[Finding; 2]> {
    let [_, four_partons, _] = endpoints::all::<Big>(&Angularity::new(0.0)?);
    let degrees = |cosine: f64| Entry::new("ϑ", "54.7", &cosine.acos().to_degrees());
    let cosine = 3f64.sqrt() / 3.0;
    let sign_is_wrong = degrees(cosine)?.agrees() && !degrees(-cosine)?.agrees();
    Ok([
        Entry::new("1 − √3/3", "0.4227", &four_partons)?
            .misprint("App. D rounds the largest thrust wrongly", "0.4226"),
        Finding::new(
            Independent,
            "App. D has cos ϑ = −√3/3 for +√3/3",
            if sign_is_wrong { Status::Erratum } else { Status::Fail },
            "only the positive cosine gives the printed ϑ ≈ 54.7°",
        ),
    ])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_endpoint_fails() {
        let wrong = |a: &Angularity| endpoints::all::<Big>(a).map(|tau| tau * Big::decimal(1.003));
        Big::with_bits(80, || {
            assert_eq!(figure_20(wrong).unwrap().status, Status::Fail);
            assert_eq!(geometry(wrong, 15.0).unwrap().status, Status::Fail);
        });
    }
}
