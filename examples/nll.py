"""The NLL angularity cumulant over σ₀ at canonical scales, with one fault left in it on purpose.

It fills in the column `cumulant` of the CSV table on its standard input: see docs/guide/checking.md.
"""

import csv
import sys
from math import exp, gamma, log, pi

C_F, C_A, T_F, N_F = 4 / 3, 3, 1 / 2, 5
M_Z, ALPHA_MZ = 91.1876, 0.11
EULER = 0.5772156649015329

BETA0 = 11 / 3 * C_A - 4 / 3 * T_F * N_F
BETA1 = 34 / 3 * C_A**2 - (20 / 3 * C_A + 4 * C_F) * T_F * N_F
CUSP0 = 4 * C_F
CUSP1 = 4 * C_F * ((67 / 9 - pi**2 / 3) * C_A - 20 / 9 * N_F)
GAMMA_H0 = -12 * C_F


def alpha_s(mu: float) -> float:
    """The two-loop coupling."""
    x = 1 + ALPHA_MZ * BETA0 / (2 * pi) * log(mu / M_Z)
    return ALPHA_MZ / (x + ALPHA_MZ * BETA1 / (4 * pi * BETA0) * log(x))


def kernels(start: float, end: float) -> tuple[float, float]:
    """K_Γ and η_Γ between two scales."""
    coupling, r = alpha_s(start) / (4 * pi), alpha_s(end) / alpha_s(start)
    two_loop = CUSP1 / CUSP0 - BETA1 / BETA0
    leading = (log(r) + 1 / r - 1) / coupling
    next_to_leading = two_loop * (r - 1 - log(r)) - BETA1 / (2 * BETA0) * log(r) ** 2
    k = CUSP0 / (4 * BETA0**2) * (leading + next_to_leading)
    eta = -CUSP0 / (2 * BETA0) * (log(r) + coupling * two_loop * (r - 1))
    return k, eta


def cumulant(a: float, q: float, tau: float) -> float:
    """The hard and soft functions are evolved to the jet scale."""
    mu_j, mu_s = q * tau ** (1 / (2 - a)), q * tau
    k_hard, _ = kernels(q, mu_j)
    k_soft, eta_soft = kernels(mu_s, mu_j)
    k_gamma = -GAMMA_H0 / (2 * BETA0) * log(alpha_s(mu_j) / alpha_s(q))
    omega = -4 / (1 - a) * eta_soft
    return exp(-4 * k_hard - 4 / (1 - a) * k_soft + k_gamma + EULER * omega) / gamma(1 - omega)


def main() -> None:
    """Copies the table, with ten digits of each cumulant."""
    rows = list(csv.DictReader(sys.stdin))
    table = csv.DictWriter(sys.stdout, fieldnames=list(rows[0]), lineterminator="\n")
    table.writeheader()
    for row in rows:
        value = cumulant(float(row["a"]), float(row["q"]), float(row["tau"]))
        table.writerow({**row, "cumulant": f"{value:.9e}"})


if __name__ == "__main__":
    main()
