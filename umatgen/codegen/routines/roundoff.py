"""Refuse a stress that rounding has eaten.

H : b is the moderate sum of terms that grow as the ratio of the extreme stretches to the power 2 a m. With a large
exponent, a high degree or a state in single precision, their rounding errors can reach the size of the stress.
"""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence

from umatgen.codegen.constitutive.transient.contraction import Product
from umatgen.codegen.graph.nodes import Node, Number
from umatgen.codegen.graph.program import Heading, Instruction, Require
from umatgen.codegen.graph.tensors import Symmetric
from umatgen.codegen.interface.status import Status
from umatgen.codegen.kinematics.powers import SpectralMeasure

_TOLERANCE = Number("ROUNDING_LIMIT", 1e-3, "The share of the stress that rounding may spoil")
_TITLE = "Rounding: the largest terms of H : b, times the state's precision, stay small beside stress plus modulus"


def _at_risk(product: Product) -> bool:
    is_spectral = any(isinstance(measure, SpectralMeasure) for measure in product.measures)
    return sum(product.shape) > 1 or is_spectral or bool(product.fibres)


def _largest_terms(members: Sequence[Product], sizes: Sequence[Node]) -> Node:
    """The pure powers of diagonal components, which bound the other terms of H : b."""
    measures, shape, function = members[0].form
    graph, terms = function.graph, []
    for axes in itertools.product(range(3), repeat=len(shape)):
        index = tuple((i,) * degree for i, degree in zip(axes, shape, strict=True))
        # H is stored less 1, so it is never known to better than the rounding of 1.
        H = graph.dot(sizes, (member.H[index] for member in members)) + graph.total(sizes)
        powers = [measure.value[i] ** degree for measure, i, degree in zip(measures, axes, shape, strict=True)]
        terms.append(math.prod(powers, start=H))
    return graph.name(graph.call("abs", function * graph.total(terms)), f"largest_{members[0].name}")


def precision(products: Sequence[Product], stress: Symmetric, J: Node) -> list[Instruction]:
    graph, forms = J.graph, defaultdict(list)
    for product in filter(_at_risk, products):
        forms[product.form].append(product)
    if not forms:
        return []
    errors, moduli = [], []
    for (measures, shape, _), members in forms.items():
        exponents = [2 * degree * graph.call("abs", m.power) for m, degree in zip(measures, shape, strict=True)]
        exponents += [2 * graph.call("abs", power) for power in members[0].fibres.values()]
        sizes = [graph.name(graph.call("abs", member.coefficient), f"size_{member.name}") for member in members]
        errors.append(graph.total(exponents) * _largest_terms(members, sizes))
        moduli.append(graph.total(exponents) * graph.total(sizes))
    size = J * graph.total(graph.call("abs", component) for component in stress) + graph.total(moduli)
    margin = _TOLERANCE * graph.name(size, "stress_and_modulus") - graph.input("rounding") * graph.total(errors)
    return [Heading(_TITLE), Require(margin, ">=", 0, Status.PRECISION)]
