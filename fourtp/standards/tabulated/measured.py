"""A standard whose four-port was measured on a VNA."""

from functools import partial

import numpy as np

from fourtp.core import InputError, span_of
from fourtp.network.fourterminal import terminals
from fourtp.standards.conditions import Wording
from fourtp.standards.tabulated.standard import Known
from fourtp.uncertainty import Array, Numeric
from fourtp.uncertainty.sources import identity_of
from fourtp.vna.error_model import assumed_errors
from fourtp.vna.measurement import FourPort

_WORDS = Wording("impedance", "measurement", "", "use it at the temperature at which the VNA measured it")
_REFERENCE = 50.0  # Ω


def known_from_sweep(measured: FourPort, config: int) -> Known:
    terminals(config)
    measured.warn_of_cabling()
    frequency, rows = np.unique(measured.frequency, return_index=True)
    z = measured.impedance_at(config, rows, exact=True)
    is_usable = (frequency > 0) & np.isfinite(z) & (z != 0)
    if not is_usable.any():
        raise InputError(
            f"{measured.name}: no current leaves LC in configuration {config}, so it has no 4TP impedance; "
            "check `config` and `ports`"
        )
    frequency, rows = frequency[is_usable], rows[is_usable]
    return Known(
        measured.sweeps[0].name,
        measured.origins,
        identity_of(measured.key, measured.order, config),
        frequency,
        lambda chosen: measured.impedance_at(config, rows[chosen]),
        partial(_ports, measured, config, rows),
        words=_WORDS,
        config=int(config),
        facts={"Sweep": f"{measured.name}, {span_of(frequency)}", "VNA errors": measured.uncertainty_from},
        notes={
            "Kind": "a four-port that was measured on a vector network analyser, at whose calibration plane it holds"
        },
        notices=assumed_errors([measured.uncertainty_from]),
    )


def _ports(measured: FourPort, config: int, rows: Array, chosen: Array) -> dict[str, Numeric]:
    return port_impedances(measured.s50(rows[chosen]), config)


def port_impedances(s: Numeric, config: int) -> dict[str, Numeric]:
    """What a lead's effect depends on, in Ω and Ω², from S at 50 Ω. It is exact for any four-port.

    While LP has neither voltage nor current, the voltage V and the outgoing current I at HP fix those at LC:
    Z·I_LC = V + hp·I, and −Z·V_LC = lc·V + both·I. One solution has HP open, and the other has it shorted.
    """
    hc, hp, lp, lc = terminals(config)
    q = s[..., lp, hc], s[..., lp, hp], s[..., lp, lc]
    found = []
    for sign in (1, -1):
        # As in `four_terminal_pair`, the waves into HC, HP and LC are a cross product of the two conditions.
        p = s[..., hp, hc], s[..., hp, hp] - sign, s[..., hp, lc]
        waves = [p[i] * q[j] - p[j] * q[i] for i, j in ((1, 2), (2, 0), (0, 1))]
        leaving = s[..., lc, hc] * waves[0] + s[..., lc, hp] * waves[1] + s[..., lc, lc] * waves[2]
        at_hp = 2 * waves[1] if sign == 1 else -2 * waves[1] / _REFERENCE
        found.append(((leaving - waves[2]) / _REFERENCE / at_hp, (leaving + waves[2]) / at_hp))
    (admittance, voltage_open), (current_shorted, voltage_shorted) = found
    return {"hp": current_shorted / admittance, "lc": -voltage_open / admittance, "both": -voltage_shorted / admittance}
