"""Reading and writing sweeps, whatever their format."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from fourtp.core import InputError, Origin, StrPath, as_list, format_si, loaded, public, says_simulated, warn
from fourtp.core.constants import MAX_SWEEP_BYTES
from fourtp.io.archive import archived_sweep, sweep_archive
from fourtp.io.code_pages import doubt_about
from fourtp.io.output import write_file
from fourtp.io.sweeps.citi import read_citi
from fourtp.io.sweeps.columns import read_columns
from fourtp.io.sweeps.comments import comments_to_write
from fourtp.io.sweeps.covariance import covariance_matrices, uncertain_s
from fourtp.io.sweeps.reading import ENTRY, MIXED_MODE_NAME, SEVERAL, Options, Reading
from fourtp.io.sweeps.rising import strictly_rising
from fourtp.io.sweeps.sdatcv import read_sdatcv, sdatcv_text
from fourtp.io.sweeps.touchstone import read_touchstone
from fourtp.io.sweeps.touchstone_writing import touchstone_text
from fourtp.io.sweeps.transfer import without_block_header
from fourtp.io.text import Text
from fourtp.io.workbook import read_text_or_sheet
from fourtp.network.sweep import Network, Sweep, as_sweep
from fourtp.uncertainty import Array, Uncertain

SweepLike = StrPath | Sweep | Network
Sweeps = SweepLike | Sequence[SweepLike]

_START = r'(?im)^[ \t",;]*+'  # of a line, however a spreadsheet has padded and quoted it
_OPTION_LINE = r'#[ \t",;]*+(?:(?:[kmg]?hz|ri|ma|db|[syzghr]|ohms?|[-+(.\d][-+.\dej)]*+)[ \t",;]*+)++(?:!|$)'


@public
def read_sweep(
    path: StrPath,
    *,
    encoding: str | None = None,
    decimal: str | None = None,
    reference: float | str | None = None,
    k: float | str | None = None,
) -> Sweep:
    """A sweep from a file, in order of rising frequency, with the uncertainties that the file gives.

    The content tells the format: Touchstone, CITI, METAS's `.sdatcv`, a table with named columns, or fourtp's archive.

    Args:
        path: The path of a text file or an xlsx workbook.
        encoding: The name of the code page, such as "cp1251", where the file does not mark it.
        decimal: The decimal mark, "point" or "comma", where the numbers do not show it.
        reference: The reference impedance in ohms, where the file states none. The default is 50.
        k: The coverage factor of a table's columns of uncertainty, from 1 to 10. The default is 1.

    Examples:
        >>> sweep = fourtp.read_sweep("measurements/r1k.s4p")
        >>> sweep.s.shape
        (401, 4, 4)
    """
    options = Options.parsed(decimal, reference, k)
    text = read_text_or_sheet(path, MAX_SWEEP_BYTES, encoding)
    if re.match(r"\s*+\{", text.content):
        sweep = archived_sweep(text)
        options.reference_for(text, sweep.reference)
        _check_k(text, options, used=False)
        return sweep
    if re.search(r"(?im)^[ \t]*+format[ \t]*+=[ \t]*+\d", text.content[:10_000]):
        raise text.refusal(
            "this is one of fourtp's TOML files, not a sweep; check the order of the arguments. "
            "A block's three-port comes from fourtp fem"
        )
    text = without_block_header(text)
    reading = _reader_for(text)(text, options)
    _check_k(text, options, reading.used_k)
    doubt = doubt_about(" ".join(reading.comments), text.guessed)
    if doubt and not doubt.western:
        warn(
            f'{text.name}: the code page of its comments is unclear ("{doubt.word}" in Windows-1252), which leaves '
            "the numbers as they are; name it, as in `encoding='cp1251'`"
        )
    origin = text.origin(says_simulated("\n".join(reading.comments)))
    del text  # it may be as large as the covariances that are still to be built
    return _sweep(reading, origin)


def sweep_from(given: SweepLike, ports: int | None = None) -> Sweep:
    """A path, a Sweep or a scikit-rf Network as a Sweep, refused unless it has so many ports."""
    sweep: Any = loaded(given, object, read_sweep)
    return as_sweep(getattr(sweep, "sweep", sweep), ports)  # an assembly and a field solution have one


def sweeps_from(given: Sweeps, ports: int) -> list[Sweep]:
    """One sweep, or a list of repeats."""
    return [sweep_from(each, ports) for each in as_list(given)]


def _reader_for(text: Text) -> Callable[[Text, Options], Reading]:
    head = text.content[:1_000_000]
    lowered = head.lower()  # looking for a word is far quicker than matching every line
    if "citifile" in lowered and re.search(rf"{_START}citifile\b", head):
        return read_citi
    if ("sdatcv" in lowered or "zr" in lowered) and re.search(rf'{_START}(sdatcv[ \t",;]*+(%|$)|zr ?\[1\])', head):
        return read_sdatcv
    if re.search(rf"{_START}(\[\W*version|{_OPTION_LINE})", head):
        return read_touchstone
    # Touchstone without an option line has words only in its comments.
    words = "\n".join(re.findall(rf"{_START}[^\n!\d+.-][^\n!]*+", head))
    is_table = any(re.search(sign, words) for sign in (ENTRY, MIXED_MODE_NAME, r"(?im)\bfreq|^\W*begin\W+ch"))
    return read_columns if is_table else read_touchstone


def _check_k(text: Text, options: Options, used: bool) -> None:
    if options.k is not None and not used:
        warn(f"{text.name}: `k` is not used, as it applies only to a table's columns of uncertainty")


def _sweep(reading: Reading, origin: Origin) -> Sweep:
    order = _rising(origin.name, reading.frequency)
    frequency, s = reading.frequency[order], reading.s[order]
    reference = np.broadcast_to(reading.reference, s.shape[:2])[order]
    source = ""
    if reading.covariances:
        source = reading.covariances.source
        matrices = covariance_matrices(origin.name, frequency, s[0].size, reading.covariances, order)
        reading.covariances = None  # they are half as large as the matrices
        s = uncertain_s(s, matrices)
    return Sweep(frequency, s, reference, origin, tuple(filter(None, reading.comments)), source)


def _rising(name: str, frequency: Array) -> Array:
    """The order of the points. Segments may meet or overlap, but few frequencies can repeat in one sweep."""
    steps = np.diff(frequency)
    falls, rises = np.any(steps < 0), np.any(steps > 0)
    if len(frequency) > 2 and len(np.unique(frequency)) <= len(frequency) / 2:
        raise InputError(f"{name}: its frequencies repeat, {SEVERAL}")
    if falls and rises:
        where = format_si(frequency[np.argmax(steps < 0)], "Hz")
        warn(f"{name}: the frequency falls after {where}; the points are sorted, as for overlapping segments")
    return np.argsort(frequency, kind="stable")


@public
def write_sweep(sweep: SweepLike, path: StrPath) -> None:
    """Write a sweep in the format that the file's suffix names.

    Touchstone holds no uncertainty, `.sdatcv` holds the covariances within each point, and the archive holds all.

    Args:
        sweep: A `Sweep`, a scikit-rf Network, or the path of a sweep.
        path: The path of the file to write, ending in .s4p and so on or .ts for Touchstone, in .sdatcv,
            or in .json for the archive.
    """
    if holds_uncertainty(path):
        sweep = getattr(sweep, "uncertain_sweep", sweep)  # a field solution has one
    write_file(path, sweep_content(sweep_from(sweep), path))


def sweep_content(sweep: Sweep, path: StrPath) -> str:
    check_sweep_name(path, sweep.ports)
    suffix = Path(path).suffix.lower()
    if suffix == ".json":
        return sweep_archive(sweep)
    comments = comments_to_write(sweep)
    sweep = strictly_rising(sweep, str(path), keeps_covariances=suffix == ".sdatcv")
    if suffix == ".sdatcv":
        return sdatcv_text(sweep, str(path), comments)
    if isinstance(sweep.s, Uncertain):
        warn(f"{path}: Touchstone holds no uncertainty, so the sweep's is left out; end the name with .json to keep it")
    return touchstone_text(sweep, str(path), comments, keywords=suffix == ".ts")


def holds_uncertainty(path: StrPath) -> bool:
    """Whether the format that this name asks for can."""
    return Path(path).suffix.lower() in (".json", ".sdatcv")


def check_sweep_name(path: StrPath, ports: int) -> None:
    if Path(path).suffix.lower() not in (f".s{ports}p", ".ts", ".sdatcv", ".json"):
        raise InputError(
            f"{path}: other programs tell a sweep's format and ports by its suffix; "
            f"end the name with .s{ports}p, .ts, .sdatcv or .json"
        )
