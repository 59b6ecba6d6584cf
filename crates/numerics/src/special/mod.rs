//! Special functions, each in `f64` and by another algorithm at any precision.
