//! `numerics` 0.1.0. Written by `validation/released/api.py`.

use numerics::digits::{Digits, Earned, Estimate, Goal};
use numerics::quadrature::Node;
use numerics::special::Special;
use numerics::{Big, Dual, Exact, IntoExact, Number, Real, Series};
use rug::Float;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Sub, SubAssign};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

fn big() {
    let _: u32 = Big::MAX_BITS;
    fn with_bits<R>(bits: u32, compute: impl FnOnce() -> R) -> R {
        Big::with_bits::<R>(bits, compute)
    }
    let _: fn(&Float) -> Big = Big::from_float;
    let _: fn(Big) -> Float = Big::to_float;
}

fn error() {
    let _ = |it: numerics::Error| {
        if let numerics::Error::OutOfRange { name, value, valid, .. } = it {
            let _: String = name;
            let _: String = value;
            let _: String = valid;
        }
    };
    let _ = |it: numerics::Error| {
        if let numerics::Error::NotANumber { text, reason, .. } = it {
            let _: String = text;
            let _: String = reason;
        }
    };
    let _: fn(String) -> numerics::Error = numerics::Error::Unavailable;
}

fn exact() {
    let _: usize = Exact::LONGEST;
    let _: i32 = Exact::LARGEST_EXPONENT;
    let _: fn(i64, i8) -> Exact = Exact::scaled;
    let _: fn(f64) -> numerics::Result<Exact> = Exact::from_decimal;
    let _: fn(f64) -> numerics::Result<Exact> = Exact::from_binary;
    fn to<T: Real>(it: &Exact) -> T {
        Exact::to::<T>(it)
    }
    let _: fn(&Exact) -> f64 = Exact::to_f64;
    let _: fn(&Exact) -> bool = Exact::is_zero;
    let _: fn(&Exact) -> bool = Exact::is_integer;
    let _: fn(&Exact) -> Exact = Exact::floor;
    let _: fn(&Exact, &Exact) -> Option<Exact> = Exact::checked_div;
    let _: fn(&Exact, u32) -> Float = Exact::to_float;
}

fn into_exact<X: IntoExact>() {
    let _: fn(X) -> numerics::Result<Exact> = <X as IntoExact>::into_exact;
    let _: Option<&dyn IntoExact> = None;
    struct Mine;
    impl IntoExact for Mine {
        fn into_exact(self) -> numerics::Result<Exact> {
            unreachable!()
        }
    }
}

fn number<X: Number>() {
    let _: fn(f64) -> X = <X as Number>::decimal;
    let _: fn(X) -> X = <X as Number>::sqrt;
    let _: fn(X) -> X = <X as Number>::exp;
    let _: fn(X) -> X = <X as Number>::ln;
    let _: fn(usize) -> X = <X as Number>::count;
    let _: fn(X) -> X = <X as Number>::square;
    let _: fn(X, i32) -> X = <X as Number>::powi;
    let _: fn(X, X) -> X = <X as Number>::powf;
    fn parents<X: Number>(
        it: X,
    ) -> impl Copy
    + Debug
    + Send
    + Sync
    + 'static
    + Add<Output = X>
    + Sub<Output = X>
    + Mul<Output = X>
    + Div<Output = X>
    + Neg<Output = X>
    + AddAssign
    + SubAssign
    + MulAssign {
        it
    }
}

fn real<X: Real>() {
    let _: bool = <X as Real>::HAS_DERIVATIVES;
    let _: fn() -> u32 = <X as Real>::bits;
    let _: fn(<X as Real>::Scalar) -> X = <X as Real>::from_scalar;
    let _: fn(X) -> <X as Real>::Scalar = <X as Real>::scalar;
    let _: fn(&Exact) -> X = <X as Real>::from_exact;
    let _: fn(X) -> f64 = <X as Real>::to_f64;
    let _: fn() -> X = <X as Real>::pi;
    let _: fn() -> X = <X as Real>::euler_gamma;
    let _: fn() -> X = <X as Real>::zeta3;
    let _: fn() -> X = <X as Real>::zeta5;
    let _: fn(X) -> X = <X as Real>::ln_1p;
    let _: fn(X) -> X = <X as Real>::exp_m1;
    let _: fn(X) -> (X, X) = <X as Real>::sin_cos;
    let _: fn(X) -> bool = <X as Real>::is_finite;
    let _: fn() -> X = <X as Real>::epsilon;
    let _: fn(X) -> X = <X as Real>::abs;
    let _: fn(X, X) -> X = <X as Real>::max;
    let _: fn(X, X) -> X = <X as Real>::min;
    fn parents<X: Real>(it: X) -> impl Number + PartialOrd {
        it
    }
}

fn series<T: Real, const N: usize>() {
    let _: fn([T; N]) -> Series<T, N> = Series::<T, N>::new;
    let _: fn(T) -> Series<T, N> = Series::<T, N>::constant;
    let _: fn(T) -> Series<T, N> = Series::<T, N>::variable;
    let _: fn(Series<T, N>) -> [T; N] = Series::<T, N>::coefficients;
    let _: fn(Series<T, N>, T) -> Series<T, N> = Series::<T, N>::scale;
}

fn digits_digits() {
    let _: u32 = Digits::MAX;
    let _: u32 = Digits::MAX_FOR_FORMULAS;
    let _: fn(u32) -> numerics::Result<Digits> = Digits::new;
    let _: fn(Digits, u32) -> numerics::Result<Digits> = Digits::at_most;
    let _: fn(Digits) -> u32 = Digits::get;
    let _: fn(Digits) -> u32 = Digits::bits;
}

fn digits_earned() {
    let _: fn(&Earned) -> &str = Earned::as_str;
}

fn digits_estimate() {
    let _: fn(Float, Float) -> Estimate = Estimate::new;
    let _: fn(&Estimate) -> &Float = Estimate::value;
    let _: fn(&Estimate) -> &Float = Estimate::error;
    let _: fn(&Estimate, Digits) -> Option<Earned> = Estimate::earned;
}

fn digits_goal() {
    let _: fn(Digits) -> Goal = Goal::new;
    fn resolving<'a>(it: Goal, inputs: impl IntoIterator<Item = &'a Exact>) -> Goal {
        Goal::resolving(it, inputs)
    }
    let _: fn(Goal, u32) -> Goal = Goal::up_to_bits;
    fn earn(
        it: Goal,
        compute: impl FnMut(u32) -> numerics::Result<Vec<Estimate>>,
    ) -> numerics::Result<Vec<Earned>> {
        Goal::earn(it, compute)
    }
    fn earn_by_agreement(
        it: Goal,
        compute: impl FnMut(u32) -> numerics::Result<Vec<Float>>,
    ) -> numerics::Result<Vec<Earned>> {
        Goal::earn_by_agreement(it, compute)
    }
    fn earn_formula(
        it: Goal,
        compute: impl FnMut() -> numerics::Result<Vec<Big>>,
    ) -> numerics::Result<Vec<Earned>> {
        Goal::earn_formula(it, compute)
    }
}

fn quadrature_node<T>() {
    let _: fn(Node<T>) -> T = |it| it.x;
    let _: fn(Node<T>) -> T = |it| it.complement;
    let _: fn(Node<T>) -> T = |it| it.weight;
}

fn special_special<X: Special>() {
    let _: fn(X, &mut [X]) = <X as Special>::reciprocal_gamma_taylor;
    let _: fn(X, u32) -> X = <X as Special>::polygamma;
    let _: fn(X) -> X = <X as Special>::dilog;
    let _: fn(<X as Real>::Scalar, X, X) -> X = <X as Special>::gamma_difference;
    let _: fn(X) -> X = <X as Special>::alternating_2f1;
    fn parents<X: Special>(it: X) -> impl Real {
        it
    }
}

fn functions_and_constants() {
    fn dual<T>(it: Dual<T>) -> Series<T, 2> {
        it
    }
    fn result<T, E>(it: numerics::Result<T, E>) -> std::result::Result<T, E> {
        it
    }
    fn polynomial<T: Number>(coefficients: &[T], x: T) -> T {
        numerics::polynomial::<T>(coefficients, x)
    }
    fn quadrature_gauss_legendre<T: Real>(points: usize) -> Vec<Node<T>> {
        numerics::quadrature::gauss_legendre::<T>(points)
    }
    fn quadrature_integrate<T: Real, const M: usize>(
        f: impl FnMut(T, T) -> [T; M],
    ) -> numerics::Result<[T; M]> {
        numerics::quadrature::integrate::<T, M>(f)
    }
    const _: u32 = numerics::special::MAX_ORDER;
    const _: usize = numerics::special::MAX_TERMS;
    let _: fn(f64) -> numerics::Result<f64> = numerics::special::alternating_2f1;
    let _: fn(f64) -> numerics::Result<f64> = numerics::special::dilog;
    let _: fn(f64, f64, f64) -> numerics::Result<f64> = numerics::special::gamma_difference;
    let _: fn(u32, f64) -> numerics::Result<f64> = numerics::special::polygamma;
    const _: u32 = numerics::special::precise::MAX_BITS;
    let _: fn(&Exact, u32) -> numerics::Result<Float> = numerics::special::precise::alternating_2f1;
    let _: fn(&Exact, u32) -> numerics::Result<Float> = numerics::special::precise::dilog;
    let _: fn(&Exact, &Exact, &Exact, u32) -> numerics::Result<Float> =
        numerics::special::precise::gamma_difference;
    let _: fn(u32, &Exact, u32) -> numerics::Result<Float> = numerics::special::precise::polygamma;
    let _: fn(&Exact, usize, u32) -> numerics::Result<Vec<Float>> =
        numerics::special::precise::reciprocal_gamma_taylor;
    let _: fn(f64, usize) -> numerics::Result<Vec<f64>> = numerics::special::reciprocal_gamma_taylor;
    fn sum<T: Number>(terms: impl IntoIterator<Item = T>) -> T {
        numerics::sum::<T>(terms)
    }
}

implements!(&'static str: IntoExact);
implements!(&'static Exact: IntoExact, Add<Output = Exact>, Mul<Output = Exact>, Neg<Output = Exact>, Sub<Output = Exact>);
implements!(f64: IntoExact, Number, Real<Scalar = f64>, Special);
implements!(i32: IntoExact);
implements!(Big: Clone, Copy, PartialEq, PartialOrd, Send, Sync, Unpin, Number, Real<Scalar = Big>, Special, Debug, AddAssign, Add<Output = Big>, Div<Output = Big>, MulAssign, Mul<Output = Big>, Neg<Output = Big>, SubAssign, Sub<Output = Big>, RefUnwindSafe, UnwindSafe);
implements!(numerics::Error: Clone, PartialEq, Send, Sync, Unpin, std::error::Error, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(Exact: Clone, Eq, From<i32>, Ord, PartialEq, PartialOrd, Send, Sync, Unpin, IntoExact, Debug, Display, Hash, RefUnwindSafe, UnwindSafe, FromStr<Err = numerics::Error>);
implements!(Series<f64, 3>: Clone, Copy, PartialEq, PartialOrd, Send, Sync, Unpin, Number, Real<Scalar = <f64 as Real>::Scalar>, Special, Debug, AddAssign, Add<Output = Series<f64, 3>>, Div<Output = Series<f64, 3>>, MulAssign, Mul<Output = Series<f64, 3>>, Neg<Output = Series<f64, 3>>, SubAssign, Sub<Output = Series<f64, 3>>, RefUnwindSafe, UnwindSafe);
implements!(Digits: Clone, Copy, Eq, Ord, PartialEq, PartialOrd, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Earned: Clone, Eq, PartialEq, Send, Sync, Unpin, Debug, Display, RefUnwindSafe, UnwindSafe);
implements!(Estimate: Clone, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Goal: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
implements!(Node<f64>: Clone, Copy, Send, Sync, Unpin, Debug, RefUnwindSafe, UnwindSafe);
