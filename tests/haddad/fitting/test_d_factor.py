import numpy as np
import pytest
from helpers import REFERENCE, table

import fourtp
from fourtp.haddad.fitting.dfactors import MeasuredD
from fourtp.haddad.resistor import without_uncertainty
from fourtp.uncertainty import correlation_matrix, sensitivity
from fourtp.vna.api import four_port_of

close = np.testing.assert_allclose


@pytest.mark.parametrize("sweep", ["9kHz:3GHz:101", "9kHz:3GHz:4001", "10MHz:3GHz:31:lin", "0:5GHz:2001:lin"])
@pytest.mark.parametrize("seed", [None, 1, 2])
def test_the_root_follows_d_through_its_zero(sweep, seed):
    resistor = fourtp.load_resistor("metas-1k")
    measurement = fourtp.extract(fourtp.simulate(resistor, sweep, seed=seed))
    for kind, port in (("C1", 1), ("C2", 2)):
        truth = resistor.d_factor(measurement.frequency, port).value
        assert truth.real.min() < -1  # so the principal root would be wrong
        close(
            MeasuredD(resistor, four_port_of(measurement), kind).values,
            truth,
            atol=0.1 if seed else 1e-9,
            rtol=0.2 if seed else 0,
        )


@pytest.mark.parametrize("name", ["new-1k", "new-100"])
def test_the_fit_writes_a_file_that_predict_reads(run, name):
    files = REFERENCE / f"{name}.toml", REFERENCE / f"{name}.s4p"
    assert "starting set metas-2023" in " ".join(run("fit", *files, "-o", "f.toml", "--method", "d-factor").out.split())
    measured = table(run("extract", files[1], "--format", "csv").out)
    rows = (measured["frequency_hz"] > 1e8) & (measured["frequency_hz"] < 8e8)
    frequency = ",".join(map(str, measured["frequency_hz"][rows][::3]))
    predicted = table(run("predict", "f.toml", "--freq", frequency, "--format", "csv").out)
    difference = predicted["abs_ohm"] - measured["abs_ohm"][rows]
    assert (abs(difference) < 4 * np.hypot(predicted["u_abs_ohm"], measured["u_abs_ohm"][rows])).all()


def test_the_fit_finds_d_and_the_file_keeps_the_correlations(tmp_path):
    resistor = fourtp.load_resistor("metas-1k")
    truth = resistor.with_inputs({"C1.Cc": 1.6e-12, "C2.Ls": 7.9e-9})
    fitted = fourtp.fit(resistor, fourtp.simulate(truth), method="d-factor").resistor
    close(fitted.d_factor([2e8, 1e9], 1).value, truth.d_factor([2e8, 1e9], 1).value, atol=2e-3)
    fourtp.save_resistor(fitted, tmp_path / "f.toml")
    before, after = (np.stack(list(r.inputs().values())) for r in (fitted, fourtp.load_resistor(tmp_path / "f.toml")))
    assert correlation_matrix(before).min() < -0.5
    close(correlation_matrix(after), correlation_matrix(before), atol=1e-12)
    assert (after - before).u.max() == 0


def test_an_input_moves_the_fit_as_its_sensitivity_says():
    resistor = fourtp.load_resistor("metas-1k")
    sweep, length = fourtp.simulate(resistor), resistor.wire.length
    slope = sensitivity(fourtp.fit(resistor, sweep, method="d-factor").parameters["C1.Cc"], length)
    moved = [
        fourtp.fit(resistor.with_inputs({"wire.length": length + d}), sweep, method="d-factor") for d in (-1e-6, 1e-6)
    ]
    assert (moved[1].parameters["C1.Cc"].value - moved[0].parameters["C1.Cc"].value) / 2e-6 == pytest.approx(
        slope, rel=0.02, abs=0
    )


def test_a_sweep_that_ends_below_100_mhz_is_refused():
    resistor = fourtp.load_resistor("metas-1k")
    with pytest.raises(fourtp.InputError, match="0 points"):
        fourtp.fit(resistor, fourtp.simulate(without_uncertainty(resistor), "1MHz:90MHz:50"), method="d-factor")
