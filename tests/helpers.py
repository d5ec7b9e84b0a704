"""What the tests share: reference data, other people's files, and small makers."""

import csv
import io
import os
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).parent.parent
REFERENCE = ROOT / "tests" / "data" / "reference"
HP_AND_LC = {1: (1, 3), 2: (1, 4), 3: (2, 3), 4: (2, 4), 5: (4, 2), 6: (3, 2), 7: (4, 1), 8: (3, 1)}
PARTNER = {1: 2, 2: 1, 3: 4, 4: 3}


def public(name=""):
    """A file that is not part of the project; the test skips without it."""
    folder = os.environ.get("FOURTP_PUBLIC_FILES")
    if not folder:
        pytest.skip("FOURTP_PUBLIC_FILES is not set")
    return Path(folder) / name


def table(source):
    """The columns of CSV text or of a CSV file; numbers as arrays, with NaN for a blank."""
    text = source.read_text(encoding="utf-8") if isinstance(source, Path) else source
    header, *rows = csv.reader(io.StringIO(text))
    columns = {}
    for name, cells in zip(header, zip(*rows, strict=True), strict=True):
        try:
            columns[name] = np.array([float(cell or "nan") for cell in cells])
        except ValueError:
            columns[name] = np.array(cells)
    return columns


def random_s(seed, points=5, ports=4, size=0.3):
    return size * np.random.default_rng(seed).normal(size=(points, ports, ports, 2)) @ [1, 1j]


def equation_2(z, config):
    """The paper's 4TP impedance from the Z matrix."""
    hp, lc = HP_AND_LC[config]
    hp, hc, lp, lc = hp - 1, PARTNER[hp] - 1, PARTNER[lc] - 1, lc - 1
    return z[..., hp, hc] * z[..., lp, lc] / z[..., lp, hc] - z[..., hp, lc]


def dcc_schema():
    """PTB's, with its two imports taken from beside it."""
    from lxml import etree

    folder = public("dcc")
    tree = etree.parse(folder / "dcc_3_2_1.xsd", etree.XMLParser(no_network=True))
    for element in tree.iterfind("{*}import"):
        name = "dsi_2_1_0.xsd" if element.get("namespace").endswith("/si") else "xmldsig-core-schema.xsd"
        element.set("schemaLocation", (folder / name).resolve().as_uri())
    return etree.XMLSchema(tree)
