"""The result of every command."""

from __future__ import annotations

import operator
from collections.abc import Iterator
from fractions import Fraction
from html import escape
from typing import TYPE_CHECKING, Any, SupportsIndex, overload

from numpy.typing import NDArray

from . import _native

if TYPE_CHECKING:
    import pandas as pd

#: A longer table shows only its two ends.
_MOST_SHOWN = 60
_END = 10


class Table:
    """Rows of results with named columns.

    A name gives a column, as a numpy array. Results with `digits=` are `Decimal`s, and an empty cell is NaN
    among floats and `None` elsewhere. A number gives a row, as a dictionary, and so does iterating.

    >>> import angularity as ang
    >>> table = ang.table("f", a=[0, "1/3"], digits=5)
    >>> table.columns, len(table)
    (['a', 'f'], 2)
    >>> table["a"]
    array([0.        , 0.33333333])
    >>> table[0]
    {'a': 0.0, 'f': Decimal('0')}
    """

    __module__ = "angularity"
    __slots__ = ("_arrays", "_table")

    def __init__(self, table: _native.Table) -> None:
        self._table = table
        self._arrays: dict[str, NDArray[Any]] = {}

    @property
    def columns(self) -> list[str]:
        """The names of the columns."""
        return self._table.columns

    @property
    def notes(self) -> list[str]:
        """Where the numbers come from, and what was assumed."""
        return self._table.notes

    @property
    def warnings(self) -> list[str]:
        """The warnings that came with the result."""
        return self._table.warnings

    @property
    def agrees(self) -> bool:
        """Whether every check passed. It is false where the command line exits with status 1."""
        return self._table.agrees

    def keys(self) -> list[str]:
        """The names of the columns, so that `dict(table)` gives them all."""
        return self.columns

    def exact(self, name: str) -> list[Fraction | None]:
        """A column of numbers as fractions, which keep an input such as 1/3.

        >>> import angularity as ang
        >>> ang.table("f", a=[0.1, "1/3"]).exact("a")
        [Fraction(1, 10), Fraction(1, 3)]
        """
        return [None if text is None else Fraction(text) for text in self._table.written(name)]

    def to_pandas(self) -> pd.DataFrame:
        """The table as a `DataFrame`, whose `attrs` hold the notes and the warnings."""
        import pandas as pd

        frame = pd.DataFrame({name: self[name] for name in self.columns})
        frame.attrs.update(notes=self.notes, warnings=self.warnings)
        return frame

    def to_text(self, format: str | None = None) -> str:
        """What the command line prints, in the format "table", "json", "csv", "latex" or "mathematica".

        >>> import angularity as ang
        >>> ang.eval("dilog", 1, digits=10).to_text("csv")
        'value\\n1.644934067\\n'
        """
        return self._table.render(format)

    @overload
    def __getitem__(self, key: str) -> NDArray[Any]: ...

    @overload
    def __getitem__(self, key: SupportsIndex) -> dict[str, Any]: ...

    def __getitem__(self, key: str | SupportsIndex) -> NDArray[Any] | dict[str, Any]:
        if not isinstance(key, str):
            row = range(len(self))[operator.index(key)]
            return {name: self[name].item(row) for name in self.columns}
        if key not in self._arrays:
            self._arrays[key] = self._table.column(key)
        return self._arrays[key]

    def __len__(self) -> int:
        return len(self._table)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return (self[row] for row in range(len(self)))

    def __contains__(self, name: object) -> bool:
        return name in self.columns

    def __eq__(self, other: object) -> bool:
        return self._table.state() == other._table.state() if isinstance(other, Table) else NotImplemented

    def __reduce__(self) -> tuple[object, ...]:
        return _restored, (self._table.state(),)

    def __str__(self) -> str:
        return self.to_text().rstrip("\n")

    def __repr__(self) -> str:
        if self._table.is_prose or len(self) <= _MOST_SHOWN:
            text = str(self)
        else:
            rows = [self.columns, *self._shown_rows()]
            widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
            lines = ["  ".join(map(str.rjust, row, widths)) for row in rows]
            text = "\n".join([*lines, f"[{len(self)} rows]"])
        return "\n".join([text, *(f"note: {note}" for note in self.notes if note not in text)]).lstrip("\n")

    def _repr_html_(self) -> str:
        if self._table.is_prose:
            return f"<pre>{escape(repr(self))}</pre>"

        def line(tag: str, cells: list[str]) -> str:
            return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"

        body = "\n".join(line("td", row) for row in self._shown_rows())
        remarks = [f"{len(self)} rows"] * (len(self) > _MOST_SHOWN) + [f"Note: {note}" for note in self.notes]
        below = "".join(f"<p><small>{escape(remark)}</small></p>" for remark in remarks)
        return f"<table><thead>{line('th', self.columns)}</thead><tbody>\n{body}\n</tbody></table>{below}"

    def _shown_rows(self) -> list[list[str]]:
        count, shown = len(self), self._table.shown
        if count <= _MOST_SHOWN:
            return [shown(row) for row in range(count)]
        return [*map(shown, range(_END)), ["…"] * len(self.columns), *map(shown, range(count - _END, count))]


def _restored(state: tuple[object, ...]) -> Table:
    return Table(_native.Table(state))
