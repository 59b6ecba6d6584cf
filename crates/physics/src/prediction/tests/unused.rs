//! `Settings::without_effect`, against what really moves a prediction.

use super::*;

type Change = Box<dyn Fn(Settings) -> Result<Settings>>;

/// Every setting that can be without effect, but for the run, with a change of it.
fn changes() -> Vec<(&'static str, Change)> {
    let mut changes: Vec<(_, Change)> = vec![
        ("running", Box::new(|settings| Ok(settings.running(Running::Exact)))),
        ("kernels", Box::new(|settings| Ok(settings.kernels(EvolutionKernels::Exact)))),
        ("product", Box::new(|settings| Ok(settings.product(Product::Full)))),
        ("form", Box::new(|settings| Ok(settings.form(Form::Standard)))),
        ("cj2", Box::new(|settings| settings.jet_constant(JetConstantSource::Value(5.into())))),
        ("gap", Box::new(|settings| settings.gap(0.05))),
        ("gap_scale", Box::new(|settings| settings.gap_scale(2))),
        ("shape_basis", Box::new(|settings| settings.shape_basis([1.0, 0.1]))),
        ("c_tau", Box::new(|settings| settings.c_tau(2.5))),
        ("seed", Box::new(|settings| Ok(settings.seed(2)))),
    ];
    for &scale in Scale::ALL {
        changes.push((scale.name(), Box::new(move |settings| settings.scale(scale, 9))));
    }
    for &parameter in Parameter::ALL {
        let value = if parameter == Parameter::NS { 1.0 } else { parameter.row().band_central + 0.03 };
        changes.push((parameter.row().key, Box::new(move |settings| settings.parameter(parameter, value))));
    }
    for coefficient in Coefficient::all() {
        changes.push((coefficient.name(), Box::new(move |settings| settings.set(coefficient, 7))));
    }
    changes
}

#[test]
fn a_setting_is_called_unused_just_when_it_changes_nothing() -> Result<()> {
    let orders = Order::ALL.iter().chain(Order::FIXED).map(|&order| Settings::new().order(order));
    let exact = Settings::new().running(Running::Exact).kernels(EvolutionKernels::Exact);
    let others = [
        Settings::new().without_shape(),
        Settings::new().scales(ScaleChoice::Canonical),
        Settings::new().order(Order::Nll).matching(2)?,
        Settings::new().order(Order::Lo).omega1(0.3)?.scale(Scale::Nonsingular, 50)?,
        Settings::new().order(Order::NnllPrime.rules().without_gap()),
        Settings::new().order(Order::Nll).uncertainty(Uncertainty::Scan).members(1)?,
        Settings::new().scale(Scale::Jet, 30)?.scale(Scale::Soft, 10)?.without_shape(),
        Settings::new().set(Coefficient::CJ2, 1)?,
        all_at_q().scale(Scale::Soft, 20)?.parameter(Parameter::EH, 2)?,
    ];
    let mut wrong = Vec::new();
    for (n, settings) in orders.chain(others).chain([exact]).enumerate() {
        // The error of c_J² is zero for thrust, and N³LL needs γ_S².
        let is_n3ll = settings.rules().order() == Some(Order::N3ll);
        let settings = if is_n3ll { settings.set(Coefficient::GammaS2, 1)? } else { settings };
        // At Q = m_Z the coupling of a fixed order would not run.
        let settings = settings.q(100)?;
        let plain = at(-0.5, &settings);
        let values = |prediction: &Prediction| -> Result<Vec<f64>> {
            let bins = prediction.bins(&[0.0, 0.02, 0.04, 0.1, 0.22])?;
            Ok(bins.iter().flat_map(|bin| [bin.lower, bin.upper]).collect())
        };
        let before = values(&plain)?;
        for (name, change) in changes() {
            let changed = change(settings.clone())?;
            if format!("{changed:?}") == format!("{settings:?}") {
                continue;
            }
            let after = plain.with_settings(&changed).and_then(|prediction| values(&prediction));
            let is_same =
                after.is_ok_and(|after| before.iter().zip(after).all(|(x, y)| (x - y).abs() < 1e-12));
            if is_same != changed.without_effect().iter().any(|unused| unused.name == name) {
                wrong.push(format!("{name} in case {n}, which {}", if is_same { "stays" } else { "moves" }));
            }
        }
    }
    assert_eq!(wrong, [""; 0]);
    Ok(())
}
