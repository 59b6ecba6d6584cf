"""γ₁(a), c₂(a) and f(a) on Arb's balls, with the formulas and bounds of `docs/methods/proofs.md`."""

import itertools
import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import NamedTuple

from flint import arb, arb_poly, ctx

from .half_line import SECTOR, Envelope, disc, ln
from .soft_common import ball, decimals, from_thrust, print_table

GUARD_BITS = 32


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
        self.period = 24 * self.zeta2
        self.most_near, self.most_far = (self.terms(2 * math.log2(x) - 0.01) for x in (math.pi, math.e))
        h = [arb(1), arb(1) / 12]
        for n in range(2, self.most_near + 1):
            h.append(-sum((h[k] * h[n - k] for k in range(1, n)), arb(0)) / (2 * n + 1))
        big_h = [c / (2 * n + 1) for n, c in enumerate(h)]
        big_k = [c / (2 * n + 2) for n, c in enumerate(big_h)]
        e = [2 * sum((h[k] * big_h[n - k] for k in range(n + 1)), arb(0)) for n in range(len(h))]
        e[1] -= arb(1) / 4
        big_e = [c / (2 * n + 1) for n, c in enumerate(e)]
        self.taylor = [arb_poly([0, *series[1:]]) for series in (h, big_h, big_k, big_e)]

        whole = range(1, self.most_far + 1)
        harmonic = itertools.accumulate((arb(1) / n for n in whole), initial=arb(0))
        s12 = arb_poly([0, *(number / n**2 for n, number in zip(whole, harmonic, strict=False))])
        self.polylogs = [*(arb_poly([0, *(arb(1) / n**k for n in whole)]) for k in (1, 2, 3)), s12]

    def terms(self, bits_per_term: float) -> int:
        return int(self.bits / bits_per_term) + 2

    def near(self, z: arb) -> list[arb]:
        square = z * z
        ratio = square.abs_upper() / self.period
        n = min(self.terms(-ln(ratio) / math.log(2)), self.most_near)
        tail = disc(33 * ratio ** (n + 1) / (1 - ratio))
        h, big_h, big_k, big_e = (tail + series.truncate(n + 1)(square) for series in self.taylor)
        return [h, big_h * z, big_k * square, big_e * z]

    def far(self, z: arb) -> list[arb]:
        q, square = (-z).exp(), z * z
        n = min(self.terms(float(z) * math.log2(math.e)), self.most_far)
        tail = disc(q.abs_upper() ** (n + 1) / (1 - q))
        li1, li2, li3, s12 = (tail + series.truncate(n + 1)(q) for series in self.polylogs)
        big_h = square / 4 + self.zeta2 - z * li1 - li2
        big_k = (square / 12 + self.zeta2 + li2) * z + 2 * (li3 - self.zeta3)
        big_e = li3 + self.zeta3 - 2 * s12 - (2 * big_h + z * li1) * li1
        return [(1 + q) / (1 - q) * z / 2 - 1, big_h - z, big_k - square / 2, big_e + (self.zeta2 - 2) * z]

    def at(self, z: arb) -> Primitives:
        sign = 1 if z.mid() > 0 else -1
        size = sign * z
        h, big_h, big_k, big_e = self.near(size) if size.mid() < 2 else self.far(size)
        mean = big_h / size
        return Primitives(h, sign * big_h, big_k, 2 * (mean * h + mean + h) - size * size / 4, sign * big_e)


def integrands(s: arb, sigma: arb, of_s: Sequence[arb], primitives: Sequence[Primitives]) -> list[arb]:
    """`of_s` holds x = e^(−s), 2 cosh s, 1/(2 sinh s) and ln(1 − x²). The primitives are at s ± σ and 2s."""
    (x, cosh, pole, ln_gap), (plus, minus, thrust) = of_s, primitives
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


def soft_envelope(a: arb) -> Envelope:
    """Lemma 2."""
    radius = 3.14 / max(2.0, float(2 - a))
    r, kappa = arb(radius), arb(SECTOR).cos()

    def largest(of_s: Sequence[arb], h_bound: Callable[[arb], arb]) -> arb:
        def primitives(z: arb) -> Primitives:
            m = h_bound(z)
            e = 2 * m * m + z * z / 4
            return Primitives(*map(disc, (m, m * z, m * z * z / 2, e, e * z)))

        at_z = [primitives(c * r) for c in (2 - a, abs(a), arb(2))]
        return sum(integrands(disc(r), disc((1 - a) * r), list(map(disc, of_s)), at_z), arb(0)).abs_upper()

    log, y = 1 + abs((2 * r).log()) + r + (r / r.sin()).log(), -1 / (-2 * kappa * r).expm1()
    in_disc = largest([r.exp(), 2 * r.cosh(), 1 / (2 * r.sin()), log], lambda _: arb(3))
    return Envelope(radius, 1, 2.0, in_disc, largest([arb(1), arb(2), y, y], lambda z: 1 + 1 / kappa + z / 2))


def soft(a: Fraction, bits: int) -> list[arb]:
    """γ₁^CA, γ₁^nf, c₂^CA and c₂^nf."""
    with ctx.workprec(bits + GUARD_BITS):
        if a == 0:
            return from_thrust(a, [arb(0)] * 4)
        b, expansions = ball(1 - a), Expansions(bits + GUARD_BITS)
        factors = (1 + b, ball(a), arb(2))

        def at(s: arb) -> list[arb]:
            x, gap = (-s).exp(), -(-2 * s).expm1()
            of_s = (x, x + 1 / x, x / gap, gap.log() if s.mid() < 1 else (-x * x).log1p())
            return integrands(s, b * s, of_s, [expansions.at(c * s) for c in factors])

        return from_thrust(a, soft_envelope(ball(a)).integrate(at, bits))


def jet_integral(a: Fraction, bits: int) -> arb:
    """f(a), by Lemma 3."""
    if a == 0:
        return arb(0)
    bits += max(0, a.denominator.bit_length() - a.numerator.bit_length())
    with ctx.workprec(bits + GUARD_BITS):
        b, floor = ball(1 - a), (-arb.pi() / 2 * arb(SECTOR).cos()).expm1()
        envelope = Envelope(1.57 / max(1.0, float(b)), 0, float(1 + b) * (1 - 1e-9), arb(1), 1 / floor**2)
        (integral,) = envelope.integrate(lambda s: [1 / ((1 + s.exp()) * (1 + (b * s).exp()))], bits)
        return arb.pi() ** 2 / 6 * (1 / b - b) + (b - (1 + b) * arb(2).log()) * 3 / 2 + 3 * b * integral


def bits_for(digits: int) -> int:
    return math.ceil(digits * math.log2(10)) + 20


def soft_constants(a: Fraction, digits: int) -> list[str]:
    return decimals(soft(a, bits_for(digits)), digits)


if __name__ == "__main__":
    print_table(soft_constants)
