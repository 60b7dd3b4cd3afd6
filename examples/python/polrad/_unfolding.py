"""Born values from measured ones."""

import math
import os
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._calculator import run
from ._errors import STATUSES, ArgumentError, FitError
from ._model import Floats
from ._options import PROCESSES, Options, Value, with_options_of
from ._points import Table, broadcast, flat, floats, from_arrays, from_table, open_points, split
from ._progress import Progress, shown
from ._result import Result, opening_notes


@dataclass(frozen=True)
class Fit:
    """The curve through one extracted function."""

    parameters: Floats
    chi2: float
    degrees_of_freedom: int


class Unfolded(Result):
    """What ``unfold`` gives: the command's columns, with the covariance and the fit.

    A pickle keeps all numbers, but cannot run ``curve`` or ``compute``.
    """

    fits: list[Fit]
    """One, or those of g1 and g2."""
    _live: tuple[_core.Unfolding, Options] | None = None

    @cached_property
    def covariance(self) -> Floats | None:
        """Of the Born values; for g1g2 all of g1, then all of g2. NaN where there is no value."""
        return self._matrix(of_models=False)

    @cached_property
    def model_covariance(self) -> Floats | None:
        """The same from the models; None without ``uncertainty``."""
        return self._matrix(of_models=True)

    def curve(self, x: ArrayLike, q2: ArrayLike, function: int = 0) -> Floats:
        """The fit: g1/F1 for a1 and apar, or else the quantity itself. For g2, function is 1."""
        if not 0 <= function < len(self.fits):
            raise ArgumentError(f"there is no function {function} among {len(self.fits)}")
        xs, scales = floats("x", x), floats("q2", q2)
        if not np.all((xs > 0) & np.isfinite(xs)) or not np.all((scales > 0) & np.isfinite(scales)):
            raise ArgumentError("the curve needs finite x and q2 above 0")
        shape = broadcast([("x", xs), ("q2", scales)])
        values = self._native()[0].curve(function, flat(xs, shape), flat(scales, shape))
        return values.reshape(shape)

    def compute(
        self, points: Table | None = None, *, progress: Progress = False, **keywords: Value
    ) -> Result:
        """Like ``polrad.compute``, with the unfolding's options and the fit as the model."""
        native, own = self._native()
        chosen, columns = split("compute", points, keywords)
        of_table = ("column", "columns", "keep_columns", "details", "uncertainty", "vary")
        inherited = {
            name: value
            for name, value in own.keywords.items()
            if name not in of_table
            and (name in PROCESSES["compute"] or name not in PROCESSES["unfold"])
        }
        settled = {name: native.options().text(name) for name in ("target", "lepton")}
        options = Options("compute", {**inherited, **settled}).updated(chosen)
        rows = from_table(options, points) if columns is None else from_arrays(columns)
        return run("compute", native.calculator(options.native), rows, progress)

    def _native(self) -> tuple[_core.Unfolding, Options]:
        if self._live is None:
            raise ArgumentError("a pickle holds only the numbers of an unfolding: unfold again")
        return self._live

    def _matrix(self, of_models: bool) -> Floats | None:
        elements = self._native()[0].covariance(of_models)
        return None if elements is None else elements.reshape(math.isqrt(elements.size), -1)

    def __getstate__(self) -> tuple[int, dict[str, Any]]:
        version, state = super().__getstate__()
        state.pop("_live", None)
        matrices = {"covariance": self.covariance, "model_covariance": self.model_covariance}
        return version, {**state, **matrices}


@with_options_of("unfold")
def unfold(
    points: Table | None = None, *, progress: Progress = False, **keywords: Value
) -> Unfolded:
    """Born values from measured ones, with their covariance.

    ``points`` is a file's name or several, a DataFrame or a dict, with the columns of ``compute``
    and value and stat. Or give arrays as for ``compute``, with value and error, and if needed
    value2, error2, in_fit, and systematic with one row of shifts for each source.
    ``input_covariance`` may be a matrix.

    A row that cannot be used gets a status and is left out. If no fit is possible, that raises.
    """
    given = keywords.get("input_covariance")
    matrix = np.empty((0, 0))
    if given is not None and not isinstance(given, str | os.PathLike):
        matrix = floats("input_covariance", keywords.pop("input_covariance"))
        if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1] or not matrix.size:
            raise ArgumentError(f"input_covariance is not square: its shape is {matrix.shape}")
    options, rows = open_points("unfold", points, keywords)
    with shown(progress) as show:
        native = _core.Unfolding(options.native, rows.table, matrix.flatten(), show)
    found = native.results()
    if not native.fits():
        # What stopped the fit is the status of every row that could be used.
        kinds = [list(STATUSES)[code] for code in found["status"] if code]
        for kind, cause in zip(kinds, found["causes"], strict=True):
            if kind in ("not_converged", "model_failure"):
                raise (STATUSES[kind] if kind == "not_converged" else FitError)(cause)
        raise FitError(f"no row can be used; the first: {found['causes'][0]}")
    made = Unfolded()
    made._live = native, options
    made.fits = [Fit(*each) for each in native.fits()]
    made._fill(found, rows, opening_notes("unfold", native.options()) + native.notes())
    return made
