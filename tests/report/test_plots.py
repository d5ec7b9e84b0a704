"""A chart is drawn once, and again whenever it could look different."""

import io
from dataclasses import replace

import matplotlib
import numpy as np
import pytest

from fourtp.report import plots
from fourtp.report.view import Chart, Panel, Picture, Series

X = np.geomspace(1e3, 1e8, 1601)


def chart(y=None, **changes):
    series = Series("Error", X.copy(), np.log(X) if y is None else y, np.ones(len(X)))
    limit = Series("Limit", X[::400], np.array([9.0, 9, 20, 20, 20]), style="steps", colour=-1)
    return Chart("Title", [Panel("%", [replace(series, **changes), limit], finer=("µΩ/Ω", 1e4))])


@pytest.fixture(autouse=True)
def _nothing_kept(monkeypatch):
    monkeypatch.setattr(plots, "_KEPT", {})


@pytest.fixture
def drawings(monkeypatch):
    made = []
    monkeypatch.setattr(plots, "_file", lambda *given: made.append(given) or str(len(made)).encode())
    return made


@pytest.mark.parametrize("kind", ["png", "svg", "pdf"])
def test_a_chart_that_is_drawn_anew_and_laid_out_by_savefig_gives_the_same_file(kind):
    stream, unsaid = io.BytesIO(), dict.fromkeys(plots._UNSAID[kind])
    with plots._in_style():
        plots.drawn(chart(), "Heading").savefig(stream, format=kind, dpi=150, metadata=unsaid)
    assert plots.render(chart(), kind, "Heading") == stream.getvalue()


def test_an_equal_chart_is_not_drawn_again(drawings):
    assert plots.render(chart(), "png") == plots.render(chart(), "png") and len(drawings) == 1


def test_any_difference_is_drawn(drawings):
    y = np.log(X)
    same, picture = chart(y), Picture("Title", print)
    others = chart(label="Other"), chart(band=None), chart(colour=-2), replace(same, caption="Words"), picture, picture
    files = [plots.render(each, "png") for each in (same, *others)]
    files += [plots.render(same, "svg"), plots.render(same, "png", "Heading")]
    with matplotlib.rc_context({"axes.facecolor": "grey"}):
        files.append(plots.render(same, "png"))
    y[800] = np.nextafter(y[800], 0)
    files.append(plots.render(same, "png"))
    assert len(set(files)) == len(files)


def test_only_the_charts_that_were_last_asked_for_are_kept(drawings):
    for number in range(100):
        assert plots.render(chart(), "png") == b"1"
        plots.render(chart(label=str(number)), "png")
    assert len(plots._KEPT) == plots._MOST_KEPT < 100
