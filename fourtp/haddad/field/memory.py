"""Refusing a model that will not fit, before it is meshed or factorised."""

import contextlib
import math
from pathlib import Path

from fourtp.core import InputError


def bytes_needed(unknowns: float, order: int) -> float:
    """A sparse factor in three dimensions grows as n^(4/3). The constant lies above what the default block takes."""
    return 2e8 + 250 * unknowns ** (4 / 3) * math.sqrt(max(order / 2, 1))


def bytes_available() -> float:
    import psutil

    limits = [psutil.virtual_memory().available]
    # Neither a container's limit nor a shell's shows in the machine's own figure.
    for name in ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"):
        with contextlib.suppress(OSError, ValueError):
            limits.append(int(Path(name).read_text()))
    cap = psutil.Process().rlimit(psutil.RLIMIT_AS)[0] if hasattr(psutil, "RLIMIT_AS") else 0
    if cap > 0:
        limits.append(cap - psutil.Process().memory_info().vms)
    return float(min(limits))


def check_memory(name: str, unknowns: float, order: int) -> None:
    needed, available = bytes_needed(unknowns, order), bytes_available()
    if needed > available:
        raise InputError(
            f"{name}: some {unknowns:,.0f} unknowns at order {order} need about {needed / 1e9:,.1f} GB of memory, and "
            f"{available / 1e9:.1f} GB are free; lower solver.order or solver.fineness, or shorten the thinnest parts"
        )
