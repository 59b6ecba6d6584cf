"""`check` calls a function of the user's."""

import functools
import runpy

import pytest
from conftest import EXAMPLES

import angularity as ang

SINGULAR = {"scales": "canonical", "no_shape": True, "matching": 0, "normalise": "born"}


@functools.cache
def prediction(a: float, q: float, order: str, **faults: str) -> ang.Prediction:
    return ang.Prediction(a=a, q=q, order=order, **SINGULAR, **faults)


@pytest.mark.filterwarnings("ignore:.*far tail")
def test_a_right_function_agrees() -> None:
    def mine(a: float, q: float, order: str, tau: float) -> dict[str, float]:
        theory = prediction(a, q, order)
        return {"cumulant": theory.cumulant(tau), "distribution": theory.distribution(tau)}

    table = ang.check(mine, **SINGULAR)
    assert table.agrees and table["status"][0] == "agrees"


def test_the_fault_of_the_example_is_named() -> None:
    table = ang.check(runpy.run_path(str(EXAMPLES / "nll.py"))["cumulant"], order="NLL", **SINGULAR)
    assert not table.agrees
    assert table["status"][0] == "explained" and "cusp1" in table["suspect"]


def test_a_whole_number_is_not_taken_for_a_rounded_one() -> None:
    assert not ang.check(lambda tau: {"cusp0": 5}, a=0, q=91.2, order="NLL").agrees


def test_options_reach_a_function_that_asks_for_them() -> None:
    def mine(tau: float, q: float, alpha_s: float) -> float:
        return prediction(0, q, "NLL", alpha_s=str(alpha_s)).cumulant(tau)

    assert ang.check(mine, a=0, order="NLL", alpha_s=0.118, **SINGULAR).agrees


def test_columns_stand_for_a_file() -> None:
    table = ang.predict(a=0, tau=[0.05, 0.1, 0.2], **SINGULAR)
    assert ang.check(table, **SINGULAR).agrees
    assert not ang.check(
        {"a": 0, "tau": table["tau"], "cumulant": 1.001 * table["cumulant"]}, **SINGULAR
    ).agrees


def test_a_function_that_does_not_fit_is_refused() -> None:
    for function, message in [
        (lambda a, q, tau: 0.5, "no parameter `order`"),
        (lambda a, q, order, tau, x: 0.5, "'x'"),
        (lambda **point: None, "returned nothing"),
        (lambda **point: float("nan"), "NaN"),
    ]:
        with pytest.raises(ValueError, match=message):
            ang.check(function, a=0, q=91.2, **SINGULAR)
    with pytest.raises(ZeroDivisionError):
        ang.check(lambda tau: 1 / 0, a=0, q=91.2, order="NLL")
