"""Threads, pickles, processes and Dask give the numbers of one process."""

import multiprocessing
import pickle
import shutil
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
import pytest
from conftest import EXAMPLES
from numpy.testing import assert_array_equal

import angularity as ang

EDGES = np.linspace(0.05, 0.3, 6)


def test_threads_share_a_prediction_and_mix_precisions() -> None:
    thrust = ang.Prediction(a=0)

    def work(n: int) -> object:
        digits = ang.eval("polygamma", 1, "1/3", digits=10 + 7 * n)["value"][0]
        return digits, list(thrust.bins(EDGES, alpha_s=0.11 + n / 10_000)), thrust.cumulant(0.1 + n / 1000)

    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(work, range(32))) == [work(n) for n in range(32)]


def test_a_pickle_needs_neither_the_configuration_nor_the_folder(monkeypatch: pytest.MonkeyPatch) -> None:
    shutil.copytree(EXAMPLES, "examples")
    member = ang.FitProblem("examples/fit.toml", order="NLL'").member(3)
    stored = pickle.dumps(member.member(0))
    Path("examples/fit.toml").unlink()
    monkeypatch.chdir("examples")
    assert pickle.loads(stored).chi2(0.115, 0.3) == member.chi2(0.115, 0.3)


def test_a_pickle_keeps_its_arrays_as_they_were() -> None:
    measured = {"low": EDGES[:-1], "high": EDGES[1:], "value": ang.Prediction(a=0).bins(EDGES)}
    problem = ang.FitProblem(data=[{"file": measured, "a": 0, "q": 91.2, "matrix": 0.01 * np.eye(5)}])
    measured["value"] *= 2
    assert pickle.loads(pickle.dumps(problem)).chi2(0.112) == problem.chi2(0.112)


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_processes_take_functions_and_objects(method: str) -> None:
    thrust, table = ang.Prediction(a="1/3", order="NLL'"), partial(ang.table, a=0.25, digits=20)
    expected = thrust.bins(EDGES), table("f"), ang.eval("gap", a=0, mu=5, r=4)
    with multiprocessing.get_context(method).Pool(1) as pool:
        assert_array_equal(pool.apply_async(thrust.bins, [EDGES]).get(60), expected[0])
        assert pool.apply_async(table, ["f"]).get(60) == expected[1]
        assert pool.apply_async(ang.eval, ["gap"], {"a": 0, "mu": 5, "r": 4}).get(60) == expected[2]
        with pytest.raises(ValueError, match="τ = 2"):
            pool.apply_async(thrust.cumulant, [2]).get(60)
