"""The processes that work point by point."""

from typing import Any

from . import _core
from ._errors import ArgumentError
from ._options import PICKLE_FORMAT, Options, Value, check_pickle, with_options_of
from ._points import (
    Points,
    Table,
    check_columns,
    from_arrays,
    from_table,
    open_points,
    split,
    variables_of,
)
from ._progress import Progress, shown
from ._result import Result, opening_notes, result_of


def run(process: str, native: _core.Calculator, points: Points, progress: Progress) -> Result:
    with shown(progress) as show:
        found = native.evaluate(points.table, show)
    return result_of(found, points, opening_notes(process, native.options()) + native.notes())


def run_once(
    process: str, points: Table | None, progress: Progress, keywords: dict[str, Value]
) -> Result:
    options, rows = open_points(process, points, keywords)
    return run(process, _core.Calculator(options.native, rows.table), rows, progress)


@with_options_of("compute")
def compute(
    points: Table | None = None, *, progress: Progress = False, **keywords: Value
) -> Result:
    """Born and observed cross sections and asymmetries in inclusive scattering.

    The points are two of x, y, q2, w, w2, nu, eprime and theta, as numbers or arrays that
    broadcast. So may beam, target_beam, t_before, t_after, lepton and target. Or ``points`` is a
    file's name, a DataFrame or a dict, with the columns that the command reads.

    A row that fails gets a status and a RowWarning; a single point raises. ``progress`` is True,
    or a function of the share that is done. The other keywords are the command's options, where
    a1, f1, b2, b3 and b4 take functions too:
    """
    return run_once("compute", points, progress, keywords)


@with_options_of("sidis")
def sidis(points: Table | None = None, *, progress: Progress = False, **keywords: Value) -> Result:
    """Cross sections and asymmetries with one detected hadron.

    It is called like ``compute``, with z or z_min as well. z and hadron may be arrays. With
    ``azimuthal=True`` it needs pt, and phi in degrees or ``moments=True``.
    """
    return run_once("sidis", points, progress, keywords)


@with_options_of("elastic")
def elastic(
    points: Table | None = None, *, progress: Progress = False, **keywords: Value
) -> Result:
    """The elastic peak within a cut, with its asymmetry, in nb/sr per nucleus.

    It is called like ``compute``, with theta or q2 alone, and w2_cut.
    """
    return run_once("elastic", points, progress, keywords)


@with_options_of("integrate")
def integrate(
    points: Table | None = None, *, progress: Progress = False, **keywords: Value
) -> Result:
    """Born and observed cross sections in bins, in nb per nucleon.

    It is called like ``compute``, with any of x_min, x_max, y_min, y_max, q2_min, q2_max, w_min and
    w_max in place of the point. Two of x, y and q2, if given, are each bin's centre.
    """
    return run_once("integrate", points, progress, keywords)


class Calculator:
    """One choice of physics, for many calls: models are read and tabulated once.

    ``Calculator("compute", target="d", beam=27.6)(x=0.1, y=0.5)`` gives what ``compute`` would.
    It never changes, so threads may share it. It can be pickled if its functions can.
    """

    def __init__(self, process: str = "compute", **options: Value) -> None:
        self._options = Options(process, options)
        for name in (*variables_of(process), "points", "preset"):
            if name in self._options.keywords and name not in ("w_min", "w_max"):
                raise ArgumentError(f"{name} belongs to the call of a calculator")
        self._native = _core.Calculator(self._options.native)

    @property
    def process(self) -> str:
        return self._options.process

    @property
    def options(self) -> dict[str, Value]:
        """The keywords that it was made with."""
        return dict(self._options.keywords)

    @property
    def columns(self) -> list[str]:
        """Those of a result."""
        return [*self._native.columns(), "status"]

    def replace(self, **options: Value) -> "Calculator":
        """A calculator with some options changed; None returns one to its default."""
        return Calculator(self.process, **self._options.updated(options).keywords)

    def __call__(
        self, points: Table | None = None, *, progress: Progress = False, **variables: Value
    ) -> Result:
        """At the points of a table, or of arrays that broadcast."""
        more, columns = split(self.process, points, variables)
        if columns is not None:
            check_columns(self.process, variables)
            # A number can go with each row, which spares a new calculator.
            for name in {"beam", "w2_cut"} & set(more):
                columns[name] = more.pop(name)
        options = self._options.updated(more)
        rows = from_table(options, points) if columns is None else from_arrays(columns)
        names_its_own = rows.table.describe()[4]
        same = options is self._options and not names_its_own
        native = self._native if same else _core.Calculator(options.native, rows.table)
        return run(self.process, native, rows, progress)

    def __repr__(self) -> str:
        return f"Calculator({', '.join([repr(self.process), *self._options.arguments()])})"

    def __getstate__(self) -> tuple[int, str, dict[str, Any]]:
        return PICKLE_FORMAT, self.process, self._options.keywords

    def __setstate__(self, state: tuple[int, str, dict[str, Any]]) -> None:
        check_pickle(state[0])
        Calculator.__init__(self, state[1], **state[2])
