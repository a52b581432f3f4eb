"""The UMAT's guards and element options, in both languages, from one file of three materials."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from support import GENERAL, OTHER, callers_of, contents_of, uniaxial

from umatgen import Arrhenius, Material, Network, RoutineStopped, T
from umatgen.formats.voigt import to_tensor
from umatgen.hosts.common.caller import GUARD, PLANE_STRAIN, PLANE_STRESS, SOLID, Increment
from umatgen.hosts.common.tensors import polar
from umatgen.verify.checks import measure
from umatgen.verify.path import path
from umatgen.verify.report import CheckRow

BULK = Network("K/4*(J^2 - 1 - 2*log(J))", {"K": 40.0})
WARM = Material(
    "seal",
    [
        BULK,
        Network.from_model("mooney-rivlin", {"C10": 0.4, "C01": 0.1}, rate=Arrhenius(3e3, 2e4)),
        Network("G/2*(I1bar - 3)", {"G": 0.5}, rate=(T - 200) / 100, formation=0.3),
    ],
    absolute_zero=-273.15,
)
GENT = Material("seal_b", [BULK, Network("-mu*Jm/2*log(1 - (I1bar - 3)/Jm)", {"mu": 1.0, "Jm": 3.0})])
FILM = Material("film", [Network.from_model("bulk", {"K": 1e7}), Network("G/2*(I1bar - 3)", {"G": 2.0}, rate=0.5)])
FIRST, SECOND = Increment(np.eye(3), GENERAL, 0.3, 20.0, 30.0), Increment(GENERAL, OTHER, 0.4, 30.0, 45.0)


@pytest.fixture(scope="module", params=[pytest.param("fortran", marks=pytest.mark.needs("gfortran")), "c"])
def callers(request):
    return callers_of("abaqus", contents_of(WARM, GENT, FILM, orientation=True, hybrid=True), request.param)


def pick(callers, number=1, shape=SOLID, mode=0):
    return next(c for c in callers if (c.number, c.shape, c.mode) == (number, shape, mode))


def call(caller, step=SECOND, **changes):
    """One step from a state with history. Returns the arguments before and after."""
    arguments = caller.arguments(caller.advance(None, FIRST), step)
    for name, value in changes.items():
        arguments[name][...] = value
    before = {name: value.copy() for name, value in arguments.items()}
    return before, caller.call(arguments)


def test_every_element_option_follows_the_direct_integral(callers):
    paths = {
        (n, shape): path(m, shape) for n, m in ((1, WARM), (2, GENT)) for shape in (SOLID, PLANE_STRAIN, PLANE_STRESS)
    }
    rows = [CheckRow(c.label, measure(c, paths[c.number, c.shape])) for c in callers if c.number < 3]
    assert (len(rows), [row.failures for row in rows if row.failures]) == (18, [])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"nprops": 3}, "needs 7 constants and 24 state variables, but the deck gives 3 and 24"),
        ({"nstatv": 23}, "but the deck gives 7 and 23"),
        ({"nprops": 8}, "element option"),
        ({"jstep": [1, 1, 0, 0]}, "NLGEOM"),
        ({"temp": -273.15}, "absolute temperature"),
        ({"dtemp": -400}, "absolute temperature"),
        ({"temp": -150}, "a rate is negative"),
        ({"dtime": -1}, "time increment is negative"),
        ({"props": [40, 0.4, 0.1, -3e3, 2e4, 0.5, 0.3, GUARD]}, "out of bounds"),
        ({"cmname": list(b"SEALS".ljust(80))}, "status 7, .*no such material"),
        ({"ndi": 1, "nshr": 0, "ntens": 1}, "element is not supported"),
    ],
)
def test_a_wrong_deck_stops_the_job_with_a_message(callers, changes, words):
    with pytest.raises(RoutineStopped, match=words):
        call(pick(callers), **changes)


@pytest.mark.parametrize(
    ("number", "F"),
    [
        (1, np.diag([1, 1, -1])),
        (1, np.zeros((3, 3))),
        (1, np.full((3, 3), np.nan)),
        (1, 1e90 * OTHER),
        (2, uniaxial(3)),
    ],
)
@pytest.mark.parametrize("dtemp", [0, 5])
def test_an_impossible_deformation_asks_for_a_smaller_increment(callers, number, F, dtemp):
    before, after = call(pick(callers, number), dfgrd1=F, dtemp=dtemp, stress=7.0)
    assert after["pnewdt"][0] < 1 and np.isfinite(after["ddsdde"]).all()
    for name in ("statev", "stress", "scd"):
        assert np.array_equal(after[name], before[name])


def test_a_name_may_have_a_suffix_and_the_longest_wins(callers):
    for number, name in ((1, b"SEAL_SOFT"), (2, b"SEAL_B_SOFT")):
        plain, renamed = (call(pick(callers, number), **c)[1] for c in ({}, {"cmname": list(name.ljust(80))}))
        assert np.array_equal(plain["stress"], renamed["stress"])


def test_spare_state_variables_are_left_alone(callers):
    before, after = call(pick(callers), nstatv=25)
    assert after["statev"][24] == GUARD and np.array_equal(after["statev"], call(pick(callers))[1]["statev"])


@pytest.mark.parametrize("shape", [SOLID, PLANE_STRESS])
def test_energies_are_per_current_volume(callers, shape):
    """A held network keeps exp(-k t) of its energy, and has dissipated the remainder."""
    caller, F = pick(callers, 3, shape), np.diag([1.8, 1.1, 1.0])
    volume = 1.0 if shape == PLANE_STRESS else 1.98
    isochoric = 1.8**2 + 1.1**2 + (1.98**-2 if shape == PLANE_STRESS else 1)
    stored = isochoric * volume ** (-2 / 3) - 3
    loaded = caller.advance(None, Increment(np.eye(3), F, 0, 0, 0))
    held = caller.call(caller.arguments(loaded, Increment(F, F, 2.0, 0, 0)))
    assert held["scd"][0] * volume == approx(stored * (1 - np.exp(-1)), rel=1e-5)
    assert held["sse"][0] * volume - 5e6 * (volume - 1) ** 2 == approx(stored * np.exp(-1), rel=1e-5)


def test_a_perturbation_step_is_instantaneous_and_leaves_the_state(callers):
    before, after = call(pick(callers), jstep=[2, 41, 0, 1])
    assert np.array_equal(after["statev"], before["statev"])
    assert after["ddsdde"] == approx(call(pick(callers), dtime=0)[1]["ddsdde"], rel=1e-14)


def test_oriented_solids_need_the_option_under_large_rotation(callers):
    plain, oriented = pick(callers), pick(callers, mode=1)
    right = plain.advance(plain.advance(None, FIRST), SECOND).stress
    assert oriented.advance(oriented.advance(None, FIRST), SECOND).stress == approx(right, abs=1e-12)
    local = [polar(F)[0].T @ F @ polar(F)[0] for F in (GENERAL, OTHER)]
    wrong = plain.advance(
        plain.advance(None, replace(FIRST, F1=local[0])), replace(SECOND, F0=local[0], F1=local[1])
    ).stress
    assert np.abs(np.linalg.eigvalsh(wrong) - np.linalg.eigvalsh(right)).max() > 0.01
    with pytest.raises(RoutineStopped, match="it has none"):
        call(oriented, drot=polar(OTHER)[0])


def test_the_total_hybrid_formulation_takes_its_pressure_from_the_element(callers):
    hat, volume = 1.02, np.linalg.det(OTHER)
    plain, hybrid = call(pick(callers))[1], call(pick(callers, mode=2), stress=[0] * 6 + [hat, 0, 0, GUARD])[1]
    deviator = plain["stress"][:6] - plain["stress"][:3].mean() * np.array([1, 1, 1, 0, 0, 0])
    assert to_tensor(hybrid["stress"]) == approx(to_tensor(deviator) + 20 * (hat - 1 / hat) * np.eye(3), abs=1e-12)
    assert hybrid["stress"][6:] == approx([hat, volume * 20 * (1 + hat**-2), volume * -40 * hat**-3, GUARD], rel=1e-13)


def test_a_nearly_incompressible_film_relaxes_as_the_closed_form(callers):
    film, F = pick(callers, 3, PLANE_STRESS), np.diag([1.8, 1.8, 1])
    held = film.advance(film.advance(None, Increment(np.eye(3), F, 0, 0, 0)), Increment(F, F, 2.0, 0, 0))
    assert held.stress[0, 0] == approx(2 * (1.8**2 - 1.8**-4) * np.exp(-1), rel=1e-5)


@pytest.mark.parametrize("stretches", [(1.8, 1.8), (1.8, 1.8**-0.5), (1.8, 1.0), (1.8**-2, 1.8)])
def test_an_ogden_film_relaxes_as_the_closed_form_whichever_stretches_are_equal(stretches):
    mu, alpha, rate = 2.0, 2.6, 0.5
    ogden = Network.from_model("ogden", {"mu": mu, "alpha": alpha}, rate=rate)
    contents = contents_of(Material("film", [Network.from_model("bulk", {"K": 1e8}), ogden]))
    film, F = pick(callers_of("abaqus", contents, "c"), shape=PLANE_STRESS), np.diag([*stretches, 1])
    held = film.advance(film.advance(None, Increment(np.eye(3), F, 0, 0, 0)), Increment(F, F, 2.0, 0, 0))
    sudden = 2 * mu / alpha * (np.array(stretches) ** alpha - np.prod(stretches) ** -alpha)
    assert np.diag(held.stress)[:2] == approx(sudden * np.exp(-2 * rate), abs=1e-5)


@pytest.mark.parametrize("shape", [SOLID, PLANE_STRESS])
@pytest.mark.parametrize("dtemp", [0.0, 15.0])
def test_coupled_runs_get_the_heat_and_its_slopes(callers, shape, dtemp):
    caller, h, size = pick(callers, shape=shape), 1e-5, 6 if shape == SOLID else 3

    def at(strain=(0,) * 6, warming=0):
        F = (np.eye(3) + to_tensor(np.array(strain) / [1, 1, 1, 2, 2, 2])) @ OTHER
        return call(caller, replace(SECOND, F1=F), jstep=[1, 72, 1, 0], dtemp=dtemp + warming)

    before, middle = at()
    hot, cold = at(warming=1e-3)[1], at(warming=-1e-3)[1]
    assert middle["ddsddt"] == approx((hot["stress"] - cold["stress"])[:size] / 2e-3, rel=1e-6, abs=1e-9)
    assert middle["drpldt"] == approx((hot["rpl"] - cold["rpl"]) / 2e-3, rel=1e-6)
    units = np.eye(6)[[0, 1, 3] if size == 3 else slice(None)]
    assert middle["drplde"] == approx(
        [(at(h * u)[1]["rpl"] - at(-h * u)[1]["rpl"])[0] / (2 * h) for u in units], rel=1e-6
    )
    if shape == SOLID:
        heat = (middle["scd"] - before["scd"] * np.linalg.det(GENERAL) / np.linalg.det(OTHER)) / SECOND.dt
        assert middle["rpl"] == approx(heat) and call(caller, dtemp=dtemp)[1]["rpl"] == approx(heat)
