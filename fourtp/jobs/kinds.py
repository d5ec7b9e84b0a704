"""What each of a folder's files is, and whether a job would accept it."""

import re
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path

from fourtp.analyser.files.specification import load_specification
from fourtp.core import InputError
from fourtp.haddad.field.files.block import load_block
from fourtp.haddad.files.resistors import load_resistor
from fourtp.io.digests import changed_input
from fourtp.io.editing import value_at
from fourtp.io.toml import plain_key, read_toml, readable_toml
from fourtp.report.certificate.details_file import load_details
from fourtp.standards.fitted.files import lead_in
from fourtp.vna.files import load_vna


class Kind(StrEnum):
    RESISTOR = "Resistor"
    FITTED = "Fitted resistor"
    VNA = "VNA errors"
    FIT_JOB = "Job of a fit"
    CALIBRATION_JOB = "Job of a calibration"
    LIMITS = "Limits"
    DETAILS = "Details of a certificate"
    LABORATORY = "Laboratory"
    BLOCK = "Connector block"
    FITTED_BLOCK = "Fitted block"
    LEAD = "Lead"
    TABLE = "Standard's table"
    FOUR_PORT = "Four-port sweep"
    THREE_PORT = "Three-port"
    TWO_PORT = "Two-port sweep"
    DATA = "Data"  # sweeps or readings, in a format whose name does not say
    ARCHIVE = "Archive"
    XML = "XML"
    IMAGE = "Image"
    PRINTED = "For reading"
    OTHER = "Other"


# The first row counts of which the file has a key from every group.
_BY_KEYS = (
    (Kind.FITTED, "wire", "fit"),
    (Kind.RESISTOR, "wire tube dc_resistance"),
    (Kind.FIT_JOB, "resistor"),
    (Kind.CALIBRATION_JOB, "standard"),
    (Kind.TABLE, "rows pair"),
    (Kind.LIMITS, "limit"),
    (Kind.FITTED_BLOCK, "axial", "fit"),
    (Kind.BLOCK, "sma axial radial pads preset"),
    (Kind.LEAD, "line length"),
    (Kind.VNA, "noise directivity match tracking delay"),
    (Kind.DETAILS, "based_on number customer instrument"),
    (Kind.LABORATORY, "laboratory signatory traceability"),
)
_BY_SUFFIX = {
    Kind.FOUR_PORT: "s4p",
    Kind.THREE_PORT: "s3p",
    Kind.TWO_PORT: "s2p",
    Kind.DATA: r"csv|tsv|txt|dat|asc|prn|log|xlsx|ts|sdatcv|citi?|cti|s\d+p",
    Kind.ARCHIVE: "json",
    Kind.XML: "xml",
    Kind.IMAGE: "png|jpe?g",
    Kind.PRINTED: "pdf|html?|md",
}
_LOADERS: dict[Kind, Callable[[Path], object]] = {
    Kind.RESISTOR: load_resistor,
    Kind.VNA: load_vna,
    Kind.LIMITS: load_specification,
    Kind.DETAILS: load_details,
    Kind.LABORATORY: load_details,
    Kind.BLOCK: load_block,
    Kind.LEAD: lead_in,
}


def kind_by_name(name: str) -> Kind:
    return next((kind for kind, ends in _BY_SUFFIX.items() if re.search(rf"(?i)\.({ends})$", name)), Kind.OTHER)


def kind_of(path: Path) -> Kind:
    """A guess for lists to choose from. It parses nothing, so that a file with a slip in it keeps its kind."""
    if path.suffix.lower() != ".toml":
        return kind_by_name(path.name)
    try:
        content = read_toml(path).content
    except InputError:
        return Kind.OTHER
    top = re.split(r"(?m)^[ \t]*+\[", content, maxsplit=1)[0]
    found = re.findall(r"(?m)^[ \t]*+([\w-]++)[ \t]*+[=.]", top) + re.findall(r"(?m)^[ \t]*+\[++ ?([\w-]+)", content)
    keys = set(map(plain_key, found))
    return next((kind for kind, *groups in _BY_KEYS if all(keys & set(each.split()) for each in groups)), Kind.OTHER)


def changed_since_fit(path: Path) -> list[str]:
    """The inputs of a fitted file that are still there, but no longer what they were."""
    try:
        inputs = value_at(readable_toml(read_toml(path))[1], ("fit", "inputs"))
    except InputError:
        return []
    tables = inputs if isinstance(inputs, list) else []
    digests = {str(value_at(each, ("name",))): str(value_at(each, ("sha256",)) or "") for each in tables}
    return [name for name, sha256 in digests.items() if changed_input(name, sha256, path)]


def check(path: Path, kind: Kind) -> None:
    """Read a description as a job would, for its refusal and its warnings. A job file is checked by running it."""
    if kind in _LOADERS:
        _LOADERS[kind](path)
