"""V-belts and flat belts."""

from demahc.core.declare import Family
from demahc.elements.belt.flat import FLAT_CROSSED, FLAT_OPEN
from demahc.elements.belt.v_belt import V_BELT

FAMILY = Family("belt", "Belts", [V_BELT, FLAT_OPEN, FLAT_CROSSED])
