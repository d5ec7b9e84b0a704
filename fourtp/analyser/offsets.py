"""An analyser's offsets: the impedance that it adds in series, and the admittance that it adds across a device.

A linear analyser's reading is a bilinear function of the impedance. Take the short's and the open's readings off the
reading, and their true values off the impedance, and the two differ by a factor alone. A standard gives that factor.
This is the open/short/load correction (Keysight, Impedance Measurement Handbook, appendix B).
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from fourtp.analyser.between import Between, shared_error
from fourtp.analyser.displayed import Readings, checked_repeats, mean_reading, names_of, scatter_of
from fourtp.core import InputError, about, counted, format_si, warn
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, standard_uncertainty, uncertain
from fourtp.uncertainty.array import as_uncertain
from fourtp.uncertainty.create import as_input, warn_if_exact
from fourtp.uncertainty.sources import identity_of
from fourtp.uncertainty.words import with_uncertainty

GROUP = "open and short"
# Of good four-terminal-pair terminations: each one's unit, what is assumed of it, and the most that is believed.
RESIDUALS = {
    "short_resistance": ("ohm", "0 ± 10 µohm", 1.0),
    "short_inductance": ("H", "0 ± 10 pH", 1e-6),
    "open_capacitance": ("F", "0 ± 0.1 fF", 1e-10),
}
_LOSS = 0.1  # the uncertainty of a residual reactance's loss, such as its skin effect, over its size
_MOST_SHARE = 0.3  # of the standard's reading; an offset that is nowhere less is none
_LARGEST = {"short": 1.0, "open": 1e-4}  # Ω and S; an analyser's own resistance and conductance are far less


class Ends(NamedTuple):
    """The short's impedance in Ω and the open's admittance in S, at each frequency."""

    short: Numeric
    open: Numeric

    def off(self, z: Numeric) -> Numeric:
        """What is left of an impedance in Ω: zero for the short, and infinite for the open."""
        return (z - self.short) / (1 - z * self.open)

    def on(self, left: Numeric) -> Numeric:
        """The inverse of `off`."""
        return (left + self.short) / (1 + left * self.open)


@dataclass(frozen=True, eq=False)
class Offsets:
    frequency: Array
    read: Ends  # the means of the readings
    true: Ends
    scatter: Ends  # of a single sweep, as u(real) + j·u(imag)
    sweeps: int  # of the one that has fewer
    words: str

    def removed_from(self, reading: Numeric) -> Numeric:
        """What the analyser would read if it read the open and the short right."""
        return self.true.on(self.read.off(reading))

    def at(self, frequency: Array) -> Offsets:
        between = Between(self.frequency, frequency)
        read = Ends._make(_curved(between, each) for each in self.read)
        true, scatter = (Ends._make(map(between.straight, each)) for each in (self.true, self.scatter))
        return replace(self, frequency=frequency, read=read, true=true, scatter=scatter)


def _curved(between: Between, values: Uncertain) -> Numeric:
    scale = np.abs(values.value).max()
    departure, u = between.departure(values.value / scale, values.u / scale)
    line = between.straight(values)
    if not u.any():
        return line
    return line + scale * (departure + shared_error(u, "offsets.interpolation", GROUP, identity_of(values.value)))


def offsets_of(
    opens: Sequence[Readings], shorts: Sequence[Readings], residuals: Mapping[str, Any], load: Readings
) -> Offsets | None:
    """At the frequencies of the `load`, a standard's readings. Of the `residuals`, those that are None are assumed."""
    given = [name for name, value in residuals.items() if value is not None]
    if not opens and not shorts:
        if given:
            raise InputError(f"`{given[0]}` describes a termination that was not read; give `open` and `short` too")
        return None
    if not opens or not shorts:
        raise InputError("the correction needs the readings of both terminations; give `open` and `short`")
    _refuse_exchanged(opens, shorts)
    # An open's noise is that of a current, so it is averaged as an admittance.
    admittances = [replace(sweep, impedance=1 / sweep.impedance) for sweep in opens]
    means = _mean("short", shorts, load), _mean("open", admittances, load)
    read, scatter = (Ends._make(mean[part] for mean in means) for part in (0, 1))
    scopes = {"short": _scope(shorts), "open": _scope(opens)}
    values = {name: _residual(name, residuals.get(name), scopes) for name in RESIDUALS}
    assumed = [f"`{name}` {RESIDUALS[name][1]}".replace("ohm", "Ω") for name in RESIDUALS if name not in given]
    if assumed:
        warn(f"the open and the short are assumed to be good ones ({', '.join(assumed)}); state what is known of yours")
    facts = [
        f"{name.replace('_', ' ')} {with_uncertainty(value, RESIDUALS[name][0])}{'' if name in given else ' (assumed)'}"
        for name, value in values.items()
    ]
    words = f"open from {names_of(opens)}, short from {names_of(shorts)}; {', '.join(facts)}"
    omega = 2 * np.pi * load.frequency
    true = Ends(
        values["short_resistance"] + omega * _with_loss(values["short_inductance"], "short", scopes),
        omega * _with_loss(values["open_capacitance"], "open", scopes),
    )
    return Offsets(load.frequency, read, Ends(*map(as_uncertain, true)), scatter, min(m[2] for m in means), words)


def _scope(sweeps: Sequence[Readings]) -> str:
    """Another day may have had another termination, so its errors belong to these readings."""
    return identity_of(*sorted(identity_of(nominal(sweep.impedance)) for sweep in sweeps))


def _residual(name: str, given: Any, scopes: Mapping[str, str]) -> Numeric:
    unit, assumed, largest = RESIDUALS[name]
    which = name.partition("_")[0]
    with about(name):
        value = as_input(assumed if given is None else given, unit, name.replace("_", "."), GROUP, scopes[which])
        if abs(nominal(value)) + standard_uncertainty(value) > largest:
            raise InputError(f'this is above {format_si(largest, unit)}; give it with its unit, as in "{assumed}"')
    if nominal(value):
        warn_if_exact(value, f"`{name}`", assumed)
    return value


def _with_loss(element: Numeric, which: str, scopes: Mapping[str, str]) -> Numeric:
    """An inductance's impedance, or a capacitance's admittance, over ω."""
    size = np.hypot(nominal(element), standard_uncertainty(element))
    return 1j * element + size * uncertain(0.0, _LOSS, f"{which}.loss", group=GROUP, key=scopes[which])


def _mean(which: str, sweeps: Sequence[Readings], load: Readings) -> tuple[Numeric, Array, int]:
    """At the load's frequencies, with the scatter of one sweep, and the count of sweeps."""
    repeats, name = checked_repeats(sweeps, alike=False), names_of(sweeps)
    between = Between(sweeps[0].frequency, load.frequency)
    if between.distance.any():
        where = format_si(load.frequency[between.distance.argmax()], "Hz")
        raise InputError(
            f"{name}: the {which}'s readings do not reach {where}, as {load.origin.name} does; read it there too"
        )
    if between.is_guessed:
        warn(f"{name}: two frequencies cannot show how the {which}'s reading runs between them; read three or more")
    if len(repeats) == 1:
        warn(f"{name}: with one sweep, U leaves out the noise of the {which}'s reading; give five or more")
    mean = mean_reading(repeats, f"{which}.repeats", GROUP)
    there = _curved(between, _with_either_sign(which, mean, repeats))
    standard = nominal(load.impedance) if which == "short" else 1 / nominal(load.impedance)
    if (np.abs(there.value / standard) > _MOST_SHARE).all():
        raise InputError(f"{name} does not read like the {which} beside {load.origin.name}; check `{which}`")
    if (mean.value.real > _LARGEST[which]).all():
        size = format_si(mean.value.real.min(), "ohm" if which == "short" else "S", 3)
        warn(f"{name}: the {which} reads {size} or more, which is much for an offset; check `{which}`")
    return there, between.straight(scatter_of(mean, len(repeats), f"{which}.repeats")), len(repeats)


def _with_either_sign(which: str, mean: Uncertain, repeats: Sequence[Readings]) -> Numeric:
    """An offset need not be passive. A loss whose sign the file does not show counts as 0 ± its size."""
    unsigned = np.sort([nominal(sweep.impedance).real * sweep._unsigned for sweep in repeats], axis=0).mean(axis=0)
    if not unsigned.any():
        return mean
    warn(
        f"{names_of(repeats)}: at {counted((unsigned != 0).sum(), 'point')} the pair does not show the sign of "
        f"the {which}'s loss, so U is widened to hold both; export it as {'R-X' if which == 'short' else 'G-B'}"
    )
    return mean + unsigned * uncertain(-1.0, 1.0, f"{which}.sign", group=GROUP, key=identity_of(mean.value))


def _refuse_exchanged(opens: Sequence[Readings], shorts: Sequence[Readings]) -> None:
    high, low = (np.median(np.abs(nominal(sweeps[0].impedance))) for sweeps in (opens, shorts))
    if high <= low:
        raise InputError(
            f"the open ({names_of(opens)}) reads no more than the short ({names_of(shorts)}); "
            "check that `open` and `short` are not exchanged"
        )
