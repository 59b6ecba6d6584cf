"""The manual's pages as programs. Run this file to write the tutorial's notebook and picture anew.

On a page, a block of Python may be followed by a block of text, which is what it prints.
"""

import contextlib
import io
import re
from pathlib import Path
from typing import Any, NamedTuple

import nbformat

GUIDE = Path(__file__).resolve().parents[2] / "docs/guide"
TUTORIAL, NOTEBOOK, PICTURE = GUIDE / "tutorial.md", GUIDE / "tutorial.ipynb", GUIDE / "tutorial.svg"

_EXAMPLE = re.compile(r"^```python\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?", re.DOTALL | re.MULTILINE)


class Example(NamedTuple):
    code: str
    shown: str
    printed: str


def run(page: str, namespace: dict[str, Any]) -> list[Example]:
    """Runs the page's examples in order."""
    examples = []
    for code, shown in _EXAMPLE.findall(page):
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(code, namespace)
        examples.append(Example(code, shown, printed.getvalue()))
    return examples


def notebook(page: str) -> str:
    """The page as a notebook that has not been run."""
    parts, cells = _EXAMPLE.split(page), list[object]()
    for prose, code in zip(parts[0::3], [*parts[1::3], ""], strict=True):
        # The notebook draws its own picture, and says nothing of itself.
        lines = [
            line for line in prose.splitlines() if PICTURE.name not in line and NOTEBOOK.name not in line
        ]
        for kind, source in [("markdown", "\n".join(lines).strip()), ("code", code.strip())]:
            if source:
                cells.append(getattr(nbformat.v4, f"new_{kind}_cell")(source, id=f"cell-{len(cells)}"))
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    return f"{nbformat.writes(nbformat.v4.new_notebook(cells=cells, metadata={'kernelspec': kernel}))}\n"


def main() -> None:
    import matplotlib as mpl

    mpl.use("svg")
    mpl.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "tutorial"})
    page, namespace = TUTORIAL.read_text(encoding="utf-8"), dict[str, Any]()
    for example in run(page, namespace):
        if example.printed != example.shown:
            print(f"The page should show:\n{example.printed}")
    namespace["figure"].savefig(PICTURE, metadata={"Date": None})
    NOTEBOOK.write_text(notebook(page), encoding="utf-8")


if __name__ == "__main__":
    main()
