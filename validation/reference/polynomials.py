"""Polynomials, as lists that start with the constant term."""

from mpmath import mpf

Polynomial = list[mpf]


def add(*terms: Polynomial) -> Polynomial:
    return [sum(p[n] for p in terms if n < len(p)) for n in range(max(map(len, terms)))]


def multiply(left: Polynomial, right: Polynomial) -> Polynomial:
    return add(*([0] * n + [c * x for x in right] for n, c in enumerate(left)))


def shifted(p: Polynomial, shift: mpf) -> Polynomial:
    """p(x + shift)."""
    result = p[-1:]
    for c in reversed(p[:-1]):
        result = add(multiply(result, [shift, 1]), [c])
    return result


def apply(operator: Polynomial, derivatives: list[mpf]) -> mpf:
    """A polynomial in d/dx, acting on a function that has these derivatives."""
    return sum(c * derivatives[n] for n, c in enumerate(operator))
