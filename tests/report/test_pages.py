"""A page opens with its notices and warnings, then the result with its uncertainty, and only then the rest."""

from dataclasses import replace

import numpy as np
import pytest
from helpers import ROOT
from lxml import html

import fourtp
from fourtp.core import ignoring
from fourtp.report import page
from fourtp.report.view import Chart, Table, View

LINE = "measurements/line-14.s2p"
VIEW = View(
    "Title",
    [],
    {"Method": "long", "Values": "± u", "Verdict": "fail"},
    {},
    lambda: [Table(title, {"x": ["1"]}, in_terminal=title != "t2") for title in ("t1", "t2", "t3")],
    lambda: [Chart("f1", []), Chart("f2", [])],
    ["note"],
    warnings=["warning"],
    notices={"NOTICE": "x"},
)


@pytest.fixture(autouse=True)
def _undrawn(monkeypatch):
    monkeypatch.setattr(page, "render", lambda figure, kind: b"")


def outline(text):
    parts = html.fromstring(text).xpath("//h2 | //dt | //li | //p[@class='banner']")
    return [word for word in (each.text_content().split()[0] for each in parts) if word != "Title"]


@pytest.mark.parametrize(
    ("answer", "report", "cell"),
    [
        ((), "t1 f1 Conditions Method note f2 t2 t3", "t1 f1 Conditions Method note t3"),
        (("f2", "t2"), "f2 t2 Conditions Method note f1 t1 t3", "f2 t2 Conditions Method note t1 t3"),
        (("f2", "f1", "absent"), "t1 f2 f1 Conditions Method note t2 t3", "t1 f2 Conditions Method note t3"),
    ],
)
def test_each_part_stands_once_and_the_answer_first(answer, report, cell):
    view, top = replace(VIEW, answer=answer), "NOTICE. warning Verdict Values"
    assert outline(page.as_html(view)) == f"{top} {report} Inputs".split()
    assert outline(page.as_cell(view)) == f"{top} {cell}".split()


def test_a_fit_opens_with_the_impedance_that_predict_gives():
    with ignoring():
        fit = fourtp.fit(ROOT / "measurements/r1k.toml", ROOT / "measurements/r1k.s4p", method="weighted")
        expected = fourtp.predict(fit.resistor, [1e6, 1e7, 1e8, 2e8], show="ac-dc").to_frame()
    expected = expected.sort_values(["config", "frequency_hz"])
    report = html.fromstring(page.as_html(fit.view))
    assert report.xpath("//h2/text()")[:2] == ["4TP impedance", "Ac-dc difference and time constant"]
    rows = [row.xpath("td/text()") for row in report.xpath("(//table)[1]/tbody/tr")]
    assert [int(row[0]) for row in rows] == list(expected["config"])
    for place, values, u in [
        (2, expected["abs_ohm"], expected["u_abs_ohm"]),
        (3, expected["acdc_abs_uohm_per_ohm"], expected["expanded_acdc_abs_uohm_per_ohm"] / 1.96),
        (4, 1e12 * expected["tau_s"], 1e12 * expected["u_tau_s"]),
    ]:
        shown, shown_u = np.array([row[place].split("±") for row in rows], float).T
        assert np.all(np.abs(shown - values) <= 0.06 * u)
        np.testing.assert_allclose(shown_u, u, rtol=0.06)
    assert fit.view.figures()[0].title == "Residuals of S"  # which `plot` draws


@pytest.mark.parametrize(
    ("job", "opening"),
    [
        (lambda: fourtp.fit_lead(LINE), ["The line", "Its D factor", "D over frequency"]),
        (lambda: fourtp.airline.resistivity("3.5mm", LINE, "150+-0.003mm", band="2GHz:"), ["Summary", "Resistivity"]),
        (
            lambda: fourtp.compare("fits/r1k.fitted.toml", frequency="1MHz:200MHz:9", config=3),
            ["Modulus and time constant", "Differences from", "Configuration 3"],
        ),
    ],
)
def test_other_jobs_open_with_their_answer(lab, job, opening):
    with ignoring():
        titles = html.fromstring(page.as_html(job().view)).xpath("//h2/text()")
    assert titles[len(opening)] == "Conditions and notes" and all(map(str.startswith, titles, opening))
