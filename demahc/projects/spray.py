"""The thermal-spray mechanism: a table turns the part while a screw moves the gun along it."""

from demahc.core.language import N_
from demahc.elements import find_case
from demahc.projects import Project
from demahc.workbook.design import Design, InputOf, ResultOf

kinematics = Design(
    find_case("spray.kinematics"),
    {
        "surface_diameter": 400,
        "part_speed": 60,
        "motor_speed": 120,
        "driver_diameter": "2 in",
        "driven_diameter": "3 in",
    }
    | {"screw_lead": 5.08, "band_width": 20, "gun_depth": 100},
    N_("Kinematics"),
)
_SPEED = ResultOf(kinematics, "part_speed")
table = Design(
    find_case("spray.turntable"),
    {"total_mass": 1681.954, "spin_inertia": 264.358, "roller_circle_diameter": 915, "table_speed": _SPEED}
    | {"start_time": 2, "drive_efficiency": 1, "motor_power": 0.55},
    N_("Turntable"),
    N_("A start in 2 s needs 5.3 kW. The thesis divides torque by time, and accepts 0.55 kW."),
)
_START = ResultOf(table, "starting_torque")
belt = Design(
    find_case("belt.v_belt"),
    {"power": InputOf(table, "motor_power"), "driver_speed": _SPEED, "driven_speed": _SPEED, "driven_diameter": 254}
    | {"trial_center_distance": 1300, "service_factor": 1.5, "belt_count": 2},
    N_("V-belts"),
    N_("The thesis overrates a belt at this low speed and fits two. Its motor needs four."),
)
hub_weld = Design(
    find_case("weld.torsion"),
    {"pattern": "circle", "weld_height": 60, "weld_leg": 3.175, "electrode": "e60"}
    | {"base_yield_strength": 310, "torque": _START},
    N_("Hub weld"),
    N_("It must carry the starting torque. The thesis sizes it for friction alone."),
)
post_weld = Design(
    find_case("weld.bending"),
    {"pattern": "box", "weld_width": 100, "weld_height": 100, "vertical_force": 553.6119, "applied_moment": 420.9656}
    | {"base_yield_strength": 247.128, "plate_thickness": 4, **hub_weld.same("weld_leg", "electrode")},
    N_("Post weld"),
)
pin = Design(
    find_case("pin.joint"),
    {"load": ResultOf(table, "roller_load"), "pin_diameter": 15, "eye_thickness": 37, "cheek_thickness": 6.35}
    | {"bending_arm": 5.5, "pin_yield_strength": 310, "plate_yield_strength": 310}
    | {"edge_distance": 25, "plate_width": 50},
    N_("Roller pin"),
)
key = Design(
    find_case("key.parallel"),
    {"torque": _START, "shaft_diameter": 30, "standard": "ansi_square", "key_yield_strength": 390}
    | {"shear_theory": "max_shear", "key_length": 30.8, "hub_length": 50.8},
    N_("Shaft key"),
    N_("It must carry the starting torque. The thesis sizes it for friction alone."),
)

PROJECT = Project(
    N_("Thermal-spray mechanism"),
    N_(
        "A table turns a heavy part while a screw moves the spray gun along its bore. "
        "The parts are those of its thesis, so a FAIL shows where that design falls short."
    ),
    N_("Start with the speed of the part on the first sheet, or with the mass on the second."),
    (kinematics, table, belt, hub_weld, post_weld, pin, key),
)
