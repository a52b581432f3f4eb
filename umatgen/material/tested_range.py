"""Where the use of a fitted material goes beyond its evidence."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from umatgen.formats.deck_units import DeckUnits
from umatgen.material.evidence import STIFFNESS, TEMPERATURE, TIME, VOLUME, Evidence, Guess, Range
from umatgen.material.rate_laws import GAS_CONSTANT

if TYPE_CHECKING:
    from umatgen.material.material import Material

_MARGIN, _KELVIN, _VOLUME_STRAIN = 1.1, 2.0, 0.005  # what is not worth a word
_MOST_NAMES = 6


def edits(material: Material) -> list[str]:
    """The labels of the constants that are not as the fit left them, those added or removed since included."""
    if material.evidence is None:
        return []
    now, fitted = {constant.label: constant.value for constant in material.constants}, material.evidence.constants
    labels = [label for label in {**fitted, **now} if label != "accuracy"]
    return [label for label in labels if not math.isclose(now.get(label, math.nan), fitted.get(label, math.nan))]


def _span(ranges: Iterable[Range | None]) -> Range | None:
    ends = [end for each in ranges for end in each or ()]
    return (min(ends), max(ends)) if ends else None


def temperatures_of(evidence: Evidence) -> Range | None:
    """Those of the ovens, if there were any: a tension test in the laboratory says nothing of ageing there."""
    ovens = [test for test in evidence.test if test.time and test.time >= 0.01 * longest_time(evidence)]
    return _span(test.temperature for test in ovens or evidence.test)


def longest_time(evidence: Evidence) -> float:
    return max((test.time or 0.0 for test in evidence.test), default=0.0)


def _fields(evidence: Evidence) -> dict[str, Any]:
    names = dict.fromkeys(name for test in evidence.test for name in test.fields)
    return {name: _span(test.fields.get(name) for test in evidence.test) for name in names}


def _between(low: str, high: str) -> str:
    return low if low == high else f"{low.split()[0]} to {high}"


def _named(labels: list[str]) -> str:
    rest = f" and {len(labels) - _MOST_NAMES} more" if len(labels) > _MOST_NAMES else ""
    return ", ".join(labels[:_MOST_NAMES]) + rest


def edit_warnings(material: Material) -> list[str]:
    if material.evidence is not None and DeckUnits.of(material.evidence) != DeckUnits.of(material):
        return [f"The units of {material.name} were changed after its fit, so its evidence does not hold."]
    if edited := edits(material):
        return [f"Changed after the fit of {material.name}: {_named(edited)}. Its evidence is for the fitted values."]
    return []


def tested_range(material: Material) -> list[str]:
    """For the head of a generated file."""
    if (evidence := material.evidence) is None:
        return []
    deck, parts = DeckUnits.of(evidence), []
    if stretch := _span(test.stretch for test in evidence.test):
        parts.append("stretches of {:.3g} to {:.3g}".format(*stretch))
    if temperatures := temperatures_of(evidence):
        parts.append(_between(*map(deck.celsius, temperatures)))
    if time := longest_time(evidence):
        parts.append(f"times up to {deck.readable_time(time)}")
    parts += [f"{name} of {_between(f'{low:g}', f'{high:g}')}" for name, (low, high) in _fields(evidence).items()]
    lines = [f"Fitted to tests at {', '.join(parts)}. Beyond them it is an extrapolation."]
    if evidence.guess:
        lines.append(f"Guessed, not measured: {_named([guess.constant for guess in evidence.guess])}.")
    if evidence.undetermined:
        lines.append(f"Not determined by the tests: {_named(list(evidence.undetermined))}.")
    return lines + edit_warnings(material)


def _outside(tested: Range | None, used: Any, margin: float) -> list[tuple[float, float]]:
    """Each extreme that lies beyond the tests, with the end of their range that it passes."""
    if tested is None or not np.size(used):
        return []
    ends = ((float(np.min(used)), tested[0], -1), (float(np.max(used)), tested[1], 1))
    return [(value, end) for value, end, sign in ends if sign * (value - end) > margin]


def _beyond(
    evidence: Evidence, time: float, temperatures: list[tuple[float, float]], stretches: Any, fields: Mapping[str, Any]
) -> Iterator[str]:
    deck, longest = DeckUnits.of(evidence), longest_time(evidence)
    for value, end in temperatures:
        side = "below the coolest" if value < end else "above the hottest"
        yield f"{deck.celsius(value, 1)} is {abs(value - end):.0f} K {side} test"
    if time > _MARGIN * longest > 0:
        yield f"the time is {float(f'{time / longest:.2g}'):g} times the longest test, {deck.readable_time(longest)}"
    strain = max(abs(math.log(end)) for test in evidence.test for end in test.stretch) if evidence.test else 0
    if (used := np.abs(np.log(stretches)).max()) > max(_MARGIN * strain, 0.01):
        size = f"{used / strain:.2g} times the largest tested" if strain else "finite, and the tests' was tiny"
        yield f"the logarithmic strain, {used:.2g}, is {size}"
    for name, (low, high) in _fields(evidence).items():
        for value, end in _outside((low, high), fields.get(name, ()), 0.0):
            if value * end <= 0:
                yield f"{name} = {value:g} is outside the tested {low:g} to {high:g}"
            elif not 1 / _MARGIN < value / end < _MARGIN:
                yield f"{name} = {value:g} is {value / end:.2g} times the nearest tested value"


def _guess_warnings(material: Material, guesses: list[Guess], temperatures: list[tuple[float, float]]) -> Iterator[str]:
    constants = {constant.label: constant for constant in material.constants}
    for reason in dict.fromkeys(guess.reason for guess in guesses):
        own = [constants[guess.constant] for guess in guesses if guess.reason == reason and guess.constant in constants]
        text = f"The result leans on a guess: {_named([f'{each.label} = {each.value:g}' for each in own])} ({reason})."
        if temperatures and (energies := [each.value for each in own if each.unit == "J/mol"]):
            kelvin = np.array(temperatures) - material.absolute_zero
            shift = max(energies) / 3 / GAS_CONSTANT * np.abs(np.diff(1 / kelvin)).max()
            text += f" An error of a third in it changes the times here by a factor of {math.exp(min(shift, 99)):.2g}."
        if own:
            yield text


def evidence_warnings(
    material: Material, F: Any, time: float, temperature: Any, fields: Mapping[str, Any], *, guesses: bool = True
) -> list[str]:
    """For a use that lasts `time` and meets these temperatures and fields.

    `F` are the deformation gradients that the model sees: those over the free stretch, which only the loads cause.
    """
    evidence = material.evidence
    if evidence is None or DeckUnits.of(evidence) != DeckUnits.of(material):
        return edit_warnings(material)
    temperatures = _outside(temperatures_of(evidence), temperature if material.needs_temperature else (), _KELVIN)
    warnings, stretches = edit_warnings(material), np.linalg.svd(F, compute_uv=False)
    if beyond := list(_beyond(evidence, time, temperatures, stretches, fields)):
        warnings.append(f"This goes beyond the tests that {material.name} was fitted to: {'; '.join(beyond)}.")
    if not guesses:
        return warnings
    matters = {TEMPERATURE: bool(temperatures) and time > 0, TIME: time > 0}
    matters[VOLUME] = np.abs(stretches.prod(axis=-1) - 1).max() > _VOLUME_STRAIN
    matters[STIFFNESS] = any(test.measures_stress for test in evidence.test)  # or the next sentence says it all
    if not matters[STIFFNESS]:
        warnings.append(f"No test measured stress, so the stiffness of {material.name} is that of its fit's start.")
    leaning = [guess for guess in evidence.guess if matters.get(guess.governs, True)]
    return [*warnings, *_guess_warnings(material, leaning, temperatures)]
