"""Checks the program's enclosures against Arb, for seeded random arguments and numbers of digits.

Each interval must hold Arb's much smaller ball, and each value must be its correct rounding.
"""

import argparse
import json
import subprocess
import sys
from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from random import Random

from flint import acb, arb, ctx

from baselines.enclose import bits_for, soft
from baselines.soft_common import NAMES, ball

from .resummed import Theory, exponential_moment

SPARE_BITS = 150
# A command, and Arb's value for each of its keys.
Case = tuple[str, dict[str, arb]]


def jet_integral(a: Fraction) -> arb:
    """f(a) by Arb's own quadrature, and so without our bounds. The rest beyond s is below e^(−s)."""
    b, end = ball(1 - a), ctx.prec
    integral = acb.integral(lambda s, _: 1 / ((1 + s.exp()) * (1 + (b * s).exp())), 0, end).real
    integral += arb(0, arb(-end).exp().upper())
    return arb.pi() ** 2 / 6 * (1 / b - b) + (b - (1 + b) * arb(2).log()) * 3 / 2 + 3 * b * integral


def special_functions(draw: Callable[[float, float], Fraction]) -> Iterator[Case]:
    n, x, c = int(draw(0, 12)), draw(-30, 30), draw(-9, 9)
    psi = ball(x).digamma() if n == 0 else (-1) ** (n + 1) * arb.fac_ui(n) * acb(n + 1).zeta(ball(x)).real
    yield f"eval polygamma {n} {x}", {"value": psi}
    yield f"eval dilog {x / 9}", {"value": acb(ball(x / 9)).polylog(2).real}
    end, sign = x * draw(0.2, 2), 1 if x > 0 else -1
    for power in (c, Fraction(round(c))):
        integral = sign * exponential_moment(ball(power), ball(abs(x)), ball(abs(end)), -sign)
        yield f"eval gamma-inc {power} {x} {end}", {"value": integral}


def physics(draw: Callable[[float, float], Fraction]) -> Iterator[Case]:
    a = draw(-20, 0.99)
    b, constants = ball(-a / 2), dict(zip(NAMES, soft(a, ctx.prec), strict=True))
    yield f"table endpoints --a {a}", {"tau_sph": arb(-1).hypgeom_2f1(1, b, b + 3) / (2 + b)}
    yield f"table f --a {a}", {"f": jet_integral(a)}
    for table in ("gamma1", "c2"):
        yield f"table {table} --a {a}", {key: constants[key] for key in (f"{table}_ca", f"{table}_nf")}
    a, mu, r, tau, cj2 = draw(-2, 0.6), draw(1, 90), draw(1, 90), draw(0.02, 0.3), draw(-99, 99)
    theory = Theory(a)
    yield f"eval alpha-s --mu {mu}", {"value": 4 * arb.pi() * theory.coupling(ball(mu))}
    yield f"eval gap --a {a} --mu {mu} --r {r}", {"value": theory.gap(ball(mu), ball(r))}
    singular = f"--cj2 {cj2} --scales canonical --no-shape --matching 0 --normalise born"
    yield f"predict --a {a} --tau {tau} {singular}", {"cumulant": theory.cumulant(ball(tau), ball(cj2))}


def is_right(row: dict[str, str], key: str, true: arb, digits: int) -> bool:
    lower, value, upper = (ball(Fraction(row[key + end])) for end in ("_lower", "", "_upper"))
    unit = arb(10) ** (Decimal(row[key]).adjusted() + 1 - digits)
    return lower < true < upper and 2 * abs(value - true) < unit and upper - lower < 2.1 * unit


def main() -> int:
    parser = argparse.ArgumentParser(prog="validation/run proofs", description=__doc__)
    parser.add_argument("program", type=Path, help="such as target/release/angularity")
    parser.add_argument("--rounds", type=int, default=20, help="each takes 11 commands (default: 20)")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    random, verdicts = Random(options.seed), []

    def draw(low: float, high: float) -> Fraction:
        """Never a whole number."""
        denominator = random.choice([2 * 7**3, 10**9, 2 * 3**70])
        return Fraction(int(random.uniform(low, high) * denominator) | 1, denominator)

    for _ in range(options.rounds):
        digits = random.randint(1, 100)
        ctx.prec = bits_for(digits) + SPARE_BITS
        for command, values in (*special_functions(draw), *physics(draw)):
            words = [*command.split(), "--digits", str(digits), "--enclose", "--format", "json"]
            run = subprocess.run([options.program, *words], capture_output=True, text=True, check=False)
            for key, true in values.items():
                verdicts.append(
                    run.returncode == 0 and is_right(json.loads(run.stdout)[0], key, true, digits)
                )
                if not verdicts[-1]:
                    print(f"{' '.join(words)}\n{run.stdout}{run.stderr}Arb has {key} = {true}")
    print(f"{sum(verdicts)} of {len(verdicts)} enclosures hold Arb's ball, and are correctly rounded.")
    return 0 if verdicts and all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
