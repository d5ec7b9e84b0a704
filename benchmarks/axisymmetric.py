"""The true thin wire in two dimensions, with or without pads: an independent check of the field solver.

python benchmarks/axisymmetric.py

The unknown is the current within the radius r, on bilinear elements in ln r and z. Lengths are in millimetres.
"""

from functools import partial
from itertools import pairwise

import numpy as np
import scipy.sparse as sparse
from scipy.sparse.linalg import splu

import fourtp
from fourtp.haddad.field import solids
from fourtp.haddad.field.reduced import direct
from fourtp.haddad.field.system import System, meshed
from fourtp.haddad.line import wire_impedance
from fourtp.haddad.resistor import without_uncertainty
from fourtp.network import renormalize, s_to_abcd

PAD, TUBE, ETA = 1.25, 15.0, 376.730313
LINE, WITH_PADS = (0, 20), (0, 12, 14, 16.4, 18.4, 30.4)  # where wire and pads take turns along z
STIFFNESS, MASS = np.array([[1, -1], [-1, 1]]), np.array([[2, 1], [1, 2]]) / 6


def core_of(name):
    return without_uncertainty(fourtp.load_resistor(name))._core


def graded(knots, count):
    """Densest at the knots, where a pad has its corners."""
    x = (1 - np.cos(np.linspace(0, np.pi, count + 1)[1:])) / 2
    return np.concatenate([knots[:1], *(low + (high - low) * x for low, high in pairwise(knots))])


def true_s(core, knots, frequency, count=40, isotropic=False):
    """At 50 Ω. An `isotropic` shell stands in for the wire by its L and C alone, as a plainer solver's would."""
    a, index = core.wire.radius * 1e3, core.dielectric.relative_permittivity**0.5
    rho, z = graded(np.log([a, PAD, TUBE]), count), graded(np.array(knots, float), count)
    i, j = (each.ravel() for each in np.meshgrid(np.arange(len(rho) - 1), np.arange(len(z) - 1), indexing="ij"))
    is_air = (i >= count) | (j // count % 2 == 0)
    i, j = i[is_air], j[is_air]
    across, along, r = np.diff(rho)[i], np.diff(z)[j], np.exp((rho[i] + rho[i + 1]) / 2)
    if isotropic:
        stretch = np.log(PAD / a) / np.log(2.5)
        r = np.where(r < PAD, PAD * (r / PAD) ** (1 / stretch) / stretch, r)
    nodes = (i * len(z) + j)[:, None] + [0, 1, len(z), len(z) + 1]

    def assembled(factors, radial, axial):
        values = factors[:, None, None] * np.kron(radial, axial)
        rows, columns = np.broadcast_arrays(nodes[:, :, None], nodes[:, None, :])
        return sparse.csc_matrix((values.ravel(), (rows.ravel(), columns.ravel())), (len(rho) * len(z),) * 2)

    first, last = np.diag([1, 0]), np.diag([0, 1])
    curl = assembled(across / along, MASS, STIFFNESS) + assembled(along / across / r**2, STIFFNESS, MASS)
    mass, wire = assembled(across * along, MASS, MASS), assembled(along * (i == 0), first, MASS)
    sheets = assembled(across * (j == 0), MASS, first), assembled(across * (j == len(z) - 2), MASS, last)
    loads = np.stack([np.ravel(sheet.sum(axis=1)) for sheet in sheets], axis=1) / np.log(TUBE / a) ** 0.5
    used, found = np.unique(nodes), []
    for f in frequency:
        jk = 2j * np.pi * f * index / 299792458e3
        surface = 2 * np.pi * wire_impedance(2 * np.pi * f, core.wire_resistance()) * 1e-3 * index / ETA
        matrix = (curl + jk**2 * mass + jk * (sum(sheets) + surface * wire))[used][:, used]
        of_currents = 2 * jk * loads[used].T @ splu(matrix.tocsc()).solve(loads[used] + 0j) - np.eye(2)
        found.append(of_currents * [[-1, 1], [1, -1]])
    return renormalize(np.array(found), ETA / index / (2 * np.pi) * np.log(TUBE / a))


def true_line(core, knots, frequency):
    """Without corners the error goes with the square of the elements' size, so two grids remove it."""
    return (4 * true_s(core, knots, frequency, 60) - true_s(core, knots, frequency, 30)) / 3


def solver_s(core, knots, frequency, order=2):
    wire, air = solids.ThinWire(core.wire.radius * 1e3, PAD), core.dielectric.relative_permittivity
    model, shape = solids.line(0, TUBE, knots[-1], air, wire)
    if len(knots) > 2:  # tetrahedra around the pads, and layers beyond, as in a block
        low, high = knots[1] - PAD, knots[-2] + PAD
        ends = solids._stub(wire, TUBE, low, 0), solids._stub(wire, TUBE, high, knots[-1])
        parts = {name: ends[0][name] + ends[1][name] for name in ends[0]}
        parts["air"].append(solids._rod(TUBE, low, high) - solids._rod(PAD, low, high))
        for span in ((low, knots[1]), knots[2:4], (knots[-2], high)):
            parts["shell"].append(solids._rod(PAD, *span) - solids._rod(wire.radius, *span))
        ports = [lambda p: abs(p.z) < 1e-6, lambda p: abs(p.z - knots[-1]) < 1e-6]
        glued = solids._glued(parts, ports, wire, lambda solid: None if low < solid.center.z < high else 2)
        for face in (face for face in glued.faces if face.name == "wire"):
            face.name = f"wire{np.searchsorted(knots, face.center.z) // 2}"
        shape = solids.Shape(glued, TUBE / 2, solids._circles(glued, wire, 0))
        model = solids.Model(model.permittivities, 2, wire, {f"wire{n}": x for n, x in enumerate(np.diff(knots)[::2])})
    system = System(model, meshed(shape, 1, order), order, partial(wire_impedance, resistance=core.wire_resistance()))
    return direct(system, frequency)


def whole_core(s, length):
    """Z_AB of so many metres of the line that these 20 mm are a part of."""
    (a, b), (_, d) = s_to_abcd(s).transpose(1, 2, 0)
    angle = np.arccosh((a + d) / 2)
    return b / np.sinh(angle) * np.sinh(angle * length / 0.02)


def main():
    frequency = np.linspace(1e8, 3e9, 30)
    for name in ("metas-1k", "metas-100"):
        core = core_of(name)
        true, ours = (whole_core(s(core, LINE, frequency), core.wire.length) for s in (true_line, solver_s))
        analytic = core.chain(2 * np.pi * frequency).b
        print(f"{name}, Z_AB of the whole core; at 200 MHz, and the worst up to 3 GHz")
        for words, ratio in (
            ("the solver against the true wire", ours / true),
            ("the solver against the analytic core", ours / analytic),
            ("the analytic core against the true wire", analytic / true),
        ):
            print(f"  {words}: {abs(ratio[1] - 1):.1e}, {abs(ratio - 1).max():.1e}")
        at = np.array([2e8, 1e9])
        true = true_s(core, WITH_PADS, at, 60)
        print("  Two pads in 30 mm of it, against the true wire: Z_AB and S, at 200 MHz and 1 GHz")
        for words, s in (
            ("an isotropic shell", true_s(core, WITH_PADS, at, 60, isotropic=True)),
            ("half as many elements", true_s(core, WITH_PADS, at, 30)),
            *((f"the solver at order {order}", solver_s(core, WITH_PADS, at, order)) for order in (2, 3)),
        ):
            errors = *abs(s_to_abcd(s)[:, 0, 1] / s_to_abcd(true)[:, 0, 1] - 1), *abs(s - true).max(axis=(1, 2))
            print(f"    {words}: " + ", ".join(f"{x:.1e}" for x in errors))


if __name__ == "__main__":
    main()
