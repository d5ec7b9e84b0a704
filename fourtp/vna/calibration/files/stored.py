"""A VNA's calibration as an archive."""

from typing import Any

import numpy as np

from fourtp.core import Origin, StrPath, as_table, warn_again
from fourtp.core.constants import MAX_SWEEP_BYTES
from fourtp.io.archive import archive_text, damaged, read_archive
from fourtp.io.text import read_text
from fourtp.io.toml import InputTable, Schema, validated
from fourtp.vna.calibration.error_boxes import Port
from fourtp.vna.calibration.model import Calibrated
from fourtp.vna.calibration.noise import Noise
from fourtp.vna.calibration.verification import Check

_OF_A_CHECK = ("frequency", "difference", "expanded")


class _About(Schema):
    ports: tuple[int, ...]
    source: str
    delays: dict[str, float]
    noise: str
    verdict: str
    checks: tuple[tuple[str, tuple[int, ...]], ...]
    inputs: tuple[InputTable, ...]
    warnings: tuple[str, ...]


def calibration_text(calibration: Calibrated, warnings: tuple[str, ...]) -> str:
    noise = calibration._noise
    results: dict[str, Any] = {
        "frequency": calibration.frequency,
        "noise floor": noise.floor,
        "trace noise": noise.trace,
    }
    for number, port in calibration._ports.items():
        results |= {f"{term} {number}": values for term, values in port._asdict().items()}
    for number, check in enumerate(calibration._checks, 1):
        results |= {f"check {number} {part}": getattr(check, part) for part in _OF_A_CHECK}
    about = {
        "ports": calibration.ports,
        "source": calibration._source,
        "delays": calibration._delays,
        "noise": noise.source,
        "verdict": calibration.verdict,
        "checks": [(check.name, check.ports) for check in calibration._checks],
        "inputs": [as_table(origin) for origin in calibration.origins],
        "warnings": warnings,
    }
    return archive_text("vna", results, about)


def read_calibration(path: StrPath) -> Calibrated:
    text = read_text(path, MAX_SWEEP_BYTES)
    if not text.content.lstrip().startswith("{"):
        raise text.refusal("this is no stored calibration of a VNA; check the order of the arguments")
    results, plain = read_archive(text, "vna")
    about = validated(text, plain, _About)
    try:
        frequency, floor, trace = (results[name].value for name in ("frequency", "noise floor", "trace noise"))
        ports = {number: Port(*(results[f"{term} {number}"] for term in Port._fields)) for number in about.ports}
        checks = [
            Check(*whose, *(results[f"check {number} {part}"].value for part in _OF_A_CHECK))
            for number, whose in enumerate(about.checks, 1)
        ]
    except KeyError:
        raise damaged(text, "results") from None
    arrays = [frequency, floor, trace, *(term for port in ports.values() for term in port)]
    is_whole = all(np.shape(each) == (np.size(frequency),) and np.isfinite(each).all() for each in arrays)
    if not (ports and is_whole and all(map(_is_whole, checks))):
        raise damaged(text, "results")
    warn_again(text.name, about.warnings)
    origins = [Origin(**each.model_dump()) for each in about.inputs]
    own = text.origin(any(origin.simulated for origin in origins))
    noise = Noise(floor, trace, about.noise)
    return Calibrated(frequency, ports, noise, checks, about.source, about.delays, [own, *origins])


def _is_whole(check: Check) -> bool:
    shape = np.shape(check.difference)
    if not all(np.isfinite(getattr(check, part)).all() for part in _OF_A_CHECK):
        return False
    return len(shape) == 2 and shape[:1] == np.shape(check.frequency) and shape == np.shape(check.expanded)
