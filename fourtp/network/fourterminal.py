"""The four-terminal-pair (4TP) impedance of a four-port."""

from collections.abc import Callable
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from fourtp.core import InputError, about, parse_frequencies, public, whole_numbers
from fourtp.network.algebra import per_port, wave_scale
from fourtp.uncertainty import Array, Numeric, Uncertain, nominal, sensitivity, uncertain
from fourtp.uncertainty.create import Numbers


class Terminals(NamedTuple):
    """The port, counted from 0, of the high and low current and potential leads."""

    hc: int
    hp: int
    lp: int
    lc: int


_HP_AND_LC = {1: (1, 3), 2: (1, 4), 3: (2, 3), 4: (2, 4), 5: (4, 2), 6: (3, 2), 7: (4, 1), 8: (3, 1)}
DISTINCT_CONFIGS = (1, 2, 3)
_STEPS = [[uncertain(0.0, 1.0, "step") for _ in range(4)] for _ in range(4)]
_CROSS = ((1, 2), (2, 0), (0, 1))


def terminals(config: int) -> Terminals:
    if isinstance(config, bool) or not isinstance(config, Real) or config not in _HP_AND_LC:
        raise InputError(f"there is no configuration {config!r}; choose one from 1 to 8")
    hp, lc = (port - 1 for port in _HP_AND_LC[config])
    # P1 shares its node with P2, and P3 with P4.
    return Terminals(hc=hp ^ 1, hp=hp, lp=lc ^ 1, lc=lc)


def configs_of(given: Any) -> list[int]:
    """The argument `config`: one configuration or several, by default 1, 2 and 3."""
    with about("config"):
        numbers = whole_numbers(() if given is None else given) or DISTINCT_CONFIGS
        for number in numbers:
            terminals(number)
    return list(dict.fromkeys(map(int, numbers)))


def four_terminal_pair(s: Numeric, config: int, reference: Numeric = 50.0) -> Numeric:
    """Z = V_HP / I_LC in ohms, with I_HP = I_LP = V_LP = 0 (Agustoni et al. 2023, eq. 1).

    It is NaN where no current leaves LC. The Z matrix is not used, as a floating resistor has none at dc.

    Args:
        s: S matrices (..., 4, 4), plain or uncertain, with the ports in the order P1 to P4.
        config: A configuration from 1 to 8, which says which ports serve as HC, HP, LP and LC.
        reference: The reference impedance of S in ohms: one number, one a port, or (points, ports).

    Examples:
        >>> sweep = fourtp.read_sweep("measurements/r1k.s4p")
        >>> z = fourtp.network.four_terminal_pair(sweep.s, 3, sweep.reference)
        >>> print(z.shape, f"{z[0].real / 1000:.1f} kΩ")
        (401,) 1.0 kΩ
    """
    if np.shape(s)[-2:] != (4, 4):
        raise InputError("a four-terminal-pair impedance needs the 4 × 4 matrices of a four-port")
    return _from_entries(lambda i, j: s[..., i, j], config, reference)


def with_gradient(s: Array, config: int, reference: Array) -> tuple[Array, Array]:
    """Z, and ∂Z/∂S in the shape of S. Z is holomorphic in S, so one real step in each entry gives its slope."""
    steps: dict[tuple[int, int], Uncertain] = {}
    z = _from_entries(lambda i, j: s[..., i, j] + steps.setdefault((i, j), _STEPS[i][j]), config, reference)
    gradient = np.zeros(s.shape, complex)
    for (i, j), step in steps.items():
        gradient[..., i, j] = sensitivity(z, step)
    return z.value, gradient


def _from_entries(s: Callable[[int, int], Numeric], config: int, reference: Numeric) -> Numeric:
    hc, hp, lp, lc = terminals(config)
    zr = per_port(reference, 4)
    # No wave enters or leaves LP, and HP reflects all: two conditions on the waves into HC, HP and LC.
    # Their cross product meets both, with no division by a coupling that may be weak.
    p = s(hp, hc), s(hp, hp) - 1, s(hp, lc)
    q = s(lp, hc), s(lp, hp), s(lp, lc)
    waves = [p[i] * q[j] - p[j] * q[i] for i, j in _CROSS]
    row = s(lc, hc), s(lc, hp), s(lc, lc) - 1
    current = row[0] * waves[0] + row[1] * waves[1] + row[2] * waves[2]

    p_size, q_size, row_size = ([np.abs(nominal(entry)) for entry in part] for part in (p, q, row))
    terms = sum(row_size[k] * (p_size[i] * q_size[j] + p_size[j] * q_size[i]) for k, (i, j) in enumerate(_CROSS))
    undefined = np.abs(nominal(current)) <= 1e-13 * terms
    scale = 2 * zr[..., lc] * wave_scale(zr[..., lc]) / wave_scale(zr[..., hp])
    if not np.any(undefined):
        return scale * waves[1] / current
    return np.where(undefined, complex(np.nan, np.nan), scale * waves[1] / np.where(undefined, 1, current))


@public
def time_constant(impedance: Numbers, frequency: Numbers | str) -> Numeric:
    """τ = arg Z / ω in seconds, from the principal value of arg Z. It is NaN at 0 Hz.

    Args:
        impedance: A complex impedance in ohms, or an array of them, plain or uncertain.
        frequency: Frequencies in Hz, or text such as "200 MHz".
    """
    hertz: Numeric = parse_frequencies(frequency) if isinstance(frequency, str) else frequency
    return np.angle(impedance) / (2 * np.pi * np.where(np.asarray(hertz) == 0, np.nan, hertz))
