"""What each constant does, found by asking the kernel, so that a user's own energy is treated like the library's."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import sympy as sp

from umatgen.errors import UmatgenError
from umatgen.fit.parameters.rates import OF_RATES, Rate, find_rates
from umatgen.formats.units import ROOM
from umatgen.material.formulas.symbols import parameter, trC, trCbar
from umatgen.material.material import Material
from umatgen.material.network import Constant
from umatgen.point.solver.curves import nominal_stress
from umatgen.point.solver.directions import cuts_of
from umatgen.runtime.umat import Umat

# The kinds of constant. Of two constants that the data cannot tell apart, that of the later kind is held.
KINDS = (
    MODULUS := "modulus",
    WEIGHT := "weight",  # of a branch of a spectrum
    PREFACTOR := "prefactor",  # a rate is proportional to it, or inversely so
    SHAPE := "shape",  # any other constant of an energy
    SOFTENING := "softening",  # of the Mullins effect
    THERMAL := "thermal",  # how a rate changes with temperature
    SENSITIVITY := "sensitivity",  # any other constant of a rate or a scale
    ACTIVATION := "activation",  # the stress at which a rate begins to rise
    VOLUMETRIC := "volume",
    SETTING := "setting",  # accuracy, a free stretch, a fibre's components, where a variable or a network starts
)
_NUDGE = 0.01
# The largest exponent of a stretch that the search tries. A transient network loses digits to rounding sooner.
_LARGEST_POWER = {"permanent": 25.0, "transient": 12.0}


@dataclass(frozen=True)
class Roles:
    constants: tuple[Constant, ...]
    kinds: tuple[str, ...]
    stiffens: tuple[bool, ...]  # whether the small-strain shear modulus depends on it
    rates: dict[int, Rate]  # by the index of their prefactor
    exponents: dict[int, float]  # the size that each power of the stretches may reach
    negative: frozenset[int]  # the networks that start with a negative shear modulus
    typical: np.ndarray  # the start, moved off zeros and coincidences

    def of_kind(self, kind: str, network: int | None = None) -> list[int]:
        pairs = enumerate(zip(self.constants, self.kinds, strict=True))
        return [index for index, (constant, own) in pairs if own == kind and network in (None, constant.network)]

    def of_kinds(self, *kinds: str) -> list[int]:
        return [index for index, kind in enumerate(self.kinds) if kind in kinds]

    def stiffness_of(self, prefactor: int) -> list[int]:
        """The weight of the branch that has this rate, or else the moduli of its network."""
        network, branch = self.constants[prefactor].network, self.constants[prefactor].name.partition(".")[0]
        weight = [own for own in self.of_kind(WEIGHT, network) if self.constants[own].name == f"{branch}.weight"]
        return weight or self.of_kind(MODULUS, network)

    @property
    def scission(self) -> dict[int, Rate]:
        """The rates at which one network's chains break."""
        own = {index: constant for index, constant in enumerate(self.constants) if constant.network}
        return {
            index: rate for index, rate in self.rates.items() if index in own and "formation" not in own[index].name
        }

    def is_leading_modulus(self, index: int) -> bool:
        """Whether this modulus alone carries its network's shear modulus."""
        return [i for i in self.of_kind(MODULUS, self.constants[index].network) if self.stiffens[i]] == [index]


def _nudged(constant: Constant, value: float, size: float) -> float:
    step = size * (abs(value) or 1.0)
    return value + step if constant.bounds.contains(value + step) else value - step


def _influence(material: Material, umat: Umat, typical: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Whether each constant changes the instantaneous stress at constant volume: at all, and at small strain."""
    nudged = [_nudged(c, value, _NUDGE) for c, value in zip(material.constants, typical, strict=True)]
    sets = np.vstack([typical, np.where(np.eye(len(typical), dtype=bool), nudged, typical)])
    stretches = np.exp([1e-5, 0.1, 0.4])
    stress = nominal_stress(
        umat.with_props(np.repeat(sets, 3, axis=0)),
        ["planar", "uniaxial", "equibiaxial"] * len(sets),
        0.0,
        np.tile(stretches, (1, len(sets))),
        ROOM + material.absolute_zero,
        incompressible=True,
        fields=dict.fromkeys(material.fields, 1e-3),
    ).reshape(len(sets), 3)
    if not np.isfinite(stress[0, :2]).all() or not stress[0, 1]:
        raise UmatgenError(
            "the start material gives no usable stress at a stretch of 1.1. Check its constants. It needs a network "
            "that resists shear, even for a volumetric test."
        )
    change = np.nan_to_num(np.abs(stress[1:] / stress[0] - 1))
    return change[:, 1:].max(axis=1) > 1e-12, change[:, 0] > 1e-5 * change[:, 1:].max(axis=1)


def _moduli(material: Material) -> set[str]:
    """The labels of the constants that an energy is proportional to."""
    labels = set()
    for position, network in enumerate(material.networks, 1):
        found: list[sp.Symbol] = []
        for constant in network.constants(position):
            symbol = parameter(constant.name)
            is_linear = network.model is None and not network.energy.diff(symbol).has(symbol, *found)
            if constant.role == "energy" and (constant.unit == "stress" or is_linear):
                found.append(symbol)
                labels.add(constant.label)
    for constant in (each for each in material.constants if each.role == "parameters"):
        symbol = parameter(constant.name)
        users = [network for network in material.networks if network.energy.has(symbol)]
        is_linear = not any(network.model or network.energy.diff(symbol).has(symbol) for network in users)
        if users and not material.depends_on(symbol) and (constant.unit == "stress" or is_linear):
            labels.add(constant.label)
    return labels


def _is_of_energy(material: Material, constant: Constant) -> bool:
    is_shared = any(network.energy.has(parameter(constant.name)) for network in material.networks)
    return constant.role == "energy" or (constant.role == "parameters" and is_shared)


def _turns_fibres(material: Material, constant: Constant) -> bool:
    formulas = [each for fibre in material.fibres for each in fibre if isinstance(each, sp.Expr)]
    return constant.role == "parameters" and any(formula.has(parameter(constant.name)) for formula in formulas)


def _exponents(material: Material) -> dict[int, float]:
    found = {}
    for index, constant in enumerate(material.constants):
        if constant.role != "energy":
            continue
        network, symbol = material.networks[constant.network - 1], parameter(constant.name)
        slopes = [(2 * trace.args[0]).diff(symbol) for trace in network.exact_energy.atoms(trC, trCbar)]
        if slope := max((abs(float(slope)) for slope in slopes if slope.is_number), default=0.0):
            largest = _LARGEST_POWER["transient" if network.is_transient else "permanent"]
            found[index] = max(largest / slope, 1.25 * abs(constant.value))
    return found


def _kind(constant: Constant, index: int, rates: dict[int, Rate]) -> str:
    """Of a constant that is not part of an energy."""
    if constant.role not in OF_RATES:
        return {"weight": WEIGHT, "mullins": SOFTENING}.get(constant.role, SENSITIVITY)
    if index in rates:
        return PREFACTOR
    if any(index == rate.activation for rate in rates.values()):
        return ACTIVATION
    return THERMAL if any(index in rate.thermal_constants() for rate in rates.values()) else SENSITIVITY


def find_roles(material: Material, umat: Umat) -> Roles:
    constants, moduli = material.constants, _moduli(material)
    size = abs(material.initial_moduli().shear) or 1.0
    typical = np.array([c.value or _nudged(c, 0.0, 0.01 * (size if c.label in moduli else 1)) for c in constants])
    typical = np.where([c.network > 0 or c.label in moduli for c in constants], typical, [c.value for c in constants])
    by_cut = [_influence(material, umat.with_axes(axes), typical) for axes in cuts_of(material).values()]
    shears, stiffens = np.any(by_cut, axis=0)
    sheared = {c.network for c, flag in zip(constants, shears, strict=True) if flag and c.role == "energy"}
    sheared |= {n for n, network in enumerate(material.networks, 1) if network.initial_moduli().shear}
    rates, kinds = find_rates(material, typical), []
    settings = ("accuracy", "initial", "fibres", *material.free_factors)
    for index, constant in enumerate(constants):
        if constant.role in settings or constant.name.endswith(".initial"):
            kinds.append(SETTING)
        elif _turns_fibres(material, constant):
            kinds.append(SHAPE)
        elif constant.network not in {0, *sheared} or (_is_of_energy(material, constant) and not shears[index]):
            kinds.append(VOLUMETRIC)
        elif _is_of_energy(material, constant):
            kinds.append(MODULUS if constant.label in moduli else SHAPE)
        else:
            kinds.append(_kind(constant, index, rates))
    negative = frozenset(n for n, network in enumerate(material.networks, 1) if network.initial_moduli().shear < 0)
    return Roles(constants, tuple(kinds), tuple(map(bool, stiffens)), rates, _exponents(material), negative, typical)
