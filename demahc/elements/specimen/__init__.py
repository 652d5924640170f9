"""Fatigue specimens and their results."""

from demahc.core.declare import Family
from demahc.elements.specimen.combined import COMBINED
from demahc.elements.specimen.fit import SN_FIT
from demahc.elements.specimen.fit_replicates import REPLICATES

FAMILY = Family("specimen", "Fatigue specimens", [COMBINED, SN_FIT, REPLICATES])
