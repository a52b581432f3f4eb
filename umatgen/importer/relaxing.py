"""The energy of a card's relaxing part. Chains that re-form need one that splits, and that stays isotropic."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from umatgen.codegen.split.layout import Layout
from umatgen.errors import UmatgenError, located
from umatgen.formats.units import ROOM
from umatgen.importer import energies
from umatgen.importer.report import ImportReport
from umatgen.material.branches import Branch
from umatgen.material.energies.approximation import Approximation, read_approximation
from umatgen.material.energies.isotropic import stretch_measures
from umatgen.material.induced_anisotropy import SEAL, reborn_shear
from umatgen.material.material import Material
from umatgen.material.network import Network
from umatgen.reference import Reference

USUAL_STRETCH = (0.5, 2.0)
_GOOD, _SMALL, _POOR = 0.01, 0.03, 0.1  # largest relative errors of the stress
_POWERS = ((-1, 2), (-2, 1), (-2, 3), (-3, 2), (-2, 4), (-4, 2))  # of C, those with the smallest state first
_STEEP_EXPONENT = 12


def _state_size(networks: Sequence[Network]) -> int | None:
    """None if the networks do not split, or need too many state variables."""
    try:
        return Layout(Material("trial", networks)).size
    except UmatgenError:
        return None


def _error(network: Network) -> float:
    assert network.approximated is not None
    return network.approximated.error


def _best(network: Network, requests: Iterable[Approximation]) -> Network | None:
    """The first approximation that is good, or else the closest."""
    usable = []
    for request in requests:
        with suppress(UmatgenError):
            usable.append(replace(network, approximate=request))
            if _error(usable[-1]) <= _GOOD:
                break
    return next((each for each in sorted(usable, key=_error) if _state_size([each])), None)


def _describe(
    how: str, error: float, stretch: Sequence[float], found: Network, exact: Network, report: ImportReport
) -> None:
    far = 2 * stretch[1]
    beyond = "Beyond them the error has no bound"
    with suppress(UmatgenError, ArithmeticError), np.errstate(all="ignore"):  # the exact energy may have locked
        ours, theirs = (_shear_stresses([each], np.array([[far, far**-0.5, far**-0.5]]))[0] for each in (found, exact))
        if np.isfinite(ours / theirs):
            beyond += f", and is {100 * abs(ours / theirs - 1):.0f} % at {far:g}"
    report.changed.append(
        f"The part that relaxes is APPROXIMATED {how}. Its stress is within {max(100 * error, 0.01):.2g} % for "
        f"stretches from {stretch[0]:g} to {stretch[1]:g}. {beyond}: give --stretch if your part goes further. "
        f"It takes {_state_size([found])} state variables."
    )


def _note_papers_measure(whole: Network, report: ImportReport) -> None:
    report.changed.append(
        "No isotropic form is close enough, so the part that relaxes keeps the paper's measure. It is exact for loads "
        f"along fixed axes, but once re-formed at a compression of 30 % it is {reborn_shear(whole, SEAL):.3g} times "
        "too stiff in shear. A narrower --stretch may allow an isotropic form."
    )
    alpha = max(abs(value) for name, value in whole.parameters.items() if name.startswith("alpha"))
    if alpha > _STEEP_EXPONENT:
        report.changed.append(
            f"A relaxing exponent as large as {alpha:g} loses digits at large strain, and the routine stops "
            "where that would spoil the stress. Try the strains of your part, or refit with smaller exponents."
        )


def _shear_stresses(networks: Sequence[Network], stretches: np.ndarray) -> np.ndarray:
    reference, stresses = Reference(Material("trial", networks), ROOM), []
    for row in stretches:
        reference.advance(np.diag(row), 0.0, ROOM)
        stresses.append(reference.stress[0, 0] - reference.stress[2, 2])
    return np.array(stresses)


def _polynomial_stand_in(whole: Network, stretch: Sequence[float]) -> tuple[Network, float]:
    """A polynomial with the same initial modulus, by least squares in uniaxial and planar tests, and its error."""
    x = np.geomspace(stretch[0], stretch[1], 24)
    x = x[np.abs(x - 1) > 1e-3]
    stretches = np.vstack([np.column_stack([x, x**-0.5, x**-0.5]), np.column_stack([x, x**0, 1 / x])])
    exact = _shear_stresses([whole], stretches)
    C10, C01, C20, C30 = (
        _shear_stresses(energies.polynomial({name: 1.0}), stretches) / exact for name in ("C10", "C01", "C20", "C30")
    )
    half = whole.initial_moduli().shear / 2
    columns = np.column_stack([C01 - C10, C20, C30])
    found = np.linalg.lstsq(columns, 1 - half * C10)[0]
    terms = dict(zip(("C01", "C20", "C30"), (float(f"{value:.6g}") for value in found), strict=True))
    [network] = energies.polynomial({"C10": energies.tidy(half - terms["C01"]), **terms})
    return network, float(np.abs(half * C10 + columns @ found - 1).max())


def relaxing_networks(
    shear: Sequence[Network], branches: Sequence[Branch], stretch: Sequence[float] | None, report: ImportReport
) -> list[Network] | None:
    """Networks that stand in for `shear` on these branches, or None if its own energies serve."""
    with located("--stretch"):
        stretch = read_approximation({"stretch": stretch or USUAL_STRETCH}).stretch
    splits = _state_size([replace(network, spectrum=branches[:1]) for network in shear]) is not None
    whole = replace(energies.merged(shear), spectrum=branches)  # so that its terms share one state
    if splits and abs(reborn_shear(whole, SEAL) - 1) < 1e-6:
        return None
    if stretch_measures(whole.energy):
        found = _best(whole, (Approximation(stretch, isotropic=True, powers=powers) for powers in _POWERS))
        if found is not None and _error(found) <= _SMALL:
            _describe("in an isotropic form (isotropic = true)", _error(found), stretch, found, whole, report)
            return [found]
        if splits:
            _note_papers_measure(whole, report)
            return None
    found = _best(whole, (Approximation(stretch, degree) for degree in (2, 3, 4)))
    if found is not None and _error(found) <= _SMALL:
        error = _error(found)
    else:
        found, error = _polynomial_stand_in(energies.merged(shear), stretch)
        found = replace(found, spectrum=branches)
    if not error <= _POOR:
        report.drop("the energy of the part that relaxes", "it does not split, and no polynomial comes close to it")
    _describe("by a polynomial, since the card's energy does not split", error, stretch, found, whole, report)
    return [found]
