"""Threads, signals, progress and pickles."""

import _thread
import multiprocessing
import pickle
import signal
import threading

import cloudpickle
import numpy as np
import pytest

import polrad

X = np.linspace(0.1, 0.5, 3)


def g1(x, q2):
    return 0.2 * (1 - x) ** 3 * q2 / (q2 + 0.5)


def long_work(kind, progress):
    """Seconds or minutes of it."""
    slow = {"beam": 27.6, "y": 0.5, "t_before": 0.02, "t_after": 0.02, "progress": progress}
    x = np.linspace(0.1, 0.5, 10_000)
    if kind == "compute":
        return polrad.compute(x=np.repeat(x, 10), **slow)
    if kind == "unfold":
        return polrad.unfold(x=x, value=x, error=0.1, **slow)
    return polrad.ResponseMatrix({"a1": polrad.Basis.splines(0.1, 10)}, x=x, **slow)


@pytest.mark.parametrize("kind", ["compute", "unfold", "response"])
def test_ctrl_c_from_another_thread_stops_the_work(kind):
    signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job ignores it.
    seen = []  # Its append is no Python code, which would notice the signal by itself.

    def interrupt():
        while not seen:
            threading.Event().wait(0.01)
        _thread.interrupt_main()

    threading.Thread(target=interrupt, daemon=True).start()
    with pytest.raises(KeyboardInterrupt):
        long_work(kind, seen.append)
    assert 0 < max(seen) < 0.9


@pytest.mark.parametrize("kind", ["compute", "unfold", "response"])
def test_progress_runs_on_the_calling_thread_and_may_stop_the_work(kind):
    def stop(_done):
        raise LookupError(threading.get_ident())

    with pytest.raises(LookupError) as caught:
        long_work(kind, stop)
    assert caught.value.args == (threading.get_ident(),)


def test_progress_on_the_terminal(capsys):
    polrad.compute(beam=27.6, x=X, y=0.5, progress=True)
    assert "100%" in capsys.readouterr().err


def test_threads_change_no_digit():
    x = np.linspace(0.05, 0.5, 300)
    one, many = (polrad.compute(beam=27.6, x=x, y=0.5, g1=g1, threads=n) for n in (1, 5))
    assert np.array_equal(one.observed_p, many.observed_p)


def test_a_calculator_goes_to_another_process_and_its_result_comes_back():
    rc = polrad.Calculator(target="d", beam=27.6, threads=1)
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        r = pool.apply(rc, kwds={"x": X, "y": 0.5})
        with pytest.raises(polrad.KinematicsError):
            pool.apply(rc, kwds={"x": 2, "y": 0.5})
    assert np.array_equal(r.rc_factor, rc(x=X, y=0.5).rc_factor)
    assert r.ok.all()
    assert "units" in r.notes


def test_everything_with_a_lambda_survives_cloudpickle():
    def copy(thing):
        return pickle.loads(cloudpickle.dumps(thing))

    rc = polrad.Calculator(beam=27.6, a1=polrad.Model(lambda x, q2: x, w2_breaks=[2]))
    assert copy(rc)(x=0.1, y=0.5) == rc(x=0.1, y=0.5)
    assert copy(polrad.Pieces(g1=lambda x, q2: x)).structure_functions(0.1, 2).g1 == pytest.approx(
        0.1
    )
    for basis in (polrad.Basis([lambda x, q2: x]), polrad.Basis.splines(0.1, 5)):
        response = polrad.ResponseMatrix({"a1": basis}, beam=27.6, x=X, y=0.5)
        assert np.array_equal(copy(response).matrix("p"), response.matrix("p"))
    born = polrad.unfold(beam=27.6, x=X, y=0.5, value=X, error=0.01, fit="polynomial:1")
    assert np.array_equal(copy(born).covariance, born.covariance)
    with pytest.raises(polrad.ArgumentError, match="unfold again"):
        copy(born).curve(0.1, 2)


def test_a_pickle_of_format_1_opens():
    stored = b"cpolrad\nCalculator\n)\x81(I%d\nVcompute\n(dVtarget\nVd\nsVbeam\nF27.6\nstb."
    assert repr(pickle.loads(stored % 1)) == "Calculator('compute', target='d', beam=27.6)"
    with pytest.raises(polrad.ArgumentError, match="newer polrad"):
        pickle.loads(stored % 2)
