"""One function for each command of the library. `_stub` writes their types for editors."""

from ._functions import all_functions

_functions = all_functions()
globals().update(_functions)
__all__ = list(_functions)
