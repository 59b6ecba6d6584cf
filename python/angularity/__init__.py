"""e⁺e⁻ angularity distributions at NNLL′ accuracy, after Bell, Hornig, Lee and Talbert (arXiv:1808.07867).

Every command of the program is a function, and every option a keyword with `_` for `-`. The result is a
`Table`, whose columns are numpy arrays.

>>> import angularity as ang
>>> print(ang.table("gamma1", a="1/3", digits=30)["gamma1_ca"][0])
18.2818269304616930203502149828
>>> ang.predict(a=-0.5, tau=[0.05, 0.1], order="NNLL'").columns
['a', 'tau', 'cumulant', 'distribution']

In a loop, set up a `Prediction` or a `FitProblem` once. Bad input raises a `ValueError`.
"""

from . import _native, _program
from ._commands import *  # noqa: F403
from ._fit_problem import FitProblem as FitProblem
from ._prediction import Band as Band
from ._prediction import Prediction as Prediction
from ._progress import set_progress as set_progress
from ._table import Table as Table
from ._warnings import AngularityWarning as AngularityWarning

__version__: str = _native.VERSION

_native.set_program(_program.path())
