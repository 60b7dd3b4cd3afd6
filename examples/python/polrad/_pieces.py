"""Single models and kernels."""

from typing import Any

from numpy.typing import ArrayLike

from . import _core
from ._errors import ArgumentError
from ._options import PICKLE_FORMAT, Options, Value, check_pickle
from ._points import LEPTON, broadcast, flat, floats, from_arrays
from ._result import Result, result_of


def catalogue() -> list[dict[str, str]]:
    """Every model that has a name, as ``polrad models`` lists them; fit for a DataFrame."""
    keys = ("option", "name", "targets", "range", "citation", "remark")
    return [dict(zip(keys, entry, strict=True)) for entry in _core.catalogue()]


class Pieces:
    """The models and kernels that ``compute`` uses with the same options, one at a time.

    Arguments broadcast. A kernel's point is two of x, y, q2, w, w2, nu, eprime and theta.
    """

    def __init__(self, **options: Value) -> None:
        self._options = Options("compute", options)
        self._native = _core.Pieces(self._options.native)

    def structure_functions(self, x: ArrayLike, q2: ArrayLike) -> Result:
        """F1, F2 and R per nucleon; with spin g1, g2, A1 and A2; with spin 1 also b1 to b4."""
        return self._evaluate("structure_functions", {"x": x, "q2": q2})

    def partons(self, x: ArrayLike, q2: ArrayLike) -> Result:
        """x times the density of each flavour, if the models have partons."""
        return self._evaluate("partons", {"x": x, "q2": q2})

    def helicities(self, x: ArrayLike, q2: ArrayLike) -> Result:
        """x times the helicity density of each flavour."""
        return self._evaluate("helicities", {"x": x, "q2": q2})

    def form_factors(self, q2: ArrayLike) -> Result:
        """Of the whole target: charge, and by its spin magnetic and quadrupole."""
        return self._evaluate("form_factors", {"q2": q2})

    def nucleon_form_factors(self, q2: ArrayLike) -> Result:
        """Of the nucleons in a nucleus: gep, gmp, gen and gmn."""
        return self._evaluate("nucleon_form_factors", {"q2": q2})

    def kinematics(self, **point: ArrayLike) -> Result:
        """The invariants, and the limits of tau."""
        return self._evaluate("kinematics", point)

    def born(self, **point: ArrayLike) -> Result:
        """The inelastic Born term and that of the anomalous moment: d²σ/dxdy in nb per nucleon."""
        return self._evaluate("born", point)

    def delta(self, **point: ArrayLike) -> Result:
        """The virtual and soft correction δ_v and its pieces, each to be multiplied by α/π."""
        return self._evaluate("delta", point)

    def theta(self, tau: ArrayLike, **point: ArrayLike) -> Result:
        """The kernels θ_ij(τ) of the paper's Appendix B, in the columns theta_ij."""
        return self._evaluate("theta", point, {"tau": tau})

    def photon_emission(
        self, v: ArrayLike, tau: ArrayLike, phi: ArrayLike, **point: ArrayLike
    ) -> Result:
        """One photon with nothing integrated over: dσ/(dx dy d ln v dτ dφ) and the kernels Θ_i.

        phi is in degrees, but the cross section is per radian.
        """
        return self._evaluate("photon_emission", point, {"tau": tau, "v": v, "phi": phi})

    def _evaluate(
        self, piece: str, point: dict[str, ArrayLike], photon: dict[str, ArrayLike] | None = None
    ) -> Result:
        known = (*LEPTON, "beam", "target_beam")
        if others := set(point) - set(known):
            raise ArgumentError(f"a point has {', '.join(known)}; not {min(others)}")
        own = [(name, floats(name, (photon or {}).get(name, 0))) for name in ("tau", "v", "phi")]
        rows = from_arrays(point, broadcast(own))
        photons = [flat(each, rows.shape or ()) for _, each in own]
        found = self._native.evaluate(piece, rows.table, photons)
        return result_of(found, rows, self._native.notes())

    def __repr__(self) -> str:
        return f"Pieces({', '.join(self._options.arguments())})"

    def __getstate__(self) -> tuple[int, dict[str, Any]]:
        return PICKLE_FORMAT, self._options.keywords

    def __setstate__(self, state: tuple[int, dict[str, Any]]) -> None:
        check_pickle(state[0])
        Pieces.__init__(self, **state[1])
