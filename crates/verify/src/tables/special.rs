//! Single values of the special functions.
