"""Which instrument a certificate is for."""

from collections.abc import Sequence

from fourtp.analyser.calibrate import Calibration
from fourtp.core import InputError
from fourtp.core.instrument import Instrument, differences, one_instrument
from fourtp.report.certificate.details import Details


def certified_instrument(details: Details, results: Sequence[Calibration]) -> Instrument:
    """Each field from the details, or else from the readings. None of them may contradict another."""
    read = one_instrument([result.instrument for result in results], "calibrations")
    for key in differences(details.instrument, read):
        source, words = details.origin.name if details.origin else "the details", key.replace("_", " ")
        raise InputError(
            f'{source}: instrument.{key} is "{vars(details.instrument)[key]}", '
            f'but the readings have the {words} "{vars(read)[key]}"; '
            "check that they are of this instrument, and correct or remove the key"
        )
    return Instrument(
        **{key: stated.strip() or vars(read)[key].strip() for key, stated in vars(details.instrument).items()}
    )
