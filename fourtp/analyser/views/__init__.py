"""The views of an analyser's calibration, and of corrected readings."""
