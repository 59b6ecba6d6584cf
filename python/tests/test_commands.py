"""Every command and option of the program is in Python, and gives the same result."""

import ast
import inspect
import json
import re
import subprocess
import sys
from collections.abc import Iterator
from importlib.metadata import files
from pathlib import Path

import pytest
from conftest import EXAMPLES, PROGRAM, command_line

import angularity as ang
from angularity import _help, _native


def helped(*words: str) -> Iterator[tuple[tuple[str, ...], list[str]]]:
    """Each command that the program's help lists, with its flags as keywords."""
    text = command_line(*words, "--help").stdout
    listed = re.search(r"^Commands:\n(.*?)\n\n", text, re.DOTALL | re.MULTILINE)
    for name in re.findall(r"^  (\S+)", listed[1] if listed else "", re.MULTILINE):
        if name not in ("help", "completions"):
            yield from helped(*words, name)
    if not listed:
        flags = re.findall(r"^ {2,6}(?:-\w, )?--([\w-]+)", text, re.MULTILINE)
        yield words, [_help.python_name(flag) for flag in flags if flag != "help"]


HELPED = dict(helped())


def test_the_help_was_understood() -> None:
    assert {"alpha_s", "no_shape", "threads"} <= set(HELPED["predict",])
    assert "mu" in HELPED["eval", "gap"]
    assert {words[0] for words in HELPED} == {command.name for command in _native.commands()}


@pytest.mark.parametrize("words", HELPED, ids=" ".join)
def test_no_option_is_missing(words: tuple[str, ...]) -> None:
    function = getattr(ang, _help.python_name(words[0]))
    stub = ast.parse(Path(ang.__file__).with_name("_commands.pyi").read_text(encoding="utf-8"))
    (typed,) = (one for one in stub.body if getattr(one, "name", "") == function.__name__)
    for keyword in HELPED[words]:
        assert keyword in inspect.signature(function).parameters
        assert re.search(rf"\b{keyword}( :|=)", function.__doc__)
        assert keyword in [argument.arg for argument in typed.args.kwonlyargs]
        # Names are checked in alphabetical order, before any work.
        with pytest.raises(ValueError, match="unknown option `zzz`"):
            function(*words[1:], **{keyword: "1"}, zzz=1)


def test_the_classes_have_every_option_that_applies() -> None:
    shared = set(HELPED["predict",]) & set(HELPED["compare",]) & set(HELPED["eval", "gap"])
    physics = shared - {"format", "threads", "record"}
    assert physics <= set(inspect.signature(ang.Prediction).parameters)
    assert physics - {"naive"} <= set(inspect.signature(ang.FitProblem).parameters)
    assert all(f"{keyword} :" in ang.Prediction.__doc__ for keyword in physics)


@pytest.mark.parametrize("command", _native.commands(), ids=lambda command: command.name)
def test_the_examples_of_the_docstrings_fit_the_signatures(command: _native.Command) -> None:
    name, examples = _help.python_name(command.name), _help.examples(command)
    binding = type("Binding", (), {name: staticmethod(inspect.signature(getattr(ang, name)).bind)})
    assert examples
    for example in examples:
        assert example in getattr(ang, name).__doc__
        eval(example, {"ang": binding})


def test_the_stubs_catch_mistakes_and_nothing_else() -> None:
    Path("user.py").write_text(
        "import numpy as np\n"
        "import angularity as ang\n"
        "ang.predict(a='1/3', tau=np.array([0.1]), no_shape=True)['cumulant'].sum()\n"
        "ang.FitProblem(data=[{'file': {'low': [0.1]}, 'a': 0}]).member(1).chi2(0.11) + 1\n"
        "ang.check(lambda a, q, tau: 0.5, order='NLL').agrees\n"
        "ang.predict(alpha=0.118)\n"
        "ang.Prediction(0).bins([0, 1], derivative='q')\n"
    )
    report = subprocess.run(
        [sys.executable, "-m", "mypy", "--strict", "user.py"], capture_output=True, text=True
    )
    assert re.findall(r"^user.py:(\d+): error", report.stdout, re.MULTILINE) == ["6", "7"], report.stdout


@pytest.mark.parametrize(
    ("arguments", "options"),
    [
        (["predict"], {"a": -0.5, "tau": "0.05,0.1", "uncertainty": "scan", "seed": 3}),
        (["table", "gamma1"], {"a": "1/3", "digits": 20}),
        (["eval", "polygamma", 1, -14.5], {}),
        (["compare", EXAMPLES / "thrust-91.txt"], {"a": 0, "q": 91.2}),
        (["fit", EXAMPLES / "fit.toml"], {"members": 2}),
    ],
)
def test_a_function_gives_what_the_program_prints(
    arguments: list[object], options: dict[str, object]
) -> None:
    flags = [word for name, value in options.items() for word in (f"--{name}", value)]
    printed = command_line(*arguments, *flags, "--format", "json").stdout
    table = getattr(ang, str(arguments[0]))(*arguments[1:], **options)
    assert table.to_text("json") == printed
    assert table.columns == list(json.loads(printed)[0])


def test_bad_input_has_the_message_of_the_program() -> None:
    refused = command_line("predict", "--a", 0, "--tau", 2)
    with pytest.raises(ValueError, match="τ = 2") as error:
        ang.predict(a=0, tau=2)
    assert (refused.returncode, refused.stderr) == (2, f"error: {error.value}\n")


def test_a_warning_points_at_the_caller() -> None:
    with pytest.warns(ang.AngularityWarning) as caught:
        table = ang.predict(a=0.6, tau=0.3, order="NLL")
    assert [str(one.message) for one in caught] == table.warnings
    assert {one.filename for one in caught} == {__file__}


def test_the_module_runs_as_the_program() -> None:
    printed = subprocess.run(
        [sys.executable, "-m", "angularity", "--version"], capture_output=True, text=True
    )
    assert printed.stdout.split()[:2] == ["angularity", ang.__version__]


def test_a_batch_script_calls_the_installed_program() -> None:
    assert str(PROGRAM) in ang.generate(events=1e6, slurm=2, out="run").to_text()


def test_the_wheel_carries_the_licences_of_what_it_links() -> None:
    names = {file.name for file in files("angularity") or []}
    assert {"LICENSE", "NOTICE", "LICENSE-LGPL.md", "LICENSE-GPL.md"} <= names
