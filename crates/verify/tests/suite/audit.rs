//! The audit, and proof that it can fail.
