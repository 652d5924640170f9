"""Spur, helical and straight bevel gears."""

from demahc.core.declare import Family, Sizes
from demahc.elements.gear.bending import HELICAL_BENDING, SPUR_BENDING
from demahc.elements.gear.bevel import BEVEL
from demahc.elements.gear.contact import HELICAL_CONTACT, SPUR_CONTACT
from demahc.elements.gear.geometry import GEOMETRY
from demahc.elements.tooth_sizes import DIAMETRAL_PITCHES, MODULES

FAMILY = Family(
    "gear",
    "Gears",
    [SPUR_BENDING, HELICAL_BENDING, SPUR_CONTACT, HELICAL_CONTACT, GEOMETRY, BEVEL],
    sizes=[
        Sizes(MODULES, "module", ["normal_module", "outer_module"], by="series"),
        Sizes(DIAMETRAL_PITCHES, "diametral_pitch", ["diametral_pitch"]),
    ],
)
