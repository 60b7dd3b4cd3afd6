"""From keywords to the library's options."""

import difflib
import os
import textwrap
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._errors import ArgumentError
from ._model import JOINT, Checked, Function, Model, checked, joint, member

Path: TypeAlias = str | os.PathLike[str]
Value: TypeAlias = ArrayLike | Path | Sequence[Path] | Function | Model | None

PROCESSES = {
    process: {name.replace("-", "_"): option for name, option in options.items()}
    for process, options in _core.processes().items()
}

# Each function of these options has a keyword of its own, such as a1 beside g1.
OPTION_OF_FUNCTION = {
    function: option
    for option, described in PROCESSES["compute"].items()
    if option in described["functions"]
    for function in described["functions"]
}

# Pickles hold this number with the keywords, so that a later version can read them.
PICKLE_FORMAT = 1


def check_pickle(version: int) -> None:
    if version > PICKLE_FORMAT:
        raise ArgumentError(f"this pickle has format {version}: it needs a newer polrad")


def unknown_keyword(process: str, name: str, more: Sequence[str] = ()) -> ArgumentError:
    known = [*PROCESSES[process], *OPTION_OF_FUNCTION, *more]
    hints = {"e": ["beam"], "stat": ["error"]}.get(name.lower())
    hints = hints or difflib.get_close_matches(name.lower(), known, n=1)
    hint = f"; did you mean {hints[0]}?" if hints and hints != [name] else ""
    return ArgumentError(f"{process} has no keyword {name!r}{hint}")


def plain(name: str, kind: str, value: Any) -> bool | list[float] | list[str]:
    """A value in one of the forms that the library takes."""
    if isinstance(value, bool | np.bool_):
        return bool(value)
    items = np.ravel(np.array(value, dtype=object)).tolist()
    if items and all(isinstance(each, str | os.PathLike) for each in items):
        texts = [os.fspath(each) for each in items]
        return texts if kind == "texts" else [",".join(texts)]
    try:
        return [float(each) for each in items]
    except (TypeError, ValueError):
        raise ArgumentError(f"{name} cannot take a {type(value).__name__}") from None


class Options:
    """A process with its keywords. It owns the functions that ``native`` borrows."""

    def __init__(self, process: str, keywords: Mapping[str, Value]) -> None:
        if process not in PROCESSES:
            raise ArgumentError(f"there is no process {process!r}; try {', '.join(PROCESSES)}")
        self.process = process
        self.keywords = {name: value for name, value in keywords.items() if value is not None}
        self.native = _core.Configuration(process)
        self._functions: list[Checked] = []

        models: dict[str, dict[str, Model]] = {}
        for name, value in self.keywords.items():
            option = OPTION_OF_FUNCTION.get(name, name)
            if option not in PROCESSES[process]:
                raise unknown_keyword(process, name)
            if isinstance(value, Model) or callable(value):
                model = value if isinstance(value, Model) else Model(value)
                models.setdefault(option, {})[name] = model
            elif option != name:
                raise ArgumentError(f"{name} takes a function; a model's name goes to {option}")
            else:
                native = plain(name, PROCESSES[process][name]["kind"], value)
                self.native.set(name, native)
                if isinstance(value, list | np.ndarray):
                    self.keywords[name] = value.copy()
        for option, given in models.items():
            if option in self.keywords and option not in given:
                raise ArgumentError(f"{option}={self.keywords[option]!r} excludes {min(given)}")
            self._set_model(option, given)

    def _set_model(self, option: str, given: Mapping[str, Model]) -> None:
        names = PROCESSES[self.process][option]["functions"]
        functions: dict[Any, Checked]
        if option in JOINT:
            functions = {(JOINT[option], len(names)): joint(given[option].function, option, names)}
        elif option in names:
            functions = {
                name: checked(model.function, f"the function for {name}")
                for name, model in given.items()
            }
        else:
            whole = given[option].function
            functions = {name: member(whole, option, names, name) for name in names}
        self._functions.extend(functions.values())
        models = given.values()
        ranges = np.array([[each.x_range, each.q2_range, each.w2_range] for each in models], float)
        self.native.set_model(
            option,
            functions,
            ", ".join(each.label() for each in models),
            "; ".join(each.citation for each in models if each.citation),
            np.column_stack([ranges[..., 0].max(axis=0), ranges[..., 1].min(axis=0)]).tolist(),
            [
                [float(edge) for each in models for edge in each.w2_breaks],
                [float(edge) for each in models for edge in each.q2_breaks],
            ],
        )

    def updated(self, keywords: Mapping[str, Value]) -> "Options":
        """With further keywords, where one function of an option replaces its other values."""
        if not keywords:
            return self
        replaced = {OPTION_OF_FUNCTION.get(name) for name in keywords} & {"r", "g1"}
        kept = {
            name: value
            for name, value in self.keywords.items()
            if OPTION_OF_FUNCTION.get(name) not in replaced
        }
        return Options(self.process, {**kept, **keywords})

    def arguments(self) -> list[str]:
        """The keywords as they would be typed."""
        return [f"{name}={value!r}" for name, value in self.keywords.items()]


Documented = TypeVar("Documented", bound=Callable[..., Any])


def with_options_of(process: str) -> Callable[[Documented], Documented]:
    """Appends the list of a process's options to a docstring."""

    def document(function: Documented) -> Documented:
        groups: dict[str, list[str]] = {}
        for name, option in PROCESSES[process].items():
            if not option["group"] or option["group"].startswith("Points by"):
                continue
            values = f": {', '.join(option['values'])}" if option["values"] else ""
            default = f" [{option['default']}]" if option["default"] else ""
            own = "; or a function" if option["functions"] else ""
            words = f"{name}: {option['help']}{values}{own}{default}"
            lines = textwrap.wrap(words, 96, initial_indent=" " * 8, subsequent_indent=" " * 12)
            groups.setdefault(option["group"].split(",")[0], []).extend(lines)
        for heading, lines in groups.items():
            function.__doc__ = "\n".join([function.__doc__ or "", f"    {heading}", *lines, ""])
        return function

    return document
