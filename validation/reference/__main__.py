"""Computes every row of the reference values again from its inputs, and rewrites their file.

An interrupted run goes on where it stopped. To add a row, write it with `?` for its value.
"""

import argparse
import hashlib
import sys
from pathlib import Path

from mpmath import nstr

from .rows import value

VALIDATION = Path(__file__).resolve().parents[1]
VALUES = VALIDATION.parent / "crates/verify/src/checks/reference/values.txt"
DIGITS = 22


def journal(is_quick: bool) -> Path:
    """Where this version of the program keeps the rows that an unfinished run has computed."""
    sources = sorted([*VALIDATION.glob("reference/*.py"), *VALIDATION.glob("baselines/*.py")])
    version = hashlib.sha256(b"".join(source.read_bytes() for source in sources)).hexdigest()[:16]
    folder = VALIDATION.parent / "target/validation"
    folder.mkdir(parents=True, exist_ok=True)
    return folder / f"{'quick' if is_quick else 'full'}-reference-{version}.txt"


def without_value(row: str) -> str:
    kind, _, *inputs = row.split()
    return " ".join([kind, *inputs])


def computed(row: str) -> str:
    kind, _, *inputs = row.split()
    result = value(kind, dict(pair.split("=") for pair in inputs))
    return " ".join([kind, nstr(result, DIGITS, strip_zeros=False), *inputs])


def is_slow(row: str) -> bool:
    """A convolved remainder is a double integral."""
    return row.startswith("convolved") and "matching=0" not in row


def main() -> int:
    parser = argparse.ArgumentParser(prog="validation/run reference", description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a value differs")
    parser.add_argument("--quick", action="store_true", help="leave out the convolved remainders")
    options = parser.parse_args()

    lines, progress = VALUES.read_text().splitlines(), journal(options.quick)
    progress.touch()
    done = {without_value(row): row for row in progress.read_text().split("\n")[:-1]}
    rows = [row for row in lines if row and not row.startswith("#") and not (options.quick and is_slow(row))]
    changed = {}
    for row in rows:
        fresh = done.get(without_value(row))
        if fresh is None:
            fresh = computed(row)
            with progress.open("a") as file:
                print(fresh, file=file)
        if fresh != row:
            changed[row] = fresh
            print(f"- {row}\n+ {fresh}", flush=True)
    if changed and not options.check:
        draft = VALUES.with_suffix(".new")
        draft.write_text("".join(changed.get(line, line) + "\n" for line in lines))
        draft.replace(VALUES)
    progress.unlink()
    print(f"{len(rows) - len(changed)} of {len(rows)} values are the same to all {DIGITS} digits.")
    return 1 if changed and options.check else 0


if __name__ == "__main__":
    sys.exit(main())
