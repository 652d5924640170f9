"""Thermal spraying of a turning cylindrical part."""

from demahc.core.declare import Family
from demahc.elements.spray.kinematics import KINEMATICS
from demahc.elements.spray.turntable import TURNTABLE

FAMILY = Family("spray", "Thermal spraying", [KINEMATICS, TURNTABLE])
