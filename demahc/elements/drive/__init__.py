"""Motor sizing and the hydraulic disc brake."""

from demahc.core.declare import Family
from demahc.elements.drive.hydraulic_brake import HYDRAULIC_BRAKE
from demahc.elements.drive.motor import MOTOR

FAMILY = Family("drive", "Motors and hydraulic brakes", [MOTOR, HYDRAULIC_BRAKE])
