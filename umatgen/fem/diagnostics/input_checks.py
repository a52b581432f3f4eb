"""What may well be a mistake in a model that is valid: each would change the answer without any other sign."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from umatgen.fem.problem.problem import Problem, Region
from umatgen.material.formulas import symbols
from umatgen.material.formulas.evaluate import on_arrays
from umatgen.material.material import Material

MANY_TRIANGLES = 0.2  # of a solid's elements
LOCKING = 20  # K/mu
STEEP = 4  # the ratio of a rate across one element that costs 2 % of the stress
FREE_STRAIN = 1e-3


def input_warnings(problem: Problem) -> list[str]:
    found = [*problem.mesh.notes, *_of_loads(problem)]
    if problem.hinge is not None:
        found.append(
            f"Two bodies are joined only at an edge or a node, at {problem.mesh.describe_node(problem.hinge)}. "
            "What such a joint carries depends on the mesh: join them face to face."
        )
    for region in problem.regions:
        found += _of_elements(problem, region)
        if region.known_material is not None:
            found += _of_temperature(problem, region, region.known_material)
    return list(dict.fromkeys(found))


def _of_loads(problem: Problem) -> Iterator[str]:
    loading, times = problem.loading, [segment.end for segment in problem.segments]
    amplitudes = [(load.name, load.amplitude) for load in loading.supports + loading.forces if load.values.any()]
    amplitudes += [(pressure.name, pressure.amplitude) for pressure in loading.pressures]
    amplitudes += [(rigid.name, rigid.amplitude) for rigid in loading.rigid_surfaces if rigid.moves]
    for name, amplitude in amplitudes:
        if max(abs(amplitude(time)) for time in times) < 0.01 * np.abs(amplitude.values).max():
            yield (
                f"The last step ends at time {times[-1]:g}, before the amplitude of {name!r} has reached 1 % of its "
                "peak: check that both are in the same unit of time."
            )
    for force in loading.forces:
        if loading.held[force.dofs].all():
            yield f"The force on {force.name!r} acts where a displacement is prescribed, so it moves nothing."


def _of_elements(problem: Problem, region: Region) -> Iterator[str]:
    mesh, material = problem.mesh, region.known_material
    if mesh.dimension == 2 and region.mean_dilatation:
        cells = mesh.cells[region.elements]
        share = (cells == np.roll(cells, 1, axis=1)).any(axis=1).mean()
        if share > MANY_TRIANGLES:
            yield (
                f"{share:.0%} of a solid's elements are triangles. So many lock in rubber, and give too large a force "
                "and an uneven pressure: recombine the mesh into quadrilaterals."
            )
    stabilised = mesh.element.name == "tetra10" and region.mean_dilatation
    if material is not None and stabilised and any(rate.has(symbols.mises) for rate in region.rates):
        yield (
            f"A rate of {material.name} depends on stress, and the stabilisation of tetrahedra relaxes at a lower "
            "stress than they do. A coarse mesh then keeps too much force: compare with a finer one, or use bricks."
        )
    if material is not None and not region.mean_dilatation:
        moduli = material.initial_moduli()
        if moduli.bulk > LOCKING * moduli.shear:
            yield (
                f"{material.name} is nearly incompressible, and plain elements lock in such a material unless its "
                'strain is uniform: leave out brick = "plain".'
            )


def _of_temperature(problem: Problem, region: Region, material: Material) -> Iterator[str]:
    kelvin = problem.temperature.values[:, problem.mesh.cells[region.elements]] - material.absolute_zero
    if (strain := _initial_free_strain(problem, region, material)) > FREE_STRAIN:
        remedy = "Start at T_ref" if material.swelling is None else "Start where `swelling` is 1, at any T_ref,"
        yield (
            f"The mesh is taken as the shape of {material.name} before it expands or swells, so the first conditions "
            f"change its size at once, by {strain:.1%}. {remedy} and ramp from there."
        )
    spans = np.ptp(kelvin, axis=2)
    time, element = np.unravel_index(spans.argmax(), spans.shape)
    if spans.max() > 0 and _rate_ratio(material, kelvin[time, element].min(), kelvin[time, element].max()) > STEEP:
        yield (
            f"A rate of {material.name} changes more than {STEEP} times across "
            f"{problem.mesh.describe(region.elements[element])}, which has one temperature: refine the mesh there."
        )


def _initial_free_strain(problem: Problem, region: Region, material: Material) -> float:
    """The largest over the nodes."""
    nodes = np.unique(problem.mesh.cells[region.elements])
    start = {symbols.T: problem.temperature(0.0)[nodes] - material.absolute_zero}
    start |= {symbols.Field(name): problem.fields[name](0.0)[nodes] for name in region.fields}
    start |= {each.symbol: each.initial for each in material.variables}
    with np.errstate(invalid="ignore"):  # a negative volume counts as none
        stretch = np.nan_to_num(on_arrays(material.free_stretch, material.values | start))
    return float(np.abs(stretch - 1).max())


def _rate_ratio(material: Material, cold: float, hot: float) -> float:
    """The largest between two temperatures in kelvin. Variables are at a half, and all else that varies at 1."""
    halves = dict.fromkeys(material.derivatives, 0.5)
    rates = [(rate, material.values) for rate in material.derivatives.values()]
    for network in material.networks:
        rates += [(rate, material.values | network.values) for each in network.kinetics for rate in each.formulas]
    ratio = 1.0
    for rate, values in rates:
        in_T = material.resolved(rate).subs(values | halves)
        in_T = in_T.subs(dict.fromkeys(in_T.free_symbols - {symbols.T}, 1))
        ends = [abs(complex(in_T.subs(symbols.T, temperature))) for temperature in (cold, hot)]
        if min(ends) > 0:
            ratio = max(ratio, max(ends) / min(ends))
    return ratio
