"""γ₁(a) and c₂(a) on FLINT, by the crates' own method: one sum over the rapidity distance s."""

import itertools
import math
from fractions import Fraction
from typing import NamedTuple

from flint import arb, arb_poly, ctx

from .soft_common import ball, from_thrust, print_table


class Primitives(NamedTuple):
    """H, K and E, and the derivatives h of H and e of E, each without the first term of its Taylor series."""

    h: arb
    H: arb
    K: arb
    e: arb
    E: arb


class Expansions:
    """The primitives, from their Taylor series below |z| = 2 and from polylogarithms above."""

    def __init__(self, bits: int) -> None:
        self.bits, self.zeta2, self.zeta3 = bits, arb.pi() ** 2 / 6, arb(3).zeta()
        count = self.terms(2 * math.log2(math.pi))
        h = [arb(1), arb(1) / 12]
        for n in range(2, count):
            h.append(-sum((h[k] * h[n - k] for k in range(1, n)), arb(0)) / (2 * n + 1))
        big_h = [c / (2 * n + 1) for n, c in enumerate(h)]
        big_k = [c / (2 * n + 2) for n, c in enumerate(big_h)]
        e = [2 * sum((h[k] * big_h[n - k] for k in range(n + 1)), arb(0)) for n in range(count)]
        e[1] -= arb(1) / 4
        big_e = [c / (2 * n + 1) for n, c in enumerate(e)]
        self.taylor = [arb_poly([0, *series[1:]]) for series in (h, big_h, big_k, big_e)]

        whole = range(1, self.terms(2 * math.log2(math.e)))
        harmonic = itertools.accumulate((arb(1) / n for n in whole), initial=arb(0))
        s12 = arb_poly([0, *(number / n**2 for n, number in zip(whole, harmonic, strict=False))])
        self.polylogs = [*(arb_poly([0, *(arb(1) / n**k for n in whole)]) for k in (1, 2, 3)), s12]

    def terms(self, bits_per_term: float) -> int:
        return int(self.bits / bits_per_term) + 3

    def near(self, z: arb) -> list[arb]:
        square, terms = z * z, self.terms(2 * float((2 * arb.pi() / z).log()) / math.log(2))
        h, big_h, big_k, big_e = (arb(series.truncate(terms)(square)) for series in self.taylor)
        return [h, big_h * z, big_k * square, big_e * z]

    def far(self, z: arb) -> list[arb]:
        q, square, terms = (-z).exp(), z * z, self.terms(float(z) * math.log2(math.e))
        li1, li2, li3, s12 = (arb(series.truncate(terms)(q)) for series in self.polylogs)
        big_h = square / 4 + self.zeta2 - z * li1 - li2
        big_k = (square / 12 + self.zeta2 + li2) * z + 2 * (li3 - self.zeta3)
        big_e = li3 + self.zeta3 - 2 * s12 - (2 * big_h + z * li1) * li1
        return [(1 + q) / (1 - q) * z / 2 - 1, big_h - z, big_k - square / 2, big_e + (self.zeta2 - 2) * z]

    def at(self, z: arb) -> Primitives:
        sign, size = 1 if z > 0 else -1, abs(z)
        h, big_h, big_k, big_e = self.near(size) if size.mid() < 2 else self.far(size)
        mean = big_h / size
        return Primitives(h, sign * big_h, big_k, 2 * (mean * h + mean + h) - size * size / 4, sign * big_e)


def integrands(s: arb, a: arb, expansions: Expansions) -> list[arb]:
    x, gap, sigma = (-s).exp(), -(-2 * s).expm1(), (1 - a) * s
    cosh, pole, ln_gap = x + 1 / x, x / gap, gap.log() if s.mid() < 1 else (-x * x).log1p()
    plus, minus, thrust = (expansions.at(z) for z in (s + sigma, a * s, 2 * s))
    shift = Primitives(*(p + m - t for p, m, t in zip(plus, minus, thrust, strict=True)))

    def moments(plain: arb, big_m: arb, slope: arb) -> tuple[arb, arb, arb]:
        """The integrals over t with 1, 1/D and 1/D²."""
        first = big_m * pole
        return plain, first, (first * cosh - slope) * pole * pole

    def weighted(plain: arb, first: arb, second: arb) -> tuple[arb, arb]:
        """The integrals with w_CA and w_nf."""
        ca = plain * x * 2 - (x * x + 3) * first + second * cosh
        return ca * pole * 32, (first - second * cosh) * pole * 64

    plain, first, second = moments((sigma * sigma - s * s) / 2, shift.H, shift.h)
    gamma_ca, gamma_nf = weighted(plain, first, second)
    big_m = shift.E + (plus.K - minus.K - thrust.K) - ((plus.H + minus.H) * sigma - thrust.H * s)
    slope = shift.e + (plus.H - minus.H - thrust.H) - ((plus.h + minus.h) * sigma - thrust.h * s)
    next_ca, next_nf = weighted(*moments((s * s * s - sigma * sigma * sigma) / 3, big_m, slope))
    v_ca = (x * 4 - cosh) * second * pole * 16 - ((plain * 2 - first * cosh) * 16 + gamma_ca) * ln_gap
    v_nf = -second * pole * x * 128 - gamma_nf * ln_gap
    return [gamma_ca, gamma_nf, next_ca + v_ca, next_nf + v_nf]


def soft_constants(a: Fraction, digits: int) -> list[str]:
    """Trapezoids in τ, with ln s = τ − α e^(−τ). The integrands are analytic for |Im τ| ≤ 11/8."""
    depth = (digits + 6) * math.log(10)
    bits = int(depth / math.log(2)) + 32
    with ctx.workprec(bits):
        expansions, integrals = Expansions(bits), [arb(0)] * 4
        step, alpha = arb(2 * math.pi * 11 / 8 / (depth + 10)), math.pi / 8 / max(2, 2 - float(a))
        for nodes in (itertools.count(0), itertools.count(-1, -1)) if a else ():
            for k in nodes:
                pull = alpha * (-step * k).exp()
                s = (step * k - pull).exp()
                # The integrands vanish as s at one end, and as e^(−2s) at the other.
                if max(2 * s, -2 * s.log()) > depth + 10:
                    break
                weight, terms = (1 + pull) * s * step, integrands(s, ball(a), expansions)
                integrals = [i + weight * term for i, term in zip(integrals, terms, strict=True)]
        return from_thrust(a, integrals, digits)


if __name__ == "__main__":
    print_table(soft_constants)
