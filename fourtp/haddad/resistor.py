"""A Haddad resistor: the core between two connector blocks."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from fourtp.core import FitRecord, InputError, Origin, Quantity, checked_frequencies, format_si, parse_date, warn
from fourtp.haddad.connectors import FAMILY_SPREAD, ConnectorSet, parameter_unit, part_of
from fourtp.haddad.line import Core, Dielectric, Tube, Wire, tube_resistance
from fourtp.network.cascade import cascade
from fourtp.network.fourterminal import terminals
from fourtp.standards.conditions import CHANGE_UNITS, Conditions, Wording, check_conditions
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, standard_uncertainty
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.chunks import in_chunks
from fourtp.uncertainty.create import as_input, stated
from fourtp.uncertainty.scopes import renewed
from fourtp.uncertainty.sources import RECTANGULAR, identity_of
from fourtp.uncertainty.storage import sources_of

CHANGED = "values were changed after the fit, so its [fit] record does not vouch for them"
ANOTHER = "both the name and the dc resistance have changed, so it counts as another resistor, with errors of its own"
CORE_UNITS = {
    "dc_resistance": "ohm",
    "wire.length": "m",
    "wire.radius": "m",
    "wire.conductivity": "S/m",
    "tube.inner_radius": "m",
    "tube.outer_radius": "m",
    "tube.conductivity": "S/m",
    "dielectric.relative_permittivity": "",
    "dielectric.conductivity": "S/m",
}
DC_WORDS = Wording("dc resistance", "dc calibration", "dc_calibration.", "add alpha under [dc_calibration]")
# Wide enough for any resistor, and narrow enough to catch a number whose unit was left out.
_RANGES = {
    "dc_resistance": (1e-6, 1e9),
    "wire.length": (1e-4, 10.0),
    "wire.radius": (1e-8, 0.1),
    "wire.conductivity": (1e2, 1e11),
    "tube.inner_radius": (1e-7, 0.5),
    "tube.outer_radius": (1e-7, 0.6),
    "tube.conductivity": (1e3, 1e11),
    "dielectric.relative_permittivity": (1.0, 1e3),
    "dielectric.conductivity": (0.0, 1e-2),
}


def unit_of(name: str) -> str:
    """The SI unit of an input such as "wire.radius" or "C2.Cc"."""
    name = name.rpartition(": ")[2]  # a joint fit puts the resistor's name in front
    return CORE_UNITS[name] if name in CORE_UNITS else parameter_unit(name)


def group_of(name: str) -> str:
    """The line of a budget by group that an input belongs to."""
    if name not in CORE_UNITS:
        return "misfit" if name.startswith("misfit.") else "connectors"
    return {"ohm": "dc resistance", "m": "dimensions"}.get(CORE_UNITS[name], "materials")


def _from_text(name: str, text: str, unit: str, group: str) -> Numeric:
    """A new input, as the same words on another resistor are another error."""
    try:
        return as_input(text, unit, name, group, key=None)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def _check_text(name: str, given: object) -> None:
    if given is not None and not isinstance(given, str):
        raise InputError(f'{name} must be text, so that no digit is lost; write it in quotes, as "{given!s:.40}"')


@dataclass(frozen=True, eq=False)
class DcCalibration(Conditions):
    """When and at what temperature a resistor's dc resistance held, and how it changes from there.

    A `Standard` multiplies the dc resistance by 1 + alpha·ΔT + beta·ΔT² + drift·Δt. Each quantity is a number,
    an uncertain number or text with a unit, or None if it is not known.

    Args:
        date: The day of the dc calibration, as a date or text such as "2026-12-21".
        temperature: The resistor's temperature on that day, in °C.
        alpha: The linear temperature coefficient in 1/K, such as "2 ± 0.1 ppm/K". It needs `temperature`.
        beta: The quadratic temperature coefficient in 1/K². It needs `temperature` too.
        drift: The relative change in a year, such as "0.5 ± 0.2 ppm/year". It needs `date`.
        certificate: The number of the dc calibration's certificate as text, with its issuer if wanted.
    """

    certificate: str | None = None

    def __post_init__(self) -> None:
        _check_text("dc_calibration.certificate", self.certificate)
        for name, unit in CHANGE_UNITS.items():
            if isinstance(getattr(self, name), str):
                vars(self)[name] = _from_text(f"dc_calibration.{name}", getattr(self, name), unit, "dc resistance")
        if self.date is not None:
            vars(self)["date"] = parse_date(self.date)
        check_conditions(self, DC_WORDS)


_PARTS = {
    "wire": Wire,
    "tube": Tube,
    "connectors": ConnectorSet,
    "dielectric": Dielectric,
    "dc_calibration": DcCalibration,
}


@dataclass(frozen=True, eq=False, repr=False)
class Resistor:
    """A Haddad resistor: a wire in a tube, with two connectors at each end. `load_resistor` reads one from a file.

    Its quantities are numbers in SI units or uncertain numbers. Text with a unit, here or in its parts, is converted
    when the resistor is made, and each uncertainty in such text becomes a new, independent input.

    A copy with another name, or with another dc resistance, is the same resistor. One with both is another resistor,
    which has its own dimensions, drift and departure from its family.

    Args:
        name: What results and messages call it.
        wire: Its `Wire`.
        tube: Its `Tube`.
        connectors: Its `ConnectorSet`, such as `load_connectors` gives.
        dc_resistance: The resistance in ohms of the wire and the tube in series. Without it, the wire needs a
            conductivity.
        dielectric: The `Dielectric` between the wire and the tube.
        origin: The file or preset that it came from.
        dc_calibration: A `DcCalibration`, which says how the dc resistance changes with temperature and time.
        serial_number: Its serial number as text, for certificates. It has no part in which inputs are the same.

    Examples:
        >>> wire = fourtp.Wire("237.5 ± 1 mm", "10 ± 1 um")
        >>> tube = fourtp.Tube("15 ± 0.2 mm", "17 ± 0.2 mm", "59.6 ± 5 MS/m")
        >>> connectors = fourtp.load_connectors("metas-2023")
        >>> resistor = fourtp.Resistor("mine", wire, tube, connectors, "1000 ± 0.001 ohm")
        >>> print(f"{abs(resistor.impedance(1e3, config=3)).value:.3f} ohm")
        1000.000 ohm
    """

    name: str
    wire: Wire
    tube: Tube
    connectors: ConnectorSet
    dc_resistance: Numeric | None = None
    dielectric: Dielectric = field(default=Dielectric())
    origin: Origin = field(default=Origin("resistor"))
    dc_calibration: DcCalibration = field(default=DcCalibration())
    serial_number: str | None = field(default=None, kw_only=True)
    _identity: str = field(default="", kw_only=True)  # which resistor it is, whatever it is called; at first its name
    _known_as: str = field(default="", kw_only=True)  # see `known_as`; a copy brings that of its original
    _presets: tuple[Origin, ...] = field(default=(), kw_only=True)  # those whose values a saved file still holds
    _has_nominal_core: bool = field(default=False, kw_only=True)  # its wire or tube is a preset's

    def __post_init__(self) -> None:
        # A batch of Monte Carlo draws, or a trial step of a fit, is not a description to be checked.
        if isinstance(self, _Unchecked):
            return
        for name, kind in _PARTS.items():
            if not isinstance(getattr(self, name), kind):
                raise InputError(f"a resistor's {name} must be a {kind.__name__}; load_resistor reads one from files")
        _check_text("serial_number", self.serial_number)
        texts = {name: value for name, value in self.inputs().items() if isinstance(value, str)}
        if texts:
            numbers = {name: _from_text(name, text, unit_of(name), group_of(name)) for name, text in texts.items()}
            vars(self).update(vars(unchecked(self).with_inputs(numbers)))
        _check(self)
        before, now = self._known_as, known_as(self.name, nominal(self.dc_resistance))
        vars(self)["_known_as"] = now
        is_new = is_another(before, now) and self.name != self._identity
        if is_new or not self._identity:
            vars(self)["_identity"] = self.name or identity_of([nominal(x) for x in self.inputs().values()])
        if self.connectors._owner != self._identity:
            vars(self)["connectors"] = self._adopted()
        if is_new:
            vars(self).update(vars(with_own_errors(self)))
            warn(f"{self.name}: {ANOTHER}. If it is the same one, change the two in separate steps")

    def _adopted(self) -> ConnectorSet:
        """The connectors as this resistor's own. It departs from its family's mean as no other member does."""
        connectors, fit = self.connectors, self.connectors.fit
        values = {name: renewed(value, FAMILY_SPREAD, self._identity) for name, value in connectors.inputs().items()}
        if fit and connectors._owner:  # the wire that it fitted is another resistor's
            fit = fit.only_of(values)
        return replace(connectors._with_inputs(values), fit=fit, _owner=self._identity)

    def __repr__(self) -> str:
        dc = format_si(self._core.resistance_at_dc(), "ohm", 7)
        return f"<Resistor: {self.name}, {dc} at dc, connectors from {self.connectors.origin.name}>"

    @property
    def _core(self) -> Core:
        return Core(self.wire, self.tube, self.dielectric, self.dc_resistance)

    @property
    def cutoff(self) -> float:
        """The frequency in Hz of the tube's first higher mode. The model holds below it."""
        return self._core.cutoff()

    @property
    def origins(self) -> tuple[Origin, ...]:
        """The files and presets that the description rests on."""
        return tuple(dict.fromkeys([self.origin, self.connectors.origin, *self._presets]))

    def impedance(self, frequency: Any, config: int) -> Uncertain:
        """The complex 4TP impedance in ohms at each frequency.

        Args:
            frequency: A frequency in Hz, a list of them, or text such as "1 MHz, 100 MHz" or "9kHz:3GHz:401".
            config: A configuration from 1 to 8.
        """
        terminals(config)
        return self._over(frequency, lambda omega: self._impedance(omega, config))

    def core_impedance(self, frequency: Any) -> Uncertain:
        """Z_AB in ohms at each frequency: the impedance of the wire in its tube, without connectors.

        Args:
            frequency: A frequency in Hz, a list of them, or text such as "1 MHz, 100 MHz" or "9kHz:3GHz:401".
        """
        return self._over(frequency, lambda omega: self._core.chain(omega).b)

    def d_factor(self, frequency: Any, port: int) -> Uncertain:
        """The D factor of one connector at each frequency: the D of its ABCD matrix, which has no unit.

        Args:
            frequency: A frequency in Hz, a list of them, or text such as "1 MHz, 100 MHz" or "9kHz:3GHz:401".
            port: The connector's port, from 1 to 4.
        """
        if port not in (1, 2, 3, 4):
            raise InputError(f"there is no port {port!r}; choose one from 1 to 4")
        return self._over(frequency, lambda omega: self.connectors._arm(port - 1, omega).d)

    def s_matrix(self, frequency: Any) -> Uncertain:
        """The S-parameters of the ports P1 to P4, referred to 50 Ω, as a 4 × 4 matrix at each frequency.

        Args:
            frequency: A frequency in Hz, a list of them, or text such as "1 MHz, 100 MHz" or "9kHz:3GHz:401".
        """
        return self._over(frequency, self._s_matrix)

    def inputs(self) -> dict[str, Numeric]:
        """Every quantity of the description, by names such as "wire.radius" and "C2.Cc"."""
        values = {}
        for name in CORE_UNITS:
            part, _, key = name.rpartition(".")
            values[name] = getattr(getattr(self, part) if part else self, key)
        return {name: value for name, value in values.items() if value is not None} | self.connectors.inputs()

    def with_inputs(self, values: Mapping[str, Numeric]) -> Resistor:
        """A copy of the resistor in which some quantities have other values.

        Args:
            values: A dict of numbers in SI units, uncertain numbers or text with a unit. Its keys are names from
                `inputs()`, or those of effects such as "M" that are zero so far.
        """
        known = [*CORE_UNITS, *self.connectors._all_inputs()]
        unknown = values.keys() - known
        if unknown:
            raise InputError(f"a resistor has no input {min(unknown)}; choose from {', '.join(known)}")

        return replace(
            self,
            dc_resistance=values.get("dc_resistance", self.dc_resistance),
            wire=replace(self.wire, **part_of(values, "wire")),
            tube=replace(self.tube, **part_of(values, "tube")),
            dielectric=replace(self.dielectric, **part_of(values, "dielectric")),
            connectors=self.connectors._with_inputs(values),
        )

    def _impedance(self, omega: Numeric, config: int) -> Numeric:
        """Z_AB / (D_HP·D_LC) (Agustoni et al. 2023, eq. 14)."""
        return self._between_junctions(omega) / self._d_product(omega, config)

    def _between_junctions(self, omega: Numeric) -> Numeric:
        """Z_AB, with the coupling of each end's arms."""
        return self.connectors._between_junctions(self._core.chain(omega), omega)

    def _d_product(self, omega: Numeric, config: int) -> Numeric:
        leads = terminals(config)
        connectors = self.connectors
        high = connectors._arm(leads.hp, omega).d
        low = high if connectors._alike(leads.hp, leads.lc) else connectors._arm(leads.lc, omega).d
        return high * low + connectors._misfit(omega, config) if connectors.misfit else high * low

    def _s_matrix(self, omega: Numeric) -> Numeric:
        block_a, block_b = self.connectors._blocks(omega, 50.0)
        return cascade(block_a, self._core.chain(omega), block_b, 50.0)

    def _over(self, frequency: Any, formula: Any) -> Uncertain:
        omega = 2 * np.pi * self._checked(frequency)
        result = in_chunks(len(omega), lambda rows: formula(omega[rows])) if omega.ndim else formula(omega)
        return as_uncertain(result)

    def _checked(self, frequency: Any) -> Array:
        frequency = checked_frequencies(frequency)
        if frequency.max() > 1000 * self.cutoff:
            raise InputError(
                f"{format_si(frequency.max(), 'Hz')} is far above the cut-off of {self.name}, "
                f"{format_si(self.cutoff, 'Hz', 3)}; check the unit of the frequencies and of the tube's radius"
            )
        if frequency.max() > self.cutoff:
            warn(
                f"{self.name}: the model does not hold above {format_si(self.cutoff, 'Hz', 3)}, "
                "where the tube carries a higher mode; do not use the values above it"
            )
        fit = self.connectors.fit
        if fit is not None and frequency.max() > fit.band[1] * (1 + 1e-9):
            warn(
                f"{self.name}: the connectors were fitted up to {format_si(fit.band[1], 'Hz', 4)}; "
                "above it nothing checks the values or their uncertainty"
            )
        return frequency


class _Unchecked(Resistor):
    __repr__ = object.__repr__


def unchecked(resistor: Resistor) -> Resistor:
    """A copy whose `with_inputs` takes any numbers or arrays without a check."""
    return _Unchecked(**vars(resistor))


def known_as(name: str, dc_resistance: float | None) -> str:
    """Two digests, which show later whether the name and the dc value are still these."""
    return " ".join(identity_of(part)[:8] for part in (name, "" if dc_resistance is None else dc_resistance))


def is_another(before: str, now: str) -> bool:
    """From two results of `known_as`. A new name alone, or a new dc value alone, leaves it the same resistor."""
    return bool(before) and not set(before.split()) & set(now.split())


def with_own_errors(resistor: Resistor) -> Resistor:
    """For a description that was copied from another resistor's. Each value keeps its size and its uncertainty."""
    identity, values = resistor._identity, resistor.inputs()
    # A preset's nominal values are the same for all who use them, and their identities show where they came from.
    if not resistor._has_nominal_core:
        # A fit ties the connectors to the core's inputs. Those of a set from elsewhere rest on other resistors'.
        core = [name for name in values if name in CORE_UNITS]
        is_fitted = any(len(sources_of(values[name])) > 1 for name in core)
        for group in ("dimensions", "materials"):
            values |= {name: renewed(values[name], group, identity) for name in (values if is_fitted else core)}
    history = {}
    for key, value in vars(resistor.dc_calibration).items():
        if isinstance(value, Uncertain):
            is_range = [source.distribution for source in sources_of(value)] == [RECTANGULAR]
            quantity = Quantity(float(value.value), float(value.u), float(value.dof), is_range)
            history[key] = stated(quantity, f"dc_calibration.{key}", "dc resistance", identity)
    copy = replace(unchecked(resistor).with_inputs(values), dc_calibration=replace(resistor.dc_calibration, **history))
    return Resistor(**vars(copy))


def is_vouched_for(values: Mapping[str, Numeric], fit: FitRecord) -> bool:
    """Whether the values are as the fit left them, and the connectors have gained no effect since."""
    found = as_fitted(values)
    gained = [name for name in found if fit.values and name not in fit.values and name not in CORE_UNITS]
    return fit.vouches_for(found) and not any(any(found[name]) for name in gained)


def as_fitted(values: Mapping[str, Numeric]) -> dict[str, tuple[float, float]]:
    """What a fit's record vouches for: each value and its uncertainty. A new dc calibration is always welcome."""
    found = {name: (float(nominal(value)), float(standard_uncertainty(value))) for name, value in values.items()}
    return {name: pair for name, pair in found.items() if name != "dc_resistance"}


def without_uncertainty(resistor: Resistor) -> Resistor:
    """An unchecked copy with plain values."""
    return unchecked(resistor).with_inputs({k: nominal(v) for k, v in resistor.inputs().items()})


def _check(resistor: Resistor) -> None:
    values = {name: nominal(value) for name, value in resistor.inputs().items()}

    def shown(name: str) -> str:
        return f"{name} ({format_si(values[name], unit_of(name))})"

    for name, value in values.items():
        if np.asarray(value).dtype.kind not in "iuf" or np.ndim(value) or not np.isfinite(value):
            raise InputError(f"{name} must be one finite, real number in SI units")
        if name in _RANGES and not _RANGES[name][0] <= value <= _RANGES[name][1]:
            low, high = (format_si(limit, unit_of(name)) for limit in _RANGES[name])
            raise InputError(f"{shown(name)} must lie between {low} and {high}; check the value and its unit")
    resistor.connectors._check()
    for inner, outer in (("wire.radius", "tube.inner_radius"), ("tube.inner_radius", "tube.outer_radius")):
        if values[outer] <= values[inner]:
            raise InputError(f"{shown(outer)} must be larger than {shown(inner)}; check both values and their units")
    if "dc_resistance" not in values and "wire.conductivity" not in values:
        raise InputError("the wire's resistance is unknown; give dc_resistance, or else wire.conductivity")
    tube_alone = nominal(tube_resistance(resistor.tube)) * values["wire.length"]
    if values.get("dc_resistance", np.inf) <= tube_alone:
        raise InputError(
            f"{shown('dc_resistance')} is less than that of the tube alone, {format_si(tube_alone, 'ohm', 3)}; "
            "check its unit and the tube's conductivity"
        )
