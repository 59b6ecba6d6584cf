"""Computes one row of `values.txt` from its inputs."""

from collections.abc import Mapping

from mpmath import mpf

from .cumulant import convolved, matched
from .gap import gap, subtraction
from .ingredients import f
from .qcd import M_Z, Coupling
from .resummation import ORDERS, Theory, resum, two_loop_singular
from .scales import canonical, profile, tau_spherical

# Below NNLL′ nothing depends on c_J².
DEFAULTS = {"a": "0", "q": str(M_Z), "alpha_s": "0.11", "order": "NNLL'", "cj2": "0"}
SCALES = {"mu_h": "hard", "mu_j": "jet", "mu_s": "soft", "R": "subtraction", "mu_ns": "nonsingular"}


def value(kind: str, given: Mapping[str, str]) -> mpf:
    inputs = {**DEFAULTS, **given}

    def number(name: str) -> mpf:
        return mpf(inputs[name])

    a, q, (logarithms, loops) = number("a"), number("q"), ORDERS[inputs["order"]]
    alpha = Coupling(number("alpha_s"), int(inputs.get("loops", logarithms + 1)))
    theory = Theory(a, q, logarithms, loops, alpha, number("cj2"))
    match kind:
        case "alpha_s":
            return alpha(number("mu"))
        case "f":
            return f(a)
        case "tau_sph":
            return tau_spherical(a)
        case "two_loop":
            return two_loop_singular(a, number("tau"), theory.cj2)
        case "gap":
            return gap(theory, number("mu"), number("r"))
        case "subtraction":
            return subtraction(theory, number("mu"), number("r"))[int(inputs["power"]) - 1]
        case "canonical":
            scales = canonical(a, number("tau"), q)
            resummed = resum(
                theory, scales, number("mu_ratio") * scales.jet if "mu_ratio" in inputs else None
            )
            return sum(resummed.term(n, number("tau")) for n in range(loops + 1))
        case "scale":
            return getattr(profile(a, number("tau"), q, inputs), SCALES[inputs["scale"]])
        case "matched":
            return matched(
                theory, profile(a, number("tau"), q, inputs), int(inputs["matching"]), number("tau")
            )
        case "convolved":
            scales = profile(a, number("tau"), q, inputs)
            return convolved(theory, scales, int(inputs["matching"]), number("tau"), number("omega1"))
    raise ValueError(f"no row is of the kind {kind}")
