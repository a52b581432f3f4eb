"""The messages with which a host's routine stops a job, and its one warning."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from umatgen.codegen.interface.status import RUNAWAYS, Status
from umatgen.codegen.printers.render import plain
from umatgen.material.material import Material

ON_THE_CARD = "Fill in their values on the card, or build with --field NAME=VALUE"
TOO_LONG = (
    "the increment is far too long for this material, so the result may be well off. Take shorter increments, or give "
    "the material an accuracy such as 0.01, with which the routine shortens them. Only a sample of the elements says so"
)


def messages(materials: Sequence[Material], remedies: Mapping[Status, str], how_to_give: str) -> dict[Status, str]:
    """`remedies` are in the solver's words, and so is `how_to_give` a field.

    A message names the fields or the variables that it is about, as far as a solver has room. A file keeps only the
    messages of the statuses that its routines can give.
    """
    if fields := dict.fromkeys(name for each in materials for name in each.fields):
        remedies = {**remedies, Status.NO_FIELD: f"It needs {', '.join(fields):.200}. {how_to_give}"}
    texts = {status: status.message(remedies.get(status)) for status in Status}
    for place, status in enumerate(RUNAWAYS):
        if names := dict.fromkeys(each.variables[place].name for each in materials if place < len(each.variables)):
            texts[status] = texts[status].replace(" runs away", f" ({plain(' or '.join(names)):.100}) runs away")
    causes = (symbol.name for each in materials if each.swelling is not None for symbol in each.needs([each.swelling]))
    if names := dict.fromkeys(causes):
        texts[Status.SWELLING] += f": {plain(', '.join(names)):.100}"
    return texts
