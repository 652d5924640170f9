"""Round shafts in bending and torsion."""

from demahc.core.declare import Family, Sizes
from demahc.elements.shaft.diameter import DIAMETER, SIZES
from demahc.elements.shaft.section import FATIGUE

FAMILY = Family(
    "shaft", "Shafts", [FATIGUE, DIAMETER], sizes=[Sizes(SIZES, "diameter", ["diameter"], by="series", us="inch")]
)
