"""Radiative events."""

import os
from pathlib import Path as FilePath
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._errors import WARNING_KINDS, ArgumentError, FileError, warn
from ._options import PICKLE_FORMAT, Options, Path, Value, check_pickle, with_options_of
from ._points import broadcast, flat, floats, from_arrays
from ._progress import Progress, shown
from ._result import CHANNELS, Result, opening_notes, result_of


class Events(Result):
    """The columns of ``polrad generate``, with the cross section."""

    sigma: tuple[float, float]
    """In nb per nucleon, with its statistical error."""
    sigma_by_channel: dict[str, tuple[float, float]]


@with_options_of("generate")
def generate(*, progress: Progress = False, **keywords: Value) -> Events:
    """Unweighted events over a region, as arrays.

    The region is any of x_range, y_range, q2_range, w_min and w_max. An event's weight in a spin
    state is ``weight * (1 + P_L * P_N * p_z + Q_N * q_zz)``, and alike for other axes.
    """
    if "format" in keywords:
        raise ArgumentError("generate gives arrays; write_events takes a format")
    options = Options("generate", keywords)
    native = _core.Generator(options.native)
    with shown(progress) as show:
        found, doubts = native.arrays(show)
    made = Events()
    notes = opening_notes("generate", native.options()) + native.notes()
    made._fill(found, from_arrays({}, found["status"].shape), notes)
    made.sigma, *channels = native.cross_sections()
    made.sigma_by_channel = dict(zip(CHANNELS, channels, strict=True))
    for kind, message in doubts:
        made.warnings.append(WARNING_KINDS[kind](message))
        warn(made.warnings[-1])
    return made


def write_events(
    path: Path, *, progress: Progress = False, **keywords: Value
) -> tuple[float, float]:
    """Writes the events of ``generate`` in a ``format``, in constant memory.

    The file appears only when it is complete. Returns the cross section in nb, with its error.
    """
    options = Options("generate", keywords)
    native = _core.Generator(options.native)
    place = FilePath(path).resolve()
    is_stream = place.exists() and not place.is_file()
    draft = place if is_stream else place.with_name(f".{place.name}.{os.getpid()}.draft")
    try:
        with draft.open("wb") as file, shown(progress) as show:
            doubts = native.write(file.write, show)
        draft.replace(place)
    except OSError as cause:
        raise FileError(f"cannot write {os.fspath(path)}: {cause.strerror or cause}") from cause
    finally:
        if not is_stream:
            draft.unlink(missing_ok=True)
    for kind, message in doubts:
        warn(WARNING_KINDS[kind](message))
    return native.cross_sections()[0]


class Afterburner:
    """Radiation for leptons that a host has drawn from the unpolarized Born cross section.

    The options are those of ``generate``, without a region or a material.
    """

    def __init__(self, **options: Value) -> None:
        self._options = Options("generate", options)
        self._native = _core.Afterburner(self._options.native)

    def __call__(
        self,
        incoming: ArrayLike,
        scattered: ArrayLike,
        target: ArrayLike,
        number: ArrayLike,
        *,
        progress: Progress = False,
    ) -> Result:
        """The channel, the photon, the true q and the weight observed/born.

        Each vector has E, px, py and pz along its last axis, in any one frame; the target is one
        nucleon. With the seed, ``number`` fixes the random numbers, so each event needs its own.
        """
        given = {"incoming": incoming, "scattered": scattered, "target": target}
        vectors = {name: floats(name, each) for name, each in given.items()}
        for name, each in vectors.items():
            if each.shape[-1:] != (4,):
                raise ArgumentError(f"{name} needs E, px, py and pz along its last axis")
        numbers = np.asarray(number)
        if numbers.dtype.kind not in "iu":
            raise ArgumentError("number must hold whole numbers")
        shape = broadcast((name, each[..., 0]) for name, each in vectors.items())
        if numbers.shape != broadcast([("number", numbers), ("the vectors", np.empty(shape))]):
            raise ArgumentError("each event needs a number of its own, such as np.arange(count)")
        shape = numbers.shape
        joined = np.stack([np.broadcast_to(each, (*shape, 4)) for each in vectors.values()], -2)
        with shown(progress) as show:
            found = self._native.evaluate(joined.ravel(), flat(numbers, shape).astype("u8"), show)
        notes = opening_notes("generate", self._native.options()) + self._native.notes()
        return result_of(found, from_arrays({}, shape), notes)

    def __repr__(self) -> str:
        return f"Afterburner({', '.join(self._options.arguments())})"

    def __getstate__(self) -> tuple[int, dict[str, Any]]:
        return PICKLE_FORMAT, self._options.keywords

    def __setstate__(self, state: tuple[int, dict[str, Any]]) -> None:
        check_pickle(state[0])
        Afterburner.__init__(self, **state[1])
