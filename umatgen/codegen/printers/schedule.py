"""Put the nodes of a program in order: each is computed when first needed, in the innermost branch that needs it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from umatgen.codegen.graph.nodes import Node, Op, reach, sides
from umatgen.codegen.graph.program import Heading, Instruction, Program, Require, Store, When
from umatgen.codegen.interface.status import Status
from umatgen.codegen.printers.dataflow import without_early_reads
from umatgen.codegen.printers.statements import (
    NAMED_NUMBERS,
    Define,
    Fill,
    If,
    Invoke,
    Loop,
    Routine,
    Statement,
    matrix_order,
)

Place = tuple[object, ...]
"""The branches round a statement, from the outside in: each a flag's name, or a choice and its side."""
LOOP: Place = ("loop",)
LONGEST_EXPRESSION = 12  # operations
LONGEST_NAME = 44  # so that a name, a subscript and a sign fit on a line of fixed form
_ARITHMETIC = (Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.CALL)
_LENT = (*_ARITHMETIC, Op.CHOSEN)
_RESERVED = {
    *("passed", "status", "lanes", *(name.lower() for name in NAMED_NUMBERS.values())),
    *(f"status_{status.name.lower()}" for status in Status),
    *(f"at{i}{j}" for i in "123" for j in "123"),
}


def _common(a: Place, b: Place) -> Place:
    shared = 0
    while shared < min(len(a), len(b)) and a[shared] == b[shared]:
        shared += 1
    return a[:shared]


def _known_side(choice: Node, place: Place) -> int | None:
    """The side that a choice must take, if a branch round it has made the same test."""
    for branch in place:
        if isinstance(branch, tuple) and branch[0].args[0] is choice.args[0]:
            return int(branch[1])
    return None


def _repeats(node: Node) -> int:
    """How many times a node is computed."""
    while node.in_loop and node.args:
        node = next(argument for argument in node.args if argument.in_loop)
    return int(node.data) if node.op is Op.COUNTER else 1


def _first_side(node: Node) -> Define | None:
    return Define(node, sides(node)[0]) if node.op is Op.CHOSEN else None


def _may_fail(statement: Statement) -> bool:
    if isinstance(statement, If):
        return any(map(_may_fail, [*statement.body, *statement.otherwise]))
    return isinstance(statement, Require | Invoke)


def roots(instructions: Iterable[Instruction], place: Place = ()) -> Iterator[tuple[Node, Place]]:
    for instruction in instructions:
        if isinstance(instruction, When):
            yield from roots(instruction.instructions, (*place, instruction.flag))
        elif not isinstance(instruction, Heading):
            yield instruction.node, place


class Scheduler:
    longest_repeated = 2  # so few operations read better written out each time, and a compiler shares them

    def __init__(self, program: Program, named_at_once: Collection[Node]) -> None:
        self.named_at_once = named_at_once
        needed = list(roots(program.instructions))
        self.program, self.graph = program, needed[0][0].graph
        self.place: dict[Node, Place] = {}
        self.uses: Counter[Node] = Counter()
        self.outcomes: dict[Node, list[Node]] = defaultdict(list)  # what is needed of each choice and loop
        self.names: dict[Node, str] = {}
        self.aliases: dict[Node, Node] = {}  # values that another node's variable holds
        self.code: dict[Place, list[Statement]] = defaultdict(list)
        self.length: dict[Node, int] = {}  # of each finished node's expression; 0 once it has a name
        self.homes: dict[Node, Store] = {}
        self._lenders: dict[Node, Node] = {}  # a choice's outcome lends its variable to the value of a side
        self._matrices = {argument.name for argument in program.arguments if matrix_order(argument)}
        self._outputs = {each.name for each in program.arguments if each.intent == "out" and each.name != "results"}
        self._taken = {*_RESERVED, *(argument.name for argument in program.arguments)}
        self._taken |= {node.data.name.lower() for node in self.graph.nodes.values() if node.op is Op.NUMBER}
        self._unnamed = 0
        for node, place in needed:
            self._use(node, place)
        for node in reversed(list(self.graph.nodes.values())):  # users come after what they use
            if node in self.place:
                self._spread(node)

    def _use(self, node: Node, place: Place, count: int = 1) -> None:
        self.uses[node] += count
        self.place[node] = _common(self.place.get(node, place), place)

    def _spread(self, node: Node) -> None:
        """Tell the operands of a node where they are needed."""
        place = self.place[node]
        if node.op in (Op.CHOSEN, Op.RESULT):
            self.outcomes[node.args[0]].insert(0, node)
        if node.op is Op.CHOICE:
            self._spread_choice(node, place)
        elif node.op is Op.LOOP:
            for result in self.outcomes[node]:
                self._use(node.args[result.data], place)
        elif node.op is Op.NEGATE:  # it gets no variable, so each of its uses is one of its operand
            self._use(node.args[0], place, self.uses[node])
        else:
            for argument in node.args:
                self._use(argument, place)

    def _spread_choice(self, choice: Node, place: Place) -> None:
        known = _known_side(choice, place)
        if known is None:
            self._use(choice.args[0], place)
        for chosen in self.outcomes[choice]:
            if known is None:
                for side, value in enumerate(sides(chosen)):
                    self._use(value, (*place, (choice, side)))
            else:
                self._use(sides(chosen)[known], place, self.uses[chosen])

    def name(self, node: Node) -> None:
        self.length[node] = 0
        if node in self.names:
            return
        if node in self.graph.names:
            name = stem = self.graph.names[node][:LONGEST_NAME]
            twins = 1
            while name.lower() in self._taken:  # Fortran ignores case
                twins += 1
                name = f"{stem}_v{twins}"
        elif node in self._lenders:
            self.name(self._lenders[node])
            name = self.names[self._lenders[node]]
        else:
            self._unnamed += 1
            name = f"v{self._unnamed}"
        self.names[node] = name
        self._taken.add(name.lower())

    def wants_name(self, node: Node, length: int) -> bool:
        if node.op is Op.INPUT and node.data[0] in self._matrices:
            return False
        if node in self.names or node in self.graph.names or node in self.named_at_once:
            return True
        if node.op is Op.NEGATE or not length:
            return False
        is_slow = node.op is Op.DIVIDE or (node.op is Op.CALL and node.data != "abs")
        if self.uses[node] > 1 and (is_slow or length > self.longest_repeated):
            return True
        return length > LONGEST_EXPRESSION

    def compute(self, node: Node) -> None:
        if node in self.length:
            return
        if node.op is Op.CHOSEN:
            self._choose(node.args[0])
        elif node.op is Op.RESULT:
            self._repeat(node.args[0])
        elif node.op is Op.ARRAY:
            self._gather(node)
        elif node.op is Op.INVOKE:
            self._compute_operands(node)
            self.name(node)
            self.code[self.place[node]].append(Invoke(node))
        else:
            self._compute_operands(node)
            if self.wants_name(node, self.length[node]):
                self.define(node)

    def _compute_operands(self, node: Node) -> None:
        for argument in node.args:
            self.compute(argument)
        if not node.args or node.op in (Op.ELEMENT, Op.PICK):
            self.length[node] = 0
        else:
            self.length[node] = 1 + sum(self.length[argument] for argument in node.args)

    def define(self, node: Node) -> None:
        self.name(node)
        self.code[LOOP if node.in_loop else self.place[node]].append(Define(node))

    def _gather(self, array: Node) -> None:
        """An array of constants needs no statement. An element serves as the variable of a value that has none."""
        self.name(array)
        if all(value.is_constant for value in array.args):
            return
        for index, value in enumerate(array.args):
            fresh = value not in self.length and value not in self.graph.names and value.op in _ARITHMETIC
            if fresh and self.place[value] == self.place[array]:
                self._compute_operands(value)
                self.length[value], self.aliases[value] = 0, self.graph.make(Op.PICK, (array,), index)
            else:
                self.compute(value)
            self.code[self.place[array]].append(Fill(array, value, index))

    def _repeat(self, loop: Node, store: Store | None = None) -> None:
        results = self.outcomes[loop]
        inside = reach((loop.args[result.data] for result in results), lambda node: node.in_loop)
        for argument in (argument for node in inside for argument in node.args if not argument.in_loop):
            self.compute(argument)
            if self.length[argument] and argument not in self.names:
                self.define(argument)
        for result in results:
            value = loop.args[result.data]
            self.compute(value)
            if store:
                self.code[LOOP].append(replace(store, node=value))
            else:
                self.name(result)
                self.code[LOOP].append(Fill(result, value))
        self.code[self.place[loop]].append(Loop(loop.data, self.code.pop(LOOP)))
        for node in inside:  # another loop may share them
            del self.length[node]

    def _choose(self, choice: Node) -> None:
        place, outcomes = self.place[choice], self.outcomes[choice]
        known = _known_side(choice, place)
        if known is not None:
            for chosen in outcomes:
                self.aliases[chosen] = sides(chosen)[known]
                self.compute(self.aliases[chosen])
                self.length[chosen] = self.length[self.aliases[chosen]]
            return
        self.compute(choice.args[0])
        bodies = [self.code[*place, (choice, side)] for side in (0, 1)]
        for side, body in enumerate(bodies):
            for chosen in outcomes:
                if self.place[sides(chosen)[side]] == (*place, (choice, side)) and sides(chosen)[side].op in _LENT:
                    self._lenders.setdefault(sides(chosen)[side], chosen)
            for chosen in outcomes:
                self.compute(sides(chosen)[side])
                body.append(Define(chosen, sides(chosen)[side]))
        for chosen in outcomes:
            self.name(chosen)
        self.code[place].append(If(choice.args[0], *bodies))

    def run(self, instructions: Iterable[Instruction], place: Place = ()) -> list[Statement]:
        for instruction in instructions:
            if isinstance(instruction, When):
                self.code[place].append(
                    If(instruction.flag, self.run(instruction.instructions, (*place, instruction.flag)))
                )
            elif isinstance(instruction, Heading):
                self.open_section(instruction, place)
                for node in instruction.nodes:
                    if self.place.get(node) == place:
                        self.compute(node)
            else:
                self.perform(instruction, place)
        return self.code[place]

    def open_section(self, heading: Heading, place: Place) -> None:
        code = self.code[place]
        if code and isinstance(code[-1], Heading):
            code.pop()  # nothing came under that heading
        code.append(heading)

    def perform(self, instruction: Require | Store, place: Place) -> None:
        if isinstance(instruction, Store) and instruction.node.op is Op.RESULT:
            self._repeat(instruction.node.args[0], instruction)
        else:
            self.compute(instruction.node)
            if isinstance(instruction, Store) and self._goes_straight(instruction, place):
                self.homes[instruction.node] = instruction
            else:
                self.code[place].append(instruction)

    def _goes_straight(self, store: Store, place: Place) -> bool:
        """Whether the argument can be the value's variable: its name says no more, and nothing can fail between.

        A pure output means nothing after a failure, so it may be set at any time.
        """
        node, is_output = store.node, store.name in self._outputs
        if store.name == "state" or node in self.homes or node not in self.names or self.place[node] != place:
            return False
        if node in self.graph.names and store.name not in self._matrices and not is_output:
            return False
        for statement in reversed(self.code[place]):
            if _may_fail(statement) and not is_output:
                return False
            if statement == Define(node) or (isinstance(statement, If) and _first_side(node) in statement.body):
                return True
        return False

    def routine(self, lanes: int = 0, arrays: Iterable[Node] = ()) -> Routine:
        operations = sum(_repeats(node) for node in self.place if node.op in _ARITHMETIC)
        numbers = [node.data for node in self.graph.nodes.values() if node.op is Op.NUMBER and node in self.place]
        return Routine(
            self.program,
            self.code[()],
            self.names,
            self.aliases,
            self.homes,
            numbers,
            operations,
            lanes,
            frozenset(arrays),
        )


def schedule(program: Program) -> Routine:
    def scheduled(named_at_once: Collection[Node]) -> Routine:
        scheduler = Scheduler(program, named_at_once)
        scheduler.run(program.instructions)
        return scheduler.routine()

    return without_early_reads(scheduled)
