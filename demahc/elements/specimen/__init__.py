"""Fatigue specimens and their results."""

from demahc.core.declare import Family
from demahc.elements.specimen.combined import COMBINED

FAMILY = Family("specimen", "Fatigue specimens", [COMBINED])
