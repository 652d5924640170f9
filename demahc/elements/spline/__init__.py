"""Splined shafts."""

from demahc.core.declare import Family
from demahc.elements.spline.strength import STRENGTH

FAMILY = Family("spline", "Splines", [STRENGTH])
