"""The sets of constants that carry a material's uncertainty, and the 95 % band of a result computed on each."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from umatgen.fit.uncertainty.region import MOST_AXES
from umatgen.fit.uncertainty.spread import deviations
from umatgen.formats.deck_units import DeckUnits
from umatgen.formats.digits import digits
from umatgen.life.extrapolation import check_ovens
from umatgen.material.evidence import Evidence, Numbers
from umatgen.material.material import Material
from umatgen.material.tested_range import edits

_WIDEST = math.log(1000)  # a bound further than this factor from the estimate is none
_NEGLIGIBLE = 0.02  # the relative effect of a guess or an edit that a band can bear however narrow it is
_NORMAL = 1.96


@dataclass(frozen=True)
class Band:
    """Two-sided at 95 %. A bound that the data do not give is None, and `warnings` say why.

    An estimate of infinity is a limit that is never reached.
    """

    estimate: float
    lower: float | None = None
    upper: float | None = None
    warnings: tuple[str, ...] = ()

    def table(self) -> dict[str, float | None]:
        """For JSON, which has no infinity."""
        estimate = self.estimate if math.isfinite(self.estimate) else None
        return {"estimate": estimate, "lower": self.lower, "upper": self.upper}

    def texts(self, unit: float = 1.0) -> tuple[str, str, str]:
        """The estimate and the bounds over `unit`, to the digits that the band supports. A missing one is empty."""
        errors = [abs(bound - self.estimate) for bound in (self.lower, self.upper) if bound is not None]
        error = min(errors) / unit if len(errors) == 2 else None
        estimate, upper = (
            "" if value is None else digits(value / unit, error) for value in (self.estimate, self.upper)
        )
        if self.lower is None:
            return estimate, "", upper
        is_far_below = error is not None and 0 < self.lower / unit < error
        return estimate, digits(self.lower / unit, None if is_far_below else error), upper

    def as_time(self, deck: DeckUnits) -> str:
        """Such as "4.9 yr (95 % band: 4.2 to 5.8 yr)"."""
        size, unit = deck.readable_unit(self.estimate)
        estimate, lower, upper = (f"{text} {unit}".rstrip() if text else "" for text in self.texts(size))
        if lower and upper:
            return f"{estimate} (95 % band: {lower.split()[0]} to {upper})"
        if lower or upper:
            return f"{estimate} (95 % band: {f'{lower} or more' if lower else f'up to {upper}'})"
        return f"{estimate} (no band)"


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """Compute a result on each row of `sets`, or on each of `materials`, and hand the results to `band`.

    The first set is the material itself, and the only one if it was not fitted to a test of ageing or relaxation.
    `groups` are the rows that make the band, and `doubted` names a guess or an edit for each row that tries one.
    """

    material: Material
    sets: np.ndarray
    groups: tuple[range, ...] = ()
    doubted: tuple[tuple[int, str], ...] = ()
    reason: str = ""  # why there is no band

    @classmethod
    def of(cls, material: Material, *, guesses: bool = True) -> Uncertainty:
        """With `guesses=False` there are fewer sets, and the band takes the guessed constants as exact."""
        own, evidence = np.array([[constant.value for constant in material.constants]]), material.evidence
        if reason := _why_no_band(material, evidence):
            return cls(material, own, reason=reason)
        assert evidence is not None
        sets, groups, doubted = [own[0]], [], []
        quantities = dict.fromkeys(oven.quantity for oven in evidence.oven)
        predictions = [each for quantity in quantities for each in check_ovens(material, quantity).predictions]
        missed = tuple(dict.fromkeys(each.oven.left_out for each in predictions if each.is_missed))
        for group in filter(None, (*evidence.spread, missed)):
            groups.append(range(len(sets), len(sets) + len(group)))
            sets += [moved(material, each) for each in group]
        for values, text in _guesses_and_edits(material, evidence, guesses):
            doubted.append((len(sets), text))
            sets.append(values)
        return cls(material, np.array(sets), tuple(groups), tuple(doubted))

    @property
    def materials(self) -> list[Material]:
        return [self.material.with_values(values.tolist()) for values in self.sets]

    def bounds(self, results: Any) -> tuple[np.ndarray, np.ndarray]:
        """The lower and upper edge of results that are arrays, such as curves. Guesses are taken as exact."""
        results = np.asarray(results, dtype=float)
        below, above = deviations(results[0], [results[group] for group in self.groups])
        return results[0] - below, results[0] + above

    def band(
        self, results: Sequence[float] | np.ndarray, *, logarithmic: bool = True, name: str = "life", error: float = 0.0
    ) -> Band:
        """A life is `logarithmic`, and may be 0 or infinite; a temperature is not. NaN is a run that failed.

        The band is at least as wide as the computation's own `error`, which for a life is relative.
        """
        estimate = float(results[0])
        if self.reason:
            return Band(estimate, warnings=(self.reason,))
        if np.isnan(results).any():
            return Band(estimate, warnings=(f"The {name} has no band: a run with other constants that fit failed.",))
        with np.errstate(all="ignore"):
            values = np.log(results) if logarithmic else np.asarray(results, dtype=float)
            changes = np.where(values == values[0], 0.0, np.abs(values - values[0]))
            lower, upper = self.bounds(values) if np.isfinite(values[0]) else self._from_afar(values)
            lower, upper = np.minimum(lower, values[0] - error), np.maximum(upper, values[0] + error)
            bearable = max(np.nan_to_num(min(values[0] - lower, upper - values[0]), posinf=0) / 2, _NEGLIGIBLE)
        if leaning := [(row, text) for row, text in self.doubted if not changes[row] <= bearable]:
            warnings = (
                f"The {name} has no band, since it {text} {_effect(results[row], estimate, logarithmic)}."
                for row, text in leaning
            )
            return Band(estimate, warnings=tuple(warnings))
        widest = _WIDEST if logarithmic and np.isfinite(values[0]) else math.inf
        ends = [end if np.isfinite(end) and not abs(end - values[0]) > widest else None for end in (lower, upper)]
        low, high = (None if end is None else float(np.exp(end) if logarithmic else end) for end in ends)
        sides = [side for side, end in (("below", low), ("above", high)) if end is None]
        return Band(estimate, low, high, tuple(self._open_ends(name, ["above"] if lower == math.inf else sides)))

    def _from_afar(self, values: np.ndarray) -> tuple[Any, Any]:
        """With no finite estimate there are no deviations from it, and the extremes stand for the band."""
        tried = values[[0, *(row for group in self.groups for row in group)]]
        return tried.min(), tried.max()

    def _open_ends(self, name: str, sides: list[str]) -> Iterator[str]:
        assert self.material.evidence is not None
        unbounded = f"do not bound the {name} from {' or '.join(sides)}"
        if undetermined := ", ".join(self.material.evidence.undetermined):
            outcome = f"and {unbounded}" if sides else f"but they bound the {name}"
            yield f"The data do not determine {undetermined}, {outcome}. The band covers the other values that fit."
        elif sides:
            yield f"The data {unbounded}."

    def draws(self, count: int, seed: int = 0) -> np.ndarray:
        """(count, constants) at random, from the normal distribution whose 95 % points the sets are."""
        random, own = np.random.default_rng(seed), self.sets[0]
        by_factor = (self.sets * own > 0).all(axis=0)
        with np.errstate(all="ignore"):
            steps = np.where(by_factor, np.log(self.sets / own), self.sets - own)
        total = np.zeros((count, len(own)))
        for group in self.groups:
            total += np.abs(random.normal(size=(count, 1))) / _NORMAL * steps[random.choice(group, count)]
        return np.where(by_factor, own * np.exp(total * by_factor), own + total)


def moved(material: Material, values: Numbers) -> np.ndarray:
    """The material's constants, with those that the fit varied at other values."""
    assert material.evidence is not None
    fitted = material.evidence.constants
    other = {
        label: value for label, value in zip(material.evidence.varied, values, strict=True) if value != fitted[label]
    }
    return np.array([other.get(constant.label, constant.value) for constant in material.constants])


def _why_no_band(material: Material, evidence: Evidence | None) -> str:
    if evidence is None:
        return "There is no band: the material carries no evidence, so its constants are taken as exact."
    if evidence.constants.keys() - {constant.label for constant in material.constants}:
        return "There is no band: the networks were changed after the fit. Fit again."
    if DeckUnits.of(evidence) != DeckUnits.of(material):
        return "There is no band: the material's units were changed after the fit. Fit again."
    ageing = [each.label for each in material.constants if each.role not in ("accuracy", *material.free_factors)]
    if added := [label for label in ageing if label not in evidence.constants]:
        return f"There is no band: {added[0]} was added after the fit. Fit again."
    if not evidence.oven:
        return "There is no band: the material was fitted to no test of ageing or relaxation."
    if not evidence.spread:
        return (
            f"There is no band: the fit was stopped, had over {MOST_AXES} free constants, or had no readings to spare."
        )
    return ""


def _guesses_and_edits(material: Material, evidence: Evidence, guesses: bool) -> Iterator[tuple[np.ndarray, str]]:
    if edited := [label for label in edits(material) if label in evidence.constants]:
        fitted = [evidence.constants.get(constant.label, constant.value) for constant in material.constants]
        yield np.array(fitted), f"rests on {', '.join(edited)}, edited after the fit. The fitted values would"
    labels = [constant.label for constant in material.constants]
    for guess in evidence.guess if guesses else ():
        index, own = labels.index(guess.constant), evidence.constants[guess.constant]
        values = moved(material, guess.other or tuple(evidence.constants[label] for label in evidence.varied))
        if not guess.other:  # a guess of an earlier fit
            values[index] *= 2 / 3
        is_valid = values[index] != own and material.constants[index].bounds.contains(values[index])
        if is_valid and guess.constant not in evidence.undetermined:  # or the band covers it
            said = f"rests on {guess.constant} = {own:g}, which is a guess ({guess.reason})."
            yield values, f"{said} A value of {values[index]:g} would"


def _effect(other: float, estimate: float, logarithmic: bool) -> str:
    if not (math.isfinite(other) and math.isfinite(estimate)) or (logarithmic and not other * estimate):
        return "change the outcome altogether"
    if logarithmic:
        return f"{'multiply' if other > estimate else 'divide'} it by {max(other / estimate, estimate / other):.3g}"
    return f"change it by {other - estimate:+.2g}"
