"""Which constants are fitted, which move together and which are held, by the user's word and by simple rules."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

import numpy as np

from umatgen.errors import UmatgenError, located, unknown
from umatgen.fit.data.dataset import LATERAL, SWELL, Dataset, window_of
from umatgen.fit.data.stress_columns import is_compressible
from umatgen.fit.parameters.rates import conditions_of
from umatgen.fit.parameters.roles import (
    ACTIVATION,
    KINDS,
    MODULUS,
    PREFACTOR,
    SENSITIVITY,
    SETTING,
    SHAPE,
    SOFTENING,
    THERMAL,
    VOLUMETRIC,
    WEIGHT,
    Roles,
)
from umatgen.fit.study import MODES, Study
from umatgen.material.formulas.symbols import parameter
from umatgen.material.material import Material

FIXED = "fixed"
_LEAST_SPAN = 2.0  # kelvin
_RELAXED = 20.0  # relaxation times
_TOO_FAST = "it has relaxed long before the first measurement of ageing"
TIMINGS = {
    "retained-force": ("reference", "--reference '30 min' for ISO 3384 method A"),
    "compression-set": ("recovery", "--recovery '30 min' --recovery-temperature '23 degC' for ISO 815"),
    "aged-modulus": ("rate", "--rate '0.3/s' for ISO 37"),
}


@dataclass
class Plan:
    """`followers` maps a constant to its leader and the ratio of the two. Each of `sums` keeps its starting value."""

    roles: Roles
    held: dict[int, str] = field(default_factory=dict)
    followers: dict[int, tuple[int, float]] = field(default_factory=dict)
    bounds: dict[int, tuple[float, float]] = field(default_factory=dict)
    freed: set[int] = field(default_factory=set)
    sums: list[dict[int, float]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def leaders(self) -> list[int]:
        """The constants that are searched for, in the order of KINDS."""
        roles = self.roles
        free = [index for index in range(len(roles.constants)) if index not in self.held.keys() | self.followers.keys()]
        return sorted(free, key=lambda index: (KINDS.index(roles.kinds[index]), not roles.is_leading_modulus(index)))

    def leader_of(self, index: int) -> int:
        return self.followers[index][0] if index in self.followers else index

    def hold(self, indices: Iterable[int], reason: str) -> None:
        for index in set(indices) - self.freed - self.held.keys():
            self.held[index] = reason
            self.followers.pop(index, None)
            self.hold([other for other, (leader, _) in self.followers.items() if leader == index], reason)

    def follow(self, index: int, leader: int, ratio: float) -> None:
        leader, further = self.followers.get(leader, (leader, 1.0))
        if index != leader:
            moved = {other: own for other, (first, own) in self.followers.items() if first == index} | {index: 1.0}
            self.followers |= {other: (leader, own * ratio * further) for other, own in moved.items()}

    def named(self, key: str, patterns: Iterable[str]) -> list[int]:
        constants, found = self.roles.constants, []
        for pattern in patterns:
            matches = [
                index
                for index, constant in enumerate(constants)
                if fnmatchcase(constant.label, pattern) or fnmatchcase(constant.label, f"*.{pattern}")
            ]
            if not matches:
                raise UmatgenError(f"{key}: {unknown('constant', pattern, [c.label for c in constants])}")
            found += matches
        return list(dict.fromkeys(found))


def _user_bounds(plan: Plan, study: Study) -> None:
    for pattern, (lower, upper) in study.bounds.items():
        for index in plan.named("bounds", [pattern]):
            constant = plan.roles.constants[index]
            if index not in plan.held and not lower <= constant.value <= upper:
                raise UmatgenError(
                    f"bounds: {constant.label} starts at {constant.value:g}, outside [{lower:g}, {upper:g}]. "
                    "Change its value in the start material, or the bounds."
                )
            plan.bounds[index] = (lower, upper)


def _user_ties(plan: Plan, study: Study) -> None:
    for patterns in study.tied:
        group = plan.named("tied", patterns)
        labels = ", ".join(plan.roles.constants[index].label for index in group)
        with located(f"tied: {labels}"):
            if len({plan.roles.constants[index].value for index in group}) > 1 or plan.held.keys() & group:
                raise UmatgenError(
                    "tied constants start at one value, and none is fixed. Correct the start or the tie."
                )
        for index in group[1:]:
            plan.follow(plan.leader_of(index), group[0], 1.0)
    freed = set(map(plan.leader_of, plan.freed))
    plan.freed = {index for index in range(len(plan.roles.constants)) if plan.leader_of(index) in freed}


def _link_spectra(plan: Plan) -> None:
    """Branches that start with one temperature law keep one, and the weights keep their sum."""
    roles = plan.roles
    first: dict[tuple[int, str, float], int] = {}
    for index in set(roles.of_kind(THERMAL)) & set(plan.leaders) - plan.freed:
        constant = roles.constants[index]
        if constant.name.startswith("branch"):
            key = (constant.network, constant.name.partition(".")[2], constant.value)
            plan.follow(index, first.setdefault(key, index), 1.0)
    for network in {roles.constants[index].network for index in roles.of_kind(WEIGHT)}:
        weights = [index for index in roles.of_kind(WEIGHT, network) if plan.held.get(index) != _TOO_FAST]
        moduli = roles.of_kind(MODULUS, network)
        if not plan.held.keys() & {*weights, *moduli} and any(roles.constants[index].value for index in weights):
            plan.sums.append(dict.fromkeys(weights, 1.0))


def _factors_of_scales(roles: Roles, material: Material) -> Iterator[int]:
    """Constants that only multiply a network's stiffness, as T0 does in scale = "T/T0"."""
    of_rates = {index for rate in roles.rates.values() for index in rate.constants.values()}
    for position, scale in enumerate((network.scale for network in material.networks), 1):
        for index in {*roles.of_kind(SENSITIVITY, 0), *roles.of_kind(SENSITIVITY, position)} - of_rates:
            symbol = parameter(roles.constants[index].name)
            if scale is not None and scale.has(symbol) and (symbol * scale.diff(symbol) / scale).is_number:
                yield index


def _shear_modulus_of(material: Material, moduli: Sequence[int]) -> float:
    """The part of the material's that is proportional to these constants, which several networks may share."""
    values = [each.value * (1.01 if index in moduli else 1) for index, each in enumerate(material.constants)]
    return (material.with_values(values).initial_moduli().shear - material.initial_moduli().shear) / 0.01


def _keep_stiffness(plan: Plan, material: Material) -> None:
    """Ratios, such as set and force, show each network's share of the stiffness, and not its size or shape."""
    roles, shares, anchored = plan.roles, {}, False
    reason = "these tests give ratios, and do not measure stiffness"
    plan.hold(roles.of_kinds(SHAPE, SOFTENING), reason)
    own = [roles.of_kind(MODULUS, position + 1) for position in range(len(material.networks))]
    for moduli in (*own, *([index] for index in roles.of_kind(MODULUS, 0))):
        plan.hold([index for index in moduli if not roles.constants[index].value], reason)
        if any(plan.held.get(index) == FIXED for index in moduli):
            plan.hold(moduli, reason)
            anchored = True
        elif free := [index for index in plan.leaders if index in moduli] or sorted(plan.followers.keys() & moduli)[:1]:
            start = roles.constants[free[0]].value
            shares[free[0]] = _shear_modulus_of(material, moduli) / (start or 1.0)
            for index in set(free[1:]) - plan.freed:
                plan.follow(index, free[0], roles.constants[index].value / start)
    if not anchored:
        plan.hold(_factors_of_scales(roles, material), reason)
    if not anchored and len(set(map(plan.leader_of, shares))) == 1:
        plan.hold(shares, reason)
    elif not anchored and shares:
        plan.sums.append(shares)
        plan.warnings.append(
            "No test measures stress, so the instantaneous shear modulus stays that of the start, and only the "
            "networks' shares of it are fitted."
        )


def _hold_viscous_networks(plan: Plan, material: Material, datasets: Sequence[Dataset]) -> None:
    """Beside a network that ages, much quicker ones are viscosity, which an oven test cannot measure.

    Left free, they would hand their stiffness to the ageing network. They also make the timing of the test matter.
    """
    roles = plan.roles
    start = np.array([constant.value for constant in roles.constants])
    window = window_of(datasets)
    conditions, lapses = conditions_of(material, window), np.log(window.times / _RELAXED)
    scission = roles.scission
    fast = [index for index, rate in scission.items() if (rate.log(start, conditions) + lapses).min() > 0]
    if not fast or (len(fast) == len(scission) and not material.variables):
        return
    for test in (dataset.test for dataset in datasets if dataset.test.kind in TIMINGS):
        key, example = TIMINGS[test.kind]
        name, none = ("rate", "instantaneous") if key == "rate" else (f"{key} time", 0)
        if getattr(test, key) is None:
            raise UmatgenError(
                f"{test.title}: the start has networks that relax quickly, so the result depends on the test's "
                f"{name}. Give it: {example}, or --{key} {none}."
            )
    # A constant that a slower rate shares, or is tied to, is measured there.
    slow = [rate for index, rate in roles.rates.items() if index not in fast]
    measured = {plan.leader_of(index) for rate in slow for index in rate.constants.values()}
    for index in fast:
        own = [each for each in scission[index].constants.values() if plan.leader_of(each) not in measured]
        plan.hold([*own, *roles.stiffness_of(index)], _TOO_FAST)


def measures_volume(datasets: Sequence[Dataset]) -> bool:
    return any(dataset.quantity in ("pressure", LATERAL) for dataset in datasets)


def _hold_volumetric(plan: Plan, material: Material, datasets: Sequence[Dataset]) -> None:
    """Short of measuring it, a change of volume shows only in a compressible material, and only between two modes."""
    modes = {dataset.test.kind for dataset in datasets} & set(MODES)
    several_modes = len(modes) > 1 or "biaxial" in modes or any(each.output == "transverse" for each in datasets)
    if not (measures_volume(datasets) or (several_modes and is_compressible(material))):
        test = "a lateral stretch" if is_compressible(material) else "a volumetric test"
        plan.hold(plan.roles.of_kind(VOLUMETRIC), f"it acts on volume, which {test} would measure")


def make_plan(study: Study, material: Material, roles: Roles, datasets: Sequence[Dataset]) -> Plan:
    plan = Plan(roles)
    plan.hold(plan.named("fixed", study.fixed), FIXED)
    plan.freed = set(plan.named("free", study.free)) - plan.held.keys()
    # A law's reference temperature is a choice, and no property of the material.
    plan.hold([index for index, constant in enumerate(roles.constants) if constant.name.endswith("T_ref")], FIXED)
    plan.freed -= {index for index, constant in enumerate(roles.constants) if constant.role == "accuracy"}
    for key in material.free_factors:
        own = [index for index in roles.of_kind(SETTING) if roles.constants[index].role == key]
        plan.hold(own, f"{key} is measured by a test of its own")
    plan.hold(roles.of_kind(SETTING), FIXED)  # where a variable or a network starts is part of the model
    _user_bounds(plan, study)
    _user_ties(plan, study)
    _hold_volumetric(plan, material, datasets)
    temperatures = window_of(datasets).temperatures
    if not temperatures.size:
        plan.hold(roles.of_kinds(PREFACTOR, THERMAL, ACTIVATION, WEIGHT), "no test has time")
    elif np.ptp(temperatures) < _LEAST_SPAN:
        plan.hold(roles.of_kind(THERMAL), "the tests are all at one temperature")
    if all(dataset.quantity == SWELL for dataset in datasets):
        plan.hold([index for index, each in enumerate(roles.constants) if each.network], "swell does not show it")
    elif all(dataset.test.is_ageing for dataset in datasets):
        _hold_viscous_networks(plan, material, datasets)
    _link_spectra(plan)
    if not any(dataset.measures_stiffness for dataset in datasets):
        _keep_stiffness(plan, material)
    return plan
