"""The same work as fourtp's, written as a user of GTC, scikit-rf and lmfit would write it."""

import math

import GTC
import lmfit
import numpy as np
import skrf
from skrf.circuit import Circuit

from fourtp.core.constants import EPSILON_0, MU_0
from fourtp.uncertainty import nominal, standard_uncertainty


def extraction(frequency, s, vna):
    """Configuration 1 with the VNA's errors, as values and uncertainties."""

    def complex_errors(u):
        return [GTC.ucomplex(0, (u, u)) for _ in range(4)]

    directivity, match = complex_errors(vna.directivity), complex_errors(vna.match)
    tracking, delay = ([GTC.ureal(0, u) for _ in range(4)] for u in (vna.tracking, vna.delay))
    results, one = [], np.eye(4)
    for f, point in zip(frequency, s, strict=True):
        t = [GTC.exp(a - 2j * math.pi * f * b) for a, b in zip(tracking, delay, strict=True)]
        loop = GTC.la.uarray([[one[i, j] - point[i, j] * match[j] for j in range(4)] for i in range(4)])
        inner = GTC.la.matmul(GTC.la.inv(loop), point)
        m = [
            [t[i] * inner[i, j] * t[j] + noise + (directivity[i] if i == j else 0) for j, noise in enumerate(row)]
            for i, row in enumerate(complex_errors(vna.noise) for _ in range(4))
        ]
        # The waves into HP (P1) and LC (P3) for a unit wave into HC (P2); none enters or leaves LP (P4).
        hp, lc = GTC.la.solve(
            GTC.la.uarray([[m[0][0] - 1, m[0][2]], [m[3][0], m[3][2]]]), GTC.la.uarray([-m[0][1], -m[3][1]])
        )
        z = 100 * hp / (m[2][1] + m[2][0] * hp + (m[2][2] - 1) * lc)
        results.append((z.x, complex(*z.u)))
    return np.array(results).T


def prediction(resistor, frequency):
    """|Z| and τ in configuration 1 from 1 MHz up, with each input's contribution. Series replace Bessel functions."""
    x = {name: GTC.ureal(nominal(v), standard_uncertainty(v)) for name, v in resistor.inputs().items()}
    names = [name for name in x if x[name].u and name != "wire.conductivity"]
    b, sigma, length = x["tube.inner_radius"], x["tube.conductivity"], x["wire.length"]
    resistance = x["dc_resistance"] / length - 1 / (math.pi * (x["tube.outer_radius"] ** 2 - b**2) * sigma)
    shape, rows = GTC.log(b / x["wire.radius"]) / (2 * math.pi), []
    for f in frequency:
        jw = 2j * math.pi * f
        q, kb = jw * MU_0 / math.pi / resistance, GTC.sqrt(jw * MU_0 * sigma) * b
        wire = resistance * (1 + q * (1 / 8 + q * (-1 / 192 + q * (1 / 3072 - q / 46080))))
        tube = kb / (2 * math.pi * b**2 * sigma) * (1 - 1 / (2 * kb) + 3 / (8 * kb**2))
        series = (wire + tube + jw * MU_0 * shape) * length
        shunt = (x["dielectric.conductivity"] + jw * EPSILON_0 * x["dielectric.relative_permittivity"]) / shape * length
        g = GTC.sqrt(series * shunt)
        z = series * GTC.sinh(g) / g
        for kind in ("C1", "C2"):
            yc = x[f"{kind}.Gc"] + jw * x[f"{kind}.Cc"]
            g = GTC.sqrt((x[f"{kind}.Rc"] + jw * x[f"{kind}.Lc"]) * yc)
            z = z / (GTC.cosh(g) + (x[f"{kind}.Rs"] + jw * x[f"{kind}.Ls"]) * yc * GTC.sinh(g) / g)
        both = GTC.magnitude(z), GTC.phase(z) / jw.imag
        rows.append([[y.x, y.u, *(GTC.component(y, x[name]) for name in names)] for y in both])
    return names, np.array(rows)


def circuit(values, frequency):
    """The resistor's four-port from scikit-rf's own lines and nodes."""
    grid, omega = skrf.Frequency.from_f(frequency, unit="Hz"), 2 * np.pi * frequency
    radius, length = values["wire.radius"], values["wire.length"]
    tube = 1 / (
        np.pi * (values["tube.outer_radius"] ** 2 - values["tube.inner_radius"] ** 2) * values["tube.conductivity"]
    )
    core = skrf.media.Coaxial(
        grid,
        z0_port=50,
        Dint=2 * radius,
        Dout=2 * values["tube.inner_radius"],
        epsilon_r=values["dielectric.relative_permittivity"],
        tout=values["tube.outer_radius"] - values["tube.inner_radius"],
        inner_conductor={"sigma": 1 / (np.pi * radius**2 * (values["dc_resistance"] / length - tube))},
        outer_conductor={"sigma": values["tube.conductivity"]},
        model="schelkunoff",
    ).line(length, "m", name="core")
    plain = skrf.media.DefinedGammaZ0(grid, z0_port=50)

    def arm(kind, name):
        r, inductance, g, c, rs, ls = (values[f"{kind}.{key}"] for key in ("Rc", "Lc", "Gc", "Cc", "Rs", "Ls"))
        line = skrf.media.DistributedCircuit(grid, z0_port=50, R=r, L=inductance, G=g, C=c).line(1, "m")
        network = line ** plain.resistor(rs + 1j * omega * ls)
        network.name = name
        return network

    arms = [arm(kind, f"arm{n}") for n, kind in enumerate(("C1", "C2", "C2", "C1"))]
    shunts = [plain.load((1 - 50j * omega * values["Cn"]) / (1 + 50j * omega * values["Cn"]), name=n) for n in "AB"]
    connections = [[(Circuit.Port(grid, f"P{n}"), 0), (each, 0)] for n, each in enumerate(arms)]
    connections += [[(arms[2 * end], 1), (arms[2 * end + 1], 1), (core, end), (shunts[end], 0)] for end in (0, 1)]
    return Circuit(connections).s_external


def fit(resistor, frequency, s, u, start):
    """The same weighted least squares, by finite differences. It gives values, and none of their uncertainty."""
    values = {name: nominal(value) for name, value in resistor.inputs().items()}
    scale = {name: abs(value) or 1e-13 for name, value in start.items()}
    parameters = lmfit.Parameters()
    for name in start:
        parameters.add(name.replace(".", "_"), start[name] / scale[name], min=-np.inf if name == "Cn" else 0)

    def named(given):
        return values | {name: given[name.replace(".", "_")].value * scale[name] for name in start}

    def residuals(given):
        now, stated = named(given), resistor.inputs()
        priors = [(now[name] - stated[name].value) / stated[name].u for name in ("wire.length", "wire.radius")]
        weighted = (circuit(now, frequency) - s) / u
        return np.r_[weighted.real.ravel(), weighted.imag.ravel(), np.multiply(priors, (len(frequency) / 30) ** 0.5)]

    # The default step is so small that the Circuit's rounding spoils the differences.
    return named(lmfit.minimize(residuals, parameters, "least_squares", x_scale="jac", diff_step=1e-4).params)
