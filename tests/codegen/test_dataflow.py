"""No generated routine reads a variable before it has its value."""

from dataclasses import replace

import numpy as np
import pytest
from support import callers_of, contents_of, shear

from umatgen import Material, Network, load
from umatgen.codegen.graph.derivative import derivative
from umatgen.codegen.graph.loops import each
from umatgen.codegen.graph.nodes import Graph
from umatgen.codegen.graph.program import Method, Program, Store
from umatgen.codegen.graph.subroutines import invoke_if, subroutine
from umatgen.codegen.printers.dataflow import without_early_reads
from umatgen.codegen.printers.kernel import Kernel
from umatgen.codegen.printers.schedule import schedule
from umatgen.codegen.printers.statements import Define
from umatgen.hosts.common.caller import Increment


def test_a_block_scales_by_this_calls_field_where_a_rate_takes_a_power_of_it():
    rubber = Network("G/2*(I1bar - 3)", {"G": 2.0}, rate="dose^0.6", scale="exp(-dose)", fields=["dose"])
    material = Material("dosed", [Network.from_model("bulk", {"K": 40.0}), rubber])
    batch = next(caller for caller in callers_of("c", contents_of(material)) if caller.label == "batch")
    for dose in (0.5, 2.0, 1.0):
        sudden = Increment(np.eye(3), shear(0.1), 0.0, 300.0, 300.0, 0.0, (dose,), (dose,))
        assert batch.advance(None, sudden).stress[0, 1] == pytest.approx(0.2 * np.exp(-dose))


def test_a_routine_that_lacks_a_definition_is_never_written():
    routine = Kernel(load("yeoh")).routine("point")
    body = [line for line in routine.body if not (isinstance(line, Define) and routine.names[line.node] == "J0")]
    with pytest.raises(AssertionError, match="would read J0 without a value"):
        without_early_reads(lambda _: replace(routine, body=body))


def test_state_is_never_read_after_it_has_been_overwritten():
    graph = Graph()
    total = graph.input("state", 0) + 1
    program = Program("twice", "", (), (Store("state", 0, total), Store("state", 1, total)))
    with pytest.raises(AssertionError, match="after overwriting"):
        schedule(program)


def test_nor_is_it_by_a_later_turn_of_a_loop():
    graph = Graph(loops=True)
    [doubled] = each(graph, lambda old: [2 * old], {"old": [graph.input("state", k) for k in range(6)]})
    program = Program("late", "", (), (Store("state", 3, graph.one), Store("stress", 0, doubled[0])))
    with pytest.raises(AssertionError, match="after overwriting"):
        schedule(program)


def test_a_template_cannot_bind_an_argument_that_the_routine_lacks():
    with pytest.raises(KeyError, match="no argument tangnet"):
        Kernel(load("yeoh")).arguments("point", {}, {"tangnet": "ddsdde"})


def test_a_derivative_by_an_input_that_a_subroutine_does_not_list_fails():
    graph = Graph()
    inputs = {name: graph.input(name) for name in "ab"}
    product = subroutine(graph, "f", "", "ab", "a", lambda _, given: {"y": given["a"] * given["b"]}, Method.CALL)
    y = invoke_if(graph.input("test"), product, inputs, lambda *_: graph.zero, "")["y"]
    assert not derivative(y, inputs["a"]).equals(0) and derivative(y, graph.input("other")).equals(0)
    with pytest.raises(AssertionError, match="does not list"):
        derivative(y, inputs["b"])
