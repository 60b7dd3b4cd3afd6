import io
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest


@pytest.fixture(scope="session")
def root():
    return Path(__file__).parents[2]


@pytest.fixture(scope="session")
def command():
    """Runs the command that came with the package, and reads its table."""

    def run(*arguments):
        words = [sys.executable, "-m", "polrad", *map(str, arguments)]
        done = subprocess.run(words, capture_output=True, text=True, check=False)
        assert done.returncode in (0, 1), done.stderr
        return pd.read_csv(io.StringIO(done.stdout), comment="#")

    return run


@pytest.fixture(scope="session")
def same():
    """Compares a result with a table, to 1e-10 in every cell."""

    def check(result, table):
        assert list(result) == list(table.columns)
        assert len(table) > 0
        for name in table.columns:
            ours = np.ravel(result[name])
            if ours.dtype == object:
                assert list(ours) == list(table[name])
            else:
                np.testing.assert_allclose(ours, table[name], rtol=1e-10, atol=0, err_msg=name)

    return check
