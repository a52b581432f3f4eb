"""The two hosts that only our own callers can run: every effect, their units, and what they refuse."""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from hosts import effects
from pytest import approx
from support import GENERAL, callers_of, contents_of

from umatgen import Material, Network, RoutineStopped, StepRejected, build
from umatgen.codegen.interface.status import Status
from umatgen.hosts import find_host
from umatgen.hosts.common.caller import Increment
from umatgen.hosts.comsol.caller import evaluate
from umatgen.runtime.library import Library
from umatgen.runtime.meson import build_library
from umatgen.verify.run import unit_of

fortran = pytest.mark.needs("gfortran")
NETWORKS = [Network("K/2*(J - 1)^2", {"K": 50.0}), Network("G/2*(I1bar - 3)", {"G": 2.0}, rate="T/300")]
RUBBER = Material("rubber", NETWORKS, time_unit="h", stress_unit="MPa", absolute_zero=-273.15)
SHEAR = np.array([[1, 0, 0], [0, 1, 0.4], [0, 0, 1]])
STEP = Increment(np.eye(3), SHEAR, 0.0, 26.85, 26.85)


@cache
def callers(host, hybrid=False):
    return callers_of(host, contents_of(RUBBER, hybrid=hybrid))


@fortran
@pytest.mark.long
def test_every_effect_follows_the_direct_integral(tmp_path):
    materials = [replace(each, absolute_zero=0, time_unit="d", stress_unit="psi") for each in effects.MATERIALS]
    assert build(materials, tmp_path, hosts=["marc", "comsol", "code-aster"], hybrid=True).checked


CURING = """
absolute_zero = -273.15
time_unit = "min"
stress_unit = "MPa"
swelling = "1 - 0.02*cure"
outputs = ["cure"]

[[variable]]
name = "cure"
initial = 0.1
derivative = "(1 - cure)*T/300"

[[network]]
energy = "50*(J - 1)^2"

[[network]]
energy = "I1bar - 3"
rate = "0.1"
formation = "derivative(cure)"
"""


@fortran
@pytest.mark.long
def test_so_do_variables_swelling_and_outputs(tmp_path):
    (tmp_path / "resin.toml").write_text(CURING)
    assert build(tmp_path / "resin.toml", tmp_path, hosts=["marc", "comsol", "code-aster"], hybrid=True).checked
    assert build(tmp_path / "resin.toml", tmp_path, hosts=["abaqus"], language="c", hybrid=True).checked


@pytest.mark.parametrize("host", ["marc", "comsol"])
def test_a_host_that_ignores_relax_in_static_says_so(host):
    for relaxes in (True, False):
        output = find_host(host).write(contents_of(replace(RUBBER, relax_in_static=relaxes)), "fortran")
        assert any("relax_in_static" in text for text in output.files.values()) != relaxes


def test_comsol_gives_seconds_and_kelvin_and_gets_pascals():
    [caller] = callers("comsol")
    state = np.zeros(caller.entry.states)
    for F0, seconds in ((np.eye(3), 0.0), (np.zeros((3, 3)), 1800.0)):
        answer = evaluate(caller.library, caller.entry.parameters, state, Increment(F0, SHEAR, seconds, 300.0, 300.0))
        state = answer.state
    assert answer.stress[1, 2] == approx(2e6 * 0.4 * np.exp(-0.5))


def test_comsol_is_told_of_every_fault(tmp_path):
    [caller] = callers("comsol")
    parameters, state = caller.entry.parameters, np.zeros(caller.entry.states)
    for given, message in (
        ((parameters[1:], state, STEP), "returned 1"),
        ((parameters, state[1:], STEP), "returned 2"),
        ((parameters, state, replace(STEP, T1=0.0)), "absolute temperature is not positive"),
    ):
        with pytest.raises(RoutineStopped, match=message):
            evaluate(caller.library, *given)
    with pytest.raises(StepRejected):
        caller.advance(None, replace(STEP, F1=-SHEAR))
    unitless = replace(RUBBER, stress_unit=None)
    assert "taken to be in Pa" in find_host("comsol").write(contents_of(unitless), "c").notes[0]


@fortran
def test_marc_has_23_as_its_fifth_component_and_the_users_own_constants():
    contents = contents_of(RUBBER)
    output = find_host("marc").write(contents, "fortran")
    edited, count = re.subn(r"(props\(2\) = )2\.0_8", r"\g<1>3.0_8", output.files[output.source])
    [plan] = find_host("marc").plans(contents, replace(output, files={output.source: edited}))
    caller = replace(plan.callers(Library(build_library(unit_of(plan))))[0], updated=True)
    assert count == 1 and caller.call(caller.arguments(None, STEP), 0.0)["s"][3:6] == approx([0, 1.2, 0])


@fortran
def test_a_herrmann_element_gets_its_own_pressure_and_the_constraint():
    caller = callers("marc", hybrid=True)[2]
    result = caller.call(caller.arguments(None, replace(STEP, F1=GENERAL), pressure=-5.0), 0.0)
    assert (result["s"][:3].mean(), result["s"][6]) == approx((-5, np.linalg.det(GENERAL) - 0.9))
    assert result["d"][42:49] == approx([1, 1, 1, 0, 0, 0, -1 / 50])


@fortran
@pytest.mark.parametrize(
    ("caller", "increment", "arguments", "status"),
    [
        ({"small_strain": True}, {}, {}, Status.SMALL_STRAIN),
        ({"herrmann": True}, {}, {}, Status.ELEMENT),
        ({"states": 6}, {}, {}, Status.CARD),
        ({}, {"F0": SHEAR}, {}, Status.CARD),
        ({}, {"T0": 0.0, "T1": 0.0}, {}, Status.NO_TEMPERATURE),
        ({}, {}, {"ndi": 2}, Status.ELEMENT),
        ({}, {}, {"itel": 2}, Status.ELEMENT),
        ({}, {}, {"ffn1": 0}, Status.NO_GRADIENT),
    ],
)
def test_marc_stops_where_the_result_would_be_wrong(caller, increment, arguments, status):
    caller = replace(callers("marc", hybrid=False)[0], **caller)
    given = caller.arguments(None, replace(STEP, **increment))
    for name, value in arguments.items():
        given[name][...] = value
    with pytest.raises(RoutineStopped) as stop:
        caller.call(given, 0.0)
    assert stop.value.status == status
