"""The drive of the axial strain-gauge bench: a handwheel, a worm gear and a power screw."""

from demahc.core.language import N_
from demahc.elements import find_case
from demahc.projects import Project
from demahc.workbook.design import Design, InputOf, ResultOf

screw = Design(
    find_case("screw.strength"),
    {"load": "20 kN", "major_diameter": 26, "pitch": 5, "friction_coefficient": 0.13, "collar_diameter": 26}
    | {"yield_strength": 855, "torque_in_body": "thread", "nut_length": 90, "nut_yield_strength": 117}
    | {"column_length": 442, "effective_length_factor": 1},
    N_("Power screw"),
)
worm = Design(
    find_case("worm.rating"),
    {"axial_module": 2, "worm_starts": 1, "gear_teeth": 46, "worm_diameter": 24, "face_width": 20, "worm_speed": 10}
    | {"output_torque": ResultOf(screw, "raise_torque"), "application_factor": 2.25, "design_factor": 2}
    | {"material_pair": "steel_250hb_bronze", "dedendum_ratio": 1.167, "housing_area": 178268.21},
    N_("Worm gear"),
    N_("The thesis' safety factor of 2.149 is circular. With its own service factors the wheel is overloaded."),
)
_BOLT = {"thread": "m8", "bolt_class": "iso_12.9", "connection": "permanent", "bolt_finish": "lubricated"}
bar_bolt = Design(
    find_case("bolt.joint"),
    _BOLT | {"joint_constant": 0.3, "max_load": 17002.4, "shear_load": 1.5},
    N_("Deflector bar bolt"),
    N_("Under the thesis' load it is past its proof load. The thesis checks it against yield only."),
)
bed = Design(
    find_case("boltgroup.tension"),
    {"row_spacing": 120, "pivot_distance": 20, "axial_force": InputOf(screw, "load"), "load_arm": 60}
    | {"shear_force": ResultOf(worm, "normal_force"), "tensile_area": ResultOf(bar_bolt, "stress_area")}
    | {"bolt_yield_strength": ResultOf(bar_bolt, "yield_strength")},
    N_("Bed bolts"),
    N_("Four bolts take the screw's load and the force on the worm wheel."),
)
bed_bolt = Design(
    find_case("bolt.joint"),
    bar_bolt.same(*_BOLT, "joint_constant")
    | {"max_load": ResultOf(bed, "tightened_joint_load"), "shear_load": ResultOf(bed, "bolt_shear")},
    N_("Most loaded bolt"),
)

PROJECT = Project(
    N_("Drive of the axial bench"),
    N_(
        "A handwheel loads the axial strain-gauge bench to 20 kN through a worm gear and a power screw. "
        "The parts are those of its thesis, so a FAIL shows where that design falls short."
    ),
    N_("Start with the load on the first sheet."),
    (screw, worm, bar_bolt, bed, bed_bolt),
)
