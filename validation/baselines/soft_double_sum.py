"""γ₁(a) and c₂(a) on FLINT, by the double integral as it stands: tanh-sinh in x, trapezoids in ln y."""

import math
from fractions import Fraction

from flint import arb, ctx

from .soft_common import ball, decimals, from_thrust, print_table


def phi(y: arb, u: arb, ln_u: arb) -> tuple[arb, arb]:
    """Φ₀(u) and Φ₁(u)."""
    plus, minus = (y * u).log1p(), (y / u).log1p()
    dilogs = (-y * u).polylog(2) - (-y / u).polylog(2)
    return (plus + minus).mid(), ((plus * plus + minus * (minus + 2 * ln_u) + dilogs) / 2).mid()


def over_y(x: arb, x_bar: arb, b: arb, nodes: list[tuple[arb, arb]]) -> list[arb]:
    """The sums over (ln y, y) at one x. The integrands are even in ln y, and the first node is ln y = 0."""
    ln_x, gap = x.log(), x_bar * (1 + x)
    ln_u, ln_gap = b * ln_x, gap.log()
    u, sums = ln_u.exp().mid(), [arb(0)] * 4
    for place, (ln_y, y) in enumerate(nodes):
        r = (x + y) * (1 + x * y)
        n, denominator = x * (1 + y * y) + r, gap * r * r
        w_ca = 32 * x * x * (1 + x * y + y * y) * n / (y * denominator)
        w_nf = 64 * x * x * (1 + y * y) / denominator
        v_ca = -2 * ln_gap * (w_ca + 16 * n / (x * y * r)) + 32 * x * y * (3 * x * x - 1) / denominator
        v_nf = -2 * ln_gap * w_nf - 256 * x**3 * y / denominator
        delta0, delta1 = (at_u - at_x for at_u, at_x in zip(phi(y, u, ln_u), phi(y, x, ln_x), strict=True))
        weight = y if place else y / 2
        for colour, (w, v) in enumerate([(w_ca, v_ca), (w_nf, v_nf)]):
            sums[colour] += weight * w * delta0
            sums[colour + 2] += weight * ((v / 2 - ln_y * w) * delta0 + 2 * w * delta1)
    return sums


def soft_constants(a: Fraction, digits: int) -> list[str]:
    with ctx.workdps(digits + 18):
        b, depth, integrals = ball(1 - a), (digits + 3) * math.log(10), [arb(0)] * 4
        step_x, step_y = 5.2 / depth, 2 * math.pi**2 / (depth + 12)
        last = int(math.asinh(depth / math.pi) / step_x) + 1
        nodes: list[tuple[arb, arb]] = []
        for k in range(-last, last + 1) if a else ():
            t = arb(step_x) * k
            odds = (arb.pi() * t.sinh()).exp()
            x, x_bar = (odds / (1 + odds)).mid(), (1 / (1 + odds)).mid()
            weight, ln_x = step_x * arb.pi() * t.cosh() * x * x_bar, float(x.log())
            # How many e-folds of this row still count.
            needed = depth + float(weight.log()) + ln_x + 12
            if needed < 0:
                continue
            count = int((needed - ln_x * max(1, float(b))) / step_y) + 1
            nodes += [(ln_y := -arb(step_y) * j, ln_y.exp()) for j in range(len(nodes), count)]
            row = over_y(x, x_bar, b, nodes[:count])
            integrals = [(i + weight * step_y * term).mid() for i, term in zip(integrals, row, strict=True)]
        return decimals(from_thrust(a, integrals), digits)


if __name__ == "__main__":
    print_table(soft_constants)
