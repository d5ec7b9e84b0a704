"""What limits a fit's uncertainty, and what would lower it."""

from typing import Any

from fourtp.core import format_si
from fourtp.haddad.fitting.methods import CORRELATED
from fourtp.haddad.fitting.result import Advice, FitResult, Forecast
from fourtp.report.cells import percent
from fourtp.report.view import Table

_NAMED = 0.1  # the share from which an input is named
_WORDS = {
    "vna.flex": "the cables' flex",
    "connectors.prior": "what is assumed of the connectors",
    "connectors.higher_orders": "what the circuit leaves out",
    "file.shared": "the sweep's own systematic errors",
    "file": "the sweep's own noise",
}


def advice_table(result: FitResult) -> Table:
    advice = result.advice
    rows = {"This fit": advice.now} | {f"With {name[0].lower()}{name[1:]}": u for name, u in advice.further.items()}
    columns = {
        "Evidence": list(rows),
        "u(|Z|)": percent(u.modulus for u in rows.values()),
        "u(τ)": [format_si(u.tau, "s", 2, keep_zeros=True) for u in rows.values()],
    }
    note = f"|Z| is limited by {_limits(advice, 0)}. τ is limited by {_limits(advice, 1)}."
    if advice.further:
        note += " Make further sweeps under the same calibration, and fit all in one job."
    elif result._record.method != CORRELATED:
        note += f" The {CORRELATED} method also says what further sweeps would gain."
    return Table(
        f"Advice, for the worst of configurations 1 to 3 at {format_si(advice.frequency, 'Hz', 4)}", columns, note
    )


def _limits(advice: Advice, quantity: int) -> str:
    ranked = sorted(advice.limits.items(), key=lambda item: -item[1][quantity])[:3]
    named = [
        f"{_in_words(name)} ({100 * shares[quantity]:.0f} %)"
        for place, (name, shares) in enumerate(ranked)
        if not place or shares[quantity] >= _NAMED
    ]
    return " and ".join(filter(None, [", ".join(named[:-1]), *named[-1:]])) or "nothing that was stated"


def _in_words(name: str) -> str:
    if name.startswith("vna.") and name not in _WORDS:
        return f"the VNA's {name.removeprefix('vna.').replace('_', ' ')}"
    return "misfit" if name.startswith("misfit") else _WORDS.get(name, name)


def advice_summary(advice: Advice) -> dict[str, Any]:
    def numbers(u: Forecast) -> dict[str, float]:
        return {"u_abs_rel": u.modulus, "u_tau_s": u.tau}

    return {
        "frequency_hz": advice.frequency,
        **numbers(advice.now),
        "limits": [{"input": name, "share_abs": a, "share_tau": t} for name, (a, t) in advice.limits.items()],
        "further": [{"measurement": name, **numbers(u)} for name, u in advice.further.items()],
    }
