"""Straight elastic beams of constant section."""

from demahc.core.declare import Family
from demahc.elements.beam import cantilevers, general, simple

FAMILY = Family(
    "beam",
    "Beams",
    [
        cantilevers.END_LOAD,
        cantilevers.POINT_LOAD,
        cantilevers.UNIFORM_LOAD,
        cantilevers.END_COUPLE,
        simple.CENTER_LOAD,
        simple.POINT_LOAD,
        simple.UNIFORM_LOAD,
        simple.COUPLE,
        general.GENERAL,
    ],
    pitfalls=[
        "The DEMAHC screens compute with a modulus of 207 Pa where 207 GPa is meant, so their deflections are "
        "10⁹ times too large: -5.153e-3 m in case 1, in place of -5.153e-12 m.",
        "In cases 2, 5, 6 and 8, DEMAHC evaluates the formulas for both sides of the load at one x. Only the "
        "side on which x lies counts, and the right side runs from a to L, not from a to b.",
        "DEMAHC gives the bending stress a sign, and asks for b as well as a and L. Here the stress is a "
        "magnitude, and b is computed.",
    ],
)
