"""Helical compression springs."""

from demahc.core.declare import Family, Sizes
from demahc.elements.spring.compression import COMPRESSION
from demahc.elements.spring.fluctuating import FLUCTUATING
from demahc.elements.spring.rectangular import RECTANGULAR
from demahc.elements.spring.static import MIN_VOLUME, STATIC
from demahc.elements.spring.tables import WIRE_SIZES

FAMILY = Family(
    "spring",
    "Helical springs",
    [STATIC, MIN_VOLUME, FLUCTUATING, RECTANGULAR, COMPRESSION],
    sizes=[Sizes(WIRE_SIZES, "wire_diameter", ["wire_diameter"], by="wire_series", us="inch")],
)
