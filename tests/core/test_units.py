import math
import re

import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from demahc.core import unit_spellings, units
from demahc.core.errors import InputError
from demahc.core.language import speaking, translate
from demahc.core.units import KINDS, kind_of, us_unit

PINT = pint.UnitRegistry()
# Names that pint lacks or reads otherwise: its mil is an angle and its Btu is the ISO one.
FOR_PINT = {
    **{"mil": "thou", "rev": "turn", "Btu": "Btu_it", "cal": "cal_it", "kcal": "kilocal_it", "microstrain": "ppm"},
    **{"CV": "metric_horsepower", "degC": "delta_degC", "degF": "delta_degF", "gn": "standard_gravity"},
    **{"short_tonf": "short_ton_force", "cycle": "count", "tpi": "(1/inch)", "cpm": "(1/min)", "fpm": "(ft/min)"},
    **{"ips": "(inch/s)", "ipm": "(inch/min)", "gpm": "(gal/min)", "lpm": "(L/min)", "cfm": "(ft^3/min)"},
    **{"psf": "(lbf/ft^2)", "mΩ": "milliohm", "MΩ": "megaohm"},
}
BASE = ("[length]", "[mass]", "[time]", "[temperature]", "[current]")
SHEET_UNITS = [pytest.param(kind, unit, id=f"{kind.name}:{unit.name}") for kind in KINDS for unit in kind.units]


@pytest.fixture(autouse=True)
def english():
    with speaking("en"):
        yield


def by_pint(name):
    spelled = re.sub(r"[^\W\d]+", lambda word: FOR_PINT.get(word[0], word[0]), name)
    quantity = PINT.Quantity(1.0, spelled).to_base_units()
    return quantity.magnitude, tuple(quantity.dimensionality.get(base, 0) for base in BASE)


@pytest.mark.parametrize(("kind", "unit"), SHEET_UNITS)
def test_sheet_unit_agrees_with_pint(kind, unit):
    factor, dimension = by_pint(unit.name)
    assert unit.factor == pytest.approx(factor, rel=1e-12, abs=0)
    assert kind.dimension == dimension
    assert unit.offset == 0 or kind is units.TEMPERATURE


def test_every_symbol_agrees_with_pint():
    for powers, entries in unit_spellings._SYMBOLS.items():
        for spellings, factor in entries.items():
            expected, dimension = by_pint(spellings.split()[0])
            assert factor == pytest.approx(expected, rel=1e-12, abs=0), spellings
            assert powers[:5] == dimension, spellings


@pytest.mark.parametrize("name", ["degC", "degF", "K", "degR"])
def test_temperatures_agree_with_pint_on_arrays(name):
    values = np.array([-40.0, 0.0, 400.0])
    kelvin = PINT.Quantity(values, name).to("K").magnitude
    assert units.TEMPERATURE.unit(name).to_si(values) == pytest.approx(kelvin)
    assert units.TEMPERATURE.unit(name).from_si(kelvin) == pytest.approx(values)


def test_a_temperature_difference_has_no_offset():
    assert units.TEMPERATURE_DIFFERENCE.unit("°C").to_si(10) == 10
    assert units.TEMPERATURE_DIFFERENCE.unit("°F").to_si(18) == pytest.approx(10)


@pytest.mark.parametrize(("kind", "unit"), SHEET_UNITS)
def test_printed_name_reads_back(kind, unit):
    assert kind.unit(unit.name) is unit
    assert kind.unit(unit.pretty) is unit


@pytest.mark.parametrize(("kind", "unit"), SHEET_UNITS)
def test_letter_case_does_not_matter_unless_it_tells_milli_from_mega(kind, unit):
    if unit.name not in ("mW", "mV"):
        assert kind.unit(unit.name.upper()) is unit
        assert kind.unit(unit.name.lower()) is unit


def test_printed_names():
    printed = {"N*m": "N·m", "mm^2": "mm²", "degC": "°C", "deg": "°", "microstrain": "µε", "ohm": "Ω", "um": "µm"}
    assert {name: kind_of(name).unit(name).pretty for name in printed} == printed


def test_drop_downs_fit_a_spreadsheet_list():
    for kind in KINDS:
        names = ",".join(unit.name for unit in kind.units)
        assert names.isascii() and len(names) < 255 and len(kind.units) <= 10


def test_every_kind_has_a_spanish_name():
    assert [kind for kind in KINDS if translate(kind.name, "es") == kind.name] == []


def test_shared_names_stand_for_the_usual_kind():
    assert kind_of("") is units.NUMBER
    assert kind_of("%") is units.PERCENTAGE
    assert kind_of("degC") is kind_of("degF") is units.TEMPERATURE
    assert kind_of("K") is units.TEMPERATURE_DIFFERENCE
    assert kind_of("N*m") is units.TORQUE
    assert kind_of("Hz") is units.FREQUENCY
    with pytest.raises(ValueError, match="Nm"):
        kind_of("Nm")


def test_us_units():
    pairs = "mm:in m:ft N:lbf kN:lbf MPa:kpsi GPa:Mpsi kPa:psi N*m:lbf*in kW:hp m/s:ft/min mm/s:in/s N/mm:lbf/in"
    pairs += " degC:degF K:degF kg/m^3:lb/in^3 mm^2:in^2 deg:deg rpm:rpm %:% h:h in:in 1/in:1/in :"
    expected = dict(pair.split(":") for pair in pairs.split())
    assert {name: us_unit(name) for name in expected} == expected


@pytest.mark.parametrize(("kind", "unit"), SHEET_UNITS)
def test_us_unit_is_of_the_same_kind_and_final(kind, unit):
    us = us_unit(unit.name)
    assert us in kind.by_name
    assert us_unit(us) == us


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("N*m", "N·m|Nm|N-m|N.m|N m|nm|NM|N⋅m|m·N|N * m|[N·m]|newton-metro"),
        ("N*mm", "Nmm|N·mm|NMM"),
        ("kN*m", "kNm|KN-M|knm"),
        ("kgf*m", "kg·m|kgm|mkg|kp·m|Kgf-m"),
        ("lbf*in", "lb-in|in-lb|in·lbf|lb·pulg|lb-plg|inlb|lb.in.|in-lbs"),
        ("lbf*ft", "lb·pie|ft-lb|ft·lbf|lbft|FT-LBS"),
        ("MPa", "N/mm2|N/mm²|N/mm^2|N/mm**2|n/mm2|N·mm⁻²|MPA|mpa|Mpa|MN/m2|N / mm2"),
        ("kgf/cm^2", "kgf/cm2|kg/cm2|Kg/cm²|kp/cm2|KG/CM2"),
        ("psi", "lb/in2|lb/pulg²|PSI|lbf/sq in"),
        ("kpsi", "ksi|KSI|kip/in2"),
        ("lbf", "lb|lbs|LB|libras|lb.|lb-f"),
        ("lb", "lbm|libras"),
        ("in", "\"|”|″|''|pulg|pulg.|plg|pulgadas|in.|inch"),
        ("ft", "'|pie|pies|feet"),
        ("um", "µm|μm|micras"),
        ("mm", "MM|milímetros| mm "),
        ("hp", "HP|H.P.|Hp"),
        ("CV", "cv|C.V.|PS"),
        ("deg", "°|º|˚|grados|Degrees"),
        ("degC", "°C|ºC|° c|℃|C|grados C|deg C|grados centígrados"),
        ("rpm", "RPM|r/min|rev/min|r.p.m.|1/min|min⁻¹|min-1"),
        ("1/in", "/in|1/pulg|in^-1|tpi|dientes/pulg"),
        ("kg*m^2", "kgm2|kg·m²|kg m2"),
        ("lb*in^2", "lb-in2"),
        ("W/(m^2*K)", "W/m2K|W/m²·°C|W/m2/K|W/(m2 K)"),
        ("W/(m*K)", "W/mK|W/m·°C"),
        ("Btu/(lb*degF)", "Btu/lb-F|BTU/lb°F"),
        ("microstrain", "µε|με|ue|µm/m"),
        ("ohm", "Ω|\u2126|ohms|ohmios"),
    ],
)
def test_spellings(name, spellings):
    kind = kind_of(name)
    assert {text: kind.unit(text).name for text in spellings.split("|")} == dict.fromkeys(spellings.split("|"), name)


@pytest.mark.parametrize(
    ("like", "spelling", "factor"),
    [
        *[("N", "mN", 1e-3), ("N", "MN", 1e6), ("N", "daN", 10), ("W", "mW", 1e-3), ("W", "MW", 1e6)],
        *[("N*m", "mNm", 1e-3), ("N*m", "MN·m", 1e6), ("ohm", "mΩ", 1e-3), ("ohm", "Mohm", 1e6), ("s", "ms", 1e-3)],
        *[("W", "CV", 735.49875), ("mm", "mil", 25.4e-6), ("Hz", "1/s", 1), ("rpm", "rev/s", 2 * math.pi)],
        *[("J", "N·m", 1), ("microstrain", "mm/m", 1e-3)],
    ],
)
def test_units_that_are_easily_misread(like, spelling, factor):
    assert kind_of(like).unit(spelling).factor == pytest.approx(factor)


@pytest.mark.parametrize(
    ("like", "spelling", "reason"),
    [
        *[("N", text, "ambiguous.*mN or MN") for text in ("mn", "Mn")],
        *[("W", text, "ambiguous.*mW or MW") for text in ("mw", "Mw")],
        *[("ohm", text, "ambiguous") for text in ("mohm", "MOHM")],
        *[("N*m", text, "ambiguous") for text in ("MN*M", "mnm", "ton·m")],
        ("MPa", "mPa", "ambiguous.*MPa or millipascal"),
        ("V", "MV", "ambiguous.*mV or megavolt"),
        ("mm", "Mm", "ambiguous.*mm or megametre"),
        ("N", "ton", "ambiguous"),
        ("kg", "ton", "ambiguous"),
        ("W", "caballos", "ambiguous.*hp or CV"),
        ("mm", "N", "unit of force, not of length"),
        ("mm", "Nm", "unit of torque or moment, not of length"),
        ("mm", "nm", "not of length"),
        ("N*m", "J", "unit of energy, not of torque"),
        ("N*m", "N/m", "not of torque"),
        ("N", "kg", "mass.*kgf"),
        ("N", "Kg.", "mass.*kgf"),
        ("rpm", "Hz", "frequency.*2π"),
        ("rpm", "1/s", "frequency.*2π"),
        ("Hz", "rad/s", "speed of rotation, not of frequency"),
        ("deg", "%", "not of angle"),
        ("deg", '"', "not of angle"),
        ("deg", "r", "unknown"),
        ("%", "deg", "not of percentage"),
        ("degC", "°", "angle, not of temperature"),
        ("", "mm", "pure number"),
        ("mm", "", "missing"),
        ("MPa", "MPaa", "did you mean MPa"),
        ("mm", "furlong", "unknown.*mm, cm"),
        *[("mm", text, "unknown") for text in ("mm/", "mm*", "*mm", "mm 3", "2mm", "(mm", "m^0")],
        ("mm^2", "m/(1/m)", "unknown"),
        ("mm", "m" * 101, "longer than 100"),
    ],
)
def test_refusals_say_why(like, spelling, reason):
    with pytest.raises(InputError, match=reason):
        kind_of(like).unit(spelling)


def test_refusals_are_translated():
    with speaking("es"), pytest.raises(InputError, match="unidad de fuerza, no de longitud"):
        units.LENGTH.unit("N")


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.sampled_from(KINDS), st.text("mMNkglbfinPa/*^()-.·²°12 {}", max_size=12))
def test_any_spelling_gives_a_usable_unit_or_an_input_error(kind, spelling):
    try:
        unit = kind.unit(spelling)
    except InputError as error:
        assert str(error)
    else:
        assert 0 < unit.factor < math.inf
