"""How a pattern of bolts shares an eccentric load."""

from demahc.core.declare import Family
from demahc.elements.boltgroup.shear import SHEAR
from demahc.elements.boltgroup.tension import TENSION

FAMILY = Family("boltgroup", "Bolt groups", [SHEAR, TENSION])
