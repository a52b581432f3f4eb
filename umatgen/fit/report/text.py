"""A fit in words and tables. Users' text goes inside code blocks, where Markdown leaves it alone."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Sequence

from umatgen.fit.data.dataset import unit_of
from umatgen.fit.estimates import Comparison, Estimate, FittedConstants, Misfit
from umatgen.formats.tables import aligned, csv_text
from umatgen.material.material import Material

_INTERVALS = (
    "Intervals cover the scatter of the data and of the specimens tested, and not a wrong form of model, another "
    "batch, or use outside the range of the tests."
)


def stated_unit(unit: str, material: Material) -> str:
    """A constant's unit, such as "1/time", in the material's own if it states them."""
    return unit.replace("stress", material.stress_unit or "stress").replace("time", material.time_unit or "time")


def _constant(estimate: Estimate, material: Material) -> list[str]:
    unit = stated_unit(estimate.unit, material)
    interval = "{:.4g} to {:.4g}".format(*estimate.interval) if estimate.interval else ""
    error = "" if estimate.standard_error is None else f"{estimate.standard_error:.2g}"
    status = f"{estimate.status}: {estimate.remark}" if estimate.remark else estimate.status
    return [estimate.label, f"{estimate.value:.6g}", unit, error, interval, f"{estimate.start:.6g}", status]


def _constants(result: FittedConstants) -> str:
    heads = ["constant", "value", "unit", "std. error", "95 % interval", "start", "status"]
    rows: dict[tuple[object, ...], list[str]] = {}
    for estimate in result.estimates.values():
        # The branches of a spectrum that share one temperature law get one line for it.
        shared = re.sub(r"\.branch\d+(?=\.rate\.)", ".branch*", estimate.label)
        row = _constant(estimate, result.material)
        if (shared, estimate.value) in rows:
            rows[shared, estimate.value][0] = shared
        else:
            rows[shared, estimate.value] = row
    return aligned([heads, *rows.values()])


def _errors(misfits: Sequence[Misfit], material: Material) -> str:
    rows = [["test", "quantity", "use", "rows", "RMS error", "largest", "relative"]]
    for misfit in misfits:
        unit = unit_of(misfit.quantity, material.stress_unit)
        sizes = [f"{misfit.rms:.4g} {unit}", f"{misfit.largest:.3g} {unit}", f"{100 * misfit.relative:.2f} %"]
        rows.append(
            [misfit.name, misfit.quantity, "held out" if misfit.held_out else "fitted", str(misfit.rows), *sizes]
        )
    return aligned(rows)


def _correlations(result: FittedConstants, most: int) -> str:
    lines = [f"{first} and {second}: {rho:+.3f}" for first, second, rho in result.correlations[:most]]
    if len(result.correlations) > most:
        lines.append(f"and {len(result.correlations) - most} more")
    return "\n".join(lines) or "none"


def summary(result: FittedConstants) -> str:
    curves = result.misfits if len(result.misfits) <= 16 else []
    parts = [_constants(result), _errors([*curves, *result.totals], result.material)]
    if result.correlations:
        parts.append(f"Strong correlations:\n{textwrap.indent(_correlations(result, 5), '  ')}")
    return "\n\n".join([*parts, *result.material.notes])


def _block(text: str) -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{text}\n{fence}"


def markdown(result: FittedConstants) -> str:
    warnings = [textwrap.fill(each, 116, initial_indent="- ", subsequent_indent="  ") for each in result.warnings]
    parts = [f"# Fit of `{result.material.name}`", result._method]
    if warnings:
        parts += ["## Warnings", _block("\n".join(warnings))]
    parts += ["## Curves", "![The fitted material over the data](curves.png)"]
    parts += ["## Errors", "Relative is the RMS error over the RMS of the measurements."]
    parts += [_block(_errors([*result.totals, *result.misfits], result.material))]
    parts += ["## Constants", _block("\n\n".join([_constants(result), *result.material.notes])), _INTERVALS]
    parts += ["## Strong correlations", "Pairs at 0.95 or more in size: a change in one is made up by the other."]
    parts += [_block(_correlations(result, 60)), "## Stability", _block(str(result.stability))]
    parts += ["## How the files were read", _block("\n".join(result._readings))]
    return "\n\n".join(parts) + "\n"


def curves_csv(comparisons: Sequence[Comparison]) -> str:
    rows: list[list[object]] = [["test", "curve", "use", "quantity", "against", "x", "measured", "model"]]
    for dataset, model in comparisons:
        use = "held out" if dataset.test.held_out else "fitted"
        for curve, *numbers in zip(dataset.curve, dataset.x, dataset.measured, model, strict=True):
            rows.append([dataset.test.title, dataset.labels[curve], use, dataset.quantity, dataset.abscissa, *numbers])
    return csv_text(rows, digits=10)
