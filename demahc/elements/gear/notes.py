"""What the four ratings of cylindrical gears have in common for their reader."""

from demahc.elements.gear import service

SOURCES = [
    "AGMA 2001 in the form that Shigley and Norton teach, with the geometry factors of AGMA 908.",
    "The life curves were compared with Shigley's Figures 14-14 and 14-15. The least top land, 0.3 modules, "
    "is recalled.",
]
LIMITS = [
    "For sound, full-depth involute teeth at the standard center distance, with the pinion between its "
    "bearings. Scuffing is not rated.",
    *service.LIMITS,
    "Short lives follow AGMA's lowest curve for steel, and nitrided steel, iron and bronze gain nothing under "
    "1e7 cycles. Both err on the safe side.",
    "Long lives follow the top of AGMA's band, which is for ordinary service. For critical service, type the "
    "life factor: 1.6831·L^−0.0323 in bending, 2.466·L^−0.056 in contact.",
    "The Lewis factors are those of 20° teeth at any pressure angle. Above 121 °C the temperature factor "
    "comes from the standard for bevel gears.",
]
PITFALLS = [
    "The DEMAHC thesis divides the load by the old dynamic factor, which is under 1. Today's factor is the "
    "reciprocal, and multiplies: 1.377 in place of 0.726 at quality 6 and 801 ft/min. Either is right in its "
    "own formula, but multiplying by 0.726 leaves the stress 47 % too low.",
    "What the DEMAHC thesis calls transmitted power is the tangential force, and its allowable Lewis stress "
    "is a working stress.",
    "A constant of 0.0036 is often quoted for the alignment of extra-precision units. The value here is "
    "0.0380, as in two implementations of AGMA 2101.",
]
NORMAL_PLANE = "The module, the diametral pitch and the pressure angle that you type are those of the normal plane."
