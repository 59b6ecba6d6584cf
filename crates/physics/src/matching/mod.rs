//! What matches the resummation to fixed order (Sec. 3.3).
//!
//! `as1` and `as2` hold the nonsingular remainders r¹ and r², and `remainders` those that a prediction uses.
//! `unresummed` holds the singular terms that an order lacks when it is matched beyond its own pairing.

pub mod as1;
pub mod as2;
pub(crate) mod remainder;
pub(crate) mod remainders;
pub(crate) mod unresummed;
