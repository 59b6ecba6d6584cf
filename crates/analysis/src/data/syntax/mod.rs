//! How numbers, cells and lists are spelt, whatever they mean.

pub(super) mod grid;
pub(super) mod number;
pub(super) mod yaml;
