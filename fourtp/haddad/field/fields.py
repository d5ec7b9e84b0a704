"""The solved field, on a cut and as a VTK file."""

import tempfile
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from fourtp.haddad.field.solids import MM
from fourtp.haddad.field.system import System
from fourtp.uncertainty import Array


@dataclass(frozen=True, eq=False)
class Cut:
    """The plane of both rods. Triangles are (count, 3 corners, z and x), in millimetres."""

    triangles: Array
    materials: list[str]
    small_triangles: Array
    magnitude: Array  # V/m, on each small triangle


def electric_field(system: System, frequency: float, solution: Array) -> Any:
    """In V/m, for a wave of 1 V into P1, with every port matched to its own line."""
    import ngsolve as ng

    field = ng.GridFunction(system.space)
    wave = 2j * system.wavenumber(np.array([frequency]))[0] * system.powers[0] ** 0.5
    field.vec.FV().NumPy()[:] = wave * solution[:, 0] / MM
    return field


def cut_through(system: System, field: Any) -> Cut:
    mesh, names = system.mesh, list(system.model.permittivities)
    faces = [[mesh[vertex].point for vertex in element.vertices] for element in mesh.Boundaries("mirror").Elements()]
    triangles = np.array([[face[0], *pair] for face in faces for pair in pairwise(face[1:])])[..., [2, 0]]

    def at_centres(function: Any, parts: Array) -> Array:
        z, x = parts.mean(axis=1).T.copy()
        points = mesh(x, np.full(len(x), 1e-5), z)
        inside = points["nr"] >= 0
        values = np.full(len(x), np.nan)
        values[inside] = np.linalg.norm(function(points[inside]), axis=-1)
        return values

    small = _quartered(_quartered(triangles))
    numbers = at_centres(mesh.MaterialCF({name: number for number, name in enumerate(names)}), triangles)
    return Cut(triangles, [names[int(n)] for n in np.nan_to_num(numbers)], small, at_centres(field, small))


def _quartered(triangles: Array) -> Array:
    middles = (triangles + np.roll(triangles, -1, axis=1)) / 2
    corners = [np.stack([triangles[:, i], middles[:, i], middles[:, i - 1]], axis=1) for i in range(3)]
    return np.concatenate([middles, *corners])


def vtk_file(system: System, field: Any) -> bytes:
    import ngsolve as ng

    material = system.mesh.MaterialCF({name: number for number, name in enumerate(system.model.permittivities)})
    data = {"E_real": field.real, "E_imag": field.imag, "E_magnitude": ng.Norm(field), "material": material}
    with tempfile.TemporaryDirectory() as folder:
        ng.VTKOutput(system.mesh, list(data.values()), list(data), str(Path(folder, "field")), subdivision=1).Do()
        return Path(folder, "field.vtu").read_bytes()
