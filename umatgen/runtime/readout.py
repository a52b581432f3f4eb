"""What a material's formulas and state variables say of its points: their free size, and their outputs."""

from __future__ import annotations

import numpy as np
import sympy as sp

from umatgen.material.formulas.evaluate import on_arrays
from umatgen.material.formulas.symbols import Field, T, parameter
from umatgen.runtime.state import Array, State
from umatgen.runtime.umat import Umat


def free_stretch(umat: Umat, state: State) -> Array:
    """The length of each point when it is free of stress, over its meshed length."""
    material, layout = umat.material, umat._layout
    if material is None or layout is None or material.free_stretch is sp.S.One:
        return np.ones(len(state.F))
    values = {parameter(c.name): umat.props[..., at] for at, c in enumerate(material.constants) if not c.network}
    for count, variable in enumerate(material.variables, 1):
        values[variable.symbol] = (
            values[parameter(f"{variable.name}.initial")] + state.statev[:, layout.place(f"V{count}")]
        )
    values |= dict(zip(map(Field, material.fields), state.fields.T, strict=False))
    with np.errstate(invalid="ignore"):  # the routine reports a volume that is not positive
        stretch = on_arrays(material.free_stretch, values | {T: state.temperature - material.absolute_zero})
    return np.where(stretch > 0, stretch, np.ones(len(state.F)))


def outputs(umat: Umat, state: State) -> dict[str, Array]:
    """Those of the material's `outputs`, by name."""
    places = umat._layout.outputs if umat._layout else {}
    return {name: state.statev[:, place].copy() for name, place in places.items()}
