"""Writing Touchstone files."""

import numpy as np

from fourtp.core import warn
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import nominal


def touchstone_text(sweep: Sweep, name: str, comments: list[str], keywords: bool) -> str:
    """Version 2 with `keywords`, or where version 1 cannot hold the references. Values keep every digit."""
    reference, ports = sweep.reference, sweep.ports
    in_comments = bool(np.any(np.imag(reference)) or np.any(reference != reference[0]))
    first = [float(value) for value in reference[0].real]
    keywords = keywords or (len(set(first)) > 1 and not in_comments)
    lines = [f"! {comment}" for comment in comments]
    if in_comments:
        warn(
            f"{name}: Touchstone cannot hold reference impedances that are complex or change with frequency, so they "
            "stand only in comments, and other programs may take 50 Ω; renormalise the sweep, or end the name "
            "with .json"
        )
        lines.append("! S-parameter uses the pseudo definition")
    option_line = "# Hz S RI" if in_comments else f"# Hz S RI R {first[0]!r}"
    if keywords:
        lines += ["[Version] 2.0", option_line, f"[Number of Ports] {ports}"]
        if ports == 2:
            lines.append("[Two-Port Data Order] 21_12")
        lines.append(f"[Number of Frequencies] {len(sweep.frequency)}")
        if not in_comments:
            lines.append(f"[Reference] {_joined(first)}")
        lines.append("[Network Data]")
    else:
        lines.append(option_line)
    s = np.asarray(nominal(sweep.s), complex)
    rows = np.ascontiguousarray(s.mT.reshape(-1, 1, 4) if ports == 2 else s).view(float)
    for frequency, record, impedance in zip(sweep.frequency.tolist(), rows, reference, strict=True):
        pieces = [_joined(row[start : start + 8]) for row in record.tolist() for start in range(0, len(row), 8)]
        lines.append(f"{frequency!r} " + "\n ".join(pieces))
        if in_comments:
            lines.append(f"! Port Impedance {_joined(impedance.astype(complex).view(float).tolist())}")
    return "\n".join(lines) + ("\n[End]\n" if keywords else "\n")


def _joined(numbers: list[float]) -> str:
    return " ".join(map(repr, numbers))
