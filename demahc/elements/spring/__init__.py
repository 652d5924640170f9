"""Helical compression springs."""

from demahc.core.declare import Family
from demahc.elements.spring.compression import COMPRESSION
from demahc.elements.spring.fluctuating import FLUCTUATING
from demahc.elements.spring.rectangular import RECTANGULAR
from demahc.elements.spring.static import MIN_VOLUME, STATIC

FAMILY = Family("spring", "Helical springs", [STATIC, MIN_VOLUME, FLUCTUATING, RECTANGULAR, COMPRESSION])
