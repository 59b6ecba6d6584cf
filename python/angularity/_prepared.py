"""What `Prediction` and `FitProblem` share: they are set up from options, and pickle as those."""

from __future__ import annotations

import reprlib
from typing import TYPE_CHECKING, Any, ClassVar, SupportsIndex, TypeVar

from . import _help, _native, _warnings

if TYPE_CHECKING:
    from ._native import Definition

Self = TypeVar("Self", bound="Prepared")


class Prepared:
    """It never changes, so threads may share it."""

    _native_type: ClassVar[type[_native.Prediction | _native.FitProblem]]

    def __init_subclass__(cls, native: type[_native.Prediction | _native.FitProblem] | None = None) -> None:
        if native is None:
            return
        cls._native_type, cls.__module__ = native, "angularity"
        definitions: list[Definition] = native.definitions()
        cls.__doc__ = _help.with_parameters(cls.__doc__ or "", definitions)
        cls.__signature__ = _help.signature_of(definitions)  # type: ignore[attr-defined]

    def __init__(self, options: dict[str, object]) -> None:
        self.__setstate__((options, None))
        _warnings.warn(self._warnings)

    def __getstate__(self) -> tuple[dict[str, object], int | None]:
        return self._options, self._member

    def __setstate__(self, state: tuple[dict[str, object], int | None]) -> None:
        options, self._member = state
        inner, self._options, self._notes, self._warnings = self._native_type.prepare(options)
        self._inner: Any = inner if self._member is None else inner.member(self._member)

    @property
    def notes(self) -> list[str]:
        """Where the numbers come from, and what was assumed."""
        return list(self._notes)

    @property
    def warnings(self) -> list[str]:
        """The warnings that came with the set-up."""
        return list(self._warnings)

    @property
    def members(self) -> int:
        """How many variations make up the uncertainty. The central one is not counted."""
        return int(self._inner.members)

    def member(self: Self, number: SupportsIndex) -> Self:
        """One variation alone. They count from 1, and member 0 is the central one."""
        inner, alone = self._inner.member(number), object.__new__(type(self))
        vars(alone).update(vars(self), _inner=inner, _member=number if self._member is None else self._member)
        return alone

    def __repr__(self) -> str:
        options = ", ".join(f"{name}={reprlib.repr(value)}" for name, value in self._options.items())
        return f"{type(self).__name__}({options})" + (
            "" if self._member is None else f".member({self._member})"
        )
