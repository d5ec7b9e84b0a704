"""The files of a VNA's calibration: its job, the definitions of its standards, and the stored result."""

from fourtp.vna.calibration.files.definitions import DefinitionKeys

__all__ = ["DefinitionKeys"]
