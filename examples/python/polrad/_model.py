"""Python functions as models."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._errors import ModelError

Floats: TypeAlias = NDArray[np.float64]
Function: TypeAlias = Callable[..., Any]
Checked: TypeAlias = Callable[..., Floats]


@dataclass(frozen=True)
class Model:
    """A function with what it declares about itself. A bare function serves as well.

    A structure function is ``f(x, q2)`` per nucleon, on arrays. Partons are ``f(x, q2)`` with a
    dict of x times each flavour's density. Form factors are ``f(q2)`` with a tuple or a dict.
    For ``sidis``, structure_functions is ``f(x, z, q2, pt)`` and exclusive ``f(w, q2, theta)``,
    each with a dict of some of its functions.

    A result warns if its point lies outside a range. ``w2_breaks`` and ``q2_breaks`` are the W²
    and Q² of thresholds, kinks and narrow peaks, in GeV².
    """

    function: Function
    _: KW_ONLY
    name: str = ""
    citation: str = ""
    x_range: tuple[float, float] = (0, math.inf)
    q2_range: tuple[float, float] = (0, math.inf)
    w2_range: tuple[float, float] = (0, math.inf)
    w2_breaks: Sequence[float] = ()
    q2_breaks: Sequence[float] = ()

    def label(self) -> str:
        """The name that messages and notes use."""
        return self.name or getattr(self.function, "__name__", type(self.function).__name__)


def as_floats(values: object, x: Floats, label: str) -> Floats:
    """What a model returned, as one number for each x."""
    found = np.asarray(np.ma.filled(values, np.nan) if np.ma.isMaskedArray(values) else values)
    if found.dtype.kind not in "fiub":
        kind = found.dtype if isinstance(values, np.ndarray) else type(values).__name__
        raise ModelError(f"{label} must return real numbers; not {kind}")
    if found.shape not in (x.shape, ()):
        raise ModelError(f"{label} returned the shape {found.shape} for arguments of {x.shape}")
    return np.array(np.broadcast_to(found, x.shape), dtype=np.float64)


def checked(function: Function, label: str) -> Checked:
    """A function of x and Q² in the form that the library calls."""
    return lambda x, q2: as_floats(function(x, q2), x, label)


def member(function: Function, option: str, names: Sequence[str], name: str) -> Checked:
    """One of the form factors or flavours that a function gives together."""
    label = f"the function for {option}"

    def one(x: Floats, q2: Floats) -> Floats:
        found = function(q2) if option.endswith("form_factors") else function(x, q2)
        if not isinstance(found, Mapping | tuple | list):
            found = (found,) if option == "form_factors" else None
        if isinstance(found, tuple | list) and len(found) <= len(names):
            found = dict(zip(names, found, strict=False))
        if not isinstance(found, Mapping) or not found or not set(found) <= set(names):
            raise ModelError(f"{label} must return a dict or a tuple of {', '.join(names)}")
        return as_floats(found.get(name, 0), x, label)

    return one


# The options whose functions come from one call, with the number of its variables.
JOINT = {"structure_functions": 4, "exclusive": 3}


def joint(function: Function, option: str, names: Sequence[str]) -> Checked:
    """From all variables to all values, each as one flat array."""
    label = f"the function for {option}"

    def every(flat: Floats) -> Floats:
        variables = flat.reshape(JOINT[option], -1)
        found = function(*variables)
        if not isinstance(found, Mapping) or not found or not set(found) <= set(names):
            raise ModelError(f"{label} must return a dict with some of {', '.join(names)}")
        values = np.zeros((len(names), variables.shape[1]))
        for name, each in found.items():
            values[names.index(name)] = as_floats(each, variables[0], label)
        return values.ravel()

    return every
