"""Round shafts in bending and torsion."""

from demahc.core.declare import Family, Sizes
from demahc.elements.shaft.diameter import DIAMETER, SIZES
from demahc.elements.shaft.section import FATIGUE
from demahc.elements.shaft.stepped import STEPPED

FAMILY = Family(
    "shaft",
    "Shafts",
    [FATIGUE, DIAMETER, STEPPED],
    sizes=[Sizes(SIZES, "diameter", ["diameter"], by="series", us="inch")],
)
