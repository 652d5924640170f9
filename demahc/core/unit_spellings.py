"""Every reading of a unit as someone typed it: `N·m`, `kg/cm2`, `LB-PIE`, `W/m²K`.

Nothing is decided here. The kind of quantity that is wanted picks among the readings, and refuses if several are left.
"""

import itertools
import math
import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

GRAVITY = 9.80665
INCH = 0.0254
FOOT = 0.3048
POUND = 0.45359237
POUND_FORCE = POUND * GRAVITY
PSI = POUND_FORCE / INCH**2
HORSEPOWER = 550 * FOOT * POUND_FORCE
METRIC_HORSEPOWER = 735.49875
BTU = 1055.05585262  # International Table, like the calorie
CALORIE = 4.1868
GALLON = 231 * INCH**3
DEGREE = math.pi / 180
RANKINE = 5 / 9

Powers = tuple[int, ...]
"""Of length, mass, time, temperature, current and angle. The angle is what keeps rad/s apart from Hz."""

_LENGTH = (1, 0, 0, 0, 0, 0)
_FORCE = (1, 1, -2, 0, 0, 0)
_MASS = (0, 1, 0, 0, 0, 0)
_ENERGY = (2, 1, -2, 0, 0, 0)
_TEMPERATURE = (0, 0, 0, 1, 0, 0)
_MOST_SYMBOLS = 5

# Each entry lists the spellings of one unit, the proper one first. A spelling may stand in several entries.
# fmt: off
_SYMBOLS: dict[Powers, dict[str, float]] = {
    _LENGTH: {
        "m mt mts meter meters metre metres metro metros": 1, "km": 1e3, "dm": 0.1,
        "cm cms centimeter centimeters centimetre centimetres centimetro centimetros": 0.01,
        "mm millimeter millimeters millimetre millimetres milimetro milimetros": 1e-3,
        "um micron microns micra micras micrometer micrometre micrometro micrometros": 1e-6,
        'in " inch inches pulg plg pul pulgada pulgadas': INCH, "ft ' foot feet pie pies": FOOT,
        "yd yard yards": 3 * FOOT, "mil mils thou": INCH / 1e3, "uin": INCH / 1e6,
    },
    (3, 0, 0, 0, 0, 0): {"L lt liter liters litre litres litro litros": 1e-3, "mL cc": 1e-6, "gal": GALLON},
    _MASS: {
        "kg kgs kilo kilos kilogram kilograms kilogramo kilogramos": 1, "g gr gram grams gramo gramos": 1e-3,
        "t tonne tonnes tonelada toneladas ton tons": 1e3, "short_ton ton tons": 2000 * POUND,
        "lb lbm lbs pound pounds libra libras": POUND, "oz": POUND / 16, "slug slugs": POUND_FORCE / FOOT,
        "mg": 1e-6, "Mg": 1e3,
    },
    (0, 0, 1, 0, 0, 0): {
        "s sec secs seg second seconds segundo segundos": 1, "ms": 1e-3, "us": 1e-6,
        "min mins minute minutes minuto minutos": 60, "h hr hrs hour hours hora horas": 3600,
        "d day days dia dias": 86400,
    },
    _TEMPERATURE: {"K degK kelvin degC C": 1, "degF F degR": RANKINE},
    (0, 0, 0, 0, 0, 1): {
        "rad rads radian radians radianes": 1, "mrad": 1e-3, "deg ° degs degree degrees grado grados": DEGREE,
        "arcmin": DEGREE / 60, "arcsec": DEGREE / 3600,
        "rev r revs revolution revolutions revolucion revoluciones turn turns vuelta vueltas": math.tau,
    },
    (0, 0, 0, 0, 0, 0): {"cycle cycles ciclo ciclos teeth dientes threads hilos": 1},
    (-1, 0, 0, 0, 0, 0): {"tpi hpp": 1 / INCH},
    (0, 0, -1, 0, 0, 0): {"Hz hertz cps": 1, "kHz": 1e3, "cpm": 1 / 60},
    (0, 0, -1, 0, 0, 1): {"rpm": math.tau / 60, "rps": math.tau},
    (1, 0, -1, 0, 0, 0): {"fpm": FOOT / 60, "fps": FOOT, "ips": INCH, "ipm": INCH / 60, "mph": 0.44704, "kph": 1 / 3.6},
    (1, 0, -2, 0, 0, 0): {"gn g": GRAVITY},
    (3, 0, -1, 0, 0, 0): {"gpm": GALLON / 60, "lpm": 1e-3 / 60, "cfm": FOOT**3 / 60},
    _FORCE: {
        "N newton newtons Nw": 1, "mN": 1e-3, "daN": 10, "kN kilonewton kilonewtons": 1e3, "MN": 1e6,
        "kgf kp kilopond kilopondio kilopondios kg kgs": GRAVITY, "gf": GRAVITY / 1e3,
        "tf t tonf ton tons": GRAVITY * 1e3, "short_tonf tonf ton tons": 2000 * POUND_FORCE,
        "lbf lb lbs pound pounds libra libras": POUND_FORCE, "ozf oz": POUND_FORCE / 16,
        "kip kips klbf klb": POUND_FORCE * 1e3,
    },
    (-1, 1, -2, 0, 0, 0): {
        "Pa pascal pascals pascales": 1, "hPa": 100, "kPa": 1e3, "MPa megapascal megapascals megapascales": 1e6,
        "GPa": 1e9, "bar bars bares": 1e5, "mbar": 100, "atm": 101325,
        "psi": PSI, "kpsi ksi": PSI * 1e3, "Mpsi Msi": PSI * 1e6, "psf": PSI / 144,
    },
    _ENERGY: {
        "J joule joules julio julios": 1, "mJ": 1e-3, "kJ": 1e3, "MJ": 1e6, "Wh": 3600, "kWh": 3.6e6,
        "cal": CALORIE, "kcal": CALORIE * 1e3, "Btu": BTU,
    },
    (2, 1, -3, 0, 0, 0): {
        "W watt watts vatio vatios": 1, "mW": 1e-3, "kW kilowatt kilowatts kilovatio kilovatios": 1e3, "MW": 1e6,
        "hp horsepower caballo caballos": HORSEPOWER, "CV PS caballo caballos": METRIC_HORSEPOWER,
    },
    (0, 0, 0, 0, 1, 0): {"A amp amps ampere amperes amperio amperios": 1, "mA": 1e-3},
    (2, 1, -3, 0, -1, 0): {"V volt volts voltio voltios": 1, "uV": 1e-6, "mV": 1e-3, "kV": 1e3},
    (2, 1, -3, 0, -2, 0): {
        "ohm Ω ohms ohmio ohmios": 1, "mΩ mohm": 1e-3, "kohm kΩ kohms": 1e3, "MΩ Mohm mohm": 1e6,
    },
}
# fmt: on

# Proper SI symbols that no machine is designed in, each a slip of the shift key from one that is, and a factor of 1e9
# away from it. Both readings are offered, so the spelling is refused as ambiguous.
_UNLIKELY = {
    "mPa": ("millipascal", 1e-9),
    "Mm": ("megametre", 1e9),
    "Ms": ("megasecond", 1e9),
    "MV": ("megavolt", 1e9),
    "Mbar": ("megabar", 1e9),
}

_SIGNS = str.maketrans(
    {"º": "°", "˚": "°", "µ": "u", "μ": "u", "Μ": "u", "″": '"', "′": "'", "⁻": "-"}
    | dict.fromkeys("·•⋅∙×", "*")
    | dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("“”", '"')
    | dict.fromkeys("‘’´", "'")
    | dict.fromkeys("∕⁄", "/")
)
_REWRITES = (
    (r"''", '"'),
    (r"\*\*", "^"),
    (r"(?i)(?:°|\bdeg(?:rees?)?|\bgrados?) ?(c|f|k|r)(?:elsius|entigrados?|ahrenheit|elvin|ankine)?\b", r" deg\1"),
    (r"(?i)\b(r)\. ?(p)\. ?(m)\b|\b(c)\.(v)\b|\b(h)\.(p)\b", r"\1\2\3\4\5\6\7"),
    (r"\b((?i:kg|lb))[-_.](f)\b", r"\1\2"),
    (r"(?i)\bsq\.? ?(in|ft)\b", r"\1^2"),
    (r"(?i) per ", "/"),
)
_TERM = r"""[ *.-]*([^\W\d]+|["'°])\.?(?:\^?(-?[1-4])(?![0-9]))?[ .]*"""


class Reading(NamedTuple):
    """One thing that a spelling could mean."""

    name: str
    factor: float
    powers: Powers
    has_energy: bool = False
    """Built on J or the like, which has a torque's dimension but is never one."""


def tidy(spelling: str) -> str:
    """`spelling` with one form of each sign, no accents, single spaces and no brackets round it. Case is kept."""
    text = unicodedata.normalize("NFKD", spelling.translate(_SIGNS))
    text = " ".join("".join(c for c in text if unicodedata.category(c) not in ("Mn", "Cf")).split())
    if text[:1] + text[-1:] in ("[]", "()"):
        text = text[1:-1]
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    return re.sub(r"deg[cfkr]\b", lambda found: "deg" + found[0][-1].upper(), text).strip()


@lru_cache(maxsize=512)
def readings(spelling: str) -> tuple[Reading, ...]:
    """All that a tidied spelling can mean. Whatever follows a slash divides, as in W/m²·K."""
    terms = _terms(spelling)
    exact, folded = _symbols()
    # One symbol in the wrong case shows that the writer ignores case, so the M of "MN*M" proves nothing either.
    trust_case = all(_spell(symbol, power, exact, fold=False) for symbol, power in terms)
    options = [_spell(symbol, power, exact if trust_case else folded, fold=not trust_case) for symbol, power in terms]
    if not terms or math.prod(map(len, options)) > 256:
        return ()
    found = [_product(list(itertools.chain(*parts))) for parts in itertools.product(*options)]
    alone = terms[0][0].casefold() if len(terms) == 1 else None
    if alone == "r":  # a revolution in r/min, but alone it could be a radian
        return ()
    if alone in ("kg", "kgs", "t"):
        # kg/cm² can only be a stress, but a bare mass where a force is wanted may be a value in the wrong cell.
        found = [reading for reading in found if reading.powers != _FORCE]
    return tuple(found)


def _terms(spelling: str) -> list[tuple[str, int]]:
    """The symbols of `spelling` with their exponents, or nothing if it is not a product of symbols."""
    above, *below = re.sub(r"\(([^()/]*)\)(?![\^0-9-])", r" \1", spelling).split("/")
    groups = [(part, -1) for part in below]
    if not below or above.strip() not in ("", "1"):
        groups.insert(0, (above, 1))
    terms = []
    for text, sign in groups:
        matches = list(re.finditer(_TERM, text))
        if not matches or "".join(match[0] for match in matches) != text or text.lstrip()[0] in "*.-":
            return []
        terms += [(match[1], sign * int(match[2] or 1)) for match in matches]
    return terms if len(terms) <= _MOST_SYMBOLS else []


_Table = dict[str, list[Reading]]
_Factors = list[tuple[Reading, int]]


@cache
def _symbols() -> tuple[_Table, _Table]:
    """The readings of each symbol: as written, and whatever its case."""
    exact: _Table = {}
    folded: _Table = {}
    for powers, entries in _SYMBOLS.items():
        for spellings, factor in entries.items():
            reading = Reading(spellings.split()[0], factor, powers, powers == _ENERGY)
            for spelling in spellings.split():
                exact.setdefault(spelling, []).append(reading)
                folded.setdefault(spelling.casefold(), []).append(reading)
    return exact, folded


def _spell(symbol: str, power: int, table: _Table, *, fold: bool) -> list[_Factors]:
    """The readings of one word: a symbol, or two written together (Nm, lbft, the kgm of kgm2, the mK of W/mK)."""
    key = symbol.casefold() if fold else symbol
    if symbol in _UNLIKELY:
        name, ratio = _UNLIKELY[symbol]
        likely = _symbols()[1][symbol.casefold()][0]
        return [[(likely, power)], [(Reading(name, likely.factor * ratio, likely.powers), power)]]
    if key in table:
        return [[(reading, power)] for reading in table[key]]
    if symbol.casefold() in _symbols()[1]:
        return []
    return [[(first, 1 if power > 0 else -1), (second, power)] for first, second in _pairs(key, table)]


def _pairs(word: str, table: _Table) -> Iterator[tuple[Reading, Reading]]:
    for cut in range(1, len(word)):
        for first, second in itertools.product(table.get(word[:cut], ()), table.get(word[cut:], ())):
            pair = {first.powers, second.powers}
            if pair == {_FORCE, _LENGTH} or (first.powers, second.powers) in (
                (_MASS, _LENGTH),
                (_MASS, _TEMPERATURE),
                (_LENGTH, _TEMPERATURE),
            ):
                yield first, second


def _product(factors: _Factors) -> Reading:
    def written(sign: int) -> list[str]:
        return [part.name + (f"^{abs(n)}" if abs(n) > 1 else "") for part, n in factors if n * sign > 0]

    name = "*".join(written(1)) or "1"
    if below := written(-1):
        name += f"/{below[0]}" if len(below) == 1 else f"/({'*'.join(below)})"
    return Reading(
        name,
        math.prod(float(part.factor) ** n for part, n in factors),
        tuple(sum(part.powers[i] * n for part, n in factors) for i in range(6)),
        any(part.has_energy for part, _ in factors),
    )
