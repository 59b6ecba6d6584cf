"""What comes out."""

import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from conftest import EXAMPLES

import angularity as ang


def test_columns_are_arrays_of_the_right_type() -> None:
    fit = ang.fit(EXAMPLES / "fit.toml", uncertainty="none", fit="alpha_s", omega1=0.35)
    assert [fit[name].dtype for name in ("alpha_s", "dof", "status")] == [np.float64, np.int64, object]
    assert np.isnan(fit["omega1_error"][0])
    assert fit[-1]["status"] == "converged"
    with pytest.raises(KeyError, match="alpha_s"):
        fit["alphas"]


def test_pandas_keeps_every_digit() -> None:
    table = ang.table("gamma1", a=["1/3", 0.1], digits=40)
    frame = table.to_pandas()
    assert list(frame.columns) == table.columns
    assert isinstance(frame["gamma1_ca"][0], Decimal)
    assert str(frame["gamma1_ca"][0]) in table.to_text("csv")
    assert frame.equals(pd.DataFrame(dict(table)))
    assert table.exact("a") == [Fraction(1, 3), Fraction(1, 10)]


def test_a_long_table_shows_its_ends() -> None:
    table = ang.predict(a=0, tau="0.1:0.3:0.001", order="NLL")
    assert len(repr(table).splitlines()) < 30 and "[201 rows]" in repr(table)
    assert table._repr_html_().count("<tr>") == 22
    assert len(str(table).splitlines()) == 202


def test_names_stay_text_in_a_notebook() -> None:
    data = [{"file": EXAMPLES / "thrust-91.txt", "a": 0, "q": 91.2, "name": "<b>", "window": [0.06, 0.3]}]
    for table in [ang.fit(data=data), ang.FitProblem(data=data).compare()]:
        assert "&lt;b&gt;" in table._repr_html_() and "<b>" not in table._repr_html_()


def test_a_pickle_loses_nothing() -> None:
    tables = [
        ang.table("gamma1", a="1/3", digits=40, format="latex"),
        ang.table("orders"),
        ang.fit(EXAMPLES / "fit.toml", members=2),
    ]
    for table in tables:
        copy = pickle.loads(pickle.dumps(table))
        assert copy == table
        assert (repr(copy), copy.to_text("json"), copy.notes) == (
            repr(table),
            table.to_text("json"),
            table.notes,
        )
    assert tables[0] != tables[1]
