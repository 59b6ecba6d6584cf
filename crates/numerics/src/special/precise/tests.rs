//! The balls of the special functions: against MPFR, against themselves, and in identities.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rug::Float;

use super::proven;
use crate::ball::{Ball, BigBall};
use crate::special::Special;
use crate::{Big, Exact, Number, Real};

/// Short and long fractions within ±`size`, some of them next to a whole number.
fn argument(size: f64) -> impl Strategy<Value = Exact> {
    (-size..size, 0..3).prop_map(|(x, kind): (f64, _)| match kind {
        0 => Exact::scaled((x * 100.0) as i64 * 10 + 5, -3),
        1 => Exact::from_binary(x)
            .unwrap()
            .checked_div(&"1.00000000000000000000000000001".parse().unwrap())
            .unwrap(),
        _ => &Exact::from(x as i32) + &Exact::scaled(7, -(x.fract().abs() * 60.0) as i8 - 1),
    })
}

/// ψ⁽ⁿ⁾, Li₂, ₂F₁, the gamma integral from x, and the Taylor terms of 1/Γ.
fn all(n: u32, x: &Exact, c: &Exact, bits: u32) -> Vec<Ball> {
    let (b, end) = (&(x * x) * &Exact::scaled(1, -1), x * &Exact::scaled(17, -1));
    let singles = [
        proven::polygamma(n, x, bits),
        proven::dilog(x, bits),
        proven::alternating_2f1(&b, bits),
        proven::gamma_difference(c, x, &end, bits),
        proven::gamma_difference(&c.floor(), x, &end, bits),
    ];
    let taylor = proven::reciprocal_gamma_taylor(x, n as usize + 1, bits).unwrap();
    singles.into_iter().map(Result::unwrap).chain(taylor).collect()
}

fn generic<T: Special>(x: T, c: T::Scalar) -> [T; 7] {
    let mut taylor = [x; 3];
    x.reciprocal_gamma_taylor(&mut taylor);
    let [first, second, third] = taylor;
    let integral = T::gamma_difference(c, x, x * T::decimal(1.7));
    [first, second, third, x.polygamma(2), x.dilog(), integral, (x.square() / T::count(10)).alternating_2f1()]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 200, ..ProptestConfig::default() })]

    #[test]
    fn a_coarse_ball_holds_a_fine_one(n in 0..7_u32, x in argument(25.0), c in argument(9.0), bits in 1..400_u32) {
        for (index, (coarse, fine)) in all(n, &x, &c, bits).iter().zip(all(n, &x, &c, bits + 400)).enumerate() {
            prop_assert!(coarse.holds(&fine), "{index}: {coarse:?} {fine:?}");
            prop_assert!(index > 5 || coarse.accuracy() >= i64::from(bits), "{index}: {coarse:?}");
        }
    }

    #[test]
    fn the_balls_hold_the_values_of_mpfr(x in argument(25.0), bits in 1..300_u32) {
        let float = x.to_float(bits + 700);
        let rgamma = |terms| proven::reciprocal_gamma_taylor(&x, terms, bits).map(|mut all| all.remove(0));
        let ours = [proven::polygamma(0, &x, bits), proven::dilog(&x, bits), rgamma(1), rgamma(2)];
        let gamma = float.clone().gamma().recip();
        for (ours, theirs) in ours.into_iter().zip([float.clone().digamma(), float.li2(), gamma.clone(), gamma]) {
            prop_assert!(ours.unwrap().holds(&theirs.into()));
        }
    }

    #[test]
    fn the_recurrences_hold(n in 0..9_u32, x in argument(25.0), c in argument(9.0), bits in 1..400_u32) {
        let (one, ball) = (Exact::from(1), |x: &Exact| Ball::from_exact(x, bits + 400));
        let psi = |x: &Exact| proven::polygamma(n, x, bits).unwrap();
        let step = Ball::rounding(Float::factorial(n), 99) / (-ball(&x)).pow(n + 1);
        prop_assert!((psi(&x) - psi(&(&x + &one))).meets(&step));

        // By parts, I(c + 1) = ±c I(c) − [|t|ᶜ e^(−t)], with the sign of the limits.
        let end = &x + &x;
        let integral = |c: &Exact| proven::gamma_difference(c, &x, &end, bits).unwrap();
        let at = |t: &Exact| (ball(t).abs().ln() * ball(&c) - ball(t)).exp();
        let sign = if x < Exact::from(0) { -1 } else { 1 };
        prop_assert!((integral(&c) * ball(&c) * sign - integral(&(&c + &one))).meets(&(at(&end) - at(&x))));
    }

    #[test]
    fn a_wide_argument_holds_the_values_at_its_ends(
        x in argument(9.0),
        c in argument(4.0),
        sharpness in 12..90_i32,
        (is_of_c, side) in (any::<bool>(), prop_oneof![Just(-1.0), Just(1.0)]),
    ) {
        let balls = BigBall::attempt(200, || {
            let (step, zero) = (BigBall::decimal(0.5).powi(sharpness).disc(), BigBall::count(0));
            generic(x.to::<BigBall>() + if is_of_c { zero } else { step }, c.to::<BigBall>() + if is_of_c { step } else { zero })
        });
        let ends = Big::with_bits(700, || {
            let (step, zero) = (Big::decimal(0.5).powi(sharpness) * Big::decimal(side), Big::count(0));
            generic(x.to::<Big>() + if is_of_c { zero } else { step }, c.to::<Big>() + if is_of_c { step } else { zero })
        });
        for (index, (ball, end)) in balls.unwrap().map(BigBall::to_ball).iter().zip(ends).enumerate() {
            // Only a ball that reaches a whole number can hold a pole or a branch point.
            let is_near_whole = (x.to_f64() - x.to_f64().round()).abs() < 1e-3;
            prop_assert!(ball.holds(&end.to_float().into()) || !ball.is_finite() && is_near_whole, "{index}");
        }
    }
}
