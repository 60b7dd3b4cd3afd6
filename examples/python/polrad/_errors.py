"""Exceptions and warnings."""

import sys
import warnings
from types import FrameType


class PolradError(Exception):
    """The base of every exception of polrad. The message names the cause."""


class ArgumentError(PolradError, ValueError):
    """An option or an argument makes no sense."""


class KinematicsError(PolradError, ValueError):
    """A beam or a point lies outside the physical region."""


class ModelError(PolradError):
    """A model gave a value that cannot be used."""


class ConvergenceError(PolradError):
    """An integral or an iteration missed its tolerance."""


class FitError(PolradError):
    """The points do not determine a fit."""


class FileError(PolradError, OSError):
    """A file or a table cannot be opened, or is damaged or ambiguous."""


class PolradWarning(UserWarning):
    """The base of every warning of polrad."""


class ModelRangeWarning(PolradWarning):
    """A point lies outside the range that a model declares."""


class ApproximationWarning(PolradWarning):
    """The method or the order neglects something that is not small here."""


class NegativeCrossSectionWarning(PolradWarning):
    """A fixed order has failed, or the models break positivity."""


class OtherTargetWarning(PolradWarning):
    """A model describes another target."""


class InputWarning(PolradWarning):
    """A table or an option may not mean what it was taken for."""


class RowWarning(PolradWarning):
    """Some rows are not ok; the column ``status`` says why."""


# Both in the order of the library's enumerations.
STATUSES: dict[str, type[PolradError]] = {
    "ok": PolradError,
    "unphysical": KinematicsError,
    "model_failure": ModelError,
    "not_converged": ConvergenceError,
    "no_born": ModelError,
    "bad_input": ArgumentError,
}
WARNING_KINDS = (
    ModelRangeWarning,
    ApproximationWarning,
    NegativeCrossSectionWarning,
    OtherTargetWarning,
    InputWarning,
)


def warn(warning: PolradWarning) -> None:
    """Warns at the first line outside this package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(warning, stacklevel=level)
