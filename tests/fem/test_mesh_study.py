import json
import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from fem.parts import elastic, solve

from umatgen import UmatgenError, fem
from umatgen.examples import gland
from umatgen.fem.elements.continuum import undeformed
from umatgen.fem.mesh.refinement import divided, finer
from umatgen.fem.model.remeshing import remeshed
from umatgen.fem.results.report import report
from umatgen.fem.studies.mesh_study import _error
from umatgen.formats.digits import with_error


def study(model, **options):
    with ThreadPoolExecutor(1) as executor:
        return fem.mesh_study(model, executor=executor, progress=False, **options)


def area(mesh):
    return undeformed(mesh.element, mesh.points[mesh.cells], False).w.sum()


def held_ring(across):
    """Between two plates that let it go again."""
    stroke = [(0, 0), (1, 1), (2, 1), (3, 0)]
    plates = [
        fem.Plane(point=(0, y), normal=(0, -y), motion=(0, -0.2 * y), amplitude=stroke, name=f"{y}") for y in (1, -1)
    ]
    fluid = fem.Pressure(value=0.01, amplitude=[(1, 0), (2, 1)], source=(-1, 0.2), drain=(1, 0.2), least_margin=0.6)
    conditions = [*plates, fluid, fem.Displacement("middle", x=0, y=0)]
    steps, mesh = [fem.Step(end, increments=2) for end in (1, 2, 3)], fem.circle((0, 0), 1, across=across)
    return fem.Model(mesh, [fem.Solid(elastic(2, 20))], conditions, steps, geometry="plane-strain")


def test_the_stated_error_covers_a_finer_mesh_and_sets_the_digits(tmp_path):
    result = study(held_ring(8), output=tmp_path)
    (leak,), (fine,) = result.leaks, solve(held_ring(24)).leaks
    assert abs(leak.time - fine.time) < leak.mesh_error.time < 0.3 and leak.mesh_error.temperature == 0
    (written,) = json.loads((tmp_path / "summary.json").read_text())["leaks"]
    assert written["mesh_error"] == {"time": leak.mesh_error.time, "temperature": 0}
    assert f"at time {with_error(leak.time, leak.mesh_error.time)} and" in report(result)
    assert "--mesh-study" not in report(result) and "--mesh-study" in report(solve(held_ring(8), output=tmp_path))
    assert not (tmp_path / "mesh-study.csv").exists()


def cooled(slope):
    """A run whose margin falls by `slope` a kelvin, and reaches the least margin of 1 at 0 degC and time 100."""
    history = [
        fem.Record(100 - T, "cooled", {}, {}, 0, 0, 0, (), 0, T, seals={"oil": fem.Seal(5, 1 + slope * T, 1)})
        for T in (100, 50, 0.1, 0)
    ]
    return fem.Result(None, history, leaks=[fem.Leak("oil", 100, "cooled", 0, 5)])


def test_meshes_that_agree_at_the_leak_by_chance_are_compared_on_the_way_to_it():
    """Their margins are 2 at 50, 40 and 45 degC."""
    coarse, *others = (cooled(1 / T) for T in (50, 40, 45))
    error = _error(coarse.leaks[0], coarse, others)
    assert (error.time, error.temperature) == pytest.approx((20.1, 20.1))


def test_a_verdict_that_another_mesh_overturns_is_not_given(tmp_path):
    """The criterion lies between the margins of the coarse mesh and the fine one."""
    coarse, fine = (replace(held_ring(across), steps=held_ring(8).steps[:2]) for across in (8, 16))
    margins = [solve(each).at("2").seals["fluid"].margin for each in (coarse, fine)]
    *plates, fluid, support = coarse.conditions
    result = study(
        replace(coarse, conditions=[*plates, replace(fluid, least_margin=np.mean(margins)), support]), output=tmp_path
    )
    assert margins[0] < margins[1] and result.leaks[0].mesh_error == fem.MeshError(math.inf, math.inf)
    assert "does not leak" in result.warnings[-1] and "± unknown" in report(result)
    assert json.loads((tmp_path / "summary.json").read_text())["leaks"][0]["mesh_error"]["time"] is None
    assert "not shown to hold" in report(replace(solve(coarse), unsettled=["fluid"]))


@pytest.mark.parametrize(
    ("value", "error", "text"),
    [(58.99, 7.3, "59 ± 8"), (0.2547, 16, "0 ± 16"), (21.37, 0.42, "21.4 ± 0.5"), (1234, 310, "1200 ± 400")],
)
def test_digits_follow_the_error(value, error, text):
    assert with_error(value, error) == text


def test_a_built_in_shape_is_made_again_unless_it_has_been_changed():
    mesh = fem.rectangle((2, 1), (5, 2), corner=(3, 4))
    assert [len(each.cells) for each in finer(mesh, (1.4, 2))] == [7 * 3, 10 * 4]
    assert finer(mesh, (2,))[0].points.min(axis=0).tolist() == [3, 4]
    stretched = finer(replace(mesh, points=2 * mesh.points), (1.4, 2))
    assert [len(each.cells) for each in stretched] == [40, 90] and area(stretched[1]) == pytest.approx(8)
    box = fem.box((1, 1, 1), (1, 1, 1))
    assert len(finer(box, (2,))[0].cells) == 8
    with pytest.raises(UmatgenError, match="--vary mesh="):
        finer(replace(box, points=2 * box.points), (2,))


def test_a_divided_section_keeps_its_curves_corners_and_sets():
    disc = divided(fem.circle((0, 0), 1, across=12), 3)
    assert np.linalg.norm(disc.points[disc.nodes("surface")], axis=1) == pytest.approx(np.ones(72), abs=1e-4)
    assert len(disc.nodes("middle")) == 37 and not disc.points[disc.nodes("middle"), 1].round(12).any()
    points, sets = (
        [[0, 0], [1, 0], [1, 1], [0, 1], [2, 0]],
        {"node_sets": {"ends": [1, 2]}, "element_sets": {"tip": [1]}},
    )
    wedge = divided(fem.Mesh(points, [[0, 1, 2, 3], [1, 4, 2]], **sets), 2)
    assert area(wedge) == pytest.approx(1.5) and len(wedge.points) == 13 and len(wedge.elements("tip")) == 4
    assert wedge.points[wedge.nodes("tip"), 0].min() == 1


def test_values_at_the_nodes_go_over_to_the_finer_mesh():
    coarse, fine = (fem.rectangle((1, 1), (n, n)) for n in (8, 16))
    x, y = coarse.points.T
    bent = fem.Displacement("y1", y=x[coarse.nodes("y1")] ** 2)
    model = remeshed(fem.Model(coarse, [], [bent], [], temperature=[(0, 300.0), (1, 300 + x - 2 * y)]), fine)
    assert model.temperature[1][1] == pytest.approx(300 + fine.points @ [1, -2]) and model.temperature[0] == (0, 300)
    assert model.conditions[0].y == pytest.approx(fine.points[fine.nodes("y1"), 0] ** 2, abs=0.03)


@pytest.mark.long
def test_the_command_on_the_gland(cli, tmp_path):
    status, printed, _ = cli("run", gland.JOB, "--mesh-study", "-o", tmp_path)
    (leak,) = json.loads((tmp_path / "summary.json").read_text())["leaks"]
    assert status == 0 and 0 < leak["mesh_error"]["temperature"] < 10
    assert f"temperature {with_error(leak['temperature'], leak['mesh_error']['temperature'])} degC" in printed


def test_a_finer_section_keeps_the_directions_of_its_fibres():
    mesh = replace(fem.rectangle((2, 1), (2, 1)), element_vectors={"cord": [[1, 0, 0], [0, 1, 0]]})
    [fine] = finer(mesh, [1.5])
    is_left = fine.points[fine.cells].mean(axis=1)[:, :1] < 1
    assert np.array_equal(fine.element_vectors["cord"], np.where(is_left, [1, 0, 0], [0, 1, 0]))
