//! Tables 1 and 2, and f(a).
