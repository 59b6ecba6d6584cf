"""The nonsingular cumulants, as coefficients of powers of αs/2π."""

from functools import cache

from mpmath import exp, findroot, log, mp, mpf, quad

from .ingredients import f
from .qcd import C_F, PI2

# a₀ to a₃, b₂ and b₃ of Table 5, for each a that a row uses.
TABLE_5 = {-1: "5634 6212 1377 94.4 -1680 -2455", 0: "1083 1475 343 23.5 -25.4 -465"}


def three_parton_endpoint(a: mpf) -> mpf:
    return mpf(3) ** (a / 2 - 1)


@cache
def first_order(a: mpf, tau: mpf) -> mpf:
    """r_c¹ for −1.9 < a < 1: σ_tot, less the three-parton cross section above τ, less Eq. (3.5).

    The two partons of one hemisphere share its light-cone momentum as z : 1 − z, and t is 1 − T.
    """
    singular = 4 * log(tau) ** 2 + 6 * log(tau) + 2 + 5 * a - PI2 / 3 * (2 + a) + 4 * f(a)
    rest = 3 * C_F / 2 + C_F / (2 - a) * singular
    if tau >= three_parton_endpoint(a):
        return rest

    def lowest_t(z: mpf) -> mpf:
        return (tau / ((z * (1 - z)) ** (a / 2) * (z ** (1 - a) + (1 - z) ** (1 - a)))) ** (2 / (2 - a))

    def primitive(t: mpf, z: mpf) -> mpf:
        return (2 * log(t / (1 - t)) - 3 * t) / (z * (1 - z)) - 3 * log(t) + 3 * t**2 / 2

    def above(ln_z: mpf) -> mpf:
        z = exp(ln_z)
        return z * (primitive(z / (1 + z), z) - primitive(lowest_t(z), z))

    def room(ln_z: mpf) -> mpf:
        return -log((1 + exp(-ln_z)) * lowest_t(exp(ln_z)))

    edges = [-log(2)]
    tolerance = mpf(10) ** (6 - 2 * mp.dps)
    start = findroot(room, (log(tau / 4), edges[0]), solver="anderson", tol=tolerance, verify=False)
    while edges[0] > start:
        edges.insert(0, max(start, 3 * edges[0]))
    return rest - 2 * C_F * quad(above, edges, method="gauss-legendre")


def second_order(a: mpf, tau: mpf) -> mpf:
    """A stand-in for r_c²: the integral of Eq. (3.24), with b₃ τ ln³τ as its last term."""
    a0, a1, a2, a3, b2, b3 = map(mpf, TABLE_5[a].split())
    x = log(tau)
    linear = a0 + a1 * (x - 1) + a2 * (x**2 - 2 * x + 2) + a3 * (x**3 - 3 * x**2 + 6 * x - 6)
    quadratic = b2 * (x**2 - x + 0.5) + b3 * (x**3 - 1.5 * x**2 + 1.5 * x - 0.75)
    return tau * linear + tau**2 / 2 * quadratic
