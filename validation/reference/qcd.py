"""Colour factors, the running coupling and the evolution kernels."""

from collections.abc import Sequence
from dataclasses import dataclass

from mpmath import log, mpf, pi, zeta

C_F, C_A, N_F = mpf(4) / 3, mpf(3), 5
T_N = mpf(N_F) / 2
"""T_F n_f."""
ZETA3, PI2, PI4 = zeta(3), pi**2, pi**4
M_Z = mpf("91.1876")


def q(numerator: int, denominator: int) -> mpf:
    return mpf(numerator) / denominator


# Eq. (B.1).
BETA0 = q(11, 3) * C_A - q(4, 3) * T_N
BETA1 = q(34, 3) * C_A**2 - (q(20, 3) * C_A + 4 * C_F) * T_N
BETA2 = (
    q(2857, 54) * C_A**3
    + (C_F**2 - q(205, 18) * C_F * C_A - q(1415, 54) * C_A**2) * 2 * T_N
    + (q(11, 9) * C_F + q(79, 54) * C_A) * 4 * T_N**2
)
BETA3 = (
    (q(149753, 6) + 3564 * ZETA3)
    - (q(1078361, 162) + q(6508, 27) * ZETA3) * N_F
    + (q(50065, 162) + q(6472, 81) * ZETA3) * N_F**2
    + q(1093, 729) * N_F**3
)
# Eq. (2.19).
B2 = (BETA1 / BETA0) ** 2 - BETA2 / BETA0

# Eq. (B.5).
CUSP0 = 4 * C_F
CUSP1 = CUSP0 * ((q(67, 9) - PI2 / 3) * C_A - q(20, 9) * T_N)
CUSP2 = CUSP0 * (
    (q(245, 6) - 134 * PI2 / 27 + 11 * PI4 / 45 + 22 * ZETA3 / 3) * C_A**2
    + (-q(418, 27) + 40 * PI2 / 27 - 56 * ZETA3 / 3) * C_A * T_N
    + (-q(55, 3) + 16 * ZETA3) * C_F * T_N
    - q(16, 27) * T_N**2
)
CUSP = (CUSP0, CUSP1, CUSP2)


@dataclass(frozen=True)
class Coupling:
    """αs(μ) by Eq. (B.3), cut after `loops` terms."""

    at_m_z: mpf
    loops: int

    def __call__(self, mu: mpf) -> mpf:
        h, c1, c2, c3 = self.at_m_z / (4 * pi), BETA1 / BETA0, BETA2 / BETA0, BETA3 / BETA0
        x = 1 + 2 * h * BETA0 * log(mu / M_Z)
        ln = log(x)
        four_loops = c3 / 2 * (x**2 - 1) + c1 * c2 * (x + ln - x**2) + c1**3 / 2 * ((1 - x) ** 2 - ln**2)
        terms = [x, h * c1 * ln, h**2 * (c2 * (1 - 1 / x) + c1**2 * (ln / x + 1 / x - 1))]
        return self.at_m_z / sum([*terms, h**3 / x**2 * four_loops][: self.loops])


def eta(coefficients: Sequence[mpf], k: int, alpha: mpf, alpha_f: mpf) -> mpf:
    """Eq. (2.18) for any anomalous dimension, summed through NᵏLL. It is zero for k < 0."""
    g0, g1, g2, *_ = [*coefficients, 0]
    h, h_f, c1 = alpha / (4 * pi), alpha_f / (4 * pi), BETA1 / BETA0
    terms = [
        g0 * log(alpha / alpha_f),
        (g1 - g0 * c1) * (h - h_f),
        (g0 * B2 + g2 - g1 * c1) * (h**2 - h_f**2) / 2,
    ]
    return -sum(terms[: k + 1]) / (2 * BETA0)


def k_cusp(k: int, alpha: mpf, alpha_f: mpf, alpha_q: mpf) -> mpf:
    """K̃_Γ of Eq. (2.22), summed through NᵏLL. With `alpha_q = alpha_f` it is K_Γ of Eq. (C.2)."""
    r, r_q, h = alpha / alpha_f, alpha_f / alpha_q, alpha_f / (4 * pi)
    g1, g2, c1, ln_r, ln_q = CUSP1 / CUSP0, CUSP2 / CUSP0, BETA1 / BETA0, log(r), log(r_q)
    ll = (r_q * ln_r + 1 / r - 1) / h
    nll = (g1 - c1) * (r_q * (r - 1) - ln_r) - c1 / 2 * (ln_r**2 + 2 * ln_q * ln_r)
    nnll = h * (
        (g2 - c1 * g1) * ((1 - r) ** 2 / 2 + (r**2 - 1) / 2 * (r_q - 1))
        + B2 * (r_q * (r**2 - 1) / 2 - ln_r / r_q)
        + c1 * (g1 - c1) * ((r - 1) * (1 - ln_q) - r * ln_r)
    )
    return CUSP0 / (4 * BETA0**2) * sum([ll, nll, nnll][: k + 1])
