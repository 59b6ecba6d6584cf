"""Canonical scales and profile functions (Sec. 5.1)."""

from collections.abc import Mapping
from dataclasses import dataclass

from mpmath import hyp2f1, mpf

# The central values of the band method, Table 7.
CENTRAL = {
    **{"e_h": "1", "e_j": "0", "e_s": "0", "n0": "2", "n1": "10", "n2": "0.85", "n3": "0.8"},
    **{"mu0": "1", "r0": "0.6", "slope": "1", "n_s": "0"},
}


@dataclass(frozen=True)
class Scales:
    hard: mpf
    jet: mpf
    soft: mpf
    subtraction: mpf
    nonsingular: mpf


@dataclass(frozen=True)
class Line:
    """The line y + r τ, which a transition meets at τ = t."""

    t: mpf
    y: mpf
    r: mpf


def canonical(a: mpf, tau: mpf, q: mpf) -> Scales:
    """Eq. (5.1)."""
    return Scales(q, q * tau ** (1 / (2 - a)), q * tau, q * tau, q)


def tau_spherical(a: mpf) -> mpf:
    """Eq. (5.3)."""
    return hyp2f1(1, -a / 2, 3 - a / 2, -1) / (2 - a / 2)


def transition(tau: mpf, left: Line, right: Line) -> mpf:
    """ζ of Eqs. (5.5) and (5.6), whose two halves are mirror images."""
    near, far = (left, right) if tau <= (left.t + right.t) / 2 else (right, left)
    start, end, width = near.y + near.r * near.t, far.y + far.r * far.t, near.t - far.t
    curvature = 2 * (end - start) / width**2 + (3 * near.r + far.r) / (2 * width)
    return start + near.r * (tau - near.t) + curvature * (tau - near.t) ** 2


def profile(a: mpf, tau: mpf, q: mpf, parameters: Mapping[str, str]) -> Scales:
    """Eqs. (5.4) to (5.10). Parameters that are not given have their central values."""
    p = {name: mpf(parameters.get(name, central)) for name, central in CENTRAL.items()}
    mu_h, spherical = p["e_h"] * q, tau_spherical(a)
    t0, t1 = p["n0"] / q * 3**a, p["n1"] / q * 3**a
    t2, t3 = p["n2"] * mpf("0.295") ** (1 - mpf("0.637") * a), p["n3"] * spherical
    if not t0 < t1 <= t2 < t3:
        raise ValueError("Eq. (5.4) needs t₀ < t₁ ≤ t₂ < t₃")
    slope = p["slope"] * mu_h / spherical

    def running(start: mpf) -> mpf:
        if tau <= t0:
            return start
        if tau <= t1:
            return transition(tau, Line(t0, start, 0), Line(t1, 0, slope))
        if tau <= t2:
            return slope * tau
        return transition(tau, Line(t2, 0, slope), Line(t3, mu_h, 0)) if tau <= t3 else mu_h

    trumpet = max(0, 1 - tau / t3) ** 2
    mu_j = (1 + p["e_j"] * trumpet) * mu_h ** ((1 - a) / (2 - a)) * running(p["mu0"]) ** (1 / (2 - a))
    mu_s, r = ((1 + p["e_s"] * trumpet) * running(p[start]) for start in ("mu0", "r0"))
    return Scales(mu_h, mu_j, mu_s, r, mu_h + p["n_s"] * (mu_j - mu_h) / 2)
