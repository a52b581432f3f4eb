"""Nominal strain and stress from whichever measures of them a file has. What is ambiguous is asked, never guessed."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from umatgen.errors import UmatgenError
from umatgen.labdata.columns import NamedColumns
from umatgen.labdata.specimen import Size, specimen_size
from umatgen.labdata.table import Column
from umatgen.labdata.units import convert

# No rubber reaches this strain, so a column that does is in percent or is something else.
_LARGEST_STRAIN = 15.0
_STRAIN_MEASURES = {"stretch": "stretch", "nominal strain": "nominal", "true strain": "true", "strain": None}
_UNITS = {"area": ("N", "mm^2", "MPa"), "length": ("mm", "mm", "1")}  # of the column, the size and their quotient


def _negated(column: Column, why: str = "for compression") -> Column:
    return replace(column, values=-column.values, origin=f"{column.origin} with its sign changed {why}")


def _signed(source: NamedColumns, name: str) -> Column:
    """A column with tension positive. Only the loading direction is ever counted the other way."""
    column = source.column(name)
    is_magnitude = name not in ("stretch", "height") and not name.startswith(("transverse", "thickness", "shear"))
    if is_magnitude and source.counts_compression and column.values.max() > -column.values.min():
        return _negated(column)
    return column


def _size(source: NamedColumns, dimension: str) -> Size | None:
    """A size that one specimen's sheet states must not pass for the others'."""
    given, layout = getattr(source.reading, dimension), source.layout
    sizes = {
        specimen_size(dimension, given, [row for row in layout.above if row.sheet in ("", sheet)], source.decimal)
        for sheet in {row.sheet for row in layout.rows}
    }
    return sizes.pop() if len(sizes) == 1 else None


def _over_size(column: Column, quantity: str, dimension: str, size: Size | None) -> Column:
    """Force over area, or a length over the original one."""
    own_unit, size_unit, result_unit = _UNITS[dimension]
    if size is None:
        raise UmatgenError(
            f"{quantity} ({column.origin}) needs the specimen's {dimension}. Give --{dimension} in {size_unit}, "
            "or say with --columns what else the column holds. Specimens of different sizes must be separate tests."
        )
    if column.unit is None and size.has_unit:
        raise UmatgenError(f"{quantity} ({column.origin}) has no unit. Give it, as in --units {quantity}={own_unit}.")
    values = convert(column.values, column.unit, own_unit) if column.unit else column.values
    shown = f"{size.value:g} {size_unit}" if column.unit else f"{size.value:g}"
    unit = result_unit if column.unit or dimension == "length" else None
    origin = f"{column.origin} over the {dimension} {shown} {size.source}"
    return Column(values / size.value, unit, origin, "nominal", size)


def stress(source: NamedColumns, direction: str = "") -> Column | None:
    """`direction` is "" for that of loading, or "transverse "."""
    stated = source.reading.stress_measure
    for measure in sorted(("nominal", "true"), key=lambda measure: measure != stated):
        if source.has(f"{direction}{measure} stress"):
            return replace(_signed(source, f"{direction}{measure} stress"), measure=measure)
    bare, force = f"{direction}stress", f"{direction}force"
    if direction and source.has(bare) and (along := stress(source)):
        stated = stated or along.measure
    if source.has(bare) and stated:
        return replace(_signed(source, bare), measure=stated)
    if source.has(force) and (not source.has(bare) or _size(source, "area")):
        return _over_size(_signed(source, force), force, "area", _size(source, "area"))
    if source.has(bare):
        raise UmatgenError(
            f"the stress {source.column(bare).origin} may be nominal (force over original area) or true. "
            "Give --stress-measure nominal or --stress-measure true."
        )
    return None


def _has_changing_height(source: NamedColumns) -> bool:
    """A height that never changes is the specimen's original one."""
    if not source.has("height"):
        return False
    column = source.index("height")
    cells = [row.cell(column) for row in source.layout.rows]
    return any(cell not in ("", cells[first]) for cell, first in zip(cells, source.first_rows, strict=True))


def axial_stress(source: NamedColumns) -> Column | None:
    """Instruments that record the gap between platens count the force that closes it as positive."""
    column = stress(source)
    if column and _has_changing_height(source) and column.values.max() > -column.values.min():
        height = source.column("height").values
        opening = height - height[source.first_rows]
        if height.min() > 0 and opening.max() < -0.05 * opening.min():
            return _negated(column, "as the gap closes") if _starts_unloaded(source) else column
    return column


def _starts_unloaded(source: NamedColumns) -> bool:
    if not (load := source.first("force", "nominal stress", "true stress", "stress")):
        return False
    used = set(source.used)
    size = np.abs(source.column(load).values)
    source.used = used
    return bool(size[source.first_rows].max() <= 0.02 * size.max())


def _from_height(source: NamedColumns, name: str) -> Column:
    column, size = source.column(name), _size(source, "length")
    if column.values.min() <= 0:
        raise UmatgenError(
            f"the height {column.origin} is not always positive. If it is the change in height, "
            f"give --columns 'displacement={source.index(name) + 1}'."
        )
    if size is None and _starts_unloaded(source):
        firsts = column.values[source.first_rows]
        first = convert(firsts[0], column.unit, "mm") if column.unit else firsts[0]
        others = ", and likewise for each specimen" if np.ptp(firsts) else ""
        size = Size(float(first), False, f"of the first row{others}")
        column = replace(column, values=column.values * (firsts[0] / firsts))
    stretch = _over_size(column, "height", "length", size)
    return replace(stretch, values=stretch.values - 1, origin=f"{stretch.origin}, as a height")


def _from_displacement(source: NamedColumns, name: str) -> Column:
    index, raw = source.index(name), source.column(name).values
    starts_at_zero = abs(raw[0]) <= 0.1 * np.abs(raw).max()
    if source.layout.headers[index].quantity == "height" and not starts_at_zero and raw.min() > 0:
        return _from_height(source, name)  # --columns only pointed at it
    column = _over_size(_signed(source, name), name, "length", _size(source, "length"))
    if abs(column.values).max() > 2 * _LARGEST_STRAIN:
        raise UmatgenError(
            f"the {name} {column.origin} is a strain of {abs(column.values).max():.0%}. Check the unit of --length."
        )
    like_height = abs(abs(column.values[0]) - 1) < 0.1 and _starts_unloaded(source)
    is_uncertain = source.headers[index].by_unit or source.headers[index].secondary
    if like_height or (is_uncertain and not starts_at_zero):
        raise UmatgenError(
            f"the {name} {column.origin} starts at {raw[0]:g} and not at 0. If it is the specimen's height or the gap "
            f"between the platens, give --columns 'height={index + 1}'. Otherwise count it from the unloaded state."
        )
    return column


def _measure_of_bare_strain(source: NamedColumns, column: Column) -> str:
    """Strain is nominal by custom, except beside a true stress or where it looks like a stretch."""
    if source.reading.strain_measure:
        return source.reading.strain_measure
    true = source.has("true stress") or (source.has("stress") and source.reading.stress_measure == "true")
    like_stretch = abs(column.values - 1).min() < 0.1 and column.values.min() > 0.2 and "percent" not in column.origin
    if like_stretch or true:
        doubt = "is near 1 and never near 0, like a stretch" if like_stretch else "may be true, as the stress is"
        raise UmatgenError(f"the strain {column.origin} {doubt}. Give --strain-measure nominal, true or stretch.")
    return "nominal"


def _check_size(column: Column, strain: np.ndarray, name: str) -> None:
    if not np.isfinite(strain).all() or (column.unit is None and abs(strain).max() > _LARGEST_STRAIN):
        key = "stretch" if name.endswith("stretch") else "strain"
        raise UmatgenError(
            f"the {name} {column.origin} reaches {abs(column.values).max():g}. "
            f"Give --units {key}=% if it is in percent, or --units {key}=- if it is not."
        )


def _from_measure(source: NamedColumns, direction: str, name: str) -> Column:
    column = _signed(source, direction + name)
    measure = _STRAIN_MEASURES[name] or _measure_of_bare_strain(source, column)
    if measure == "stretch" and column.values.min() <= 0:
        raise UmatgenError(
            f"{source.layout.rows[int(column.values.argmin())].place}: the stretch {column.origin} is "
            f"{column.values.min():g}, but a stretch is 1 at rest and always positive. If the column holds strain, "
            f"give --columns '{direction}nominal strain={source.index(direction + name) + 1}'."
        )
    with np.errstate(over="ignore"):
        nominal = {"stretch": column.values - 1, "nominal": column.values, "true": np.expm1(column.values)}[measure]
    _check_size(column, nominal, direction + name)
    taken = "stretch" if measure == "stretch" else f"{measure} strain"
    is_bare = column.is_bare and name in ("strain", "nominal strain")
    return Column(nominal, "1", f"{column.origin} as {taken}", "nominal", is_bare=is_bare)


def _check_continuous(source: NamedColumns, column: Column) -> Column:
    """Instruments count strain afresh in each step."""
    for row in source.layout.joins:
        if abs(column.values[row] - column.values[row - 1]) > 0.2 * np.ptp(column.values):
            raise UmatgenError(
                f"{source.layout.rows[row].place}: the strain jumps from {column.values[row - 1]:.3g} to "
                f"{column.values[row]:.3g}, as if counted afresh. Export the gap, or a strain that runs on."
            )
    return column


def strain(source: NamedColumns, direction: str = "") -> Column | None:
    """`direction` is "" for that of loading, "transverse " or "thickness "."""
    present = [name for name in _STRAIN_MEASURES if source.has(direction + name)]
    has_height = not direction and _has_changing_height(source)
    if has_height and (source.layout.joins or not present):
        return _from_height(source, "height")
    if present:
        preferred = source.reading.strain_measure or "stretch"
        name = min(present, key=lambda name: _STRAIN_MEASURES[name] != preferred)
        return _check_continuous(source, _from_measure(source, direction, name))
    # Only a specimen that is pulled both ways has one gauge length for both.
    if source.has(f"{direction}displacement") and (not direction or source.has(f"{direction}force")):
        return _check_continuous(source, _from_displacement(source, f"{direction}displacement"))
    return None


def shear_strain(source: NamedColumns) -> Column | None:
    """The travel of the moving face over the thickness of the specimen, which is its `length`."""
    if name := source.first("shear strain", "nominal strain", "strain"):
        column = source.column(name)
        _check_size(column, column.values, name)
        return _check_continuous(source, replace(column, unit="1"))
    if name := source.first("shear displacement", "displacement"):
        size = specimen_size("length", source.reading.length, (), None)  # a stated length is that of the bond
        return _check_continuous(source, replace(_over_size(source.column(name), name, "length", size), measure=None))
    return None


def shear_stress(source: NamedColumns) -> Column | None:
    """The sheared face keeps its area, so nominal and true stress are the same."""
    if name := source.first("shear stress", "nominal stress", "true stress", "stress"):
        return source.column(name)
    if name := source.first("shear force", "force"):
        size = specimen_size("area", source.reading.area, (), None)  # a stated cross-section is not the bond
        return replace(_over_size(source.column(name), name, "area", size), measure=None)
    return None


def preload(source: NamedColumns) -> Column | None:
    """The mean nominal strain of an oscillation."""
    if column := source.get("preload stretch"):
        return replace(column, values=column.values - 1, unit="1", origin=f"{column.origin}, less 1")
    if not source.has("preload"):
        return None
    column = _signed(source, "preload")
    if column.unit is None and abs(column.values).max() > 1.5:
        raise UmatgenError(f"the preload {column.origin} has no unit. Give --units preload=%, or --units preload=-.")
    return replace(column, unit="1")


def volume_ratio(source: NamedColumns) -> Column | None:
    if column := source.get("volume ratio"):
        return replace(column, unit="1")
    if not (column := source.get("volume strain")):
        return None
    if source.has("pressure") and column.values @ source.column("pressure").values > 0:
        column = _negated(column, "as pressure lessens the volume")
    return replace(column, values=1 + column.values, unit="1", origin=f"{column.origin}, plus 1")
