"""A material as the text of a material file."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Mapping
from typing import Any

import sympy as sp
import tomli_w

from umatgen.errors import UmatgenError
from umatgen.material.effects.effect import Effect
from umatgen.material.energies.approximation import Approximation
from umatgen.material.energies.library import MODELS
from umatgen.material.formulas.parser import ENERGY, read_formula
from umatgen.material.formulas.printing import formula_text
from umatgen.material.network import Network
from umatgen.material.rate_laws import Law


def _inline(value: Any) -> str:
    """tomli-w would give each small table a section of its own, and every number of a list a line of its own."""
    if isinstance(value, Law | Approximation):
        value = value.table()
    if isinstance(value, Mapping):
        return "{ " + ", ".join(entries(value)) + " }"
    if not isinstance(value, tuple | list):
        return tomli_w.dumps({"v": formula_text(value) if isinstance(value, sp.Expr) else value})[4:-1]
    items = [_inline(item) for item in value]
    if len(line := ", ".join(items)) <= 96 and isinstance(value, tuple):
        return f"[{line}]"
    are_numbers = all(isinstance(item, int | float) for item in value)
    lines = textwrap.wrap(line, 108) if are_numbers else [f"{item}," for item in items]
    return "[\n" + textwrap.indent("\n".join(lines), "    ") + "\n]"


def entries(table: Mapping[str, Any]) -> list[str]:
    """One for each key whose value is not None. A list has a line for each item, and so has a long tuple."""
    keys = {key: tomli_w.dumps({key: 0}).removesuffix(" = 0\n") for key in table}
    return [f"{keys[key]} = {_inline(value)}" for key, value in table.items() if value is not None]


def _effects(effects: Iterable[Effect]) -> dict[str, Any]:
    return {effect.file_key or effect.key: effect.written() for effect in effects}


def _is_library_model(network: Network) -> bool:
    """`dataclasses.replace` can give a network another energy and leave it its model's name."""
    if not network.model:
        return False
    try:
        model = MODELS[network.model].of_families(network.families)
        energy = model.choose(network.model, [*network.parameters, *network.shared])[0]
        return bool(read_formula(energy, ENERGY, network.names) == network.exact_energy)
    except UmatgenError:
        return False


def _network(network: Network) -> dict[str, Any]:
    model = {"model": network.model, "families": network.families}
    return {
        **(model if _is_library_model(network) else {"energy": network.exact_energy}),
        "parameters": dict(network.parameters) or None,
        "approximate": network.approximate,
        **_effects(network.effects),
        "rate": network.rate,
        "formation": network.formation,
        "spectrum": [vars(branch) for branch in network.spectrum] or None,
    }


def to_toml(keys: dict[str, Any], effects: Iterable[Effect], networks: Iterable[Network]) -> str:
    """`keys` are the material's own. Those that are None are left out, and a list of tables gets sections."""
    document = {**keys, **_effects(effects), "network": list(map(_network, networks))}
    sections = {key: value for key, value in document.items() if isinstance(value, list)}
    lines = entries({key: value for key, value in document.items() if key not in sections})
    for key, tables in sections.items():
        for table in tables:
            lines += ["", f"[[{key}]]", *entries(table)]
    return "\n".join(lines) + "\n"
