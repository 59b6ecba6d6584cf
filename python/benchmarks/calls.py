"""What a call from Python costs, beside the same call from Rust: python python/benchmarks/calls.py

Both sides run the same machine code in this process. They take turns, and each figure is a median.
"""

import statistics
import timeit
from collections.abc import Callable
from pathlib import Path

import numpy as np

import angularity as ang
from angularity import _native

ROUNDS = 41
SECONDS_A_ROUND = 0.02


def compare(name: str, python: Callable[[], object], rust: Callable[[int], float]) -> None:
    """`rust` takes a number of calls, and gives the mean seconds of one."""
    python()
    repeats = max(1, round(SECONDS_A_ROUND / rust(10)))
    rounds = [(rust(repeats), timeit.timeit(python, number=repeats) / repeats) for _ in range(ROUNDS)]
    columns = zip(*((alone, called, called - alone) for alone, called in rounds), strict=True)
    print(f"{name:24}", *(f"{1e6 * statistics.median(column):9.1f}" for column in columns))


def main() -> None:
    print(f"{'microseconds a call':24} {'Rust':>9} {'Python':>9} {'extra':>9}")
    dilog = next(command for command in _native.commands() if command.name == "eval").member("dilog")
    compare("eval dilog", lambda: ang.eval("dilog", 0.5), lambda n: dilog.time({"x": 0.5}, n))

    thrust, edges = ang.Prediction(a=0, q=91.2), np.linspace(0.05, 0.3, 21)
    compare(
        "one cumulant",
        lambda: thrust.cumulant(0.1),
        lambda n: thrust._inner.time(("cumulant", 0.1, None, None, None), n),
    )
    compare(
        "20 bins at a new αs",
        lambda: thrust.bins(edges, alpha_s=0.114),
        lambda n: thrust._inner.time(("bins", edges, 0.114, None, None), n),
    )

    problem = ang.FitProblem(Path(__file__).parent / "../../examples/fit.toml")
    compare(
        "χ² of examples/fit.toml",
        lambda: problem.chi2(0.114, 0.35),
        lambda n: problem._inner.time((0.114, 0.35), n),
    )


if __name__ == "__main__":
    main()
