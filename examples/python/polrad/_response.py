"""Corrections inside a fit."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._errors import WARNING_KINDS, ArgumentError, InputWarning, warn
from ._model import Floats, Function, checked
from ._options import PICKLE_FORMAT, Value, check_pickle
from ._points import Table, broadcast, flat, floats, open_points
from ._progress import Progress, shown


class Basis:
    """Functions of (x, Q²) in which a structure function is expanded.

    ``Basis([f, g])`` takes your own, and ``Basis.splines`` makes a basis that holds any smooth one.
    """

    def __init__(self, functions: Sequence[Function]) -> None:
        self._arguments: dict[str, Any] = {"functions": list(functions)}
        self._functions = [checked(each, "a function of the basis") for each in functions]
        self._native = _core.Basis.functions(self._functions)

    @classmethod
    def splines(
        cls,
        x_min: float,
        count: int,
        *,
        q2_range: tuple[float, float] | None = None,
        q2_count: int | None = None,
        reference: Function | None = None,
    ) -> "Basis":
        """``count`` cubic splines from ``x_min`` to 1, times ``reference(x, q2)`` if it is given.

        They hold a model whose ratio to the reference depends on x alone. For any other, add
        ``q2_count`` splines in ln Q² over ``q2_range``, outside which they are constant.
        """
        if (q2_range is None) != (not q2_count):
            raise ArgumentError("splines in Q2 need both q2_range and q2_count")
        made = cls.__new__(cls)
        more = {"q2_range": q2_range, "q2_count": q2_count, "reference": reference}
        made._arguments = {"x_min": x_min, "count": count}
        made._arguments.update({name: each for name, each in more.items() if each is not None})
        unit = None if reference is None else checked(reference, "the reference of the basis")
        made._functions = [] if unit is None else [unit]
        made._native = _core.Basis.splines(x_min, count, q2_range or (0, 0), q2_count or 0, unit)
        return made

    def __len__(self) -> int:
        return self._native.size()

    def coefficients(self, model: Function) -> Floats:
        """Those of the splines that interpolate ``model(x, q2)``, which is called once."""
        return self._native.coefficients(checked(model, "the model"))

    def __call__(self, coefficients: ArrayLike, x: ArrayLike, q2: ArrayLike) -> Floats:
        """The function that the coefficients stand for."""
        xs, scales = floats("x", x), floats("q2", q2)
        shape = broadcast([("x", xs), ("q2", scales)])
        values = self._native.values(vector(coefficients), flat(xs, shape), flat(scales, shape))
        return values.reshape(shape)

    def __repr__(self) -> str:
        arguments = ", ".join(f"{name}={each!r}" for name, each in self._arguments.items())
        return f"Basis{'' if 'functions' in self._arguments else '.splines'}({arguments})"

    def __getstate__(self) -> tuple[int, dict[str, Any]]:
        return PICKLE_FORMAT, self._arguments

    def __setstate__(self, state: tuple[int, dict[str, Any]]) -> None:
        check_pickle(state[0])
        make = Basis if "functions" in state[1] else Basis.splines
        self.__dict__.update(make(**state[1]).__dict__)


def vector(coefficients: ArrayLike) -> Floats:
    return floats("coefficients", coefficients).flatten()


class ResponseMatrix:
    """The observed cross sections at fixed points, as ``offset + matrix @ coefficients``.

    ``bases`` gives a Basis to one or more of f1, f2, g1, a1, g2 and b1; their coefficients follow
    each other in that order. The points and the options are those of ``compute``. A point that
    fails raises. A part is "u", "p" or "q", in sigma = u + P_L P_N p + Q_N q.

    A pickle holds the arguments, and computes the matrix again.
    """

    x: Floats
    y: Floats
    q2: Floats

    def __init__(
        self,
        bases: Mapping[str, Basis],
        points: Table | None = None,
        *,
        progress: Progress = False,
        **keywords: Value,
    ) -> None:
        if not isinstance(bases, Mapping) or not all(isinstance(b, Basis) for b in bases.values()):
            raise ArgumentError('bases is a dict such as {"a1": polrad.Basis.splines(0.01, 20)}')
        self.bases = dict(bases)
        self._arguments = points, keywords
        self._options, rows = open_points("compute", points, keywords)
        natives = [(name, each._native) for name, each in self.bases.items()]
        with shown(progress) as show:
            self._native = _core.Response.build(self._options.native, rows.table, natives, show)
        cells = self._native.points()["cells"]
        self.shape = cells["x"].shape if rows.shape is None else rows.shape
        self.x, self.y, self.q2 = (cells[name].reshape(self.shape) for name in ("x", "y", "Q2"))
        for doubt in rows.table.describe()[2]:
            warn(InputWarning(doubt))
        for kind, message in self._native.warnings():
            warn(WARNING_KINDS[kind](message))

    @property
    def parts(self) -> list[str]:
        """Those that the target has."""
        return self._native.parts()

    def matrix(self, part: str) -> Floats:
        """Of the points' shape, with a last axis for the coefficients."""
        return self._native.matrix(part).reshape(*self.shape, -1)

    def offset(self, part: str) -> Floats:
        """What does not depend on the coefficients: the elastic tails and the other functions."""
        return self._native.offset(part).reshape(self.shape)

    def observed(self, part: str, coefficients: ArrayLike) -> Floats:
        """The cross section with all corrections."""
        return self._native.observed(part, vector(coefficients)).reshape(self.shape)

    def error(self, part: str, coefficients: ArrayLike) -> Floats:
        """The error of integration of ``observed``; not how well the basis holds a model."""
        return self._native.error(part, vector(coefficients)).reshape(self.shape)

    def __repr__(self) -> str:
        varied = ", ".join(f"{len(each)} of {name}" for name, each in self.bases.items())
        return f"<ResponseMatrix at {np.size(self.x)} points; coefficients: {varied}>"

    def __getstate__(self) -> tuple[Any, ...]:
        return PICKLE_FORMAT, self.bases, *self._arguments

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        check_pickle(state[0])
        ResponseMatrix.__init__(self, state[1], state[2], **state[3])
