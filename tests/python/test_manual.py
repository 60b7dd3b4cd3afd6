"""The Python of each page of the manual runs as one program."""

import re
from pathlib import Path

import pytest
import reference_page

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.filterwarnings("ignore::polrad.ModelRangeWarning")
@pytest.mark.parametrize(
    "page", [each for each in PAGES if "```python" in each.read_text()], ids=lambda each: each.name
)
def test_a_page(page, tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "Agg")
    names = {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", page.read_text(), re.DOTALL)), names)
    assert "polrad" in names
    if page.name == "python-fit.md":
        assert names["fit"].valid
        assert names["fit"].fval < 2 * len(names["data"])
        assert (tmp_path / "a1.svg").stat().st_size > 0
    if page.name == "tutorial.md":
        born = names["born"]
        assert born.ok.all()
        # The table was made from a radiated A1, so the correction shows at its smallest x.
        assert born["born"][0] > 1.1 * born["measured"][0]
        assert (names["model_error"] < born["error"]).all()


def test_the_reference_has_every_public_name():
    page = reference_page.page()
    assert page == reference_page.PAGE.read_text(), "run python tests/python/reference_page.py"
    for name in ("iteration_formula", "warning_kind", "ubar", "pi_plus", "models::f2_allm97"):
        assert f"`{name}`" in page
    assert "detail::" not in re.sub(r"\| [^`|][^|]*\|", "|", page)
