"""Data sets with their theory, for a minimiser or a sampler of one's own."""

from __future__ import annotations

from . import _native
from ._prepared import Prepared
from ._table import Table
from .typing import Array, File, Number, Value


class FitProblem(Prepared, native=_native.FitProblem):
    """The χ² that `fit` minimises, as a function of αs(m_Z) and Ω₁.

    It takes the options of `fit` that describe the data and the theory. A data set's `file` may be
    columns of numbers, and its `matrix` an array. A parameter that a call leaves out has the value of the
    set-up.

    >>> import angularity as ang
    >>> measured = {"low": [0.1, 0.15], "high": [0.15, 0.2], "value": [2.0, 1.0], "error": [0.1, 0.05]}
    >>> problem = ang.FitProblem(data=[{"file": measured, "a": 0, "q": 91.2}])
    >>> problem.chi2(0.114, 0.3) < problem.chi2(0.13, 0.3)
    True
    >>> problem.gradient(0.114, 0.3).shape
    (2,)
    """

    _inner: _native.FitProblem

    def __init__(self, config: File | None = None, **options: Value | None) -> None:
        super().__init__({"config": config, **options})

    @property
    def bins(self) -> int:
        """How many bins enter χ²."""
        return self._inner.bins

    def chi2(self, alpha_s: Number | None = None, omega1: Number | None = None) -> float:
        """χ², with the experimental covariance alone."""
        return self._inner.chi2((alpha_s, omega1))

    def gradient(self, alpha_s: Number | None = None, omega1: Number | None = None) -> Array:
        """The exact derivatives of χ² by αs(m_Z) and, if there is a shape function, by Ω₁."""
        return self._inner.gradient((alpha_s, omega1))

    def compare(self, alpha_s: Number | None = None, omega1: Number | None = None) -> Table:
        """Every bin with its theory and its pull."""
        return Table(self._inner.compare((alpha_s, omega1)))
