"""The files of an analyser's calibration, other than its readings."""
