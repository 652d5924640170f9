"""Straight columns."""

from demahc.core.declare import Family
from demahc.elements.column.buckling import BUCKLING
from demahc.elements.column.eccentric import ECCENTRIC

FAMILY = Family("column", "Columns", [BUCKLING, ECCENTRIC])
