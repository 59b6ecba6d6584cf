"""The matched cumulant, with and without the shape function (Sec. 4.3)."""

from mpmath import euler, exp, factorial, hyp1f1, log, mp, mpf, pi, quad, rgamma, taylor

from .gap import INITIAL_GAP, gap, subtraction
from .polynomials import add, apply
from .qcd import BETA0
from .remainder import first_order, second_order, three_parton_endpoint
from .resummation import Theory, resum
from .scales import Scales


def remainder(theory: Theory, scales: Scales, n: int, tau: mpf) -> mpf:
    """r_c⁽ⁿ⁾(τ, μ_ns) of Eq. (3.25), for n = 1 or 2."""
    h, first = theory.alpha(scales.nonsingular) / (2 * pi), first_order(theory.a, tau)
    if n == 1:
        return h * first
    return h**2 * (second_order(theory.a, tau) + BETA0 * first * log(scales.nonsingular / theory.q))


def matched(theory: Theory, scales: Scales, matching: int, tau: mpf) -> mpf:
    """Eqs. (4.37) and (4.38)."""
    resummed = resum(theory, scales)
    singular = sum(resummed.term(n, tau) for n in range(theory.loops + 1))
    return singular + sum(remainder(theory, scales, n, tau) for n in range(1, matching + 1))


def shape(k: mpf, width: mpf) -> list[mpf]:
    """f_mod of Eq. (4.2) with b₀ = 1, and its first two derivatives."""
    x = 4 * k / width
    polynomials = [x**3, 3 * x**2 - x**3, 6 * x - 6 * x**2 + x**3]
    return [(4 / width) ** (m + 1) * exp(-x) / 6 * p for m, p in enumerate(polynomials)]


def convolved(theory: Theory, scales: Scales, matching: int, tau: mpf, omega1: mpf) -> mpf:
    """Eqs. (4.40) and (4.41)."""
    q, loops, resummed = theory.q, theory.loops, resum(theory, scales)
    width = 2 * (omega1 - INITIAL_GAP) / (1 - theory.a)
    reach = q * tau - 2 * gap(theory, scales.soft, scales.subtraction)
    if reach <= 0:
        return mpf(0)
    # Eq. (4.36), in powers of d/dk. The term of order αsⁿ meets its first `loops − n` corrections.
    delta1, delta2 = subtraction(theory, scales.soft, scales.subtraction)
    corrections = [[1], [0, -2 * delta1], [0, -2 * delta2, 2 * delta1**2]]
    weights = [add(*corrections[: loops - n + 1]) for n in range(loops + 1)]

    def singular(m: int) -> mpf:
        """The convolution with the m-th derivative of f_mod, which is a ₁F₁."""

        def power(omega: mpf) -> mpf:
            x, b = 4 * reach / width, 5 - m - omega
            return (reach / q) ** -omega * exp(euler * omega) * x**4 / reach**m * hyp1f1(4, b, -x) * rgamma(b)

        series = taylor(power, resummed.omega, 2 * loops, chop=False)
        derivatives = [c * factorial(n) for n, c in enumerate(series)]
        terms = (weights[n][m] * apply(resummed.operators[n], derivatives) for n in range(loops - m + 1))
        return resummed.prefactor * sum(terms)

    def nonsingular(k: mpf) -> mpf:
        shifted, model = (reach - k) / q, shape(k, width)
        if shifted <= mpf(10) ** -mp.dps:
            return 0
        orders = range(1, matching + 1)
        return sum(remainder(theory, scales, n, shifted) * apply(weights[n], model) for n in orders)

    kink = reach - q * three_parton_endpoint(theory.a)
    cuts = sorted(k for k in (kink, *(n * width for n in (0, 1, 3, 8, 20))) if 0 <= k < reach)
    return sum(map(singular, range(loops + 1))) + quad(nonsingular, [*cuts, reach], maxdegree=5)
