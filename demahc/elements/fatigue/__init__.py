"""Fatigue by the stress-life method. Its Marin, notch and criteria blocks also serve the shafts."""

from demahc.core.declare import Family
from demahc.elements.fatigue.endurance import ENDURANCE
from demahc.elements.fatigue.fluctuating import FLUCTUATING
from demahc.elements.fatigue.life import LIFE

FAMILY = Family("fatigue", "Fatigue", [ENDURANCE, FLUCTUATING, LIFE])
