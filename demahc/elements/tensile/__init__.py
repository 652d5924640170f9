"""The tension test of ASTM E8."""

from demahc.core.declare import Family
from demahc.elements.tensile.result import RESULT
from demahc.elements.tensile.specimen import SPECIMEN

FAMILY = Family("tensile", "Tension test", [SPECIMEN, RESULT])
