"""The library's warnings, passed to the module `warnings`."""

import inspect
import warnings
from collections.abc import Iterable
from pathlib import Path

_PACKAGE = Path(__file__).parent


class AngularityWarning(UserWarning):
    """A reason why a result may not be what you expect.

    >>> import warnings
    >>> import angularity as ang
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("ignore", ang.AngularityWarning)
    ...     beyond = ang.predict(a=0.6, tau=0.3, order="NLL")
    >>> beyond.warnings[0].startswith("the paper makes no claim for a = 0.6")
    True
    """

    __module__ = "angularity"


def warn(messages: Iterable[str]) -> None:
    """Give each warning as coming from the line that called this package."""
    level, frame = 1, inspect.currentframe()
    while frame and Path(frame.f_code.co_filename).parent == _PACKAGE:
        level, frame = level + 1, frame.f_back
    for message in messages:
        warnings.warn(message, AngularityWarning, stacklevel=level)
