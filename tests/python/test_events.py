"""Bins and events, and the files as their real clients read them."""

import io
import subprocess
import sys

import numpy as np
import pandas as pd
import pyhepmc
import pylhe
import pytest

import polrad

pytestmark = pytest.mark.filterwarnings("ignore::polrad.ModelRangeWarning")

JLAB = {"beam": 10.6, "q2_range": (1, 10), "y_range": (0, 0.85), "precision": 0.01}
EIC = {
    "beam": 18,
    "target_beam": 275,
    "q2_range": (1, 1000),
    "y_range": (0.01, 0.95),
    "precision": 0.01,
}


def vectors(events, name):
    return np.column_stack([events[f"{name}_{k}"] for k in ("px", "py", "pz", "E")])


def test_bins_equal_the_command(command, same, tmp_path):
    limits = {"x_min": [0.1, 0.2], "x_max": [0.2, 0.4], "Q2_min": [2, np.nan], "y_max": 0.8}
    pd.DataFrame(limits).to_csv(tmp_path / "bins.csv", index=False)
    table = command("integrate", tmp_path / "bins.csv", "--beam=27.6", "--target=d", "--w-min=2")
    options = {"beam": 27.6, "target": "d", "w_min": 2}
    same(polrad.integrate(**{k.lower(): v for k, v in limits.items()}, **options), table)
    same(polrad.integrate(limits, **options), table)
    one = polrad.integrate(x_range=(0.2, 0.4), y_max=0.8, **options)
    assert one.observed_u == pytest.approx(table.observed_u[1], rel=1e-10)


def test_arrays_and_files_equal_the_command(tmp_path):
    typed = "generate --beam 10.6 --q2-range 1 10 --y-range 0 0.85 --precision 0.01 --target d"
    words = [sys.executable, "-m", "polrad", *typed.split(), "--events=500", "--seed=3"]
    text = subprocess.run(words, capture_output=True, text=True, check=True).stdout
    options = {**JLAB, "target": "d", "events": 500, "seed": 3}
    sigma = polrad.write_events(tmp_path / "events.csv", **options)
    assert (tmp_path / "events.csv").read_text() == text
    events = polrad.generate(**options)
    table = pd.read_csv(io.StringIO(text), comment="#")
    assert list(events) == [*table.columns, "status"]
    assert list(events.channel) == list(table.channel)
    for name in table.columns.drop("channel"):
        np.testing.assert_allclose(
            events[name], table[name], rtol=1e-6 if name[1:2] == "_" else 1e-12
        )
    assert events.sigma == sigma
    assert sum(value for value, _ in events.sigma_by_channel.values()) == pytest.approx(sigma[0])


def test_a_file_that_fails_is_not_left_behind(tmp_path):
    def stop(_done):
        raise LookupError

    with pytest.raises(LookupError):
        polrad.write_events(tmp_path / "events.csv", **JLAB, events=1e8, progress=stop)
    assert not list(tmp_path.iterdir())
    with pytest.raises(polrad.FileError, match="cannot write"):
        polrad.write_events(tmp_path / "nowhere/events.csv", **JLAB)


def test_the_afterburner_on_arrays():
    host = polrad.generate(**JLAB, w_min=2, events=2000)
    scattered = np.roll(vectors(host, "lepton"), 1, axis=1)
    scattered[7, 0] = -1
    burner = polrad.Afterburner(beam=10.6)
    with pytest.warns(polrad.RowWarning, match="index 7"):
        r = burner([10.6, 0, 0, 10.6], scattered, [0.938272, 0, 0, 0], np.arange(2000))
    direct = polrad.compute(beam=10.6, x=host.x, y=host.y, resum=True)
    usual = r.above_ceiling == 0
    assert np.all(np.abs(r.weight - direct.rc_factor)[usual] <= r.weight_error[usual])
    np.testing.assert_allclose(r.born_p_z[r.ok], -direct.asym_born[r.ok], rtol=1e-7)
    q = vectors(r, "true_q")[r.ok]
    np.testing.assert_allclose(
        (q[:, :3] ** 2).sum(axis=1) - q[:, 3] ** 2, r.true_Q2[r.ok], atol=1e-6
    )
    with pytest.raises(polrad.ArgumentError, match="number of its own"):
        burner([10.6, 0, 0, 10.6], scattered, [0.938272, 0, 0, 0], 1)


@pytest.mark.parametrize(
    "options", [EIC, {**JLAB, "target": "d", "models": "world", "t_before": 0.02}]
)
def test_pyhepmc_reads_hepmc3(tmp_path, options):
    sigma = polrad.write_events(tmp_path / "e.hepmc", **options, events=1000, format="hepmc3")
    ours = polrad.generate(**options, events=1000)
    with pyhepmc.open(tmp_path / "e.hepmc") as file:
        events = list(file)
    assert [each.event_number for each in events] == list(range(1, 1001))
    for k, event in enumerate(events):
        assert event.cross_section.xsec() == pytest.approx(1000 * sigma[0])
        assert event.weight("p_z") == pytest.approx(ours.weight[k] * ours.p_z[k], rel=1e-6)
        lepton, hadron = (each for each in event.particles if each.status == 4)
        final = [each for each in event.particles if each.status == 1]
        assert (lepton.pid, final[0].pid) == (11, 11)
        assert list(final[0].momentum) == list(vectors(ours, "lepton")[k])
        assert (22 in [each.pid for each in final]) == (ours.channel[k] != "none")
        if options is EIC:
            assert (hadron.pid, hadron.momentum.z, round(lepton.momentum.z)) == (2212, 275, -18)
        for vertex in event.vertices:
            before = np.sum([list(each.momentum) for each in vertex.particles_in], axis=0)
            after = np.sum([list(each.momentum) for each in vertex.particles_out], axis=0)
            np.testing.assert_allclose(before, after, atol=1e-10)
        last = event.particles[-1]
        assert last.momentum.m() == pytest.approx(last.generated_mass, abs=1e-7)


def test_pylhe_reads_les_houches(tmp_path):
    sigma = polrad.write_events(tmp_path / "e.lhe", **EIC, events=500, format="lhe")
    ours = polrad.generate(**EIC, events=500)
    file = pylhe.LHEFile.fromfile(tmp_path / "e.lhe")
    assert sum(each.xSection for each in file.init.procInfo) == pytest.approx(1000 * sigma[0])
    events = list(file.events)
    assert len(events) == 500
    for k, event in enumerate(events):
        assert event.weights["p_z"] == pytest.approx(ours.weight[k] * ours.p_z[k], rel=1e-6)
        signed = [
            each.status * np.array([each.px, each.py, each.pz, each.e]) for each in event.particles
        ]
        np.testing.assert_allclose(np.sum(signed, axis=0), 0, atol=1e-10)
        for each in event.particles:
            assert each.e**2 - each.px**2 - each.py**2 - each.pz**2 == pytest.approx(
                each.m**2, abs=1e-6
            )


@pytest.mark.parametrize("options", [EIC, JLAB, {**JLAB, "target": "d", "models": "world"}])
def test_pythia_hadronises_without_moving_the_lepton_or_the_photon(tmp_path, options):
    import pythia8mc

    polrad.write_events(tmp_path / "e.lhe", **options, events=1000, format="lhe")
    ours = polrad.generate(**options, events=1000)
    pythia = pythia8mc.Pythia("", False)
    settings = [
        "Beams:frameType = 4",
        f"Beams:LHEF = {tmp_path / 'e.lhe'}",
        "ProcessLevel:all = off",
    ]
    settings += [f"TimeShower:QEDshowerBy{each} = off" for each in ("L", "Q", "Gamma", "Other")]
    for line in [*settings, "Print:quiet = on"]:
        assert pythia.readString(line)
    assert pythia.init()
    counts = []
    for k, written in enumerate(pylhe.LHEFile.fromfile(tmp_path / "e.lhe").events):
        assert pythia.next()
        final = [each for each in pythia.event if each.isFinal()]
        assert all(each.colType() == 0 for each in final)
        momenta = np.array([[each.px(), each.py(), each.pz(), each.e()] for each in final])
        before = [
            [each.px, each.py, each.pz, each.e] for each in written.particles if each.status < 0
        ]
        np.testing.assert_allclose(momenta.sum(axis=0), np.sum(before, axis=0), atol=1e-5)
        np.testing.assert_allclose(momenta[0], vectors(ours, "lepton")[k], atol=1e-9)
        if ours.channel[k] != "none":
            assert final[1].id() == 22
            np.testing.assert_allclose(momenta[1], vectors(ours, "photon")[k], atol=1e-9)
        counts.append(len(final))
    assert np.mean(counts) > (15 if options is EIC else 4)
