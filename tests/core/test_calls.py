"""A path or text serves for an object or a quantity, and a wrong argument is told what to pass."""

import inspect
import warnings
from collections import deque
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from helpers import REFERENCE

import fourtp
from fourtp import InputError, airline
from fourtp.core import public
from fourtp.uncertainty import correlation, sensitivity, uncertain

R1K, SWEEP, LINE = "fits/r1k.fitted.toml", "measurements/r1k.s4p", "measurements/line-14.s2p"
READINGS, LENGTH, RHO = "measurements/analyser-r1k.csv", "150 ± 0.003 mm", "140 ± 10 nohm*m"
SHORT = "1MHz:1GHz:21"


def standard():
    return fourtp.Standard("metas-1k", 3)


def calibration():
    return fourtp.calibrate(standard(), READINGS)


def valid_calls():
    """Each function with arguments that work, or that get as far as a refusal of the data."""
    resistor, sweep = fourtp.load_resistor("metas-1k"), fourtp.simulate("metas-1k", SHORT)
    line, too_few = fourtp.read_sweep(LINE), fourtp.simulate("metas-1k", "1MHz,2MHz")
    return {
        fourtp.Standard: (resistor, 3),
        fourtp.Line: ("45 ± 1 mm",),
        fourtp.TwoPort: (line,),
        fourtp.assemble: ({(1, 2): line},),
        fourtp.assess_vna: ("none.toml",),
        fourtp.calibrate_vna: ("none.toml",),
        fourtp.correct_vna: ("none.json", line),
        fourtp.fit_lead: (too_few,),
        fourtp.load_lead: ("none.toml",),
        fourtp.load_vna_calibration: ("none.json",),
        fourtp.calibrate: (standard(), fourtp.read_readings(READINGS)),
        fourtp.compare: (resistor, sweep),
        fourtp.convert: (line,),
        fourtp.correct: (calibration(), fourtp.read_readings(READINGS)),
        fourtp.extract: (sweep,),
        fourtp.extract_material: (fourtp.read_sweep(REFERENCE / "specimen.s2p"), "20 ± 0.01 mm"),
        fourtp.family_connectors: (None,),
        fourtp.fit: (resistor, too_few),
        fourtp.fit_jointly: ([(resistor, too_few)],),
        fourtp.load_archive: ("none.json",),
        fourtp.load_block: ("sma-block",),
        fourtp.load_calibration: ("none.json",),
        fourtp.load_connectors: ("metas-2023",),
        fourtp.load_resistor: ("metas-1k",),
        fourtp.load_specification: ("measurements/specification.toml",),
        fourtp.load_standard: ("metas-1k", 3),
        fourtp.sign_certificate: ("none.pdf", "none.p12", "signed.pdf"),
        fourtp.verify_certificate: ("none.pdf",),
        fourtp.load_vna: ("measurements/vna.toml",),
        fourtp.predict: (resistor, 1e6),
        fourtp.read_propagation: ("none.csv",),
        fourtp.read_readings: (READINGS,),
        fourtp.read_sweep: (LINE,),
        fourtp.run_job: ("none.toml",),
        fourtp.save_archive: ({"x": 1.0}, "a.json"),
        fourtp.save_calibration: (calibration(), "c.json"),
        fourtp.save_resistor: (resistor, "r.toml"),
        fourtp.save_unclib: (1.0, "u.xml"),
        fourtp.simulate: (resistor, SHORT),
        fourtp.solve_block: (replace(fourtp.load_block("sma-block"), stub=0.4), resistor),
        fourtp.fit_block: ("sma-block", resistor, sweep),
        fourtp.solve_in_comsol: ("none.toml",),
        fourtp.time_constant: (1 + 1j, 1e6),
        fourtp.validate: (standard(), 1e6),
        fourtp.write_sweep: (line, "w.s2p"),
        airline.MeasuredLine: ("3.5mm", LENGTH, RHO, {(1, 4): line}),
        airline.air_line: ("7mm",),
        airline.electrical_length: ("3.5mm", line, LENGTH),
        airline.length_at: (LENGTH, 23),
        airline.line_constants: ("7mm", RHO),
        airline.normalised_error: ((1, 1), (2, 1)),
        airline.renormalized: ("3.5mm", line, RHO),
        airline.resistivity: ("3.5mm", line, LENGTH),
        airline.trl_propagation: (line, [(line, LENGTH)]),
    }


@pytest.mark.filterwarnings("ignore::fourtp.FourtpWarning")
def test_no_wrong_argument_of_any_function_ends_in_a_bare_error(lab):
    calls, bare = valid_calls(), []
    functions = {getattr(module, name) for module in (fourtp, airline) for name in module.__all__}
    assert {each for each in functions if inspect.isfunction(each)} - {fourtp.uncertain} <= set(calls)
    wrong = [None, "nonsense", 2.5, object(), [object()], {"a": object()}, fourtp.Vna()]
    for function, arguments in calls.items():
        signature = inspect.signature(function)
        valid = signature.bind(*arguments).arguments | ({"trials": 100} if function is fourtp.validate else {})
        for name, value in ((name, value) for name in signature.parameters for value in wrong):
            try:
                repr(function(**valid | {name: value}))
            except fourtp.FourtpError:
                pass
            except Exception as error:
                bare.append(f"{function.__name__}({name}={value!r:.20}): {error!r:.80}")
    assert not bare, "\n".join(bare)


def test_the_error_says_what_to_pass(lab):
    with pytest.raises(
        InputError, match=r"`standard` cannot be a Resistor; pass a `Standard`.*Standard\(resistor, 3\)"
    ):
        fourtp.calibrate(fourtp.load_resistor(R1K), READINGS)
    with pytest.raises(
        InputError, match=r"Standard: `resistor` cannot be a Vna; pass a `Resistor` .* or a preset's name$"
    ):
        fourtp.Standard(fourtp.Vna(), 3)
    with pytest.raises(TypeError, match="missing 1 required"):
        fourtp.Standard(R1K)


def test_a_fault_of_the_program_is_not_blamed_on_good_arguments():
    @public
    def faulty(count: int, names: list[str] | None = None):
        return count.misspelt

    with pytest.raises(AttributeError):
        faulty(np.int64(3), ("a", "b"))


@pytest.mark.filterwarnings("ignore::fourtp.FourtpWarning")
@pytest.mark.parametrize("kind", [list, tuple, iter, deque, set, np.array])
def test_any_collection_serves_as_a_list(kind, lab):
    made = fourtp.calibrate(standard(), kind([READINGS]))
    assert made.sweeps == 5 and made.warnings
    assert set(made.warnings) <= set(fourtp.correct(kind([made]), READINGS).warnings)
    assert len(fourtp.Standard(R1K, 3, hp_lead=kind([fourtp.Line("4 ± 1 mm")])).hp_lead + (None,)) == 2  # noqa: RUF005


def test_a_setting_of_a_reader_is_said_to_be_that(lab):
    Path("bare.csv").write_text("1000,1000.1,0.2\n2000,1000.1,0.4\n")
    with pytest.raises(InputError, match="That is for read_readings"):
        fourtp.calibrate(standard(), "bare.csv")
    with pytest.warns(fourtp.FourtpWarning), pytest.raises(InputError, match="would be lost"):
        fourtp.save_calibration(calibration(), READINGS)


def test_no_switch_terms_may_be_said_with_none(lab):
    with pytest.raises(InputError, match="two of the standards are the same sweep"):
        airline.trl_propagation(LINE, [(LINE, LENGTH)], switch_terms=None)


def test_paths_and_text_give_what_loaded_objects_give(lab):
    line, resistor, vna = (
        fourtp.Line("45 ± 0.5 mm"),
        fourtp.load_resistor(R1K),
        fourtp.load_vna("measurements/vna.toml"),
    )
    cable = fourtp.TwoPort(fourtp.read_sweep(LINE), vna=vna)
    spelt_out = fourtp.Standard(resistor, 3, hp_lead=[line], lc_lead=[line, cable]).impedance([1e7, 1e8])
    short = fourtp.Standard(
        Path(R1K), 3, hp_lead="45+-0.5 mm", lc_lead=["45+-0.5 mm", LINE], vna="measurements/vna.toml"
    ).impedance(["10 MHz", "100 MHz"])
    assert np.all((short - spelt_out).value == 0) and np.all(abs((short - spelt_out).u) < 1e-9)


def test_a_resistor_can_be_described_in_text():
    def made():
        return fourtp.Resistor(
            "mine",
            fourtp.Wire("237.5 ± 1 mm", "5 ± 0.1 µm"),
            fourtp.Tube("15 ± 0.1 mm", "17 mm", "59.6 MS/m"),
            fourtp.load_connectors("metas-2023"),
            "1.0000123 ± 0.0000005 kohm",
            dc_calibration=fourtp.DcCalibration("1 March 2026", "23 C", "2 ppm/K"),
        )

    one, other = made(), made().with_inputs({"C1.Cc": "2 ± 0.1 pF"})
    assert (one.wire.length.value, one.wire.length.u, one.tube.outer_radius) == (0.2375, 1e-3, 0.017)
    assert (one.dc_calibration.alpha, one.dc_calibration.date.month, other.connectors.C1.Cc.u) == (2e-6, 3, 1e-13)
    assert correlation(one.dc_resistance, other.dc_resistance) == 0
    with pytest.raises(InputError, match=r'wire.length: "pF" is not a unit of a length'):
        one.with_inputs({"wire.length": "2 pF"})
    with pytest.raises(InputError, match="connectors must be a ConnectorSet"):
        fourtp.Resistor("mine", one.wire, one.tube, "metas-2023", 1000)


@pytest.mark.filterwarnings("ignore:the certificate is incomplete")
def test_limits_and_details_can_be_made_in_python(lab):
    limit = fourtp.Limit(("20 Hz", "1 MHz"), "0.08 %", "0.8 mrad", impedance=(0, "10 kohm"))
    assert limit == fourtp.Limit((20, 1e6), 8e-4, 8e-4, (0, 1e4))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", fourtp.FourtpWarning)
        result = fourtp.calibrate(standard(), READINGS, specification=fourtp.Specification("Mine", [limit]))
    details = fourtp.Details("N-1", "2 Jan 2027", laboratory="Lab A", customer={"name": "B", "country": "ch"})
    result.write_certificate("c.html", details)
    page = Path("c.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("Mine", "N-1", "2027-01-02", "Lab A", "B, CH"))
    with pytest.raises(InputError, match="ISO 3166"):
        fourtp.Details(customer={"country": "Schweiz"})


def test_a_sensitivity_to_a_complex_input():
    z, other = uncertain(0.3 + 0.4j, 0.1, "z"), uncertain(2.0, 0.1, "other")
    np.testing.assert_allclose(
        sensitivity(other * np.exp(z * [1, 2]), z), [2 * np.exp(z.value), 4 * np.exp(2 * z.value)]
    )
    assert sensitivity(abs(z) ** 2, z) == pytest.approx(0.6 + 0.8j)
    assert sensitivity(other * 1j, z) == 0
    with pytest.raises(ValueError, match="not analytic"):
        sensitivity(z * z.conj() + 1j, z)
    with pytest.raises(ValueError, match="not to a result"):
        sensitivity(z, z * other)
