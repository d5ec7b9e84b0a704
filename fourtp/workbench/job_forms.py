"""The forms of the two job files, and of each step's own choices."""

from fourtp.core.units import parse_frequencies
from fourtp.haddad.files.presets import BLOCKS
from fourtp.io.toml import Key
from fourtp.jobs.kinds import Kind
from fourtp.network.fourterminal import terminals
from fourtp.workbench import descriptions, steps
from fourtp.workbench.descriptions import date, details, quantity, temperature
from fourtp.workbench.fields import Certificates, Choice, File, Files, Form, Group, Item, Line, Repeated

_SWEEPS = Kind.FOUR_PORT, Kind.ARCHIVE, Kind.DATA
_CABLING = "configurations.svg", "Which of the analyser's terminals goes to which port, in each configuration."
_CONFIGS = {
    number: f"{number}: "
    + ", ".join(f"{name.upper()} on P{port + 1}" for name, port in terminals(number)._asdict().items())
    for number in range(1, 9)
}
_DEFAULT_VNA = "None: assume typical errors, or use the sweeps' own"
_LEAD = "An electrical length such as 45 ± 0.5 mm, or the file of a lead or a two-port. Empty if there is none"


def _for_a_new_fit() -> dict[Key, str]:
    resistor = steps.described_resistor()
    return {("resistor", 0, "file"): resistor, ("resistor", 0, "output"): steps.fitted_name(resistor)}


_FIT_JOB = Form(
    Kind.FIT_JOB,
    "fit.toml",
    [
        Repeated(
            "resistor",
            "resistor",
            [
                File(
                    "file",
                    "Resistor",
                    required=True,
                    kinds=[Kind.RESISTOR, Kind.FITTED],
                    drop="resistor files",
                    followers=lambda table, name: {(*table, "output"): steps.fitted_name(name)},
                ),
                Line("output", "Fitted file to write", required=True),
                Files(
                    "sweeps",
                    "Sweeps",
                    "Four-port files, all under one calibration of the VNA. Those with the same cabling are repeats.",
                    required=True,
                    kinds=_SWEEPS,
                    ports=(
                        "VNA ports on P1 to P4",
                        "Empty for 1, 2, 3, 4. With each end's cables exchanged: 2, 1, 4, 3",
                    ),
                ),
            ],
        ),
        Group(
            "The VNA's errors",
            [
                File(
                    "vna",
                    "File of the VNA's errors",
                    "If you do not know them yet, choose None. The results then say that they were assumed",
                    kinds=[Kind.VNA],
                    others={None: _DEFAULT_VNA},
                    form=descriptions.VNA,
                )
            ],
        ),
        Group(
            "Air lines",
            [
                Repeated(
                    "air_line",
                    "air line",
                    [
                        quantity("inner_diameter", "Inner diameter", "1.52 ± 0.001 mm", "m"),
                        quantity("outer_diameter", "Outer diameter", "3.5 ± 0.0015 mm", "m"),
                        quantity("length", "Length", "150 ± 0.003 mm", "m"),
                        quantity("resistivity", "Resistivity", "130 ± 20 nohm*m", "ohm*m"),
                        Files(
                            "sweeps",
                            "Sweeps of the line",
                            required=True,
                            kinds=[Kind.TWO_PORT, Kind.ARCHIVE, Kind.DATA],
                            ports=("VNA ports that it joined", "Such as 1, 4"),
                        ),
                    ],
                    at_least=0,
                )
            ],
            "An air line that was measured under the same calibration lowers the uncertainty.",
            folded=True,
        ),
        Group(
            "Further settings",
            [
                Line("band", "Band", "Such as 1MHz:1GHz. The fit chooses it otherwise", structured=True),
                Line(
                    "adapter",
                    "Adapter to remove at every port",
                    "Its length, such as 12 ± 0.1 mm, or its file",
                    structured=True,
                ),
                Choice(
                    "own", "Connectors of several resistors", options={"all": "Each has its own", None: "All alike"}
                ),
            ],
            folded=True,
        ),
    ],
    _for_a_new_fit,
)

_CALIBRATION_JOB = Form(
    Kind.CALIBRATION_JOB,
    "calibration.toml",
    [
        Group(
            "",
            [
                Repeated(
                    "standard",
                    "standard",
                    [
                        File(
                            "file",
                            "Standard",
                            "A fitted resistor, its certificate's XML, or a table",
                            required=True,
                            kinds=[Kind.FITTED, Kind.XML, Kind.TABLE, Kind.FOUR_PORT, Kind.RESISTOR],
                        ),
                        Choice(
                            "config",
                            "Configuration",
                            "As it was cabled",
                            options=_CONFIGS | {None: "None, for a table"},
                        ),
                        Files(
                            "readings",
                            "Readings",
                            "The analyser's exports, or your own CSV or xlsx. Save five sweeps or more.",
                            required=True,
                            kinds=[Kind.DATA],
                        ),
                    ],
                )
            ],
            drawing=_CABLING,
        ),
        Group(
            "The set-up",
            [
                Line("hp_lead", "Adapter or cable in the HP lead", _LEAD, structured=True),
                Line("lc_lead", "Adapter or cable in the LC lead", _LEAD, structured=True),
                date("date", "Date of measurement"),
                temperature("temperature", "Temperature of the standard", "Needs its temperature coefficients"),
            ],
            "An adapter in the HP or the LC lead changes the result at high frequency. One in HC or LP does not.",
        ),
        Group(
            "Open, short and further settings",
            [
                Files("open", "Readings of an open", kinds=[Kind.DATA]),
                Files("short", "Readings of a short", kinds=[Kind.DATA]),
                Line("pair", "Pair in the readings", "Such as Z-theta, if their header does not say"),
                Line("units", "Units in the readings", "Such as kHz,ohm,deg, likewise"),
                File("previous", "Earlier calibration to compare with", kinds=[Kind.ARCHIVE], others={None: "None"}),
            ],
            folded=True,
        ),
        Group(
            "The limits",
            [
                File(
                    "specification",
                    "File of limits",
                    kinds=[Kind.LIMITS],
                    others={None: "None: give the errors without verdicts"},
                    form=descriptions.LIMITS,
                ),
                Choice("rule", "Decision rule", options={None: "Guard band", "simple": "Simple acceptance"}),
            ],
        ),
        Group(
            "The certificate",
            [
                Certificates("certificate", "Name of the certificate's files"),
                Line("save", "File for the calibration itself", "To correct later readings with"),
                File(
                    "details",
                    "File of details",
                    kinds=[Kind.DETAILS],
                    others={None: 'None: a draft that says "not stated"'},
                    form=details("analyser"),
                ),
            ],
        ),
    ],
    lambda: {("standard", 0, "file"): steps.fitted_resistor()},
)

_FITTED = File("resistor", "Fitted resistor", required=True, kinds=[Kind.FITTED, Kind.RESISTOR])
_VNA_FILE = File("vna", "File of the VNA's errors", kinds=[Kind.VNA], others={None: _DEFAULT_VNA}, option="--vna")

# By the name of the step.
CHOICES: dict[str, list[Item]] = {
    "resistor": [
        File("file", "Resistor's file", kinds=[Kind.RESISTOR], form=descriptions.RESISTOR, drop="resistor files")
    ],
    "fit": [File("job", "Job file", "It holds all that follows", kinds=[Kind.FIT_JOB], form=_FIT_JOB)],
    "certificate": [
        Group(
            "",
            [
                _FITTED,
                Choice(
                    "config",
                    "Configuration",
                    "The cabling for which the values will hold. 3 is the usual choice",
                    required=True,
                    options=_CONFIGS | {"1,2,3": "1, 2 and 3"},
                    option="--config",
                ),
                date("date", "Date of calibration", required=True, option="--date"),
                temperature(
                    "temperature", "Temperature", "That of the dc calibration if empty", option="--temperature"
                ),
                Line(
                    "frequency",
                    "Frequencies",
                    "Such as 1kHz,1MHz or 1kHz:200MHz:21. Twelve from 20 Hz to 200 MHz if empty",
                    parse=parse_frequencies,
                    option="--freq",
                ),
                Certificates("files", "Name of the certificate's files", required=True, option="--certificate"),
            ],
            drawing=_CABLING,
        ),
        Group(
            "The details",
            [
                File(
                    "details",
                    "File of details",
                    kinds=[Kind.DETAILS],
                    others={"": 'None: a draft that says "not stated"'},
                    form=details("resistor"),
                )
            ],
        ),
    ],
    "field": [
        File(
            "block",
            "Block's file",
            kinds=[Kind.BLOCK, Kind.FITTED_BLOCK],
            others={name: f"The preset {name}, whose dimensions are not those of your block" for name in BLOCKS},
            form=descriptions.BLOCK,
            followers=lambda _, name: {("comparison", "block"): steps.three_port_name(name)},
        ),
        File("resistor", "Resistor", "Whose tube and wire to use", required=True, kinds=[Kind.FITTED, Kind.RESISTOR]),
    ],
    "comparison": [
        File(
            "block",
            "Three-port of the block",
            "From the step above, or from another solver",
            required=True,
            kinds=[Kind.THREE_PORT, Kind.ARCHIVE, Kind.DATA],
            drop="three-ports",
        ),
        _FITTED,
        Line("stub", "Stub in the three-port", "Only if its file does not say, such as 20 mm", option="--stub"),
        Choice("config", "Configuration to compare", options={None: "1, 2 and 3", **_CONFIGS}, option="--config"),
        Files("sweeps", "Measured sweeps", "Without one, the two models are compared with each other.", kinds=_SWEEPS),
        Line("ports", "VNA ports on P1 to P4", "Empty for 1, 2, 3, 4", option="--ports"),
        _VNA_FILE,
    ],
    "calibration": [
        File("job", "Job file", "It holds all that follows", kinds=[Kind.CALIBRATION_JOB], form=_CALIBRATION_JOB)
    ],
}
