"""The manual's notebook runs in a real kernel, with public names alone."""

import ast
import sys

import nbformat
import pypdf
import pytest
from helpers import ROOT
from nbclient import NotebookClient

import fourtp


def notebook():
    return nbformat.read(ROOT / "docs/notebook.ipynb", 4)


def test_it_uses_only_public_names():
    tree = ast.parse("\n".join(cell.source for cell in notebook().cells if cell.cell_type == "code"))
    imports = {ast.unparse(node) for node in ast.walk(tree) if isinstance(node, ast.Import | ast.ImportFrom)}
    assert imports == {"import fourtp", "from pathlib import Path"}
    members = [node for node in ast.walk(tree) if isinstance(node, ast.Attribute)]
    assert {node.attr for node in members if ast.unparse(node.value) == "fourtp"} <= set(fourtp.__all__)
    assert not [node.attr for node in members if node.attr.startswith("_")]


@pytest.mark.filterwarnings("ignore::ResourceWarning", "ignore::DeprecationWarning", "ignore::RuntimeWarning")
def test_it_fits_compares_and_writes_a_certificate(lab, monkeypatch):
    (lab / "docs").mkdir()
    monkeypatch.setenv("IPYTHONDIR", str(lab / "ipython"))
    client = NotebookClient(notebook(), timeout=600, resources={"metadata": {"path": lab / "docs"}})
    client.create_kernel_manager().kernel_spec.argv[0] = sys.executable  # whatever kernels the user has installed
    shown = [each.data for cell in client.execute().cells for each in cell.get("outputs", ()) if "data" in each]
    pages = " ".join(each.get("text/html", "") for each in shown)
    assert "Fit of Demo 1 kΩ" in pages and "Errors against Demo 1 kΩ" in pages
    assert sum("image/png" in each for each in shown) == 1
    assert max(each["text/plain"].count("\n") for each in shown) < 12
    first_page = pypdf.PdfReader(lab / "docs/notebook-results/certificate.pdf").pages[0].extract_text()
    assert "SIMULATED DATA" in first_page and "EXAMPLE-1" in first_page and "NOMINAL" not in first_page
