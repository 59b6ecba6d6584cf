"""These tests use the installed package, and its installed command."""

import subprocess
import sysconfig
from collections.abc import Iterator
from pathlib import Path

import pytest

import angularity as ang

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
PROGRAM = Path(sysconfig.get_path("scripts"), "angularity")


def command_line(*arguments: object) -> subprocess.CompletedProcess[str]:
    return subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, encoding="utf-8", check=False)


@pytest.fixture(autouse=True)
def _own_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Iterator[None]:
    monkeypatch.chdir(tmp_path)
    yield
    ang.set_progress()
