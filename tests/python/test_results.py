"""Shapes, statuses, exceptions and warnings."""

import numpy as np
import pandas as pd
import pytest

import polrad


def test_one_point_gives_numbers_or_raises():
    r = polrad.compute(beam=27.6, x=0.1, y=0.5)
    assert type(r["rc_factor"]) is float
    assert r.rc_factor == pytest.approx(r.observed_u / r.born_u)
    assert (r.status, r.shape, len(r.to_pandas())) == ("ok", (), 1)
    with pytest.raises(polrad.KinematicsError, match=r"y = 1\.5"):
        polrad.compute(beam=27.6, x=0.1, y=1.5)


def test_a_bad_row_is_a_status():
    y = np.ma.array([0.5, 1.5, np.nan, np.inf, 0.5, 0.5], mask=[0, 0, 0, 0, 1, 0])
    with pytest.warns(polrad.RowWarning, match="5 of 6 rows, first at index 1") as caught:
        r = polrad.compute(beam=27.6, x=0.1, y=y, target=[*"ppppp", "unobtainium"])
    assert caught[0].filename == __file__
    assert list(r.kind) == ["ok", "unphysical", *["bad_input"] * 4]
    assert "unobtainium" in r.status[5]
    assert np.array_equal(np.isnan(r.rc_factor), ~r.ok)
    assert r.rc_factor[0] == polrad.compute(beam=27.6, x=0.1, y=0.5).rc_factor


def test_a_frame_keeps_every_row_and_its_index():
    frame = pd.DataFrame(
        {
            "run": ["#1", None, 'a,"b"\nc', "mean"],
            "x": [0.1, None, 0.3, 0.2],
            "y": pd.array([0.5, None, 0.5, None], dtype="Float64"),
        },
        index=[7, 5, 3, 1],
    )
    with pytest.warns(polrad.RowWarning):
        r = polrad.compute(frame, beam=27.6, keep_columns=True)
    assert list(r.ok) == [True, False, True, False]
    assert list(r.to_pandas().index) == [7, 5, 3, 1]
    assert r["run"][2] == 'a,"b" c'
    assert list(pd.DataFrame(r).columns) == list(r)


def test_no_points_give_empty_columns():
    r = polrad.compute(beam=27.6, x=np.empty((0, 3)), y=0.5)
    assert r.rc_factor.shape == (0, 3)
    assert "0 points" in repr(r)


@pytest.mark.parametrize(
    ("keywords", "kind", "cause"),
    [
        ({"Q2": 3}, polrad.ArgumentError, "did you mean q2"),
        ({"z": 0.3}, polrad.ArgumentError, "no keyword 'z'"),
        ({"target": "zz"}, polrad.ArgumentError, "zz"),
        ({"resum": "no"}, polrad.ArgumentError, "flag"),
        ({"tolerance": {}}, polrad.ArgumentError, "tolerance"),
        ({"beam": -1}, polrad.KinematicsError, "beam energy"),
        ({"x": [0.1, 0.2, 0.3]}, polrad.ArgumentError, r"x \(3,\), y \(2,\)"),
        ({"x": "small"}, polrad.ArgumentError, "real number"),
        ({"x": 0.1j}, polrad.ArgumentError, "real number"),
        ({"table": "nowhere.csv"}, polrad.FileError, "nowhere.csv"),
        ({"partons": "lhapdf:NoSuchSet"}, polrad.FileError, "NoSuchSet"),
        ({"points": "a.csv"}, polrad.ArgumentError, "with a table"),
        ({"a1": "p1"}, polrad.ArgumentError, "goes to g1"),
        ({"a1": np.hypot, "g1": "p1"}, polrad.ArgumentError, "excludes a1"),
        ({"a1": np.hypot, "g1": np.hypot}, polrad.ArgumentError, "either g1 or a1"),
        ({"b1": np.hypot}, polrad.ArgumentError, "spin 1"),
        ({"spin": np.hypot}, polrad.ArgumentError, "no functions"),
    ],
)
def test_bad_arguments_name_their_cause(keywords, kind, cause):
    with pytest.raises(kind, match=cause):
        polrad.compute(**{"beam": 27.6, "x": 0.1, "y": [0.4, 0.5], **keywords})


def test_warnings_have_classes_and_counts():
    model = polrad.Model(lambda x, q2: x, name="mine", x_range=(0.15, 1))
    with pytest.warns(polrad.ModelRangeWarning, match="'mine'.*1 of 2 rows") as caught:
        r = polrad.compute(beam=27.6, x=[0.2, 0.1], y=0.5, a1=model)
    assert [str(each) for each in r.warnings] == [str(each.message) for each in caught]
    with pytest.warns(polrad.NegativeCrossSectionWarning):
        polrad.compute(beam=27.6, x=0.2, y=0.8, a1=lambda x, q2: 3)
    with pytest.warns(polrad.InputWarning, match="--external"):
        polrad.compute({"E": 27.6, "x": [0.1], "y": [0.5], "t_before": [0.01]})


def test_help_and_reprs():
    assert "inelasticity_cut" in polrad.compute.__doc__
    rc = polrad.Calculator(target="d", beam=27.6)
    assert repr(rc) == "Calculator('compute', target='d', beam=27.6)"
    r = rc(x=np.linspace(0.1, 0.4, 9), y=0.5)
    assert repr(r).startswith("Result of 9 points, 9 ok")
    assert list(r) == rc.columns
    assert "model F2" in r.notes
    assert rc.replace(target=None).options == {"beam": 27.6}
    with pytest.raises(polrad.ArgumentError, match="is an option"):
        rc(x=0.1, y=0.5, resum=True)
    with pytest.raises(KeyError, match="it has x, y"):
        r["rc"]
    assert {"option": "f2", "name": "allm97"}.items() <= next(
        each for each in polrad.catalogue() if each["name"] == "allm97"
    ).items()
