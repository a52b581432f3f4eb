"""From a SymPy free energy to a verified transient-network user material.

The public API is `__all__` here and in `umatgen.point`, `umatgen.fem` and `umatgen.fit`. Names load on first use.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from umatgen.version import __version__ as __version__

if TYPE_CHECKING:
    from umatgen.errors import RoutineStopped, StepRejected, UmatgenError, UmatgenWarning
    from umatgen.material.branches import Branch
    from umatgen.material.effects.expansion import Expansion
    from umatgen.material.effects.mullins import Mullins
    from umatgen.material.effects.variables import Variable
    from umatgen.material.formulas.symbols import (
        I1,
        I2,
        I3,
        I4,
        I5,
        I8,
        I1bar,
        I2bar,
        I4bar,
        I5bar,
        I8bar,
        J,
        T,
        boxcox,
        chains,
        derivative,
        hencky,
        mises,
        stretch,
        trC,
        trCbar,
    )
    from umatgen.material.material import Material
    from umatgen.material.network import Network
    from umatgen.material.rate_laws import WLF, Arrhenius, ArrheniusTime, Eyring, PowerLaw, RelaxationTime
    from umatgen.material.reader import load
    from umatgen.pipeline import build
    from umatgen.runtime.umat import State, Umat

__all__ = [
    "I1", "I2", "I3", "I1bar", "I2bar", "J", "boxcox", "hencky", "trC", "trCbar", "T", "mises", "stretch",
    "I4", "I4bar", "I5", "I5bar", "I8", "I8bar",
    "Arrhenius", "ArrheniusTime", "Eyring", "PowerLaw", "RelaxationTime", "WLF",
    "Expansion", "Mullins", "Variable", "chains", "derivative", "Branch", "Material", "Network", "load",
    "State", "Umat", "build",
    "RoutineStopped", "StepRejected", "UmatgenError", "UmatgenWarning",
]  # fmt: skip
_HOMES = (
    *(
        "errors",
        "material.formulas.symbols",
        "material.rate_laws",
        "material.effects.expansion",
        "material.effects.mullins",
        "material.effects.variables",
        "material.network",
    ),
    *("material.material", "material.reader", "runtime.umat", "pipeline"),
)


def __getattr__(name: str) -> Any:
    if name in __all__:
        for home in _HOMES:
            module = importlib.import_module(f"umatgen.{home}")
            if hasattr(module, name):
                return getattr(module, name)
    raise AttributeError(f"module 'umatgen' has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
