"""The parts of the reader for impedance analysers; `fourtp.files.readings` is the way in."""
