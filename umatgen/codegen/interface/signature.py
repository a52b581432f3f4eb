"""The arguments of every kernel routine, declared once. Templates bind them by name.

Symmetric tensors are in the order 11, 22, 33, 12, 13, 23, and matrices are stored by columns. Every routine also
returns a `Status`.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

from umatgen.codegen.split.layout import Layout
from umatgen.material.material import Material


@dataclass(frozen=True)
class Argument:
    """`size` is None for a scalar. `shared` arguments are the same for all points of a block."""

    name: str
    meaning: str
    size: int | None = None
    intent: str = "in"
    integer: bool = False
    shared: bool = False


ARGUMENTS = {
    argument.name: argument
    for argument in (
        Argument("rounding", "relative precision in which the host keeps the state", shared=True),
        Argument("props", "the constants", shared=True),
        Argument("f0", "deformation gradient at the start of the step", 9),
        Argument("f1", "deformation gradient at its end", 9),
        Argument("dt", "time increment", shared=True),
        Argument("t0", "temperature at the start, on the deck's scale"),
        Argument("t1", "temperature at the end"),
        Argument("fields0", "the field variables at the start"),
        Argument("fields1", "the field variables at the end"),
        Argument("state", "the state variables", intent="inout"),
        Argument("want_tangent", "0 skips the tangent", integer=True),
        Argument("stress", "Cauchy stress", 6, "inout"),
        Argument("tangent", "Jaumann rate of Kirchhoff stress over J, by strain", 36, "inout"),
        Argument("energy", "stored energy per original volume", intent="out"),
        Argument("dissipation", "the step's dissipation per original volume", intent="out"),
        Argument("dt_ratio", "with the tangent, the factor by which the step could grow", intent="out"),
        Argument("dstress", "derivative of the stress by the temperature at the end", 6, "out"),
        Argument("ddissipation", "derivatives of the dissipation by strain, over J, and then by temperature", 7, "out"),
        Argument("sigma33", "stress 33, and its tangent by the thickness and by the area", 3, "out"),
        Argument("ratio", "volume ratio J"),
        Argument("u", "volumetric energy and its first three derivatives", 4, "out"),
    )
}
_STEP = ("rounding", "props", "f0", "f1", "dt", "t0", "t1", "fields0", "fields1", "state")
ROUTINES = {
    "point": (*_STEP, "want_tangent", "stress", "tangent", "energy", "dissipation", "dt_ratio"),
    "block": (*_STEP, "stress", "energy", "dissipation"),
    "heat": (*_STEP, "dstress", "ddissipation"),
    "thickness": (*_STEP, "sigma33"),
    "volume": ("props", "ratio", "t1", "fields1", "state", "u"),
}


def signature(routine: str, material: Material) -> tuple[Argument, ...]:
    """The arguments of one of this material's routines, in order. One that the material does not use is left out."""
    sizes = {"props": len(material.constants), "state": Layout(material).size}
    sizes |= dict.fromkeys(("fields0", "fields1"), len(material.fields))
    used = {
        "t1": routine != "volume" or material.needs_temperature,
        "fields0": bool(material.fields),
        "fields1": bool(material.fields),
        "state": routine != "volume" or bool(material.variables),
        "dt_ratio": material.is_transient,
    }
    arguments = []
    for name in ROUTINES[routine]:
        if not used.get(name, True):
            continue
        argument = replace(ARGUMENTS[name], size=sizes.get(name, ARGUMENTS[name].size))
        if routine in ("heat", "thickness", "volume") and name == "state":
            argument = replace(argument, intent="in")
        arguments.append(argument)
    return tuple(arguments)


def has_symmetric_tangent(material: Material) -> bool:
    """Only a rate that depends on the deformation spoils the symmetry."""
    return not material.is_activated
