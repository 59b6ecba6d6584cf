//! Digits from balls.

use super::{Digits, Earned, Estimate, Goal};
use crate::ball::{Ball, BigBall, NoProof};
use crate::{Big, Result};

impl Goal {
    /// What a value rests on if balls cannot settle it.
    #[doc(hidden)]
    pub const UNSETTLED: &str = "a quantity that no precision tells from zero";

    /// For a computation on balls, which is given the bits to aim for. The results have an
    /// [`Earned::enclosure`].
    ///
    /// ```
    /// use numerics::Ball;
    /// use numerics::digits::{Digits, Goal};
    /// let pi = Goal::new(Digits::new(5)?).prove(|bits| Ok(vec![Ball::pi(bits)]))?.remove(0);
    /// let [low, high] = pi.enclosure().unwrap();
    /// assert_eq!(format!("{low} {pi} {high}"), "3.1415 3.1416 3.1416");
    /// # Ok::<(), numerics::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of `compute`, or if the cap is reached.
    pub fn prove(self, mut compute: impl FnMut(u32) -> Result<Vec<Ball>>) -> Result<Vec<Earned>> {
        self.raise(|bits| Ok(compute(bits)?.iter().map(|ball| self.proven(ball, bits)).collect()))
    }

    fn proven(self, ball: &Ball, bits: u32) -> Option<Earned> {
        let interval = Estimate::new(ball.mid().clone(), ball.radius());
        Some(self.round(&interval, bits)?.between(interval.outward(self.digits)?))
    }

    /// For one generic formula, on `balls` and on `Big`. What the balls do not prove comes from
    /// [`Goal::earn_formula`], and names the estimate that it rests on.
    ///
    /// # Errors
    /// As [`Goal::earn_formula`].
    #[doc(hidden)]
    pub fn prove_formula(
        self,
        balls: impl FnMut() -> Result<Vec<BigBall>>,
        floats: impl FnMut() -> Result<Vec<Big>>,
    ) -> Result<Vec<Earned>> {
        self.digits.at_most(Digits::MAX_FOR_FORMULAS)?;
        let (proven, estimate) = self.on_balls(balls);
        if let Some(all) = proven.as_ref().and_then(|values| values.iter().cloned().collect()) {
            return Ok(all);
        }
        let mut proven = proven.into_iter().flatten();
        let best = |earned: Earned| proven.next().flatten().unwrap_or_else(|| earned.resting_on(estimate));
        Ok(self.earn_formula(floats)?.into_iter().map(best).collect())
    }

    /// The values that are proven, unless the formula never finished, and what the others rest on.
    fn on_balls(
        self,
        mut compute: impl FnMut() -> Result<Vec<BigBall>>,
    ) -> (Option<Vec<Option<Earned>>>, &'static str) {
        /// Radii grow faster than rounding errors, which partly cancel.
        const MORE_GUARD_BITS: u32 = 44;
        /// A ball that still holds zero with this many more bits is taken for a zero, which no ball can show.
        const PATIENCE_BITS: u32 = 256;
        let guard_bits = self.guard_bits.saturating_add(MORE_GUARD_BITS);
        let goal = Self { guard_bits, max_bits: self.max_bits.min(Big::MAX_BITS), ..self };
        let mut proven = None;
        for bits in goal.precisions() {
            let mut may_settle = false;
            match BigBall::attempt(bits, &mut compute) {
                Err(NoProof::Estimate(what)) => return (None, what),
                // An error may come from a wide ball. If it does not, `Big` meets it too.
                Err(NoProof::Undecided) | Ok(Err(_)) => {}
                Ok(Ok(balls)) => {
                    let round = |ball: Ball| {
                        let earned = self.up_to_bits(goal.max_bits).proven(&ball, bits);
                        may_settle |= earned.is_none() && (ball.is_positive() || ball.is_negative());
                        earned
                    };
                    let values = Vec::from_iter(balls.into_iter().map(BigBall::to_ball).map(round));
                    if proven.insert(values).iter().all(Option::is_some) {
                        break;
                    }
                }
            }
            if !may_settle && bits >= self.digits.bits() + guard_bits + PATIENCE_BITS {
                break;
            }
        }
        (proven, Self::UNSETTLED)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Real;

    fn shown(earned: &Earned) -> String {
        match earned.enclosure() {
            Ok([low, high]) => format!("{low} {earned} {high}"),
            Err(estimate) => format!("{earned} from {estimate}"),
        }
    }

    macro_rules! prove {
        ($formula:ident) => {{
            let values = Goal::new(Digits(3)).prove_formula(|| Ok($formula()), || Ok($formula()));
            Vec::from_iter(values.unwrap().iter().map(shown))
        }};
    }

    #[test]
    fn an_enclosure_is_rounded_outwards() {
        let balls = |bits| Ok(vec![Ball::whole(-2, bits) / 3, Ball::exact(0.5), Ball::whole(1, bits) / 10]);
        assert_eq!(
            Vec::from_iter(Goal::new(Digits(3)).prove(balls).unwrap().iter().map(shown)),
            ["-0.667 -0.667 -0.666", "0.500 0.500 0.500", "0.0999 0.100 0.101"]
        );
        assert!(Goal::new(Digits(3)).prove(|_| Ok(vec![Ball::indeterminate()])).is_err());
    }

    #[test]
    fn a_close_branch_raises_the_precision_and_a_tie_goes_to_the_even_digit() {
        fn formula<T: Real>() -> Vec<T> {
            let is_above = T::pi() + T::decimal(1e-60) > T::pi();
            vec![T::count(usize::from(is_above)), T::decimal(0.1185)]
        }
        assert_eq!(prove!(formula), ["1.00 1.00 1.00", "0.118 0.118 0.119"]);
    }

    #[test]
    fn what_balls_cannot_settle_is_not_called_proven() {
        fn zero<T: Real>() -> Vec<T> {
            vec![T::pi(), T::pi() - T::pi()]
        }
        fn branch<T: Real>() -> Vec<T> {
            vec![T::count(usize::from(T::pi().square() < T::pi() * T::pi()))]
        }
        fn quadrature<T: Real>() -> Vec<T> {
            crate::quadrature::integrate(|x: T, _| [x.square()]).unwrap().into()
        }
        let unsettled = format!("0 from {}", Goal::UNSETTLED);
        assert_eq!(prove!(zero), ["3.14 3.14 3.15", &unsettled]);
        assert_eq!(prove!(branch), [unsettled]);
        assert_eq!(prove!(quadrature), ["0.333 from the error of a quadrature"]);
    }
}
