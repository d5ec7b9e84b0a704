"""METAS's `.sdatcv`: S-parameters with the covariance matrix of each point."""

import re
from dataclasses import replace

import numpy as np

from fourtp.core import InputError, warn
from fourtp.core.constants import MAX_SWEEP_BYTES
from fourtp.io.sweeps.columns import entries_of, sweep_table
from fourtp.io.sweeps.comments import without_warnings
from fourtp.io.sweeps.cv_columns import covariances_in
from fourtp.io.sweeps.reading import MIXED_MODE, Options, Reading
from fourtp.io.table import Table, tables_in
from fourtp.io.text import Text
from fourtp.network.sweep import Sweep
from fourtp.uncertainty import Array, Uncertain, nominal
from fourtp.uncertainty.chunks import chunks
from fourtp.uncertainty.pointwise import covariance_within_points, links_points
from fourtp.uncertainty.storage import names_with_finite_dof

_ZR = re.compile(r"(?i)zr ?\[ ?(\d{1,6}) ?\] ?(re|im)")
_NUMBER_LENGTH = 24  # of a covariance and its tab, at most
_LARGE = 100_000_000  # bytes
_MANY_COMMENTS = 40


def read_sdatcv(text: Text, options: Options) -> Reading:
    head = text.content[:1_000_000]
    comments = [comment.strip('",; \t') for comment in re.findall(r'(?m)^[ \t"]*+%(.*)', head)]
    ends = head + "\n" + text.content[-1_000_000:]
    # Comments go only where they would hide a number or the header, as that copies the text.
    if len(comments) > _MANY_COMMENTS or re.search(r'(?m)^[ \t"]*+[^%\n]++%', ends):
        text = replace(text, content=re.sub("%.*", "", text.content))
    listed = re.search(r'(?im)^\W*?ports\W*?\n(?:[ \t"]*+%.*\n|[ \t",;]*+\n)*+(.*)', text.content[:1_000_000])
    labels = re.findall(r'[^\s",;]+', listed[1]) if listed else []
    if any(re.match(r"(?i)\d+[dc]\b", label) for label in labels):
        raise text.refusal(f"by its port labels, {MIXED_MODE}")
    tables = tables_in(text, options.decimal)
    table = sweep_table(text, tables)
    found = entries_of(table, "Hz")
    if len(labels) != len(found.ports):
        cause = f"it lists {len(labels)} ports, and holds the matrix of {len(found.ports)}"
        raise text.refusal(f"{cause}, so part of it is missing; export it again", table.header_line)
    numbers = [int(label) for label in labels if re.fullmatch("[0-9]{1,9}", label)]
    if numbers != sorted(numbers):
        warn(f"{text.name}: its ports are labelled {', '.join(labels)}, but are counted as its columns count them")
    reference = options.reference_for(text, _reference(text, tables, len(labels)))
    covariances = covariances_in(table, found.frequency, len(found.ports), set(found.columns.values()))
    return Reading(found.frequency, found.s, reference, without_warnings(text, comments), covariances)


def _reference(text: Text, tables: list[Table], ports: int) -> Array:
    for table in tables:
        header = table.header
        if table.separator == " ":  # an editor has expanded the tabs
            header = tuple(re.split(r"(?i) (?=zr)", " ".join(header)))
        named = ((_ZR.fullmatch(name), column) for column, name in enumerate(header))
        found = sorted((int(match[1]), match[2].lower() == "im", column) for match, column in named if match)
        if len(table) == 1 and [imaginary for _, imaginary, _ in found] == [False, True] * ports:
            return replace(table, header=header).numbers([column for _, _, column in found])[0].view(complex)
    raise text.refusal(f"it does not give Zr re and Zr im for each of its {ports} ports; export it again")


def sdatcv_text(sweep: Sweep, name: str, comments: list[str]) -> str:
    """Values keep every digit. Covariances that are zero throughout are left out, and in a large file, mirrors."""
    if np.any(sweep.reference != sweep.reference[0]):
        raise InputError(
            f"{name}: .sdatcv cannot hold reference impedances that change with frequency; "
            "renormalise the sweep, or end the name with .json"
        )
    ports, points = range(1, sweep.ports + 1), len(sweep.frequency)
    pairs, covariances = _to_write(sweep, name)
    names = [f"S[{i},{j}] {part}" for j in ports for i in ports for part in ("re", "im")]
    lines = [
        "SDATCV",
        "Ports",
        "\t".join(map(str, ports)),
        "\t".join(f"Zr[{port}] {part}" for port in ports for part in ("re", "im")),
        "\t".join(map(repr, sweep.reference[0].astype(complex).view(float).tolist())),
        "\t".join(["Freq", *names, *(f"CV[{a + 1},{b + 1}]" for a, b in pairs)]),
        *(f"% {' '.join(comment.split())}" for comment in comments),
    ]
    s = np.ascontiguousarray(np.asarray(nominal(sweep.s), complex).mT).reshape(points, -1).view(float)
    for rows in chunks(points):
        block = np.column_stack([sweep.frequency[rows], s[rows], covariances[rows, pairs[:, 0], pairs[:, 1]]])
        lines.append("\n".join("\t".join(map(repr, row.tolist())) for row in block))
    return "\n".join([*lines, ""])


def _to_write(sweep: Sweep, name: str) -> tuple[Array, Array]:
    """The pairs of indices to write, and the covariance matrices in the file's order."""
    points, size = len(sweep.frequency), 2 * sweep.ports**2
    if not isinstance(sweep.s, Uncertain):
        return np.zeros((0, 2), int), np.zeros((points, 0, 0))
    if points * size * (size + 3) // 2 * _NUMBER_LENGTH > MAX_SWEEP_BYTES:
        limit = f"{MAX_SWEEP_BYTES / 1e6:g} MB"
        raise InputError(f"{name}: its covariances may pass the limit of {limit}; end the name with .json")
    lost = ["the correlation across frequency"] if links_points(sweep.s) else []
    if names_with_finite_dof(sweep.s):
        lost.append("the degrees of freedom")
    if lost:
        warn(f"{name}: .sdatcv cannot hold {' or '.join(lost)} of this sweep; end the name with .json to keep all")
    covariances = covariance_within_points(np.swapaxes(sweep.s, 1, 2))
    wanted = covariances.any(axis=0) | np.eye(size, dtype=bool)
    if points * wanted.sum() * _NUMBER_LENGTH > _LARGE:
        wanted = np.tril(wanted)
    return np.argwhere(wanted.T)[:, ::-1], covariances
