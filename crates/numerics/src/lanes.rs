//! Several `f64` values that move through a formula together, in SIMD registers.
