"""The reader for impedance analysers; `read.py` is the way in."""
