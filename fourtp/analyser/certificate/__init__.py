"""The certificate of an analyser's calibration."""
