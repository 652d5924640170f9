"""The units of each kind of quantity, and their conversion to coherent SI.

A unit is always read for a known kind. That is what lets `lb` be a force, `nm` a torque and `degC` a difference.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from demahc.core.errors import InputError
from demahc.core.language import N_, _
from demahc.core.unit_spellings import (
    BTU,
    CALORIE,
    DEGREE,
    FOOT,
    GALLON,
    GRAVITY,
    HORSEPOWER,
    INCH,
    METRIC_HORSEPOWER,
    POUND,
    POUND_FORCE,
    PSI,
    RANKINE,
    readings,
    tidy,
)

Dimension = tuple[int, int, int, int, int]
"""Powers of length, mass, time, temperature and current. Angles have none."""

_Value = TypeVar("_Value", bound=Any)  # a float or a NumPy array, without importing NumPy
_LONGEST_SPELLING = 100
_PRINTED = (
    *(("degC", "°C"), ("degF", "°F"), ("degR", "°R"), ("deg", "°"), ("microstrain", "µε"), ("ohm", "Ω")),
    *(("um", "µm"), ("uV", "µV"), ("*", "·"), ("^2", "²"), ("^3", "³"), ("^4", "⁴")),
)


@dataclass(frozen=True)
class Unit:
    """A unit, named in ASCII. A value x in it is x*factor + offset in coherent SI."""

    name: str
    factor: float
    offset: float = 0.0

    def to_si(self, x: _Value) -> _Value:
        """Convert a number or an array from this unit."""
        converted: _Value = x * self.factor + self.offset
        return converted

    def from_si(self, x: _Value) -> _Value:
        """Convert a number or an array to this unit."""
        converted: _Value = (x - self.offset) / self.factor
        return converted

    @property
    def pretty(self) -> str:
        """The name as it is printed: N·m, mm², °C."""
        text = self.name
        for plain, printed in _PRINTED:
            text = text.replace(plain, printed)
        return text


class Kind:
    """What a quantity measures. Two kinds may share a dimension, as torque and energy do."""

    def __init__(
        self,
        name: str,
        dimension: Dimension,
        units: Mapping[str, float | tuple[float, float]],
        *,
        angle: int | None = 0,
        aliases: Mapping[str, str | float] | None = None,
    ) -> None:
        """Declare a kind.

        `units` gives each factor, or factor and offset. `angle` is the power of the angle in them; None shuts out
        units built from symbols, where the dimension says too little. `aliases` gives further spellings, which
        match in any case and are separated by spaces, with the name of their unit or with its factor.
        """
        self.name = name
        self.dimension = dimension
        self.units = tuple(
            Unit(key, *size) if isinstance(size, tuple) else Unit(key, float(size)) for key, size in units.items()
        )
        """The units that a sheet offers."""
        self.by_name = {unit.name: unit for unit in self.units}
        self._powers = None if angle is None else (*dimension, angle)
        self._aliases = {unit.name.casefold(): unit for unit in self.units if angle is None}
        for spellings, meaning in (aliases or {}).items():
            words = spellings.split()
            unit = self.by_name[meaning] if isinstance(meaning, str) else Unit(words[0], meaning)
            self._aliases.update(dict.fromkeys(map(str.casefold, words), unit))

    def __repr__(self) -> str:
        return f"Kind({self.name!r})"

    def unit(self, spelling: str) -> Unit:
        """The unit that `spelling` means for this kind. Raises InputError if there is not exactly one."""
        if unit := self.by_name.get(spelling):
            return unit
        if len(spelling) > _LONGEST_SPELLING:
            raise InputError(_("the text is longer than {limit} characters").format(limit=_LONGEST_SPELLING))
        found = self._meanings(tidy(spelling))
        if len(found) == 1:
            return found[0]
        if found:
            message = _('the unit "{unit}" is ambiguous: it could mean {meanings}; write the one that you mean')
            raise InputError(message.format(unit=spelling, meanings=_(" or ").join(unit.name for unit in found)))
        raise InputError(self._refusal(spelling.strip()))

    def _meanings(self, text: str) -> list[Unit]:
        if unit := self._aliases.get(text.casefold().replace(" ", "")):
            return [unit]
        found: list[Unit] = []
        for reading in readings(text):
            if reading.powers != self._powers or (reading.has_energy and self is TORQUE):
                continue
            if not any(math.isclose(unit.factor, reading.factor) for unit in found):
                same = (unit for unit in self.units if math.isclose(unit.factor, reading.factor))
                found.append(self.by_name.get(reading.name) or next(same, Unit(reading.name, reading.factor)))
        return found

    def _refusal(self, spelling: str) -> str:
        """Why `spelling` is no unit of this kind."""
        from difflib import get_close_matches

        text = tidy(spelling)
        others = [kind for kind in KINDS if kind._meanings(text) and not (kind is NUMBER and text.strip("-"))]
        words = {"unit": spelling, "wanted": _(self.name), "units": ", ".join(self.by_name)}
        if self is NUMBER:
            message = _('a pure number is needed, without the unit "{unit}"')
        elif not text:
            message = _("the unit is missing; units of {wanted} are {units}")
        elif self is ROTATION and FREQUENCY in others:
            message = _(
                '"{unit}" is a unit of frequency, and as a speed of rotation it could mean rev/s or rad/s, '
                "which differ by 2π; use {units}"
            )
        elif self is FORCE and MASS in others:
            message = _('"{unit}" is a unit of mass, not of force; for the weight of a mass in kg, write kgf')
        elif others:
            words["given"] = _(others[0].name)
            message = _('"{unit}" is a unit of {given}, not of {wanted}; use {units}')
        elif near := get_close_matches(text.casefold(), names := {n.casefold(): n for n in self.by_name}, 1):
            words["nearest"] = names[near[0]]
            message = _('unknown unit "{unit}"; did you mean {nearest}?')
        else:
            message = _('unknown unit "{unit}"; units of {wanted} are {units}')
        return message.format(**words)


_NONE: Dimension = (0, 0, 0, 0, 0)
_DEGREE_NAMES = {"c celsius centigrados": "degC", "f fahrenheit": "degF", "degk kelvin": "K"}

# fmt: off
NUMBER = Kind(N_("pure number"), _NONE, {"": 1}, angle=None, aliases={"-": "", "% percent pct porciento": 0.01})
PERCENTAGE = Kind(N_("percentage"), _NONE, {"%": 0.01}, angle=None, aliases={"percent pct porciento": "%"})
STRAIN = Kind(
    N_("strain"), _NONE, {"microstrain": 1e-6, "%": 0.01, "mm/mm": 1, "in/in": 1}, angle=None,
    aliases={
        "uε ue ustrain microstrains microdeformacion microdeformaciones um/m uin/in": "microstrain",
        "m/m strain": "mm/mm", "pulg/pulg plg/plg": "in/in", "percent pct porciento": "%", "mm/m millistrain": 1e-3,
    },
)
BRIDGE_RATIO = Kind(N_("bridge output"), _NONE, {"mV/V": 1e-3, "V/V": 1, "uV/V": 1e-6}, angle=None)
ANGLE = Kind(N_("angle"), _NONE, {"deg": DEGREE, "rad": 1, "mrad": 1e-3, "arcmin": DEGREE / 60, "rev": math.tau},
             angle=1)
LENGTH = Kind(N_("length"), (1, 0, 0, 0, 0),
              {"mm": 1e-3, "cm": 0.01, "m": 1, "um": 1e-6, "in": INCH, "ft": FOOT, "mil": INCH / 1e3})
AREA = Kind(N_("area"), (2, 0, 0, 0, 0), {"mm^2": 1e-6, "cm^2": 1e-4, "m^2": 1, "in^2": INCH**2, "ft^2": FOOT**2})
VOLUME = Kind(N_("volume or section modulus"), (3, 0, 0, 0, 0),
              {"mm^3": 1e-9, "cm^3": 1e-6, "m^3": 1, "L": 1e-3, "in^3": INCH**3, "ft^3": FOOT**3})
SECOND_MOMENT = Kind(N_("second moment of area"), (4, 0, 0, 0, 0),
                     {"mm^4": 1e-12, "cm^4": 1e-8, "m^4": 1, "in^4": INCH**4})
PER_LENGTH = Kind(N_("count per length"), (-1, 0, 0, 0, 0), {"1/in": 1 / INCH, "1/mm": 1e3, "1/m": 1})
MASS = Kind(N_("mass"), (0, 1, 0, 0, 0), {"kg": 1, "g": 1e-3, "t": 1e3, "lb": POUND, "oz": POUND / 16})
MASS_PER_LENGTH = Kind(N_("mass per length"), (-1, 1, 0, 0, 0),
                       {"kg/m": 1, "g/m": 1e-3, "lb/ft": POUND / FOOT, "lb/in": POUND / INCH})
DENSITY = Kind(N_("density"), (-3, 1, 0, 0, 0),
               {"kg/m^3": 1, "g/cm^3": 1e3, "kg/dm^3": 1e3, "lb/in^3": POUND / INCH**3, "lb/ft^3": POUND / FOOT**3})
INERTIA = Kind(N_("mass moment of inertia"), (2, 1, 0, 0, 0), {
    "kg*m^2": 1, "kg*cm^2": 1e-4, "kg*mm^2": 1e-6, "lb*ft^2": POUND * FOOT**2, "lb*in^2": POUND * INCH**2,
    "lbf*in*s^2": POUND_FORCE * INCH, "slug*ft^2": POUND_FORCE * FOOT,
})
TIME = Kind(N_("time"), (0, 0, 1, 0, 0), {"s": 1, "ms": 1e-3, "min": 60, "h": 3600, "d": 86400})
FREQUENCY = Kind(N_("frequency"), (0, 0, -1, 0, 0), {"Hz": 1, "kHz": 1e3, "1/s": 1, "1/min": 1 / 60})
# Motor nameplates write rpm as 1/min.
ROTATION = Kind(N_("speed of rotation"), (0, 0, -1, 0, 0), {"rpm": math.tau / 60, "rad/s": 1, "rev/s": math.tau},
                angle=1, aliases={"1/min /min min-1 min^-1": "rpm"})
ANGULAR_ACCELERATION = Kind(N_("angular acceleration"), (0, 0, -2, 0, 0), {"rad/s^2": 1, "rpm/s": math.tau / 60},
                            angle=1)
TWIST_RATE = Kind(N_("angle per length"), (-1, 0, 0, 0, 0),
                  {"deg/m": DEGREE, "rad/m": 1, "deg/ft": DEGREE / FOOT, "deg/in": DEGREE / INCH}, angle=1)
SPEED = Kind(N_("speed"), (1, 0, -1, 0, 0), {
    "m/s": 1, "mm/s": 1e-3, "m/min": 1 / 60, "mm/min": 1e-3 / 60, "km/h": 1 / 3.6,
    "ft/min": FOOT / 60, "ft/s": FOOT, "in/s": INCH, "in/min": INCH / 60,
})
ACCELERATION = Kind(N_("acceleration"), (1, 0, -2, 0, 0), {"m/s^2": 1, "mm/s^2": 1e-3, "ft/s^2": FOOT, "in/s^2": INCH})
FORCE = Kind(N_("force"), (1, 1, -2, 0, 0),
             {"N": 1, "kN": 1e3, "kgf": GRAVITY, "tf": GRAVITY * 1e3, "lbf": POUND_FORCE, "kip": POUND_FORCE * 1e3})
FORCE_PER_LENGTH = Kind(N_("stiffness or line load"), (0, 1, -2, 0, 0), {
    "N/mm": 1e3, "N/m": 1, "kN/m": 1e3, "kN/mm": 1e6, "kgf/mm": GRAVITY * 1e3, "kgf/m": GRAVITY,
    "lbf/in": POUND_FORCE / INCH, "lbf/ft": POUND_FORCE / FOOT, "kip/in": POUND_FORCE * 1e3 / INCH,
})
TORQUE = Kind(N_("torque or moment"), (2, 1, -2, 0, 0), {
    "N*m": 1, "N*mm": 1e-3, "kN*m": 1e3, "kgf*m": GRAVITY, "kgf*cm": GRAVITY / 100, "lbf*in": POUND_FORCE * INCH,
    "lbf*ft": POUND_FORCE * FOOT, "kip*in": POUND_FORCE * INCH * 1e3, "kip*ft": POUND_FORCE * FOOT * 1e3,
})
TORSIONAL_STIFFNESS = Kind(N_("torsional stiffness"), (2, 1, -2, 0, 0), {
    "N*m/rad": 1, "N*m/deg": 1 / DEGREE, "N*mm/deg": 1e-3 / DEGREE,
    "lbf*in/rad": POUND_FORCE * INCH, "lbf*in/deg": POUND_FORCE * INCH / DEGREE,
}, angle=-1)
STRESS = Kind(N_("stress or pressure"), (-1, 1, -2, 0, 0), {
    "MPa": 1e6, "GPa": 1e9, "kPa": 1e3, "Pa": 1, "bar": 1e5, "kgf/cm^2": GRAVITY * 1e4, "kgf/mm^2": GRAVITY * 1e6,
    "psi": PSI, "kpsi": PSI * 1e3, "Mpsi": PSI * 1e6,
})
STRESS_RATE = Kind(N_("stress rate"), (-1, 1, -3, 0, 0),
                   {"MPa/s": 1e6, "MPa/min": 1e6 / 60, "psi/s": PSI, "kpsi/s": PSI * 1e3, "kpsi/min": PSI * 1e3 / 60})
LOADING_RATE = Kind(N_("loading rate"), (1, 1, -3, 0, 0), {
    "N/s": 1, "kN/s": 1e3, "kN/min": 1e3 / 60, "kgf/s": GRAVITY, "lbf/s": POUND_FORCE, "lbf/min": POUND_FORCE / 60,
})
ENERGY = Kind(N_("energy"), (2, 1, -2, 0, 0),
              {"J": 1, "kJ": 1e3, "kWh": 3.6e6, "kcal": CALORIE * 1e3, "ft*lbf": POUND_FORCE * FOOT, "Btu": BTU})
POWER = Kind(N_("power"), (2, 1, -3, 0, 0),
             {"kW": 1e3, "W": 1, "mW": 1e-3, "hp": HORSEPOWER, "CV": METRIC_HORSEPOWER, "Btu/h": BTU / 3600})
POWER_PER_AREA = Kind(N_("power per area"), (0, 1, -3, 0, 0), {
    "W/m^2": 1, "kW/m^2": 1e3, "W/mm^2": 1e6, "W/in^2": 1 / INCH**2, "MPa*m/s": 1e6, "psi*ft/min": PSI * FOOT / 60,
})
TEMPERATURE = Kind(
    N_("temperature"), (0, 0, 0, 1, 0), {"degC": (1.0, 273.15), "degF": (RANKINE, 459.67 * RANKINE), "K": 1},
    angle=None, aliases={**_DEGREE_NAMES, "degR rankine": RANKINE},
)
TEMPERATURE_DIFFERENCE = Kind(
    N_("temperature difference"), (0, 0, 0, 1, 0), {"K": 1, "degC": 1, "degF": RANKINE}, angle=None,
    aliases={**_DEGREE_NAMES, "delta_degc δdegc": "degC", "delta_degf δdegf degr rankine": "degF"},
)
THERMAL_EXPANSION = Kind(N_("thermal expansion"), (0, 0, 0, -1, 0), {"1/K": 1, "um/(m*K)": 1e-6, "1/degF": 1 / RANKINE})
HEAT_TRANSFER = Kind(N_("heat transfer coefficient"), (0, 1, -3, -1, 0), {
    "W/(m^2*K)": 1, "kcal/(h*m^2*K)": CALORIE / 3.6, "Btu/(h*ft^2*degF)": BTU / 3600 / FOOT**2 / RANKINE,
    "ft*lbf/(min*in^2*degF)": FOOT * PSI / 60 / RANKINE,
})
SPECIFIC_HEAT = Kind(N_("specific heat"), (2, 0, -2, -1, 0),
                     {"J/(kg*K)": 1, "kJ/(kg*K)": 1e3, "Btu/(lb*degF)": BTU / POUND / RANKINE})
CONDUCTIVITY = Kind(N_("thermal conductivity"), (1, 1, -3, -1, 0),
                    {"W/(m*K)": 1, "Btu/(h*ft*degF)": BTU / 3600 / FOOT / RANKINE})
VOLUME_FLOW = Kind(N_("volume flow"), (3, 0, -1, 0, 0), {
    "L/min": 1e-3 / 60, "L/s": 1e-3, "m^3/s": 1, "m^3/h": 1 / 3600, "gal/min": GALLON / 60, "ft^3/min": FOOT**3 / 60,
})
MASS_FLOW = Kind(N_("mass flow"), (0, 1, -1, 0, 0),
                 {"kg/s": 1, "kg/h": 1 / 3600, "g/min": 1e-3 / 60, "lb/s": POUND, "lb/h": POUND / 3600})
VOLTAGE = Kind(N_("voltage"), (2, 1, -3, 0, -1), {"V": 1, "mV": 1e-3, "uV": 1e-6})
CURRENT = Kind(N_("current"), (0, 0, 0, 0, 1), {"A": 1, "mA": 1e-3})
RESISTANCE = Kind(N_("resistance"), (2, 1, -3, 0, -2), {"ohm": 1, "kohm": 1e3})

_US_UNITS = {
    "in": "mm cm", "ft": "m", "mil": "um", "in^2": "mm^2 cm^2", "ft^2": "m^2", "in^3": "mm^3 cm^3 L", "ft^3": "m^3",
    "in^4": "mm^4 cm^4 m^4", "1/in": "1/mm 1/m", "in/in": "mm/mm", "lb": "kg t", "oz": "g", "lb/ft": "kg/m g/m",
    "lb/in^3": "kg/m^3 g/cm^3 kg/dm^3", "lb*ft^2": "kg*m^2", "lb*in^2": "kg*cm^2 kg*mm^2", "deg/ft": "deg/m rad/m",
    "ft/min": "m/s m/min km/h", "in/s": "mm/s", "in/min": "mm/min", "ft/s^2": "m/s^2", "in/s^2": "mm/s^2",
    "lbf": "N kN kgf", "kip": "tf", "lbf/in": "N/mm kgf/mm", "lbf/ft": "N/m kN/m kgf/m", "kip/in": "kN/mm",
    "lbf*in": "N*m N*mm kgf*cm", "lbf*ft": "kN*m kgf*m", "lbf*in/rad": "N*m/rad", "lbf*in/deg": "N*m/deg N*mm/deg",
    "kpsi": "MPa kgf/mm^2", "Mpsi": "GPa", "psi": "kPa Pa bar kgf/cm^2", "kpsi/s": "MPa/s", "kpsi/min": "MPa/min",
    "lbf/s": "N/s kN/s kgf/s", "lbf/min": "kN/min", "ft*lbf": "J", "Btu": "kJ kcal", "hp": "kW CV",
    "W/in^2": "W/m^2 kW/m^2 W/mm^2", "psi*ft/min": "MPa*m/s", "degF": "degC K", "1/degF": "1/K um/(m*K)",
    "Btu/(h*ft^2*degF)": "W/(m^2*K) kcal/(h*m^2*K)", "Btu/(lb*degF)": "J/(kg*K) kJ/(kg*K)",
    "Btu/(h*ft*degF)": "W/(m*K)", "gal/min": "L/min L/s", "ft^3/min": "m^3/s m^3/h", "lb/s": "kg/s",
    "lb/h": "kg/h g/min",
}
# fmt: on

KINDS = tuple(value for value in list(globals().values()) if isinstance(value, Kind))
"""Every kind. Where two share a unit's name, it stands for the earlier."""

_KIND_OF = {name: kind for kind in reversed(KINDS) for name in kind.by_name} | {"K": TEMPERATURE_DIFFERENCE}
_US_UNIT = {metric: us for us, metrics in _US_UNITS.items() for metric in metrics.split()}


def kind_of(unit_name: str) -> Kind:
    """The kind that a sheet unit stands for. "K" is a temperature difference; "degC" and "degF" are temperatures."""
    if unit_name not in _KIND_OF:
        raise ValueError(f"{unit_name!r} is not the exact name of a sheet unit")
    return _KIND_OF[unit_name]


def us_unit(unit_name: str) -> str:
    """The US sheet unit that goes with a metric one. Look it up in the metric one's kind: "K" gives "degF"."""
    kind_of(unit_name)
    return _US_UNIT.get(unit_name, unit_name)
