"""Where pip has put the `angularity` command. A script for Slurm calls it by this path."""

import os
import sys
import sysconfig
from pathlib import Path


def path() -> Path:
    """The command that is running, or else the one that was installed with this interpreter."""
    running = Path(sys.argv[0] if sys.argv else "")
    schemes = [sysconfig.get_default_scheme(), sysconfig.get_preferred_scheme("user")]
    installed = [Path(sysconfig.get_path("scripts", scheme), "angularity") for scheme in schemes]
    candidates = [running.absolute(), *installed] if running.name == "angularity" else installed
    return next((one for one in candidates if os.access(one, os.X_OK)), installed[0])
