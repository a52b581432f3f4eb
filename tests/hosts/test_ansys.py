"""usermat, called as ANSYS calls it."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy.linalg import polar
from scipy.optimize import brentq
from support import callers_of, contents_of

from umatgen import Material, Network, RoutineStopped, StepRejected, load
from umatgen.hosts.common.caller import Increment
from umatgen.verify.checks import measure
from umatgen.verify.path import path
from umatgen.verify.report import CheckRow

pytestmark = pytest.mark.needs("gfortran")
F = np.array([[1.1, 0.6, 0.05], [-0.4, 0.9, 0.2], [0.15, -0.25, 1.05]])
FIRST = Increment(np.eye(3), F, 0.5, 300.0, 310.0)
MU, LAM = 2.0, 1 / 3
MATERIALS = [load("neo-hookean"), Material("plain", [Network.from_model("neo-hookean", {"mu": MU, "lam": LAM})])]


@cache
def routine():
    """For each material: 3D, plane strain and plane stress."""
    return callers_of("ansys", contents_of(*MATERIALS))


def cauchy(F):
    J = np.linalg.det(F)
    return (MU * (F @ F.T - np.eye(3)) + LAM * np.log(J) * np.eye(3)) / J


def test_each_material_and_shape_agrees_with_the_direct_integral():
    assert len(routine()) == 6
    for caller in routine():
        assert not CheckRow(caller.label, measure(caller, path(MATERIALS[caller.number - 1], caller.shape))).failures


def test_stress_is_in_the_turned_axes_and_in_the_order_of_ansys():
    caller, R = routine()[3], polar(F)[0]
    result = caller.call(caller.arguments(None, FIRST))
    assert result["stress"][:6] == pytest.approx((R.T @ cauchy(F) @ R)[[0, 1, 2, 0, 1, 0], [0, 1, 2, 1, 2, 2]])
    rest = caller.call(caller.arguments(None, replace(FIRST, F1=np.eye(3))))
    assert rest["tsstif"] == pytest.approx([MU, MU])


def test_plane_stress_finds_the_thickness_however_it_is_turned():
    thickness = brentq(lambda t: cauchy(np.diag([1.4, 0.9, t]))[2, 2], 0.1, 2, xtol=1e-14)
    caller = routine()[5]
    for R in (np.eye(3), polar(F)[0]):
        result = caller.call(caller.arguments(None, replace(FIRST, F1=R @ np.diag([1.4, 0.9, 1.0]))))
        assert result["epsZZ"][0] == pytest.approx(np.log(thickness))
        assert result["stress"][:3] == pytest.approx(cauchy(np.diag([1.4, 0.9, thickness]))[[0, 1, 0], [0, 1, 1]])


@pytest.mark.parametrize("shape", [0, 1, 2])
def test_an_inverted_point_asks_for_a_bisection(shape):
    with pytest.raises(StepRejected):
        routine()[shape].advance(None, replace(FIRST, F1=np.diag([-0.5, 1, 1])))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"nStatev": 27}, "TB,STATE commands"),
        ({"nProp": 8}, "TB,STATE commands"),
        ({"prop": 1.0}, "TB,STATE commands"),
        ({"defGrad": np.eye(3)}, "NLGEOM,ON"),
        ({"Temp": 0, "dTemp": 0}, "exactly 0"),
        ({"Temp": 0}, "not positive"),
        ({"nDirect": 1, "nShear": 2, "ncomp": 3}, "not supported"),
        ({"hrmflg": 1}, "harmonic"),
        ({"hrmflg": -2}, "harmonic"),
    ],
)
def test_a_model_that_cannot_give_a_right_answer_stops(changes, message):
    arguments = routine()[0].arguments(None, FIRST)
    for name, value in changes.items():
        arguments[name][...] = value
    with pytest.raises(RoutineStopped, match=f"material 7, element 1, point 1: .*{message}"):
        routine()[0].call(arguments)
