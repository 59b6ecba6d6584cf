"""Writes `_commands.pyi`, which tells editors and type checkers of the functions that are made on import.

The build runs this on the finished module, so the stub always has the library's own options.
"""

import inspect
import textwrap
from pathlib import Path

from . import _functions

_HEADER = """\
# Written by angularity._stub when the wheel was built.
from collections.abc import Callable, Iterable

from ._table import Table
from .typing import File, Number, Numbers, Tables, Value
"""


def text() -> str:
    """The stub, with every function's docstring."""
    parts = [_HEADER]
    for name, function in _functions.all_functions().items():
        docstring = (function.__doc__ or "").replace("\\", "\\\\").replace('"""', r"\"\"\"")
        body = textwrap.indent(f'"""{docstring}"""', "    ")
        parts.append(f"def {name}{inspect.signature(function)}:\n{body}\n")
    return "\n".join(parts)


if __name__ == "__main__":
    Path(__file__).with_name("_commands.pyi").write_text(text(), encoding="utf-8")
