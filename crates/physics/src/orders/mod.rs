//! How many terms of each ingredient an accuracy keeps (Table 6). All other code asks here.

pub(crate) mod conventions;
pub(crate) mod order;
pub(crate) mod rules;
