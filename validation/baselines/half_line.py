"""Integrals over 0 < s < ∞ on Arb's balls, by Theorem 1 of `docs/methods/proofs.md`."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from flint import arb

SECTOR, STRIP = 3 / 2, 11 / 8


def disc(bound: arb) -> arb:
    """The ball 0 ± bound."""
    return arb(0, bound.abs_upper())


def ln(x: arb) -> float:
    return float(x.abs_upper().log())


@dataclass(frozen=True)
class Envelope:
    """The theorem's r, p, μ, C₀ and C₁."""

    r: float
    power: int
    rate: float
    in_disc: arb
    in_sector: arb

    def integrate(self, f: Callable[[arb], Sequence[arb]], bits: int) -> list[arb]:
        r, goal = arb(self.r), arb(2) ** -bits
        decay = self.rate * arb(SECTOR).cos()
        norm = (9 * self.in_disc * r + 6 * self.in_sector / (r**3 * decay**4)) / arb(STRIP).cos()
        step = arb(2 * math.pi * STRIP / (bits * math.log(2) + max(ln(2 * norm), 0)))
        error = 2 * norm / (2 * arb.pi() * STRIP / step).expm1()
        terms: list[list[arb]] = []
        for k, direction, tail in ((0, 1, self.above), (-1, -1, self.below)):
            while True:
                pull = (-k * step).exp() * (self.r / 8)
                s = (k * step - pull).exp()
                weight = (1 + pull) * s * step
                terms.append([weight * value for value in f(s)])
                if (rest := tail(s)) is not None and rest < goal:
                    break
                k += direction
            error += rest
        return [sum(column, disc(error)) for column in zip(*terms, strict=True)]

    def below(self, s: arb) -> arb | None:
        """Bounds the terms left of the node s, if the theorem holds there."""
        if not 3 * s < self.r:
            return None
        return self.in_disc * s * (s / self.r) ** self.power * (2 + (self.r / s).log())

    def above(self, s: arb) -> arb | None:
        """The same for the terms on its right."""
        if not (s * self.rate > 7 and s > self.r):
            return None
        return 2 * self.in_sector * (s / self.r) ** 3 * (-self.rate * s).exp() / self.rate
