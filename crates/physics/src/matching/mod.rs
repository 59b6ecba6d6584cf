//! The nonsingular remainders that match the resummation to fixed order (Sec. 3.3), one folder for each power of αs.

pub mod as1;
pub mod as2;
