"""Axisymmetric and plane-strain elements, follower pressure and friction, against closed forms and solid meshes."""

from dataclasses import replace

import numpy as np
import pytest
from fem.parts import SYMMETRIES, cube, elastic, order_of_convergence, rubber, solve
from scipy.integrate import quad
from scipy.optimize import brentq

from umatgen import UmatgenError, fem
from umatgen.fem.mesh.faces import Faces

ONE = [fem.Step(1, increments=1)]


def section(mesh, conditions, steps=ONE, material=None, geometry="axisymmetric", brick="q1p0", **options):
    solid = fem.Solid(material or rubber(), brick=brick)
    return fem.Model(mesh, [solid], conditions, steps, geometry=geometry, **options)


def untidy(mesh):
    """With every other element running clockwise, and two of them cut into triangles."""
    cells = [cell[::-1] if index % 2 else cell for index, cell in enumerate(mesh.cells.tolist())]
    for a, b, c, d in (cells.pop(), cells.pop(len(cells) // 2)):
        cells += [[a, b, c], [a, c, d]]
    return replace(mesh, cells=cells)


@pytest.mark.parametrize("brick", ["plain", "q1p0"])
@pytest.mark.parametrize("geometry", ["axisymmetric", "plane-strain"])
def test_patch(geometry, brick):
    """A bar on the axis, which is held without being asked."""
    mesh = untidy(fem.rectangle((2, 1), (4, 3)))
    conditions = [fem.Displacement("x1", x=0.4), fem.Symmetry("y0"), fem.Displacement("y1", y=-0.3)]
    if geometry == "plane-strain":
        conditions.append(fem.Symmetry("x0"))
    result = solve(section(mesh, conditions, material=elastic(2, 5), geometry=geometry, brick=brick), tolerance=1e-12)
    stretches = np.array([1.2, 0.7, 1.2 if geometry == "axisymmetric" else 1])
    stress = (2 * (stretches**2 - 1) + 5 * np.log(stretches.prod())) / stretches.prod()
    assert np.abs(result.frames["1"].stress - [*stress, 0, 0, 0]).max() < 1e-10
    area = np.pi * 2.4**2 if geometry == "axisymmetric" else 2.4
    assert result.force("y1")[-1] == pytest.approx([0, stress[1] * area])


def tube_bore(pressure):
    """Of an incompressible neo-Hookean tube with mu = 1 and radii 1 and 2, which keeps its length."""

    def needed(bore):
        return quad(
            lambda r: (r**2 / (r**2 - bore**2 + 1) - (r**2 - bore**2 + 1) / r**2) / r, bore, np.hypot(bore, 3**0.5)
        )[0]

    return brentq(lambda bore: needed(bore) - pressure, 1, 3)


def quarter_tube(block):
    r, angle = 1 + block.points[:, 0], block.points[:, 1] * np.pi / 2
    return replace(block, points=np.column_stack([r * np.cos(angle), r * np.sin(angle), block.points[:, 2:]]))


@pytest.mark.parametrize("geometry", ["axisymmetric", "plane-strain", "3d"])
def test_an_inflated_thick_tube(geometry):
    """The bore grows by half, at K/mu = 10^4."""
    mesh, flat = {
        "axisymmetric": (fem.rectangle((1, 0.1), (16, 1), corner=(1, 0)), ["y0", "y1"]),
        "plane-strain": (quarter_tube(fem.rectangle((1, 1), (16, 24))), ["y0", "y1"]),
        "3d": (quarter_tube(fem.box((1, 1, 0.1), (16, 24, 1))), ["y0", "y1", "z0", "z1"]),
    }[geometry]
    conditions = [fem.Pressure("x0", value=0.42), *map(fem.Symmetry, flat)]
    result = solve(section(mesh, conditions, [fem.Step(1, increments=2)], geometry=geometry), tolerance=1e-11)
    bore = np.linalg.norm((mesh.points + result.frames["1"].displacement)[mesh.nodes("x0")[0], :2])
    assert bore - 1 == pytest.approx(tube_bore(0.42) - 1, rel=3e-3)
    assert order_of_convergence(result.history[1]) > 1.7


@pytest.mark.parametrize(
    ("mesh", "axisymmetric"), [(fem.circle((3, 0), 1, across=4), True), (fem.box((1, 1, 1), (1, 1, 1)), False)]
)
def test_the_stiffness_of_a_pressure_is_the_slope_of_its_forces(mesh, axisymmetric):
    faces, random = Faces(mesh, mesh.surface[1], axisymmetric), np.random.default_rng(0)
    x, dx = mesh.points + random.uniform(-0.1, 0.1, mesh.points.shape), random.normal(size=mesh.points.shape)
    slope = np.einsum("faibj,fbj->fai", faces.area_slopes(x), dx[faces.nodes])
    assert slope == pytest.approx((faces.areas(x + 1e-6 * dx) - faces.areas(x - 1e-6 * dx)) / 2e-6, abs=1e-7)


@pytest.mark.parametrize("friction", [0, 0.2])
def test_the_axisymmetric_ring_is_the_solid_one(friction):
    def plates(up):
        return [
            fem.Plane(point=side * up, normal=-side * up, motion=-0.2 * side * up, friction=friction, name=str(side))
            for side in (1, -1)
        ]

    steps = [fem.Step(1, increments=4)]
    flat = solve(section(fem.circle((5, 0), 1, across=12), [fem.Symmetry("middle"), *plates(np.array([0, 1]))], steps))
    wedge = fem.torus(5, 1, across=12, along=1, degrees=1)
    conditions = [*map(fem.Symmetry, ["start", "end", "middle"]), *plates(np.array([0, 0, 1]))]
    solid = solve(section(wedge, conditions, steps, geometry="3d"))
    assert flat.force("1")[-1, 1] == pytest.approx(360 * solid.force("1")[-1, 2], rel=1e-3)
    assert flat.at("1").contacts["1"].peak_pressure == pytest.approx(
        solid.at("1").contacts["1"].peak_pressure, rel=1e-3
    )
    assert flat.at("1").contacts["1"].area == pytest.approx(360 * solid.at("1").contacts["1"].area, rel=1e-3)


@pytest.mark.parametrize("along", [(1, 0), (0.6, 0, 0.8)], ids=["2d", "3d"])
def test_a_block_sticks_slides_and_turns_back(along):
    """A pad that is bonded above is pressed on to a plate, which goes out and comes back."""
    along, up = np.array(along), np.eye(len(along))[1]
    mesh = fem.rectangle((4, 1), (8, 2)) if len(along) == 2 else fem.box((4, 1, 4), (4, 1, 4))
    stroke = [(0, 0), (1, 0), (2, 1), (3, 0)]
    plate = fem.Plane(point=0 * up, normal=up, motion=0.2 * along, amplitude=stroke, friction=0.3)
    top = fem.Displacement("y1", **dict(zip("xyz", -0.05 * up, strict=False)))
    steps = [fem.Step(1, increments=1), fem.Step(2, first=0.02), fem.Step(3)]
    geometry = "plane-strain" if len(along) == 2 else "3d"
    result = solve(section(mesh, [top, plate, fem.Probe("y0")], steps, elastic(), geometry), tolerance=1e-11)
    force = result.force("plane")
    assert result.displacement("y0")[2] == pytest.approx(0.2 * 0.02 * along, abs=1e-10)
    for step, sign in (("2", 1), ("3", -1)):
        sliding = result.at(step).forces["plane"]
        assert sliding @ along == pytest.approx(sign * 0.3 * sliding @ up, rel=1e-5)
    assert (np.abs(force @ along) <= 0.3 * force @ up + 1e-9).all()
    assert max(len(record.residuals) for record in result.history) <= 8


def test_newton_converges_quadratically_while_nodes_slide_round_a_cylinder():
    roller = fem.Cylinder(point=(0.3, 0.5, 2), axis=(0, 1, 0), radius=1, motion=(0.3, 0.2, -0.2), friction=0.2)
    model = cube([fem.Displacement("z0", x=0, y=0, z=0), roller], [fem.Step(1, increments=1)], n=3)
    record = solve(model, tolerance=1e-12).at("1")
    assert order_of_convergence(record, 1e-14) > 1.7 and record.forces["cylinder"][1] > 0


def test_friction_alone_holds_a_body_until_it_slides():
    def pushed(force):
        floor = fem.Plane(point=(0, 0), normal=(0, 1), friction=0.5)
        loads = [fem.Force("y1", y=-0.1), fem.Force("x0", x=force, amplitude=[(1, 0), (2, 1)])]
        steps = [fem.Step(1, increments=1), fem.Step(2, increments=2)]
        return solve(section(fem.rectangle((4, 1), (4, 1)), [floor, *loads], steps, elastic(), "plane-strain"))

    assert pushed(0.045).force("plane")[-1] == pytest.approx([-0.045, 0.1])
    with pytest.raises(fem.AnalysisStopped, match=r"time 1\.833.*slid"):
        pushed(0.06)


def test_a_bore_closes_on_a_tube():
    """mu = 2 and lam = 0, so a radial stretch s takes the pressure 2 (1 - s^2) / s^2."""
    disc = fem.circle((0, 0), 1, across=8)
    count = len(disc.points)
    points = np.vstack([np.column_stack([disc.points, np.full(count, z)]) for z in (0, 0.2)])
    sets = {name: np.abs(points[:, axis]) < 1e-9 for axis, name in enumerate(["x0", "y0", "z0"])}
    mesh = fem.Mesh(points, np.hstack([disc.cells, disc.cells + count]), node_sets=sets)
    bore = fem.Cylinder(point=(0, 0, 0), axis=(0, 0, 1), radius=1.1, radius_change=-0.3, inside=True)
    contact = solve(section(mesh, [*SYMMETRIES, bore], material=elastic(), geometry="3d")).at("1").contacts["cylinder"]
    assert contact.peak_pressure == pytest.approx(2 * (1 - 0.8**2) / 0.8**2)
    assert contact.area == pytest.approx(2 * np.pi * 0.8 * 0.2, rel=0.03)


def test_a_node_in_a_sharp_corner_touches_both_walls():
    corner = fem.Profile(points=[(0, 3), (0, 0), (3, 0)])
    pushes = [fem.Displacement("x1", x=-0.2), fem.Displacement("y1", y=-0.3)]
    model = section(fem.rectangle((1, 1), (2, 2)), [corner, *pushes], material=elastic(), geometry="plane-strain")
    for profile in (corner, replace(corner, points=corner.points[::-1])):
        record = solve(replace(model, conditions=[profile, *pushes])).at("1")
        assert record.forces["profile"] == pytest.approx([2 * (1 / 0.8 - 0.8), 2 * (1 / 0.7 - 0.7)])
        assert record.contacts["profile"].width == pytest.approx(0.8 + 0.7)


def test_a_profile_of_arcs_is_a_circle():
    rim = [(0.5, 2), *({"to": to, "centre": (0, 2)} for to in [(0, 2.5), (-0.5, 2), (0, 1.5), (0.5, 2)])]
    shared = {"motion": (0.1, -0.7), "friction": 0.2, "name": "tool"}
    forces = []
    for tool in (fem.Profile(points=rim, **shared), fem.Cylinder(point=(0, 2), axis=(0, 0, 1), radius=0.5, **shared)):
        mesh, base = fem.rectangle((2, 1), (12, 4), corner=(-1, 0)), fem.Displacement("y0", x=0, y=0)
        forces.append(solve(section(mesh, [base, tool], [fem.Step(1)], elastic(), "plane-strain")).force("tool"))
    assert forces[0] == pytest.approx(forces[1], abs=1e-6) and forces[0][-1, 1] < -0.3


def test_a_pin_that_touches_between_two_nodes_has_friction():
    """It slides past the middle of an edge, so its force leans by the angle of friction from their common normal."""
    pin = fem.Cylinder(point=(0, 1.5), axis=(0, 0, 1), radius=0.5, motion=(0.1, -0.12), friction=0.3, name="pin")
    mesh, base = fem.rectangle((2, 1), (1, 1), corner=(-1, 0)), fem.Displacement("y0", x=0, y=0)
    result = solve(section(mesh, [base, pin, fem.Displacement("y1", x=0)], [fem.Step(1)], elastic(), "plane-strain"))
    middle = (mesh.points + result.frames["1"].displacement)[mesh.nodes("y1")].mean(axis=0)
    normal, force = middle - (0.1, 1.38), result.at("1").forces["pin"]
    assert np.arctan2(*force[::-1]) - np.arctan2(*normal[::-1]) == pytest.approx(np.arctan(0.3))


def test_a_lead_in_chamfer_pushes_a_ring_into_a_bore():
    def force(bore):
        shaft = fem.Plane(point=(4, 0), normal=(1, 0), name="shaft")
        model = section(fem.circle((5, 0), 1, across=12), [shaft, bore, fem.Displacement("middle", y=0)], [fem.Step(1)])
        return solve(model).at("1").forces["bore"]

    chamfered = fem.Profile(points=[(6.3, 1), (5.6, 3), (5.6, 9)], fillets=1, motion=(0, -6), name="bore")
    assert force(chamfered) == pytest.approx(
        force(fem.Plane(point=(6, 0), normal=(-1, 0), motion=(-0.4, 0), name="bore"))
    )


def test_touching_past_the_end_of_a_profile_is_reported():
    punch = fem.Profile(points=[(0, 1), (0.5, 1)], motion=(0, -0.1))
    assert "beyond an end" in solve(section(fem.rectangle((1, 1), (4, 1)), [fem.Symmetry("y0"), punch])).warnings[0]


@pytest.mark.parametrize(("travel", "warned"), [(0.4, False), (0.6, True)])
def test_a_mesh_that_passes_through_itself_is_warned_of(travel, warned):
    lower, upper = fem.rectangle((1, 1), (2, 2)), fem.rectangle((0.5, 1), (2, 2), corner=(0.2, 1.5))
    points = np.vstack([lower.points, upper.points])
    sets = {"base": points[:, 1] == 0, "top": points[:, 1] == 2.5}
    mesh = fem.Mesh(points, np.vstack([lower.cells, upper.cells + len(lower.points)]), node_sets=sets)
    ends = [fem.Displacement("base", x=0, y=0), fem.Displacement("top", x=0, y=-travel)]
    result = solve(section(mesh, ends, [fem.Step(1)], elastic(), "plane-strain"))
    assert any("passes through itself" in warning for warning in result.warnings) == warned


def test_a_mesh_of_triangles_is_warned_of():
    mesh = fem.rectangle((1, 1), (2, 2))
    mesh = replace(mesh, cells=np.vstack([mesh.cells[:, :3], mesh.cells[:, [0, 2, 3]]]))
    assert "100% of a solid's elements are triangles" in solve(section(mesh, [fem.Symmetry("y0")])).warnings[0]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"geometry": "3d"}, "two-dimensional. Say what it is a section of"),
        ({"geometry": "axisymetric"}, "Did you mean 'axisymmetric'"),
        ({"mesh": fem.box((1, 1, 1), (1, 1, 1))}, "needs a mesh in the x-y plane"),
        ({"mesh": fem.rectangle((1, 1), (1, 1), corner=(-0.5, 0))}, "negative radius"),
        ({"conditions": [fem.Probe("y0")]}, r"it can move along y\."),
        ({"conditions": [fem.Displacement("y0", z=1)]}, "z is given"),
        ({"conditions": [fem.Plane(point=(0, 0), normal=(0, 0, 1))]}, "must be two numbers"),
        ({"conditions": [fem.Plane(point=(0, 0), normal=(0, 1), friction=-0.1)]}, "friction = -0.1 is out of bounds"),
        ({"conditions": [fem.Cylinder(point=(0, 0), axis=(0, 1), radius=2)]}, "a cylinder is a circle"),
        ({"conditions": [fem.Profile(points=[(0, 0), (0, 0)])]}, "point 2: it is the same"),
        ({"conditions": [fem.Profile(points=[(0, 0), (2, 0), (2, 1)], fillets=2)]}, "fillets do not fit"),
        ({"conditions": [fem.Profile(points=[(0, 0), (2, 0), (2, 1)], fillets=[0, 0, 0])]}, "3 radii for 1 corners"),
        ({"conditions": [fem.Profile(points=[(0, 0), {"to": (2, 0), "centre": (0, 1)}])]}, "ends are 1 and 2.23607"),
        ({"conditions": [fem.Profile(points=[(0, 0.2), (2, 0.2)])]}, "starts 0.2 inside it"),
        ({"conditions": [fem.Pressure(value=1, source=(0, 0))]}, "needs a `source` and a `drain`"),
        ({"conditions": [fem.Pressure(value=1, source=(1, 0), drain=(2, 0))]}, "nearest to the same node"),
    ],
)
def test_a_faulty_section_is_named(changes, message):
    with pytest.raises(UmatgenError, match=message):
        solve(replace(section(fem.rectangle((1, 1), (1, 1)), [fem.Symmetry("y0")]), **changes))


def test_a_folded_mesh_is_refused():
    with pytest.raises(UmatgenError, match="overlaps its neighbour"):
        fem.Mesh([(0, 0), (1, 0), (0, 1), (0.2, 0.2)], [[0, 1, 2], [1, 3, 2]])
