"""The renormalon subtraction δ_a and the gap Δ_a (Sec. 4.2)."""

from mpmath import euler, exp, factorial, log, mpf, pi

from .ingredients import soft
from .qcd import B2, BETA0, BETA1, CUSP, CUSP0, CUSP1, eta
from .resummation import Theory

# Δ(R_Δ, R_Δ) and R_Δ.
INITIAL_GAP, INITIAL_SCALE = mpf("0.1"), mpf("1.5")


def subtraction(theory: Theory, mu: mpf, r: mpf) -> tuple[mpf, mpf]:
    """The terms of order αs and αs² in δ_a(μ, R), Eqs. (4.12) and (4.13)."""
    s, ln, h = soft(theory.a), log(mu / r), theory.alpha(mu) / (4 * pi)
    cusp0, cusp1 = -s.kappa / 2 * CUSP0, -s.kappa / 2 * CUSP1
    second = cusp0 * BETA0 * ln**2 + cusp1 * ln + s.gamma[1] / 2 + s.constant[0] * BETA0
    return r * exp(euler) * h * cusp0 * ln, r * exp(euler) * h**2 * second


def r_evolution(theory: Theory, r: mpf) -> mpf:
    """Δ_a(R, R) − Δ_a(R_Δ, R_Δ) at NNLL: Eq. (4.28), with its incomplete gamma functions as one series."""
    s, b = soft(theory.a), BETA1 / (2 * BETA0**2)
    gamma_r = exp(euler) / 2 * (s.gamma[1] + 2 * s.constant[0] * BETA0)
    u0, u1 = (2 * pi / (BETA0 * theory.alpha(scale)) for scale in (INITIAL_SCALE, r))
    series = sum((u1 ** (n - b - 1) - u0 ** (n - b - 1)) / (factorial(n) * (n - b - 1)) for n in range(150))
    return -gamma_r * INITIAL_SCALE / (4 * BETA0**2) * exp(-u0 + B2 / (4 * BETA0**2 * u0)) * u0**b * series


def gap(theory: Theory, mu: mpf, r: mpf) -> mpf:
    """Δ_a(μ, R), Eq. (4.29)."""
    in_mu = 2 * r * exp(euler) * eta(CUSP, theory.logarithms - 1, theory.alpha(mu), theory.alpha(r))
    return (INITIAL_GAP + in_mu) / (1 - theory.a) + (r_evolution(theory, r) if theory.logarithms >= 2 else 0)
