"""Every quantity of every file and table header, with every unit that pint calls compatible.

The right factors are written out here from the units' definitions. Whatever has none must be refused.
"""

import math
import re
import tomllib
import typing
from functools import cache, partial
from importlib import import_module

import pint
import pytest
from pydantic import PlainValidator

import fourtp
from fourtp import InputError
from fourtp.analyser.readings.parameters import UNIT_OF, factor_of
from fourtp.core import parse_quantity, unit_factor
from fourtp.io.toml import Schema

YEAR = 365.25 * 86400
PREFIXES = {"": 1, "pico": 1e-12, "micro": 1e-6, "milli": 1e-3, "kilo": 1e3, "mega": 1e6, "kibi": None}
SHORT = {"": "", "pico": "p", "micro": "u", "milli": "m", "kilo": "k"}
LENGTHS = {"meter": 1, "micron": 1e-6, "angstrom": 1e-10, "fermi": 1e-15, "femtometer": 1e-15}
LENGTHS |= {"inch": 0.0254, "thou": 25.4e-6, "foot": 0.3048, "yard": 0.9144}
TIMES = {"second": 1, "minute": 60, "hour": 3600, "day": 86400, "week": 604800, "month": YEAR / 12, "year": YEAR}
RATIOS = {"percent": 1e-2, "permille": 1e-3, "ppm": 1e-6}
ANGLES = {"radian": 1, "degree": math.pi / 180, "arcminute": math.pi / 10800, "arcsecond": math.pi / 648000}
STEPS = {"kelvin": 1, "degree_Celsius": 1, "degree_Fahrenheit": 5 / 9}
STEPS |= {"delta_degree_Celsius": 1, "delta_degree_Fahrenheit": 5 / 9}
NEPERS = {"neper": 1, "decibel": 0.11512925464970228}  # ln(10) / 20

# For each kind of quantity: how its unit is written, the unit that {} stands for, the factors, and their power.
KINDS = {
    "m": ("{}", "m", LENGTHS, 1),
    "s": ("{}", "s", TIMES, 1),
    "Hz": ("{}", "Hz", {"hertz": 1, "counts_per_second": 1}, 1),
    "ohm": ("{}", "ohm", {"ohm": 1}, 1),
    "H": ("{}", "H", {"henry": 1}, 1),
    "F": ("{}", "F", {"farad": 1}, 1),
    "S": ("{}", "S", {"siemens": 1}, 1),
    "S/m": ("S/{}", "m", LENGTHS, -1),
    "ohm*m": ("ohm*{}", "m", LENGTHS, 1),
    "1/K": ("/{}", "K", STEPS, -1),
    "1/K^2": ("/{}^2", "K", STEPS, -2),
    "1/year": ("/{}", "s", {name: size / YEAR for name, size in TIMES.items()}, -1),
    "": ("{}", "", RATIOS, 1),
    "rad": ("{}", "", ANGLES, 1),
}
KIND_OF_KEY = {
    "m": "length radius inner_radius outer_radius line stub pin_radius dielectric_radius shield_radius coax_length "
    "rod_length pad_length wire_length reach node_length thickness width",
    "s": "delay flex time_limit",
    "Hz": "above band frequency",
    "ohm": "dc_resistance Rc Rs Rc_skin Rs_skin dRs dRs_skin impedance P1 P2 PA",
    "H": "Lc Ls dLc dLs M dM",
    "F": "Cc Cn dCc dCn",
    "S": "Gc",
    "S/m": "conductivity",
    "1/K": "alpha",
    "1/K^2": "beta",
    "1/year": "drift",
    "": "relative_permittivity loss_tangent fineness tolerance order1 order2 order3 order4",
    "rad": "phase",
    "level": "noise directivity match leakage",
    "gain": "tracking",
    "tolerance": "modulus",
    "temperature": "temperature",
}
READERS = (
    "haddad.files.schema vna.files analyser.files.specification haddad.field.files.block haddad.field.files.comsol "
    "jobs.fit jobs.calibration"
)


@cache
def units_of_pint():
    """Its registry, and the names in it that have no prefix."""
    registry = pint.UnitRegistry()
    names = {registry.get_name(word) for word in list(registry) if word in registry}
    return registry, [name for name in names if name and not any(p for p, _, _ in registry.parse_unit_name(name))]


@cache
def compatible(unit):
    """Each spelling, with pint's name for it and its prefix's factor."""
    registry, names = units_of_pint()
    wanted, found = registry.Unit(unit).dimensionality, {}
    for name in names:
        if registry.Unit(name).dimensionality == wanted:
            found |= {prefix + name: (name, factor) for prefix, factor in PREFIXES.items()}
            found[registry.get_symbol(name)] = name, 1
    return found


def right_factor(name, prefix, factors, power=1):
    return (prefix * factors[name]) ** power if prefix and name in factors else None


def factors_of(kind):
    """Each symbol with its factor, or None."""
    pattern, unit, factors, power = KINDS[kind]
    found = {pattern.format(word): right_factor(*parts, factors, power) for word, parts in compatible(unit).items()}
    if kind in ("m", "s", "Hz", "ohm", "H", "F", "S", "rad"):
        found |= {short + kind: PREFIXES[prefix] for prefix, short in SHORT.items()}
    # To pint, a further plain number changes nothing.
    usual = kind or "percent"
    for word, (name, prefix) in compatible("").items():
        if prefix == 1 and name not in RATIOS:
            found[f"{word}*{usual.removeprefix('1')}".replace("*/", "/")] = None
    return found


def cases_of(kind):
    """Each text with its right value, or None."""
    if kind == "temperature":
        cases = dict.fromkeys(f"{number} {word}" for number in (23, 296) for word in compatible("K"))
        return cases | {"23 °C": 23, "296 K": 22.85}
    plain = kind if kind in KINDS else ""
    cases = {f"0.5 {symbol}": factor and 0.5 * factor for symbol, factor in factors_of(plain).items()}
    if kind in KINDS:
        return cases
    for word, parts in compatible("").items():
        if size := right_factor(*parts, NEPERS):
            step = {"level": None, "gain": 0.5 * size, "tolerance": 1 - math.exp(-min(0.5 * size, 50))}[kind]
            cases |= {f"0.5 {word}": step, f"-3 {word}": math.exp(-3 * size) if kind == "level" else None}
    return cases


def misread(read, cases):
    """The texts that give neither their value nor a refusal, and how many give their value."""
    wrong, right = {}, 0
    for text, expected in cases.items():
        try:
            value = read(text)
        except InputError:
            continue
        if expected is not None and math.isclose(getattr(value, "value", value), expected, rel_tol=1e-11):
            right += 1
        else:
            wrong[text] = value, expected
    return wrong, right


def validators_in(annotation):
    if isinstance(annotation, PlainValidator):
        return [annotation.func]
    return [found for part in typing.get_args(annotation) for found in validators_in(part)]


def quantities_of_files():
    """The function that reads each key, from the schemas, so that a new key cannot be forgotten."""
    for reader in READERS.split():
        module = import_module(f"fourtp.{reader}")
        for schema in vars(module).values():
            if isinstance(schema, type) and issubclass(schema, Schema) and schema.__module__ == module.__name__:
                for key, annotation in schema.__annotations__.items():
                    for read in validators_in(annotation)[:1]:
                        if isinstance(read, partial) or key in ("temperature", "leakage"):
                            yield pytest.param(key, read, id=f"{reader}.{schema.__name__}.{key}")


@cache
def outcome(function, keywords, kind):
    """Many keys are read by the same call."""
    return misread(lambda text: function(text, **dict(keywords)), cases_of(kind))


@pytest.mark.parametrize(("key", "read"), list(quantities_of_files()))
def test_each_key_of_each_file(key, read):
    (kind,) = (kind for kind, keys in KIND_OF_KEY.items() if key in keys.split())
    wrong, right = outcome(getattr(read, "func", read), tuple(getattr(read, "keywords", {}).items()), kind)
    assert not wrong
    assert right >= 2


def line_with(key):
    def read(text):
        return fourtp.Line(**{"length": "45 ± 1 mm", key: f"{text} ± 0.1 %" if key == "length" else text})._values[key]

    return read


@pytest.mark.parametrize(
    ("key", "kind"), [("length", "m"), ("impedance", "ohm"), ("resistance", "ohm"), ("relative_permittivity", "")]
)
def test_each_key_of_a_lead(key, kind):
    wrong, right = misread(line_with(key), cases_of(kind))
    assert not wrong and right


@pytest.mark.parametrize("kind", KINDS)
def test_what_a_job_hands_on_as_text(kind):
    """Its band, air lines, priors, bounds and fixed values, like every option."""
    wrong, right = misread(lambda text: parse_quantity(text, kind), cases_of(kind))
    assert not wrong and right >= 5


@pytest.mark.parametrize("symbol", sorted({unit: symbol for symbol, unit in UNIT_OF.items()}.values()))
def test_the_header_of_readings(symbol):
    factors = factors_of(UNIT_OF[symbol])
    if UNIT_OF[symbol] == "rad":
        del factors["grad"]  # German for degree, in an analyser's export
    wrong, right = misread(lambda unit: factor_of(unit, symbol), factors)
    assert not wrong and right >= 2


def test_the_frequency_in_the_header_of_a_sweep(tmp_path):
    def read(symbol):
        path = tmp_path / "sweep.csv"
        path.write_text(f"Freq({symbol}),S11(REAL),S11(IMAG)\n1,0.1,0.2\n2,0.1,0.2\n", encoding="utf-8")
        return fourtp.read_sweep(path).frequency[0]

    factors = {
        symbol: factor for symbol, factor in factors_of("Hz").items() if not re.search("pico|micro|kibi", symbol)
    }
    wrong, right = misread(read, factors)
    assert not wrong and right >= 3
    assert not misread(lambda symbol: unit_factor(symbol, "Hz"), factors_of("Hz"))[0]


def limit_from(tmp_path, line):
    path = tmp_path / "specification.toml"
    path.write_text(f'format = 1\n[[limit]]\nfrequency = ["20 Hz", "1 MHz"]\n{line}\n', encoding="utf-8")
    return fourtp.load_specification(path).limits[0]


@pytest.mark.parametrize(
    ("text", "expected"),
    [("0.01 dB", 0.00115063), ("±0.01dB", 0.00115063), ("10 mdB", 0.00115063), ("0.001 Np", 0.00099950)],
)
def test_a_logarithmic_limit_is_its_tighter_side(tmp_path, text, expected):
    assert limit_from(tmp_path, f'modulus = "{text}"').modulus == pytest.approx(expected, abs=1e-8)
    assert fourtp.Limit((20, 1e6), modulus=text).modulus == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('modulus = "0.05 deg"', 'not a unit of a ratio.*"0.08 %"'),
        ('modulus = "-60 dB"', "a level or a step"),
        ('modulus = "0.01 dBm"', "not a unit of a ratio"),
        ('modulus = "8 × 10⁻²"', "give this limit its unit"),
        ('phase = "0.1 %"', 'not a unit of an angle.*"2 mrad"'),
        ('phase = "0.05 grad"', "not a unit of an angle"),
        ('phase = "0.01 dB"', "not a unit of an angle"),
    ],
)
def test_a_limit_of_another_kind_is_refused(tmp_path, line, cause):
    with pytest.raises(InputError, match=rf"specification.toml: limit\[1\].{line.split()[0]}: .*{cause}"):
        limit_from(tmp_path, line)


def test_a_vna_in_decibels(tmp_path):
    terms = 'noise = "-80 dB"\ndirectivity = "-60 dB"\nmatch = "-7 Np"\ntracking = "0.005 dB"\ndelay = "0.2 ps"\n'
    path = tmp_path / "vna.toml"
    path.write_text(f'format = 1\n{terms}[[band]]\nabove = "2 GHz"\ntracking = "2 mNp"\n')
    for vna in (fourtp.load_vna(path), fourtp.Vna(**tomllib.loads(terms))):
        found = vna.noise, vna.directivity, vna.match, vna.tracking
        assert found == pytest.approx((1e-4, 1e-3, 9.11882e-4, 5.75646e-4), rel=1e-6)
    assert fourtp.load_vna(path).bands[0][1].tracking == pytest.approx(0.002)


@pytest.mark.parametrize(
    ("term", "text"), [("directivity", "46 dB"), ("noise", "0.003 dB"), ("tracking", "-66 dB"), ("noise", "-90 dBm")]
)
def test_decibels_that_could_mean_two_things_are_refused(term, text):
    with pytest.raises(InputError, match="write"):
        fourtp.Vna(**{term: text})
