"""The examples of the docstrings, the manual and the notebook run, and print what they show."""

import doctest
import importlib
import pkgutil

import matplotlib as mpl
import nbclient
import nbformat
import pages
import pytest
from conftest import ROOT

import angularity as ang


def test_the_docstrings() -> None:
    modules = [
        importlib.import_module(f"angularity.{one.name}") for one in pkgutil.iter_modules(ang.__path__)
    ]
    results = [doctest.testmod(module) for module in [ang, *modules]]
    # These say that they belong to the package itself.
    finder, runner = doctest.DocTestFinder(), doctest.DocTestRunner()
    for public in (ang.Prediction, ang.FitProblem):
        results += [runner.run(test) for test in finder.find(public, module=False)]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > 30


@pytest.mark.filterwarnings("ignore:.*non-interactive")
@pytest.mark.parametrize(
    "page", ["README.md", "python/README.md", "docs/guide/tutorial.md", "docs/guide/python.md"]
)
def test_a_page(page: str) -> None:
    mpl.use("agg")
    examples = pages.run((ROOT / page).read_text(encoding="utf-8"), {"__name__": "__main__"})
    assert examples
    for example in examples:
        assert example.printed == example.shown, example.code


def test_a_wrong_page_is_found() -> None:
    (example,) = pages.run("```python\nprint(1 + 1)\n```\n\n```text\n3\n```\n", {})
    assert (example.printed, example.shown) == ("2\n", "3\n")


def test_the_notebook_is_the_tutorial_and_runs() -> None:
    stored = pages.NOTEBOOK.read_text(encoding="utf-8")
    assert stored == pages.notebook(pages.TUTORIAL.read_text(encoding="utf-8")), "run python/manual/pages.py"
    executed = nbclient.execute(nbformat.reads(stored, as_version=4))
    shown = {
        kind
        for cell in executed.cells
        for output in cell.get("outputs", [])
        for kind in output.get("data", [])
    }
    assert {"image/png", "text/html"} <= shown
