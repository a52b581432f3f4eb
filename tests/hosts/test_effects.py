"""Expansion, scale, fields, softening, stress-activated rates and the accuracy, in every host."""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from hosts.effects import ALPHA, FLOW, MATERIALS, OPTIONS, SEAL, T_REF, G, K, contents
from pytest import approx
from scipy.linalg import expm
from scipy.optimize import brentq
from support import GENERAL, OTHER, callers_of, uniaxial

from umatgen import RoutineStopped, UmatgenError, build
from umatgen.codegen.interface.status import Status
from umatgen.formats.voigt import to_tensor, to_vector
from umatgen.hosts.common.caller import PLANE_STRESS, SOLID, Increment

FORTRAN = pytest.mark.needs("gfortran")
SOURCES = {
    "abaqus": FORTRAN,
    "abaqus c": (),
    "abaqus-explicit": FORTRAN,
    "ls-dyna": FORTRAN,
    "ansys": FORTRAN,
    "calculix": FORTRAN,
    "c": (),
}
DOSE = (2.0, 0.5)
UNIT = np.eye(3)


def sources(*names):
    return pytest.mark.parametrize("source", [pytest.param(name, marks=SOURCES[name]) for name in names or SOURCES])


@cache
def callers(source):
    host, *language = source.split()
    return callers_of(host, contents(), *language)


def pick(source, number=1, shape=SOLID, mode=0):
    return next(c for c in callers(source) if (c.number, c.shape, getattr(c, "mode", 0)) == (number, shape, mode))


def increment(F0, F1, dt, T0=T_REF, T1=T_REF, fields=DOSE):
    return Increment(F0, F1, dt, T0, T1, 1.0, fields, fields)


@pytest.mark.long
@FORTRAN
@pytest.mark.parametrize("language", ["fortran", "c"])
@pytest.mark.filterwarnings("ignore:.*states no absolute_zero")
def test_every_way_in_follows_the_direct_integral(tmp_path, language):
    options = OPTIONS if language == "fortran" else {"hosts": ["abaqus"], "hybrid": True, "orientation": True}
    assert build(MATERIALS, tmp_path, language=language, **options).checked


@sources()
def test_a_hot_seal_held_under_dose_has_the_closed_form(source):
    F, T = np.array([[1.2, 0.3, 0], [-0.1, 0.9, 0], [0, 0, 1.0]]), 400.0
    mechanical = F / (1 + ALPHA * (T - T_REF))
    J = np.linalg.det(mechanical)
    B = mechanical @ mechanical.T * J ** (-2 / 3)
    left = np.exp(-1.5 * (0.3 * DOSE[0] + 0.1 * DOSE[1] * T / 300))
    expected = K * (J - 1) * UNIT + T / 300 * left * G / J * (B - np.trace(B) / 3 * UNIT)
    for caller in callers(source):
        if caller.number == 1 and caller.shape != PLANE_STRESS:
            loaded = caller.advance(None, increment(UNIT, F, 0.0, T, T))
            held = caller.advance(loaded, increment(F, F, 1.5, T, T))
            assert held.stress == approx(expected, abs=1e-4 if caller.rounding else 1e-11), caller.label
            assert held.dt_ratio is None or held.dt_ratio >= 1


@sources("abaqus", "abaqus c", "abaqus-explicit", "ansys")
@pytest.mark.parametrize("number", [1, 2, 3])
def test_plane_stress_is_the_solid_whose_faces_are_free(source, number):
    """The routine finds the old thickness again, here after loading, unloading, heating and a change of fields."""
    solid, plane = pick(source, number), pick(source, number, PLANE_STRESS)
    fields = [DOSE] * 5 if plane.steady_fields else [(n, 1 / (n + 1)) for n in range(5)]
    fields = fields if number == 1 else [()] * 5
    temperatures, F0, thick0, answers = [320.0, 330.0, 400.0, 280.0, 300.0], UNIT, None, (None, None)
    for n, stretch in enumerate([1.5, 1.2, 1.2, 1.7]):
        F1 = np.array([[stretch, 0.1 * n, 0], [0.05, 0.9, 0], [0, 0, 1]])
        given = Increment(F0, F1, 0.4 if n else 0.0, *temperatures[n : n + 2], 1.0, *fields[n : n + 2])

        def solid_at(thickness, given=given, before=answers[0], old=thick0 or 1.0):
            ends = {"F0": given.F0 * [1, 1, old], "F1": given.F1 * [1, 1, thickness]}
            return solid.advance(before, replace(given, **ends))

        thick0 = brentq(lambda thickness: solid_at(thickness).stress[2, 2], 0.4, 1.3, xtol=1e-14)
        answers, F0 = (solid_at(thick0), plane.advance(answers[1], given)), F1
        assert answers[1].stress == approx(answers[0].stress, abs=1e-9)
        if source == "abaqus-explicit":
            assert answers[1].state.thickness == approx(thick0, rel=1e-10)


@sources("abaqus", "abaqus c")
@pytest.mark.parametrize("number", [1, 2, 3])
@pytest.mark.parametrize(("shape", "mode"), [(SOLID, 0), (PLANE_STRESS, 0), (SOLID, 3)])
def test_thermal_slopes_are_exact(source, number, shape, mode):
    caller, size = pick(source, number, shape, mode), 6 if shape == SOLID else 3
    fields = DOSE if number == 1 else ()
    before = caller.advance(None, increment(UNIT, GENERAL, 0.3, 300.0, 310.0, fields))

    def at(strain=(0,) * 6, warming=0.0):
        F = (UNIT + to_tensor(np.array(strain) / [1, 1, 1, 2, 2, 2])) @ OTHER
        arguments = caller.arguments(before, increment(GENERAL, F, 0.4, 310.0, 330.0 + warming, fields))
        arguments["jstep"][1] = 72  # a coupled step
        if mode:
            arguments["stress"][6] = 1.02  # the element's volume ratio, which is not det F
        return caller.call(arguments)

    middle, hot, cold = at(), at(warming=1e-3), at(warming=-1e-3)
    assert middle["ddsddt"] == approx((hot["stress"] - cold["stress"])[:size] / 2e-3, rel=1e-6, abs=1e-9)
    assert middle["drpldt"] == approx((hot["rpl"] - cold["rpl"]) / 2e-3, rel=1e-6, abs=1e-10)
    if not mode:
        strains = 1e-5 * np.eye(6)[[0, 1, 3] if size == 3 else slice(None)]
        slopes = [(at(strain)["rpl"] - at(-strain)["rpl"])[0] / 2e-5 for strain in strains]
        assert middle["drplde"] == approx(slopes, rel=1e-6, abs=1e-9)


@sources("abaqus", "abaqus c", "ls-dyna", "ansys", "calculix", "c")
def test_an_unsymmetric_tangent_has_its_rows_for_stress_or_is_made_symmetric(source):
    caller = pick(source, 2)
    before = caller.advance(None, increment(UNIT, GENERAL, 0.3, fields=()))

    def at(strain):
        F = (UNIT + to_tensor(strain / [1, 1, 1, 2, 2, 2])) @ OTHER
        return caller.advance(before, increment(GENERAL, F, 0.5, fields=())), np.linalg.det(F)

    def kirchhoff(strain):
        answer, J = at(strain)
        return J * to_vector(answer.stress)

    exact = np.array([kirchhoff(h) - kirchhoff(-h) for h in 1e-6 * np.eye(6)]).T / 2e-6 / np.linalg.det(OTHER)
    assert np.abs(exact - exact.T).max() > 1e-2
    assert at(np.zeros(6))[0].tangent == approx((exact + exact.T) / 2 if caller.symmetrised else exact, abs=1e-6)


@FORTRAN
@pytest.mark.parametrize("dt", [0.1, 1.0])
def test_the_symmetric_part_costs_an_iteration_or_two(dt):
    """A point is pulled and then sheared by a given stress. docs/hosts/calculix.md quotes what this prints."""

    def iterations(caller):
        before, F0, count = None, UNIT, 0
        for n in range(1, 9):
            F, target = F0, 0.1 * np.array([min(n, 4), 0, 0, max(n - 4, 0) / 3, 0, 0])
            for _ in range(20):
                answer, J = caller.advance(before, increment(F0, F, dt, fields=())), np.linalg.det(F)
                residual = target - J * to_vector(answer.stress)
                if np.abs(residual).max() < 1e-8:
                    break
                F = expm(to_tensor(np.linalg.solve(J * answer.tangent, residual) / [1, 1, 1, 2, 2, 2])) @ F
                count += 1
            before, F0 = answer, F
        return count

    exact, symmetric = iterations(pick("abaqus", 2)), iterations(pick("calculix", 2))
    print(f"dt = {dt}: {exact} iterations with the exact tangent, and {symmetric} with its symmetric part")
    assert exact <= 4 * 8 and exact <= symmetric <= exact + 2 * 8


@sources("abaqus", "abaqus c")
def test_a_material_may_be_told_not_to_relax_in_a_static_step(source):
    def after_a_hold(number, procedure):
        caller, fields = pick(source, number), DOSE if number == 1 else ()
        loaded = caller.advance(None, increment(UNIT, uniaxial(1.3), 0.0, fields=fields))
        arguments = caller.arguments(loaded, increment(uniaxial(1.3), uniaxial(1.3), 2.0, fields=fields))
        arguments["jstep"][1] = procedure
        return caller.call(arguments)["stress"][0] / loaded.stress[0, 0]

    assert [after_a_hold(2, procedure) for procedure in (1, 2)] == approx([1, 1], rel=1e-12)
    assert max(after_a_hold(2, 21), after_a_hold(2, 22), after_a_hold(1, 1)) < 0.7


@sources("abaqus", "abaqus c", "ls-dyna", "ansys", "calculix", "c")
def test_with_an_accuracy_a_long_increment_is_repeated_and_a_short_one_is_not(source):
    for caller in callers(source):
        if caller.number == 1 and getattr(caller, "wants_tangent", True):
            F = np.diag([1.2, 1 / 1.2, 1])
            start = caller.advance(None, increment(UNIT, UNIT, 0.0))
            assert 0 < caller.advance(start, increment(UNIT, F, 5.0)).dt_ratio < 1, caller.label
            assert (caller.advance(start, increment(UNIT, F, 1e-3)).dt_ratio or 1) >= 1, caller.label


@sources("abaqus", "abaqus c", "ls-dyna", "ansys", "calculix")
def test_without_an_accuracy_a_sample_of_the_elements_warns(source, capfd):
    caller = pick(source, 2)
    start = caller.advance(None, increment(UNIT, UNIT, 0.0, fields=()))

    def warns(element, dt):
        arguments = caller.arguments(start, replace(increment(UNIT, uniaxial(1.1), dt, fields=()), time=0.0))
        if source == "calculix":
            arguments["iel"][0] = element
            arguments["iint"][0] = 1
            arguments["xstateini"], arguments["xstate"] = np.zeros((2, arguments["xstate"][..., 0].size * element))
        for name in {"noel", "elemId", "idele"} & set(arguments):
            arguments[name][0] = element
        for name in {"kinc", "isubst"} & set(arguments):
            arguments[name][0] = 1
        if source == "ls-dyna":
            caller.call("umat", arguments)
        else:
            caller.call(arguments)
        assert arguments.get("keycut", [0])[0] == arguments.get("reject", [0])[0] == 0
        assert not 0 < arguments.get("pnewdt", [1])[0] < 1
        return "far too long" in "".join(caller.library.warnings()) + capfd.readouterr().out

    assert [element for element in range(1, 200) if warns(element, 100.0)] == [1, 2, 4, 8, 16, 32, 64, 128]
    assert not warns(1, 0.01)


@sources("abaqus-explicit", "ls-dyna", "ansys", "calculix", "c")
def test_a_field_that_is_not_given_stops_the_job(source, capfd):
    with pytest.raises(UmatgenError) as stop:
        pick(source).advance(None, increment(UNIT, GENERAL, 0.1, fields=()))
    said = str(stop.value) + capfd.readouterr().out
    assert f"status {Status.NO_FIELD}" in said and (source == "c" or "It needs dose_rate, oxygen" in said)


@sources("abaqus", "abaqus c", "abaqus-explicit", "ansys")
@pytest.mark.parametrize(
    ("number", "changes", "status"),
    [
        (1, {"T0": 20.0, "T1": 20.0}, Status.COLD),
        (1, {"fields0": (-9.0, 0.0), "fields1": (-9.0, 0.0)}, Status.RATE),
    ],
)
def test_a_stop_carries_its_status(source, number, changes, status):
    with pytest.raises(RoutineStopped, match=re.escape(status.cause)) as stop:
        pick(source, number).advance(None, replace(increment(UNIT, GENERAL, 0.1), **changes))
    assert stop.value.status == status


def test_the_cards_say_what_the_effects_need(cli, tmp_path):
    for material in (SEAL, FLOW):
        (tmp_path / f"{material.name}.toml").write_text(material.to_toml())
    command = ["build", tmp_path / "seal.toml", tmp_path / "flow.toml", "--no-verify", "-o", tmp_path]
    status, out, err = cli(*command, "--field", "oxygen=0.25")
    assert status == 0 and "ansys: the card has no value for dose_rate." in out and "absolute_zero" in err
    assert "FLOW relaxes in *STATIC there" in out
    cards = {path.parent.name: path.read_text() for path in tmp_path.glob("*/material.*")}
    cards["c"] = (tmp_path / "c/umatgen.h").read_text()
    for host in ("abaqus", "abaqus-explicit", "ls-dyna", "ansys", "calculix", "c"):
        words = " ".join(re.sub(r"(?m)^(\*\*|\$|!|//)", "", cards[host]).split())
        assert "or it will act twice" in words and "dose_rate, oxygen" in words and "fixed" in words
        on_card = host in ("ls-dyna", "ansys", "calculix")
        assert ("dose_rate: FILL IN" in words, "oxygen = 0.25" in words) == (on_card, on_card)
    assert [", UNSYMM" in line for line in cards["abaqus"].splitlines() if line.startswith("*USER")] == [False, True]
    assert "Did you mean 'oxygen'" in cli(*command, "--field", "oxigen=1")[2]
