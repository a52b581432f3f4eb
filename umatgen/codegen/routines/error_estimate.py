"""Estimate the error of a step, and from it the factor by which the step could grow. See docs/theory.md.

The weights are exact for a strain that is linear in time. So the error comes from how far the strain bends within
the step, as it does where the rates or the swelling change their pace, and from rates that change with the stress.

The bend is the strain's second difference over this step and the one before, or the step's whole strain if that is
less or nothing else is known. It is multiplied by the branch's modulus, and by a weight that is x/12 in a short step
and 1/x in a long one, where x is the step's integral of k. A change of pace is how far a rate at the end is from its
mean. A rate's change with the stress counts while the branch is strained, or in a hold that is not exact.
"""

from __future__ import annotations

from dataclasses import dataclass

from umatgen.codegen.constitutive.conditions import Conditions
from umatgen.codegen.constitutive.increment import Increment
from umatgen.codegen.constitutive.moduli import moduli
from umatgen.codegen.constitutive.transient.branch import Branch
from umatgen.codegen.graph import tensors
from umatgen.codegen.graph.nodes import Node, Number
from umatgen.codegen.graph.sections import Stage, section
from umatgen.codegen.graph.tensors import Symmetric
from umatgen.codegen.kinematics.motion import Motion
from umatgen.material.formulas.symbols import Internal, chains, mises, parameter, stretch

GROSS = Number("GROSS_ERROR", 0.15, "The error that draws a warning where no accuracy is asked for")
SHORT_STEP = Number("SHORT_STEP", 0.3, "Below this sum of x + w1 a step cannot err so much")
ALLOWED = Number("ALLOWED", 1.5, "Times the accuracy: a step aims below the accuracy, and is taken up to this")
_AIM = "A retry, and the next step, take these shares of the length that would just meet the accuracy"
RETRY, NEXT = Number("RETRY_SHARE", 0.7, _AIM), Number("NEXT_SHARE", 0.9, _AIM)
LEAST_STRAIN = Number("LEAST_STRAIN", 0.002, "An error is measured against at least the stress of this strain")
LEAST_SHARE = Number("LEAST_SHARE", 0.005, "A relaxed branch still counts with this share of its modulus")
LARGEST = Number("LARGEST_RATIO", 1000.0, "The largest dt_ratio, and the inverse of the smallest")
TITLE = (
    "Accuracy: the error of the stress, from the strain of the step and from the change of the rates within it, over "
    "the stress. From that, the factor by which the step could grow"
)
_TINY = 1e-100
_ALONG_FIBRES = 5.0  # a strain along fibres meets so many times their mean shear modulus
_HOLD = Number("HOLD_WEIGHT", 0.7, "The weight of the errors of a hold, found by comparison with short steps")


@dataclass(frozen=True)
class _Strain:
    """The sizes of the deviator and of the trace."""

    shear: Node
    volume: Node


def _strain(motion: Motion, change: Symmetric, name: str) -> _Strain:
    """The strain that goes with a change of C, from the invariants of that change times the inverse of the old C."""
    graph, old = motion.graph, motion.old
    first = graph.name(tensors.double_dot(old.adjugate, change) / old.J**2, f"trace_{name}")
    second = graph.name(tensors.double_dot(tensors.symmetric_cofactor(change), old.C) / old.J**2, f"I2_{name}")
    shear = graph.call("sqrt", graph.call("abs", first * first / 6 - second / 2))
    return _Strain(graph.name(shear, f"shear_{name}"), graph.name(graph.call("abs", first) / 2, f"volume_{name}"))


def remember_rate(increment: Increment) -> None:
    """Keep the rate of C and the length of the step, from which the next step tells how the strain bends."""
    layout, motion = increment.layout, increment.motion
    if "RATE" in layout.blocks:
        dt = increment.conditions.dt
        code = section(
            increment.graph, Stage.DISSIPATION, "The rate of C and the length of this step, for the next estimate"
        )
        [inverse] = increment.graph.choose(1e-30 - dt, [1 / (dt + _TINY)], [0])
        rate = code.tensor("rate_C", tensors.scaled(code.name(inverse, "inverse_dt"), motion.change))
        increment.state.update(zip(layout.blocks["RATE"].places, rate, strict=True))
        increment.state[layout.place("DT")] = dt


def _bend(increment: Increment, strain: _Strain) -> _Strain | None:
    """The second difference of the strain, where the step before is known. The paper's rule errs without any bend."""
    layout, motion, graph = increment.layout, increment.motion, increment.graph
    if "RATE" not in layout.blocks or increment.material.integrator != "linear":
        return None
    dt = increment.conditions.dt
    before = [graph.input("state", place) for place in layout.blocks["RATE"].places]
    missed = [change - dt * rate for change, rate in zip(motion.change, before, strict=True)]
    share = graph.name(2 * dt / (dt + graph.input("state", layout.place("DT")) + _TINY), "span")
    found = _strain(motion, [graph.name(value, f"missed_{k + 1}") for k, value in enumerate(missed)], "missed")
    own = 2 * (strain.shear + strain.volume)  # A is not linear in C
    shear = graph.name(share * found.shear + own * strain.shear, "shear_bend")
    return _Strain(shear, graph.name(share * found.volume + own * strain.volume, "volume_bend"))


def _lag(branch: Branch, strain: Node, bend: Node | None) -> Node:
    """The error in the strain of a branch's chains. A sudden strain may have come at any time within the step."""
    graph, step = branch.graph, branch.step
    unknown = step.w0 * (1 / 6 + 5 / 6 * step.dissipated_fraction) * strain
    if bend is None:
        return unknown
    return graph.minimum(unknown, (step.w0 * (1 / 6 + step.dissipated_fraction / 3) + step.e / 12) * bend)


def _drift(branch: Branch) -> Node:
    """How unevenly the rates act within the step. A load that is held then gives a strain that bends unseen."""
    graph, step, rates = branch.graph, branch.step, branch.rates
    if not rates.may_vary:
        return graph.zero
    held = {mises: branch.mises or graph.zero, chains: branch.amount or graph.zero}
    held[stretch] = branch.motion.mean_stretch if rates.has(stretch) else graph.one
    gaps = []
    for name, rate in rates.at({**rates.conditions.end, **held}).items():
        mean, end = (graph.call("abs", branch.dt * each) for each in (branch.means[name], rate))
        gaps.append(graph.call("abs", mean - end) / ((1 + mean) * (1 + end)))
    return graph.name((1 / 6 + 5 / 6 * step.dissipated_fraction) * graph.total(gaps), f"drift_{branch.label}")


def _uneven_swelling(conditions: Conditions) -> Node:
    """The part of the step's change of free volume that did not come at a steady pace."""
    graph, material = conditions.graph, conditions.material
    shares = []
    for variable in material.free_stretch.atoms(Internal):
        change = conditions.end[variable] - conditions.start[variable]
        at_end = conditions.dt * conditions.evaluate(0, material.derivatives[variable], conditions.end)
        shares.append(
            graph.call("abs", change - at_end) / (graph.call("abs", change) + graph.call("abs", at_end) + _TINY)
        )
    if not shares:
        return graph.zero
    growth = graph.call("abs", conditions.free_stretch() / conditions.free_stretch(at_start=True) - 1)
    return graph.name(3 * growth * graph.total(shares), "uneven_swelling")


def _flow_error(branch: Branch, drift: Node) -> tuple[Node, Node]:
    """In the stress and in the amount of new chains, where a rate changes with the stress.

    A hold has none to speak of, unless the rates also vary for another reason or differ from each other.
    """
    graph, step, flow = branch.graph, branch.step, branch.flow
    if flow is None or branch.mises is None:
        return graph.zero, graph.zero
    moved = graph.minimum(graph.call("sqrt", branch.trial_increment), branch.mises)
    drop = graph.call("abs", flow.drops["k"])
    stress = moved * drop**2 * graph.minimum(4 * step.x, 1) + _HOLD * branch.before("MISES") * drop * drift
    if "g" not in flow.drops:
        return stress, graph.zero
    unlike = graph.call("abs", flow.drops["k"] - flow.drops["g"]) + drop * drift
    return stress, _HOLD * unlike * (step.w0 + step.w1) * step.dissipated_fraction


class _Estimate:
    """`error` is relative. `sudden` is the typical x of the branches whose error comes at the start of the step."""

    def __init__(self, increment: Increment) -> None:
        graph, self.increment = increment.graph, increment
        self.graph = graph
        motion = increment.motion
        dilatation = graph.name(graph.call("abs", motion.now.J / motion.old.J - 1), "dilatation")
        strain = _Strain(_strain(motion, motion.change, "step").shear, dilatation)
        bend = _bend(increment, strain)
        shear_bend, volume_bend = (None, None) if bend is None else (bend.shear, bend.volume)
        shears, volumes, amounts, uneven = [], [], [], _uneven_swelling(increment.conditions)
        for branch in increment.branches:
            shear, bulk = self._moduli(branch.branch.network, branch.factor, _ALONG_FIBRES)
            drift, born = _drift(branch), (branch.step.w0 + branch.step.w1) / 2
            lags = [
                _lag(branch, size, bent)
                + drift * size
                + (0 if uneven.equals(0) else born * graph.minimum(uneven, size))
                for size, bent in ((strain.shear, shear_bend), (strain.volume, volume_bend))
            ]
            stress, amount = _flow_error(branch, drift)
            shears.append(
                graph.name(2 * shear * graph.name(lags[0], f"lag_{branch.label}") + stress, f"error_{branch.label}")
            )
            volumes.append(bulk * lags[1])
            amounts.append(shear * amount)
        shear, bulk = self._stiffness()
        deviator = tensors.deviator(increment.stress)
        # Newton's early iterates miss the volume. Their false pressure counts as stress, and so quiets the estimate.
        size = graph.call("sqrt", tensors.double_dot(deviator, deviator)) + bulk * strain.volume
        size = graph.name(size + 2 * graph.lift(LEAST_STRAIN) * shear + _TINY, "stress_size")
        pressure = graph.call("abs", graph.total(increment.stress[:3])) / 3
        parts = [
            graph.total(shears) / size,
            graph.total(volumes) / (size + pressure),
            graph.total(amounts) / (shear + _TINY),
        ]
        self.error = graph.name(graph.total(parts), "error")
        lengths = [branch.step.x for branch in increment.branches]
        kink = graph.one if bend is None else graph.name(graph.minimum(bend.shear / (strain.shear + _TINY), 1), "kink")
        of_strain = kink**2 * graph.dot(shears, lengths) / (graph.total(shears) + _TINY)
        self.sudden = graph.name(of_strain + graph.dot(amounts, lengths) / (shear * self.error + _TINY), "sudden")

    def _moduli(self, network: int, factor: Node, fibres: float) -> list[Node]:
        own = moduli(self.increment.material.networks[network - 1], self.increment.conditions.scopes[network], fibres)
        return [self.graph.call("abs", factor * modulus) for modulus in own]

    def _stiffness(self) -> list[Node]:
        """The shear and bulk moduli over this step. A branch that relaxes within it still counts for a little."""
        increment = self.increment
        shares = [
            (n, increment.permanent_share(n) * increment.conditions.scopes[n](network.initial_chains))
            for n, network in enumerate(increment.material.networks, 1)
        ]
        shares += [
            (each.branch.network, each.factor * (each.step.e * each.initial + each.step.w0 + LEAST_SHARE))
            for each in increment.branches
        ]
        # Permanent fibres are left out, since their stiffness would hide an error in the rubber between them.
        networks = increment.material.networks
        columns = zip(
            *(self._moduli(n, share, float(networks[n - 1].is_transient)) for n, share in shares), strict=True
        )
        return [
            self.graph.name(self.graph.total(column), f"step_{name}")
            for column, name in zip(columns, ("shear", "bulk"), strict=True)
        ]


def dt_ratio(increment: Increment) -> Node:
    """Below 1 where the step misses the accuracy or, if none is asked for, where it is grossly too long."""
    graph, estimate = increment.graph, _Estimate(increment)
    smallest = 1 / graph.lift(LARGEST)
    gross = GROSS / (estimate.error + GROSS * smallest)
    if increment.material.accuracy is None:
        longest = graph.total(each.step.x + each.step.w1 for each in increment.branches)
        return graph.choose(SHORT_STEP - longest, [gross], [LARGEST])[0]
    accuracy = increment.conditions.scopes[0](parameter("accuracy"))
    room = graph.name(graph.call("sqrt", accuracy / (estimate.error + accuracy * smallest**2 + _TINY)), "room")
    # After a kink the error falls only once the step resolves the relaxation, and hosts allow few retries.
    retry = graph.name(RETRY * room / (1 + estimate.sudden) + smallest, "retry")
    [steered] = graph.choose(ALLOWED * accuracy - estimate.error, [retry], [graph.maximum(NEXT * room, 1)])
    return graph.choose(-accuracy, [steered], [gross])[0]
