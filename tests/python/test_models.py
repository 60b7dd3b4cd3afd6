"""Python functions as models, and single models and kernels."""

import gc
import weakref

import numpy as np
import pytest

import polrad

pytestmark = pytest.mark.filterwarnings("ignore::polrad.ModelRangeWarning")

ALPHA, MASS, NANOBARN = 1 / 137.035999, 0.938272, 389379.4
POINTS = {"beam": 27.6, "x": [0.01, 0.1, 0.5], "y": [0.8, 0.5, 0.3]}


def g1(x, q2):
    return 0.2 * (1 - x) ** 3 * q2 / (q2 + 0.5)


def within_errors(ours, theirs, parts="up"):
    for k in parts:
        np.testing.assert_allclose(ours[f"born_{k}"], theirs[f"born_{k}"], rtol=1e-9)
        miss = np.abs(ours[f"observed_{k}"] - theirs[f"observed_{k}"])
        assert np.all(miss <= ours[f"error_{k}"] + theirs[f"error_{k}"])


@pytest.mark.parametrize(
    "model",
    [
        g1,
        lambda x, q2: g1(x, q2) * np.interp(x, [0, 0.11, 0.3, 1], [1, 0.2, 0.9, 0.1]),
        lambda x, q2: g1(x, q2) * np.where(q2 < 1.2, 0.5, 1),
        lambda x, q2: g1(x, q2).astype(np.float32),
    ],
    ids=["smooth", "kinks", "step", "noise"],
)
def test_the_table_of_a_function_keeps_the_errors_honest(model):
    exact = polrad.compute(**POINTS, g1=model, tabulate="no")
    within_errors(polrad.compute(**POINTS, g1=model), exact)
    x, q2 = exact.x, exact.Q2
    np.testing.assert_allclose(polrad.Pieces(g1=model).structure_functions(x, q2).g1, model(x, q2))


@pytest.mark.parametrize(
    ("options", "keyword", "piece", "column"),
    [
        ({"target": "p"}, "f2", "structure_functions", "F2"),
        ({"target": "d", "b1": "hermes"}, "b1", "structure_functions", "b1"),
        ({"target": "d"}, "form_factors", "form_factors", None),
        ({"target": "he3"}, "nucleon_form_factors", "nucleon_form_factors", None),
    ],
)
@pytest.mark.filterwarnings("ignore::polrad.PolradWarning")
def test_a_built_in_model_through_python_gives_its_own_result(options, keyword, piece, column):
    method = getattr(polrad.Pieces(**options), piece)

    def model(*arguments):
        values = method(*arguments)
        return values[column] if column else {k: v for k, v in values.items() if k != "status"}

    ours = polrad.compute(**POINTS, **{**options, keyword: model})
    within_errors(ours, polrad.compute(**POINTS, **options), "upq" if "born_q" in ours else "up")


def test_partons_and_fragmentation_give_the_parton_model():
    def quarks(x, q2):
        return {"u": 2 * x**0.5 * (1 - x) ** 3, "d": x**0.5 * (1 - x) ** 4}

    def pions(z, q2):
        return {"u": (1 - z) ** 2, "dbar": (1 - z) ** 2, "d": (1 - z) ** 4}

    def half(x, q2):
        return {name: each / 2 for name, each in quarks(x, q2).items()}

    z = np.array([0.3, 0.6])
    r = polrad.sidis(
        beam=160, x=0.1, y=0.5, z=z, partons=quarks, helicities=half, fragmentation=pions
    )
    q, d = quarks(0.1, 0), pions(z, 0)
    expected = (4 * q["u"] * d["u"] + q["d"] * d["d"]) / z
    assert r.born_u[0] / r.born_u[1] == pytest.approx(expected[0] / expected[1], rel=1e-9)
    assert r.asym_born == pytest.approx(0.5 * 0.75 / 1.25, rel=2e-3)


def test_a_function_is_called_on_large_arrays():
    sizes = []

    def counted(x, q2):
        sizes.append(x.size)
        return g1(x, q2)

    x, y = np.random.default_rng(1).uniform([0.02, 0.3], [0.6, 0.8], (2000, 2)).T
    assert polrad.compute(beam=27.6, x=x, y=y, g1=counted, threads=1).ok.all()
    assert len(sizes) < 400
    assert np.median(sizes) >= 1000


class OwnError(Exception):
    pass


@pytest.mark.parametrize("keyword", ["g1", "f2", "form_factors"])
def test_an_exception_comes_back_as_itself(keyword):
    fault = OwnError("mine")

    def failing(*_):
        raise fault

    measured = {"value": 0.1, "error": 0.01, "fit": "polynomial:1", "relative_to_model": True}
    for call in (
        lambda: polrad.compute(**POINTS, **{keyword: failing}, threads=2),
        lambda: polrad.compute(**POINTS, **{keyword: failing}, t_before=0.01, t_after=0.01),
        lambda: polrad.unfold(**POINTS, **measured, **{keyword: failing}),
    ):
        with pytest.raises(OwnError) as caught:
            call()
        assert caught.value is fault


@pytest.mark.parametrize(
    ("model", "cause"),
    [
        (lambda x, q2: x[:3], "shape"),
        (lambda x, q2: None, "NoneType"),
        (lambda x, q2: 1j * x, "complex"),
        (lambda x, q2: np.nan * x, "no finite value"),
    ],
)
def test_a_bad_value_is_named(model, cause):
    with pytest.raises(polrad.ModelError, match=cause):
        polrad.compute(beam=27.6, x=0.1, y=0.5, g1=model)


def test_a_nan_fails_only_the_rows_that_need_it():
    with pytest.warns(polrad.RowWarning):
        r = polrad.compute(**POINTS, g1=lambda x, q2: np.where(x < 0.09, np.nan, g1(x, q2)))
    assert list(r.kind) == ["model_failure", "ok", "ok"]


def test_a_calculator_keeps_its_function_and_lets_it_go():
    class Owner:
        def __init__(self):
            self.rc = polrad.Calculator(beam=27.6, g1=lambda x, q2: self.model(x, q2))

        model = staticmethod(g1)

    owner = Owner()
    gc.collect()
    assert owner.rc(x=0.1, y=0.5) == polrad.compute(beam=27.6, x=0.1, y=0.5, g1=g1)
    alive = weakref.ref(owner)
    del owner
    gc.collect()
    assert alive() is None


def test_the_born_kernel_is_the_textbook_formula():
    pieces = polrad.Pieces(beam=160)
    x, y = np.array([0.05, 0.3]), 0.4
    point = pieces.kinematics(x=x, y=y)
    sf = pieces.structure_functions(x, point.Q2)
    bracket = x * y**2 * sf.F1 + (1 - y - MASS * x * y / 320) * sf.F2
    expected = NANOBARN * 4 * np.pi * ALPHA**2 * point.S / point.Q2**2 * bracket
    np.testing.assert_allclose(pieces.born(x=x, y=y).born_u, expected, rtol=1e-5)


def test_the_pieces_add_up_to_the_virtual_and_soft_term():
    pieces = polrad.Pieces(beam=27.6, lepton="mu", target="d")
    born, delta = pieces.born(x=0.1, y=0.5), pieces.delta(x=0.1, y=0.5)
    whole = polrad.compute(beam=27.6, lepton="mu", target="d", x=0.1, y=0.5, details=True)
    expected = ALPHA / np.pi * delta.delta_v * born.born_p + born.anomalous_p
    assert whole.virtual_and_soft_p == pytest.approx(expected, rel=1e-6)


def test_theta_is_the_born_kernel_in_the_soft_limit():
    pieces = polrad.Pieces(beam=27.6)
    point = pieces.kinematics(x=0.1, y=0.5)
    with pytest.warns(polrad.RowWarning, match="outside its limits"):
        theta = pieces.theta([-0.05, 0.3, 2 * point.tau_max], x=0.1, y=0.5)
    assert list(theta.ok) == [True, True, False]
    ratio = (point.S * point.X - MASS**2 * point.Q2) / (2 * MASS**2 * point.Q2)
    np.testing.assert_allclose((theta.theta_21 / theta.theta_11)[:2], ratio, rtol=1e-5)
    with pytest.raises(polrad.ArgumentError, match="no 'partons'"):
        pieces.partons(0.1, 2)


def test_structure_functions_in_pt_and_an_exclusive_tail():
    sizes = []

    def functions(x, z, q2, pt):
        sizes.append(len(x))
        b = 0.2 + 0.25 * z**2
        r = pt / np.sqrt(b)
        a = (
            x**0.5
            * (1 - x) ** 3
            * (1 - z) ** 2
            / z
            * q2
            / (q2 + 0.5)
            * np.exp(-(r**2))
            / (np.pi * b)
        )
        return {"uu_t": a, "uu_l": 0.3 * a, "uu_cos_h": -0.25 * a * r, "uu_cos_2h": 0.12 * a * r**2}

    point = {"beam": 19.9 / (2 * MASS), "x": 0.2, "y": 0.6, "z": 0.4, "pt": 0.35, "phi": [50, -50]}
    rc = polrad.Calculator("sidis", azimuthal=True, structure_functions=functions)
    with pytest.warns(polrad.ApproximationWarning, match="exclusive tail has no model"):
        plain = rc(**point)
    # The first row of tests/reference/azimuthal_sidis.csv.
    assert plain.born_uu == pytest.approx(6.365938674, rel=1e-9)
    assert np.isnan(plain.exclusive_uu).all()
    assert np.median(sizes) > 100

    with pytest.warns(polrad.ApproximationWarning, match="no target spin"):
        full = rc.replace(exclusive=lambda w, q2, theta: {"t": 1 / (1 + q2) / w**2})(**point)
    assert (full.exclusive_uu > 1e-3 * full.born_uu).all()
    assert full.observed_uu - full.exclusive_uu == pytest.approx(plain.observed_uu, rel=1e-4)

    with pytest.raises(polrad.ModelError, match="uu_t"):
        rc.replace(structure_functions=lambda x, z, q2, pt: {"sivers": x})(**point)
