"""The circuit model of the connectors (Agustoni, De Préville and Overney, 2023, eq. 14 to 17).

Beyond the paper, it has the effects that real connectors show: skin effect, coupling between the
two arms of an end, a length of line at each port, and each port's departure from its kind.
Each is zero unless it is stated or fitted.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Any

import numpy as np

from fourtp.core import FitRecord, InputError, Origin, format_si
from fourtp.network.cascade import THROUGH, Chain, Entries, cable, chained, star, uniform_line
from fourtp.uncertainty import Numeric, nominal

PORTS = ("P1", "P2", "P3", "P4")
_UNITS = {"Rc": "ohm", "Lc": "H", "Gc": "S", "Cc": "F", "Rs": "ohm", "Ls": "H", "Cn": "F"}
DEPARTURES = {"dLc": "Lc", "dCc": "Cc", "dRs": "Rs", "dLs": "Ls", "dRs_skin": "Rs_skin"}  # and what each is added to
OF_A_PORT = {"line": "m", "dLc": "H", "dCc": "F", "dRs": "ohm", "dLs": "H", "dRs_skin": "ohm"}
OF_THE_ENDS = {"dM": "H", "dCn": "F"}
_EFFECT_UNITS = {"Rc_skin": "ohm", "Rs_skin": "ohm", "M": "H"} | OF_THE_ENDS | OF_A_PORT
# Far above any connector, and far below a number whose prefix was left out.
_LARGEST = {"ohm": 1e5, "H": 1e-5, "S": 0.1, "F": 1e-8, "m": 0.5}
_SKIN_FREQUENCY = 1e9  # Hz

FAMILY_SPREAD = "family spread"  # the name and the group of that input
MISFIT_CONFIGS = MISFIT_ORDERS = (1, 2, 3, 4)
MISFIT_FREQUENCY = 1e9  # Hz


def misfit_name(config: int, order: int) -> str:
    return f"misfit.config{config}.order{order}"


def kind_of(name: str) -> str:
    """The last part of a name: "Cc" of "B.C2.Cc", and "Cn" of "its resistor: Cn"."""
    return name.rpartition(": ")[2].rpartition(".")[2]


def parameter_unit(name: str) -> str:
    """The SI unit of an input such as "C2.Cc", "Cn" or "B.C1.Rs"."""
    return "" if name.startswith("misfit.") else (_UNITS | _EFFECT_UNITS)[kind_of(name)]


def is_effect(name: str) -> bool:
    """Whether the paper's circuit lacks this input."""
    return kind_of(name) in _EFFECT_UNITS


def is_tolerance(name: str) -> bool:
    """Whether this input tells one port or end from its like. No two resistors share such a one."""
    return kind_of(name) in OF_A_PORT | OF_THE_ENDS


def kind_at(port: str) -> str:
    """The connector at "P1" to "P4"."""
    return "C1" if port in ("P1", "P4") else "C2"


def limits_of(name: str) -> tuple[float, float]:
    """Effects are corrections, of either sign. So is Cn: near its ends the core holds less charge than a line would."""
    largest = _LARGEST[parameter_unit(name)]
    if is_effect(name):
        return -largest, largest
    return -1e-11 if kind_of(name) == "Cn" else 0.0, largest


def part_of(values: Mapping[str, Numeric], part: str) -> dict[str, Numeric]:
    """The values whose names start with a part such as "wire", by their short names."""
    return {name.removeprefix(f"{part}."): value for name, value in values.items() if name.startswith(f"{part}.")}


def _absent(*effects: Numeric) -> bool:
    """Exactly zero, without an uncertainty. The formulas skip such terms, which spares time and rounding."""
    return all(isinstance(effect, int | float) and effect == 0 for effect in effects)


@dataclass(frozen=True, eq=False)
class Connector:
    """The circuit of one connector. From the port inwards, it is a coaxial section and then a series impedance.

    Each value is a number in SI units, an uncertain number, or text with a unit, which `Resistor` converts.
    Skin effect adds r·(1 + j)·√(f / 1 GHz) to each of the two parts.

    Args:
        Rc: The total series resistance of the coaxial section, in ohms.
        Lc: Its total series inductance in H.
        Gc: Its total shunt conductance in S.
        Cc: Its total shunt capacitance in F.
        Rs: The resistance of the series part, in ohms.
        Ls: The inductance of the series part, in H.
        Rc_skin: The skin effect's r in the coaxial section, in ohms.
        Rs_skin: The skin effect's r in the series part, in ohms.
    """

    Rc: Numeric
    Lc: Numeric
    Gc: Numeric
    Cc: Numeric
    Rs: Numeric
    Ls: Numeric
    _: KW_ONLY
    Rc_skin: Numeric = 0.0
    Rs_skin: Numeric = 0.0

    def _chain(self, omega: Numeric) -> Chain:
        """The ABCD matrix from the port to the node. Its D is the connector's D factor (eq. 17)."""
        section, series = self.Rc + 1j * omega * self.Lc, self.Rs + 1j * omega * self.Ls
        if not _absent(self.Rc_skin, self.Rs_skin):
            skin = (1 + 1j) * np.sqrt(omega / (2 * np.pi * _SKIN_FREQUENCY))
            section, series = section + self.Rc_skin * skin, series + self.Rs_skin * skin
        line = uniform_line(section, self.Gc + 1j * omega * self.Cc)
        return Chain(line.a, line.a * series + line.b, line.c, line.c * series + line.d)


@dataclass(frozen=True, eq=False)
class Port:
    """What one port has to itself: a line in front, and its departures from the `Connector` of its kind.

    Each value is a number in SI units, an uncertain number, or text with a unit, which `Resistor` converts.

    The departures are added, and are not factors. A product of two fitted values that trade against each other
    would be far from linear, and Monte Carlo draws of them would scatter more than the fit allows.

    Args:
        line: The electrical length in m of a lossless 50 Ω line in front of the connector.
        dLc: What is added to the connector's `Lc`, in H.
        dCc: What is added to its `Cc`, in F.
        dRs: What is added to its `Rs`, in ohms.
        dLs: What is added to its `Ls`, in H.
        dRs_skin: What is added to its `Rs_skin`, in ohms.
    """

    line: Numeric = 0.0
    dLc: Numeric = 0.0
    dCc: Numeric = 0.0
    dRs: Numeric = 0.0
    dLs: Numeric = 0.0
    dRs_skin: Numeric = 0.0

    def _connector(self, kind: Connector) -> Connector:
        return replace(kind, **{name: getattr(kind, name) + getattr(self, own) for own, name in DEPARTURES.items()})

    def _in_front_of(self, arm: Chain, omega: Numeric) -> Chain:
        return arm if _absent(self.line) else chained([cable(omega, self.line, 50.0), arm])


@dataclass(frozen=True, eq=False, repr=False)
class ConnectorSet:
    """The four connectors of a resistor. `load_connectors` reads a set from a file, and `fit` finds one.

    At each end an axial and a radial connector meet the wire in a node.
    Each value is a number in SI units, an uncertain number, or text with a unit, which `Resistor` converts.

    Args:
        C1: The axial `Connector`, at the ports P1 and P4.
        C2: The radial `Connector`, at the ports P2 and P3.
        Cn: The capacitance in F from each node to the shield.
        M: The mutual inductance in H between the two `Ls` of an end.
        dCn: What the end with P1 and P2 has more than `Cn`, and the other end less, in F.
        dM: The same for `M`, in H.
        B: A set whose `C1`, `C2`, `Cn` and `M` describe the end with P3 and P4, or None if the ends are alike.
        P1: The `Port` that holds what P1 has to itself.
        P2: The same for P2.
        P3: The same for P3.
        P4: The same for P4.
        misfit: A fit's allowance for what the circuit leaves out, as coefficients without a unit, by names such as
            "misfit.config3.order2".
        origin: The file or preset that it came from.
        fit: The record of the fit that found it, or None.
    """

    C1: Connector
    C2: Connector
    _: KW_ONLY
    Cn: Numeric = 0.0
    M: Numeric = 0.0
    dCn: Numeric = 0.0
    dM: Numeric = 0.0
    B: ConnectorSet | None = None
    P1: Port = Port()
    P2: Port = Port()
    P3: Port = Port()
    P4: Port = field(default=Port(), repr=False)
    misfit: Mapping[str, Numeric] = field(default_factory=dict, repr=False)
    origin: Origin = field(default=Origin("connectors"))
    fit: FitRecord | None = field(default=None, repr=False)
    _owner: str = ""  # the identity of the resistor that has them; empty for a set on its own

    def __repr__(self) -> str:
        how = f", fitted by the {self.fit.method} method" if self.fit else ""
        return f"<ConnectorSet: {self.origin.name}{how}; inputs() has its {len(self.inputs())} values>"

    def _end(self, port: int) -> ConnectorSet:
        """The set that describes the end of a port, counted from 0."""
        end, sign = (self, 1) if port < 2 else (self.B or self, -1)
        if _absent(self.dCn, self.dM):
            return end
        return replace(end, Cn=end.Cn + sign * self.dCn, M=end.M + sign * self.dM)

    def _alike(self, first: int, second: int) -> bool:
        """Whether two ports, counted from 0, have the very same arm."""
        own = [value for port in (first, second) for value in vars(getattr(self, PORTS[port])).values()]
        return first + second == 3 and self.B is None and _absent(self.dCn, self.dM, *own)

    def _arm(self, port: int, omega: Numeric) -> Chain:
        """From a port, counted from 0, to the junction of its end.

        Two coupled inductances that meet are a star: each less M, and M from their junction to the node.
        """
        end, own = self._end(port), getattr(self, PORTS[port])
        connector = own._connector(getattr(end, kind_at(PORTS[port])))
        if not _absent(end.M):
            connector = replace(connector, Ls=connector.Ls - end.M)
        return own._in_front_of(connector._chain(omega), omega)

    def _between_junctions(self, core: Chain, omega: Numeric) -> Numeric:
        """The 4TP impedance from one end's junction to the other's. Without coupling it is Z_AB."""
        near, far = self._end(0), self._end(3)
        if _absent(near.M, far.M):
            return core.b
        first, last = near._to_node(omega), far._to_node(omega)
        return chained([first, core, Chain(last.d, last.b, last.c, last.a)]).b

    def _to_node(self, omega: Numeric) -> Chain:
        """From this end's junction to the core: M in series, then Cn to the shield."""
        series, shunt = 1j * omega * self.M, 1j * omega * self.Cn
        return Chain(1 + series * shunt, series, shunt, 1)

    def _block(self, axial: int, radial: int, omega: Numeric, reference: float) -> Entries:
        end, arms = self._end(axial), [self._arm(axial, omega), self._arm(radial, omega)]
        if _absent(end.M):
            return star([*arms, THROUGH], 1j * omega * end.Cn, reference)
        a, b, c, d = end._to_node(omega)
        return star([*arms, Chain(d, b, c, a)], 0, reference)

    def _blocks(self, omega: Numeric, reference: float) -> tuple[Entries, Entries]:
        """S of the three-ports (P1, P2, PA) and (P4, P3, PB)."""
        near = self._block(0, 1, omega, reference)
        return near, near if self._alike(0, 3) and self._alike(1, 2) else self._block(3, 2, omega, reference)

    def _misfit(self, omega: Numeric, config: int) -> Numeric:
        """What the circuit leaves out of D_HP·D_LC: Σ m_k·(jf / 1 GHz)^k, where each m_k is 0 ± u."""
        x = 1j * omega / (2 * np.pi * MISFIT_FREQUENCY)
        names = {order: misfit_name(min(config, 9 - config), order) for order in MISFIT_ORDERS}
        return sum(self.misfit[name] * x**order for order, name in names.items() if name in self.misfit)

    def inputs(self) -> dict[str, Numeric]:
        """Every quantity, by names such as "C2.Cc". An effect that is exactly zero is left out."""
        return {name: value for name, value in self._all_inputs().items() if not (is_effect(name) and _absent(value))}

    def _all_inputs(self) -> dict[str, Numeric]:
        far = {} if self.B is None else {f"B.{name}": value for name, value in self.B._of_end().items()}
        return self._of_end() | {"dCn": self.dCn, "dM": self.dM} | far | self._of_parts(PORTS) | dict(self.misfit)

    def _of_end(self) -> dict[str, Numeric]:
        return self._of_parts(("C1", "C2")) | {"Cn": self.Cn, "M": self.M}

    def _of_parts(self, parts: tuple[str, ...]) -> dict[str, Numeric]:
        return {f"{part}.{name}": value for part in parts for name, value in vars(getattr(self, part)).items()}

    def _with_inputs(self, values: Mapping[str, Numeric]) -> ConnectorSet:
        return replace(
            self._from_inputs(self._all_inputs() | dict(values)), origin=self.origin, fit=self.fit, _owner=self._owner
        )

    @staticmethod
    def _from_inputs(values: Mapping[str, Numeric]) -> ConnectorSet:
        far = part_of(values, "B")
        ports: dict[str, Any] = {port: Port(**part_of(values, port)) for port in PORTS}
        of_the_ends = {name: values.get(name, 0.0) for name in ("Cn", "M", "dCn", "dM")}
        return ConnectorSet(
            Connector(**part_of(values, "C1")),
            Connector(**part_of(values, "C2")),
            B=ConnectorSet._from_inputs(far) if far else None,
            misfit={name: value for name, value in values.items() if name.startswith("misfit.")},
            **of_the_ends,
            **ports,
        )

    def _check(self) -> None:
        for name, value in self.inputs().items():
            if name in self.misfit:
                continue
            unit, (low, high) = parameter_unit(name), limits_of(name)
            if not low <= nominal(value) <= high:
                raise InputError(
                    f"{name} ({format_si(nominal(value), unit)}) must lie between {format_si(low, unit)} and "
                    f"{format_si(high, unit)}; check its unit"
                )


def first_resonance(connectors: ConnectorSet) -> float:
    """The lowest frequency in Hz at which a D factor passes zero, or infinity. Values must be plain."""
    frequency = np.geomspace(1e6, 1e11, 1200)
    with np.errstate(all="ignore"):
        crossed = np.any([connectors._arm(port, 2 * np.pi * frequency).d.real < 0 for port in range(4)], 0)
    return float(frequency[crossed.argmax()]) if crossed.any() else np.inf
