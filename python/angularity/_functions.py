"""Makes a function of each command, from the library's own list of commands and options."""

from collections.abc import Callable

from . import _check, _help, _native
from ._table import Table

Function = Callable[..., Table]


def _of_command(command: _native.Command) -> Function:
    run = command.run

    def function(*arguments: object, **options: object) -> Table:
        return Table(run(arguments, options))

    return function


def _of_family(family: _native.Command) -> Function:
    def function(name: object = "", /, *arguments: object, **options: object) -> Table:
        return Table(family.member(str(name)).run(arguments, options))

    return function


def _function(command: _native.Command) -> Function:
    function = _of_family(command) if command.members() else _of_command(command)
    docstring, signature = _help.docstring(command), _help.signature(command)
    if command.name == "check":
        function, docstring = _check.accepting_functions(function), f"{docstring}\n{_check.HELP}"
        signature = _help.with_type(signature, "file", "File | Callable[..., object] | None")
    function.__name__ = function.__qualname__ = _help.python_name(command.name)
    # Pickle finds a function again by its module and its name.
    function.__module__ = "angularity"
    function.__doc__ = docstring
    vars(function)["__signature__"] = signature
    return function


def all_functions() -> dict[str, Function]:
    """Every command's function, by its name."""
    return {function.__name__: function for function in map(_function, _native.commands())}
