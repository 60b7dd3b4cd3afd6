"""Starts the ``polrad`` command that came with the package."""

import os
import signal
import sys
from pathlib import Path


def main() -> None:
    program = Path(__file__).parent / "bin" / "polrad"
    if not program.exists():
        print(
            "polrad: this package was built without the command. Install CLI11 and yaml-cpp "
            "(apt-get install libcli11-dev libyaml-cpp-dev), and then the package again.",
            file=sys.stderr,
        )
        sys.exit(2)
    # Python ignores these, and the command would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(program, ["polrad", *sys.argv[1:]])


if __name__ == "__main__":
    main()
