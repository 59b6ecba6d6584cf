"""Lets `check` take a function, or columns, in place of a file."""

import inspect
from collections.abc import Callable, Mapping
from numbers import Real
from typing import Any

from ._table import Table
from ._values import is_columns, rows

Function = Callable[..., Table]

HELP = """\
In place of a file, `check` takes columns of numbers, or a function. It calls the function at the points
that tell faults apart best, with those of `a`, `order`, `q`, `tau` and the options that it has parameters
for. The function returns the cumulant, or a dictionary of values such as `cumulant` and `distribution`:

    def mine(a, q, tau): ...
    ang.check(mine, order="NLL", scales="canonical", no_shape=True)
"""

#: The library sets its own, lower limit on the numbers that it compares.
_MOST_CELLS = 1_000_000


def accepting_functions(check: Function) -> Function:
    """The command `check`, with more kinds of first argument."""

    def function(file: Any = None, *arguments: object, **options: object) -> Table:  # noqa: ANN401
        if not (callable(file) or is_columns(file)):
            return check(file, *arguments, **options)
        if options.pop("rows", None) is not None:
            raise ValueError("`rows` cannot go with a function or with columns")
        if callable(file):
            return check(None, *arguments, rows=_filled_in(file, check, options), **options)
        names, *cells = rows(file, _MOST_CELLS)
        return check(None, *arguments, rows=[dict(zip(names, row, strict=True)) for row in cells], **options)

    return function


def _filled_in(
    code: Callable[..., object], check: Function, options: dict[str, object]
) -> list[dict[str, object]]:
    """The points of the template, each with what `code` gives there."""
    if options.get("tau") is not None:
        raise ValueError(
            "`tau` cannot go with a function, whose points `check` chooses: give columns instead"
        )
    template = check(template=True, **{**options, "tolerance": None, "record": None})
    inputs = [name for name in template.columns if name != "cumulant"]
    given = [name for name, value in options.items() if value is not None]
    taken = _taken(code, list(dict.fromkeys([*inputs, *given])))
    for name in inputs:
        if name not in taken and len(set(template[name])) > 1:
            way_out = "" if name == "tau" else f", or give `check` one value with {name}=…"
            raise ValueError(f"the function has no parameter `{name}`: add it{way_out}")

    filled = []
    for index, (row, exact_a) in enumerate(zip(template, template.exact("a"), strict=True)):
        point = {name: row[name] for name in inputs if _is_filled(row[name])}
        result = code(**{name: value for name, value in {**options, **point}.items() if name in taken})
        if result is None:
            raise ValueError(f"the function returned nothing at point {index + 1}, {point}")
        values = result if isinstance(result, Mapping) else {"cumulant": result}
        filled.append({**point, "a": exact_a, **{name: _result(value) for name, value in values.items()}})
    return filled


def _result(value: object) -> object:
    """A text or a `Decimal` has the digits that it shows. Any other number has all, even an int."""
    return float(value) if isinstance(value, Real) else value


def _is_filled(cell: object) -> bool:
    return cell is not None and cell == cell


def _taken(code: Callable[..., object], known: list[str]) -> list[str]:
    """The `known` names that `code` has parameters for."""
    signature = inspect.signature(code)
    takes_all = any(one.kind is one.VAR_KEYWORD for one in signature.parameters.values())
    taken = [name for name in known if takes_all or name in signature.parameters]
    try:
        signature.bind(**dict.fromkeys(taken))
    except TypeError as error:
        raise ValueError(f"the function is called with keywords among {', '.join(known)}: {error}") from None
    return taken
