"""The site lists every page and every public name, and the drawings agree with the code. CI builds the site itself."""

import re
import tomllib
from dataclasses import fields
from xml.etree import ElementTree

import pytest
from helpers import ROOT

import fourtp
from fourtp.haddad.field import block
from fourtp.network.fourterminal import terminals

DOCS = ROOT / "docs"
SVG = "{http://www.w3.org/2000/svg}"
PACKAGES = (fourtp, fourtp.airline, fourtp.network, fourtp.uncertainty)


def pages_in(entries):
    for entry in entries:
        (target,) = entry.values()
        yield from pages_in(target) if isinstance(target, list) else [target]


def drawing(name):
    return ElementTree.parse(DOCS / "drawings" / f"{name}.svg").getroot()


def keys_in(name):
    """The labels of a drawing that are keys of a file."""
    labels = (text.text or "" for text in drawing(name).iter(f"{SVG}text"))
    return {label for label in labels if re.fullmatch(r"stub|[a-z]+\.[a-z_]+", label)}


def test_the_navigation_has_every_page_once():
    settings = tomllib.loads((ROOT / "zensical.toml").read_text(encoding="utf-8"))
    pages = [page.relative_to(DOCS).as_posix() for page in DOCS.rglob("*.md")]
    assert sorted(pages_in(settings["project"]["nav"])) == sorted(pages)


def test_the_reference_has_every_public_name_once():
    text = "".join(page.read_text(encoding="utf-8") for page in (DOCS / "reference").glob("*.md"))
    public = {f"{package.__name__}.{name}" for package in PACKAGES for name in package.__all__}
    public -= {package.__name__ for package in PACKAGES}
    public -= {"fourtp.Uncertain", "fourtp.uncertain"}  # they stand under fourtp.uncertainty
    public |= {"fourtp.standards.standard.ImpedanceStandard"}  # it has the docstrings of a Standard's members
    assert sorted(re.findall(r"(?m)^::: (\S+)$", text)) == sorted(public)


@pytest.mark.parametrize("config", range(1, 9))
def test_the_drawing_of_a_configuration_agrees_with_the_code(config):
    root = drawing("configurations")
    ports = terminals(config)._asdict()
    leads = [lead.upper() for lead in sorted(ports, key=ports.get)]
    labels = root.find(f".//*[@id='configuration-{config}']")
    assert [label.text for label in sorted(labels, key=lambda label: float(label.get("x")))] == leads
    assert f"Configuration {config}: {', '.join(leads)}." in root.findtext(f"{SVG}desc")


def test_the_drawing_of_the_block_names_every_dimension():
    parts = {"sma": block.Sma, "axial": block.Axial, "radial": block.Radial, "pads": block.Pads, "board": block.Board}
    keys = [f"{table}.{item.name}" for table, part in parts.items() for item in fields(part)]
    keys += [item.name for item in fields(block.Block) if item.type is float]
    assert keys_in("block") == {key for key in keys if block.unit_of(key) == "m"}


def test_the_drawing_of_the_resistor_names_every_dimension():
    parts = {"wire": fourtp.Wire, "tube": fourtp.Tube}
    keys = {f"{table}.{item.name}" for table, part in parts.items() for item in fields(part)}
    assert keys_in("resistor") == keys - {"wire.conductivity", "tube.conductivity"}


@pytest.mark.parametrize("name", ["block", "configurations", "resistor"])
def test_a_drawing_is_described_and_stands_alone(name):
    root = drawing(name)
    assert root.get("viewBox") and root.findtext(f"{SVG}title") and root.findtext(f"{SVG}desc")
    links = [value for part in root.iter() for key, value in part.items() if key.endswith("href")]
    assert all(link.startswith("#") for link in links)
