"""Properties of cross-sections."""

from demahc.core.declare import Family
from demahc.elements.section.closed import CLOSED
from demahc.elements.section.open import OPEN

FAMILY = Family("section", "Cross-sections", [CLOSED, OPEN])
