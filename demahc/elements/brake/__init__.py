"""Drum and disc brakes."""

from demahc.core.declare import Family
from demahc.elements.brake.disc import ANNULAR_DISC, CALIPER_DISC
from demahc.elements.brake.drum import EXTERNAL_SHOE, INTERNAL_SHOE

FAMILY = Family("brake", "Brakes", [INTERNAL_SHOE, EXTERNAL_SHOE, CALIPER_DISC, ANNULAR_DISC])
