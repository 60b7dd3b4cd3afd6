"""Showing how far a calculation is."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeAlias

from ._errors import ArgumentError

Show: TypeAlias = Callable[[float], object]
Progress: TypeAlias = bool | Show


@contextmanager
def shown(progress: Progress) -> Iterator[Show | None]:
    """Gives what the library calls with the share that is done."""
    if callable(progress):
        yield progress
        progress(1.0)
        return
    if not isinstance(progress, bool):
        raise ArgumentError("progress is True, False, or a function of the share that is done")
    if not progress:
        yield None
        return
    start = time.monotonic()

    def show(done: float) -> None:
        seconds = time.monotonic() - start
        print(f"\rpolrad: {done:4.0%} in {seconds:.1f} s", end="", file=sys.stderr, flush=True)

    try:
        yield show
        show(1.0)
    finally:
        print(file=sys.stderr)
