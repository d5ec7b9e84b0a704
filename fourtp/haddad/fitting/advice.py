"""What further measurements would bring a fit's uncertainty to.

Least squares knows its uncertainty before the data exist. So each measurement is added to this fit's
own sensitivities, as if it had been made with the same VNA, calibration and frequencies.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from fourtp.airline.line import air_line
from fourtp.airline.measured import line_inputs, usable_band
from fourtp.haddad.fitting.connections import Connection, Model, can_be_planned_from, planned_connection
from fourtp.haddad.fitting.engine import Parameter, Problem, inverse_of, one_thread
from fourtp.haddad.fitting.evidence import Evidence, line_model, member_resonance, resistor_model
from fourtp.haddad.fitting.guard import Allowance
from fourtp.haddad.fitting.methods import CORRELATED
from fourtp.haddad.fitting.plan import Member, make_plan
from fourtp.haddad.fitting.result import judged_at, modulus_and_tau
from fourtp.haddad.fitting.weights import Weights, Whitened, linearised
from fourtp.haddad.fitting.wishes import Wishes
from fourtp.haddad.resistor import without_uncertainty
from fourtp.uncertainty import Array, nominal, uncertain
from fourtp.uncertainty.relations import jacobian
from fourtp.uncertainty.sources import new_identity
from fourtp.vna.shapes import Shapes

# The paper's two resistors: dc resistance in Ω, and the wire's length and radius in m.
_PARTNERS = {"100 Ω": (100.0, 87.1e-3, 11.5e-6), "1 kΩ": (1000.0, 237.5e-3, 10e-6)}


class _Partner(NamedTuple):
    label: str
    member: Member
    parameters: list[Parameter]


@one_thread()
def gains(
    problem: Problem,
    x: Array,
    inverse: Array,
    allowance: Allowance,
    members: Sequence[Member],
    evidence: Evidence,
    shapes: Shapes,
) -> list[dict[str, Array]]:
    """For each resistor and further measurement, the variance that it would take from `modulus_and_tau`."""
    connections: list[Connection] = [each for each in problem.data if isinstance(each, Connection)]
    if not all(map(can_be_planned_from, connections)):
        return [{} for _ in members]
    firsts = [connections[evidence.places(index)[0]] for index in range(len(members))]
    parameters = [replace(p, start=value) for p, value in zip(problem.parameters, x * problem.scale, strict=True)]
    partner = _partner(members[0], problem, x) if len(members) == 1 else None
    whole = Problem([*parameters, *(partner.parameters if partner else ())], [])
    trial, ports = whole.named(whole.start), evidence.resistors[0][0].raw.order

    plans: dict[str, list[Connection]] = {}

    def planned(member: Member, like: Connection, cabling: Sequence[int], model: Model, name: str) -> Connection:
        connection = planned_connection(like, cabling, model, trial, shapes)
        return connection.with_discrepancy(trial, member_resonance(member, trial), name)

    swapped = [
        planned(member, like, [own[0].raw.order[port] for port in (1, 0, 3, 2)], like.model, member.resistor.name)
        for member, like, own in zip(members, firsts, evidence.resistors, strict=True)
        if len(own) == 1
    ]
    if swapped:
        names = [member.resistor.name for member, own in zip(members, evidence.resistors, strict=True) if len(own) == 1]
        which = "" if len(names) == len(members) else f" of {', '.join(names)}"
        plans[f"A second sweep{which}, each end's cables exchanged"] = swapped
    if partner:
        other = planned(partner.member, firsts[0], ports, resistor_model(partner.member, {}), new_identity())
        plans[f"A sweep of a {partner.label} resistor"] = [other]
    lines = [] if evidence.lines else _air_line(firsts[0], ports, shapes)
    if lines:
        pairs = (" and ".join(str(ports[end] + 1) for end in ends) for ends in ((0, 3), (1, 2)))
        plans[f"A 150 mm air line between VNA ports {', and '.join(pairs)}"] = lines

    roughness = max(allowance.roughness)
    now = [Whitened(*each) for each in zip(connections, allowance.roughness, strict=True)]
    further = {name: [Whitened(each, roughness) for each in plan] for name, plan in plans.items()}
    if len(further) > 1:
        further["All of these"] = [part for parts in further.values() for part in parts]
    whole.data = [part.connection for part in dict.fromkeys([*now, *(p for parts in further.values() for p in parts)])]
    residuals = dict(zip(whole.data, linearised(whole, whole.start), strict=True))

    taken = {}
    for name, parts in further.items():
        split = Weights([*now, *parts], allowance.scales).split([residuals[p.connection] for p in [*now, *parts]])
        left = inverse_of(split.squares()[1:, 1:] + np.diag(whole.weight**2), whole.names)
        taken[name] = inverse - left[: len(x), : len(x)]
    slopes = [_slopes(member, problem, x, like) for member, like in zip(members, firsts, strict=True)]
    return [{name: np.einsum("qci,ij,qcj->qc", g, gain, g) for name, gain in taken.items()} for g in slopes]


def _slopes(member: Member, problem: Problem, x: Array, like: Connection) -> Array:
    assert like.sweep is not None
    variables = uncertain(x, 1.0, "parameters")
    resistor = without_uncertainty(member.resistor).with_inputs(member.local(problem.named(variables)))
    return jacobian(modulus_and_tau(resistor, judged_at(like.sweep.frequency[-1])), variables)


def _partner(member: Member, problem: Problem, x: Array) -> _Partner:
    """Whichever of the paper's resistors is the less like this one, with connectors like its own."""
    fitted = member.resistor.with_inputs(member.local(problem.named(x)))
    label = "100 Ω" if fitted._core.resistance_at_dc() > 300 else "1 kΩ"
    resistance, length, radius = _PARTNERS[label]
    wire = {"wire.length": uncertain(length, 1e-3, "length"), "wire.radius": uncertain(radius, 1e-6, "radius")}
    other = without_uncertainty(fitted).with_inputs(wire | {"dc_resistance": resistance})
    start = {name: float(nominal(value)) for name, value in other.connectors._all_inputs().items()}
    plan = make_plan([other], [start], CORRELATED, Wishes(), (), other.connectors.B is not None, "")
    (partner,) = plan.members
    partner.names = {name: f"partner: {name}" for name in partner.names}
    return _Partner(label, partner, [replace(p, name=f"partner: {p.name}", emphasis=1.0) for p in plan.free])


def _air_line(like: Connection, ports: Sequence[int], shapes: Shapes) -> list[Connection]:
    """A 3.5 mm line, as well known as its maker's certificate usually leaves it."""
    line = air_line(inner_diameter="1.52 ± 0.001 mm", outer_diameter="3.5 ± 0.0015 mm")
    length, resistivity = uncertain(0.15, 3e-6, "length"), uncertain(130e-9, 20e-9, "resistivity")
    lowest, planned = usable_band(line)[0], []
    for pair in ([ports[0], ports[3]], [ports[1], ports[2]]) if like.frequency[-1] > lowest else ():
        model = line_model(line_inputs(line, length, resistivity, str(pair)))
        planned.append(planned_connection(like, pair, model, {}, shapes, lowest))
    return planned
