"""fourtp's JSON archive: uncertain results, with the identities of their inputs."""

import json
from collections.abc import Mapping
from typing import Any

from fourtp.core import InputError, StrPath, __version__, public, warn_again, warnings_of
from fourtp.core.constants import MAX_SWEEP_BYTES
from fourtp.io.output import write_file
from fourtp.io.text import Text, read_text
from fourtp.io.toml import Schema, validated
from fourtp.network.sweep import Sweep, rests_on_a_kit
from fourtp.uncertainty import Numeric, Uncertain
from fourtp.uncertainty.create import Numbers
from fourtp.uncertainty.encoding import decoded, encoded
from fourtp.uncertainty.storage import count_of_terms

_FORMATS = (1, 2)  # in 2, calibrations and sweeps keep their warnings, and inputs may have shapes along a sweep
_KINDS = {
    "results": "results",
    "sweep": "a sweep",
    "calibration": "a calibration of an analyser",
    "vna": "a calibration of a VNA",
}


@public
def save_archive(results: Mapping[str, Numbers], path: StrPath) -> None:
    """Write named results as JSON, so that their correlations and budgets outlast this run.

    Args:
        results: A dict from names to numbers or arrays, plain or uncertain, in any units.
        path: The path of the file to write, such as "results.json".

    Examples:
        >>> r = uncertain(1000.0, 0.01, "r")
        >>> fourtp.save_archive({"double": 2 * r}, "results.json")
        >>> print(fourtp.load_archive("results.json")["double"] - r)
        1000.000 ± 0.010
    """
    write_file(path, archive_text("results", results, {}))


@public
def load_archive(path: StrPath) -> dict[str, Uncertain]:
    """The arrays of any of fourtp's archives, by name, with the correlations that they were saved with.

    Args:
        path: The path of a JSON archive, such as `save_archive` writes.
    """
    text = read_text(path, MAX_SWEEP_BYTES)
    results, about = read_archive(text)
    stored = about.get("warnings") if isinstance(about, dict) else None
    warn_again(text.name, map(str, stored) if isinstance(stored, list) else ())
    return results


def archive_text(kind: str, results: Mapping[str, Numeric], about: Mapping[str, Any]) -> str:
    # Only what comes from a raw calibration needs the newer format for its numbers, and it is large.
    packed = any(map(rests_on_a_kit, results.values()))
    head = {
        "format": 1 if kind == "results" and not packed else 2,
        "archive": kind,
        "program": f"fourtp {__version__}",
        "about": about,
    }
    body = json.dumps(encoded(results, packed), separators=(",", ":"), allow_nan=False)
    if len(body) > 0.99 * MAX_SWEEP_BYTES:  # it could not be read again
        raise InputError(f"the archive would pass the limit of {MAX_SWEEP_BYTES / 1e6:g} MB; use fewer points")
    return json.dumps(head, indent=2).removesuffix("\n}") + ",\n  " + body[1:-1] + "\n}\n"


def read_archive(text: Text, kind: str | None = None) -> tuple[dict[str, Uncertain], dict[str, Any]]:
    """The results, and what the file says about them."""
    try:
        plain = json.loads(text.content)
    except (ValueError, RecursionError) as error:
        cause = "this is not complete JSON, so it is cut off or no archive of fourtp's; copy or save it again"
        raise text.refusal(cause, getattr(error, "lineno", None)) from None
    if not isinstance(plain, dict) or not isinstance(plain.get("archive"), str):
        raise text.refusal(
            "this JSON is no archive of fourtp's; a table of results is not one, so write it with `save_archive()`"
        )
    if plain.get("format") not in _FORMATS:
        raise text.refusal(
            f"it has format {plain.get('format')}, and this fourtp reads up to {_FORMATS[-1]}; upgrade fourtp"
        )
    if kind not in (None, plain["archive"]):
        holds = _KINDS.get(plain["archive"], "something else")
        raise text.refusal(f"this archive holds {holds}, not {_KINDS[str(kind)]}; check that it is the right file")
    try:
        return decoded(plain), plain.get("about", {})
    except ValueError as error:
        raise damaged(text, str(error)) from None


def damaged(text: Text, part: str) -> InputError:
    return text.refusal(f"the archive is damaged in its {part}; restore it, or save it again")


class _AboutSweep(Schema):
    simulated: bool
    comments: tuple[str, ...]
    uncertainty_from: str
    lacks_vna_errors: bool
    warnings: tuple[str, ...] = ()


def sweep_archive(sweep: Sweep) -> str:
    about = {name: getattr(sweep, name) for name in ("comments", "uncertainty_from", "lacks_vna_errors")}
    about |= {"simulated": sweep.origin.simulated, "warnings": warnings_of(sweep)}
    return archive_text("sweep", {"frequency": sweep.frequency, "s": sweep.s, "reference": sweep.reference}, about)


def archived_sweep(text: Text) -> Sweep:
    results, plain = read_archive(text, "sweep")
    about = validated(text, plain, _AboutSweep)
    if results.keys() != {"frequency", "s", "reference"}:
        raise damaged(text, "results")
    s = results["s"] if count_of_terms(results["s"]) else results["s"].value
    details = about.model_dump(exclude={"simulated", "warnings"})
    warn_again(text.name, about.warnings)
    try:
        return Sweep(results["frequency"].value, s, results["reference"].value, text.origin(about.simulated), **details)
    except InputError:
        raise damaged(text, "sweep") from None
