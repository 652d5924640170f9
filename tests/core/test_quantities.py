import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from demahc.core.errors import InputError
from demahc.core.language import speaking
from demahc.core.quantities import choice_key, parse_number, parse_quantity
from demahc.core.units import kind_of

seeded = settings(derandomize=True, deadline=None, max_examples=200)


@pytest.fixture(autouse=True, scope="module")
def english():
    with speaking("en"):
        yield


def read(text, plain):
    kind = kind_of(plain)
    return parse_quantity(text, kind, kind.unit(plain))


@pytest.mark.parametrize(
    ("value", "forms"),
    [
        (12.5, "12.5|12,5| 12,50 |+12.5|1,25e1|12.500|25/2|12½"),
        (0.125, ".125|,125|0,125|1/8|⅛|1 / 8|1⁄8"),
        (1.25, "1 1/4|1-1/4|1¼|1 ¼|1-¼|1\u00a01/4"),
        (-1.25, "-1 1/4|-1-1/4|−1,25|–1.25|- 1.25"),
        (1000, "1e3|1E+3|1000.|1 000|1\u00a0000|1\u2009000|1\u202f000|1x10^3|\ufeff1000"),
        (0.0025, "2,5e-3|2.5E−3|2,5 × 10^-3"),
        (1.2, "1.200|1,2|1,20|1,2000"),
        (1200.5, "1,200.5|1.200,5|1 200,5|1 200.5|1200,500|1 200,500"),
        (1200000, "1,200,000|1.200.000|1 200 000|1,200,000.0"),
    ],
)
def test_numbers(value, forms):
    assert {text: parse_number(text) for text in forms.split("|")} == dict.fromkeys(forms.split("|"), value)


@pytest.mark.parametrize(
    ("text", "plain", "si"),
    [
        ("500 N", "kN", 500),
        ("500", "kN", 500e3),
        ("-0,5", "kN", -500),
        ("1 200 N", "N", 1200),
        ("2\u00a0KN", "N", 2000),
        ("100 lb", "N", 444.82216152605),
        ("12,5mm", "in", 0.0125),
        ('1 1/4"', "mm", 0.03175),
        ("1-1/4 in", "mm", 0.03175),
        ("3/8 pulg", "mm", 0.009525),
        ("½”", "mm", 0.0127),
        (".125 in", "mm", 0.003175),
        ("1e3mm", "m", 1),
        ("10 kg/cm2", "MPa", 980665),
        ("2 CV", "kW", 1470.9975),
        ("90º", "deg", math.pi / 2),
        ("60 RPM", "rpm", 2 * math.pi),
        ("1 500 1/min", "rpm", 50 * math.pi),
        ("8 1/in", "1/in", 8 / 0.0254),
        ("8/in", "1/in", 8 / 0.0254),
        ("2 1/2 1/in", "1/in", 2.5 / 0.0254),
        ("20", "degC", 293.15),
        ("-40 °F", "degC", 233.15),
        ("18 degF", "K", 10),
        ("90%", "%", 0.9),
        ("90", "%", 0.9),
        ("70 %", "", 0.7),
        ("70", "", 70),
        ("0,2 %", "microstrain", 0.002),
    ],
)
def test_quantities(text, plain, si):
    assert read(text, plain) == pytest.approx(si, rel=1e-12)


@pytest.mark.parametrize(
    "text",
    [
        *["nan", "NaN N", "inf", "-Infinity", "True", "N", ".", "-", "--5", "=5", "__import__('os')", "#N/A"],
        *["2*3", "2**3", "2+3", "2-3", "2^3", "2x3", "10³", "1/2/3", "1.5/2", "1/2.5", "3 - 1/4", "1 5/4", "1.1/4"],
        *["1_000", "0x10", "1e", "5j", "١٢", "1 2", "12 34", "1 2000", "0 125", "1\t200", "1\n200", "5 N 3", "5,"],
        *["1,2,3", "1.2.3", "1..2", "12,34.5", "1,200,5", "1.200.5", "1,200 000", "1.5 200", "5 N; 6 N"],
    ],
)
def test_what_is_not_one_number_is_refused(text):
    with pytest.raises(InputError):
        read(text, "N")


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("1,200 N", "ambiguous.*thousands or decimals; write 1200 or 1.2$"),
        ("-100,000", "ambiguous.*write 100000 or 100$"),
        ("1,200e3", "ambiguous"),
        ("", "empty"),
        (" \u00a0", "empty"),
        ("1/0", "zero"),
        ("1e999", "too large"),
        ("1e308 kN", "too large"),
        ("1" * 101, "longer than 100"),
        ("5 mm", "length, not of force"),
    ],
)
def test_refusals_say_why(text, reason):
    with pytest.raises(InputError, match=reason):
        read(text, "N")


@pytest.mark.parametrize("text", ["5 mm", "5°"])
def test_a_pure_number_takes_no_unit(text):
    with pytest.raises(InputError, match="pure number"):
        parse_number(text)


@seeded
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_float_reads_back_exactly(value):
    assert parse_number(repr(value)) == value
    assert read(f"{value!r} N", "kN") == value


@seeded
@given(st.integers(-(10**12), 10**12), st.sampled_from([",.", ".,", " ,", " .", "\u00a0,", "\u202f,"]))
def test_grouped_numbers_read_in_every_convention(cents, separators):
    text = f"{cents / 100:,.2f}".translate(str.maketrans(",.", separators))
    assert parse_number(text) == cents / 100


@seeded
@given(st.integers(1, 999), st.integers(0, 999))
def test_a_lone_comma_before_three_digits_is_never_guessed(thousands, rest):
    with pytest.raises(InputError, match="ambiguous"):
        parse_number(f"{thousands},{rest:03}")


@seeded
@given(st.text() | st.text('0123456789.,/-+e ½"mN²{}', max_size=12))
def test_any_text_gives_a_finite_number_or_an_input_error(text):
    try:
        assert math.isfinite(read(text, "mm"))
    except InputError as error:
        assert str(error)


@pytest.mark.parametrize(
    ("key", "forms"),
    [
        ("m10x1.25", "M10x1,25|m10 × 1.25|M 10 X 1,25|M10*1.25"),
        ("m10", "M 10| M10 |M-10"),
        ("3/8-16 unc", "3/8\"-16 UNC|3/8-16UNC|3/8” – 16 unc|⅜-16 UNC|3/8''-16 UNC"),
        ("1 1/4-7 unc", '1-1/4"-7 UNC|1¼-7 UNC'),
        ("iso_8.8", "ISO 8,8|ISO8.8"),
        ("squared_ground", "Squared Ground|squared-ground|squared\u00a0 ground"),
        ("traccion", "Tracción"),
    ],
)
def test_forms_of_one_choice_share_a_key(key, forms):
    assert {choice_key(text) for text in forms.split("|")} == {choice_key(key)}


def test_different_designations_keep_different_keys():
    names = ["1 1/8-7 unc", "11/8-7 unc", "1-8 unc", "#1-8 unc", "18 unc", "m1.6", "m16", "round_2_5", "round_25"]
    assert len({choice_key(name) for name in names}) == len(names)
