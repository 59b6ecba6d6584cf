//! Measured distributions, and fits to them.
