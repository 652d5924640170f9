"""Cylindrical worm gearing."""

from demahc.core.declare import Family, Sizes
from demahc.elements.tooth_sizes import MODULES
from demahc.elements.worm.rating import RATING

FAMILY = Family("worm", "Worm gears", [RATING], sizes=[Sizes(MODULES, "module", ["axial_module"], by="series")])
