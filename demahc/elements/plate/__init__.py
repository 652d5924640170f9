"""Flat circular plates in bending."""

from demahc.core.declare import Family
from demahc.elements.plate.annular import ANNULAR
from demahc.elements.plate.circular import CIRCULAR

FAMILY = Family("plate", "Circular plates", [CIRCULAR, ANNULAR])
