"""The kinds of shared error that the correlated fit weighs besides a VNA's own terms."""

CARRIED = "carried"  # the inputs of a sweep that has its own
UNSHAPED = "unshaped"  # sizes that a sweep gives without a shape
CALCULATED = "calculated"  # an air line's inputs
HELD = "held"  # a resistor's inputs that are not fitted
DISCREPANCY = "discrepancy"  # what the circuit leaves out of a resistor
DRIFT = "drift"  # what one connection's calibration errors have to themselves
KIT = "the kit"  # a sweep's own, from definitions of standards that give only a size at each point
