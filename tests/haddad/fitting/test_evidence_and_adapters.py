"""Further sweeps, air lines and adapters, as a job file or the command line gives them."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import skrf
from helpers import REFERENCE
from laboratories import Laboratory, truth_of

import fourtp
from fourtp.airline.measured import line_s
from fourtp.vna.api import measurement_of

close = np.testing.assert_allclose
SHORT = np.geomspace(1e6, 6e8, 101)
KNOWN = fourtp.load_resistor("metas-100")
TRUTH = truth_of(KNOWN, np.random.default_rng(1), effects=True)
LABORATORY = Laboratory(2, frequency=tuple(SHORT))
SWAPPED = (2, 1, 4, 3)
JOB = """format = 1
{top}
[[resistor]]
file = "metas-100"
sweeps = {sweeps}
output = "f.toml"
{more}
"""
LINE = """[[air_line]]
size = "3.5mm"
length = "150 ± 0.003 mm"
resistivity = "130 ± 20 nohm*m"
sweeps = [{ file = "14.s2p", ports = [1, 4] }, { file = "23.s2p", ports = [2, 3] }]
"""


def job(top="", sweeps='["r.s4p"]', more=""):
    fourtp.write_sweep(LABORATORY.sweep(TRUTH), "r.s4p")
    fourtp.write_sweep(LABORATORY.sweep(TRUTH, SWAPPED), "swapped.s4p")
    for (first, second), measured in LABORATORY.air_line()._measured.items():
        fourtp.write_sweep(measured.sweeps[0], f"{first + 1}{second + 1}.s2p")
    Path("job.toml").write_text(JOB.format(top=top, sweeps=sweeps, more=more), encoding="utf-8")
    return "fit", "--job", "job.toml"


def modulus_error(resistor, truth=TRUTH, config=2):
    return abs(resistor.impedance(2e8, config) / truth.impedance(2e8, config).value) - 1


def test_the_calculated_line_is_the_reference_line():
    truth = fourtp.read_sweep(REFERENCE / "airline-7mm-50mm.s2p")
    values = {"a": 1.52e-3, "b": 3.5e-3, "length": 0.05, "resistivity": 135e-9, "contact": (0, 0), "gap": (0, 0)}
    close(line_s(values, truth.frequency), truth.s, atol=1e-8)


def test_an_air_line_lowers_the_uncertainty_and_brings_its_own(run):
    run(*job())
    alone = modulus_error(fourtp.load_resistor("f.toml"))
    run(*job(more=LINE))
    error = modulus_error(fourtp.load_resistor("f.toml"))
    assert abs(error.value) < 3 * error.u < 2 * alone.u
    assert {"line.inner_diameter", "line.length", "line.resistivity", "line.contacts"} <= set(error.budget())
    # A description that is off by its uncertainty does not pass for the VNA's error.
    run(*job(more=LINE.replace('size = "3.5mm"', 'inner_diameter = "1.54±0.02 mm"\nouter_diameter = "3.5±0.02 mm"')))
    loose = modulus_error(fourtp.load_resistor("f.toml"))
    assert abs(loose.value) < 3 * loose.u


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"sweeps": '["r.s4p", { file = "swapped.s4p", ports = [4, 3, 2, 1] }]'}, "swapped.s4p differs from r.s4p"),
        ({"sweeps": '["r.s4p", { file = "r.s4p", ports = [2, 1, 4, 3] }]'}, "the same sweep"),
        ({"sweeps": '["r.s4p", { file = "swapped.s4p", port = [2, 1, 4, 3] }]'}, 'did you mean "ports"'),
        ({"sweeps": '["r.s4p", "swapped.s4p"]'}, '{ file = "swapped.s4p", ports = [2, 1, 4, 3] }'),
        ({"more": "adapter = 3"}, "the adapter at all: no adapter is 3 m long"),
        ({"more": LINE + 'own = "all"'}, "move it above the first heading"),
        ({"sweeps": "[]"}, "resistor[1]: sweeps is empty"),
        ({"more": LINE.replace('"150 ', '"50 ')}, "check the line's length"),
        ({"more": LINE.replace('"150 ± 0.003 mm"', "150")}, "air_line[1]: length: no air line is 150 m long"),
        ({"more": LINE.replace("[1, 4]", "[1, 1]")}, "air_line[1]: an air line joins two"),
        ({"more": LINE.replace(", ports = [1, 4]", "")}, "say which VNA ports"),
        ({"more": LINE.replace('size = "3.5mm"', "")}, "give its size"),
        ({"more": LINE.replace("14.s2p", "r.s4p")}, "this is a 4-port"),
        ({"more": LINE.replace("resistivity", "#")}, "resistivity is missing"),
        ({"more": LINE, "top": 'method = "weighted"'}, "choose the correlated method"),
        ({"more": 'adapter = { P5 = "3 ± 1 mm" }'}, 'no port "P5"'),
        ({"more": 'adapter = { P1 = "3 ± 1 mm", 1 = "4 ± 1 mm" }'}, "given twice"),
    ],
)
def test_a_faulty_job_names_its_cause_and_writes_nothing(run, changes, words):
    assert words in run(*job(**changes), status=2).err
    assert not Path("f.toml").exists()


@pytest.mark.filterwarnings("ignore::fourtp.FourtpWarning")
def test_an_air_line_on_the_wrong_ports_is_noticed(run):
    result = run(*job(more=LINE.replace("[1, 4]", "[3, 2]").replace("[2, 3]", "[4, 1]")))
    assert "errors differ by" in " ".join(result.out.split())
    error = modulus_error(fourtp.load_resistor("f.toml"))
    assert abs(error.value) < 3 * error.u


@pytest.mark.parametrize("mistake", [('"3.5mm"', '"N"'), ('"150 ', '"148.5 ')])
def test_a_wrongly_described_air_line_draws_a_warning_that_names_it(run, mistake):
    assert "check each air line's length, size" in run(*job(more=LINE.replace(*mistake))).err


def test_an_air_line_of_another_calibration_is_said_to_add_nothing():
    with pytest.warns(fourtp.FourtpWarning, match="this air line adds nothing"):
        fourtp.fit(KNOWN, LABORATORY.sweep(TRUTH), vna=fourtp.Vna(calibration="a"), air_lines=[LABORATORY.air_line()])


def test_sweeps_of_two_calibrations_are_not_taken_for_one():
    first = LABORATORY.sweep(TRUTH)
    second = replace(LABORATORY, seed=3).sweep(TRUTH, SWAPPED)
    unnamed = fourtp.fit(KNOWN, [first, fourtp.extract(second, ports=SWAPPED)])
    assert "errors differ by" in unnamed.notes[0] and modulus_error(unnamed.resistor).budget()["vna.drift"] > 0
    apart = [fourtp.extract(first), fourtp.extract(second, ports=SWAPPED, vna=fourtp.Vna(calibration="next day"))]
    named = fourtp.fit(KNOWN, apart)
    assert not named.notes
    for result in (unnamed, named):
        error = modulus_error(result.resistor)
        assert abs(error.value) < 3 * error.u


def test_members_of_different_calibrations_are_as_if_fitted_alone():
    other = fourtp.load_resistor("metas-1k")
    members = [
        (
            known,
            fourtp.extract(
                fourtp.simulate(known, SHORT, seed=seed, realistic=True), vna=fourtp.Vna(calibration=str(seed))
            ),
        )
        for seed, known in enumerate((KNOWN, other))
    ]
    for member, result in zip(members, fourtp.fit_jointly(members, own="all").results, strict=True):
        together, alone = (abs(each.resistor.impedance(2e8, 1)) for each in (result, fourtp.fit(*member)))
        assert abs(together.value - alone.value) < 0.05 * alone.u and together.u == pytest.approx(alone.u, rel=0.02)


def adapter(length, impedance=50.0):
    """By scikit-rf."""
    grid = skrf.Frequency.from_f(SHORT, unit="Hz")
    medium = skrf.media.DefinedGammaZ0(grid, z0_port=50, z0=impedance, gamma=2j * np.pi * SHORT / 299792458)
    return medium.line(length, "m")


def behind_adapters(truth, adapters):
    network = fourtp.simulate(truth, SHORT).to_network()
    for port, two_port in adapters.items():
        network = skrf.network.connect(network, port - 1, two_port, 1)
    return network.s


@pytest.mark.filterwarnings("ignore:.*far from the stated")
@pytest.mark.parametrize("method", ["correlated", "weighted", "s-matrix", "d-factor"])
def test_adapters_are_removed_with_their_uncertainty(run, method):
    truth = KNOWN.with_inputs({"C1.Rs": 12.0})
    s = behind_adapters(truth, dict.fromkeys(range(1, 5), adapter(0.012)))
    fourtp.write_sweep(
        LABORATORY.measured(s, (1, 2, 3, 4), "") if method == "correlated" else fourtp.Sweep(SHORT, s), "r.s4p"
    )
    command = "fit", "metas-100", "r.s4p", "-o", "f.toml", "--method", method
    assert "where the VNA was calibrated" in " ".join(run(*command).out.split())
    assert modulus_error(fourtp.load_resistor("f.toml"), truth).value > 0.01

    out = " ".join(run(*command, "--adapter", "all=12+-0.5 mm").out.split())
    assert "behind the adapters" in out and "P1, P2, P3, P4: line of length 12 mm" in out
    error = modulus_error(fourtp.load_resistor("f.toml"), truth)
    assert abs(error.value) < min(3 * error.u, 0.004)
    longer = truth.with_inputs({"P1.line": 0.0005, "P4.line": 0.0005})
    assert error.budget()["lead.length"] == pytest.approx(modulus_error(longer, truth).value, rel=0.25)
    assert "behind the adapters" in run("predict", "f.toml").out
    assert "give the same --adapter" in run("compare", "f.toml", "--sweep", "r.s4p").err


def test_a_measured_adapter_stays_on_its_port_when_the_cables_are_exchanged(run):
    """Its two ends differ, so this fails if it is turned round."""
    lopsided = adapter(0.01, 70) ** adapter(0.015, 40)
    s = behind_adapters(TRUTH, {1: lopsided, 4: adapter(0.008)})
    more = 'adapter = { P1 = { sweeps = "a.s2p", vna = "v.toml" }, 4 = "8 ± 0.1 mm" }'
    command = job(sweeps='["r.s4p", { file = "swapped.s4p", ports = [2, 1, 4, 3] }]', more=more)
    fourtp.write_sweep(lopsided, "a.s2p")
    Path("v.toml").write_text("format=1\nnoise=1e-5\ndirectivity=1e-4\nmatch=1e-4\ntracking=1e-5\ndelay=1e-14")
    fourtp.write_sweep(LABORATORY.measured(s, (1, 2, 3, 4), ""), "r.s4p")
    swapped = LABORATORY.measured(s, SWAPPED, "")
    fourtp.write_sweep(replace(swapped, s=swapped.s[:, [1, 0, 3, 2]][:, :, [1, 0, 3, 2]]), "swapped.s4p")
    assert "At the other ports" in " ".join(run(*command).out.split())
    fitted = fourtp.load_resistor("f.toml")
    assert "a.s2p" in [origin.name for origin in fitted.connectors.fit.inputs]
    for config in (1, 2, 3):
        error = modulus_error(fitted, config=config)
        assert abs(error.value) < 3 * error.u < 0.008


def test_compare_and_monte_carlo_see_the_measurement_without_its_adapters():
    sweep = fourtp.Sweep(SHORT, behind_adapters(TRUTH, {2: adapter(0.02)}))
    comparison = fourtp.compare(TRUTH, sweep, adapters={"P2": "20 ± 1 mm"})
    measured = comparison.impedance("measured", 3)
    close(measured.value, TRUTH.impedance(SHORT, 3).value, rtol=1e-9)
    drawn = fourtp.validate(measurement_of(comparison._measurement), config=3, trials=2000)["abs_ohm"]
    close(drawn.mean[-20], abs(measured.value[-20]), rtol=1e-3)
    close(drawn.u[-20], abs(measured).u[-20], rtol=0.1)
