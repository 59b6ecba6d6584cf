"""`Prediction` gives the numbers of `predict`."""

from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import angularity as ang

TAUS = np.array([0.03, 0.06, 0.12, 0.25])
SETTINGS = {"a": -0.5, "q": 91.2, "uncertainty": "scan", "members": 6, "seed": 2}
MOVED = {"alpha_s": 0.114, "omega1": 0.3}


@pytest.fixture(scope="module")
def scan() -> ang.Prediction:
    return ang.Prediction(**SETTINGS)


def test_values_and_bands_are_those_of_predict(scan: ang.Prediction) -> None:
    points, bins = (ang.predict(**SETTINGS, **MOVED, **{grid: TAUS}) for grid in ("tau", "bins"))
    for spectrum, table, columns in [
        ("cumulant", points, ["cumulant", "cumulant_lower", "cumulant_upper"]),
        ("distribution", points, ["distribution", "lower", "upper"]),
        ("bins", bins, ["value", "lower", "upper"]),
    ]:
        assert_allclose(getattr(scan, spectrum)(TAUS, **MOVED), table[columns[0]], rtol=1e-12)
        assert_array_equal(scan.band(spectrum, TAUS, **MOVED), [table[name] for name in columns])


def test_a_member_is_the_prediction_with_its_parameters(scan: ang.Prediction) -> None:
    every = scan.bins(TAUS, members=True)
    assert every.shape == (7, 3) and scan.members == 6
    for row in scan.variations():
        member = row.pop("member")
        assert_array_equal(scan.member(member).bins(TAUS), every[member])
        assert_allclose(ang.Prediction(a=-0.5, q=91.2, **row).bins(TAUS), every[member], rtol=1e-12)
    with pytest.raises(ValueError, match="0 to 6"):
        scan.member(7)


@pytest.mark.parametrize("spectrum", ["cumulant", "distribution", "bins"])
@pytest.mark.parametrize("name", MOVED)
def test_derivatives_agree_with_differences(scan: ang.Prediction, spectrum: str, name: str) -> None:
    values, step = getattr(scan, spectrum), 1e-5
    above, below = (values(TAUS, **{**MOVED, name: MOVED[name] + h}, members=True) for h in (step, -step))
    exact = values(TAUS, **MOVED, derivative=name, members=True)
    assert_allclose(exact, (above - below) / (2 * step), rtol=1e-5, atol=1e-6)


def test_the_result_has_the_shape_of_tau(scan: ang.Prediction) -> None:
    assert isinstance(scan.cumulant(0.1), float) and isinstance(scan.cumulant("1/10"), float)
    assert_array_equal(scan.cumulant(TAUS.reshape(2, 2).T), scan.cumulant(TAUS).reshape(2, 2).T)
    assert scan.distribution(TAUS.reshape(2, 1, 2), members=True).shape == (7, 2, 1, 2)
    assert scan.cumulant(0.1, members=True).shape == (7,)
    assert scan.cumulant([]).shape == scan.band("cumulant", []).lower.shape == (0,)
    assert scan.cumulant([], members=True).shape == (7, 0)


def test_a_long_list_is_computed_in_parts_that_join() -> None:
    thrust, edges = ang.Prediction(a=0, order="NLL", no_shape=True), np.linspace(0.05, 0.3, 20_001)
    cumulant = thrust.cumulant(edges)
    assert_array_equal(cumulant[::1000], thrust.cumulant(edges[::1000]))
    assert_allclose(thrust.bins(edges), np.diff(cumulant) / np.diff(edges), rtol=1e-9)


def test_a_configuration_of_predict_serves() -> None:
    table = ang.predict(a=0.25, tau=TAUS, order="NLL'", alpha_s=0.118, record="settings.toml")
    prediction = ang.Prediction(config=Path("settings.toml"))
    assert_allclose(prediction.cumulant(TAUS), table["cumulant"], rtol=1e-12)


def test_what_does_not_apply_is_refused(scan: ang.Prediction) -> None:
    with pytest.raises(ValueError, match="unknown option `digits`"):
        ang.Prediction(a=0, digits=30)
    with pytest.raises(ValueError, match="need `a`"):
        ang.Prediction()
    with pytest.raises(ValueError, match="no shape function"):
        ang.Prediction(a=0, no_shape=True).cumulant(0.1, omega1=0.3)
    with pytest.raises(ValueError, match="alpha_s, omega1"):
        scan.cumulant(0.1, derivative="q")
    with pytest.raises(ValueError, match="points × members"):
        scan.cumulant(np.full(3_000_000, 0.1), members=True)


def test_the_set_up_warns_as_predict_does() -> None:
    with pytest.warns(ang.AngularityWarning) as caught:
        prediction = ang.Prediction(a=0.6, order="NLL")
    assert [str(one.message) for one in caught] == prediction.warnings
    assert "no claim for a = 0.6" in prediction.warnings[0] and caught[0].filename == __file__


@pytest.mark.parametrize(("spectrum", "grid"), [("distribution", "tau"), ("bins", "bins")])
def test_an_unphysical_peak_draws_the_warnings_of_predict(spectrum: str, grid: str) -> None:
    at, narrow = [0.007, 0.0075, 0.0085], {"alpha_s": 0.1158, "omega1": 0.146}
    with pytest.warns(ang.AngularityWarning):
        expected = ang.predict(a=0, **narrow, **{grid: at}).warnings
    with pytest.warns(ang.AngularityWarning) as caught:
        getattr(ang.Prediction(a=0), spectrum)(at, **narrow)
    assert [str(one.message) for one in caught] == expected


def test_an_oscillation_is_found_between_the_points() -> None:
    with pytest.warns(ang.AngularityWarning, match="oscillates"):
        assert ang.Prediction(a=0, alpha_s=0.1158, omega1=0.146).distribution([0.005, 0.02]).min() >= 0
