"""A comparison is worked out and printed in pieces, which must not show in its numbers."""

import csv
import json

import numpy as np

import fourtp
from fourtp.report.data import as_csv, as_json, csv_pieces
from fourtp.uncertainty.chunks import CHUNK


def test_the_pieces_join_up_to_the_whole():
    resistor = fourtp.load_resistor("metas-1k")
    sweep = fourtp.simulate(resistor, np.linspace(1e7, 1.5e9, CHUNK + 500), seed=1)
    comparison = fourtp.compare(resistor, sweep, config=[2, 3])
    view = comparison.view
    chosen = (view.columns["config"] == 3) & (np.array(view.columns["source"]) == "circuit")
    ratio = abs(resistor.impedance(sweep.frequency, 3) / fourtp.extract(sweep).impedance(3))
    np.testing.assert_allclose(view.columns["difference_abs_rel"][chosen], ratio.value - 1, atol=1e-13)
    np.testing.assert_allclose(view.columns["u_difference_abs_rel"][chosen], ratio.u, rtol=1e-12)
    np.testing.assert_allclose(view.columns["d_c1_re"][chosen], resistor.d_factor(sweep.frequency, 1).value.real)

    assert len(list(csv_pieces(view))) > 2
    frequencies = list(np.repeat(sweep.frequency, 6))
    assert [float(row["frequency_hz"]) for row in csv.DictReader(as_csv(view).splitlines())] == frequencies
    assert [row["frequency_hz"] for row in json.loads(as_json(view))["rows"]] == frequencies
