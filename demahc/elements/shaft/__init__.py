"""Round shafts in bending and torsion."""

from demahc.core.declare import Family
from demahc.elements.shaft.diameter import DIAMETER
from demahc.elements.shaft.section import FATIGUE

FAMILY = Family("shaft", "Shafts", [FATIGUE, DIAMETER])
