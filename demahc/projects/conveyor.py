"""A conveyor drive: 7.5 kW from 1450 to 300 rpm, through V-belts and a pair of spur gears."""

from demahc.core.language import N_
from demahc.elements import find_case
from demahc.projects import Project
from demahc.workbook.design import Design, InputOf, Minus, ResultOf

motor = Design(find_case("drive.motor"), {"known_side": "motor", "speed": 1450, "power": 7.5}, N_("Motor"))
belt = Design(
    find_case("belt.v_belt"),
    {"power": ResultOf(motor, "motor_power"), "driver_speed": ResultOf(motor, "motor_speed")}
    | {"load_type": "light_shock", "hours_per_day": 16, "driver_diameter": 160, "driven_diameter": 250}
    | {"trial_center_distance": 600},
    N_("V-belts"),
)
gears = Design(
    find_case("gear.geometry"),
    {"pinion_teeth": 21, "gear_teeth": 65, "normal_module": 4, "face_width": 50, "pressure_angle": 20}
    | {"power": ResultOf(motor, "motor_power"), "pinion_speed": ResultOf(belt, "actual_driven_speed")},
    N_("Gears"),
)
_MESH = gears.same(
    "pinion_teeth", "gear_teeth", "normal_module", "face_width", "pressure_angle", "power", "pinion_speed"
)
_SERVICE = {"pinion_hardness": 350, "gear_hardness": 320, "driven_load": "light_shock", "quality_number": 8}
bending = Design(find_case("gear.spur_bending"), _MESH | _SERVICE, N_("Tooth bending"))
pitting = Design(find_case("gear.spur_contact"), _MESH | bending.same(*_SERVICE), N_("Tooth pitting"))

_TORQUE, _SPEED = ResultOf(gears, "gear_torque"), ResultOf(gears, "gear_speed")
_GEAR = {
    "position": 70,
    "element": "gear",
    "pitch_diameter": ResultOf(gears, "gear_diameter"),
    "mesh_angle": 0,
    "tangential_force": ResultOf(gears, "transmitted_load"),
    "radial_force": ResultOf(gears, "radial_load"),
    "mass": 15,
}
_SEGMENTS = ((40, 35), (60, 40), (15, 48), (45, 35), (70, 32))
shaft = Design(
    find_case("shaft.stepped"),
    {
        "segments": [{"segment_length": length, "diameter": diameter} for length, diameter in _SEGMENTS],
        "elements": [_GEAR],
        "loads": [{"position": 200, "torque": Minus(_TORQUE)}],
        "notches": [{"position": position, "feature": "end_mill_keyseat"} for position in (70, 200)],
        "bearing_a_position": 20,
        "bearing_b_position": 140,
        "material": "aisi_1045_cd",
        "speed": _SPEED,
    },
    N_("Output shaft"),
)
key = Design(
    find_case("key.parallel"),
    {"torque": _TORQUE, "shaft_diameter": InputOf(shaft, "segments", 2, "diameter")}
    | {"hub_length": InputOf(shaft, "segments", 2, "segment_length"), "end_form": "round"}
    | {"key_yield_strength": 430, "shaft_yield_strength": ResultOf(shaft, "yield_strength")},
    N_("Gear key"),
)
bearing_a = Design(
    find_case("bearing.select"),
    {"minimum_bore": InputOf(shaft, "segments", 1, "diameter"), "radial_load": ResultOf(shaft, "reaction_a")}
    | {"axial_load": ResultOf(shaft, "thrust_a"), "speed": _SPEED, "load_factor": 1.3, "required_life": 30000},
    N_("Bearing A"),
)
bearing_b = Design(
    find_case("bearing.select"),
    {"minimum_bore": InputOf(shaft, "segments", 4, "diameter"), "radial_load": ResultOf(shaft, "reaction_b")}
    | {"axial_load": ResultOf(shaft, "thrust_b"), "speed": _SPEED, **bearing_a.same("load_factor", "required_life")},
    N_("Bearing B"),
)

_PULL = ResultOf(belt, "design_shaft_load")
_BOLT = {"thread": "m12", "bolt_class": "iso_8.8", "grip_length": 35}
bolt = Design(
    find_case("bolt.joint"),
    _BOLT | {"shear_load": _PULL},
    N_("Motor bolt"),
    N_("One of the motor's bolts is given the whole pull of the belts."),
)
feet = Design(
    find_case("boltgroup.tension"),
    {"row_spacing": 380, "pivot_distance": 25, "shear_force": _PULL, "load_arm": 180}
    | {"applied_moment": ResultOf(gears, "housing_torque"), "tensile_area": ResultOf(bolt, "stress_area")}
    | {"bolt_yield_strength": ResultOf(bolt, "yield_strength")},
    N_("Holding-down bolts"),
    N_("The belts' pull and the gears' reaction torque tip the gearbox on its four bolts."),
)
joint = Design(
    find_case("bolt.joint"),
    bolt.same(*_BOLT)
    | {"max_load": ResultOf(feet, "tightened_joint_load"), "shear_load": ResultOf(feet, "bolt_shear")},
    N_("Most loaded bolt"),
)

PROJECT = Project(
    N_("Conveyor drive"),
    N_("A 7.5 kW motor at 1450 rpm drives a conveyor at 300 rpm, through V-belts and a pair of spur gears."),
    N_("Start with the power or the speed on the first sheet."),
    (motor, belt, gears, bending, pitting, shaft, key, bearing_a, bearing_b, bolt, feet, joint),
)
