"""Looks for closed forms of γ₁(a) and c₂(a) by lattice reduction.

A relation counts only if it holds to 100 digits that the search did not see. That is evidence, not a proof.
C is √3 Cl₂(π/3), G is Catalan's constant, and A, B and J are Im Li₃ at i/√3, e^(iπ/3)/2 and (1 + i)/2.
"""

import argparse
from fractions import Fraction

from flint import arb, ctx, fmpz_mat

from baselines.enclose import soft_constants
from baselines.soft_common import NAMES

from .basis import constants

UNSEEN_DIGITS = 100


def closed_form(value: arb, basis: dict[str, arb], digits: int) -> str | None:
    numbers = [value, *basis.values()]
    scaled = [(x * 10**digits).mid().floor().unique_fmpz() for x in numbers]
    lattice = [[int(i == k) for k in range(len(numbers))] + [last] for i, last in enumerate(scaled)]
    own, *others, _ = map(int, fmpz_mat(lattice).lll().tolist()[0])
    miss = sum((n * x for n, x in zip([own, *others], numbers, strict=True)), arb(0))
    if own == 0 or not abs(miss) * 10 ** (digits + UNSEEN_DIGITS) < abs(own):
        return None
    terms = ((Fraction(-n, own), name) for n, name in zip(others, basis, strict=True) if n)
    return " ".join(f"{'+' if c > 0 else '−'} {abs(c)} {name}".strip() for c, name in terms)


def main() -> None:
    parser = argparse.ArgumentParser(prog="validation/run relations", description=__doc__)
    parser.add_argument("--a", nargs="+", type=Fraction, default=[Fraction(-1), Fraction(1, 2)])
    parser.add_argument("--digits", type=int, default=400, help="how many the search sees (default: 400)")
    options = parser.parse_args()
    digits = options.digits + UNSEEN_DIGITS + 10
    ctx.dps = digits + 20
    for a in options.a:
        for name, value in zip(NAMES, soft_constants(a, digits), strict=True):
            basis = constants(4 if name == "c2_ca" else 3)
            form = closed_form(arb(value), basis, options.digits)
            print(f"{name}({a})", f"= {form}" if form else f"has no form in these {len(basis)} constants")


if __name__ == "__main__":
    main()
