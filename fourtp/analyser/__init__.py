"""Calibrating an impedance analyser against any standard, and correcting its later readings."""
