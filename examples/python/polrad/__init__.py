"""Radiative corrections to polarized deep inelastic scattering.

>>> import polrad
>>> r = polrad.compute(target="d", beam=27.6, x=[0.01, 0.1, 0.3], y=0.5)
>>> r["rc_factor"].shape
(3,)

Keywords are the options of the ``polrad`` command, with ``_`` for ``-``, and a result has its
columns. Energies are in GeV, angles in degrees and cross sections in nb.
"""

from ._calculator import Calculator, compute, elastic, integrate, sidis
from ._core import version as __version__
from ._errors import (
    ApproximationWarning,
    ArgumentError,
    ConvergenceError,
    FileError,
    FitError,
    InputWarning,
    KinematicsError,
    ModelError,
    ModelRangeWarning,
    NegativeCrossSectionWarning,
    OtherTargetWarning,
    PolradError,
    PolradWarning,
    RowWarning,
)
from ._events import Afterburner, Events, generate, write_events
from ._model import Model
from ._pieces import Pieces, catalogue
from ._response import Basis, ResponseMatrix
from ._result import Result
from ._unfolding import Fit, Unfolded, unfold

__all__ = [
    "Afterburner",
    "ApproximationWarning",
    "ArgumentError",
    "Basis",
    "Calculator",
    "ConvergenceError",
    "Events",
    "FileError",
    "Fit",
    "FitError",
    "InputWarning",
    "KinematicsError",
    "Model",
    "ModelError",
    "ModelRangeWarning",
    "NegativeCrossSectionWarning",
    "OtherTargetWarning",
    "Pieces",
    "PolradError",
    "PolradWarning",
    "ResponseMatrix",
    "Result",
    "RowWarning",
    "Unfolded",
    "__version__",
    "catalogue",
    "compute",
    "elastic",
    "generate",
    "integrate",
    "sidis",
    "unfold",
    "write_events",
]

# Reprs, tracebacks and pickles then hold the public names, which stay when a file moves.
for _name in __all__:
    if callable(globals()[_name]):
        globals()[_name].__module__ = __name__
