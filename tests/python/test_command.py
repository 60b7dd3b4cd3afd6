"""Every process gives the command's table."""

import shlex

import numpy as np
import pandas as pd
import pytest

import polrad

pytestmark = pytest.mark.filterwarnings("ignore::polrad.PolradWarning")

SCAN = {"x": np.array([[0.05], [0.3]]), "y": [0.4, 0.7]}


@pytest.mark.parametrize(
    ("process", "typed", "keywords"),
    [
        ("compute", "--target d --details", {"target": "d", "details": True}),
        ("compute", "--spin-angles 40 10 --order 2", {"spin_angles": (40, 10), "order": 2}),
        ("compute", "--electroweak --lepton mu+", {"electroweak": True, "lepton": "mu+"}),
        ("compute", "--uncertainty --vary f2=allm97", {"uncertainty": True, "vary": ["f2=allm97"]}),
        (
            "compute",
            "--target nh3 --t-before 0.01 --t-after 0.02 --cross-section domega-de",
            {"target": "nh3", "t_before": 0.01, "t_after": 0.02, "cross_section": "domega-de"},
        ),
        (
            "compute",
            "--charged-current --variables hadrons --target-beam 920",
            {"charged_current": True, "variables": "hadrons", "target_beam": 920},
        ),
        ("sidis", "--z 0.4 --hadron k+", {"z": 0.4, "hadron": "k+"}),
        (
            "sidis",
            "--azimuthal --z 0.4 --pt 0.3 --phi 70 --hadron pi-",
            {"azimuthal": True, "z": 0.4, "pt": 0.3, "phi": 70, "hadron": "pi-"},
        ),
        ("sidis", "--z-min 0.3 --ratio-to pi-", {"z_min": 0.3, "ratio_to": "pi-"}),
    ],
)
def test_a_scan(command, same, process, typed, keywords):
    table = command(process, "--beam", 27.6, "--x", "0.05,0.3", "--y", "0.4,0.7", *typed.split())
    result = getattr(polrad, process)(beam=27.6, **SCAN, **keywords)
    same(result, table)
    assert result.shape == (2, 2)
    assert result.ok.all()


def test_the_elastic_peak(command, same):
    table = command("elastic", "--beam", 4.4, "--theta", "15,30", "--w2-cut", 1.1)
    same(polrad.elastic(beam=4.4, theta=[15, 30], w2_cut=1.1), table)
    same(polrad.Calculator("elastic")(beam=4.4, theta=[15, 30], w2_cut=1.1), table)


def test_a_file_a_frame_and_arrays_agree(command, same, root):
    path = root / "examples/data/hermes_points.csv"
    table = command("compute", path, "--target", "he3")
    frame = pd.read_csv(path, comment="#")
    for points in (path, str(path), frame, frame.to_dict("list"), frame.to_records(index=False)):
        same(polrad.compute(points, target="he3"), table)
        same(polrad.Calculator(target="he3")(points), table)


def test_the_options_of_a_result_repeat_it(command, same):
    result = polrad.compute(preset="kin_hermes", beam=27.6, target="C", f2="allm97", resum=True)
    same(
        result, command("compute", "--preset", "kin_hermes", *shlex.split(result.notes["options"]))
    )


def test_rows_with_their_own_target_and_material(command, same, tmp_path):
    columns = {"x": [0.2, 0.3], "t_before": [0.01, 0.03], "t_after": [0.02, 0.0]}
    frame = pd.DataFrame({"E": [10.6, 6.0], "y": 0.5, "target": ["p", "d"], **columns})
    frame.to_csv(tmp_path / "rows.csv", index=False)
    table = command("compute", tmp_path / "rows.csv", "--external")
    same(polrad.compute(frame, external=True), table)
    arrays = polrad.compute(beam=frame.E, y=0.5, target=["p", "d"], **columns)
    same(arrays, table.drop(columns="target"))


def test_unfolding(command, same, root, tmp_path):
    path = root / "examples/data/proton_a1.csv"
    files = ["--covariance", tmp_path / "c.csv", "--model-covariance", tmp_path / "m.csv"]
    table = command("unfold", path, "--uncertainty", *files)
    data = pd.read_csv(path, comment="#")
    arrays = {"beam": data.E, "x": data.x, "y": data.y, "value": data.value, "error": data.stat}
    for born in (polrad.unfold(path, uncertainty=True), polrad.unfold(**arrays, uncertainty=True)):
        same(born, table)
        for ours, name in ((born.covariance, "c.csv"), (born.model_covariance, "m.csv")):
            theirs = pd.read_csv(tmp_path / name, comment="#").iloc[:, -len(data) :].astype(float)
            np.testing.assert_allclose(ours, theirs, rtol=1e-10)


def test_a_table_of_structure_functions(command, same, tmp_path):
    x, q2 = np.meshgrid(np.geomspace(1e-3, 0.99, 30), np.geomspace(1e-3, 100, 20))
    grid = pd.DataFrame({"x": x.ravel(), "Q2": q2.ravel(), "A1": x.ravel() ** 0.7})
    grid.to_csv(tmp_path / "a1.csv", index=False)
    table = command("compute", "--table", tmp_path / "a1.csv", "--beam=27.6", "--x=0.1", "--y=0.5")
    same(polrad.compute(table=tmp_path / "a1.csv", beam=27.6, x=[0.1], y=0.5), table)


def test_an_lhapdf_set_by_its_name(command, same, root, monkeypatch):
    sets = root.parent / "shared/data/lhapdf"
    if not (sets / "JAM25-PDF_proton_nlo").exists():
        pytest.skip("the LHAPDF sets are not in this repository")
    monkeypatch.setenv("LHAPDF_DATA_PATH", str(sets))
    table = command(
        "compute", "--partons", "JAM25-PDF_proton_nlo", "--beam=160", "--x=0.1", "--y=0.5"
    )
    same(polrad.compute(partons="JAM25-PDF_proton_nlo", beam=160, x=[0.1], y=0.5), table)
