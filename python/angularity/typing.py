"""What the options take. A float means its shortest decimal, so `0.1` is one tenth at any precision."""

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import Any, Protocol, SupportsFloat, TypeAlias

import numpy as np
from numpy.typing import NDArray

__all__ = ["Array", "Columns", "File", "Number", "Numbers", "Tables", "Value"]


class Columns(Protocol):
    """Arrays by name: a dictionary, a `Table` or a pandas `DataFrame`."""

    def keys(self) -> Iterable[Any]: ...

    def __getitem__(self, name: str, /) -> object: ...


#: A float, an int, a `Fraction`, a `Decimal`, a number of numpy or mpmath, or a text such as "1/3".
Number: TypeAlias = SupportsFloat | str
#: One number, a list or an array of them, or a text such as "0:0.3:0.05".
Numbers: TypeAlias = Number | Iterable[Number]
#: A path. Measurements may also be given as their columns, and a covariance matrix as an array.
File: TypeAlias = str | PathLike[str] | Columns | Iterable[Iterable[Number]]
#: Anything that an option can take.
Value: TypeAlias = Numbers | File | Iterable[Any]
#: A list of dictionaries of options, such as the data sets of a fit.
Tables: TypeAlias = Iterable[Mapping[str, object]]
#: A result.
Array: TypeAlias = NDArray[np.float64]
