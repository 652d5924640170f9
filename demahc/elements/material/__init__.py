"""Properties of the stock materials."""

from demahc.core.declare import Family
from demahc.elements.material.properties import PROPERTIES

FAMILY = Family("material", "Materials", [PROPERTIES])
