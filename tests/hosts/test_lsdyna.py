"""LS-DYNA's four routines, called as its dispatcher calls them."""

import ctypes
import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from support import contents_of

from umatgen import Material, Network, RoutineStopped, UmatgenError, build, load
from umatgen.hosts.common.caller import Increment
from umatgen.hosts.ls_dyna import writer
from umatgen.hosts.ls_dyna.caller import callers, plans, read_cards
from umatgen.reference import Reference
from umatgen.runtime.library import Library
from umatgen.runtime.meson import Unit, build_library
from umatgen.verify.checks import measure
from umatgen.verify.path import path
from umatgen.verify.report import CheckRow

compiled = pytest.mark.needs("gfortran")
F = np.array([[1.1, 0.3, 0.05], [-0.1, 0.9, 0.2], [0.15, -0.25, 1.05]])
FIRST = Increment(np.eye(3), F, 0.5, 20.0, 20.0)
WARM = replace(load("neo-hookean"), absolute_zero=-273.15)
LONG = Material("long", [Network.from_model("neo-hookean", {"mu": 1 / n, "lam": n / 7}) for n in range(1, 26)])


@cache
def routine(release=None, single=False, swelling=None):
    """The scalar and the vector caller of each material. One has 50 constants, which need the long format."""
    contents = contents_of(replace(WARM, swelling=swelling), LONG, slot=47, release=release)
    output = writer.write(contents, "fortran")
    (plan,) = plans(contents, output)
    unit = Unit(plan.files, flags=("-O0",), fortran_flags=() if single else plan.fortran_flags)
    return callers(Library(build_library(unit)), contents, output, 2.0**-24 if single else 0.0)


@compiled
@pytest.mark.parametrize(("release", "single"), [(None, False), (None, True), ("R9.3", False), ("r8", False)])
def test_every_release_and_precision_agrees_with_the_direct_integral(release, single):
    paths = {1: path(WARM, "3D"), 2: path(LONG, "3D")}
    for caller in routine(release, single):
        assert not CheckRow(caller.label, measure(caller, paths[caller.number]), caller.rounding).failures


@compiled
@pytest.mark.parametrize("single", [False, True])
def test_stress_and_tangent_are_the_textbooks(single):
    """For neo-Hooke, c = (lam 1 x 1 + 2 (mu - lam ln J) I)/J, and the order is xx yy zz xy yz zx."""
    caller, J = routine(None, single)[2], np.linalg.det(F)
    mu, lam = (sum(constant.value for constant in LONG.constants if constant.name == name) for name in ("mu", "lam"))
    arguments = caller.arguments(None, FIRST)
    caller.call("umat", arguments)
    caller.call("utan", arguments)
    stress = (mu * (F @ F.T - np.eye(3)) + lam * np.log(J) * np.eye(3)) / J
    one = np.array([1, 1, 1, 0, 0, 0])
    tangent = (lam * np.outer(one, one) + (mu - lam * np.log(J)) * np.diag(1 + one)) / J
    tolerance = 1e-4 if single else 1e-11
    assert arguments["sig"][0] == pytest.approx(stress[[0, 1, 2, 0, 1, 2], [0, 1, 2, 1, 2, 0]], abs=tolerance)
    assert arguments["es"][0] == pytest.approx(tangent, abs=tolerance)


@compiled
@pytest.mark.parametrize("etype", ["sldax", "sld2d", "sldco", "tshel", "shl_t", "sph"])
def test_what_the_vendor_treats_as_a_solid_is_one(etype):
    increment = replace(FIRST, F1=np.array([[1.1, 0.3, 0], [-0.1, 0.9, 0], [0, 0, 1.05]]))
    expected = Reference(WARM, 20.0).after(increment.F1, 0.5).stress
    for caller in routine()[:2]:
        assert replace(caller, etype=etype).advance(None, increment).stress == pytest.approx(expected, abs=1e-9)


def stops(caller, capfd, message, step=FIRST):
    with pytest.raises(RoutineStopped):
        caller.advance(None, step)
    assert message in capfd.readouterr().out


@compiled
@pytest.mark.parametrize("vector", [0, 1])
def test_a_card_that_cannot_give_a_right_answer_stops(capfd, vector):
    caller, long = routine()[vector], routine()[2 + vector]
    card = caller.card
    for etype in ("shell", "beam", "hbeam", "tbeam"):
        stops(replace(caller, etype=etype), capfd, "element is not supported")
    stops(replace(caller, card=replace(card, cm=[*card.cm[:-1], card.cm[-1] + 1000])), capfd, "do not fit")
    stops(replace(long, card=replace(long.card, cma=[])), capfd, "do not fit")
    stops(replace(caller, release=9), capfd, "--release")
    stops(caller, capfd, "ITHERM = 1", replace(FIRST, T1=0.0))
    stops(caller, capfd, "not positive", replace(FIRST, T1=-300.0))


@compiled
@pytest.mark.parametrize("shift", [None, *range(-10, 0), *range(1, 11)])
def test_a_wrong_nhv_or_no_ihyper_stops(capfd, shift):
    caller = routine()[0]
    arguments, size = caller.arguments(None, FIRST), caller.card.history
    arguments["hsv"] = np.zeros(size + 30)
    if shift is not None:
        arguments["hsv"][size + shift :][:9] = (np.eye(3) + 1e-3 * F).ravel()
    with pytest.raises(RoutineStopped):
        caller.call("umat", arguments)
    assert f"IHYPER = 1, IORTHO = 0 and NHV = {size}" in capfd.readouterr().out


@compiled
def test_a_call_at_time_zero_may_come_before_the_temperatures():
    caller = routine()[0]
    start = caller.advance(None, Increment(np.eye(3), np.eye(3), 0.0, 0.0, 0.0))
    assert caller.advance(start, FIRST).stress == pytest.approx(Reference(WARM, 20.0).after(F, 0.5).stress, abs=1e-9)


@compiled
def test_no_stand_in_for_a_missing_temperature_gives_a_part_its_size():
    caller = routine(swelling="T/200")[0]
    assert not caller.advance(None, Increment(np.eye(3), np.eye(3), 0.0, 0.0, 0.0)).stress.any()


@compiled
@pytest.mark.parametrize("vector", [0, 1])
def test_a_failed_step_is_rejected_and_stops_a_run_that_goes_on(capfd, vector):
    caller = routine()[vector]
    before = caller.advance(None, FIRST)
    arguments = caller.arguments(before, replace(FIRST, F1=np.diag([1, 1, -0.5])))
    caller.call("umat", arguments)
    caller.call("utan", arguments)
    assert arguments["reject"][0] and np.isfinite(arguments["dsave"]).all()
    with pytest.raises(RoutineStopped):
        caller.advance(replace(before, state=arguments["hsvs"][:, : caller.card.history]), FIRST)
    assert "det F is not positive" in capfd.readouterr().out


@compiled
def test_points_of_one_block_may_have_their_own_time_steps():
    caller = routine()[1]
    arguments = caller.arguments(caller.advance(None, FIRST), FIRST)
    arguments["dt1siz"][11] = 2.0
    caller.call("umat", arguments)
    point = Reference(WARM, 20.0).after(F, 0.5)
    assert arguments["sig4"][[11, 35]] == pytest.approx([point.after(F, dt).stress[0, 1] for dt in (2, 0.5)], rel=1e-9)


REPEAT = """
int umatgen_call(void *, void **);
void repeat(void *entry, void **arguments, long count) {
  for (long step = 1; step <= count; step++) {
    *(float *)arguments[8] = step * *(float *)arguments[5];  // tt and dt1
    umatgen_call(entry, arguments);
  }
}
"""


@compiled
@pytest.mark.parametrize("x", [1e-6, 1e-8])
def test_what_single_precision_costs_over_a_million_steps(x):
    steps = 10**6
    contents = contents_of("blatz-ko")
    output = writer.write(contents, "fortran")
    library = Library(build_library(Unit({"umat41.f": output.files["umat41.f"], "repeat.c": REPEAT})))
    caller = callers(library, contents, output, 2.0**-24)[0]
    start = caller.advance(None, replace(FIRST, dt=0.0))
    arguments = caller.arguments(start, replace(FIRST, dt=10 * x))
    addresses = np.array([arguments[name].ctypes.data for name in writer.argument_lists(13)["umat"]] + [5] * 30)
    library.call("repeat", ctypes.cast(library.dll.umat41_, ctypes.c_void_p).value, addresses, steps)
    error = (
        np.abs(arguments["sig"][0, :3] - np.diag(start.stress) * np.exp(-x * steps)).max() / np.abs(start.stress).max()
    )
    print(f"k dt = {x:g}: the error is {error:.0e} of the initial stress")
    assert error < 1e-5


def written(tmp_path, material, **options):
    notes = build(material, tmp_path, hosts=["ls-dyna"], verify=False, **options).notes
    return (tmp_path / "ls-dyna" / "material.k").read_text(), " ".join(notes)


def test_the_card_has_the_fields_of_the_manual(tmp_path):
    text, notes = written(tmp_path, "neo-hookean", density=1.1e-9, slot=43)
    lines = [line for line in text.splitlines() if not line.startswith(("$", "*"))]
    rows = [[float(line[n : n + 10]) for n in range(0, len(line), 10)] for line in lines]
    assert rows[:2] == [[1, 1.1e-9, 43, 11, 35, 0, 9, 10], [1, 0, 1, 1, 0, 0]]
    assert rows[2] == [1.5, 0.03, 20, 1e4, 1.5, 0.03, 6.3376e-7, 1e4]
    assert rows[3][:2] == pytest.approx([2 * (0.06 + 2), 2 * 3])
    assert max(map(len, text.splitlines())) <= 80 and "ls-dyna" not in notes
    assert (tmp_path / "ls-dyna" / "umat43.f").exists()


def test_constants_beyond_48_go_through_lmca_unrounded(tmp_path):
    text, notes = written(tmp_path, LONG)
    (card,) = read_cards(text)
    assert len(card.cm) == 48 and "MODELS +" in text and "--density" in notes
    assert card.cm[:45] + card.cma[1:] == pytest.approx([constant.value for constant in LONG.constants], rel=1e-15)


def test_history_beyond_the_stock_limit_is_announced(tmp_path):
    yeoh = load("yeoh")
    text, notes = written(tmp_path, replace(yeoh, networks=[*yeoh.networks, yeoh.networks[-1]]))
    assert int(re.search(r"NHISVAR to at least (\d+)", notes)[1]) >= read_cards(text)[0].history + 9
    assert "NHISVAR" in text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"slot": 45}, "other arguments"),
        ({"slot": 42, "release": "R9"}, "in R9 these take other arguments: 42, 45, 46, 48, 49"),
        ({"slot": 49, "release": "R8"}, "Choose from: 41, 43, 44, 47, 50"),
        ({"slot": 7}, "41 to 50"),
        ({"release": "R10"}, "unsym"),
        ({"release": "971"}, "R13"),
    ],
)
def test_bad_options_write_nothing(tmp_path, options, message):
    with pytest.raises(UmatgenError, match=message):
        written(tmp_path, "blatz-ko", **options)
    assert not list(tmp_path.iterdir())
