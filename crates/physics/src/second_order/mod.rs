//! The O(αs²) remainder r²(τ_a), as a smooth function fitted to generated events.
