"""The same arithmetic on many values as a loop over arrays: shorter to read, quicker to compile, and vectorised at -O2.

To their users the results are scalars like any other.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from umatgen.codegen.graph.nodes import Graph, Node, Op, Value

SHORTEST = 6  # below this, gathering the arrays costs more than a loop saves


def _is_packed(column: Sequence[Node]) -> bool:
    first = column[0]
    return first.op is Op.PICK and all(n.args == first.args and n.data == first.data + k for k, n in enumerate(column))


def _array_of(column: Sequence[Node], name: str) -> tuple[Node, int]:
    """An array that holds these values side by side, and where they start in it."""
    first, graph = column[0], column[0].graph
    if _is_packed(column):
        return first.args[0], first.data
    if first.op is Op.INPUT and first.data[1] is not None:
        argument, start = first.data
        if all(n.op is Op.INPUT and n.data == (argument, start + k) for k, n in enumerate(column)):
            return graph.make(Op.ARGUMENT, data=argument), start
    return graph.name(graph.make(Op.ARRAY, tuple(column)), name), 0


def _element(column: Sequence[Node], name: str, counter: Node) -> Node:
    """The column's value within a loop. Zeros need no array."""
    if all(value.equals(0) for value in column):
        return column[0]
    array, start = _array_of(column, name)
    return counter.graph.make(Op.ELEMENT, (array, counter), start)


def each(
    graph: Graph,
    function: Callable[..., Sequence[Node]],
    columns: Mapping[str, Sequence[Value]],
    shortest: int = SHORTEST,
) -> list[list[Node]]:
    """One column for each result of `function`, which is applied to every row of the named columns.

    A loop has an even length, because at -O2 GCC vectorises none that leaves a remainder.
    """
    lifted = {name: [graph.lift(value) for value in column] for name, column in columns.items()}
    rows = list(zip(*lifted.values(), strict=True))
    length = 0
    if graph.loops and len(rows) >= shortest:
        length = len(rows) - len(rows) % 2
    results = [function(*row) for row in rows[length:]]
    if length:
        counter = graph.make(Op.COUNTER, data=length)
        values = function(*(_element(column[:length], name, counter) for name, column in lifted.items()))
        for value in values:  # each goes straight into its array
            graph.names.pop(value, None)
        loop = graph.make(Op.LOOP, tuple(values), length)
        filled = [graph.make(Op.RESULT, (loop,), place) for place in range(len(values))]
        results = [[graph.make(Op.PICK, (array,), k) for array in filled] for k in range(length)] + results
    return [list(column) for column in zip(*results, strict=True)]


def packed(graph: Graph, values: Sequence[Node], name: str) -> list[Node]:
    """The same values from one array, for loops that take parts of them."""
    if not graph.loops or len(values) < SHORTEST or _is_packed(values):
        return list(values)
    array = graph.name(graph.make(Op.ARRAY, tuple(values)), name)
    return [graph.make(Op.PICK, (array,), k) for k in range(len(values))]


def long_dot(graph: Graph, left: Sequence[Node], right: Sequence[Node], name: str) -> Node:
    """A dot product as several partial sums, since a compiler may not reorder one long sum to vectorise it.

    `name` is for the array that holds `right`.
    """
    width = max(2 * (len(left) // 16), 2)
    count = len(left) // width
    if not graph.loops or len(left) <= SHORTEST or count < 3:
        return graph.dot(left, right)
    right = packed(graph, right, name)
    columns = {
        f"{side}{k}_{name}": values[k * width : (k + 1) * width]
        for side, values in (("left", left), ("right", right))
        for k in range(count)
    }
    [sums] = each(graph, lambda *row: [graph.dot(row[:count], row[count:])], columns, shortest=2)
    graph.name(sums[0].args[0], f"sums_{name}")
    return graph.total([*sums, graph.dot(left[count * width :], right[count * width :])])
