"""The drive of the combined-load fatigue bench: a motor turns the specimen, screws bend it and a brake drags it."""

from demahc.core.language import N_
from demahc.elements import find_case
from demahc.projects import Project
from demahc.workbook.design import Design, InputOf, Minus, ResultOf

motor = Design(
    find_case("drive.motor"),
    {"speed": 1710, "torque": 11.2, "service_factor": 1.2, "rated_power": "3.6 hp"},
    N_("Motor"),
)
_TORQUE, _SPEED = ResultOf(motor, "load_torque"), ResultOf(motor, "load_speed")
screw = Design(
    find_case("screw.strength"),
    {"load": 1000, "speed": 60, "thread_form": "square", "major_diameter": 12, "pitch": 5, "nut_length": 25}
    | {"friction_coefficient": 0.09, "collar_diameter": 10, "collar_friction_coefficient": 0.09}
    | {"material": "aisi_1045_cd", "nut_yield_strength": 117, "column_length": 100},
    N_("Loading screw"),
    N_("Two screws bend the specimen. This one is given the whole load."),
)
chain = Design(
    find_case("chain.by_power"),
    {"power": ResultOf(screw, "drive_power"), "driver_speed": InputOf(screw, "speed"), "speed_ratio": 1}
    | {"trial_center_distance": 140, "chain_number": 35, "driver_teeth": 14},
    N_("Chain"),
    N_("It links the two screws. It needs 44 links, where the thesis' length is no whole number of them."),
)
_BENDING = Minus(InputOf(screw, "load"))
shaft = Design(
    find_case("shaft.stepped"),
    {
        "segments": [{"segment_length": 130, "diameter": 25.4}, {"segment_length": 40, "diameter": 15.875}],
        "loads": [{"position": 0, "torque": _TORQUE}, {"position": 170, "force_y": _BENDING, "torque": Minus(_TORQUE)}],
        "notches": [
            {"position": 130, "kt_bending": 1.6, "kt_torsion": 1.3, "notch_radius": 2},
            *({"position": position, "feature": "end_mill_keyseat"} for position in (0, 170)),
        ],
        "bearing_a_position": 0,
        "bearing_b_position": 110,
        "elastic_modulus": 200,
        "density": 7850,
        "ultimate_strength": 665,
        "yield_strength": 413,
        "design_factor": 3,
        "speed": _SPEED,
    },
    N_("Shaft"),
    N_("The 5/8 in end misses the design factor of 3, which the thesis states and then leaves out."),
)
key = Design(
    find_case("key.parallel"),
    {"torque": ResultOf(motor, "rated_torque"), "shaft_diameter": InputOf(shaft, "segments", 2, "diameter")}
    | {"standard": "ansi_rectangular", "key_length": "1.1 in", "key_yield_strength": "22 kpsi", "design_factor": 4},
    N_("Shaft key"),
    N_("The thesis sizes this key with the width of another, so it is too short."),
)
bearing_a = Design(
    find_case("bearing.life"),
    {"dynamic_rating": 14.9, "static_rating": 7.8, "required_life": 5000}
    | {"radial_load": ResultOf(shaft, "reaction_a"), "speed": _SPEED},
    N_("Bearing A"),
)
bearing_b = Design(
    find_case("bearing.life"),
    bearing_a.same("dynamic_rating", "static_rating", "required_life")
    | {"radial_load": ResultOf(shaft, "reaction_b"), "speed": _SPEED},
    N_("Bearing B"),
)
brake = Design(
    find_case("drive.hydraulic_brake"),
    {"lever_force": 50, "master_bore": 12.7, "caliper_bore": 25.492, "effective_radius": 75}
    | {"target_torque": _TORQUE, "speed": _SPEED, "run_time": 10, "disc_mass": 0.8},
    N_("Brake"),
)

PROJECT = Project(
    N_("Drive of the fatigue bench"),
    N_(
        "A motor turns the specimen, two screws linked by a chain bend it, and a disc brake drags it. "
        "The parts are those of its thesis, so a FAIL shows where that design falls short."
    ),
    N_("Start with the torque on the first sheet, or with the load on the second."),
    (motor, screw, chain, shaft, key, bearing_a, bearing_b, brake),
)
