"""Which parameters a fit moves, from where, and with which priors and bounds."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from fourtp.core import InputError, format_si
from fourtp.haddad.connectors import DEPARTURES, is_effect, is_tolerance, kind_at, kind_of, limits_of
from fourtp.haddad.fitting.engine import Parameter, Residuals
from fourtp.haddad.fitting.methods import CORRELATED, D_FACTOR, S_MATRIX, WEIGHING
from fourtp.haddad.fitting.result import FIXED, HELD
from fourtp.haddad.fitting.wishes import Wish, Wishes, check_patterns, closeness
from fourtp.haddad.resistor import CORE_UNITS, Resistor, unit_of
from fourtp.uncertainty import Array, Numeric, nominal, standard_uncertainty, uncertain

# Centre and standard uncertainty. They hold any connector, and only keep a narrow band's fit finite.
_WIDE_PRIORS = {
    "Rc": (0.0, 10.0),
    "Lc": (10e-9, 100e-9),
    "Gc": (0.0, 1e-4),
    "Cc": (1e-12, 10e-12),
    "Rs": (0.0, 1e3),
    "Ls": (10e-9, 100e-9),
    "Cn": (0.0, 10e-12),
}
# What real connectors show beyond the paper's circuit. The data hardly determine some, so these priors count.
_EFFECT_PRIORS = {
    "Rc_skin": 0.3,
    "Rs_skin": 0.5,
    "M": 1e-9,
    "dM": 0.5e-9,
    "dCn": 0.05e-12,
    "line": 10e-3,
    "dRs_skin": 0.1,
    "dLc": 20e-12,
    "dCc": 5e-15,
    "dRs": 0.01,
    "dLs": 20e-12,
}
_TOLERANCE = 0.05  # of its kind's value, where that is more than a departure's prior above


@dataclass(eq=False)
class Member:
    """One resistor of a fit. `names` gives the fit's name for each of its parameters, free or not."""

    resistor: Resistor
    names: dict[str, str] = field(default_factory=dict)

    def local(self, values: Mapping[str, Numeric]) -> dict[str, Numeric]:
        return {name: values[shared] for name, shared in self.names.items() if shared in values}


@dataclass(frozen=True, eq=False)
class Renamed:
    """A member's residuals, as a function of the whole fit's parameters."""

    member: Member
    residuals: Residuals

    @property
    def frequency(self) -> Array:
        return self.residuals.frequency

    def __call__(self, values: Mapping[str, Numeric], rows: Array, exact: bool) -> Numeric:
        return self.residuals(self.member.local(values), rows, exact)


@dataclass(frozen=True, eq=False)
class Plan:
    members: list[Member]
    free: list[Parameter]
    held: dict[str, Numeric]
    held_status: dict[str, str]

    def started_at(self, values: Mapping[str, float], points: float) -> list[Parameter]:
        """A prior that the user stated keeps its say, though every point repeats the same systematic errors."""
        emphasis = math.sqrt(max(points / 30, 1))
        return [replace(p, start=values.get(p.name, p.start), emphasis=emphasis * p.emphasis or 1) for p in self.free]


def make_plan(
    resistors: Sequence[Resistor],
    starts: Sequence[Mapping[str, float]],
    method: str,
    wishes: Wishes,
    own: Sequence[str],
    different_ends: bool,
    key: str,
    sizes: Sequence[Mapping[str, float]] | None = None,
) -> Plan:
    """`sizes` are rough values of each resistor's connectors, for their tolerances; the `starts` by default."""
    members = [Member(_bare(resistor, method, different_ends)) for resistor in resistors]
    owners = [resistor.name if len(resistors) > 1 else "" for resistor in resistors]
    wanted = [_parameters_of(member.resistor, method) for member in members]
    every = list(dict.fromkeys(name for names in wanted for name in names))
    check_patterns([*wishes.patterns, *(pattern for pattern in own if pattern != "all")], every, owners)

    plan = Plan(members, [], {}, {})
    for member, start, size, owner, names in zip(members, starts, sizes or starts, owners, wanted, strict=True):
        stated = member.resistor.connectors._all_inputs() | member.resistor.inputs()
        for name in names:
            named = "all" in own or any(closeness(pattern, name) for pattern in own)
            alone = named or name in CORE_UNITS or is_tolerance(name)
            if not alone and any(":" in pattern and closeness(pattern, name, owner) for pattern in wishes.patterns):
                raise InputError(f"{name} is shared, so it cannot be set for {owner} alone; list it under own")
            shared = member.names[name] = f"{owner}: {name}" if alone and owner else name
            if shared not in plan.held and all(p.name != shared for p in plan.free):
                wish = wishes.about(name, owner if alone else "", key)
                _place(plan, name, shared, stated[name], start.get(name), _usual(name, size), wish, method, key)
        member.resistor = member.resistor.with_inputs(member.local(plan.held))
    if not plan.free:
        raise InputError("every parameter is fixed, so there is nothing to fit; free one")
    return plan


def _bare(resistor: Resistor, method: str, different_ends: bool) -> Resistor:
    """Without what an earlier fit left, and with the ends and the effects that this one has."""
    near = replace(resistor.connectors, B=None, misfit={}, fit=None)
    bare = replace(resistor, connectors=replace(near, B=resistor.connectors.B or near) if different_ends else near)
    fitted = _parameters_of(bare, method)
    return bare.with_inputs({name: 0.0 for name in bare.connectors.inputs() if name not in fitted})


def _parameters_of(resistor: Resistor, method: str) -> list[str]:
    def has(name: str) -> bool:
        if is_tolerance(name) and kind_of(name) != "line" and resistor.connectors.B is not None:
            return False  # with different ends, each port is a kind of its own
        return method == CORRELATED or not is_effect(name)

    wire = ["wire.length", "wire.radius", *(["wire.conductivity"] if resistor.dc_resistance is None else [])]
    return [*filter(has, resistor.connectors._all_inputs()), *wire]


def _usual(name: str, sizes: Mapping[str, float]) -> tuple[float, float]:
    """The centre and the standard uncertainty of the prior that the fit assumes for a connector's parameter."""
    kind = kind_of(name)
    if not is_effect(name):
        return _WIDE_PRIORS.get(kind, (0.0, 0.0))
    of_kind = sizes.get(f"{kind_at(name[:2])}.{DEPARTURES[kind]}", 0.0) if kind in DEPARTURES else 0.0
    return 0.0, max(_EFFECT_PRIORS[kind], _TOLERANCE * of_kind)


def _place(
    plan: Plan,
    name: str,
    shared: str,
    stated: Numeric,
    start: float | None,
    usual: tuple[float, float],
    wish: Wish,
    method: str,
    key: str,
) -> None:
    kind = kind_of(name)
    if name in CORE_UNITS:
        moves = (method in WEIGHING or (kind == "conductivity" and method == S_MATRIX)) and standard_uncertainty(stated)
    elif method == D_FACTOR:
        moves = kind != "Cn" and standard_uncertainty(stated)
    else:  # no VNA sees Gc, and a fitted one would spoil the value at dc
        moves = kind != "Gc" and (kind != "Cn" or method in WEIGHING)
    if wish.fixed or not (moves or wish.prior is not None or wish.bounds):
        plan.held[shared] = stated if wish.value is None else wish.value
        plan.held_status[shared] = HELD if standard_uncertainty(stated) and not wish.fixed else FIXED
        return

    prior, emphasis, assumed = wish.prior, 1.0, False
    if prior is None and standard_uncertainty(stated) and (name in CORE_UNITS or method == D_FACTOR or kind == "Gc"):
        prior = stated
    if name in CORE_UNITS:  # within a factor that keeps the wire inside its tube
        scale = float(nominal(stated))
        lower, upper = scale / 10, scale * 10
    else:
        centre, width = usual
        scale, (lower, upper) = width / 10, limits_of(name)
        if prior is None:
            prior = uncertain(centre, width, name, group="wide priors", key=key + shared)
            emphasis, assumed = float(is_effect(name)), True
    if wish.bounds:
        allowed = " and ".join(format_si(end, unit_of(name)) for end in (lower, upper))
        lower, upper = max(lower, wish.bounds[0]), min(upper, wish.bounds[1])
        if not lower < upper:
            raise InputError(f"{name}: its bounds must reach between {allowed}; check their units")
    if start is None or (method == D_FACTOR and prior is not None):
        start = float(nominal(stated if prior is None else prior))
    start = float(np.clip(start, lower, upper))
    plan.free.append(Parameter(shared, start, scale, prior, lower, upper, emphasis, assumed))
