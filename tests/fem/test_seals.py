"""Fluids that contact holds back, and the moment at which a seal is lost."""

import csv
import json
from dataclasses import replace

import meshio
import numpy as np
import pytest
from fem.parts import assert_printed, elastic, rubber, solve

from umatgen import fem, load
from umatgen.examples import gland
from umatgen.fem.contact.wetting import Wetting
from umatgen.fem.results.report import report

LATER = [(1, 0), (2, 1)]


def gasket(pressure, dimension=2, amplitude=LATER, **criterion):
    """A strip that is held at its sides. With lam = 0, a squeeze to 0.8 takes 2 (1 - 0.64) / 0.8 = 0.9."""
    pad = (0,) * (dimension - 2)
    mesh = fem.rectangle((2, 1), (4, 2)) if dimension == 2 else fem.box((2, 1, 1), (4, 2, 2))
    lid = fem.Plane(point=(0, 1, *pad), normal=(0, -1, *pad), motion=(0, -0.2, *pad), name="lid")
    fluid = fem.Pressure(value=pressure, amplitude=amplitude, source=(0, 1, *pad), drain=(2, 1, *pad), **criterion)
    sides = [fem.Symmetry(name) for name in mesh.node_sets if name != "y1"]
    geometry = "plane-strain" if dimension == 2 else "3d"
    steps = [fem.Step(1, increments=2), fem.Step(2, increments=3), fem.Step(3, increments=1)]
    return fem.Model(mesh, [fem.Solid(elastic())], [*sides, lid, fluid], steps, geometry=geometry)


@pytest.mark.parametrize("dimension", [2, 3])
def test_a_fluid_gets_through_at_the_contact_pressure(dimension):
    held = solve(gasket(0.6, dimension))
    assert held.at("3").seals["fluid"] == fem.Seal(0.6, pytest.approx(0.3), 0.012) and not held.leaks
    assert held.at("3").contacts["lid"].peak_pressure == pytest.approx(0.9)
    lost = solve(gasket(1.5, dimension))
    assert lost.leaks[0].pressure == pytest.approx(0.9 / 1.02, rel=0.005) and lost.times[-1] == lost.leaks[0].time
    assert "steps after '2' are not run" in lost.warnings[-1]


@pytest.mark.parametrize(
    ("criterion", "pressure"),
    [
        ({"least_margin": 0.2}, 0.7),
        ({"least_margin": 0.001}, 0.899),
        ({"least_margin_share": 0.5}, 0.6),
        ({"least_margin_share": 0}, 0.9),
        ({"least_margin": 0.2, "least_margin_share": 0.5}, 0.6),
    ],
)
def test_a_criterion_of_the_users_takes_the_place_of_the_default(criterion, pressure):
    assert solve(gasket(1.5, **criterion)).leaks[0].pressure == pytest.approx(pressure, rel=0.005)


def test_a_thin_margin_is_not_said_to_hold():
    result = solve(gasket(0.87))
    assert "under 5% of its pressure" in result.warnings[0] and not result.leaks
    assert "not shown to hold: its margin falls to 0.03" in report(result)
    assert "The seal holds against fluid, with a margin of 0.3 or more" in report(solve(gasket(0.6)))


@pytest.mark.parametrize("criterion", [{}, {"least_margin_share": 0}, {"least_margin": 1e-30}])
def test_a_seal_that_has_lost_all_its_force_is_lost(criterion):
    """The fluid still presses it against both plates, so its margin decays as exp(-t) and never reaches 0."""
    lid = fem.Plane(point=(0, 1), normal=(0, -1), motion=(0, -0.2), name="lid")
    fluid = fem.Pressure(value=1.0, amplitude=[(1e-6, 0), (2e-6, 1)], source=(0, 0.5), drain=(2, 1), **criterion)
    conditions = [fem.Symmetry("y0"), fem.Symmetry("x1"), lid, fluid]
    steps = [fem.Step(1e-6, increments=2), fem.Step(2e-6, increments=2), fem.Step(40)]
    solid = fem.Solid(rubber(K=1e5, rate=1))
    result = solve(fem.Model(fem.rectangle((2, 1), (2, 2)), [solid], conditions, steps, geometry="plane-strain"))
    (leak,) = result.leaks
    fresh = 0.8**-2 - 0.8**2
    assert leak.time == pytest.approx(np.log(fresh / (1e-6 if criterion else 0.02)), rel=0.02)
    assert "holds" not in report(result)


@pytest.mark.parametrize("top", np.linspace(3, 4, 5))
def test_a_peak_between_two_nodes_is_found(top):
    x = np.column_stack([np.arange(9.0) ** 1.1, np.zeros(9)])
    way, pressure = Wetting(np.column_stack([np.arange(8), np.arange(1, 9)])), 50 - (x[:, 0] - top) ** 2
    assert way.peak(x, pressure, pressure.argmax()) == pytest.approx(50)


def test_a_steep_fall_beside_a_plateau_raises_no_peak():
    x = np.column_stack([np.arange(6.0), np.zeros(6)])
    way = Wetting(np.column_stack([np.arange(5), np.arange(1, 6)]))
    assert way.peak(x, np.array([5.22, 5.23, 5.24, 5.25, 2.0, 1.0]), 3) == pytest.approx(5.25)


def test_the_fluids_edge_and_the_leak_do_not_jump_from_node_to_node():
    """The ring is wet about as far under the lid as over the floor. One face more would be a force of 130 N."""
    job = gland.aged_for(fem.load_job(gland.JOB), 4)
    results = [solve(gland.remeshed(job, fem.circle((14.265, 1.765), 1.765, across=n))) for n in (16, 20)]
    for result in results:
        assert max(abs(record.forces["oil"][1]) for record in result.history if record.step == "cooled") < 40
    assert results[0].leaks[0].temperature == pytest.approx(results[1].leaks[0].temperature, abs=5)


def test_a_pressure_before_the_squeeze_is_pointed_out():
    assert "Nothing held back 'fluid'" in solve(gasket(5, amplitude=None)).warnings[-1]


def test_a_source_that_the_body_covers_is_pointed_out():
    model = gasket(0.6)
    buried = replace(model.conditions[-1], source=(0.5, 1))
    assert not solve(model).warnings
    assert "covers the source" in solve(replace(model, conditions=[*model.conditions[:-1], buried])).warnings[0]


def test_a_fluid_wets_one_side_of_a_ring(tmp_path):
    """Its force on the ring is its pressure on the wall of a cylinder as high as the gap."""
    plates = [
        fem.Plane(point=(0, y), normal=(0, -y), motion=(0, -0.2 * y), friction=0.4, name=name)
        for name, y in (("lid", 1), ("base", -1))
    ]
    fluid = fem.Pressure(value=0.2, amplitude=LATER, source=(-1, 0), drain=(1, 0))
    steps = [fem.Step(1, increments=3), fem.Step(2, increments=2)]
    mesh = fem.circle((0, 0), 1, across=16)
    model = fem.Model(mesh, [fem.Solid(elastic(2, 20))], [*plates, fluid], steps, geometry="plane-strain")
    result = solve(model, output=tmp_path)
    record, wet = result.at("2"), result.frames["2"].fluid_pressure > 0
    assert record.forces["fluid"] == pytest.approx([0.2 * 1.6, 0], abs=1e-7)
    assert mesh.points[wet, 0].max() < 0
    assert record.seals["fluid"].margin == pytest.approx(record.contacts["lid"].peak_pressure - 0.2)

    last = list(csv.DictReader((tmp_path / "history.csv").read_text().splitlines()))[-1]
    assert float(last["fluid margin"]) == record.seals["fluid"].margin
    assert float(last["fluid mean margin"]) == record.seals["fluid"].mean_margin
    assert float(last["lid contact width"]) == record.contacts["lid"].width
    summary = json.loads((tmp_path / "summary.json").read_text())
    assert summary["steps"]["2"]["contact"]["lid"]["peak_pressure"] == record.contacts["lid"].peak_pressure
    rows = csv.DictReader((tmp_path / "contact.csv").read_text().splitlines())
    x, p = np.array(
        [[row["x"], row["contact pressure"]] for row in rows if row["step"] + row["surface"] == "1lid"], float
    ).T
    assert p @ np.gradient(x) == pytest.approx(-result.at("1").forces["lid"][1], rel=0.03)
    assert meshio.read(tmp_path / "fields/increment-00003.vtu").point_data["contact_pressure"].max() == pytest.approx(
        p.max()
    )


def face_seal(mesh):
    """Without friction or a fluid, and aged at 120 degC to k t = 2."""
    rubber = load(gland.JOB.with_name("gland-rubber.toml"))
    aged = 8 * gland.YEAR
    base = fem.Plane(point=(0, 0), normal=(0, 1), name="base")
    lid = fem.Plane(point=(0, 3.53), normal=(0, -1), motion=(0, -0.706), name="lid")
    ends = {"squeezed": (1, 23), "hot": (2, 120), "aged": (aged, 120), "back": (aged + 1, 23), "cold": (aged + 2, -60)}
    steps = [fem.Step(end, increments=4, name=name) for name, (end, _) in ends.items()]
    return fem.Model(
        mesh, [fem.Solid(rubber)], [base, lid], steps, temperature=list(ends.values()), geometry="axisymmetric"
    )


def test_a_face_seal_against_an_independent_calculation():
    result = solve(face_seal(fem.circle((14.265, 1.765), 1.765)))
    forces = [result.at(step).forces["base"][1] for step in ("squeezed", "hot", "aged", "back")]
    assert forces == pytest.approx([151.1, 176.2, 23.86, 7.44], rel=0.03)
    assert {leak.name: leak.temperature for leak in result.leaks} == pytest.approx({"base": -46.5, "lid": -46.5}, abs=3)
    assert_printed("validation", "The driver, 24 elements across", [*forces, result.leaks[0].temperature])
    assert not result.warnings and not result.at("cold").forces["base"].any()


@pytest.mark.parametrize("friction", [0.0, 0.3])
def test_a_margin_that_rests_on_a_corner_is_warned_of(friction):
    """Friction makes the pressure at the corner of a rectangular section singular."""
    lid = fem.Plane(point=(0, 1), normal=(0, -1), motion=(0, -0.15), friction=friction)
    fluid = fem.Pressure(value=0.02, amplitude=LATER, source=(-1, 0), drain=(3, 0))
    conditions, steps = [fem.Displacement("y0", x=0, y=0), lid, fluid], [fem.Step(1, increments=3), fem.Step(2)]
    mesh = fem.rectangle((1, 1), (12, 12))
    result = solve(fem.Model(mesh, [fem.Solid(elastic(2, 200))], conditions, steps, geometry="plane-strain"))
    assert ["rests on one node" in warning for warning in result.warnings] == ([True] if friction else [])


def test_a_ring_with_hardly_any_friction_slides_as_one_with_none():
    """All its nodes slip at once, and nothing is then left to keep it from turning."""

    def pressed(friction):
        job = gland.remeshed(fem.load_job(gland.JOB), fem.circle((14.1, 1.765), 1.765, across=12))
        groove, lid = (replace(wall, friction=friction) for wall in job.conditions if wall.name != "oil")
        oil = next(each for each in job.conditions if each.name == "oil")
        return solve(replace(job, conditions=[groove, lid, oil], steps=job.steps[:3]))

    rubbing, smooth = pressed(5e-4), pressed(0.0)
    assert rubbing.force("lid")[-1, 1] == pytest.approx(smooth.force("lid")[-1, 1], rel=0.01)
    assert sum(record.cutbacks for record in rubbing.history) <= 10


def test_the_examples_loads_move_with_its_ageing():
    job = fem.load_job(gland.JOB)
    vented = [(3600, 0), (7200, 1), (5 * gland.YEAR, 1), (5.001 * gland.YEAR, 0)]
    conditions = [replace(each, amplitude=vented) if each.name == "oil" else each for each in job.conditions]
    older = gland.aged_for(replace(job, conditions=conditions), 7)
    (oil,) = (each for each in older.conditions if each.name == "oil")
    assert [time for time, _ in oil.amplitude] == pytest.approx([3600, 7200, 7 * gland.YEAR, 7.001 * gland.YEAR])


def test_a_node_in_the_extrusion_gap_is_not_the_peak():
    """A ring that has lost its force presses on its walls as the fluid does, but for the node that plugs the gap."""
    job = gland.remeshed(gland.aged_for(fem.load_job(gland.JOB), 30), fem.circle((14.265, 1.765), 1.765, across=12))
    changes = {
        "groove": {"friction": 0},
        "lid": {"friction": 0, "motion": (0, -0.656)},
        "oil": {"value": 10, "least_margin": 0.2},
    }
    result = solve(replace(job, conditions=[replace(each, **changes[each.name]) for each in job.conditions]))
    last = result.history[-1]
    assert result.frames["aged"].contact_pressure["lid"].max() > 10.5
    assert last.contacts["lid"].peak_pressure == pytest.approx(10.2, abs=0.05) and result.leaks
