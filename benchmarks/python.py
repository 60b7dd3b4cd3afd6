"""Times the Python package beside the command: python benchmarks/python.py build/polrad"""

import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np

import polrad


def best_times(runs: dict[str, Callable[[], object]], repeats: int = 5) -> dict[str, float]:
    """The runs take turns, so that a busy moment of the machine hits them alike."""
    best = dict.fromkeys(runs, float("inf"))
    for _ in range(repeats):
        for name, run in runs.items():
            start = time.perf_counter()
            run()
            best[name] = min(best[name], time.perf_counter() - start)
    return best


def compare(command: str, table: Path, target: str, models: str, threads: int) -> None:
    x, y = np.loadtxt(table, delimiter=",", skiprows=1).T
    options = {"target": target, "models": models, "beam": 27.6, "threads": threads}
    typed = [command, "compute", str(table), *(f"--{k}={v}" for k, v in options.items())]
    quiet = subprocess.DEVNULL
    times = best_times(
        {
            "command": lambda: subprocess.run(typed, stdout=quiet, stderr=quiet, check=True),
            "arrays": lambda: polrad.compute(x=x, y=y, **options),
            "dict": lambda: polrad.compute({"x": x, "y": y}, **options),
            "lambda": lambda: polrad.compute(
                x=x, y=y, g1=lambda x, q2: 0.2 * x**-0.3 * (1 - x) ** 3 * q2 / (q2 + 0.5), **options
            ),
        }
    )
    unit = times.pop("command")
    ratios = ", ".join(f"{name} {each / unit:.2f}" for name, each in times.items())
    print(f"{target} {models}, {threads} threads: command {unit:.2f} s; over that: {ratios}")


def main(command: str) -> None:
    warnings.simplefilter("ignore", polrad.PolradWarning)
    log_x, y = np.random.default_rng(1).uniform([-4.6, 0.2], [-0.5, 0.85], (20_000, 2)).T
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder) / "points.csv"
        np.savetxt(table, np.c_[np.exp(log_x), y], "%.6f", ",", header="x,y", comments="")
        for target, models in (("p", "polrad20"), ("d", "polrad20"), ("p", "world")):
            for threads in (1, 2):
                compare(command, table, target, models, threads)


if __name__ == "__main__":
    main(sys.argv[1])
