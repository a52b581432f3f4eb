"""Eigenvalues and eigenvectors of a symmetric tensor, without iteration and accurate when eigenvalues are equal.

The eigenvalue farthest from the other two is a well-conditioned root of the deviator's cubic (Scherzinger and
Dohrmann, 2008). Its vector follows from the adjugate, and one plane rotation separates the remaining pair.
"""

from __future__ import annotations

from umatgen.codegen.graph.nodes import Node, Number, fitted
from umatgen.codegen.graph.sections import Section
from umatgen.codegen.graph.tensors import Matrix, Symmetric, Vector, cofactor, dot, engineering, full, push, scaled
from umatgen.formats.voigt import SLOTS

_ROOT_GUESS = fitted(
    "CUBIC",
    (1.73205212, 0.16661886, -0.02376251, 0.00547491, -0.00112081, 0.00012171),
    "The largest root of x^3 - 3 x = s, to 2e-6 for s from 0 to 2",
)
_EQUAL = "Where eigenvalues are equal, these prevent a division by zero"
_LEAST_SIZE, _LEAST_GAP = Number("LEAST_SIZE2", 1e-60, _EQUAL), Number("LEAST_GAP2", 1e-200, _EQUAL)


def _normal_deviator(C: Symmetric, code: Section, mark: str) -> Symmetric:
    """The deviator B, scaled so that B:B = 6. Differences keep it traceless however small it is."""
    gaps = [C[i] - C[(i + 1) % 3] for i in range(3)]
    deviator = code.tensor(f"devC{mark}", [*((gaps[i] - gaps[i - 1]) / 3 for i in range(3)), *C[3:]])
    size = code.graph.call("sqrt", dot(deviator, engineering(deviator)) / 6 + _LEAST_SIZE)
    return code.tensor(f"unit_devC{mark}", scaled(code.name(1 / size, f"inverse_size{mark}"), deviator))


def _lone_vector(B: Symmetric, code: Section, mark: str) -> Vector:
    graph = code.graph
    determinant = code.name(dot(full(B)[0], cofactor(full(B))[0]), f"det_devC{mark}")
    size = graph.call("abs", determinant)
    guess = code.name(graph.polynomial(_ROOT_GUESS, size), f"root{mark}_guess")
    miss, slope = guess * (guess * guess - 3) - size, 3 * (guess * guess - 1)
    root = guess - miss * slope / (slope * slope - 3 * guess * miss)  # Halley's step, which cubes the error
    root = code.name(graph.call("copysign", root, determinant), f"root{mark}")
    shifted = code.tensor(f"shifted{mark}", [*(b - root for b in B[:3]), *B[3:]])
    columns = code.matrix(f"adj{mark}", cofactor(full(shifted)))  # each a multiple of the vector
    diagonal, best = columns[0][0], columns[0]
    for i in (1, 2):
        # A processor could not predict a branch here, so the larger is picked by weights of 1 and 0.
        keep = code.name(0.5 + graph.call("copysign", 0.5, diagonal - columns[i][i]), f"keep{mark}_of{i + 1}")
        pairs = zip([diagonal, *best], [columns[i][i], *columns[i]], strict=True)
        diagonal, *best = (keep * old + (1 - keep) * new for old, new in pairs)
        code.tensor(f"largest{mark}_of{i + 1}", [diagonal, *best], ("size", "1", "2", "3"))
    return code.tensor(f"N{mark}", scaled(1 / graph.call("sqrt", dot(best, best)), best), ("11", "12", "13"))


def _complete(n: Vector) -> tuple[Vector, Vector]:
    """Two unit vectors at right angles to n and to each other: columns of the reflection that takes n to an axis."""
    x, y, z = n
    sign = x.graph.call("copysign", 1, z)
    a = 1 / (1 + sign * z)
    return [1 - x * x * a, -x * y * a, -sign * x], [-x * y * a, 1 - y * y * a, -sign * y]


def eigen(C: Symmetric, code: Section, mark: str = "") -> tuple[list[Node], Matrix]:
    """The values, and the vectors as rows. `mark` goes into every name.

    The last two values are the closest pair or, if C is planar, those in its plane.
    """
    graph = code.graph
    n: Vector = [graph.zero, graph.zero, graph.one]
    if not (C[SLOTS[0][2]].equals(0) and C[SLOTS[1][2]].equals(0)):
        n = _lone_vector(_normal_deviator(C, code, mark), code, mark)
    _, u, v = code.matrix(f"Q{mark}", [n, *_complete(n)])
    turned = push([n, u, v], C, code, ("Q", f"C{mark}"))
    off, gap = turned[SLOTS[1][2]], (turned[2] - turned[1]) / 2
    radius = graph.call("sqrt", gap * gap + off * off + _LEAST_GAP)
    tangent = code.name(off / (gap + graph.call("copysign", radius, gap)), f"tan_turn{mark}")
    cosine = code.name(1 / graph.call("sqrt", 1 + tangent * tangent), f"cos_turn{mark}")
    values = code.tensor(f"eigen{mark}", [turned[0], turned[1] - tangent * off, turned[2] + tangent * off], "123")
    second = [cosine * (a - tangent * b) for a, b in zip(u, v, strict=True)]
    third = [cosine * (b + tangent * a) for a, b in zip(u, v, strict=True)]
    return values, code.matrix(f"N{mark}", [n, second, third])
