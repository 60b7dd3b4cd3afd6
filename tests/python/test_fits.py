"""The response matrix and unfolding."""

import numpy as np
import pytest
from iminuit import Minuit

import polrad

pytestmark = pytest.mark.filterwarnings("ignore::polrad.ModelRangeWarning")

X = np.geomspace(0.01, 0.6, 16)
POINTS = {"beam": 27.6, "x": X, "y": np.linspace(0.85, 0.3, 16)}
TRUTH = (1.1, 0.7)


def a1(height, power):
    return lambda x, q2: height * x**power


def test_a_fit_recovers_a_radiated_model():
    radiated = polrad.compute(**POINTS, a1=a1(*TRUTH))
    basis = polrad.Basis.splines(0.01, 24)
    response = polrad.ResponseMatrix({"a1": basis}, **POINTS)
    error = 2e-4

    def pulls(measured):
        def chi2(height, power):
            c = basis.coefficients(a1(height, power))
            asymmetry = -response.observed("p", c) / response.observed("u", c)
            return np.sum(((asymmetry - measured) / error) ** 2)

        fit = Minuit(chi2, 1, 0.5).migrad().hesse()
        assert fit.valid
        return (np.array(fit.values) - TRUTH) / fit.errors

    assert np.abs(pulls(radiated.asym_observed)).max() < 0.1
    assert np.abs(pulls(radiated.asym_born)).max() > 10  # So the corrections matter here.
    noise = np.random.default_rng(5).normal(0, error, (100, X.size))
    spread = np.array([pulls(radiated.asym_observed + each) for each in noise])
    assert np.abs(spread.mean(axis=0)).max() < 0.3
    assert spread.std(axis=0) == pytest.approx(1, abs=0.2)


@pytest.mark.parametrize(
    "options",
    [
        {"target": "d", "cross_section": "domega-de", "per": "nucleus"},
        {"t_before": [[0.01], [0.03]], "t_after": 0.02, "tolerance": 1e-3},
    ],
)
def test_the_matrix_gives_the_direct_calculation(options):
    points = {"beam": 10.6, "x": [0.15, 0.3], "y": 0.6}
    basis = polrad.Basis([lambda x, q2: x, lambda x, q2: x * q2 / (1 + q2)])
    response = polrad.ResponseMatrix({"a1": basis}, **points, **options)
    direct = polrad.compute(**points, **options, a1=lambda x, q2: x * (0.5 + 0.3 * q2 / (1 + q2)))
    for k in response.parts:
        ours = response.observed(k, [0.5, 0.3])
        allowed = response.error(k, [0.5, 0.3]) + direct[f"error_{k}"]
        assert np.all(np.abs(ours - direct[f"observed_{k}"]) <= allowed)
        np.testing.assert_allclose(response.offset(k) + response.matrix(k) @ [0.5, 0.3], ours)


def test_splines_hold_a_model_or_refuse_it():
    def model(x, q2):
        return x**0.7 * q2 / (q2 + 1)

    with pytest.raises(polrad.ArgumentError, match="depends on Q2"):
        polrad.Basis.splines(0.01, 20).coefficients(model)
    for basis in (
        polrad.Basis.splines(0.01, 20, reference=lambda x, q2: q2 / (q2 + 1)),
        polrad.Basis.splines(0.01, 20, q2_range=(0.1, 30), q2_count=12),
    ):
        np.testing.assert_allclose(basis(basis.coefficients(model), X, 3), model(X, 3), rtol=1e-3)
    with pytest.raises(polrad.KinematicsError, match="point 2"):
        polrad.ResponseMatrix({"a1": basis}, beam=27.6, x=0.1, y=[0.5, 2])
    with pytest.raises(polrad.ArgumentError, match="not 'a2'"):
        polrad.ResponseMatrix({"a2": basis}, beam=27.6, x=0.1, y=0.5)


def test_unfolding_undoes_the_radiation():
    truth = polrad.compute(**POINTS, target="d", a1=a1(*TRUTH))
    measured = {"value": truth.asym_observed, "error": 1e-3, "quantity": "apar", "target": "d"}
    measured["fit"] = "scaled-power"  # It holds the truth.
    born = polrad.unfold(**POINTS, **measured)
    np.testing.assert_allclose(born.born, truth.asym_born, atol=2e-5)
    np.testing.assert_allclose(born.curve(X, 2), a1(*TRUTH)(X, 2), atol=1e-4)
    again = born.compute(**POINTS)
    np.testing.assert_allclose(again.asym_observed, truth.asym_observed, atol=2e-5)

    shifts = 0.02 * truth.asym_observed
    by_shifts = polrad.unfold(**POINTS, **measured, systematic=shifts)
    matrix = 1e-6 * np.eye(X.size) + np.outer(shifts, shifts)
    by_matrix = polrad.unfold(**POINTS, **measured, input_covariance=matrix)
    np.testing.assert_allclose(by_matrix.covariance, by_shifts.covariance, rtol=1e-8)
    assert by_matrix.error[-1] > 2 * born.error[-1]


def test_an_unfolding_leaves_out_a_bad_row_and_raises_without_a_fit():
    values = np.where(np.arange(X.size) == 3, np.nan, X)
    with pytest.warns(polrad.RowWarning, match="value is missing"):
        born = polrad.unfold(**POINTS, value=values, error=0.01)
    assert np.array_equal(np.isfinite(np.diag(born.covariance)), born.ok)
    with pytest.raises(polrad.FitError):
        polrad.unfold(beam=27.6, x=[0.1, 0.2], y=0.5, value=0.1, error=0.01, fit="polynomial:5")
