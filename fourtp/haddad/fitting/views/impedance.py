"""What a fit is for: the resistor's 4TP impedance, with its uncertainty."""

import numpy as np

from fourtp.haddad.fitting.result import FitResult, judged_at
from fourtp.network.fourterminal import time_constant
from fourtp.report.cells import column, frequency_column
from fourtp.report.view import BANDS, Chart, Panel, Series, Table
from fourtp.uncertainty import Array, Numeric

IMPEDANCE = "4TP impedance"
OVER_FREQUENCY = "Ac-dc difference and time constant"
_CONFIGS = (1, 2, 3)
_SHOWN_AT = np.array([1e6, 1e7, 1e8])


def _values(result: FitResult, frequency: Array, config: int) -> tuple[Numeric, Numeric, Numeric]:
    """|Z| in Ω, its relative difference from dc, and τ in s."""
    z, dc = result.resistor.impedance(frequency, config), result.resistor.impedance(np.zeros(1), config).real
    return abs(z), abs(z) / dc - 1, time_constant(z, frequency)


def impedance_table(result: FitResult, verdict: str) -> Table:
    top = judged_at(result._record.band[1])
    frequency = np.append(_SHOWN_AT[top > _SHOWN_AT], top)
    parts = zip(*(_values(result, frequency, config) for config in _CONFIGS), strict=True)
    modulus, difference, tau = (np.concatenate(part) for part in parts)
    columns = {"Configuration": [f"{config}" for config in _CONFIGS for _ in frequency]}
    columns |= frequency_column(np.tile(frequency, len(_CONFIGS))) | column("|Z|", modulus, "Ω", scale=1)
    columns |= column("ac-dc of |Z|", difference, "(µΩ/Ω)", scale=1e-6) | column("τ", tau, "ps", scale=1e-12)
    note = f"{verdict} The values are those of the fitted model, without leads, at the plane that is named below."
    return Table(IMPEDANCE, columns, note, in_terminal=False)


def impedance_chart(result: FitResult) -> Chart:
    top = judged_at(result._record.band[1])
    frequency = np.linspace(top / 100, top, 100)
    differences: list[Series] = []
    taus: list[Series] = []
    for config in _CONFIGS:
        _, difference, tau = _values(result, frequency, config)
        for curves, quantity in ((differences, 100 * difference), (taus, 1e12 * tau)):
            curves.append(
                Series(f"Configuration {config}", frequency, quantity.value, 2 * quantity.u, colour=config - 1)
            )
    panels = [Panel("ac-dc of |Z| / %", differences), Panel("τ / ps", taus)]
    return Chart(OVER_FREQUENCY, panels, f"{BANDS} They may be narrower than the lines.", across=2)
