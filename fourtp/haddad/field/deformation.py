"""Moving one mesh to a block of slightly other dimensions. A new mesh would change S by more than they do."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import Any

import numpy as np

from fourtp.haddad.field.solids import Surface

_STIFFNESS = 1e6  # per mm; it holds each face to its surface


class Deformation:
    """Each face follows its surface along the normal, and is free to slide. The inside moves as smoothly as it can."""

    def __init__(self, mesh: Any, surfaces: Mapping[str, Surface]) -> None:
        self._mesh, self._surfaces = mesh, surfaces

    @contextmanager
    def to(self, surfaces: Mapping[str, Surface]) -> Iterator[None]:
        """Whatever is assembled meanwhile sees the moved mesh. It is right to first order."""
        import ngsolve as ng

        moved = [name for name in self._faces if surfaces[name] != self._surfaces[name]]
        if not moved:
            yield
            return
        space, inverse = self._solver
        point, load, shift = (ng.x, ng.y, ng.z), ng.LinearForm(space), ng.GridFunction(space)
        for name in moved:
            outward = self._surfaces[name].distance(point) - surfaces[name].distance(point)
            load += _STIFFNESS * outward * self._normal(name) * space.TestFunction() * self._on(name)
        shift.vec.data = inverse * load.Assemble().vec
        self._mesh.SetDeformation(shift)
        try:
            yield
        finally:
            self._mesh.UnsetDeformation()

    @cached_property
    def _faces(self) -> dict[str, list[int]]:
        """The mesh's faces that lie on each surface. The faces between a line's layers lie on none."""
        import ngsolve as ng

        corners: dict[int, list[Any]] = {}
        for element in self._mesh.Elements(ng.BND):
            corners.setdefault(element.index, []).extend(self._mesh[vertex].point for vertex in element.vertices)
        faces: dict[str, list[int]] = {}
        for index, points in corners.items():
            is_wire = self._mesh.GetBoundaries()[index] in ("wire", "piece")  # a rod may be just as thick
            # The pads may be just as wide as the axial line's dielectric, which ends at the wall.
            other = "dielectric" if max(point[2] for point in points) > 1e-5 else "pads"
            for name, surface in ((name, each) for name, each in self._surfaces.items() if name != other):
                if is_wire == (name == "wire") and np.abs(surface.distance(np.transpose(points))).max() < 1e-5:
                    faces.setdefault(name, []).append(index)
        return faces

    def _on(self, name: str) -> Any:
        import ngsolve as ng

        chosen = ng.BitArray([index in self._faces[name] for index in range(len(self._mesh.GetBoundaries()))])
        return ng.ds(definedon=ng.Region(self._mesh, ng.BND, chosen), bonus_intorder=2)

    def _normal(self, name: str) -> Any:
        import ngsolve as ng

        point = ng.x, ng.y, ng.z
        return ng.CF(tuple(self._surfaces[name].distance(point).Diff(each) for each in point))

    @cached_property
    def _solver(self) -> tuple[Any, Any]:
        import ngsolve as ng

        space = ng.VectorH1(self._mesh, order=3)
        u, v = space.TnT()
        form = ng.BilinearForm(space, symmetric=True)
        form += ng.InnerProduct(ng.grad(u), ng.grad(v)) * ng.dx
        for name in self._faces:
            form += _STIFFNESS * (self._normal(name) * u) * (self._normal(name) * v) * self._on(name)
        with ng.TaskManager():
            return space, form.Assemble().mat.Inverse(inverse="sparsecholesky")
