"""The sizes of a VNA's residual errors, from corrected sweeps."""
