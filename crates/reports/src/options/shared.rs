//! Options that several commands have.

use numerics::digits::Digits;

use super::definition::{named, switch};
use super::list::Angularities;

crate::options! {
    /// The values of a.
    #[derive(Clone, Debug)]
    pub struct AngularityOption {
        /// Values of a: -1,-0.5,1/3 or FROM:TO:STEP; the default is the paper's seven
        pub a: Angularities = named("LIST").default(Angularities::PAPER);
    }
}

crate::options! {
    /// The precision.
    #[derive(Clone, Copy, Debug)]
    pub struct DigitsOption {
        /// Significant digits, correctly rounded
        pub digits: Option<Digits> = named("N").otherwise("the f64 path answers");
        /// Add KEY_lower and KEY_upper, which are proven to hold each value
        pub enclose: bool = switch().needs("digits");
    }
}
