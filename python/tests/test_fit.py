"""`FitProblem`, and measurements that are arrays."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from conftest import EXAMPLES
from iminuit import Minuit
from numpy.testing import assert_allclose, assert_array_equal

import angularity as ang

CONFIG = EXAMPLES / "fit.toml"
EDGES = np.linspace(0.06, 0.3, 7)


def pseudo_data(q: float) -> dict[str, np.ndarray]:
    values = ang.Prediction(a=0, q=q).bins(EDGES, alpha_s=0.116, omega1=0.3)
    return {"low": EDGES[:-1], "high": EDGES[1:], "value": values * (1 + 0.01 * np.cos(np.arange(6)))}


def covariance(values: np.ndarray) -> np.ndarray:
    distance = np.abs(np.subtract.outer(*[np.arange(len(values))] * 2))
    return 1e-4 * np.outer(values, values) * 0.5**distance


def chi2(residuals: np.ndarray, matrix: np.ndarray) -> float:
    return float(residuals @ np.linalg.solve(matrix, residuals))


def test_chi2_of_arrays_is_that_of_numpy() -> None:
    sets = {q: pseudo_data(q) for q in (44, 91.2)}
    residuals = [
        ang.Prediction(a=0, q=q).bins(EDGES, alpha_s=0.115) - one["value"] for q, one in sets.items()
    ]
    data = [{"file": one, "q": q} for q, one in sets.items()]

    joint = covariance(np.concatenate([one["value"] for one in sets.values()]))
    expected = pytest.approx(chi2(np.concatenate(residuals), joint), rel=1e-10)
    assert ang.FitProblem(data=data, a=0, matrix=joint).chi2(0.115) == expected
    assert ang.FitProblem(data=[{**one, "matrix": joint} for one in data], a=0).chi2(0.115) == expected

    # Equal matrices that each fit one data set are not one joint matrix.
    own = joint[:6, :6]
    problem = ang.FitProblem(data=[{**one, "matrix": own} for one in data], a=0)
    assert problem.chi2(0.115) == pytest.approx(sum(chi2(one, own) for one in residuals), rel=1e-10)
    assert problem.bins == 12


def test_columns_are_read_as_their_file_is() -> None:
    path = EXAMPLES / "thrust-91.txt"
    expected, table = ang.compare(path, a=0, q=91.2), ang.data(path)
    frame = pd.read_csv(path, sep=r"\s+", comment="#")
    for columns in [table, dict(table), frame, frame.to_records(index=False), np.loadtxt(path, skiprows=3)]:
        found = ang.compare(columns, a=0, q=91.2, columns=table.columns)
        assert_array_equal(found["pull"], expected["pull"])
    assert_array_equal(ang.data(frame[frame.columns[::-1]])["syst"], table["syst"])
    assert ang.data({"low": 0.1, "high": 0.2, "value": 2, "stat+": 0.3, "stat-": -0.1})["stat"] == [0.2]


def test_a_record_holds_the_arrays() -> None:
    measured = pseudo_data(91.2)
    data = [{"file": measured, "a": 0, "q": 91.2, "matrix": covariance(measured["value"])}]
    assert ang.fit(data=data, record="again.toml")[0] == ang.fit("again.toml")[0]


def test_bad_arrays_are_refused() -> None:
    measured = pseudo_data(91.2)
    matrix = covariance(measured["value"])
    for file, given, message in [
        ({**measured, "value": [1.0]}, matrix, "one length"),
        ({**measured, "value": np.ones((6, 2))}, matrix, "one number"),
        (measured, matrix[:5], "square"),
        (measured, matrix[:5, :5], "5 rows"),
        (measured, np.triu(matrix) + matrix, "symmetric"),
        (measured, np.where(np.eye(6)[::-1], np.nan, matrix), "NaN"),
        (measured, np.diag(matrix), "rows"),
    ]:
        with pytest.raises(ValueError, match=message):
            ang.FitProblem(data=[{"file": file, "a": 0, "q": 91.2, "matrix": given}])


@pytest.mark.parametrize("options", [{}, {"midpoint_scales": True}, {"no_shape": True}], ids=str)
def test_the_gradient_agrees_with_differences(options: dict[str, bool]) -> None:
    problem = ang.FitProblem(CONFIG, **options)
    point = np.array([0.115] if "no_shape" in options else [0.115, 0.3])
    steps = 1e-6 * np.eye(len(point))
    differences = [(problem.chi2(*point + step) - problem.chi2(*point - step)) / 2e-6 for step in steps]
    assert_allclose(problem.gradient(*point), differences, rtol=1e-6)


def test_iminuit_finds_our_fit_of_each_member() -> None:
    ang.fit(CONFIG, members=2, member_fits="members.csv")
    problem = ang.FitProblem(CONFIG, members=2)
    for ours in pd.read_csv(Path("members.csv")).itertuples():
        member = problem.member(ours.member)
        minuit = Minuit(member.chi2, alpha_s=0.11, omega1=0.4, grad=member.gradient)
        minuit.limits, minuit.tol = [(0.1, 0.125), (0.15, 1)], 1e-4
        assert minuit.migrad().hesse().valid
        assert minuit.fval == pytest.approx(ours.chi2, abs=1e-5)
        errors = np.array([ours.alpha_s_error, ours.omega1_error])
        assert_allclose((np.array(minuit.values) - [ours.alpha_s, ours.omega1]) / errors, 0, atol=0.01)
        assert_allclose(minuit.errors, errors, rtol=0.03)


def test_parameters_default_to_the_set_up() -> None:
    problem = ang.FitProblem(CONFIG, alpha_s=0.114, omega1=0.35)
    assert problem.chi2() == problem.chi2("114/1000", 0.35) != problem.chi2(omega1=0.3)
    assert len(problem.compare()) == problem.bins
    with pytest.raises(ValueError, match="unknown option `plot`"):
        ang.FitProblem(CONFIG, plot="fit.svg")
