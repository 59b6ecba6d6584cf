"""What both programs for γ₁(a) and c₂(a) share. `docs/methods/soft-function.md` has the formulas."""

import argparse
from collections.abc import Callable, Sequence
from fractions import Fraction

from flint import arb

NAMES = ("gamma1_ca", "gamma1_nf", "c2_ca", "c2_nf")


def ball(x: Fraction) -> arb:
    return arb(x.numerator) / x.denominator


def from_thrust(a: Fraction, integrals: Sequence[arb]) -> list[arb]:
    """The four constants, given the integrals that are their distance from thrust."""
    pi2, zeta3, b = arb.pi() ** 2, arb(3).zeta(), ball(1 - a)
    return [
        -arb(808) / 27 + 11 * pi2 / 9 + 28 * zeta3 - integrals[0],
        arb(224) / 27 - 4 * pi2 / 9 - integrals[1],
        (-arb(2140) / 81 - 871 * pi2 / 54 + 286 * zeta3 / 9 + 14 * pi2**2 / 15 - integrals[2]) / b,
        (arb(80) / 81 + 154 * pi2 / 27 - 104 * zeta3 / 9 - integrals[3]) / b,
    ]


def decimals(values: Sequence[arb], digits: int) -> list[str]:
    return [value.mid().str(digits, radius=False) for value in values]


def print_table(constants: Callable[[Fraction, int], list[str]]) -> None:
    """Reads the command line, and prints CSV."""
    parser = argparse.ArgumentParser(description="Prints γ₁(a) and c₂(a).")
    parser.add_argument("digits", type=int)
    parser.add_argument("a", nargs=argparse.REMAINDER, type=Fraction)
    options = parser.parse_args()
    if not all(-2 <= a <= Fraction("0.9") for a in options.a):
        parser.error("the steps of the sums suit -2 ≤ a ≤ 0.9 only")
    print("a", *NAMES, sep=",")
    for a in options.a:
        print(a, *constants(a, options.digits), sep=",", flush=True)
