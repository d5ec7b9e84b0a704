"""Which instrument a certificate is for."""

import re
from collections.abc import Sequence

from fourtp.analyser.calibrate import Calibration
from fourtp.analyser.details import Details
from fourtp.analyser.displayed import Instrument
from fourtp.core import InputError

# One maker under its successive names: an analyser labelled Keysight may write Agilent into its exports.
_RENAMED = re.compile(r"hewlett|hp|agilent|keysight")


def certified_instrument(details: Details, results: Sequence[Calibration]) -> Instrument:
    """Each field from the details, or else from the readings. None of them may contradict another."""
    source, fields = details.origin.name if details.origin else "the details", {}
    for key, stated in vars(details.instrument).items():
        words, read = key.replace("_", " "), [vars(result.instrument)[key].strip() for result in results]
        fields[key] = stated.strip() or max(read, key=len)
        for other in filter(None, read):
            if _agree(key, fields[key], other):
                continue
            if stated.strip():
                raise InputError(
                    f'{source}: instrument.{key} is "{stated}", but the readings have the {words} "{other}"; '
                    "check that they are of this instrument, and correct or remove the key"
                )
            raise InputError(
                f'the readings have both "{fields[key]}" and "{other}" as the analyser\'s {words}; '
                "give each analyser its own certificate"
            )
    return Instrument(**fields)


def _agree(key: str, *names: str) -> bool:
    """Case and punctuation aside. A maker or a model may be given more fully, as in "E4990A-120"."""
    short, long = sorted((re.sub(r"[\W_]", "", name.casefold()) for name in names), key=len)
    if key == "serial_number" or not short:
        return short == long
    return short in long or (key == "manufacturer" and bool(_RENAMED.match(short) and _RENAMED.match(long)))
