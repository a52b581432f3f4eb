"""A stable energy from the tables of test data that a deck holds in place of constants."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from umatgen.errors import UmatgenError
from umatgen.importer import energies
from umatgen.importer.report import ImportReport
from umatgen.material.material import Material
from umatgen.material.network import Network

if TYPE_CHECKING:
    from umatgen.fit import Result

_HEADERS = {"shear": ("shear strain", "shear stress"), "volumetric": ("volume ratio", "pressure")}
_LOADED = {"uniaxial": (1, 0), "equibiaxial": (2, 0), "planar": (1, 1)}  # how many axes are stretched, and held
_GOOD, POOR = 0.01, 0.05  # RMS errors over the RMS stress
_NEGLIGIBLE = 0.002
_LARGEST_STRAIN = 15
_SERIES = [f"C{i}0" for i in range(1, 5)]
_POWERS = " + ".join(f"3*mu{i}/2*boxcox(I1bar/3, a{i})" for i in (1, 2, 3))


@dataclass(frozen=True, eq=False)
class StressCurve:
    """One test. `x` is the stretch, the shear strain or the volume ratio; `stress` is nominal, or is the pressure."""

    kind: str
    name: str
    x: np.ndarray
    stress: np.ndarray
    lateral: np.ndarray | None  # the stretch across the load, if it was measured

    @classmethod
    def of(cls, kind: str, rows: ArrayLike, name: str) -> StressCurve:
        """From rows of x, stress and perhaps the lateral stretch, in any order. The undeformed state is dropped."""
        table = np.array(rows, dtype=float, ndmin=2)
        at_rest = 0 if kind == "shear" else 1
        if not table.size or not table[table[:, 0] != at_rest, 1].any():
            raise UmatgenError(f"{name} has no row with a strain and a stress. Give its rows, with commas.")
        table = table[table[:, 0] != at_rest]
        table = table[np.argsort(table[:, 0], kind="stable")]
        if kind != "shear" and min(table[:, 0].min(), table[:, 2:].min(initial=1)) <= 0:
            raise UmatgenError(
                f"{name} has a strain of -1 or less. Check the order of its columns, and use no percent."
            )
        if kind != "volumetric" and table[:, 0].max() > at_rest + _LARGEST_STRAIN:
            raise UmatgenError(
                f"{name} has a strain over {_LARGEST_STRAIN}. Check the order of its columns, and use no percent."
            )
        work = (table[:, 0] - at_rest) * table[:, 1] * (-1 if kind == "volumetric" else 1)
        if work.sum() <= 0:
            raise UmatgenError(f"in {name}, stress and strain have opposite signs. Check its columns.")
        measured = table.shape[1] > 2 and (table[:, 2] != 1).any()
        return cls(kind, name, table[:, 0], table[:, 1], table[:, 2] if measured else None)

    @property
    def modulus(self) -> float:
        """Roughly the shear modulus, to start from."""
        strain = self.x if self.kind == "shear" else 3 * np.log(self.x)
        return float(np.abs(self.stress).sum() / np.abs(strain).sum())


@dataclass(frozen=True)
class _Guess:
    networks: list[Network]
    fixed: Sequence[str] = ()
    bounds: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    restarts: int = 4


Bulk = Callable[[list[Network]], Network | None]  # the volumetric network that goes with isochoric ones
Start = Callable[[Sequence[StressCurve]], _Guess]  # a form of energy, with first constants that suit the tests


def _polynomial(names: Sequence[str], fixed: Sequence[str], tests: Sequence[StressCurve]) -> _Guess:
    values = dict.fromkeys(names, 0.0) | {"C10": tests[0].modulus / 2}
    return _Guess([Network.from_model("polynomial", values)], fixed, restarts=0)


def polynomial_start(names: Sequence[str]) -> Start:
    return partial(_polynomial, names, ())


def _ogden(order: int, poisson: float | None, tests: Sequence[StressCurve]) -> _Guess:
    """Terms whose moduli are all positive are stable at every strain."""
    exponents = [2.5, -2.5, 6.0, -6.0, 1.0, 10.0, -1.0, -10.0][:order]
    mu = tests[0].modulus / order
    if poisson is None:
        return _Guess(energies.ogden((mu, alpha) for alpha in exponents), bounds={"mu": (0, np.inf)})
    networks = energies.ogden([(mu, alpha, poisson) for alpha in exponents], "hyperfoam")
    return _Guess(networks, ["nu"], {"mu": (0, np.inf)})


def ogden_start(order: int) -> Start:
    return partial(_ogden, order, None)


def chain_start(model: str, beta: float | None) -> Start:
    """For "arruda-boyce" and "van-der-waals". As in Abaqus, the latter's beta is fitted only to several modes."""

    def start(tests: Sequence[StressCurve]) -> _Guess:
        reach = max(max(test.x.max(), 1 / np.abs(test.x).min()) for test in tests)
        values = {"mu": tests[0].modulus, "lambda_m": max(7.0, 3 * reach)}
        if model == "arruda-boyce":
            return _Guess([Network.from_model(model, values)])
        is_fixed = beta is not None or len({test.kind for test in tests}) == 1
        network = Network.from_model(model, values | {"a": 0.1, "beta": beta or 0.0})
        return _Guess([network], ["beta"] if is_fixed else [])

    return start


def _powers(tests: Sequence[StressCurve]) -> _Guess:
    """Three powers of I1bar, which can follow a filled rubber's softening at small strains and its later upturn."""
    mu = tests[0].modulus
    values = {"mu1": mu / 2, "a1": 0.9, "mu2": mu / 2, "a2": -8.0, "mu3": mu / 1000, "a3": 3.0}
    bounds = {"mu?": (0, np.inf), "a1": (-3, 3), "a2": (-300, 1), "a3": (1, 12)}
    return _Guess([Network(_POWERS, values)], bounds=bounds)


def _general_starts(tests: Sequence[StressCurve]) -> Iterator[Start]:
    """The simplest first. One mode of test decides an energy only if that depends on I1bar alone, as Marlow's does."""
    rows = sum(len(test.x) for test in tests)
    for order in range(1, min(len(_SERIES), rows) + 1):
        yield partial(_polynomial, _SERIES, _SERIES[order:])  # one form for every order, so it is compiled once
    if rows > 6:
        yield _powers
        if len({test.kind for test in tests}) > 1:
            yield ogden_start(3)


def _fit_from(guess: _Guess, tests: Sequence[StressCurve]) -> Result:
    from umatgen.fit import Experiment, Study, fit
    from umatgen.labdata.sources import InlineTable

    experiments = []
    for test in tests:
        x, stress = _HEADERS.get(test.kind, ("stretch", "nominal stress"))
        table = InlineTable(test.name, {x: test.x.tolist(), stress: test.stress.tolist()})
        experiments.append(Experiment(test.kind, table, error="relative"))
    material = Material("fitted", guess.networks)
    return fit(Study(material, experiments, fixed=guess.fixed, bounds=guess.bounds, restarts=guess.restarts))


def _fit(tests: Sequence[StressCurve], start: Start, bulk: Bulk | None = None) -> Result:
    """Where the bulk modulus is low enough to soften the tests, the fit is repeated beside it."""
    guess = start(tests)
    result = _fit_from(guess, tests)
    for _ in range(3):  # the bulk modulus may follow the shear modulus, through a Poisson's ratio
        shear = list(result.material.networks[: len(guess.networks)])
        volumetric = bulk(shear) if bulk else None
        if volumetric is None or _softening(shear, volumetric) < _NEGLIGIBLE:
            break
        fixed = [*guess.fixed, f"{len(shear) + 1}.*"]
        result = _fit_from(replace(guess, networks=[*shear, volumetric], fixed=fixed, restarts=0), tests)
    return result


def _softening(shear: Sequence[Network], volumetric: Network) -> float:
    """The share by which Young's modulus is below that of an incompressible material."""
    G = energies.shear_modulus(shear)
    return G / (3 * volumetric.initial_moduli().bulk + G)


def _error(result: Result) -> float:
    return max(misfit.relative for misfit in result.misfits)


def _is_stable(result: Result, tests: Sequence[StressCurve]) -> bool:
    """Within ordinary strains in every mode, and as far as each test goes."""
    for limit in result.stability.limits:
        if limit.at is None or limit.cause == "volume" or limit.mode == "volumetric":
            continue
        if limit.ordinary or any(test.kind == limit.mode and test.x[0] <= limit.at <= test.x[-1] for test in tests):
            return False
    return True


def _refuse_if_poor(error: float, report: ImportReport) -> None:
    if error > POOR:
        report.drop(
            "the shape of the test curves",
            f"the fitted energy misses them by {100 * error:.0f} % (RMS). Check that each is one loading, or put "
            "another form, or the constants that the solver prints, on the card",
        )


def _report(result: Result, tests: Sequence[StressCurve], report: ImportReport) -> None:
    _refuse_if_poor(_error(result), report)
    errors = "; ".join(
        f"{test.name} from {test.x[0]:.3g} to {test.x[-1]:.3g} with an RMS error of {100 * misfit.relative:.2f} % "
        f"(largest stress error {misfit.largest:.3g})"
        for test, misfit in zip(tests, result.misfits, strict=True)
    )
    report.changed.append(
        f"The constants are FITTED to the deck's test data, and are not the solver's own. They follow {errors}. "
        "Other modes and larger strains are extrapolated."
    )
    limits = [limit for limit in result.stability.limits if limit.at is not None and limit.mode != "volumetric"]
    if limits:
        places = ", ".join(f"{limit.mode} {limit.direction} from {limit.at:.3g}" for limit in limits)
        report.changed.append(f"The fitted energy turns unstable at these stretches: {places}.")


def _note_softening(shear: list[Network], bulk: Bulk | None, report: ImportReport) -> None:
    volumetric = bulk(shear) if bulk else None
    if volumetric is not None and (share := _softening(shear, volumetric)) > _GOOD:
        report.changed.append(
            f"As in the solver, that fit is at constant volume. With the card's compressibility, the material is about "
            f"{100 * share:.0f} % softer than the tests."
        )


def _simplest(networks: Sequence[Network]) -> list[Network]:
    if networks[0].model == "polynomial":
        return energies.polynomial(networks[0].parameters)
    return [network for network in networks if network.initial_moduli().shear]


def fit_rubber(
    tests: Sequence[StressCurve], named: Start | None, report: ImportReport, bulk: Bulk | None = None
) -> list[Network]:
    """Isochoric networks of the form that the card names, if that comes out stable, and else of any stable form.

    As in the solvers, a named form is fitted at constant volume. Any other follows the tests beside `bulk`.
    """
    if not tests:
        raise UmatgenError("there are neither constants nor a test that changes the shape. Give one or the other.")
    if named is not None:
        result = _fit(tests, named)
        if _is_stable(result, tests):
            _report(result, tests, report)
            _note_softening(list(result.material.networks), bulk, report)
            return _simplest(result.material.networks)
        report.changed.append("The form on the card is unstable when fitted to these tests, so another is used.")
    stable = []
    for start in _general_starts(tests):
        result = _fit(tests, start, bulk)
        if _is_stable(result, tests):
            stable.append(result)
            if _error(result) < _GOOD:
                break
    if not stable:
        raise UmatgenError("no stable energy follows the test data. Check the tables, or use `umatgen fit`.")
    best = next(result for result in stable if _error(result) <= 1.1 * min(map(_error, stable)))
    _report(best, tests, report)
    return _simplest(best.material.networks)


def lateral_poisson(tests: Sequence[StressCurve]) -> float | None:
    """Poisson's ratio in logarithmic strains, by least squares. None if no test has lateral strains."""
    ratios = []
    for test in tests:
        if test.lateral is not None:
            along, across = np.log(test.x), np.log(test.lateral)
            stretched, held = _LOADED[test.kind]
            slope = -(along @ across) / (along @ along)
            ratios.append(slope / (stretched + (stretched + held - 1) * slope))
    return round(float(np.mean(ratios)), 6) if ratios else None


def fit_foam(tests: Sequence[StressCurve], order: int, poisson: float | None, report: ImportReport) -> list[Network]:
    """Terms of the model "hyperfoam", with one Poisson's ratio. As in Abaqus, a blank lateral strain is zero."""
    if not tests:
        raise UmatgenError("there are neither constants nor test data. Give one or the other.")
    if poisson is None:
        poisson = lateral_poisson(tests) or 0.0
        report.changed.append(f"The lateral strains give one Poisson's ratio for all terms: {poisson:.6g}.")
    result = _fit(tests, partial(_ogden, order, poisson))
    _report(result, tests, report)
    return _simplest(result.material.networks)


def fit_volume(tests: Sequence[StressCurve], report: ImportReport) -> list[float]:
    """D1 to D3 of the series whose pressure is the sum of 2 i (1 - J)^(2 i - 1) / Di. It is linear in each 1/Di."""
    from scipy.optimize import nnls

    squeeze = np.concatenate([1 - test.x for test in tests])
    pressure = np.concatenate([test.stress for test in tests])
    for order in (1, 2, 3):
        columns = np.column_stack([2 * i * squeeze ** (2 * i - 1) for i in range(1, order + 1)])
        sizes = np.linalg.norm(columns, axis=0)
        inverses, miss = nnls(columns / sizes, pressure)
        error = miss / np.linalg.norm(pressure)
        if error < _GOOD:
            break
    if not inverses[0]:
        raise UmatgenError(
            "the volumetric test gives no initial bulk modulus. Write each pressure before its volume ratio."
        )
    _refuse_if_poor(error, report)
    D = [float(f"{size / inverse:.10g}") if inverse else 0.0 for size, inverse in zip(sizes, inverses, strict=True)]
    report.changed.append(
        f"The bulk modulus, {2 / D[0]:.6g}, is FITTED to the volumetric test, with an RMS error of {100 * error:.2f} %."
    )
    return D
