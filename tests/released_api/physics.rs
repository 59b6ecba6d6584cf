//! `physics` 0.1.0. Written by `validation/released/api.py`.

use numerics::special::Special;
use numerics::{Big, Error, Exact, IntoExact, Number, Real, Result};
use physics::evolution::{Evolution, Stretch};
use physics::fixed_order::ByColour;
use physics::jet_constant::{JetConstant, Progress};
use physics::kernels::{Kernels, SoftConstants};
use physics::remainder::FirstOrder;
use physics::second_order::{Fit, Measured, SecondOrder, Summary};
use physics::{
    Angularity, Band, Colour, ColourFactors, Coupling, Curve, Derivative, Factor, Form, Gap, Ingredients,
    JetConstantSource, Normalisation, Order, PaperJetConstant, Parameter, ParameterRow, Point, Precision,
    Prediction, Resummation, Rule, Rules, ScaleChoice, Scales, SecondOrderTerm, Settings, Shape, Singular,
    Uncertainty, Variation,
};
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{Add, Index, IndexMut, RangeInclusive, Sub};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

fn angularity() {
    let _: fn(f64) -> Result<Angularity> = Angularity::new;
    let _: fn() -> Vec<Angularity> = Angularity::paper;
    let _: fn(&Angularity) -> &Exact = Angularity::exact;
    fn to<T: Real>(it: &Angularity) -> T {
        Angularity::to::<T>(it)
    }
}

fn band<T>() {
    let _: fn(Band<T>) -> T = |it| it.central;
    let _: fn(Band<T>) -> T = |it| it.lower;
    let _: fn(Band<T>) -> T = |it| it.upper;
}

fn colour<T>() {
    let _ = |cf: T, ca: T, nf: T| Colour::<T> { cf, ca, nf };
    fn map<T, U>(it: Colour<T>, function: impl FnMut(T) -> U) -> Colour<U> {
        Colour::<T>::map::<U>(it, function)
    }
    fn zip_with<T, U, V>(it: Colour<T>, other: Colour<U>, function: impl FnMut(T, U) -> V) -> Colour<V> {
        Colour::<T>::zip_with::<U, V>(it, other, function)
    }
    let _: fn(Colour<T>) -> [T; 3] = Colour::<T>::to_array;
}

fn colour_2<T: Number>() {
    fn of<T: Number>(quantity: impl Fn(ColourFactors<T>) -> T) -> Colour<T> {
        Colour::<T>::of(quantity)
    }
    let _: fn(Colour<T>, ColourFactors<T>) -> T = Colour::<T>::with;
    let _: fn(Colour<T>) -> T = Colour::<T>::total;
    let _: fn(Colour<T>, T) -> Colour<T> = Colour::<T>::scale;
}

fn colour_factors<T>() {
    let _: fn(ColourFactors<T>) -> T = |it| it.c_f;
    let _: fn(ColourFactors<T>) -> T = |it| it.c_a;
    let _: fn(ColourFactors<T>) -> T = |it| it.t_f_n_f;
}

fn colour_factors_2<T: Number>() {
    let _: fn() -> ColourFactors<T> = ColourFactors::<T>::qcd;
}

fn coupling<T: Real>() {
    let _: fn(T, T, Rules) -> Coupling<T> = Coupling::<T>::new;
    let _: fn(T, T, [T; 4], Rules) -> Coupling<T> = Coupling::<T>::with_beta;
    let _: fn(&Coupling<T>, T) -> Result<T> = Coupling::<T>::at;
}

fn curve<'a, T: Special + Real<Scalar: Precision>>() {
    let _: fn(&Curve<'a, T>, T) -> Scales<T> = Curve::<'a, T>::scales;
    fn gap<'s, 'a, T: Special + Real<Scalar: Precision>>(it: &'s Curve<'a, T>) -> Option<&'s Gap<T>> {
        Curve::<'a, T>::gap(it)
    }
    let _: fn(&Curve<'a, T>, T) -> Result<T> = Curve::<'a, T>::cumulant;
    let _: fn(&Curve<'a, T>, T, &Scales<T>) -> Result<T> = Curve::<'a, T>::cumulant_at;
    let _: fn(&Curve<'a, T>, &[<T as Real>::Scalar]) -> Result<Vec<T>> = Curve::<'a, T>::bins;
}

fn derivative() {
    let _: Derivative = Derivative::Full;
    let _: Derivative = Derivative::Naive;
}

use physics::Error as _;

use physics::Exact as _;

fn factor<T>() {
    let _: fn(Factor<T>) -> T = |it| it.j;
    let _: fn(Factor<T>) -> T = |it| it.kappa;
    let _: fn(Factor<T>) -> [T; 3] = |it| it.gamma;
    let _: fn(Factor<T>) -> [T; 3] = |it| it.one_loop;
    let _: fn(Factor<T>) -> [T; 5] = |it| it.two_loop;
}

fn factor_2<T: Real>() {
    let _: fn(&Ingredients<T>) -> Factor<T> = Factor::<T>::hard;
    let _: fn(&Ingredients<T>) -> Factor<T> = Factor::<T>::jet;
    let _: fn(&Ingredients<T>) -> Factor<T> = Factor::<T>::soft;
}

fn form() {
    let _: Form = Form::Invariant;
    let _: Form = Form::Standard;
}

fn gap<T: Special>() {
    let _: fn(&Ingredients<T>, Rules, Coupling<T>, T, T) -> Result<Gap<T>> = Gap::<T>::new;
    let _: fn(&Ingredients<T>) -> [T; 3] = Gap::<T>::gamma_r;
    let _: fn(&Gap<T>, T, T) -> Result<T> = Gap::<T>::at;
    let _: fn(&Gap<T>, T, T) -> Result<[T; 2]> = Gap::<T>::subtraction;
}

fn ingredients<T>() {
    let _: fn(Ingredients<T>) -> T = |it| it.a;
    let _: fn(Ingredients<T>) -> ColourFactors<T> = |it| it.factors;
    let _: fn(Ingredients<T>) -> T = |it| it.f;
    let _: fn(Ingredients<T>) -> [T; 4] = |it| it.beta;
    let _: fn(Ingredients<T>) -> [T; 4] = |it| it.cusp;
    let _: fn(Ingredients<T>) -> [T; 3] = |it| it.gamma_h;
    let _: fn(Ingredients<T>) -> [T; 3] = |it| it.gamma_s;
    let _: fn(Ingredients<T>) -> usize = |it| it.known_non_cusp_loops;
    let _: fn(Ingredients<T>) -> [T; 2] = |it| it.c_h;
    let _: fn(Ingredients<T>) -> [T; 2] = |it| it.c_j;
    let _: fn(Ingredients<T>) -> [T; 2] = |it| it.c_s;
}

fn ingredients_2<T: Kernels>() {
    let _: fn(&Angularity, T) -> Result<Ingredients<T>> = Ingredients::<T>::new;
}

fn ingredients_3<T: Real>() {
    let _: fn(&Ingredients<T>) -> [T; 3] = Ingredients::<T>::gamma_j;
    fn map<T: Real, U>(it: &Ingredients<T>, convert: impl Fn(T) -> U + Copy) -> Ingredients<U> {
        Ingredients::<T>::map::<U>(it, convert)
    }
}

fn jet_constant_source() {
    let _: JetConstantSource = JetConstantSource::Direct;
    let _: JetConstantSource = JetConstantSource::Paper;
    let _: fn(Exact) -> JetConstantSource = JetConstantSource::Value;
    fn value<T: Real>(it: &JetConstantSource, a: &Angularity) -> Result<T> {
        JetConstantSource::value::<T>(it, a)
    }
    let _: fn(&JetConstantSource) -> Option<String> = JetConstantSource::note;
}

fn normalisation() {
    let _: Normalisation = Normalisation::Total;
    let _: Normalisation = Normalisation::Born;
}

fn order() {
    let _: Order = Order::Ll;
    let _: Order = Order::Nll;
    let _: Order = Order::NllPrime;
    let _: Order = Order::Nnll;
    let _: Order = Order::NnllPrime;
    let _: Order = Order::N3ll;
    let _: &[Order] = Order::ALL;
    const fn rules(it: Order) -> Rules {
        Order::rules(it)
    }
}

fn paper_jet_constant() {
    let _: fn(PaperJetConstant) -> Exact = |it| it.central;
    let _: fn(PaperJetConstant) -> Exact = |it| it.upper;
    let _: fn(PaperJetConstant) -> Exact = |it| it.lower;
}

fn parameter() {
    let _: Parameter = Parameter::EH;
    let _: Parameter = Parameter::EJ;
    let _: Parameter = Parameter::ES;
    let _: Parameter = Parameter::N0;
    let _: Parameter = Parameter::N1;
    let _: Parameter = Parameter::N2;
    let _: Parameter = Parameter::N3;
    let _: Parameter = Parameter::Mu0;
    let _: Parameter = Parameter::R0;
    let _: Parameter = Parameter::Slope;
    let _: Parameter = Parameter::DeltaCj2;
    let _: Parameter = Parameter::DeltaR2;
    let _: Parameter = Parameter::NS;
    let _: &[Parameter] = Parameter::ALL;
    let _: fn(Parameter) -> ParameterRow = Parameter::row;
}

fn parameter_row() {
    let _: fn(ParameterRow) -> &'static str = |it| it.key;
    let _: fn(ParameterRow) -> RangeInclusive<f64> = |it| it.valid;
    let _: fn(ParameterRow) -> f64 = |it| it.band_central;
    let _: fn(ParameterRow) -> Option<[f64; 2]> = |it| it.band;
    let _: fn(ParameterRow) -> f64 = |it| it.scan_central;
    let _: fn(ParameterRow) -> [f64; 2] = |it| it.scan;
}

fn point<T>() {
    let _: fn(Point<T>) -> Band<T> = |it| it.cumulant;
    let _: fn(Point<T>) -> Band<T> = |it| it.distribution;
}

fn precision<X: Precision>() {
    fn parents<X: Precision>(it: X) -> impl Kernels + Special {
        it
    }
}

fn prediction<T: Precision>() {
    let _: fn(Prediction) -> Prediction<f64> = |it| it;
    let _: fn(&Prediction<T>, T) -> Result<Point<T>> = Prediction::<T>::at;
    let _: fn(&Prediction<T>, &[T]) -> Result<Vec<Point<T>>> = Prediction::<T>::points;
    let _: fn(&Prediction<T>, &[T]) -> Result<Vec<Band<T>>> = Prediction::<T>::bins;
    let _: fn(&Angularity, &Settings) -> Result<Prediction<T>> = Prediction::<T>::new;
    fn at_energy<T: Precision>(it: &Prediction<T>, q: impl IntoExact) -> Result<Prediction<T>> {
        Prediction::<T>::at_energy(it, q)
    }
    fn with_second_order<T: Precision>(
        it: Prediction<T>,
        term: impl SecondOrderTerm<T> + 'static,
    ) -> Result<Prediction<T>> {
        Prediction::<T>::with_second_order(it, term)
    }
    let _: fn(&Prediction<T>) -> &Variation<T> = Prediction::<T>::central;
    let _: fn(&Prediction<T>) -> Vec<Variation<T>> = Prediction::<T>::members;
    fn curve<'s, T: Precision>(it: &'s Prediction<T>, variation: &Variation<T>) -> Result<Curve<'s, T>> {
        Prediction::<T>::curve(it, variation)
    }
    fn curve_with<'s, T: Precision, U>(
        it: &'s Prediction<T>,
        variation: &Variation<T>,
        alpha_s: U,
        omega1: U,
    ) -> Result<Curve<'s, U>>
    where
        U: Special + Real<Scalar = T>,
    {
        Prediction::<T>::curve_with::<U>(it, variation, alpha_s, omega1)
    }
    let _: fn(&Prediction<T>) -> Rules = Prediction::<T>::rules;
    let _: fn(&mut Prediction<T>) -> &mut Ingredients<T> = Prediction::<T>::ingredients_mut;
    let _: fn(&Prediction<T>) -> &[String] = Prediction::<T>::warnings;
    let _: fn(&Prediction<T>) -> Vec<String> = Prediction::<T>::notes;
    let _: fn(&Prediction<T>) -> Vec<String> = Prediction::<T>::tabulated_inputs;
}

use physics::Result as _;

fn resummation<T: Special>() {
    let _: fn(&Ingredients<T>, Rules, T, T, T) -> Result<Resummation<T>> = Resummation::<T>::new;
    let _: fn(&Resummation<T>) -> &Coupling<T> = Resummation::<T>::coupling;
    let _: fn(&Resummation<T>, &Scales<T>) -> Result<Singular<T>> = Resummation::<T>::at;
    let _: fn(&Resummation<T>, &Scales<T>, Form, T) -> Result<Singular<T>> = Resummation::<T>::in_form;
}

fn rule() {
    let _: Rule = Rule::Cusp;
    let _: Rule = Rule::NonCusp;
    let _: Rule = Rule::Beta;
    let _: Rule = Rule::FixedOrder;
    let _: Rule = Rule::Subtraction;
    let _: Rule = Rule::GapMu;
    let _: Rule = Rule::GapR;
    let _: Rule = Rule::Matching;
    let _: &[Rule] = Rule::ALL;
    const fn key(it: Rule) -> &'static str {
        Rule::key(it)
    }
    const fn loop_range(it: Rule) -> RangeInclusive<usize> {
        Rule::loop_range(it)
    }
}

fn rules() {
    const fn loops(it: Rules, rule: Rule) -> usize {
        Rules::loops(it, rule)
    }
    let _: fn(Rules, Rule, usize) -> Result<Rules> = Rules::with;
    let _: fn(Rules) -> Option<Order> = Rules::order;
}

fn scale_choice() {
    let _: ScaleChoice = ScaleChoice::Profile;
    let _: ScaleChoice = ScaleChoice::Canonical;
}

fn scales<T>() {
    let _: fn(Scales<T>) -> T = |it| it.hard;
    let _: fn(Scales<T>) -> T = |it| it.jet;
    let _: fn(Scales<T>) -> T = |it| it.soft;
    let _: fn(Scales<T>) -> T = |it| it.subtraction;
    let _: fn(Scales<T>) -> T = |it| it.nonsingular;
}

fn scales_2<T: Real>() {
    let _: fn(T, T, T) -> Scales<T> = Scales::<T>::new;
    let _: fn(T, T, T) -> Scales<T> = Scales::<T>::canonical;
}

fn second_order_term<T, X: SecondOrderTerm<T>>() {
    let _: fn(&X, T, T) -> T = <X as SecondOrderTerm<T>>::cumulant;
    let _: fn(&X, T, T) -> T = <X as SecondOrderTerm<T>>::distribution;
    let _: fn(&X) -> Vec<T> = <X as SecondOrderTerm<T>>::break_points;
    fn parents<T, X: SecondOrderTerm<T>>(it: X) -> impl Send + Sync {
        it
    }
    let _: Option<&dyn SecondOrderTerm<T>> = None;
    struct Mine;
    impl<T> SecondOrderTerm<T> for Mine {
        fn cumulant(&self, _: T, _: T) -> T {
            unreachable!()
        }
        fn distribution(&self, _: T, _: T) -> T {
            unreachable!()
        }
        fn break_points(&self) -> Vec<T> {
            unreachable!()
        }
    }
}

fn settings() {
    let _: RangeInclusive<f64> = Settings::ALPHA_S_RANGE;
    let _: RangeInclusive<f64> = Settings::ENERGY_RANGE;
    let _: f64 = Settings::LARGEST_OMEGA1;
    let _: usize = Settings::MOST_MEMBERS;
    let _: fn() -> Settings = Settings::new;
    fn order(it: Settings, order: impl Into<Rules>) -> Settings {
        Settings::order(it, order)
    }
    let _: fn(Settings, usize) -> Result<Settings> = Settings::matching;
    fn q(it: Settings, q: impl IntoExact) -> Result<Settings> {
        Settings::q(it, q)
    }
    fn mz(it: Settings, mz: impl IntoExact) -> Result<Settings> {
        Settings::mz(it, mz)
    }
    fn alpha_s(it: Settings, alpha_s: impl IntoExact) -> Result<Settings> {
        Settings::alpha_s(it, alpha_s)
    }
    let _: fn(Settings, ScaleChoice) -> Settings = Settings::scales;
    fn parameter(it: Settings, parameter: Parameter, value: impl IntoExact) -> Result<Settings> {
        Settings::parameter(it, parameter, value)
    }
    fn omega1(it: Settings, omega1: impl IntoExact) -> Result<Settings> {
        Settings::omega1(it, omega1)
    }
    let _: fn(Settings) -> Settings = Settings::without_shape;
    fn gap(it: Settings, gap: impl IntoExact) -> Result<Settings> {
        Settings::gap(it, gap)
    }
    fn gap_scale(it: Settings, scale: impl IntoExact) -> Result<Settings> {
        Settings::gap_scale(it, scale)
    }
    fn shape_basis(it: Settings, basis: impl IntoIterator<Item = impl IntoExact>) -> Result<Settings> {
        Settings::shape_basis(it, basis)
    }
    fn c_tau(it: Settings, c_tau: impl IntoExact) -> Result<Settings> {
        Settings::c_tau(it, c_tau)
    }
    let _: fn(Settings, JetConstantSource) -> Result<Settings> = Settings::jet_constant;
    fn second_order(it: Settings, fits: impl IntoIterator<Item = Fit>) -> Settings {
        Settings::second_order(it, fits)
    }
    let _: fn(Settings, Normalisation) -> Settings = Settings::normalisation;
    let _: fn(Settings, Derivative) -> Settings = Settings::derivative;
    let _: fn(Settings, Uncertainty) -> Settings = Settings::uncertainty;
    let _: fn(Settings, usize) -> Result<Settings> = Settings::members;
    let _: fn(Settings, u64) -> Settings = Settings::seed;
    let _: fn(&Settings) -> &Exact = Settings::energy;
    let _: fn(&Settings) -> &Exact = Settings::coupling_at_mz;
    let _: fn(&Settings) -> Option<&Exact> = Settings::shape_moment;
    let _: fn(&Settings) -> &Exact = Settings::initial_gap;
    let _: fn(&Settings) -> Normalisation = Settings::normalised_to;
    let _: fn(&Settings) -> ScaleChoice = Settings::scale_choice;
    let _: fn(&Settings) -> Uncertainty = Settings::uncertainty_method;
    fn coupling<T: Real>(it: &Settings) -> Coupling<T> {
        Settings::coupling::<T>(it)
    }
    fn gap_for<T: Precision>(it: &Settings, a: &Angularity) -> Result<Gap<T>> {
        Settings::gap_for::<T>(it, a)
    }
}

fn shape<T: Real<Scalar = T>>() {
    let _: usize = Shape::<T>::MOST_TERMS;
    let _: fn(&[T]) -> Result<Shape<T>> = Shape::<T>::new;
    let _: fn(&Shape<T>) -> T = Shape::<T>::first_moment;
    let _: fn(&Shape<T>, T, T) -> T = Shape::<T>::f_mod;
}

fn singular<T: Special>() {
    let _: fn(&Singular<T>) -> T = Singular::<T>::omega;
    let _: fn(&Singular<T>) -> T = Singular::<T>::exponent;
    let _: fn(&Singular<T>, T) -> Result<T> = Singular::<T>::cumulant;
    let _: fn(&Singular<T>, T) -> Result<T> = Singular::<T>::distribution;
}

fn uncertainty() {
    let _: Uncertainty = Uncertainty::None;
    let _: Uncertainty = Uncertainty::Band;
    let _: Uncertainty = Uncertainty::Scan;
}

fn evolution_evolution<T: Real>() {
    let _: fn([T; 4]) -> Evolution<T> = Evolution::<T>::new;
    let _: fn(&Evolution<T>, [T; 4], usize, Stretch<T>) -> T = Evolution::<T>::eta;
    let _: fn(&Evolution<T>, [T; 3], usize, Stretch<T>) -> T = Evolution::<T>::k_gamma;
    let _: fn(&Evolution<T>, [T; 4], usize, Stretch<T>) -> T = Evolution::<T>::k;
    let _: fn(&Evolution<T>, [T; 4], usize, Stretch<T>, T) -> T = Evolution::<T>::k_tilde;
}

fn evolution_stretch<T: Real>() {
    let _: fn(T, T) -> Stretch<T> = Stretch::<T>::new;
}

fn fixed_order_by_colour<T: Kernels>() {
    let _: fn(&Angularity) -> Result<ByColour<T>> = ByColour::<T>::new;
    fn split<T: Kernels>(
        it: &ByColour<T>,
        cj2: Colour<T>,
        quantity: impl Fn(&Ingredients<T>) -> T,
    ) -> Colour<T> {
        ByColour::<T>::split(it, cj2, quantity)
    }
    let _: fn(&ByColour<T>, Colour<T>) -> [Colour<T>; 5] = ByColour::<T>::two_loop;
    let _: fn(&ByColour<T>, Colour<T>) -> Colour<T> = ByColour::<T>::remainder_at_one;
    let _: fn(&ByColour<T>, Colour<T>) -> Colour<T> = ByColour::<T>::jet_constant;
}

fn jet_constant_jet_constant() {
    let _: fn(JetConstant) -> Colour<f64> = |it| it.value;
    let _: fn(JetConstant) -> Colour<f64> = |it| it.error;
    let _: fn(&JetConstant) -> f64 = JetConstant::total;
    let _: fn(&JetConstant) -> f64 = JetConstant::total_error;
}

fn jet_constant_progress() {
    let _: fn(Progress) -> u64 = |it| it.done;
    let _: fn(Progress) -> u64 = |it| it.total;
}

fn kernels_kernels<X: Kernels>() {
    let _: fn(&Angularity) -> Result<X> = <X as Kernels>::jet_integral;
    let _: fn(&Angularity) -> Result<SoftConstants<X>> = <X as Kernels>::soft;
    fn parents<X: Kernels>(it: X) -> impl Real<Scalar = X> {
        it
    }
}

fn kernels_soft_constants<T>() {
    let _: fn(SoftConstants<T>) -> T = |it| it.gamma1_ca;
    let _: fn(SoftConstants<T>) -> T = |it| it.gamma1_nf;
    let _: fn(SoftConstants<T>) -> T = |it| it.c2_ca;
    let _: fn(SoftConstants<T>) -> T = |it| it.c2_nf;
    let _: fn(SoftConstants<T>) -> [T; 4] = SoftConstants::<T>::into_array;
}

fn remainder_first_order<T: Kernels + Special>() {
    let _: fn(&Angularity) -> Result<FirstOrder<T>> = FirstOrder::<T>::new;
    let _: fn(&FirstOrder<T>) -> &[T] = FirstOrder::<T>::break_points;
    let _: fn(&FirstOrder<T>) -> T = FirstOrder::<T>::endpoint;
    let _: fn(&FirstOrder<T>, T) -> T = FirstOrder::<T>::cumulant;
    let _: fn(&FirstOrder<T>, T) -> T = FirstOrder::<T>::distribution;
}

fn second_order_fit() {
    let _: fn(&Fit) -> &Angularity = Fit::angularity;
}

fn second_order_measured() {
    let _ = |value: f64, error: f64| Measured { value, error };
}

fn second_order_second_order<T: Kernels>() {
    let _: fn(&Angularity) -> Result<SecondOrder<T>> = SecondOrder::<T>::shipped;
    let _: fn(&Fit) -> Result<SecondOrder<T>> = SecondOrder::<T>::new;
}

use physics::second_order::SecondOrderTerm as _;

fn second_order_summary() {
    let _: fn(Summary) -> Colour<Measured> = |it| it.colours;
    let _: fn(Summary) -> Measured = |it| it.total;
    let _: fn(Summary) -> Colour<Measured> = |it| it.paper_windows;
}

fn functions_and_constants() {
    fn endpoints_all<T: Special>(a: &Angularity) -> [T; 3] {
        physics::endpoints::all::<T>(a)
    }
    fn endpoints_four_partons<T: Real>(a: &Angularity) -> T {
        physics::endpoints::four_partons::<T>(a)
    }
    fn endpoints_spherical<T: Special>(a: &Angularity) -> T {
        physics::endpoints::spherical::<T>(a)
    }
    fn endpoints_three_partons<T: Real>(a: &Angularity) -> T {
        physics::endpoints::three_partons::<T>(a)
    }
    fn fixed_order_laplace<T: Real>(ingredients: &Ingredients<T>) -> ([T; 3], [T; 5]) {
        physics::fixed_order::laplace::<T>(ingredients)
    }
    fn fixed_order_one_loop<T: Real>(x0: &Ingredients<T>) -> [T; 3] {
        physics::fixed_order::one_loop::<T>(x0)
    }
    fn fixed_order_total_coefficients<T: Real>() -> (T, Colour<T>) {
        physics::fixed_order::total_coefficients::<T>()
    }
    fn fixed_order_total_cross_section<T: Real>(alpha_q: T) -> T {
        physics::fixed_order::total_cross_section::<T>(alpha_q)
    }
    fn fixed_order_two_loop<T: Real>(ingredients: &Ingredients<T>) -> [T; 5] {
        physics::fixed_order::two_loop::<T>(ingredients)
    }
    const _: usize = physics::jet_constant::MOST_VALUES;
    fn jet_constant_compute(
        values: &[Angularity],
        tolerance: f64,
        progress: impl FnMut(Progress) + Send,
    ) -> Result<Vec<JetConstant>> {
        physics::jet_constant::compute(values, tolerance, progress)
    }
    let _: fn(&Angularity) -> Result<f64> = physics::jet_constant::finest_tolerance;
    let _: fn(&Angularity) -> Result<JetConstant> = physics::jet_constant::tabulated;
    fn jet_constant_thrust<T: Real>() -> Colour<T> {
        physics::jet_constant::thrust::<T>()
    }
    let _: fn(&Angularity) -> Result<PaperJetConstant> = physics::paper_jet_constant;
    fn second_order_endpoint<T: Real>(a: &Angularity) -> T {
        physics::second_order::endpoint::<T>(a)
    }
    let _: fn(&Angularity) -> Result<Summary> = physics::second_order::summary;
    let _: fn(&Angularity) -> Result<Fit> = physics::second_order::tabulated;
}

implements!(f64: Precision, Kernels);
implements!(Big: Precision, Kernels);
implements!(Angularity: Clone, Eq, Ord, PartialEq, PartialOrd, Send, Sync, TryFrom<Exact, Error = Error>, Unpin, Debug, Display, Hash, RefUnwindSafe, UnwindSafe, FromStr<Err = Error>);
implements!(Band<f64>: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(ColourFactors<f64>: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Colour<f64>: Clone, Copy, Default, From<[f64; 3]>, PartialEq, Send, Sync, Unpin, Debug, Add<Output = Colour<f64>>, Sub<Output = Colour<f64>>, RefUnwindSafe, UnwindSafe);
implements!(Coupling<f64>: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Curve<'static, f64>: Send, Sync, Unpin);
implements!(Derivative: Clone, Copy, Default, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Factor<f64>: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Form: Clone, Copy, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Gap<f64>: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Ingredients<f64>: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(JetConstantSource: Clone, Default, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Normalisation: Clone, Copy, Default, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Order: Clone, Copy, Default, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Unpin, Debug, Display, Hash, RefUnwindSafe, UnwindSafe, FromStr<Err = Error>);
implements!(PaperJetConstant: Clone, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(ParameterRow: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Parameter: Clone, Copy, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Unpin, Debug, Hash, RefUnwindSafe, UnwindSafe);
implements!(Point<f64>: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Prediction<f64>: Clone, Send, Sync, Unpin);
implements!(Resummation<f64>: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Rules: Clone, Copy, Eq, From<Order>, PartialEq, Send, Sync, Unpin, Debug, Hash, RefUnwindSafe, UnwindSafe);
implements!(Rule: Clone, Copy, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Unpin, Debug, Hash, RefUnwindSafe, UnwindSafe);
implements!(ScaleChoice: Clone, Copy, Default, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Scales<f64>: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Settings: Clone, Default, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Shape<f64>: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Singular<f64>: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Uncertainty: Clone, Copy, Default, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Variation<f64>: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, IndexMut<Parameter>, Index<Parameter, Output = f64>, RefUnwindSafe, UnwindSafe);
implements!(Evolution<f64>: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Stretch<f64>: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(ByColour<f64>: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(JetConstant: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Progress: Clone, Copy, Default, Eq, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(SoftConstants<f64>: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(FirstOrder<f64>: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Fit: Clone, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Measured: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(SecondOrder<f64>: Clone, Send, Sync, Unpin, SecondOrderTerm<f64>, Debug, RefUnwindSafe, UnwindSafe);
implements!(Summary: Clone, Copy, PartialEq, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
