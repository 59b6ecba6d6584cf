"""The resummed singular cumulant (Secs. 2.1 to 2.3)."""

from collections.abc import Callable
from dataclasses import dataclass

from mpmath import euler, exp, log, mpf, pi, psi, rgamma

from .ingredients import Factor, hard, jet, soft
from .polynomials import Polynomial, add, apply, multiply, shifted
from .qcd import BETA0, CUSP, CUSP0, CUSP1, eta, k_cusp
from .scales import Scales

# Table 6: the k of NᵏLL, and the highest power of αs in H J̃² S̃ and δ_a.
ORDERS = {"LL": (0, 0), "NLL": (1, 0), "NLL'": (1, 1), "NNLL": (2, 1), "NNLL'": (2, 2)}


@dataclass(frozen=True)
class Theory:
    """All that a prediction depends on, but for the scales and the shape function."""

    a: mpf
    q: mpf
    logarithms: int
    """The k of NᵏLL."""
    loops: int
    """The highest power of αs in H J̃² S̃ and δ_a."""
    alpha: Callable[[mpf], mpf]
    cj2: mpf


@dataclass(frozen=True)
class Resummed:
    """Eq. (4.38) without its remainder."""

    prefactor: mpf
    omega: mpf
    operators: list[Polynomial]
    """F̃₀, F̃₁ and F̃₂ of Eq. (4.39), in powers of ∂_Ω."""

    def term(self, n: int, tau: mpf) -> mpf:
        """The part of the cumulant that holds F̃ₙ."""
        return self.prefactor * apply(self.operators[n], derivatives(tau, self.omega))


def derivatives(tau: mpf, omega: mpf) -> list[mpf]:
    """τ^(−Ω) 𝒢(Ω) and its first four derivatives in Ω, Eq. (2.30)."""
    g = tau**-omega * exp(euler * omega) * rgamma(1 - omega)
    h, p1, p2, p3 = euler + psi(0, 1 - omega) - log(tau), *(psi(n, 1 - omega) for n in (1, 2, 3))
    fourth = h**4 - 6 * h**2 * p1 + 4 * h * p2 + 3 * p1**2 - p3
    return [g * x for x in (1, h, h**2 - p1, h**3 - 3 * h * p1 + p2, fourth)]


def expansion(factor: Factor, alpha: mpf, logarithm: mpf) -> list[Polynomial]:
    """The terms (αs/4π)ⁿ Fₙ of Eq. (2.28) at L_F = logarithm + ∂_Ω, for n = 0, 1, 2."""
    j, (g0, g1), (c1, c2) = factor.j, factor.gamma, factor.constant
    cusp0, cusp1 = -j * factor.kappa / 2 * CUSP0, -j * factor.kappa / 2 * CUSP1
    one_loop = [c1, g0 / j, cusp0 / j**2]
    two_loops = [
        c2,
        (g1 + c1 * g0 + 2 * c1 * BETA0) / j,
        (cusp1 + g0**2 / 2 + g0 * BETA0 + c1 * cusp0) / j**2,
        cusp0 * (g0 + 2 * BETA0 / 3) / j**3,
        cusp0**2 / (2 * j**4),
    ]
    terms = enumerate([[1], one_loop, two_loops])
    return [multiply([(alpha / (4 * pi)) ** n], shifted(term, logarithm)) for n, term in terms]


def resum(theory: Theory, scales: Scales, mu: mpf | None = None) -> Resummed:
    """Eq. (2.11), or Eq. (2.1) if the common scale `mu` is given."""
    k, q, alpha = theory.logarithms, theory.q, theory.alpha(mu or scales.jet)
    exponent, total_omega, product = 0, 0, [[1], [0], [0]]
    jets = [(jet(theory.a, theory.cj2), scales.jet)] * 2
    for factor, mu_f in [(hard(), scales.hard), *jets, (soft(theory.a), scales.soft)]:
        j, kappa, alpha_f = factor.j, factor.kappa, theory.alpha(mu_f)
        omega = -kappa * eta(CUSP, k, alpha, alpha_f)
        exponent += eta(factor.gamma, k - 1, alpha, alpha_f)
        if mu is None:
            exponent -= j * kappa * k_cusp(k, alpha, alpha_f, theory.alpha(q))
        else:
            exponent += j * (omega * log(mu_f / q) - kappa * k_cusp(k, alpha, alpha_f, alpha_f))
        terms = expansion(factor, alpha_f, j * log(mu_f / q))
        if factor == hard():
            # H does not depend on τ, so it holds no ∂_Ω.
            terms = [term[:1] for term in terms]
        else:
            total_omega += omega
        product = [add(*(multiply(product[i], terms[n - i]) for i in range(n + 1))) for n in range(3)]
    return Resummed(exp(exponent), total_omega, product)


def two_loop_singular(a: mpf, tau: mpf, cj2: mpf) -> mpf:
    """The coefficient of (αs/2π)² in the singular cumulant, which Eq. (3.6) spells out."""
    one = mpf(1)
    frozen = Theory(a, one, logarithms=2, loops=2, alpha=lambda _: 2 * pi, cj2=cj2)
    return resum(frozen, Scales(one, one, one, one, one)).term(2, tau)
