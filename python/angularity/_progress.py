"""Shows how far a long call has come."""

import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress

Reporter = Callable[[str, int, int], object]

_SILENT_SECONDS = 1.0
_BAR_WIDTH = 30

_choice: Reporter | bool | None = None


def set_progress(show: Reporter | bool | None = None) -> None:
    """Choose how long calls show their progress.

    By default, a call that lasts over a second draws a bar on stderr, in a terminal or a notebook.
    `True` draws it anywhere, and `False` never. A function is called about 20 times a second with the name
    of the task, its finished steps and all its steps, or with two zeros while these are not known.
    An exception that it raises stops the call.

    >>> import angularity as ang
    >>> ang.set_progress(lambda task, done, total: print(task, done, total))
    >>> ang.set_progress()
    """
    global _choice
    if not (show is None or isinstance(show, bool) or callable(show)):
        raise ValueError(f"need True, False, None or a function, not {show!r}")
    _choice = show


def _is_watched() -> bool:
    """Whether a person sees stderr. Bars from several threads would overwrite each other."""
    is_notebook = type(sys.stderr).__module__.startswith("ipykernel")
    is_terminal = getattr(sys.stderr, "isatty", bool)
    with suppress(ValueError):
        return threading.current_thread() is threading.main_thread() and (is_notebook or is_terminal())
    return False


class Display:
    """The progress of one call. Rust updates it from the caller's thread."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._show = _is_watched() if _choice is None else _choice
        self._start = time.monotonic()
        self._line = ""

    def update(self, progress: tuple[str, int, int] | None) -> None:
        task, done, total = progress or (self._name, 0, 0)
        seconds = time.monotonic() - self._start
        if callable(self._show):
            self._show(task, done, total)
        elif self._show and seconds >= _SILENT_SECONDS:
            filled = _BAR_WIDTH * done // max(total, 1)
            bar = f" [{'#' * filled:.<{_BAR_WIDTH}}] {100 * done // total:3}%" if total else ""
            self._draw(f"{task}{bar}, {seconds:.0f} s")

    def close(self) -> None:
        self._draw("")

    def _draw(self, line: str) -> None:
        if line == self._line:
            return
        # A closed stderr must not cost the user the result.
        with suppress(OSError, ValueError):
            print(f"\r{line:{len(self._line)}}", end="" if line else "\r", file=sys.stderr, flush=True)
        self._line = line
