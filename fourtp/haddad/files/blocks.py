"""A block's three-port, as users give it."""

from fourtp.io.sweeps.formats import SweepLike, sweep_from
from fourtp.network.sweep import Sweep


def three_port_from(given: SweepLike) -> Sweep:
    """With its uncertainty, if it is a field solution."""
    return sweep_from(getattr(given, "uncertain_sweep", given), 3)
