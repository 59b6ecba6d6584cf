"""αs, the gap, and the singular cumulant at the canonical scales, all at NNLL′ and on Arb's balls."""

from fractions import Fraction
from math import factorial

from flint import acb, arb, arb_poly, arb_series, ctx

from baselines.enclose import jet_integral, soft
from baselines.soft_common import ball


def exponential_moment(c: arb, low: arb, high: arb, sign: int = 1) -> arb:
    """∫ u^(c−1) e^(±u) du between positive limits, by Arb's own quadrature, which bounds its error."""
    return acb.integral(lambda u, analytic: ((c - 1) * u.log(analytic) + sign * u).exp(), low, high).real


class Theory:
    """Five flavours, αs(m_Z) = 0.11 and Q = m_Z."""

    def __init__(self, exact_a: Fraction) -> None:
        self.a = a = ball(exact_a)
        cf, ca, tn, pi2, z3 = arb(4) / 3, arb(3), arb(5) / 2, arb.pi() ** 2, arb(3).zeta()
        self.mz = ball(Fraction("91.1876"))
        self.beta0 = beta0 = 11 * ca / 3 - 4 * tn / 3
        self.b1 = (34 * ca * ca / 3 - (20 * ca / 3 + 4 * cf) * tn) / beta0
        beta2 = 2857 * ca**3 / 54 + (cf * cf - 205 * cf * ca / 18 - 1415 * ca * ca / 54) * 2 * tn
        self.b2 = (beta2 + (11 * cf / 9 + 79 * ca / 54) * 4 * tn * tn) / beta0
        three_loop = (arb(245) / 6 - 134 * pi2 / 27 + 11 * pi2**2 / 45 + 22 * z3 / 3) * ca * ca
        three_loop += (-arb(418) / 27 + 40 * pi2 / 27 - 56 * z3 / 3) * ca * tn
        three_loop += (16 * z3 - arb(55) / 3) * cf * tn - 16 * tn * tn / 27
        self.cusp = [4 * cf, 4 * cf * ((arb(67) / 9 - pi2 / 3) * ca - 20 * tn / 9), 4 * cf * three_loop]

        gamma_ca, gamma_nf, c2_ca, c2_nf = soft(exact_a, ctx.prec)
        self.gamma_s = [arb(0), 2 / (1 - a) * cf * (gamma_ca * ca + gamma_nf * tn)]
        gamma_h = cf * (3 - 4 * pi2 + 48 * z3) + (arb(82) / 9 - 52 * z3) * ca + (arb(65) / 9 + pi2) * beta0
        self.gamma_h = [-12 * cf, -2 * cf * gamma_h]
        c_s1 = -cf * pi2 / (1 - a)
        self.c_s = [c_s1, cf * (c2_ca * ca + c2_nf * tn) + c_s1 * c_s1 / 2]
        c_h2 = cf * (arb(511) / 4 - 83 * pi2 / 3 + 67 * pi2**2 / 30 - 60 * z3)
        c_h2 += ca * (-arb(51157) / 324 + 1061 * pi2 / 54 - 8 * pi2**2 / 45 + 626 * z3 / 9)
        c_h2 += tn * (arb(4085) / 81 - 182 * pi2 / 27 + 8 * z3 / 9)
        self.c_h = [cf * (7 * pi2 / 3 - 16), cf * c_h2]
        f = jet_integral(exact_a, ctx.prec)
        self.c_j1 = cf * (14 - 13 * a - pi2 / 6 * (8 - 20 * a + 9 * a * a) / (1 - a) - 4 * f) / (2 - a)

    def coupling(self, mu: arb) -> arb:
        """αs/4π, Eq. (B.3)."""
        start = ball(Fraction("0.11")) / (4 * arb.pi())
        x = 1 + 2 * self.beta0 * start * (mu / self.mz).log()
        third = self.b2 * (1 - 1 / x) + self.b1**2 * ((x.log() + 1) / x - 1)
        return start / (x + start * (self.b1 * x.log() + start * third))

    def eta(self, g: list[arb], start: arb, end: arb) -> arb:
        """Eq. (2.18)."""
        r = end / start
        total = g[0] * r.log() + start * (g[1] - g[0] * self.b1) * (r - 1)
        if len(g) > 2:
            total += start**2 * (g[2] - g[1] * self.b1 + g[0] * (self.b1**2 - self.b2)) * (r * r - 1) / 2
        return -total / (2 * self.beta0)

    def k_tilde(self, start: arb, end: arb, rq: arb) -> arb:
        """Eq. (2.22)."""
        (g0, g1, g2), b1, r = self.cusp, self.b1, end / start
        e1, lr, lq = g1 - g0 * b1, r.log(), rq.log()
        nll = e1 * (rq * (r - 1) - lr) - g0 * b1 / 2 * lr * (lr + 2 * lq)
        nnll = (g2 - b1 * g1) * ((1 - r) * (1 - r) + (r * r - 1) * (rq - 1)) / 2
        nnll += g0 * (b1 * b1 - self.b2) * (rq * (r * r - 1) / 2 - lr / rq)
        nnll += b1 * e1 * ((r - 1) * (1 - lq) - r * lr)
        return (g0 * (rq * lr + 1 / r - 1) / start + nll + start * nnll) / (4 * self.beta0**2)

    def gap(self, mu: arb, r: arb) -> arb:
        """Eq. (4.29), from Δ = 0.1 GeV/(1 − a) at 1.5 GeV."""
        beta0, reference, exp_gamma = self.beta0, arb(1.5), arb.const_euler().exp()
        u0, u = (1 / (2 * beta0 * self.coupling(scale)) for scale in (reference, r))
        b, g1 = self.b1 / (2 * beta0), (self.b1**2 - self.b2) / (4 * beta0**2)
        gamma_r = exp_gamma * (self.gamma_s[1] / 2 + beta0 * self.c_s[0])
        slope = -reference * (b * u0.log() - u0 + g1 / u0).exp() * gamma_r / (2 * beta0) ** 2
        in_mu = 2 * r * exp_gamma * self.eta(self.cusp[:2], self.coupling(r), self.coupling(mu))
        return (arb(1) / 10 + in_mu) / (1 - self.a) + slope * exponential_moment(-b - 1, u0, u)

    def cumulant(self, tau: arb, cj2: arb) -> arb:
        """Eq. (2.11), over the Born cross section."""
        a, q, beta0 = self.a, self.mz, self.beta0
        gamma_j = [-(h + s) / 2 for h, s in zip(self.gamma_h, self.gamma_s, strict=True)]
        factors = [
            (1, arb(1), arb(4), self.gamma_h, self.c_h, q),
            (2, 2 - a, -2 / (1 - a), gamma_j, [self.c_j1, cj2], q * tau ** (1 / (2 - a))),
            (1, arb(1), 4 / (1 - a), self.gamma_s, self.c_s, q * tau),
        ]
        end, exponent, omega, terms = self.coupling(factors[1][5]), arb(0), arb(0), []
        for index, (count, j, kappa, (g0, g1), (c1, c2), mu) in enumerate(factors):
            start = self.coupling(mu)
            k_tilde = self.k_tilde(start, end, start / self.coupling(q))
            exponent += count * (self.eta([g0, g1], start, end) - j * kappa * k_tilde)
            omega -= count * kappa * self.eta(self.cusp, start, end) if index else 0
            k0, k1 = (-j * kappa / 2 * cusp for cusp in self.cusp[:2])
            log = arb_poly([(mu / q).log(), 1 / j if index else 0])
            two = (
                (log * (k0 * k0 / 2) + k0 * (g0 + 2 * beta0 / 3)) * log + k1 + g0 * (g0 / 2 + beta0) + c1 * k0
            )
            two = (two * log + g1 + c1 * g0 + 2 * c1 * beta0) * log + c2
            terms.append((((log * k0 + g0) * log + c1) * start, two * start**2))
        (h1, h2), (j1, j2), (s1, s2) = terms
        operator = 1 + h1 + 2 * j1 + s1 + h2 + 2 * j2 + j1 * j1 + s2 + h1 * (2 * j1 + s1) + 2 * j1 * s1
        variable = arb_series([omega, 1], prec=5)
        function = (variable * (arb.const_euler() - tau.log())).exp() * (1 - variable).rgamma()
        return exponent.exp() * sum((operator[n] * factorial(n) * function[n] for n in range(5)), arb(0))
