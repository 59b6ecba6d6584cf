//! The O(αs²) event generator.
