"""The anomalous dimensions and constants of H, J̃ and S̃ (Sec. 2.4)."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from mpmath import log, mp, mpf, quad

from baselines.soft_double_sum import soft_constants

from .qcd import BETA0, C_A, C_F, PI2, PI4, T_N, ZETA3, q


@dataclass(frozen=True)
class Factor:
    """One of H, J̃ and S̃: j and κ of Eq. (2.8), then γ and c at one and two loops."""

    j: mpf
    kappa: mpf
    gamma: tuple[mpf, mpf]
    constant: tuple[mpf, mpf]


@cache
def f(a: mpf) -> mpf:
    """Eq. (2.41), with x = y⁸: in x, the endpoint x^(−a) costs tanh-sinh half its digits at a = ½."""
    if a == 0:
        return mpf(0)

    def integrand(y: mpf) -> mpf:
        x = y**8
        return 8 / y * (2 - 2 * x + x**2) * log((1 - x) ** (1 - a) + x ** (1 - a))

    with mp.extradps(20):
        return quad(integrand, [0, 0.5, 1])


def hard() -> Factor:
    """Eqs. (2.35) and (B.6)."""
    gamma1 = (q(82, 9) - 52 * ZETA3) * C_A + (3 - 4 * PI2 + 48 * ZETA3) * C_F + (q(65, 9) + PI2) * BETA0
    c2 = (
        C_F * (q(511, 4) - 83 * PI2 / 3 + 67 * PI4 / 30 - 60 * ZETA3)
        + C_A * (-q(51157, 324) + 1061 * PI2 / 54 - 8 * PI4 / 45 + 626 * ZETA3 / 9)
        + T_N * (q(4085, 81) - 182 * PI2 / 27 + 8 * ZETA3 / 9)
    )
    return Factor(mpf(1), mpf(4), (-12 * C_F, -2 * C_F * gamma1), (C_F * (7 * PI2 / 3 - 16), C_F * c2))


@cache
def soft(a: mpf) -> Factor:
    """Eqs. (2.32), (2.36) and (2.38)."""
    gamma_ca, gamma_nf, c_ca, c_nf = map(mpf, soft_constants(Fraction(str(a)), mp.dps))
    gamma1 = 2 / (1 - a) * C_F * (gamma_ca * C_A + gamma_nf * T_N)
    c2 = C_F * (c_ca * C_A + c_nf * T_N + PI4 / (2 * (1 - a) ** 2) * C_F)
    return Factor(mpf(1), 4 / (1 - a), (mpf(0), gamma1), (-C_F * PI2 / (1 - a), c2))


def jet(a: mpf, cj2: mpf) -> Factor:
    """Eq. (2.39), and γ_J from γ_H + 2γ_J + γ_S = 0."""
    gamma0, gamma1 = (-(h + s) / 2 for h, s in zip(hard().gamma, soft(a).gamma, strict=True))
    c1 = C_F / (2 - a) * (14 - 13 * a - PI2 / 6 * (8 - 20 * a + 9 * a**2) / (1 - a) - 4 * f(a))
    return Factor(2 - a, -2 / (1 - a), (gamma0, gamma1), (c1, cj2))
