//! The two-loop jet constant c_J²(a), computed directly.
