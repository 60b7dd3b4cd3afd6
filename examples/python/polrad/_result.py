"""The command's output table as arrays."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._errors import (
    STATUSES,
    WARNING_KINDS,
    FileError,
    InputWarning,
    PolradWarning,
    RowWarning,
    warn,
)
from ._options import PICKLE_FORMAT, check_pickle
from ._points import Points

if TYPE_CHECKING:
    import pandas

CHANNELS = ("none", "inelastic", "elastic", "quasielastic")


class Result(dict[str, Any]):
    """The command's columns by name, each an array of the points' shape.

    ``r["rc_factor"]`` and ``r.rc_factor`` are the same, and ``pandas.DataFrame(r)`` makes a table.
    The column ``status`` is "ok" or the cause of a failure. A cell that the command leaves empty is
    NaN. For a single point the values are plain numbers.
    """

    shape: tuple[int, ...]
    kind: NDArray[np.str_]
    """Each row's status by its name: ok, unphysical, model_failure, not_converged, no_born or
    bad_input."""
    notes: dict[str, str]
    """The command's ``#`` lines: the options, the models with their citations, the units."""
    warnings: list[PolradWarning]
    """Those that were issued with it."""
    _index: Any

    @property
    def ok(self) -> NDArray[np.bool_]:
        """Which rows can be trusted."""
        return np.asarray(self.kind == "ok")

    def to_pandas(self) -> "pandas.DataFrame":
        """One row for each point, whatever their shape. A DataFrame's index is kept."""
        import pandas

        frame = pandas.DataFrame({name: np.ravel(each) for name, each in self.items()}, self._index)
        frame.attrs.update(self.notes)
        return frame

    def __missing__(self, name: str) -> Any:
        raise KeyError(f"the result has no column {name!r}; it has {', '.join(self)}")

    def __getattr__(self, name: str) -> Any:
        if name in self:
            return self[name]
        raise AttributeError(f"the result has no column {name!r}; it has {', '.join(self)}")

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]

    def __repr__(self) -> str:
        size = math.prod(self.shape)
        title = f"{size} points, {self.ok.sum()} ok" if self.shape else "one point"
        width = max(map(len, self))
        lines = [f"{type(self).__name__} of {title}"]
        for name, values in self.items():
            ends = [0, 1, 2, -1] if size > 4 else range(size)
            cells = [
                f"{each:<13.7g}" if isinstance(each, float) else f"{each!s:<13.13}"
                for each in np.ravel(values)[list(ends)]
            ]
            if size > 4:
                cells.insert(3, "...")
            lines.append(f"  {name:<{width}}  {' '.join(cells)}".rstrip())
        return "\n".join(lines)

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        """IPython would print it as a dict."""
        printer.text(repr(self))

    def __getstate__(self) -> tuple[int, dict[str, Any]]:
        return PICKLE_FORMAT, dict(self.__dict__)

    def __setstate__(self, state: tuple[int, dict[str, Any]]) -> None:
        check_pickle(state[0])
        self.__dict__.update(state[1])

    def _fill(
        self, found: "_core.Columns", points: Points, notes: Sequence[tuple[str, str]]
    ) -> None:
        """Takes what the library found, and warns. A single point that is not ok raises."""
        source, reading, doubts, kept_names, _ = points.table.describe()
        codes = found["status"]
        self.shape = codes.shape if points.shape is None else points.shape
        if codes.size != math.prod(self.shape):
            raise FileError(f"{codes.size} rows were read of the table's {self.shape[0]}")
        self.kind = np.array(list(STATUSES))[codes].reshape(self.shape)
        self._index = points.index
        self.notes = {}
        more = [(key, text) for key, text in (("points", source), ("columns", reading)) if text]
        for key, text in [*notes, *more]:
            self.notes[key] = f"{self.notes[key]}; {text}" if key in self.notes else text

        status = np.full(codes.size, "ok", dtype=object)
        failed = np.flatnonzero(codes)
        status[failed] = found["causes"]
        if not self.shape and failed.size:
            raise STATUSES[self.kind.item()](status[0])
        columns: dict[str, NDArray[Any]] = dict(found["cells"])
        if "channel" in columns:
            names = np.array([*CHANNELS, ""], dtype=object)
            columns["channel"] = names[np.nan_to_num(columns["channel"], nan=-1).astype(int)]
        for name, cells in zip(kept_names, found["kept"], strict=True):
            while name in columns or name == "status":
                name = "input_" + name
            columns[name] = numbers_or_texts(cells)
        for name, values in {**columns, "status": status}.items():
            self[name] = values.reshape(self.shape) if self.shape else values.item()

        def rows(count: int, first: int) -> str:
            return f" ({count} of {codes.size} rows, first at index {first})" if self.shape else ""

        self.warnings = [InputWarning(each) for each in doubts]
        for kind, message, count, first in found["warnings"]:
            self.warnings.append(WARNING_KINDS[kind](message + rows(count, first)))
        if failed.size:
            where = rows(failed.size, int(failed[0]))
            self.warnings.append(RowWarning(f"not ok{where}: {status[failed[0]]}"))
        for each in self.warnings:
            warn(each)


def numbers_or_texts(cells: list[str]) -> NDArray[Any]:
    try:
        return np.array([float(each or "nan") for each in cells])
    except ValueError:
        return np.array(cells, dtype=object)


def result_of(
    found: "_core.Columns", points: Points, notes: Sequence[tuple[str, str]] = ()
) -> Result:
    made = Result()
    made._fill(found, points, notes)
    return made


def opening_notes(process: str, options: _core.Configuration) -> list[tuple[str, str]]:
    return [("program", f"polrad {_core.version} {process}"), ("options", options.typed())]
