"""One material point, stepped by the direct integral."""

from __future__ import annotations

import copy
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from umatgen.errors import StepRejected, UmatgenError
from umatgen.formats.units import ROOM
from umatgen.material.branches import Kinetics
from umatgen.material.formulas.evaluate import on_arrays
from umatgen.material.formulas.symbols import mises
from umatgen.material.material import Material
from umatgen.material.network import Network
from umatgen.reference.energies import Array, response
from umatgen.reference.rates import Ramp, activated_rates, step_weights
from umatgen.reference.softening import Softening
from umatgen.reference.variables import Conditions, Course, conditions_at, value


@dataclass(frozen=True)
class BranchState:
    """One branch: the surviving weight of each past configuration, and what its chains store and bear."""

    network: Network
    kinetics: Kinetics
    weights: Array
    softening: Softening | None = None
    energy: float = 0.0
    mises: float = 0.0

    @property
    def weight(self) -> float:
        return float(on_arrays(self.kinetics.weight, self.network.values))

    @property
    def amount(self) -> float:
        return float(self.weights.sum())

    def scale(self, material: Material, conditions: Conditions) -> float:
        formula = self.network.scale
        return 1.0 if formula is None else value(material, formula, {**self.network.values, **conditions})


def _I1bar(F: Array) -> float:
    return float(np.sum(F * F) / np.linalg.det(F) ** (2 / 3))


def _von_mises(stress: Array) -> float:
    return float(np.sqrt(1.5) * np.linalg.norm(stress - np.trace(stress) / 3 * np.eye(3)))


def _root(residual: Callable[[float], float], guess: float) -> float:
    """The root nearest to a guess, of a function that is not positive at zero and positive far out."""
    from scipy.optimize import brentq

    low = high = guess + 1e-100
    factor = 1.05
    while residual(high) < 0:
        low, high, factor = high, high * factor, min(factor**2, 1e6)
    while low and residual(low) > 0:
        low, high, factor = low / factor if factor < 1e6 else 0.0, low, factor**2
    return float(brentq(residual, low, high, xtol=1e-15 * high, maxiter=500)) if low < high else low


class Reference:
    """After each `advance` it has `stress` (Cauchy, 3 by 3), and `energy` and `dissipation` per original volume.

    `history` holds each F as the model sees it, over the free stretch. A step costs as much as all before it.
    """

    def __init__(self, material: Material, temperature: float | None = None, fields: ArrayLike | None = None) -> None:
        self.material = material
        self.temperature = ROOM + material.absolute_zero if temperature is None else temperature
        self.fields = self._checked(np.zeros(0) if fields is None else fields)
        self.conditions: Conditions = conditions_at(material, self.temperature, self.fields)
        # The first chains were born at the meshed size, and the first step starts from the undeformed body.
        self.F, self.history = np.eye(3), np.array([np.eye(3), np.eye(3) / self.free_stretch])
        self.chains = [
            BranchState(
                network,
                kinetics,
                np.array([on_arrays(network.initial_chains, network.values), 0.0]),
                network.mullins and Softening(network.mullins),
            )
            for network in material.networks
            for kinetics in network.kinetics
        ]
        self.stress, self.energy, self.dissipation = np.zeros((3, 3)), 0.0, 0.0

    def _checked(self, fields: ArrayLike) -> Array:
        values = np.array(fields, dtype=float).ravel()
        if len(values) != len(self.material.fields):
            raise UmatgenError(f"give a value for each of the fields: {', '.join(self.material.fields) or '(none)'}.")
        return values

    @property
    def free_stretch(self) -> float:
        return value(self.material, self.material.free_stretch, self.conditions)

    def _at(self, temperature: float) -> Conditions:
        """With the point's fields and variables."""
        variables = {variable: self.conditions[variable] for variable in self.material.derivatives}
        return conditions_at(self.material, temperature, self.fields) | variables

    def rates(self, start: float, end: float, strain: float = 0.2) -> Array:
        """Each branch's mean k and g over a ramp between two temperatures, at the point's fields and variables.

        A rate that depends on the deformation is taken at about the stress of this strain.
        """
        course = Course(self.material, self._at(start), self._at(end), 0.0)
        stresses = [3 * strain * chains.weight * abs(chains.network.unweighted_moduli.shear) for chains in self.chains]
        ramps = [Ramp(chains.network, chains.kinetics, course, 1.02, chains.amount) for chains in self.chains]
        return np.array([ramp.rates(stress) for ramp, stress in zip(ramps, stresses, strict=True)])

    def paces(self, temperature: float) -> Array:
        """For each variable, about one over the time in which it changes much."""
        material, now, paces = self.material, self._at(temperature), []
        for variable, formula in material.derivatives.items():
            size = max(abs(now[variable]), 1.0)
            here, nearby = (value(material, formula, {**now, variable: now[variable] + d * size}) for d in (0, 1e-3))
            paces.append((abs(here) + np.nan_to_num(abs(nearby - here)) / 1e-3) / size)
        return np.array(paces)

    def scales(self, temperature: float) -> Array:
        return np.array([chains.scale(self.material, self._at(temperature)) for chains in self.chains])

    def _responses(self, F: Array) -> list[tuple[Array, Array]]:
        """For each branch, the energy and the stress at F of its old chains, and of chains born in the latest step."""
        found, latest = [], np.zeros(len(self.history))
        latest[-1] = 1
        shear, position = abs(self.material.initial_moduli().shear), 0
        for network in self.material.networks:
            # A shorter difference would magnify the rounding of a stiff volumetric energy.
            modulus = max(shear, 0.02 * abs(network.unweighted_moduli.bulk))
            members = self.chains[position : position + len(network.kinetics)]
            rows = np.array([*(chains.weights for chains in members), latest if network.is_transient else 0 * latest])
            energies, stresses = response(network, F, self.history, rows, modulus, self.material.directions)
            found += [(energies[[n, -1]], stresses[[n, -1]]) for n in range(len(members))]
            position += len(members)
        return found

    def _weights(self, chains: BranchState, ramp: Ramp, dt: float, F: Array, stresses: Array) -> tuple[float, ...]:
        """x, w0 and w1."""
        if not chains.kinetics.has(mises):
            return ramp.weights()
        distortion = max(_I1bar(F @ np.linalg.inv(self.history[-1])) - 3 - 1e-12, 0)
        trial_increment = chains.weight * chains.network.unweighted_moduli.shear * np.sqrt(3 * distortion)

        def borne(x: float, formed: float) -> float:
            e, w0, _ = step_weights(x, formed, self.material.integrator)
            return chains.weight * _von_mises(e * stresses[0] + w0 * stresses[1])

        def rates(stress: float) -> Array:
            return activated_rates(ramp, dt, chains.mises, stress, trial_increment)

        explicit = min(dt * ramp.rates(chains.mises + 1e-100)[0], 1)
        means = rates(_root(lambda stress: stress - borne(*(dt * rates(stress))), borne(explicit, explicit)))
        if dt * means[1] > 1e50 and means[1] > means[0]:
            raise StepRejected("chains form faster under stress, and so run away within the step. Shorten it.")
        return dt * means[0], *step_weights(dt * means[0], dt * means[1], self.material.integrator)[1:]

    def advance(
        self, F: ArrayLike, dt: float, temperature: float | None = None, fields: ArrayLike | None = None
    ) -> None:
        self.temperature = self.temperature if temperature is None else temperature
        self.fields = self.fields if fields is None else self._checked(fields)
        material, start = self.material, self.conditions
        course = Course(material, start, self._at(self.temperature), dt)
        self.conditions = end = course.advanced()
        theta = self.free_stretch
        self.F = np.array(F, dtype=float)
        F = self.F / theta
        stretch = (np.sqrt(_I1bar(F) / 3) + np.sqrt(_I1bar(self.history[-1]) / 3)) / 2
        advanced, self.stress = [], np.zeros((3, 3))
        for chains, (energies, stresses) in zip(self.chains, self._responses(F), strict=True):
            ramp = Ramp(chains.network, chains.kinetics, course, stretch, chains.amount)
            x, w0, w1 = self._weights(chains, ramp, dt, F, stresses)
            e = np.exp(-x)
            weights = np.append(e * chains.weights, w1)
            weights[-2] += w0
            psi, stress = e * energies[0] + w0 * energies[1], e * stresses[0] + w0 * stresses[1]
            factor, softening = chains.weight * chains.scale(material, end), chains.softening
            if softening is None:
                energy, dissipation = factor * psi, np.tanh(x / 2) * (chains.energy + factor * psi)
            else:
                softening, spent = softening.after(psi, x)
                mean_factor = (factor + chains.weight * chains.scale(material, start)) / 2
                energy, dissipation = factor * softening.energy, mean_factor * spent
                factor *= softening.factor
            self.stress = self.stress + factor * stress
            self.dissipation += float(theta**3 * dissipation)
            mises_now = chains.weight * _von_mises(stress)
            advanced.append(replace(chains, weights=weights, softening=softening, energy=energy, mises=mises_now))
        self.chains, self.energy = advanced, float(theta**3 * sum(chains.energy for chains in advanced))
        self.history = np.concatenate([self.history, F[None]])

    def after(
        self, F: ArrayLike, dt: float, temperature: float | None = None, fields: ArrayLike | None = None
    ) -> Reference:
        """The point one step on, leaving this one as it is."""
        later = copy.copy(self)
        later.advance(F, dt, temperature, fields)
        return later

    def unloaded(self, dt: float, temperature: float | None = None, fields: ArrayLike | None = None) -> Reference:
        """The point one step on, at the size to which it grows if it is free."""
        later = copy.copy(self)
        later.fields = self.fields if fields is None else self._checked(fields)
        end = later._at(self.temperature if temperature is None else temperature)
        later.conditions = Course(self.material, self.conditions, end, dt).advanced()
        return self.after(later.free_stretch * np.eye(3), dt, temperature, fields)
