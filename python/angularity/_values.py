"""Turns the less common kinds of argument into floats, texts, lists and dictionaries, which Rust reads."""

import numbers
import os
import reprlib
from collections.abc import Iterable, Sized
from decimal import Decimal
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native


def simpler(given: Any, room: int) -> object:  # noqa: ANN401
    """`given` in a simpler form. `room` is the most entries that it may have."""
    if isinstance(given, np.ndarray | np.generic):
        return _of_numpy(given, room)
    if isinstance(given, os.PathLike | bytes):
        return os.fsdecode(given)
    if isinstance(given, numbers.Integral):
        return int(given)
    if isinstance(given, numbers.Rational):
        return f"{given.numerator}/{given.denominator}"
    if isinstance(given, Decimal) or hasattr(given, "_mpf_"):
        return str(given)
    if isinstance(given, numbers.Real):
        return float(given)
    if is_columns(given):
        return {name: given[name] for name in given.keys()}  # noqa: SIM118
    if hasattr(given, "__array__"):
        return np.asarray(given)
    if isinstance(given, Iterable) and not isinstance(given, set | frozenset | bytearray):
        _require_room(len(given[: room + 1] if isinstance(given, range) else _sized(given)), room)
        return list(islice(given, room + 1))
    raise ValueError(f"need a real number, a text, a path or a list of them, not {reprlib.repr(given)}")


def is_columns(given: object) -> bool:
    """Whether it has entries by name. A pandas `Series` has keys too, but is one column."""
    return hasattr(given, "keys") and getattr(given, "ndim", None) != 1


def rows(given: Any, room: int) -> list[list[Any]]:  # noqa: ANN401
    """Columns as rows, after a row of their names. A single value stands for a column that repeats it."""
    columns = {name: given[name] for name in given.keys()}  # noqa: SIM118
    if not all(isinstance(name, str) for name in columns):
        raise ValueError(
            f"need columns with names, or a plain array, not the keys {reprlib.repr([*columns])}"
        )
    lengths = {name: len(column) for name, column in columns.items() if _has_axes(column)}
    if len(set(lengths.values())) > 1:
        raise ValueError(f"need columns of one length, not {lengths}")
    count = max(lengths.values(), default=1)
    _require_room(count * len(columns), room)
    cells = (
        _entries(column, room) if name in lengths else [column] * count for name, column in columns.items()
    )
    return [list(columns), *map(list, zip(*cells, strict=True))]


def flattened(given: Any) -> tuple[object, tuple[int, ...]]:  # noqa: ANN401
    """Numbers as a flat list, and the shape that they had."""
    if isinstance(given, float):
        return given, ()
    if isinstance(given, np.ndarray):
        _require_room(given.size, _native.MOST_ENTRIES)
        return (given if given.ndim == 1 else np.ravel(given)), given.shape
    if isinstance(given, str):
        return given, (-1,) if "," in given or ":" in given else ()
    return given, (-1,) if isinstance(given, Iterable) else ()


def _has_axes(given: object) -> bool:
    return isinstance(given, Sized) and not isinstance(given, str | bytes) and getattr(given, "ndim", 1) > 0


def _entries(column: Any, room: int) -> Any:  # noqa: ANN401
    """A pandas `Series` would hand out its float32 as float64, with digits that it never had."""
    return column if isinstance(column, np.ndarray) else simpler(column, room)


def _sized(given: object) -> Sized:
    return given if isinstance(given, Sized) else ()


def _require_room(entries: int, room: int) -> None:
    if entries > room:
        raise ValueError(f"it is too long: need at most {room} entries")


def _of_numpy(given: NDArray[Any] | np.generic, room: int) -> object:
    if given.dtype.names:
        return {name: np.asarray(given)[name] for name in given.dtype.names}
    if np.ma.is_masked(given):
        raise ValueError("it has masked entries: leave them out, or fill them")
    array = np.asarray(given)
    if array.dtype.kind not in "biufOSUT":
        raise ValueError(f"need real numbers, not {array.dtype}")
    _require_room(max([array.size, *array.shape]), room)
    if array.ndim > 1:
        return list(array)
    if array.dtype.kind != "f":
        return array.tolist()
    if array.dtype.itemsize == 8:
        return np.array(array, dtype=np.float64) if array.ndim else float(array)
    # The shortest decimal in its own precision: float32(0.1) is one tenth, and not 0.10000000149.
    decimals = [np.format_float_scientific(x, unique=True, trim="-") for x in array.reshape(-1)]
    entries = decimals if array.dtype.itemsize > 8 else [float(text) for text in decimals]
    return entries if array.ndim else entries[0]
