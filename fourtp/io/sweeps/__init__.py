"""The formats of sweep files. `fourtp.files.sweeps` tells them apart."""
