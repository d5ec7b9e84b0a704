"""The finite-element system for the electric field, in curl-conforming elements. Lengths are in millimetres.

    A(f) = K − k²M + jkB + jk·η0·Ys(f)·W        S = 2jk·GᵀA⁻¹G − 1

K and M are the curl and mass terms. B is a sheet on each port that absorbs its TEM wave, and W the
wire's surface, of admittance Ys. G holds the ports' modes, each of unit power.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from fourtp.core.constants import SPEED_OF_LIGHT
from fourtp.haddad.field.block import VACUUM_IMPEDANCE
from fourtp.haddad.field.solids import MM, Model
from fourtp.uncertainty import Array


def meshed(model: Model, fineness: float) -> Any:
    import ngsolve
    from netgen.occ import OCCGeometry

    ngsolve.ngsglobals.msg_level = 0
    options = {
        "maxh": model.size / fineness,
        "curvaturesafety": 1.3 * fineness,
        "grading": min(0.75 / fineness**0.5, 0.9),
    }
    return ngsolve.Mesh(OCCGeometry(model.shape).GenerateMesh(**options))


def space(mesh: Any, order: int) -> Any:
    import ngsolve

    return ngsolve.HCurl(mesh, order=order, complex=True, dirichlet="metal")


class System:
    """`wire_impedance` gives the wire's internal impedance in Ω/m from ω."""

    def __init__(self, model: Model, mesh: Any, order: int, wire_impedance: Callable[[Array], Array] | None) -> None:
        import ngsolve as ng

        mesh.Curve(order + 1)
        self.model, self.mesh, self.order = model, mesh, order
        self._wire_impedance = wire_impedance
        self.space = space(mesh, order)
        permittivity = mesh.MaterialCF({name: m.permittivity for name, m in model.materials.items()})
        permeability = mesh.MaterialCF({name: m.permeability for name, m in model.materials.items()})
        sheet = ng.BoundaryFromVolumeCF(
            mesh.MaterialCF(
                {name: (m.permittivity.real / m.permeability) ** 0.5 for name, m in model.materials.items()}
            )
        )
        # One rule for every integral over a port; mixed rules break passivity.
        rule = {ng.TRIG: ng.IntegrationRule(ng.TRIG, 2 * order + 4)}
        ports = [ng.ds(f"P{number + 1}", intrules=rule) for number in range(model.ports)]
        u, v = self.space.TnT()
        forms = [
            ng.curl(u) * ng.curl(v) / permeability * ng.dx(bonus_intorder=2),
            permittivity * u * v * ng.dx(bonus_intorder=2),
            sum((sheet * u.Trace() * v.Trace() * port for port in ports[1:]), sheet * u.Trace() * v.Trace() * ports[0]),
            *([u.Trace() * v.Trace() * ng.ds("wire", intrules=rule)] if model.wire else []),
        ]
        # A volume term of zero gives every matrix the same pattern, so that they add entry by entry.
        pattern = ng.Parameter(0) * u * v * ng.dx(intrules={ng.TET: ng.IntegrationRule(ng.TET, 0)})
        with ng.TaskManager():
            options = {"symmetric": True, "symmetric_storage": True}
            self._terms = [ng.BilinearForm(form + pattern, **options).Assemble().mat for form in forms]
        modes = [self._mode(number, port, sheet) for number, port in enumerate(ports)]
        self.loads: Array = np.stack([load for load, _ in modes], axis=1)
        self.powers = np.array([power for _, power in modes])  # of a wave of 1 V in this half, times η0
        self.impedances = VACUUM_IMPEDANCE / (2 * self.powers)  # Ω

    def _mode(self, number: int, port: Any, sheet: Any) -> tuple[Array, float]:
        """Laplace's equation on the port's own mesh; the analytic mode would leave a floor of error."""
        import ngsolve as ng

        face = self.mesh.Boundaries(f"P{number + 1}")
        plane = ng.Compress(ng.H1(self.mesh, order=self.order + 1, definedon=face))
        between, inner = self._conductors(plane)
        potential = ng.GridFunction(plane)
        potential.vec.FV().NumPy()[inner] = 1
        a, b = plane.TnT()
        laplace = ng.BilinearForm(sheet * ng.grad(a).Trace() * ng.grad(b).Trace() * port).Assemble().mat
        potential.vec.data -= laplace.Inverse(between, inverse="sparsecholesky") * (laplace * potential.vec)
        power = ng.InnerProduct(laplace * potential.vec, potential.vec)
        load = ng.LinearForm(-sheet * ng.grad(potential).Trace() * self.space.TestFunction().Trace() * port).Assemble()
        free = np.array(list(self.space.FreeDofs()))
        return load.vec.FV().NumPy().real * free / power**0.5, power

    def _conductors(self, plane: Any) -> tuple[Any, list[int]]:
        """Which unknowns of a port's plane are free, and those of the vertices on its inner conductor."""
        import ngsolve as ng

        free, points = ng.BitArray(plane.ndof), {}
        free.Set()
        for element in self.mesh.Boundaries("metal|wire").Elements():
            for node in (*element.vertices, *element.edges):
                for dof in (dof for dof in plane.GetDofNrs(node) if dof >= 0):
                    free.Clear(dof)
                    if node.type == ng.VERTEX:
                        points[dof] = self.mesh[node].point
        corners = np.array(list(points.values()))
        centre = (corners.min(axis=0) + corners.max(axis=0)) / 2 * [1, 0, 1]
        radii = np.linalg.norm(corners - centre, axis=1)
        return free, [dof for dof, r in zip(points, radii, strict=True) if r < (radii.min() + radii.max()) / 2]

    @staticmethod
    def wavenumber(frequency: Array) -> Array:
        return 2 * np.pi * frequency / SPEED_OF_LIGHT * MM

    def weights(self, frequency: Array) -> Array:
        """Of the terms of A, as (frequencies, terms)."""
        omega, jk = 2 * np.pi * frequency, 1j * self.wavenumber(frequency)
        weights = [np.ones(len(omega)), jk**2, jk]
        if self.model.wire and self._wire_impedance:
            surface_impedance = 2 * np.pi * self.model.wire.radius * MM * self._wire_impedance(omega)
            weights.append(jk * VACUUM_IMPEDANCE / surface_impedance)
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

    def projected(self, basis: Array) -> Array:
        """The terms of A on a real basis."""
        return np.stack([basis.T @ self._applied(term, basis) for term in self._terms])

    def _applied(self, operator: Any, columns: Array) -> Array:
        given, result = self._terms[0].CreateRowVector(), self._terms[0].CreateRowVector()
        results = np.empty(columns.shape, complex)
        for index, column in enumerate(columns.T):
            given.FV().NumPy()[:] = column
            result.data = operator * given
            results[:, index] = result.FV().NumPy()
        return results
