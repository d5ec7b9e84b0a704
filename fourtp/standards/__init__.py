"""What stands between an impedance standard and the instrument that reads it."""
