"""Vector network analysers: their errors, and what is made of their sweeps."""
