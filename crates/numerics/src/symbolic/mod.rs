//! A number type that does algebra, so that a generic formula gives its own exact form.
//!
//! ```
//! use numerics::symbolic::Symbolic;
//! use numerics::{Number, Real};
//! let zeta2 = Symbolic::scope(|| (Symbolic::pi().square() / Symbolic::decimal(6.0)).polynomial()).unwrap();
//! let (monomial, coefficient) = zeta2.terms().next().unwrap();
//! assert_eq!((monomial["pi"], coefficient.to_string().as_str()), (2, "1/6"));
//! ```

mod polynomial;

use std::cell::RefCell;
use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

pub use polynomial::{Monomial, Polynomial};

use crate::number::assign_operators;
use crate::{Exact, Number, Real};

/// The polynomials made so far in one [`Symbolic::scope`].
struct Scope {
    id: u64,
    polynomials: Vec<Polynomial>,
}

thread_local! {
    static SCOPE: RefCell<Option<Scope>> = const { RefCell::new(None) };
}

/// A [`Polynomial`] in `pi`, `zeta3`, `zeta5`, `gamma_e` and symbols of the caller's choice.
///
/// Numbers must be `Copy`, so this is a handle, which holds within one [`Symbolic::scope`] on one thread.
/// Outside it, and where a result is no polynomial (ln 2, or a division by a sum), the number is undefined,
/// and spreads as NaN does.
#[derive(Clone, Copy, Debug)]
pub struct Symbolic(Option<(u64, usize)>);

impl Symbolic {
    const UNDEFINED: Self = Self(None);

    /// Runs `compute`, and then frees every polynomial that it made.
    pub fn scope<R>(compute: impl FnOnce() -> R) -> R {
        static SCOPES: AtomicU64 = AtomicU64::new(0);
        struct Restore(Option<Scope>);
        impl Drop for Restore {
            fn drop(&mut self) {
                SCOPE.set(self.0.take());
            }
        }
        let _restore =
            Restore(SCOPE.replace(Some(Scope { id: SCOPES.fetch_add(1, Relaxed), polynomials: vec![] })));
        compute()
    }

    /// An unknown.
    pub fn symbol(name: &'static str) -> Self {
        Self::new(Some(Polynomial::from_iter([(Monomial::from([(name, 1)]), 1.into())])))
    }

    /// The polynomial, unless the number is undefined.
    pub fn polynomial(self) -> Option<Polynomial> {
        self.with(|polynomial| Some(polynomial.clone()))
    }

    fn new(polynomial: Option<Polynomial>) -> Self {
        Self(SCOPE.with_borrow_mut(|scope| {
            let scope = scope.as_mut()?;
            scope.polynomials.push(polynomial?);
            Some((scope.id, scope.polynomials.len() - 1))
        }))
    }

    fn with<R>(self, read: impl FnOnce(&Polynomial) -> Option<R>) -> Option<R> {
        let (id, index) = self.0?;
        SCOPE.with_borrow(|scope| read(&scope.as_ref().filter(|scope| scope.id == id)?.polynomials[index]))
    }

    fn combine(self, other: Self, operation: fn(&Polynomial, &Polynomial) -> Option<Polynomial>) -> Self {
        Self::new(self.with(|left| other.with(|right| operation(left, right))))
    }

    /// A transcendental function, which is `value` at `argument` and undefined elsewhere.
    fn only_at(self, argument: i32, value: i32) -> Self {
        let is_there = self.with(Polynomial::rational) == Some(argument.into());
        if is_there { Self::from_exact(&value.into()) } else { Self::UNDEFINED }
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $operation:expr;)*) => {$(
        impl $operator for Symbolic {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.combine(other, $operation)
            }
        }
    )*};
}
operators! {
    Add add |left, right| Some(left.plus(right));
    Sub sub |left, right| Some(left.plus(&right.negated()));
    Mul mul |left, right| Some(left.times(right));
    Div div |left, right| Some(left.times(&right.reciprocal()?));
}
assign_operators!([] Symbolic);

impl Neg for Symbolic {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(self.with(|polynomial| Some(polynomial.negated())))
    }
}

impl PartialEq for Symbolic {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

/// Two numbers are ordered only if they differ by a rational.
impl PartialOrd for Symbolic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some((*self - *other).with(Polynomial::rational)?.cmp(&0.into()))
    }
}

impl Number for Symbolic {
    fn decimal(x: f64) -> Self {
        Exact::from_decimal(x).map_or(Self::UNDEFINED, |x| Self::from_exact(&x))
    }

    fn sqrt(self) -> Self {
        self.only_at(1, 1)
    }

    fn exp(self) -> Self {
        self.only_at(0, 1)
    }

    fn ln(self) -> Self {
        self.only_at(1, 0)
    }
}

impl Real for Symbolic {
    type Scalar = Self;

    /// The arithmetic is exact; an iteration that asks how far to go is told to stop where `f64` would.
    fn bits() -> u32 {
        f64::MANTISSA_DIGITS
    }

    fn from_scalar(x: Self) -> Self {
        x
    }

    fn scalar(self) -> Self {
        self
    }

    fn from_exact(x: &Exact) -> Self {
        Self::new(Some(Polynomial::from_iter([(Monomial::new(), x.clone())])))
    }

    /// NaN unless the number is rational.
    fn to_f64(self) -> f64 {
        self.with(Polynomial::rational).map_or(f64::NAN, |x| x.to_f64())
    }

    fn pi() -> Self {
        Self::symbol("pi")
    }

    fn euler_gamma() -> Self {
        Self::symbol("gamma_e")
    }

    fn zeta3() -> Self {
        Self::symbol("zeta3")
    }

    fn zeta5() -> Self {
        Self::symbol("zeta5")
    }

    fn ln_1p(self) -> Self {
        self.only_at(0, 0)
    }

    fn exp_m1(self) -> Self {
        self.only_at(0, 0)
    }

    fn sin_cos(self) -> (Self, Self) {
        (self.only_at(0, 0), self.only_at(0, 1))
    }

    fn is_finite(self) -> bool {
        self.with(|_| Some(())).is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_laws_of_algebra_hold_exactly() {
        Symbolic::scope(|| {
            let (x, y) = (Symbolic::symbol("x"), Symbolic::pi() * Symbolic::decimal(0.1));
            assert_eq!((x + y) * (x - y), x.square() - y.square());
            assert_eq!((x * y + y.powi(3)) / y, x + y.square());
            assert_eq!((y / Symbolic::pi()).to_f64(), 0.1);
            assert!(x != y && x < x + Symbolic::decimal(1.0));
        });
    }

    #[test]
    fn what_is_no_polynomial_is_undefined() {
        let escaped = Symbolic::scope(|| {
            let (one, x) = (Symbolic::decimal(1.0), Symbolic::symbol("x"));
            for undefined in [one / (one + x), one / (x - x), x.ln() * (x - x)] {
                assert!(!undefined.is_finite());
            }
            one
        });
        assert!(Symbolic::scope(|| (Symbolic::pi() + escaped).polynomial()).is_none());
    }
}
