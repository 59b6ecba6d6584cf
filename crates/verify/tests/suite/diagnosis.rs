//! `check` names each planted fault, finds none where there is none, and does not force an answer.

use std::path::PathBuf;

use physics::{
    Angularity, Coefficient, EvolutionKernels, Form, Normalisation, Order, Prediction, Product, Running,
    ScaleChoice, Settings,
};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use reports::Options;
use verify::diagnosis::{Diagnosis, Outcome, Sheet, diagnose, template};

/// a, the order, Q and τ.
type Point = (f64, Order, f64, f64);

fn grid(values: &[f64], orders: &[Order]) -> Vec<Point> {
    let places = [(35.0, 0.06), (35.0, 0.2), (91.1876, 0.03), (91.1876, 0.12), (500.0, 0.01), (500.0, 0.08)];
    let at = |a: f64| orders.iter().flat_map(move |&order| places.map(|(q, tau)| (a, order, q, tau)));
    values.iter().copied().flat_map(at).collect()
}

/// Singular cumulants over σ₀ at canonical scales, as settings and as options.
fn singular() -> (Settings, Options) {
    let settings =
        Settings::new().scales(ScaleChoice::Canonical).without_shape().normalisation(Normalisation::Born);
    let options = Options::new().with("scales", "canonical").with("no_shape", true).with("normalise", "born");
    (settings.matching(0).unwrap(), options.with("matching", 0))
}

fn prediction(a: f64, settings: &Settings) -> Prediction {
    Prediction::new(&Angularity::new(a).unwrap(), settings).unwrap()
}

fn cumulant((a, order, q, tau): Point, settings: &Settings) -> f64 {
    prediction(a, &settings.clone().order(order).q(q).unwrap()).at(tau).unwrap().cumulant.central
}

/// What a code prints that gives this `cumulant`, to so many digits.
fn printed(points: &[Point], digits: usize, mut cumulant: impl FnMut(Point) -> f64) -> Sheet {
    let mut sheet = Sheet::new(["a", "order", "Q [GeV]", "tau", "cumulant"]);
    for &point @ (a, order, q, tau) in points {
        let value = format!("{:.*e}", digits - 1, cumulant(point));
        sheet.push([a.to_string(), order.to_string(), q.to_string(), tau.to_string(), value]);
    }
    sheet
}

/// A code whose `coefficient` is `wrong(a, ours)`.
fn with_fault(
    settings: &Settings,
    coefficient: Coefficient,
    wrong: impl Fn(f64, f64) -> f64,
) -> impl Fn(Point) -> f64 {
    move |point| {
        let ours = prediction(point.0, settings).coefficient(coefficient).unwrap();
        cumulant(point, &settings.clone().set(coefficient, wrong(point.0, ours)).unwrap())
    }
}

fn suspects(diagnosis: &Diagnosis) -> Vec<String> {
    diagnosis.explanations.iter().map(|explanation| explanation.suspects().join("+")).collect()
}

fn sheet(text: &str) -> Sheet {
    Sheet::from(&analysis::data::TextTable::parse(text).unwrap())
}

const PRIMED: [Order; 2] = [Order::NllPrime, Order::NnllPrime];

#[test]
fn a_code_without_a_fault_agrees_to_any_number_of_digits() {
    let (settings, options) = singular();
    let points = grid(&[0.0, -1.0], &Order::ALL[..5]);
    for digits in [2, 5, 8, 17] {
        let diagnosis =
            diagnose(&printed(&points, digits, |point| cumulant(point, &settings)), &options).unwrap();
        assert_eq!(diagnosis.outcome, Outcome::Agrees, "{}", diagnosis.table());
    }
    let default = printed(&grid(&[0.25], &PRIMED), 10, |point| cumulant(point, &Settings::new()));
    assert_eq!(diagnose(&default, &Options::new()).unwrap().outcome, Outcome::Agrees);
}

#[test]
fn a_fault_in_any_coefficient_is_named_with_its_value() {
    let (settings, options) = (Settings::new().matching(0).unwrap(), Options::new().with("matching", 0));
    let points = grid(&[0.0], &[Order::NllPrime, Order::NnllPrime, Order::N3ll]);
    let mut random = ChaCha8Rng::seed_from_u64(13);
    for &coefficient in Coefficient::ALL {
        let ours = prediction(0.0, &settings).coefficient(coefficient).unwrap();
        let sign = if random.random_bool(0.5) { 1.0 } else { -1.0 };
        let theirs = ours + sign * random.random_range(0.02..0.2) * ours.abs().max(5.0);
        let diagnosis =
            diagnose(&printed(&points, 9, with_fault(&settings, coefficient, |_, _| theirs)), &options)
                .unwrap();

        let loops = coefficient.name().strip_prefix("gamma_s").or(coefficient.name().strip_prefix("gamma_j"));
        let expected = loops
            .map_or(vec![coefficient.to_string()], |n| vec![format!("gamma_s{n}"), format!("gamma_j{n}")]);
        assert_eq!(suspects(&diagnosis), expected, "{}", diagnosis.table());
        let found = diagnosis
            .explanations
            .iter()
            .map(|one| &one.coefficient[0])
            .find(|one| one.name == coefficient)
            .unwrap();
        assert!((found.theirs - theirs).abs() <= found.error, "{theirs}: {found:?}");
        assert!(found.error < 0.01 * (theirs - ours).abs(), "{found:?}");
    }
}

#[test]
fn each_convention_is_named_alone_and_beside_a_wrong_coefficient() {
    let ((settings, options), points) = (singular(), grid(&[-0.5], &PRIMED));
    let conventions = [
        ("running", settings.clone().running(Running::Exact)),
        ("kernels", settings.clone().kernels(EvolutionKernels::Exact)),
        ("product", settings.clone().product(Product::Full)),
        ("form", settings.clone().form(Form::Standard)),
        ("running+kernels", settings.clone().running(Running::Exact).kernels(EvolutionKernels::Exact)),
    ];
    for (name, settings) in conventions {
        let alone = printed(&points, 8, |point| cumulant(point, &settings));
        assert_eq!(suspects(&diagnose(&alone, &options).unwrap()), [name]);
        let both = printed(&points, 8, with_fault(&settings, Coefficient::CJ1, |_, ours| ours + 0.3));
        assert_eq!(suspects(&diagnose(&both, &options).unwrap()), [format!("{name}+c_j1")]);
    }
}

#[test]
fn the_usual_slips_are_recognised_across_values_of_a() {
    let ((settings, options), points) = (singular(), grid(&[0.0, -0.5], &PRIMED));
    type Slip = fn(f64, f64) -> f64;
    let cases: [(_, Slip, _); 7] = [
        (Coefficient::CS2, |_, ours| -ours, "the sign is reversed"),
        (Coefficient::Cusp0, |_, ours| -ours, "the sign is reversed"),
        (Coefficient::GammaJ1, |_, ours| 2.0 * ours, "it is twice ours"),
        (Coefficient::Cusp2, |_, ours| ours / 8.0, "it is the coefficient of αs/2π, used with αs/4π"),
        (Coefficient::GammaS1, |a, ours| (1.0 - a) * ours, "a factor 1/(1 − a) is missing"),
        (Coefficient::Beta1, |_, _| 102.0 - 380.0 / 3.0, "T_F is missing beside n_f"),
        (Coefficient::Beta0, |_, _| 25.0 / 3.0, "it is the value for n_f = 4"),
    ];
    for (coefficient, wrong, words) in cases {
        let diagnosis =
            diagnose(&printed(&points, 8, with_fault(&settings, coefficient, wrong)), &options).unwrap();
        assert_eq!(suspects(&diagnosis), [coefficient.name()], "{}", diagnosis.table());
        assert_eq!(diagnosis.explanations[0].slips, [words]);
    }
}

#[test]
fn two_faults_or_noise_stay_unexplained_with_the_worst_row() {
    let ((settings, options), points) = (singular(), grid(&[0.0], &PRIMED));
    let one_fault = settings.clone().set(Coefficient::CH2, 100).unwrap();
    let two_faults = printed(&points, 8, with_fault(&one_fault, Coefficient::Cusp1, |_, ours| 1.1 * ours));
    assert_eq!(diagnose(&two_faults, &options).unwrap().outcome, Outcome::Unexplained);

    let one_row =
        printed(&points, 8, |point| cumulant(point, &settings) + if point == points[8] { 1e-6 } else { 0.0 });
    let diagnosis = diagnose(&one_row, &options).unwrap();
    assert_eq!((diagnosis.outcome, &*diagnosis.worst.place), (Outcome::Unexplained, "row 9, tau = 0.03"));
}

#[test]
fn the_further_point_tells_several_explanations_apart() {
    let (settings, options) = singular();
    let code = with_fault(&settings, Coefficient::CS2, |_, ours| ours + 7.0);
    let mut points = grid(&[0.0], &[Order::Nnll]);
    points.push((0.0, Order::NnllPrime, 91.1876, 0.1));
    let diagnosis = diagnose(&printed(&points, 8, &code), &options).unwrap();
    assert_eq!(suspects(&diagnosis), ["c_h2", "c_j2", "c_s2"]);
    assert!(diagnosis.explanations.iter().all(|explanation| !explanation.is_confirmed));

    let further = diagnosis.further_point.unwrap();
    let [a, order, q, tau] =
        Vec::from_iter(further.split(", ").map(|part| part.rsplit(" = ").next().unwrap()))[..]
    else {
        panic!("{further}")
    };
    points.push((a.parse().unwrap(), order.parse().unwrap(), q.parse().unwrap(), tau.parse().unwrap()));
    assert_eq!(suspects(&diagnose(&printed(&points, 8, &code), &options).unwrap()), ["c_s2"]);
}

#[test]
fn six_digits_at_the_points_of_the_template_tell_every_fault_apart() {
    let (settings, options) = singular();
    let table = template(&options.clone().with("a", -0.5)).unwrap();
    let point = |row: &Vec<reports::Cell>| {
        let number = |column: usize| row[column].to_f64().unwrap();
        (number(0), row[1].to_string().parse().unwrap(), number(2), number(3))
    };
    let points = Vec::from_iter(table.rows().iter().map(point));
    assert_eq!(points.len(), 16);
    for name in
        "beta0 beta1 beta2 cusp0 cusp1 cusp2 gamma_h0 gamma_h1 c_h1 c_h2 c_j1 c_j2 c_s1 c_s2".split(' ')
    {
        let code = with_fault(&settings, name.parse().unwrap(), |_, ours| 1.07 * ours);
        assert_eq!(suspects(&diagnose(&printed(&points, 6, code), &options).unwrap()), [name]);
    }
}

/// The steps of one prediction, as `explain` prints them, after a `change`.
fn steps(settings: &Settings, change: impl Fn(&str, f64) -> f64) -> Diagnosis {
    let mut sheet = Sheet::new(["name", "value"]);
    for step in prediction(-0.5, settings).explain(0.1).unwrap() {
        sheet.push([step.quantity.to_string(), format!("{:.8e}", change(step.quantity.name(), step.value))]);
    }
    diagnose(&sheet, &Options::new().with("a", -0.5).with("tau", 0.1)).unwrap()
}

#[test]
fn the_first_step_that_differs_is_named_with_its_cause_if_there_is_one() {
    let first = |diagnosis: &Diagnosis| diagnosis.first_step.as_ref().unwrap().name;
    assert_eq!(steps(&Settings::new(), |_, value| value).outcome, Outcome::Agrees);

    let exact = steps(&Settings::new().running(Running::Exact), |_, value| value);
    assert_eq!((first(&exact), suspects(&exact)), ("alpha_s_j", vec!["running".into()]));
    let jet = steps(&Settings::new().set(Coefficient::CJ2, 20).unwrap(), |_, value| value);
    assert_eq!((first(&jet), suspects(&jet)), ("jet", vec!["c_j2".into()]));

    let profile = steps(&Settings::new().parameter(physics::Parameter::EJ, 0.2).unwrap(), |_, value| value);
    let omega = steps(&Settings::new(), |name, value| if name == "omega" { -value } else { value });
    assert_eq!([first(&profile), first(&omega)], ["mu_j", "omega"]);
    assert!(profile.explanations.is_empty() && omega.explanations.is_empty());
}

#[test]
fn the_coefficients_of_the_logarithms_lead_to_the_fault_behind_them() {
    let theirs = prediction(0.0, &Settings::new().set(Coefficient::Cusp1, 30).unwrap());
    let mut all = Sheet::new(["name", "value"]);
    for name in physics::ExpansionCoefficient::all() {
        all.push([name.to_string(), format!("{:.7e}", theirs.expansion_coefficient(name).unwrap())]);
    }
    let diagnosis = diagnose(&all, &Options::new()).unwrap();
    assert_eq!(
        (diagnosis.first_step.as_ref().unwrap().name, suspects(&diagnosis)),
        ("g22", vec!["cusp1".into()])
    );
}

#[test]
fn bins_distributions_and_any_option_may_be_columns() {
    let settings =
        Settings::new().alpha_s(0.118).unwrap().matching(1).unwrap().set(Coefficient::CH1, 9).unwrap();
    let (smeared, bare) = (prediction(0.0, &settings), prediction(0.0, &settings.without_shape()));
    let mut text = String::from("a,alpha-s,matching,no_shape,tau,distribution,low,high,value,comment\n");
    for (prediction, no_shape) in [(smeared, "false"), (bare, "yes")] {
        let (point, bin) = (prediction.at(0.1).unwrap(), prediction.bins(&[0.05, 0.07]).unwrap()[0]);
        text += &format!("0,0.118,1,{no_shape},0.1,{:.7},,,,a point\n", point.distribution.central);
        text += &format!("0,0.118,1,{no_shape},,,0.05,0.07,{:.7},a bin\n", bin.central);
    }
    assert_eq!(suspects(&diagnose(&sheet(&text), &Options::new()).unwrap()), ["c_h1"]);
    assert_eq!(
        diagnose(&sheet(&text), &Options::new().with("set", "c_h1=9")).unwrap().outcome,
        Outcome::Agrees
    );
}

#[test]
fn a_scale_is_an_option_beside_cross_sections_and_a_step_beside_other_steps() {
    let settings = Settings::new().scale(physics::Scale::Jet, 30).unwrap();
    let (value, coupling) = (cumulant((0.0, Order::NnllPrime, 91.1876, 0.1), &settings), 0.11);
    let check = |text: String| diagnose(&sheet(&text), &Options::new().with("tau", 0.1)).unwrap();
    assert_eq!(check(format!("mu_j cumulant\n30 {value:.8}")).outcome, Outcome::Agrees);
    assert_eq!(
        check(format!("--mu-j alpha_s_h cumulant\n30 {coupling} {value:.8}")).outcome,
        Outcome::Agrees
    );
    assert_eq!(
        check(format!("mu_j alpha_s_h cumulant\n30 {coupling} {value:.8}")).first_step.unwrap().name,
        "mu_j"
    );
}

#[test]
fn a_number_is_trusted_to_its_digits_its_error_or_the_tolerance() {
    let agrees =
        |text: &str, options: Options| diagnose(&sheet(text), &options).unwrap().outcome == Outcome::Agrees;
    // β₀ = 7.6666…
    for (cell, expected) in
        [("7.67", true), ("7.670", false), ("7", false), ("23/3", true), ("7.60(5)", true), ("0.767D1", true)]
    {
        assert_eq!(agrees(&format!("a beta0\n0 {cell}"), Options::new()), expected, "{cell}");
    }
    assert!(agrees("beta0 beta0_error\n7.6000 0.02", Options::new()));
    assert!(!agrees("beta0 error\n7.6000 0.01", Options::new()));
    // Each is within four standard deviations, but together they are not.
    assert!(!agrees(&format!("beta0 error\n{}", "7.6000 0.025\n".repeat(10)), Options::new()));
    assert!(agrees("a beta0\n0 7.6000", Options::new().with("tolerance", 0.01)));
    assert!(!agrees("a beta0\n0 7.67", Options::new().with("tolerance", 1e-6)));
}

#[test]
fn monte_carlo_noise_hides_no_fault_and_makes_none() {
    let ((settings, options), points) =
        (singular(), grid(&[0.0], &[Order::Nll, Order::NllPrime, Order::NnllPrime]));
    let mut random = ChaCha8Rng::seed_from_u64(2);
    for (shift, expected) in [(0.0, vec![]), (3.0, vec!["cusp1"])] {
        let code = with_fault(&settings, Coefficient::Cusp1, |_, ours| ours + shift);
        let mut sheet = Sheet::new(["order", "q", "tau", "cumulant", "error"]);
        for &point @ (_, order, q, tau) in &points {
            let normal = (0..12).map(|_| random.random_range(-0.5..0.5)).sum::<f64>();
            let numbers = [q, tau, code(point) + 1e-5 * normal, 1e-5].map(|number| number.to_string());
            sheet.push([order.to_string()].into_iter().chain(numbers));
        }
        assert_eq!(suspects(&diagnose(&sheet, &options).unwrap()), expected);
    }
}

#[test]
fn an_empty_cell_of_an_option_draws_a_note() {
    let diagnosis =
        diagnose(&sheet("a,nf,beta0,Remarks\n0,4,8.333,four\n0,,7.667,five"), &Options::new()).unwrap();
    assert_eq!(diagnosis.outcome, Outcome::Agrees);
    assert_eq!(diagnosis.table().notes(), ["an empty cell of `nf` stands for its default, first in line 3"]);
}

#[test]
fn bad_sheets_are_refused_with_the_place_and_the_reason() {
    for (text, expected) in [
        ("a tau cumulent\n0 0.1 0.8", "the column \"cumulent\" is not known"),
        ("tau,(1/σ)dσ,cumulant\n0.1,2,0.8", "the column \"(1/σ)dσ\" is not known"),
        ("a tau tau cumulant\n0 0.1 0.1 0.8", "two columns `tau`"),
        ("a,tau,cumulant\n-1,0.1,0.8\n,0.2,0.9", "line 3: the cell of `a` is empty"),
        ("a tau\n0 0.1", "no number to compare"),
        ("a cumulant\n0 0.8", "line 2: cumulant needs a column or an option `tau`"),
        ("a tau value\n0 0.1 0.8", "line 2: a bin needs the columns `low` and `high`"),
        ("a tau cumulant\n0 0.1 0.8\n0 0.2 nan", "line 3: cumulant = \"nan\" is not a finite number"),
        ("a tau cumulant\n0 -0.1 0.8", "line 2: τ = -0.1 is out of range"),
        ("a tau cumulant\n2 0.1 0.8", "a = 2 is out of range"),
        ("order tau cumulant\nN4LL 0.1 0.8", "N4LL"),
        ("tau cumulant error\n0.1 0.8 -1", "need error ≥ 0"),
        ("tau cumulant tolerance\n0.1 0.8 2", "need 0 < tolerance < 1"),
        ("a gamma_s2\n-1 10", "gamma_s2 is not known"),
        ("name value\nbeta9 1", "the name \"beta9\" is not known"),
    ] {
        let message = format!("{:#}", diagnose(&sheet(text), &Options::new()).unwrap_err());
        assert!(message.contains(expected), "{text:?}: {message}");
    }
}

/// Five files from a separate program, four of them with a fault.
#[test]
#[ignore = "needs the measured data in ANGULARITY_DATA"]
fn measured_against_a_separate_program() {
    let folder = PathBuf::from(std::env::var_os("ANGULARITY_DATA").unwrap()).join("other-codes");
    let expected = std::fs::read_to_string(folder.join("expected.json")).unwrap();
    let expected: Vec<serde_json::Value> = serde_json::from_str(&expected).unwrap();
    assert!(!expected.is_empty());
    for case in expected {
        let diagnosis =
            diagnose(&Sheet::open(&folder.join(case["file"].as_str().unwrap())).unwrap(), &singular().1)
                .unwrap();
        assert_eq!(diagnosis.outcome.to_string(), case["status"], "{}", diagnosis.table());
        assert_eq!(suspects(&diagnosis), Vec::from_iter(case["suspect"].as_str()), "{}", diagnosis.table());
        if let Some(theirs) = case["theirs"].as_f64() {
            let found = &diagnosis.explanations[0].coefficient[0];
            assert!((found.theirs - theirs).abs() <= found.error, "{found:?}");
        }
    }
}
