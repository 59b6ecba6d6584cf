"""A prediction that is set up once."""

from __future__ import annotations

from typing import Literal, NamedTuple

from . import _native
from ._prepared import Prepared
from ._table import Table
from ._values import flattened
from .typing import Array, Number, Numbers, Value

Spectrum = Literal["cumulant", "distribution", "bins"]
Variable = Literal["alpha_s", "omega1"]


class Band(NamedTuple):
    """Values with the two ends of their uncertainty."""

    central: Array
    lower: Array
    upper: Array


class Prediction(Prepared, native=_native.Prediction):
    """The distribution of one angularity, set up once and then evaluated at any τ, αs(m_Z) and Ω₁.

    It takes the physics options of `predict`, and computes in double precision.

    >>> import angularity as ang
    >>> thrust = ang.Prediction(a=0, q=91.2)
    >>> thrust.bins([0.05, 0.1, 0.2], alpha_s=0.114, omega1=0.3).round(2)
    array([5.07, 1.52])
    """

    _inner: _native.Prediction

    def __init__(self, a: Number | None = None, **options: Value | None) -> None:
        super().__init__({"a": a, **options})

    def cumulant(
        self,
        tau: Numbers,
        *,
        alpha_s: Number | None = None,
        omega1: Number | None = None,
        derivative: Variable | None = None,
        members: bool = False,
    ) -> Array:
        """The cross section below each τ, in the shape of `tau`.

        `alpha_s` and `omega1` replace those of the set-up. With `derivative`, the result is the exact
        derivative by one of them. With `members`, it gains a first axis that runs over the central values
        and then over every member of the uncertainty.

        >>> import angularity as ang
        >>> scan = ang.Prediction(a=-0.5, uncertainty="scan", members=20)
        >>> scan.cumulant([0.05, 0.1, 0.2], members=True).shape
        (21, 3)
        >>> print(scan.cumulant(0.1, derivative="alpha_s").round(1))
        -2.2
        """
        return self._values("cumulant", tau, (alpha_s, omega1, derivative), members)

    def distribution(
        self,
        tau: Numbers,
        *,
        alpha_s: Number | None = None,
        omega1: Number | None = None,
        derivative: Variable | None = None,
        members: bool = False,
    ) -> Array:
        """The derivative of the cumulant by τ. The arguments are those of `cumulant`.

        >>> import angularity as ang
        >>> ang.Prediction(a=-0.5).distribution([0.05, 0.1]).round(2)
        array([6.38, 2.02])
        """
        return self._values("distribution", tau, (alpha_s, omega1, derivative), members)

    def bins(
        self,
        edges: Numbers,
        *,
        alpha_s: Number | None = None,
        omega1: Number | None = None,
        derivative: Variable | None = None,
        members: bool = False,
    ) -> Array:
        """The average of the distribution between successive edges. The rest is as for `cumulant`.

        >>> import angularity as ang
        >>> ang.Prediction(a=0).bins("0:0.3:0.05", derivative="omega1").shape
        (6,)
        """
        return self._values("bins", edges, (alpha_s, omega1, derivative), members)

    def band(
        self, spectrum: Spectrum, at: Numbers, *, alpha_s: Number | None = None, omega1: Number | None = None
    ) -> Band:
        """The "cumulant" or the "distribution" at each τ, or the "bins" between edges, with the uncertainty.

        >>> import angularity as ang
        >>> central, lower, upper = ang.Prediction(a=0, uncertainty="scan").band("distribution", 0.1)
        >>> print(lower < central < upper)
        True
        """
        flat, shape = (at, (-1,)) if spectrum == "bins" else flattened(at)
        curves = self._inner.band((spectrum, flat, alpha_s, omega1, None)).reshape(3, -1)
        return Band(*(curve.reshape(shape)[()] for curve in curves))

    def variations(self) -> Table:
        """The parameters of every member, the central one first.

        >>> import angularity as ang
        >>> ang.Prediction(a=0, uncertainty="band").variations()["e_h"][:3]
        array([1. , 0.5, 2. ])
        """
        return Table(self._inner.variations())

    def _values(
        self, spectrum: Spectrum, at: Numbers, rest: tuple[object, object, object], members: bool
    ) -> Array:
        if not isinstance(members, bool):
            raise ValueError(f"`members`: need True or False, not {members!r}; `member(n)` picks one")
        flat, shape = (at, (-1,)) if spectrum == "bins" else flattened(at)
        values = self._inner.values((spectrum, flat, *rest), members)
        return values.reshape(self.members + 1, *shape) if members else values.reshape(shape)[()]
