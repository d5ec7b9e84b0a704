"""What any impedance standard offers, and the leads between it and the instrument that reads it."""
