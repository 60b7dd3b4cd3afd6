"""Arrays, data frames and files as the library's tables."""

import csv
import io
import math
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._errors import ArgumentError
from ._model import Floats
from ._options import PROCESSES, Options, Path, Value, unknown_keyword


class Frame(Protocol):
    """Columns by name, as in a dict or a DataFrame."""

    def keys(self) -> Iterable[Any]: ...
    def __getitem__(self, name: Any, /) -> Any: ...


Table: TypeAlias = Path | Sequence[Path] | Frame | NDArray[np.void]

LEPTON = ("x", "y", "q2", "w", "w2", "nu", "eprime", "theta")
MEASURED = ("value", "error", "value2", "error2", "in_fit", "systematic")
LIMITS = tuple(f"{name}_{end}" for name in ("x", "y", "q2", "w") for end in ("min", "max"))
HADRON = ("z", "pt", "phi")
NAMES = ("lepton", "target", "hadron")
# Options that an array makes a column.
SETTINGS = ("beam", "target_beam", "w2_cut", "t_before", "t_after", *NAMES)


def variables_of(process: str) -> tuple[str, ...]:
    """The keywords that are columns, even as single numbers."""
    if process == "unfold":
        return LEPTON + MEASURED
    if process == "integrate":
        return (*LIMITS, "x", "y", "q2")
    return tuple(name for name in LEPTON + HADRON if name in PROCESSES[process])


def settings_of(process: str) -> tuple[str, ...]:
    return tuple(name for name in SETTINGS if name in PROCESSES[process])


def floats(name: str, value: Any) -> Floats:
    """Masked entries become empty cells."""
    try:
        if np.iscomplexobj(value):
            raise TypeError
        if np.ma.isMaskedArray(value):
            value = np.ma.filled(value.astype(np.float64), np.nan)
        return np.asarray(value, dtype=np.float64)
    except (TypeError, ValueError):
        raise ArgumentError(f"{name} must be a real number or an array of them") from None


def broadcast(arrays: Iterable[tuple[str, NDArray[Any]]]) -> tuple[int, ...]:
    shapes = [(name, each.shape) for name, each in arrays]
    try:
        return np.broadcast_shapes(*(shape for _, shape in shapes))
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes)
        raise ArgumentError(f"these shapes do not broadcast: {listed}") from None


def flat(values: NDArray[Any], shape: tuple[int, ...]) -> NDArray[Any]:
    return np.broadcast_to(values, shape).flatten()


def as_text(frame: Any) -> tuple[str, int]:
    """Columns as CSV, so that they are read and checked like a file; and the number of rows."""
    names = frame.dtype.names if isinstance(frame, np.ndarray) else list(frame.keys())
    if not names:
        raise ArgumentError("the points have no named columns; give arrays as x=..., y=...")
    columns = [(str(name), np.ma.atleast_1d(np.ma.asarray(frame[name]))) for name in names]
    shape = broadcast(columns)
    if len(shape) > 1:
        raise ArgumentError(f"the columns of a table have one dimension; not the shape {shape}")

    def cell(value: Any) -> str:
        if isinstance(value, bytes):
            value = value.decode(errors="replace")
        text = str(int(value) if isinstance(value, bool) else value)
        return "" if text in ("nan", "None", "<NA>") else " ".join(text.splitlines())

    cells = [
        [cell(value) for value in each.tolist()] * (1 if each.shape == shape else shape[0])
        for _, each in columns
    ]
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_ALL)
    writer.writerow(name for name, _ in columns)
    # Behind a no-break space, which is trimmed, no row passes for a comment, a total or a blank.
    writer.writerows(["\u00a0" + first, *rest] for first, *rest in zip(*cells, strict=True))
    return text.getvalue(), shape[0]


@dataclass
class Points:
    """A table of the library, and the shape that its results get."""

    table: _core.Table
    shape: tuple[int, ...] | None = None
    index: Any = None  # of the DataFrame that it came from


def from_arrays(given: Mapping[str, Any], shape: tuple[int, ...] = ()) -> Points:
    """``shape`` is broadcast with theirs."""
    names = {name: np.asarray(given[name], dtype=str) for name in NAMES if name in given}
    numbers = [
        (name, floats(name, each))
        for name, value in given.items()
        if name not in NAMES
        for each in (np.atleast_2d(floats(name, value)) if name == "systematic" else [value])
    ]
    shape = broadcast([*numbers, *names.items(), *([("photon", np.empty(shape))] if shape else [])])
    table = _core.array_table(
        math.prod(shape),
        [(name, flat(each, shape)) for name, each in numbers],
        {name: flat(each, shape).tolist() for name, each in names.items()},
    )
    return Points(table, shape)


def from_table(options: Options, points: Table | None) -> Points:
    """Without ``points`` the options hold a preset."""
    if points is None:
        return Points(_core.open_table(options.native))
    paths = points if isinstance(points, list | tuple) else [points]
    if all(isinstance(each, str | os.PathLike) for each in paths):
        native = options.native.copy()
        native.set("points", [os.fsdecode(each) for each in paths])  # type: ignore[arg-type]
        return Points(_core.open_table(native))
    if not (hasattr(points, "keys") or isinstance(points, np.ndarray)):
        raise ArgumentError(
            "the points are a file's name, a DataFrame or a dict of columns; "
            "give arrays by keyword, as in x=..., y=..."
        )
    text, rows = as_text(points)
    table = _core.text_table(options.native, text, "the table")
    if any(np.size(options.keywords.get(name, 0)) != 1 for name in HADRON):  # type: ignore[arg-type]
        return Points(table)
    return Points(table, (rows,), getattr(points, "index", None))


def split(
    process: str, points: Table | None, keywords: Mapping[str, Value]
) -> tuple[dict[str, Value], dict[str, Value] | None]:
    """The keywords that are options, and the columns; None if a table has those."""
    given: dict[str, Any] = {name: each for name, each in keywords.items() if each is not None}
    columns = {
        name: value
        for name, value in given.items()
        if name in variables_of(process) or (name in settings_of(process) and np.ndim(value) > 0)
    }
    if points is not None or "preset" in given:
        if others := set(columns) - {*HADRON, "w_min", "w_max"}:
            raise ArgumentError(f"with a table, {min(others)} is one of its columns or an option")
        return given, None
    if not columns and process != "integrate":
        raise ArgumentError(f"no points: give a table, or arrays of {', '.join(LEPTON)}")
    options: dict[str, Value] = {name: each for name, each in given.items() if name not in columns}
    if "t_before" in columns or "t_after" in columns:
        options.setdefault("external", True)
    return options, columns


def open_points(
    process: str, points: Table | None, keywords: Mapping[str, Value]
) -> tuple[Options, Points]:
    chosen, columns = split(process, points, keywords)
    options = Options(process, chosen)
    return options, from_table(options, points) if columns is None else from_arrays(columns)


def check_columns(process: str, names: Iterable[str]) -> None:
    """For the call of an object whose options are fixed."""
    known = variables_of(process) + settings_of(process)
    for name in names:
        if name in PROCESSES[process] and name not in known:
            raise ArgumentError(f"{name} is an option, and no variable of a point")
        if name not in known:
            raise unknown_keyword(process, name)
