"""`run --vary` and `fem.sweep`."""

import csv
import os
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import pytest
from fem.parts import SYMMETRIES, cube, elastic, rubber

from umatgen import Material, Network, UmatgenError, UmatgenWarning, fem
from umatgen.examples import gland
from umatgen.fem.problem import identity
from umatgen.fem.problem.problem import prepare
from umatgen.fem.results.records import Leak, Seal
from umatgen.fem.studies import comparison, parallel, vary
from umatgen.fem.studies.sweep import folder_name
from umatgen.formats.deck_units import DeckUnits

JOB = """
mesh = { shape = "box", size = [1, 1, 1], divisions = [1, 1, 1] }
solid = { material = "elastic.toml" }
symmetry = [{ nodes = "x0" }, { nodes = "y0" }, { nodes = "z0" }]
displacement = { nodes = "x1", x = 0.5 }
step = { end = 1, increments = 1 }
"""


def pulled(stretch, material=None):
    return cube([*SYMMETRIES, fem.Displacement("x1", x=stretch - 1)], material=material)


def swept(models, **options):
    with ThreadPoolExecutor(1) as executor:
        return fem.sweep(models, executor=executor, progress=False, **options)


@pytest.mark.long
def test_the_command_runs_each_combination_and_keeps_the_others_when_one_fails(cli, tmp_path):
    (tmp_path / "elastic.toml").write_text(elastic().to_toml())
    (tmp_path / "job.toml").write_text(JOB)
    flags = ["--vary", "displacement.x=.5,1,-2", "--vary", "material.mu=1,3"]
    status, printed, errors = cli("run", tmp_path / "job.toml", *flags, "-o", tmp_path / "out")
    assert status == 1 and printed.count("failed") == 2 and "displacement.x=-2, material.mu=3 failed" in errors
    rows = list(csv.DictReader((tmp_path / "out/sweep.csv").read_text().splitlines()))
    assert [row["status"][:6] for row in rows] == ["finish"] * 4 + ["failed"] * 2
    for row in rows[:4]:
        stretch, mu = 1 + float(row["displacement.x"]), float(row["material.mu"])
        assert float(row["x1 force x"]) == pytest.approx(mu * (stretch - 1 / stretch))
        assert (tmp_path / "out" / row["folder"] / "fields.pvd").exists()
    assert (tmp_path / "out/sweep.png").exists()


def test_a_sweep_goes_on_where_it_was_and_repeats_only_what_has_changed(tmp_path):
    solved = []

    def solve(model, **options):
        if len(solved) == stop_at:
            raise KeyboardInterrupt
        solved.append(model)
        return fem.solve(model, **options)

    models, stop_at = {stretch: pulled(stretch, rubber(rate=1)) for stretch in (1.1, 1.2, 1.3)}, 2
    with pytest.raises(KeyboardInterrupt):
        swept(models, output=tmp_path, solve=solve)
    stop_at = None
    results = swept(models, output=tmp_path, solve=solve)
    assert solved == list(models.values())
    fresh = fem.solve(models[1.1], progress=False)
    assert (results[1.1].force("x1") == fresh.force("x1")).all()
    assert (results[1.1].frames["1"].stress == fresh.frames["1"].stress).all()

    models[1.1] = pulled(1.1, rubber(rate=2))
    models[1.2] = replace(models[1.2], steps=[*models[1.2].steps, fem.Step(2)])
    swept(models, output=tmp_path, solve=solve)
    assert solved[3:] == [models[1.1], models[1.2]]
    (tmp_path / folder_name(1.3) / "result.npz").write_text("cut short")
    swept(models, output=tmp_path, solve=solve)
    swept({1.1: models[1.1]}, output=tmp_path, solve=solve, accuracy=0.001)
    assert solved[5:] == [models[1.3], models[1.1]]


def test_a_formula_that_differs_only_at_large_strains_is_run_again(tmp_path):
    def force(energy):
        material = Material("rubber", [Network(f"mu/2*(I1bar - 3){energy} + 500*(J - 1)**2", {"mu": 1.0})])
        return swept({"pulled": pulled(3, material)}, output=tmp_path)["pulled"].force("x1")[-1, 0]

    force("")
    stiffer = 2 * (3 - 1 / 9) * (1 / 2 + 4e-4 * (9 + 2 / 3 - 3) ** 3)
    assert force(" + 1e-4*(I1bar - 3)**4") == pytest.approx(stiffer, rel=0.01)


@pytest.mark.parametrize("change", [{"geometry": "plane-strain"}, {"wall": 9.5}, {"width": 0.2}, {}])
def test_a_section_is_another_job_if_anything_in_it_has_changed(change):
    def problem(geometry="axisymmetric", wall=9.0, width=0.1):
        groove = fem.Profile(points=[[3, 0], [wall, 0], [wall, 2]], friction=0.1)
        lid = fem.Plane(point=[0, 1], normal=[0, -1], motion=[0, -0.2])
        oil = fem.Pressure(value=1, source=[4, 0.5], drain=[6, 0.5], sealing_width=width)
        ring = fem.circle([5, 0.5], 0.5, across=4)
        return prepare(fem.Model(ring, [fem.Solid(elastic())], [groove, lid, oil], [fem.Step(1)], geometry=geometry))

    umats = [problem().regions[0].routine()]
    assert identity.is_same_job(identity.of_job(problem(), umats, 1), problem(**change), umats) == (not change)


def test_a_run_that_stops_keeps_its_increments_and_is_warned_of():
    with pytest.warns(UmatgenWarning, match="crushed failed: the analysis stopped"):
        outcomes = swept({"crushed": pulled(-1), "pulled": pulled(2)})
    assert outcomes["crushed"].result.times[-1] < 0.5 and outcomes["pulled"].force("x1")[-1, 0] == pytest.approx(3)


def test_a_process_that_dies_loses_no_other_call():
    outcomes = dict(parallel.run_each(eval, {"dies": ("__import__('os')._exit(1)",), 1: ("1/0",), 2: ("2",)}))
    assert "ended without a result" in str(outcomes["dies"]) and isinstance(outcomes[1], ZeroDivisionError)
    assert outcomes[2] == 2


@pytest.mark.skipif(parallel.cores() < 2, reason="one call must still run when another ends")
def test_leaving_early_ends_the_calls_that_still_run():
    calls = parallel.run_each(time.sleep, {"long": (1e4,), "short": (0,)})
    assert next(calls) == ("short", None)
    calls.close()  # or this would wait for hours


def test_runs_are_compared_by_the_margin_that_decides_and_each_in_its_own_units(tmp_path):
    def result(deck, leaks=()):
        solved = fem.solve(pulled(1.1), progress=False)
        history = [replace(each, time=48 * each.time, seals={"oil": Seal(5, 2, 0, 1.5)}) for each in solved.history]
        return replace(solved, history=history, units=deck, leaks=list(leaks))

    seconds, hours = DeckUnits("s", -273.15, "MPa"), DeckUnits("h", 0.0, "MPa")
    runs = [
        result(seconds),
        result(seconds, [Leak("oil", 24, "1", -20, 5)]),
        result(hours, [Leak("oil", 24, "1", 250, 5)]),
    ]
    outcomes = {vary.Choice((("run", str(place)),)): each for place, each in enumerate(runs)}
    assert {label: [value for value, _ in each.values()] for label, each in comparison._panels(outcomes).items()} == {
        "Lowest mean margin against oil (MPa)": [1.5],
        "Temperature of the leak (°C)": [-20],
        "Time of the leak (s)": [24],
        "Temperature of the leak (K)": [250],
        "Time of the leak (d)": [1],
    }
    with pytest.warns(UmatgenWarning, match="differ in their units"):
        comparison.save(tmp_path, outcomes)
    rows = csv.DictReader((tmp_path / "sweep.csv").read_text().splitlines())
    assert [(row["time unit"], row["oil lowest mean margin"]) for row in rows] == [("s", "1.5")] * 2 + [("h", "1.5")]


def test_labels_give_folders_of_their_own():
    names = [folder_name(label) for label in ("a/b", "a_b", "A_b", "../..", "", "CON", "x" * 300, 1, "1")]
    assert len({name.lower() for name in names}) == len(names)
    assert all(Path(name).name == name and os.sep not in name and len(name) < 70 for name in names)


def varied(*arguments):
    return list(vary.models(gland.JOB, vary.variations(arguments)).values())


def named(model, name):
    return next(condition for condition in model.conditions if condition.name == name)


@pytest.mark.parametrize(
    ("argument", "read", "expected"),
    [
        ("friction=0,.3", lambda m: (named(m, "lid").friction, named(m, "groove").friction), [(0, 0), (0.3, 0.3)]),
        ("lid.friction=0.2", lambda m: (named(m, "lid").friction, named(m, "groove").friction), [(0.2, 0.1)]),
        ("plane.friction=0.2", lambda m: named(m, "lid").friction, [0.2]),
        ("plane.lid.motion.y=-0.5, -0.6", lambda m: named(m, "lid").motion, [[0, -0.5], [0, -0.6]]),
        ("lid.motion=[0, -0.5],[0, -1]", lambda m: named(m, "lid").motion, [[0, -0.5], [0, -1]]),
        ("oil.value=20 bar,'3 MPa'", lambda m: named(m, "oil").value, [2, 3]),
        ("pressure.1.least_margin_share=0.1", lambda m: named(m, "oil").least_margin_share, [0.1]),
        ("mesh.across=8", lambda m: len(m.mesh.cells), [48]),
        ("temperature.4.value=-40 degC", lambda m: m.temperature[-1][1][0], [-40]),
        ("material.2.C10=0.6", lambda m: m.solids[0].material.constants[1].value, [0.6]),
        ("increments=3", lambda m: {step.increments for step in m.steps}, [{3}]),
    ],
)
def test_keys(argument, read, expected):
    assert [read(model) for model in varied(argument)] == expected


def test_all_that_follows_a_step_moves_with_its_end():
    (model,) = varied("aged.end=8 yr")
    assert [step.end / gland.YEAR for step in model.steps[3:]] == pytest.approx([8, 8.001])
    assert [time for time, _ in model.temperature] == [60, 3600, *(step.end for step in model.steps[3:])]


@pytest.mark.parametrize(
    ("argument", "message"),
    [
        ("friction", "lacks a key or its values"),
        ("friction=0.1,0.1", "repeats"),
        ("frction=0.1", "Did you mean 'friction'"),
        ("lid.frction=0.1", "Did you mean 'friction'"),
        ("lid.motion.z=1", "unknown entry to vary 'z'"),
        ("lid.friction.x=1", "unknown key to vary 'x'"),
        ("material.C11=1", "unknown constant 'C11'"),
        ("oil.value=1 MPa,2 kg", "with oil.value=2 kg"),
    ],
)
def test_a_mistake_is_refused_before_any_run(argument, message):
    with pytest.raises(UmatgenError, match=message):
        varied(argument)


def test_a_solid_keeps_its_fibres_orientation_when_a_constant_is_varied(tmp_path):
    (tmp_path / "elastic.toml").write_text(elastic().to_toml())
    axes = {"axes": [[0, 1, 0], [0, 0, 1]]}
    (tmp_path / "job.toml").write_text(JOB.replace('.toml"', f'.toml", orientation.axes = {axes["axes"]}'))
    (model,) = vary.models(tmp_path / "job.toml", vary.variations(["material.mu=3"])).values()
    assert model.solids[0].orientation == axes
