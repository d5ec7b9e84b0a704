"""An uncertain quantity as people read it."""

from fourtp.uncertainty import uncertain
from fourtp.uncertainty.words import with_uncertainty


def test_a_tiny_angle_takes_no_prefix_that_nobody_uses():
    for size in (1e-12, 1e-15):
        assert with_uncertainty(uncertain(5 * size, size, "x"), "rad").endswith(" rad")
    assert with_uncertainty(uncertain(1.43e-12, 1e-13, "x"), "F") == "1.43 ± 0.10 pF"
