"""Runs the fits of docs/validation/fits.md, and prints that page's table."""

import argparse
import json
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
OUTPUT = HERE.parents[1] / "target/validation/fits"

# Each fit is one of the configurations here, with these keys added at its top.
FITS = [
    ("angularities", []),
    ("angularities", ['covariance = "uncorrelated"']),
    ("angularities", ['stat_matrix = "data/l3-angularities/cov.txt"']),
    ("angularities", ["midpoint_scales = true"]),
    ("thrust", []),
    ("thrust", ["midpoint_scales = true"]),
    ("thrust", ["midpoint_scales = true", 'order = "N3LL"']),
]


def with_errors(result: dict[str, float], key: str, decimals: int) -> str:
    value = result[key]
    numbers = (value, result[f"{key}_error"], result[f"{key}_upper"] - value, value - result[f"{key}_lower"])
    return "${} \\pm {}\\ {{}}^{{+{}}}_{{-{}}}$".format(*(f"{x:.{decimals}f}" for x in numbers))


def cells(program: list[str], configuration: Path) -> list[str] | None:
    """Fits, and leaves the program's notes and the members' results beside the configuration."""
    log, members = configuration.with_suffix(".log"), configuration.with_suffix(".csv")
    with log.open("w") as notes:
        arguments = ["fit", str(configuration), "--member-fits", str(members), "--format", "json"]
        run = subprocess.run([*program, *arguments], stdout=subprocess.PIPE, stderr=notes, check=False)
    if run.returncode:
        print(log.read_text(), file=sys.stderr)
        return None
    (result,) = json.loads(run.stdout)
    chi2, on_boundary = f"{result['chi2']:.0f}/{result['dof']}", members.read_text().count("boundary")
    return [with_errors(result, "alpha_s", 4), with_errors(result, "omega1", 2), chi2, str(on_boundary)]


def main() -> int:
    parser = argparse.ArgumentParser(prog="validation/run fits", description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with l3-angularities/ and thrust-world/")
    parser.add_argument("--program", help="the angularity program (default: build this checkout's)")
    rows = range(1, len(FITS) + 1)
    parser.add_argument("--rows", nargs="+", type=int, choices=rows, default=rows, help="(default: all)")
    options = parser.parse_args()
    if not options.data.is_dir():
        parser.error(f"{options.data} is not a folder")
    cargo = ["cargo", "run", "--quiet", "--release", f"--manifest-path={HERE.parents[1]}/Cargo.toml", "--"]

    OUTPUT.mkdir(parents=True, exist_ok=True)
    (OUTPUT / "data").unlink(missing_ok=True)
    (OUTPUT / "data").symlink_to(options.data.resolve())
    print(r"| data | keys added | $\alpha_s(m_Z)$ | $\Omega_1$ in GeV | $\chi^2$/dof | on a boundary |")
    print("|---|---|---|---|---|---|")
    status = 0
    for number in options.rows:
        name, keys = FITS[number - 1]
        configuration = OUTPUT / f"{number}-{name}.toml"
        configuration.write_text("\n".join([*keys, (HERE / f"{name}.toml").read_text()]))
        row = cells([options.program] if options.program else cargo, configuration)
        if row:
            print("|", " | ".join([name, ", ".join(f"`{key}`" for key in keys), *row]), "|", flush=True)
        else:
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
