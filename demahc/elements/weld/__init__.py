"""Groups of fillet welds, taken as lines."""

from demahc.core.declare import Family
from demahc.elements.weld.bending import BENDING
from demahc.elements.weld.torsion import TORSION

FAMILY = Family("weld", "Fillet welds", [TORSION, BENDING])
