"""Calibrating a VNA from its raw readings of a kit, and correcting sweeps with the result."""
