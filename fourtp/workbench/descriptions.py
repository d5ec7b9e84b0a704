"""The forms of the files that describe things: a resistor, a VNA, a block, limits, and a certificate's details."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from fourtp.core import parse_date, parse_exact, parse_quantity, parse_temperature
from fourtp.jobs.kinds import Kind
from fourtp.network.limits import parse_limit
from fourtp.report.certificate.ambient import parse_humidity
from fourtp.report.certificate.details import STATES, Party
from fourtp.vna.error_model import parse_term
from fourtp.workbench.fields import Choice, File, Form, Group, Item, Line, Repeated, Span


def quantity(key: str, label: str, example: str, unit: str, required: bool = True) -> Line:
    return Line(key, label, f"Such as {example}", required=required, parse=partial(parse_quantity, unit=unit))


def date(key: str, label: str, **more: Any) -> Line:
    return Line(key, label, "Such as 2026-12-21", parse=parse_date, **more)


def temperature(key: str, label: str, hint: str = "Such as 23 ± 0.2 °C", **more: Any) -> Line:
    return Line(key, label, hint, parse=parse_temperature, **more)


UNCERTAINTIES = (
    "Write each value with its standard uncertainty (k = 1) and its unit. You may type +- for ±, and um for µm."
)

RESISTOR = Form(
    Kind.RESISTOR,
    "resistor.toml",
    [
        Group(
            "",
            [
                Line("name", "Name", "Give each resistor its own", required=True),
                Line("serial_number", "Serial number", "Its certificate needs it"),
                quantity("dc_resistance", "Dc resistance", "1000.0123 ± 0.0005 ohm", "ohm"),
                quantity("wire.length", "Wire length", "237.5 ± 1 mm", "m"),
                quantity("wire.radius", "Wire radius", "10 ± 1 um", "m"),
                quantity("tube.inner_radius", "Inner radius of the tube", "15 ± 0.2 mm", "m"),
                quantity("tube.outer_radius", "Outer radius of the tube", "17 ± 0.2 mm", "m"),
                quantity("tube.conductivity", "Conductivity of the tube", "59.6 ± 5 MS/m, for copper", "S/m"),
            ],
            UNCERTAINTIES,
            (
                "resistor.svg",
                "A cut through the resistor. P1 and P4 are on its axis; P2 is beside P1, and P3 beside P4.",
            ),
        ),
        Group(
            "Its dc calibration",
            [
                Line("dc_calibration.certificate", "Number of the dc certificate"),
                date("dc_calibration.date", "Date of the dc calibration"),
                temperature("dc_calibration.temperature", "Temperature of the dc calibration"),
                Line("dc_calibration.alpha", "Temperature coefficient α", "Such as 1.5 ± 0.2 ppm/K"),
                Line("dc_calibration.beta", "Temperature coefficient β", "Such as -0.03 ± 0.01 ppm/K^2"),
                Line("dc_calibration.drift", "Drift", "Such as 0.5 ± 0.5 ppm/year"),
            ],
            "These are optional. The resistor's certificate needs the first two, so enter them before you fit.",
        ),
    ],
)


def _term(key: str, example: str, required: bool = True) -> Line:
    return Line(key, key.capitalize(), f"Such as {example}", required=required, parse=partial(parse_term, term=key))


VNA = Form(
    Kind.VNA,
    "vna.toml",
    [
        Group(
            "",
            [
                _term("noise", "1e-4"),
                _term("directivity", "1e-3, or -60 dB"),
                _term("match", "2e-3"),
                _term("tracking", "5e-4, or 0.0043 dB"),
                _term("delay", "0.2 ps"),
                _term("flex", "0.14 ps", required=False),
                _term("leakage", "3e-6", required=False),
            ],
            "These are the standard uncertainties that the VNA's calibration leaves, not a data sheet's limits. "
            "The command fourtp vna assess finds them from measurements.",
        )
    ],
)

BLOCK = Form(
    Kind.BLOCK,
    "block.toml",
    [
        Group(
            "",
            [
                quantity("sma.pin_radius", "SMA: pin radius", "0.635 mm", "m"),
                quantity("sma.dielectric_radius", "SMA: dielectric radius", "2.05 mm", "m"),
                quantity("sma.shield_radius", "SMA: shield radius", "2.5 mm", "m"),
                quantity("axial.coax_length", "Axial: coax length", "20 mm", "m"),
                quantity("axial.rod_length", "Axial: rod length", "7 ± 0.1 mm", "m"),
                quantity("axial.pad_length", "Axial: pad length", "1 mm", "m"),
                quantity("axial.wire_length", "Axial: wire length", "2.4 mm", "m"),
                quantity("radial.coax_length", "Radial: coax length", "15 mm", "m"),
                quantity("radial.reach", "Radial: reach", "4 mm", "m"),
                quantity("pads.radius", "Pads: radius", "1.25 mm", "m"),
                quantity("pads.node_length", "Pads: node length", "2 mm", "m"),
                quantity("stub", "Stub", "20 mm; keep it above the tube's radius", "m"),
                Choice(
                    "solver.order", "Order of the elements", options={1: "1, for a quick look only", None: "2", 3: "3"}
                ),
                quantity("solver.fineness", "Fineness of the mesh", "2, for elements of half the size", "", False),
            ],
            "A length with an uncertainty enters the uncertainty of the field model.",
            ("block.svg", "A cut through the connector block, with the name of each dimension."),
        ),
        Group(
            "Board and losses",
            [
                quantity("board.thickness", "Board: thickness", "1.6 mm", "m", False),
                quantity("board.width", "Board: width", "12 mm", "m", False),
                quantity("board.relative_permittivity", "Board: relative permittivity", "4.3", "", False),
                quantity("board.loss_tangent", "Board: loss tangent", "0.02", "", False),
                quantity("conductivity", "Conductivity of the metal", "58 MS/m; it is perfect if empty", "S/m", False),
            ],
            folded=True,
        ),
    ],
)


def _limit(modulus: str, phase: str) -> Sequence[Item]:
    return [
        Span("frequency", "Frequency", "20 Hz to 10 MHz", required=True, parse=partial(parse_exact, unit="Hz")),
        Line("modulus", "Modulus", f"Such as {modulus}", parse=partial(parse_limit, name="modulus")),
        Line("phase", "Phase", f"Such as {phase}", parse=partial(parse_limit, name="phase")),
        Span("impedance", "Impedance", "10 ohm to 10 kohm", parse=partial(parse_exact, unit="ohm")),
    ]


LIMITS = Form(
    Kind.LIMITS,
    "limits.toml",
    [
        Line("name", "Source of the limits", "As the certificate should say it", required=True, long=True),
        Repeated("limit", "limit", _limit("0.08 % + 0.01 %/MHz", "0.8 mrad")),
    ],
)


def _country(typed: str) -> Party:
    return Party(country=typed)


def _party(table: str, whose: str) -> list[Item]:
    return [
        Line(f"{table}.name", f"{whose} name", required=True),
        Line(f"{table}.street", f"{whose} street"),
        Line(f"{table}.postcode", f"{whose} postcode"),
        Line(f"{table}.city", f"{whose} city", required=True),
        Line(f"{table}.country", f"{whose} country", "Two letters, such as CH", required=True, parse=_country),
        Line(f"{table}.email", f"{whose} e-mail"),
        Line(f"{table}.phone", f"{whose} phone"),
    ]


LABORATORY = Form(
    Kind.LABORATORY,
    "laboratory.toml",
    [
        *_party("laboratory", "Laboratory's"),
        Line("signatory", "Signatory", "Name and function", required=True),
        Line("traceability", "Statement of traceability", required=True, long=True),
        Group(
            "Accreditation, logo and second signatory",
            [
                Line("second_signatory", "Second signatory"),
                Line("accreditation", "Statement of accreditation", "With the body and your number"),
                File("logo", "Logo", kinds=[Kind.IMAGE], others={None: "None"}, drop="images"),
                File("accreditation_mark", "Accreditation mark", kinds=[Kind.IMAGE], others={None: "None"}),
            ],
            folded=True,
        ),
    ],
)


def details(item: str) -> Form:
    """`item` is "resistor" or "analyser"."""
    identity = [Line("instrument.manufacturer", "Manufacturer"), Line("instrument.model", "Model")]
    if item == "analyser":
        identity.append(Line("instrument.serial_number", "Serial number", "If the readings' header lacks it"))
    items: list[Item] = [
        Line("number", "Certificate number", required=True),
        date("received", "Date of receipt"),
        date("issued", "Date of issue", required=True),
        Line("place", "Place of calibration", "laboratory, customer, or any other text", required=True),
        Choice("state", f"State of the {item}", required=True, options={state: state for state in STATES}),
        temperature("ambient_temperature", "Ambient temperature", "Such as 23 ± 0.3 °C", required=True),
        Line("ambient_humidity", "Ambient humidity", "Such as 45 ± 3 %", required=True, parse=parse_humidity),
        *identity,
        Line("procedure", "Procedure", "With any deviations from it", required=True, long=True),
        Group("The customer", _party("customer", "Customer's")),
        Group(
            "Conditions, remarks and amendments",
            [
                Line("item_condition", f"Condition of the {item}", long=True),
                Line("conditions", "Settings and conditions", long=True),
                Line("remarks", "Remarks", long=True),
                Line("replaces", "Replaces certificate number", "Only for an amendment"),
                Line("amendment", "What was changed, and why", long=True),
            ],
            folded=True,
        ),
        Group(
            "Calibration and measurement capability (CMC)",
            [Repeated("cmc", "range", _limit("2 ppm + 1 ppm/MHz", "5 urad/MHz"), at_least=0)],
            "The certificate states no expanded uncertainty below it."
            + (" Without it, a resistor's is unrealistically small at low frequencies." if item == "resistor" else ""),
            folded=item != "resistor",
        ),
        Group(
            "The laboratory",
            [
                File(
                    "based_on",
                    "Laboratory's file",
                    "All your certificates share it",
                    kinds=[Kind.LABORATORY],
                    others={None: "None, as the file of details says it all"},
                    form=LABORATORY,
                )
            ],
        ),
    ]
    return Form(Kind.DETAILS, f"{item}-details.toml", items)
