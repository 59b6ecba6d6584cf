"""The search for closed forms of γ₁(a) and c₂(a)."""
