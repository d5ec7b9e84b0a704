"""Beadless air lines: their characteristic impedance, resistivity and electrical length."""

import lazy_loader

# From __init__.pyi, so that a fit, which uses the line's model, does not wait for its files and views.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
