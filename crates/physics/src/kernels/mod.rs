//! The integrals that depend on a: f(a), γ₁(a) and c₂(a).
