"""Mullins softening after Ogden and Roxburgh: eta = 1 - erf((M - psi)/a)/r, with a = m + beta M.

psi is the energy before softening, and M the largest so far. With I(d) the integral of erf(u/a)/r over u from 0 to d,
loading to M has spent I(M), and what can be recovered is psi - I(M) + I(M - psi).
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

from umatgen.codegen.constitutive.transient.weights import Weights
from umatgen.codegen.graph import elementary
from umatgen.codegen.graph.nodes import Node, Number
from umatgen.codegen.graph.scalars import Scope
from umatgen.codegen.graph.sections import Stage, section
from umatgen.codegen.interface.status import Status
from umatgen.material.formulas.symbols import parameter

_NOISE = Number("ENERGY_NOISE", 1e-12, "The relative rounding error of psi, with a margin")
_LARGEST_Z = Number("LARGEST_Z", 10.0, "Beyond this, erf is 1")


@dataclass(frozen=True)
class Softened:
    """Energies are before the branch's weight and scale."""

    eta: Node
    energy: Node
    dissipation: Node
    peak: Node


def soften(
    psi: Node, old: Mapping[str, Node], step: Weights | None, scope: Scope, modulus: Node, label: str
) -> Softened:
    """`old` is the state at the start of the step. A permanent network has no `step`, and only a PEAK."""
    graph = psi.graph
    r, m, beta = (scope(parameter(f"mullins.{name}")) for name in ("r", "m", "beta"))
    title = (
        f"Softening of {label}: eta = 1 - erf((M - psi)/a)/r with a = m + beta M, where the peak M of the energy psi "
        "decays by e. I(d) is the integral of erf(u/a)/r from 0 to d"
    )
    code = section(graph, Stage.EARLY_SOFTENING if step is None else Stage.SOFTENING, title)
    code.require(m + beta, ">", 0, Status.SOFTENING)
    least = code.name(m + (_NOISE * graph.call("abs", modulus) + 1e-100), f"least_a_{label}")

    def erf_and_integral(d: Node, peak: Node, name: str) -> tuple[Node, Node]:
        a = code.name(least + beta * peak, f"a_{name}_{label}")
        z = code.name(graph.minimum(d / a, _LARGEST_Z), f"z_{name}_{label}")
        gaussian = code.name(graph.call("exp", -z * z), f"gaussian_{name}_{label}")
        erf = code.name(elementary.erf(z, gaussian), f"erf_{name}_{label}")
        integral = (d * erf + a * (gaussian - 1) / math.sqrt(math.pi)) / r
        return erf, code.name(integral, f"I_{name}_{label}")

    e = graph.one if step is None else step.e
    kept = code.name(e * old["PEAK"], f"kept_{label}")
    _, spent = erf_and_integral(kept, kept, "kept")
    loading = (1 - graph.lift(_NOISE)) * kept - psi  # a point that is held at its peak stays on the loading curve
    peak, d = graph.choose(loading, [psi, psi], [kept, kept - psi])
    erf, integral = erf_and_integral(code.name(d, f"d_{label}"), code.name(peak, f"M_{label}"), "now")
    eta, energy, dissipation = graph.choose(
        loading, [1, psi - integral, integral - spent], [1 - erf / r, psi - spent + integral, 0]
    )
    code.name(eta, f"eta_{label}")
    if step is not None:
        # What a hold would lose, and then the share of the energy put in during the step that is lost within it.
        held = code.name(e * old["UNSOFTENED"], f"psi_held_{label}")
        _, regained = erf_and_integral(graph.call("abs", kept - held), kept, "held")
        relaxed = old["ENERGY"] - (held - spent + regained) + eta * step.dissipated_fraction * (psi - held)
        dissipation = dissipation + graph.maximum(relaxed, 0)
    return Softened(
        eta, code.name(energy, f"softened_{label}"), code.name(dissipation, f"softened_dissipation_{label}"), peak
    )
