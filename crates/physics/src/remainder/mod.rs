//! The O(αs) remainder r¹(τ_a), from three-parton phase space.
