"""Spur, helical and straight bevel gears."""

from demahc.core.declare import Family
from demahc.elements.gear.bending import HELICAL_BENDING, SPUR_BENDING
from demahc.elements.gear.bevel import BEVEL
from demahc.elements.gear.contact import HELICAL_CONTACT, SPUR_CONTACT
from demahc.elements.gear.geometry import GEOMETRY

FAMILY = Family("gear", "Gears", [SPUR_BENDING, HELICAL_BENDING, SPUR_CONTACT, HELICAL_CONTACT, GEOMETRY, BEVEL])
