"""ANSI roller chain drives."""

from demahc.core.declare import Family
from demahc.elements.chain.drives import BY_POWER, BY_SPEED, CAPACITY

FAMILY = Family("chain", "Roller chains", [BY_SPEED, BY_POWER, CAPACITY])
