"""Power screws with sliding threads."""

from demahc.core.declare import Family
from demahc.elements.screw.strength import STRENGTH
from demahc.elements.screw.torque import CAPACITY, TIGHTENING, TORQUE

FAMILY = Family(
    "screw",
    "Power screws",
    [TORQUE, CAPACITY, TIGHTENING, STRENGTH],
    pitfalls=[
        "The DEMAHC screens ask for the included angle of the thread but use 14.5°, which is half of Acme's "
        "29°. The flank angle here is the half angle.",
        "In one place the DEMAHC thesis calls a screw irreversible when the load can turn it. That screw is "
        "reversible.",
    ],
)
