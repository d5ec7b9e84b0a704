"""Noticing that a resistor's own file was corrected after the fit, which copied its dc calibration."""

import math
from contextlib import suppress
from pathlib import Path
from typing import Any

from fourtp.core import InputError, Quantity, warn
from fourtp.haddad.files.schema import DcTable, ResistorFile
from fourtp.io.digests import changed_input
from fourtp.io.text import Text
from fourtp.io.toml import FITTED_FORMAT, parse_toml, read_toml, validated


def warn_if_behind(text: Text, fitted: ResistorFile) -> None:
    """A file of that name counts only if it describes a resistor of the same name."""
    then = _copied(fitted)
    inputs = [each for each in fitted.fit.inputs if each.name.lower().endswith(".toml")] if fitted.fit else []
    for path in filter(None, (changed_input(each.name, each.sha256, Path(text.name)) for each in inputs)):
        with suppress(InputError):
            source = read_toml(path)
            now = validated(source, parse_toml(source, FITTED_FORMAT), ResistorFile)
            keys = [key for key, value in _copied(now).items() if not _is_same(value, then[key])]
            if keys and now.name == fitted.name:
                return warn(
                    f"{text.name}: {source.name} was changed after the fit, and the two differ in {', '.join(keys)}; "
                    "the fitted file's values were used, so fit again if those are out of date"
                )


def _copied(file: ResistorFile) -> dict[str, Any]:
    calibration = {f"dc_calibration.{key}": value or None for key, value in file.dc_calibration or DcTable()}
    return {"dc_resistance": file.dc_resistance, "serial_number": file.serial_number or None} | calibration


def _is_same(stated: Any, copy: Any) -> bool:
    """The copy of a quantity is rounded, and a fit may have moved it by a trace of its uncertainty."""
    if isinstance(stated, Quantity) and isinstance(copy, Quantity):
        is_near = math.isclose(stated.value, copy.value, rel_tol=1e-9, abs_tol=0.05 * stated.u)
        return is_near and math.isclose(stated.u, copy.u, rel_tol=0.05)
    return stated == copy
