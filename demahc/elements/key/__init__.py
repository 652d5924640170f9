"""Keys between a shaft and a hub."""

from demahc.core.declare import Family
from demahc.elements.key.parallel import PARALLEL

FAMILY = Family("key", "Keys", [PARALLEL])
