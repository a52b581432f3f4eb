"""The configurations at both ends of a step, and the motion between them."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

import sympy as sp

from umatgen.codegen.graph import tensors
from umatgen.codegen.graph.loops import packed
from umatgen.codegen.graph.nodes import Graph, Node
from umatgen.codegen.graph.scalars import Scope, VolumeRatio
from umatgen.codegen.graph.sections import Section, Stage, section
from umatgen.codegen.graph.tensors import Matrix, Symmetric
from umatgen.codegen.interface.status import Status
from umatgen.codegen.kinematics.divided_differences import Differences, LogDifferences
from umatgen.codegen.kinematics.eigen import eigen
from umatgen.codegen.kinematics.fibres import Fibres
from umatgen.codegen.kinematics.powers import Frame, Measure, SpectralMeasure, SquaredLogarithm
from umatgen.codegen.split.volume import Volume


def deformation_gradient(graph: Graph, argument: str, planar: bool = False) -> Matrix:
    """An argument holds it by columns. A planar one has no shear out of the plane 1-2."""
    F = [[graph.input(argument, i + 3 * j) for j in range(3)] for i in range(3)]
    if planar:
        F[0][2] = F[1][2] = F[2][0] = F[2][1] = graph.zero
    return F


class Configuration:
    """A deformation gradient. The names of the values at the start of the step end in 0."""

    def __init__(self, F: Matrix, at_start: bool = False) -> None:
        self.graph, self.mark = F[0][0].graph, "0" if at_start else ""
        self._when = "at the start of the step" if at_start else "at the end of the step"
        code = section(
            self.graph, Stage.DEFORMATION, f"The deformation {self._when}: J{self.mark} = det F{self.mark} > 0"
        )
        self.F = code.matrix(f"F{self.mark}", F)
        self.cofactor = tensors.cofactor(self.F)
        code.tensor(f"cof{self.mark}", self.cofactor[0], ("11", "12", "13"))
        self.J = code.name(tensors.dot(self.F[0], self.cofactor[0]), f"J{self.mark}")
        code.require(self.J, ">", 0, Status.VOLUME)
        self.volume = VolumeRatio(self.J, f"J{self.mark}")
        self.measures: dict[Node, Measure] = {}
        self.fibres = Fibres(self.F, self.mark, self._when)

    def function(self, factors: Volume, scope: Scope) -> Node:
        """Of J and of the fibres' I4."""
        of_fibres = (self.fibres.function(fibre, factor, scope) for fibre, factor in factors.fibres)
        return math.prod(of_fibres, start=self.volume.of(factors, scope))

    def _section(self, title: str, stage: Stage = Stage.KINEMATICS) -> Section:
        return section(self.graph, stage, title.format(when=self._when, F=f"F{self.mark}", C=f"C{self.mark}"))

    @cached_property
    def adjugate(self) -> Symmetric:
        """J^2 times the inverse of C."""
        code = self._section("The adjugate of {C} = {F}^T {F}, which is its inverse times J^2, from the cofactors")
        cofactor, name = code.matrix(f"cof{self.mark}", self.cofactor), f"adjC{self.mark}"
        return code.tensor(name, packed(self.graph, tensors.gram(tensors.transpose(cofactor)), name))

    @property
    def C(self) -> Symmetric:
        return self.measure(self.graph.one).value

    @cached_property
    def squared_logarithm(self) -> Measure:
        x, _, frame = self._spectrum
        code = self._section("The logarithms of the eigenvalues of {C}")
        logs = code.tensor(f"ln_eigen{self.mark}", [self.graph.call("log", value) for value in x], "123")
        return SquaredLogarithm(frame, "lnU2", code, LogDifferences(self.graph.zero, x, logs, "ln"))

    @cached_property
    def _spectrum(self) -> tuple[list[Node], Matrix, Frame]:
        code = self._section(
            "Eigenvalues and eigenvectors (the rows of N) of {C} = {F}^T {F}, without iteration", Stage.EIGEN
        )
        C = code.tensor(f"C{self.mark}", tensors.gram(tensors.transpose(self.F)))
        values, N = eigen(C, code, self.mark)
        return values, N, Frame(code.matrix(f"FN{self.mark}", tensors.matmul(self.F, tensors.transpose(N))), 1)

    def measure(self, a: Node) -> Measure:
        if a not in self.measures:
            self.measures[a] = self._measure(a)
        return self.measures[a]

    def _measure(self, a: Node) -> Measure:
        if a.equals(1):
            return Measure(Frame(self.F, 1), f"C{self.mark}", self._section("{C} = {F}^T {F}"))
        if a.equals(-1):
            code = self._section("The inverse of {C}, from FinvT = {F}^-T")
            B = code.matrix(f"FinvT{self.mark}", [tensors.scaled(1 / self.J, row) for row in self.cofactor])
            return Measure(Frame(B, -1), f"Cinv{self.mark}", code)
        x, N, frame = self._spectrum
        count = 1 + sum(isinstance(measure, SpectralMeasure) for measure in self.measures.values())
        name = f"C{self.mark}p{count}"
        code = self._section("The powers {C}p1, {C}p2, ... of {C}: each has the eigenvalues exp(a ln eigenvalue)")
        code.name(a, f"a_{name}")
        if a.is_constant and a.data.is_integer():
            values = [value ** int(a.data) for value in x]
        else:
            logs = code.tensor(f"ln_eigen{self.mark}", [self.graph.call("log", value) for value in x], "123")
            values = [self.graph.call("exp", a * log) for log in logs]
        code.tensor(f"eigen_{name}", values, "123")
        return SpectralMeasure(frame, name, code, N, Differences(a, x, values, name))


class Motion:
    """One step, less the free stretch. What a material does not ask for is neither computed nor checked.

    A gradient is the slope by a strain that is superposed on the end of the step.
    """

    def __init__(self, graph: Graph, free_stretch: Callable[[bool], Node], planar: bool) -> None:
        self.graph, self._free_stretch, self._planar = graph, free_stretch, planar
        self.now = self._configuration("f1", at_start=False)

    def _configuration(self, argument: str, at_start: bool) -> Configuration:
        # Slopes by temperature take it as a strain, through the tangent.
        shrink = self.graph.held(1 / self._free_stretch(at_start), "shrink0" if at_start else "shrink")
        F = deformation_gradient(self.graph, argument, self._planar)
        return Configuration([tensors.scaled(shrink, row) for row in F], at_start)

    @cached_property
    def old(self) -> Configuration:
        return self._configuration("f0", at_start=True)

    @cached_property
    def change(self) -> Symmetric:
        """Of C."""
        changes = [after - before for after, before in zip(self.now.C, self.old.C, strict=True)]
        return section(self.graph, Stage.KINEMATICS, "The change of C").tensor("change_C", changes)

    @property
    def _code(self) -> Section:
        title = "For the rates: stretch = sqrt(I1bar/3), and distortion = I1bar - 3 of the step's own deformation"
        return section(self.graph, Stage.KINEMATICS, title)

    def _stretch(self, end: Configuration) -> Node:
        I1bar = end.volume.root(sp.Rational(-2, 3)) * self.graph.total(end.C[:3])
        return self._code.name(self.graph.call("sqrt", I1bar / 3), f"stretch{end.mark}")

    @cached_property
    def mean_stretch(self) -> Node:
        mean = (self._stretch(self.old) + self._stretch(self.now)) / 2
        return self._code.name(self.graph.variable(mean), "mean_stretch")

    @cached_property
    def stretch_gradient(self) -> Symmetric:
        """Of the mean stretch."""
        factor = self.now.volume.root(sp.Rational(-2, 3)) / (6 * self._stretch(self.now))
        return self._code.tensor("grad_stretch", tensors.scaled(factor, tensors.deviator(tensors.gram(self.now.F))))

    @cached_property
    def _isochoric(self) -> Node:
        """What takes F adj(C0) F^T to the isochoric left Cauchy-Green tensor of the step."""
        factor = self.now.volume.root(sp.Rational(-2, 3)) * self.old.volume.root(sp.Rational(-4, 3))
        return self._code.name(factor, "isochoric")

    @cached_property
    def distortion(self) -> Node:
        """Exactly zero in a hold, whatever the rounding."""
        I1bar = self._isochoric * tensors.double_dot(self.old.adjugate, self.now.C)
        return self._code.name(self.graph.variable(self.graph.maximum(I1bar - (3 + 1e-12), 0)), "distortion")

    @cached_property
    def distortion_gradient(self) -> Symmetric:
        left = tensors.push(self.now.F, self.old.adjugate, self._code, ("F", "adjC0"))
        [factor] = self.graph.choose(1e-300 - self.distortion, [2 * self._isochoric], [0])
        return self._code.tensor("grad_distortion", tensors.scaled(factor, tensors.deviator(left)))
