"""Signatures and docstrings, from the definitions of the options."""

from __future__ import annotations

import inspect
import keyword
import re
import shlex
from collections.abc import Iterable, Iterator
from inspect import Parameter, Signature
from typing import TYPE_CHECKING

from . import _native

if TYPE_CHECKING:
    from ._native import Definition

#: More keys than this are the command's own options over again.
_MOST_KEYS_LISTED = 30


class _Written(str):
    """An annotation that shows without quotes."""

    def __repr__(self) -> str:
        return str(self)


def python_name(name: str) -> str:
    """The name of a command or an option, as a function or a keyword."""
    name = name.replace("-", "_")
    return f"{name}_" if keyword.iskeyword(name) else name


def _type(definition: Definition) -> str:
    """The type of an option, in the names of `angularity.typing`."""
    if definition["kind"] == "tables":
        return "Tables"
    if definition["choices"]:
        return "str | Iterable[str]" if definition["is_repeated"] else "str"
    if definition["is_repeated"]:
        return "Value"
    types = {"switch": "bool", "integer": "Number", "number": "Number", "numbers": "Numbers", "path": "File"}
    return types.get(definition["kind"], "Value")


def _parameter(name: str, definition: Definition, kind: inspect._ParameterKind) -> Parameter:
    # Even an option that is required may come from a configuration file.
    return Parameter(
        python_name(name), kind, default=None, annotation=_Written(f"{_type(definition)} | None")
    )


def _keywords(definitions: Iterable[Definition]) -> list[Parameter]:
    """Each spelling once. Where the members of a family disagree on a type, the first one counts."""
    spelt: dict[str, Definition] = {}
    for one in definitions:
        for name in filter(None, [one["name"], one["alias"]]):
            spelt.setdefault(name, one)
    return [_parameter(name, one, Parameter.KEYWORD_ONLY) for name, one in spelt.items()]


_REST = Parameter("arguments", Parameter.VAR_POSITIONAL, annotation=_Written("Value"))


def signature_of(definitions: list[Definition]) -> Signature:
    """Every option as a parameter."""
    places = [one for one in definitions if one["is_positional"]]
    first = [_parameter(one["name"], one, Parameter.POSITIONAL_OR_KEYWORD) for one in places]
    rest = [_REST] if any(one["is_repeated"] for one in places) else []
    return Signature([*first, *rest, *_keywords(one for one in definitions if not one["is_positional"])])


def signature(command: _native.Command) -> Signature:
    """That of a command's function. A family has the options of all its members."""
    plain = signature_of(command.definitions())
    if members := command.members():
        name = Parameter("name", Parameter.POSITIONAL_ONLY, annotation=_Written("str"))
        plain = Signature(
            [name, _REST, *_keywords(one for member in members for one in member.definitions())]
        )
    return plain.replace(return_annotation=_Written("Table"))


def with_type(signature: Signature, name: str, annotation: str) -> Signature:
    """The same signature, with another type for one parameter."""
    changed = {name: signature.parameters[name].replace(annotation=_Written(annotation))}
    return signature.replace(parameters=list({**signature.parameters, **changed}.values()))


def _with_keywords(text: str) -> str:
    return re.sub(r"(?<![\w-])--([a-z][\w-]*)", lambda flag: python_name(flag[1]), text)


def option_lines(definitions: Iterable[Definition], indent: str = "") -> Iterator[str]:
    """The entries of a docstring's section "Parameters"."""
    for one in definitions:
        choices = ", ".join(f'"{name}"' for name, _ in one["choices"])
        kind = f"{{{choices}}}" if choices else _type(one)
        unit = ", in GeV" if one["placeholder"] == "GEV" else ""
        yield f"{indent}{python_name(one['name'])} : {kind}{unit}{', required' if one['is_required'] else ''}"
        default = f" (default: {one['default']})" if one["default"] else ""
        yield f"{indent}    {_with_keywords(one['help'] + default)}"
        yield from (f'{indent}    "{name}": {meaning}' for name, meaning in one["choices"] if meaning)
        if one["inner"] and len(one["inner"]) <= _MOST_KEYS_LISTED:
            yield f"{indent}    A list of dictionaries, with these keys:"
            yield from option_lines(one["inner"], f"{indent}        ")


def with_parameters(docstring: str, definitions: Iterable[Definition]) -> str:
    """The docstring of a class, followed by its options."""
    return "\n".join(
        [inspect.cleandoc(docstring), "", "Parameters", "----------", *option_lines(definitions), ""]
    )


def _literal(word: str, definition: Definition | None) -> str:
    """A word of the command line, as one would write it in Python."""
    items = word.split(",") if definition is None or definition["kind"] != "path" else [word]
    is_number = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?(e-?\d+)?").fullmatch
    literals = [item if is_number(item) else '"' + item.replace('"', r"\"") + '"' for item in items]
    return literals[0] if len(literals) == 1 else f"[{', '.join(literals)}]"


def _call(command: _native.Command, words: list[str]) -> str:
    """The call that stands for the `words` after a command's name."""
    name, places = python_name(command.name), []
    if command.members():
        command = command.member(words.pop(0))
        places.append(f'"{command.name}"')
    definitions = {one["name"]: one for one in command.definitions()}
    keywords: dict[str, list[str]] = {}
    while words:
        word = words.pop(0)
        if not word.startswith("--"):
            places.append(_literal(word, None))
            continue
        definition = definitions.get(word[2:].replace("-", "_"))
        if definition and definition["kind"] == "switch":
            literal = "True"
        elif words and not words[0].startswith("--"):
            literal = _literal(words.pop(0), definition)
        else:
            literal = _literal((definition and definition["bare_value"]) or "", definition)
        keywords.setdefault(python_name(word[2:]), []).append(literal)
    named = (
        f"{key}={all[0] if len(all) == 1 else '[' + ', '.join(all) + ']'}" for key, all in keywords.items()
    )
    return f"ang.{name}({', '.join([*places, *named])})"


def examples(command: _native.Command) -> list[str]:
    """The examples of the command line's help, as calls. Those that need a shell are left out."""
    lines = [line for one in [command, *command.members()] for line in one.examples.splitlines()]
    plain = [line for line in lines if line.startswith("angularity ") and not re.search(r" [|<>] |\\$", line)]
    calls = [shlex.split(line, comments=True)[1:] for line in plain]
    return list(dict.fromkeys(_call(command, words) for name, *words in calls if name == command.name))


def docstring(command: _native.Command) -> str:
    """The help of a command, laid out as numpy's docstrings are."""
    lines = [f"{_with_keywords(command.about)}.", "", "Parameters", "----------"]
    members = command.members()
    if members:
        lines += ["name : str", "    One of these, with its arguments:"]
    for member in members:
        needed = [one for one in member.definitions() if one["is_required"]]
        arguments = "".join(f", {one['name']}{'' if one['is_positional'] else '=…'}" for one in needed)
        lines.append(f'    "{member.name}"{arguments}: {_with_keywords(member.about)}')
    optional = (one for member in members for one in member.definitions() if not one["is_required"])
    lines += option_lines({one["name"]: one for one in [*command.definitions(), *optional]}.values())
    lines += ["", "Returns", "-------", "Table", "", "Examples", "--------"]
    return "\n".join([*lines, *(f"    {call}" for call in examples(command)), ""])
