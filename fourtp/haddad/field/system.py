"""The finite-element system for the electric field, in curl-conforming elements. Lengths are in millimetres.

    A(f) = K − k²M + jkB + jk·η0·(W/z(f) + V/Zs(f))        S = 2jk·GᵀA⁻¹G − 1

K and M are the curl and mass terms. B is a sheet on each port that absorbs its TEM wave. W is the
surface of the wire, whose impedance per length is z, and V that of a metal with the surface impedance Zs.
G holds the ports' modes, each of unit power.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any

import numpy as np

from fourtp.core import JobError
from fourtp.core.constants import MU_0, SPEED_OF_LIGHT
from fourtp.haddad.field.block import VACUUM_IMPEDANCE
from fourtp.haddad.field.solids import MM, Model, Shape
from fourtp.uncertainty import Array

_AROUND = (
    100  # the wire's stand-in conducts so much better around its axis, as the true one has no way round to speak of
)


def meshed(shape: Shape, fineness: float, order: int) -> Any:
    import ngsolve
    from netgen.occ import OCCGeometry

    ngsolve.ngsglobals.msg_level = 0
    for edge, size in shape.circles:
        edge.maxh = size / fineness
    options = {
        "maxh": shape.size / fineness,
        "curvaturesafety": 1.3 * fineness,
        "grading": min(0.75 / fineness**0.5, 0.9),
    }
    mesh = ngsolve.Mesh(OCCGeometry(shape.solids).GenerateMesh(**options))
    mesh.Curve(max(order + 2, 4))  # well enough for the next order too
    return mesh


def space(model: Model, mesh: Any, order: int) -> Any:
    import ngsolve

    return ngsolve.HCurl(mesh, order=order, complex=True, dirichlet="" if model.conductivity else "metal")


def _total(terms: Iterable[Any]) -> Any:
    """NGSolve's forms have no zero for `sum` to start from."""
    return reduce(operator.add, terms)


class System:
    """`wire_impedance` gives the wire's internal impedance in Ω/m from ω."""

    def __init__(self, model: Model, mesh: Any, order: int, wire_impedance: Callable[[Array], Array] | None) -> None:
        import ngsolve as ng

        self.model, self.mesh, self.order = model, mesh, order
        self._wire_impedance = wire_impedance
        self.space = space(model, mesh, order)
        # One rule for every integral over a port; mixed rules break passivity.
        rule = {kind: ng.IntegrationRule(kind, 2 * order + 4) for kind in (ng.TRIG, ng.QUAD)}
        ports = [ng.ds(f"P{number + 1}", intrules=rule) for number in range(model.ports)]
        index = mesh.MaterialCF({name: each.real**0.5 for name, each in model.permittivities.items()})
        in_shell = ng.BoundaryFromVolumeCF(mesh.MaterialCF({"shell": 1}, default=0))
        sheet = ng.BoundaryFromVolumeCF(index) * ng.IfPos(in_shell, self._shell(1), ng.Id(3))
        u, v = self.space.TnT()
        forms = [
            self.magnetic(model.permittivities),
            self.electric(model.permittivities),
            _total((sheet * u.Trace()) * v.Trace() * port for port in ports),
        ]
        if model.wire:
            forms.append(_total(self._wire(name, ng.ds(name, intrules=rule)) for name in model.lengths))
        if model.conductivity:
            forms.append(u.Trace() * v.Trace() * ng.ds("metal", intrules=rule))
        self._terms = [self.assembled(form) for form in forms]
        modes = [self._mode(number, port, sheet) for number, port in enumerate(ports)]
        self.loads: Array = np.stack([load for load, _ in modes], axis=1)
        self.powers = np.array([power for _, power in modes])  # of a wave of 1 V in this half, times η0
        self.impedances = VACUUM_IMPEDANCE / (2 * self.powers)  # Ω

    def _shell(self, power: int) -> Any:
        """The thin wire's factors to this power, as a tensor."""
        import ngsolve as ng

        if self.model.wire is None:
            return ng.Id(3)
        r = ng.sqrt(ng.x**2 + ng.y**2)
        directions = ng.CF((ng.x, ng.y, 0)) / r, ng.CF((-ng.y, ng.x, 0)) / r, ng.CF((0, 0, 1))
        pairs = zip(self.model.wire.factors(r), directions, strict=True)
        return _total(factor**power * ng.OuterProduct(each, each) for factor, each in pairs).Compile()

    def magnetic(self, solids: Iterable[str]) -> Any:
        """Their part of K."""
        import ngsolve as ng

        u, v = map(ng.curl, self.space.TnT())
        return _total(
            (self._shell(-1) * u if name == "shell" else u) * v * ng.dx(name, bonus_intorder=2) for name in solids
        )

    def electric(self, solids: Iterable[str]) -> Any:
        """Their part of M."""
        import ngsolve as ng

        (u, v), sizes = self.space.TnT(), self.model.permittivities
        return _total(
            sizes[name] * (self._shell(1) * u if name == "shell" else u) * v * ng.dx(name, bonus_intorder=2)
            for name in solids
        )

    def assembled(self, form: Any) -> Any:
        import ngsolve as ng

        # A volume term of zero gives every matrix the same pattern, so that they add entry by entry.
        u, v = self.space.TnT()
        one_point = {kind: ng.IntegrationRule(kind, 0) for kind in (ng.TET, ng.PRISM, ng.PYRAMID)}
        pattern = ng.Parameter(0) * u * v * ng.dx(intrules=one_point)
        with ng.TaskManager():
            return ng.BilinearForm(form + pattern, symmetric=True, symmetric_storage=True).Assemble().mat

    def _mode(self, number: int, port: Any, sheet: Any) -> tuple[Array, float]:
        """Laplace's equation on the port's own mesh; the analytic mode would leave a floor of error."""
        import ngsolve as ng

        def is_inner(corners: Array) -> Array:
            centre = (corners.min(axis=0) + corners.max(axis=0)) / 2 * [1, 0, 1]
            radii = np.linalg.norm(corners - centre, axis=1)
            return radii < (radii.min() + radii.max()) / 2

        conductors = "|".join(["metal", *self.model.lengths])
        potential, power = self._potential(f"P{number + 1}", port, sheet, conductors, is_inner)
        load = ng.LinearForm(-(sheet * ng.grad(potential).Trace()) * self.space.TestFunction().Trace() * port)
        free = np.array(list(self.space.FreeDofs()))
        return load.Assemble().vec.FV().NumPy().real * free / power**0.5, power

    def _wire(self, name: str, measure: Any) -> Any:
        """These faces' part of W, scaled so that their length has its right resistance on this very mesh."""
        import ngsolve as ng

        def is_far(corners: Array) -> Array:
            return corners[:, 2] > (corners[:, 2].min() + corners[:, 2].max()) / 2

        sheet, (u, v) = ng.CF((_AROUND, 0, 0, 0, _AROUND, 0, 0, 0, 1), dims=(3, 3)), self.space.TnT()
        conductance = 2 * self._potential(name, measure, sheet, r"metal|P\d", is_far)[1]  # of both halves
        return (sheet * u.Trace()) * v.Trace() / (self.model.lengths[name] * conductance) * measure

    def _potential(
        self, faces: str, measure: Any, sheet: Any, electrodes: str, is_live: Callable[[Array], Array]
    ) -> tuple[Any, float]:
        """On some faces, between the two edges where they meet the `electrodes`; and the current for 1 V.

        `is_live` tells from the corners on those edges which are at 1 V.
        """
        import ngsolve as ng

        region = self.mesh.Boundaries(faces)
        plane = ng.H1(self.mesh, order=self.order + 1, definedon=region, dirichlet=electrodes)
        free = plane.GetDofs(region) & plane.FreeDofs()
        # A vertex's unknown has its number.
        corners = sorted({each.nr for element in region.Elements() for each in element.vertices if not free[each.nr]})
        potential, (a, b) = ng.GridFunction(plane), plane.TnT()
        potential.vec.FV().NumPy()[corners] = is_live(self.mesh.ngmesh.Coordinates()[corners])
        laplace = ng.BilinearForm((sheet * ng.grad(a).Trace()) * ng.grad(b).Trace() * measure).Assemble().mat
        potential.vec.data -= laplace.Inverse(free, inverse="sparsecholesky") * (laplace * potential.vec)
        return potential, ng.InnerProduct(laplace * potential.vec, potential.vec)

    @staticmethod
    def wavenumber(frequency: Array) -> Array:
        return 2 * np.pi * frequency / SPEED_OF_LIGHT * MM

    def weights(self, frequency: Array) -> Array:
        """Of the terms of A, as (frequencies, terms)."""
        omega, jk = 2 * np.pi * frequency, 1j * self.wavenumber(frequency)
        weights = [np.ones(len(omega)), jk**2, jk]
        if self.model.wire and self._wire_impedance:
            weights.append(jk * VACUUM_IMPEDANCE / (MM * self._wire_impedance(omega)))
        if self.model.conductivity:  # Leontovich's condition, for metal far thicker than its skin depth
            weights.append(jk * VACUUM_IMPEDANCE / np.sqrt(1j * omega * MU_0 / self.model.conductivity))
        return np.stack(weights, axis=1)

    def solve(self, frequency: float) -> Array:
        """A⁻¹G. One factorisation serves all ports."""
        import ngsolve as ng

        matrix = self._terms[0].CreateMatrix()
        weights = self.weights(np.array([frequency]))[0]
        matrix.AsVector().FV().NumPy()[:] = sum(
            w * t.AsVector().FV().NumPy() for w, t in zip(weights, self._terms, strict=True)
        )
        with ng.TaskManager():
            return self._applied(matrix.Inverse(self.space.FreeDofs(), inverse="sparsecholesky"), self.loads)

    def projected(self, basis: Array, forms: Iterable[Any] | None = None) -> Array:
        """The terms of A, or these other forms, on a real basis."""
        terms = self._terms if forms is None else map(self.assembled, forms)
        return np.stack([basis.T @ self._applied_to_real(term, basis) for term in terms])

    def embedded(self, lower: System, basis: Array) -> Array:
        """The real fields of a system of lower order on the same mesh, in this one's unknowns."""
        # The shape functions of an order are among those of the next. Their values at one point tell which is which.
        fields = np.zeros((self.space.ndof, basis.shape[1]))
        for element in self.mesh.Elements():
            mapping = self.mesh.GetTrafo(element)  # it must outlive its point
            point = mapping(0.1371, 0.2293, 0.3119)
            theirs, ours = (np.array(each.space.GetFE(element).CalcShape(point)) for each in (lower, self))
            apart = np.abs(theirs[:, None] - ours).sum(axis=-1)
            if apart.min(axis=1).max() > 1e-9 * np.abs(theirs).max():
                raise JobError("this version of NGSolve has no hierarchical elements; install version 6.2.2608")
            rows = np.array(self.space.GetDofNrs(element))[apart.argmin(axis=1)]
            fields[rows] = basis[list(lower.space.GetDofNrs(element))]
        return fields

    def _applied_to_real(self, matrix: Any, columns: Array) -> Array:
        """A real matrix takes two columns at once, as the two parts of a complex one."""
        if matrix.AsVector().FV().NumPy().imag.any():
            return self._applied(matrix, columns)
        count = columns.shape[1]
        pairs = np.zeros((len(columns), count + count % 2))
        pairs[:, :count] = columns
        return self._applied(matrix, pairs.view(complex)).view(float)[:, :count].astype(complex)

    def _applied(self, matrix: Any, columns: Array) -> Array:
        given, result = self._terms[0].CreateRowVector(), self._terms[0].CreateRowVector()
        results = np.empty(columns.shape, complex)
        for index, column in enumerate(columns.T):
            given.FV().NumPy()[:] = column
            result.data = matrix * given
            results[:, index] = result.FV().NumPy()
        return results
