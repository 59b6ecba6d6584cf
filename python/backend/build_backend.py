"""Builds the wheel with maturin, then adds what only a finished build knows.

That is the stub of the commands, which the compiled module writes, and the licence of the GMP and MPFR in it.
"""

import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import maturin
from maturin import build_editable as build_editable
from maturin import build_sdist as build_sdist
from maturin import get_requires_for_build_editable as get_requires_for_build_editable
from maturin import get_requires_for_build_sdist as get_requires_for_build_sdist
from maturin import get_requires_for_build_wheel as get_requires_for_build_wheel
from maturin import prepare_metadata_for_build_wheel as prepare_metadata_for_build_wheel


def build_wheel(
    wheel_directory: str,
    config_settings: Mapping[str, Any] | None = None,
    metadata_directory: str | None = None,
) -> str:
    """The hook of PEP 517."""
    with tempfile.TemporaryDirectory() as scratch:
        name: str = maturin.build_wheel(scratch, config_settings, metadata_directory)
        _run_module("wheel", "unpack", name, folder=Path(scratch))
        (information,) = Path(scratch).glob("*/*.dist-info")
        _run_module("angularity._stub", folder=information.parent)
        for licence in _sources_of("gmp-mpfr-sys").glob("LICENSE-*"):
            shutil.copyfile(licence, information / "licenses" / licence.name)
        _run_module(
            "wheel", "pack", str(information.parent), "--dest-dir", wheel_directory, folder=Path.cwd()
        )
    return name


def _run_module(*arguments: str, folder: Path) -> None:
    subprocess.run([sys.executable, "-B", "-m", *arguments], cwd=folder, check=True)


def _sources_of(crate: str) -> Path:
    command = ["cargo", "metadata", "--locked", "--format-version=1"]
    packages = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)["packages"]
    return next(Path(one["manifest_path"]).parent for one in packages if one["name"] == crate)
