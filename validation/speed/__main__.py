"""Times our proven results beside Arb's, on one thread, and prints the tables of the page on performance.

Both sides report their least CPU time, for the same inputs. Ours is the benchmark `proven` of `physics`.
"""

import argparse
import subprocess
import time
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path

from flint import acb, arb, arb_series, ctx

from baselines.enclose import bits_for, jet_integral, soft
from baselines.soft_common import ball

BENCHMARK = "cargo bench --quiet -p physics --features rug --bench proven --"


def least_seconds(task: Callable[[], object]) -> float:
    """Of the runs that fit into a fifth of a second, after one that fills the caches."""
    times: list[float] = []
    while len(times) < 2 or sum(times[1:]) < 0.2:
        start = time.process_time()
        task()
        times.append(time.process_time() - start)
        if min(times) > 1:
            break
    return min(times)


def on_arb(task: str, digits: int) -> Callable[[], object]:
    function, _, length = task.partition(" ")
    more = "0314159267" * (min(digits, 1000) // 10) if length == "(long)" else ""
    ctx.prec = bits_for(digits) - 20
    x, c, x1, x2 = (ball(Fraction(start + more)) for start in ("0.37", "-1.33", "3.0", "7.5"))
    a, z, three, minus_one, shifted = Fraction(-1), acb(x), acb(3), arb(-1), x + 3
    series = arb_series([x, 1], prec=5)
    tasks: dict[str, Callable[[], object]] = {
        "kernels": lambda: (soft(a, bits_for(digits)), jet_integral(a, bits_for(digits))),
        "psi": x.digamma,
        "psi3": lambda: z.polygamma(three),
        "rgamma": x.rgamma,
        "rgamma5": series.rgamma,
        "dilog": lambda: z.polylog(2),
        "gamma-inc": lambda: x1.gamma_upper(c) - x2.gamma_upper(c),
        "2f1": lambda: minus_one.hypgeom_2f1(1, x, shifted),
    }
    return tasks[function]


def main() -> None:
    parser = argparse.ArgumentParser(prog="validation/run speed", description=__doc__)
    parser.add_argument("digits", nargs="*", default=["50", "200", "1000"])
    print("| task | digits | ours, in seconds | Arb | Arb over ours |\n|---|---|---|---|---|")
    for digits in parser.parse_args().digits:
        ours = subprocess.check_output([*BENCHMARK.split(), digits], cwd=Path(__file__).parents[2], text=True)
        for task, _, seconds in (line.split("\t") for line in ours.splitlines()):
            theirs = least_seconds(on_arb(task, int(digits)))
            print(
                f"| {task} | {digits} | {float(seconds):.2e} | {theirs:.2e} | {theirs / float(seconds):.2f} |"
            )


if __name__ == "__main__":
    main()
