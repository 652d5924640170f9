"""Resistance strain gauges."""

from demahc.core.declare import Family
from demahc.elements.gauge.bridge import BRIDGE
from demahc.elements.gauge.rosette import ROSETTE
from demahc.elements.gauge.shunt import SHUNT

FAMILY = Family("gauge", "Strain gauges", [BRIDGE, SHUNT, ROSETTE])
