"""Hertz contact between curved bodies."""

from demahc.core.declare import Family
from demahc.elements.contact.cylinders import CYLINDERS
from demahc.elements.contact.spheres import SPHERES

FAMILY = Family("contact", "Contact stress", [CYLINDERS, SPHERES])
