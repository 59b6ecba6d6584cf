"""The constants of which a closed form may be a rational combination."""

from flint import acb, arb

FOURTH_POWERS = ("ln⁴3", "ln2 ln³3", "ln²2 ln²3", "ln³2 ln3", "ln⁴2")


def li(weight: int, z: acb) -> acb:
    return z.polylog(weight)


def constants(weight: int) -> dict[str, arb]:
    """Those through weight 3, or through weight 4, at the working precision."""
    pi, root3, half = arb.pi(), arb(3).sqrt(), acb(1) / 2
    sixth_root = (acb(1) / 3).exp_pi_i()
    clausen, catalan, zeta3 = li(2, sixth_root).imag, arb.const_catalan(), arb(3).zeta()
    a, b, j = (li(3, z).imag for z in (acb(0, 1) / root3, sixth_root / 2, acb(1, 1) / 2))
    logs = {"ln2": arb(2).log(), "ln3": arb(3).log()}
    ln2, ln3 = logs.values()
    even = {
        "π²": pi**2,
        "ln²2": ln2**2,
        "ln2 ln3": ln2 * ln3,
        "ln²3": ln3**2,
        "Li₂(1/4)": li(2, half**2).real,
    }
    odd = {"C": root3 * clausen, "G": catalan}

    def times(left: dict[str, arb], right: dict[str, arb]) -> dict[str, arb]:
        return {f"{first} {second}": x * y for first, x in left.items() for second, y in right.items()}

    through_three = {
        **{"": arb(1), **logs, "π": pi, "√3π": root3 * pi},
        **{**even, **odd, "π ln2": pi * ln2, **times({"√3π": root3 * pi}, logs)},
        **{"ζ₃": zeta3, "π³": pi**3, "ln³2": ln2**3, "J": j, "√3A": root3 * a, "√3B": root3 * b},
        **times({"π": pi}, {"Cl₂(π/3)": clausen, "G": catalan, "ln²2": ln2**2}),
        **times({"π²": pi**2, **odd}, logs),
        **times({"√3π": root3 * pi}, even),
    }
    if weight == 3:
        return through_three
    fractions = {f"{p}/{q}": acb(p) / q for p, q in [(1, 2), (1, 3), (-1, 3), (1, 4), (3, 4)]}
    return {
        **{**through_three, "C²": 3 * clausen**2, "G²": catalan**2},
        **times({"ζ₃": zeta3, "π Cl₂(π/3)": pi * clausen}, logs),
        **times({"π": pi}, {"A": a, "B": b, "J": j, "G ln2": catalan * ln2}),
        **times({"π²": pi**2}, even),
        **{name: ln2**k * ln3 ** (4 - k) for k, name in enumerate(FOURTH_POWERS)},
        **{f"Li₄({name})": li(4, z).real for name, z in fractions.items()},
    }
