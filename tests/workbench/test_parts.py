"""The workbench's parts that need no browser."""

import json
import re
import tomllib
from pathlib import Path

import numpy as np
import pytest
from helpers import ROOT
from hypothesis import given
from hypothesis import strategies as st

from fourtp.demo.start import template
from fourtp.io.toml import is_placeholder
from fourtp.jobs.kinds import Kind, kind_of
from fourtp.report.shown import load_shown, shown_text
from fourtp.report.view import Chart, Panel, Series, Table, View
from fourtp.workbench import folder
from fourtp.workbench.charts import as_plotly
from fourtp.workbench.fields import Field, File, Group
from fourtp.workbench.job_forms import CHOICES
from fourtp.workbench.marks import Place, places_of


def fields_in(items, prefix=""):
    for item in items:
        if isinstance(item, Field):
            yield prefix + item.key, item
        else:
            yield from fields_in(item.items, prefix if isinstance(item, Group) else f"{prefix}{item.key}.")


def forms_in(items):
    for _, field in fields_in(items):
        if isinstance(field, File) and field.form:
            yield from (field.form, *forms_in(field.form.items))


def placeholders_in(value, key=""):
    if isinstance(value, dict):
        return {found for name, each in value.items() for found in placeholders_in(each, f"{key}.{name}".lstrip("."))}
    if isinstance(value, list):
        return {found for each in value for found in placeholders_in(each, key)}
    return {key} if is_placeholder(value) else set()


FORMS = {form.template: form for items in CHOICES.values() for form in forms_in(items)}


@pytest.mark.parametrize("name", FORMS)
def test_a_form_has_a_field_for_each_placeholder_and_its_examples_are_accepted(name, tmp_path):
    fields = dict(fields_in(FORMS[name].items))
    assert placeholders_in(tomllib.loads(template(name))) <= fields.keys()
    (tmp_path / name).write_text(template(name))
    assert kind_of(tmp_path / name) is FORMS[name].kind
    for field in fields.values():
        if hasattr(field, "parse") and field.hint.startswith("Such as "):
            field.parse(re.split(r"[,;] |\. ", field.hint.removeprefix("Such as "))[0])


def test_the_files_of_the_example_laboratory_are_told_apart(lab):
    folder.files.cache_clear()
    kinds = folder.files()
    assert {name: kinds[name] for name in kinds if name.startswith("fits/") and name.endswith(".toml")} == {
        "fits/calibration.toml": Kind.CALIBRATION_JOB,
        "fits/joint.toml": Kind.FIT_JOB,
        **{f"fits/{name}-lead.toml": Kind.LEAD for name in ("hp", "lc")},
        **{f"fits/{name}.fitted.toml": Kind.FITTED for name in ("r1k", "joint-r1k", "joint-r100")},
    }
    assert kinds["measurements/r1k.details.toml"] is Kind.DETAILS
    assert kinds["measurements/vna-calibration.toml"] is Kind.OTHER


def test_the_pages_and_the_manual_have_the_same_drawings():
    ours, theirs = (sorted((ROOT / place).glob("*.svg")) for place in ("fourtp/workbench/static", "docs/drawings"))
    assert len(ours) == 3
    assert [path.read_bytes() for path in ours] == [path.read_bytes() for path in theirs]


PLACES = {
    name: Place(None, print, document, key, lambda file=file: file, option)
    for name, (document, key, file, option) in {
        "job": ("workbench.toml", ("job",), "fits/a.toml", ""),
        "date": ("workbench.toml", ("date",), "", "--date"),
        "band": ("fits/a.toml", ("band",), "", ""),
        "second": ("fits/a.toml", ("resistor", 1), "", ""),
        "output": ("fits/a.toml", ("resistor", 1, "output"), "", ""),
        "sweep": ("fits/a.toml", ("resistor", 0, "sweeps", 0), "r.s4p", ""),
        "other sweep": ("fits/a.toml", ("resistor", 0, "sweeps", 1), "old r.s4p", ""),
        "noise": ("vna.toml", ("noise",), "", ""),
    }.items()
}


@pytest.mark.parametrize(
    ("refusal", "place", "words"),
    [
        ("fits/a.toml: band: it is empty", "band", "it is empty"),
        ("fits/a.toml: resistor[2].output is missing; add it", "output", "resistor[2].output is missing; add it"),
        ("fits/a.toml: resistor[2]: sweeps is empty", "second", "sweeps is empty"),
        ("fits/a.toml: resistor[2]: vna.toml: noise: too large", "noise", "too large"),
        ("fits/a.toml: resistor[1]: r.s4p, line 7: cut off", "sweep", "r.s4p, line 7: cut off"),
        ("fits/a.toml: resistor[1]: old r.s4p: cut off", "other sweep", "old r.s4p: cut off"),
        ("fits/a.toml: bandwidth is no key", "job", "fits/a.toml: bandwidth is no key"),
        ("--date: it is ambiguous", "date", "--date: it is ambiguous"),
        ("there is not enough memory", None, None),
    ],
)
def test_a_refusal_finds_its_place(refusal, place, words):
    assert places_of(refusal, list(PLACES.values())) == ([(PLACES[place], words)] if place else [])


def chart_of(y, band, **axis):
    x = np.arange(1.0, len(y) + 1)
    return Chart("title", [Panel("<b>", [Series("<a href='x'>", x, np.array(y), np.array(band))], **axis)])


def test_a_band_has_its_width_and_a_gap_where_a_value_is_unknown():
    band, line = as_plotly(chart_of([1, 2, np.nan, 4], [0.1, 0.2, 0.3, 0.4]))["data"]
    np.testing.assert_array_equal(band["x"], [1, 2, 2, 1, np.nan, 4, 4, np.nan])
    np.testing.assert_allclose(band["y"], [1.1, 2.2, 1.8, 0.9, np.nan, 4.4, 3.6, np.nan])
    assert line["name"] == "&lt;a href='x'&gt;"


def test_on_an_axis_that_is_logarithmic_both_ways_a_value_lies_at_its_tick():
    figure = as_plotly(chart_of([-10.0, 0.1], [0.0, 0.0], linear_within=0.01))
    axis, line = figure["layout"]["yaxis"], figure["data"][1]
    ticks = dict(zip(axis["ticktext"], axis["tickvals"], strict=True))
    assert list(line["y"]) == pytest.approx([ticks["−10"], ticks["0.1"]])
    assert [row[0] for row in line["customdata"]] == [-10, 0.1]


@pytest.mark.filterwarnings("ignore")
@given(st.lists(st.floats(allow_infinity=False), min_size=1, max_size=5))
def test_what_was_shown_comes_back_from_its_file(tmp_path_factory, y):
    table = Table("table", {"a": ["1 ± 2"]}, "note")
    view = View("view", [], {}, {}, lambda: [table], lambda: [chart_of(y, y, limits=(0.0, 1.0))], warnings=["w"])
    path = Path(tmp_path_factory.getbasetemp(), "shown.json")
    path.write_text(shown_text(view, ["fit"], {}, {}))
    shown = load_shown(path)
    (series,) = shown.answer[1].chart.panels[0].series
    assert (shown.answer[0].table, shown.warnings) == (table, ["w"])
    np.testing.assert_array_equal([series.y, series.band], [y, y])
    assert "NaN" not in json.dumps(json.loads(path.read_text()))
