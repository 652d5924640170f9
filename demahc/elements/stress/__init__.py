"""Static stresses and failure theories."""

from demahc.core.declare import Family
from demahc.elements.stress.combined import COMBINED
from demahc.elements.stress.plane import PLANE

FAMILY = Family("stress", "Static stresses", [COMBINED, PLANE])
