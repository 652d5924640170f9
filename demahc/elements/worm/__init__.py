"""Cylindrical worm gearing."""

from demahc.core.declare import Family
from demahc.elements.worm.rating import RATING

FAMILY = Family("worm", "Worm gears", [RATING])
