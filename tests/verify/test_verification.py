"""The checks of `umatgen build` see each effect: a routine that gets one wrong fails in the right column."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np
import pytest
from codegen.materials import FORMS, RUNAWAY, changed, material, material_of, umat_of

from umatgen import Material, Network, UmatgenError, build
from umatgen.codegen.printers.kernel import Kernel
from umatgen.hosts.abaqus.caller import caller
from umatgen.hosts.common.caller import SOLID, Batch, Caller
from umatgen.reference import Reference
from umatgen.runtime.library import Library
from umatgen.verify.checks import measure
from umatgen.verify.consistency import run
from umatgen.verify.path import path
from umatgen.verify.report import CheckRow


@dataclass
class Spoilt(Caller):
    """A right routine, whose increments or answers are changed on the way."""

    right: Caller
    increments: object = None
    answers: object = None
    symmetrised: bool = False

    def advance(self, before, increment):
        answer = self.right.advance(before, self.increments(increment) if self.increments else increment)
        return self.answers(answer) if self.answers else answer


def umat_caller(name, **values):
    chosen = changed(material(name), **values)
    return caller(Library(umat_of(chosen)._path), Kernel(chosen))


@cache
def path_of(name):
    return path(material(name), SOLID)


def failing(name, routine):
    return {failure.split(" is off")[0] for failure in CheckRow("", measure(routine, path_of(name))).failures}


def with_heat(**factors):
    def change(answer):
        scaled = {name: factor * getattr(answer.heat, name) for name, factor in factors.items() if answer.heat}
        return replace(answer, heat=answer.heat and replace(answer.heat, **scaled))

    return change


def symmetric_part(answer):
    return replace(answer, tangent=(answer.tangent + answer.tangent.T) / 2)


@pytest.mark.parametrize(
    "slip",
    [
        lambda increment: replace(increment, fields0=increment.fields1),
        lambda increment: replace(increment, fields0=increment.fields0[::-1], fields1=increment.fields1[::-1]),
        lambda increment: replace(increment, T0=increment.T1 - 1e-3),
    ],
)
def test_a_ramp_that_is_not_followed_fails(slip):
    assert "stress" in failing("thermal", Spoilt(umat_caller("thermal"), increments=slip))


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("thermal", {"expansion_alpha": 4.001e-4}),
        ("thermal", {"n2_soft": 0.1001}),
        ("mullins", {"n2_mullins_r": 1.801}),
        ("eyring", {"n2_rate_s0": 0.1001}),
    ],
)
def test_the_path_feels_each_effect(name, values):
    assert failing(name, umat_caller(name)) == set()
    assert "stress" in failing(name, umat_caller(name, **values))


@pytest.mark.parametrize("part", ["rate", "rate_by_strain", "rate_by_temperature", "stress_by_temperature"])
def test_a_wrong_thermal_slope_fails_alone(part):
    assert failing("thermal", Spoilt(umat_caller("thermal"), answers=with_heat(**{part: 1.001}))) == {"thermal slopes"}


def test_the_symmetric_part_passes_only_where_the_host_takes_no_more():
    right = umat_caller("activated")
    assert "shear tangent" in failing("activated", Spoilt(right, answers=symmetric_part))
    assert failing("activated", Spoilt(right, answers=symmetric_part, symmetrised=True)) == set()

    def upper_triangle(answer):
        return replace(answer, tangent=np.triu(answer.tangent) + np.triu(answer.tangent, 1).T)

    assert "shear tangent" in failing("activated", Spoilt(right, answers=upper_triangle, symmetrised=True))


def test_increments_that_accuracy_would_cut_are_still_checked():
    steered = umat_caller("activated", accuracy=0.01)
    assert min(answer.dt_ratio or 1 for answer in run(steered, path_of("activated").increments)) < 0.5
    assert failing("activated", steered) == set()


@pytest.mark.parametrize("point", [1, 2, 44])
def test_a_point_of_a_block_that_is_left_unset_fails(point):
    stresses = Batch().spread(np.ones(6), np.zeros(6))
    assert Batch().gather(stresses) == pytest.approx(1)
    stresses[point, 3] = np.nan
    with pytest.raises(UmatgenError, match="not a number"):
        Batch().gather(stresses)


def test_the_path_stays_short_of_a_formation_that_runs_away(tmp_path):
    assert build(material_of(RUNAWAY), tmp_path, hosts=["abaqus"], language="c").checked


def test_the_references_own_rounding_leaves_room_under_the_limit_for_a_stiff_bulk():
    K, errors = 1e5, []
    networks = [Network.from_model("bulk-miehe", {"K": K}), Network("(I1bar - 3)/2", {})]
    for J in 1 + np.linspace(-1e-5, 1e-5, 20):
        point = Reference(Material("stiff", networks)).after(np.cbrt(J) * np.eye(3), 0.0)
        errors.append(point.stress[0, 0] - K * (1 - 1 / J))
    assert np.abs(errors).max() < 1e-13 * K  # a tenth of the limit


@pytest.mark.long
@pytest.mark.needs("gfortran")
@pytest.mark.parametrize("name", FORMS)
def test_every_effect_passes_through_every_host(name, tmp_path):
    assert build(material(name), tmp_path, plane_stress=True, orientation=True).checked
