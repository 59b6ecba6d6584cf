"""What goes in: every kind of number means what it says, and anything else is refused."""

import contextlib
import itertools
import warnings
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pandas as pd
import pytest
from conftest import EXAMPLES

import angularity as ang

TAUS = np.array([0.1, 0.2, 0.3])


@pytest.mark.parametrize(
    "tenth",
    [0.1, "0.1", "1/10", Fraction(1, 10), Decimal("0.1"), np.float64(0.1), np.float32(0.1), np.array(0.1)],
    ids=repr,
)
def test_a_tenth_is_a_tenth(tenth: object) -> None:
    with mpmath.workdps(60):
        value = mpmath.mpf(str(ang.eval("dilog", tenth, digits=50)["value"][0]))
        assert abs(value / mpmath.polylog(2, mpmath.mpf(1) / 10) - 1) < 1e-49


def test_digits_reach_mpmath_and_come_back() -> None:
    with mpmath.workdps(100):
        value = ang.eval("dilog", mpmath.mpf(1) / 3, digits=90)["value"][0]
        assert isinstance(value, Decimal) and len(value.as_tuple().digits) == 90
        assert abs(mpmath.mpmathify(value) / mpmath.polylog(2, mpmath.mpf(1) / 3) - 1) < 1e-89


@pytest.mark.parametrize(
    "taus",
    [
        [0.1, "1/5", Fraction(3, 10)],
        (0.1, 0.2, 0.3),
        "0.1:0.3:0.1",
        TAUS.astype(np.float32),
        TAUS.astype(">f8"),
        TAUS.astype(object),
        TAUS.astype(str),
        np.repeat(TAUS, 2)[::2],
        np.frombuffer(b"\0" + TAUS.tobytes(), offset=1),
        np.ma.array(TAUS),
        pd.Series(TAUS, index=[7, 8, 9], dtype="float32"),
    ],
    ids=lambda taus: f"{type(taus).__name__} {getattr(taus, 'dtype', '')}",
)
def test_every_kind_of_list_is_read_alike(taus: object, thrust: ang.Prediction) -> None:
    assert ang.predict(a=0, tau=taus, order="NLL").exact("tau") == [Fraction(n, 10) for n in (1, 2, 3)]
    assert np.array_equal(thrust.cumulant(taus), thrust.cumulant(TAUS))


@pytest.fixture(scope="module")
def thrust() -> ang.Prediction:
    return ang.Prediction(a=0)


ENDLESS: list[object] = []
ENDLESS.append(ENDLESS)

NO_NUMBERS = [
    float("nan"),
    float("inf"),
    Decimal("NaN"),
    mpmath.inf,
    -1e308,
    10**400,
    10**5000,
    0.1 + 1j,
    True,
    "",
    "\0",
    "\udc80",
    b"\xff",
    object(),
    {0.1},
    {1: 2},
    [None],
    [[0.1], [0.2, 0.3]],
    ENDLESS,
    range(10**30),
    np.array([0.1, np.nan]),
    np.array([0.1j]),
    np.array(["2020-01-01"], dtype="datetime64[D]"),
    np.ma.array([0.1, 0.2], mask=[False, True]),
    np.zeros(5, dtype=[("x", float)]),
    np.broadcast_to(0.1, 10**12),
    np.broadcast_to(0.1, (10**6, 10**6)),
]


@pytest.mark.parametrize("given", NO_NUMBERS, ids=map("{}".format, itertools.count()))
def test_what_is_no_number_in_range_raises_a_value_error(given: object, thrust: ang.Prediction) -> None:
    measured = {"low": [0.1], "high": [0.2], "value": [1.5], "error": [0.1]}
    problem = ang.FitProblem(data=[{"file": measured, "a": 0, "q": 91.2}], order="NLL")
    calls: list[Callable[[], object]] = [
        lambda: ang.predict(a=0, tau=given, order="NLL"),
        lambda: ang.predict(a=0, tau=0.1, alpha_s=given),
        lambda: ang.table("f", digits=given),
        lambda: ang.Prediction(given),
        lambda: thrust.cumulant(given),
        lambda: thrust.bins(given),
        lambda: thrust.band("distribution", given),
        lambda: thrust.distribution(0.1, omega1=given),
        lambda: thrust.member(given),
        lambda: problem.chi2(given),
        lambda: problem.gradient(0.11, given),
        lambda: ang.compare(given, a=0),
        lambda: ang.compare(measured, a=0, matrix=given),
    ]
    for call in calls:
        with pytest.raises(ValueError):
            call()


def test_random_floats_give_numbers_or_a_value_error(thrust: ang.Prediction) -> None:
    random, answered = np.random.default_rng(1), 0
    problem = ang.FitProblem(EXAMPLES / "fit.toml")
    for _ in range(150):
        tau, alpha_s, omega1 = 10 ** (random.uniform(-1, 0.3, 3) * random.choice([1.5, 1.5, 3, 300], 3))
        by = [None, "alpha_s", "omega1"][random.integers(3)]
        with contextlib.suppress(ValueError), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            assert np.isfinite(thrust.distribution(tau, alpha_s=alpha_s, omega1=omega1, derivative=by))
            answered += 1
            assert np.isfinite([problem.chi2(alpha_s, omega1), *problem.gradient(alpha_s, omega1)]).all()
    assert answered > 5


def test_arguments_by_place_are_checked() -> None:
    with pytest.raises(ValueError, match="name the others"):
        ang.predict(0.5)
    with pytest.raises(ValueError, match="`name` is given twice"):
        ang.table("f", name="f")
    with pytest.raises(ValueError, match="dilog"):
        ang.eval("trilog", 1)
