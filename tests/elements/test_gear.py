"""Gears: what the worked examples leave out."""

import math

import pytest

from demahc import InputError, solve

TEETH = {"pinion_teeth": 20, "gear_teeth": 60, "face_width": 36, "power": 5, "pinion_speed": 1450}
SPUR = TEETH | {"normal_module": 3}
BEVEL = TEETH | {"outer_module": 4}


@pytest.mark.parametrize(
    ("case", "inputs", "names"),
    [
        ("geometry", TEETH, {"normal_module", "diametral_pitch"}),
        ("spur_contact", SPUR | {"diametral_pitch": 8}, {"normal_module", "diametral_pitch"}),
        ("bevel", TEETH, {"outer_module", "diametral_pitch"}),
        ("bevel", BEVEL | {"diametral_pitch": 8}, {"outer_module", "diametral_pitch"}),
        ("spur_bending", SPUR | {"power": None}, {"power", "transmitted_load"}),
        ("bevel", BEVEL | {"pinion_speed": None}, {"pinion_speed", "pitch_line_velocity"}),
        ("spur_contact", SPUR | {"mesh_type": "internal", "gear_teeth": 29}, {"gear_teeth"}),
        ("spur_bending", SPUR | {"tool_radius_ratio": 0.45, "pressure_angle": 25}, {"tool_radius_ratio"}),
        ("spur_bending", SPUR | {"pinion_material": "tin_bronze", "pinion_grade": 2}, {"pinion_grade"}),
        ("spur_bending", SPUR | {"dynamic_factor": 0.726}, {"dynamic_factor"}),
        ("helical_bending", SPUR, {"helix_angle"}),
        ("helical_contact", SPUR | {"helix_angle": 0}, {"helix_angle"}),
        ("bevel", BEVEL | {"pinion_teeth": 30, "gear_teeth": 40, "face_width": 100}, {"face_width"}),
        ("bevel", BEVEL | {"gear_teeth": 19}, {"gear_teeth"}),
        ("bevel", BEVEL | {"gear_teeth": 101}, {"gear_teeth"}),
        ("bevel", BEVEL | {"gear_material": "nitrided_steel"}, {"gear_material"}),
    ],
)
def test_bad_input_is_named(case, inputs, names):
    with pytest.raises(InputError) as caught:
        solve(f"gear.{case}", **inputs)
    assert set(caught.value.names) == names


def test_load_and_velocity_stand_in_for_power_and_speed():
    velocity = 1450 * math.pi * 0.06 / 60
    direct = SPUR | {
        "power": 99,
        "pinion_speed": None,
        "pitch_line_velocity": velocity,
        "transmitted_load": 5000 / velocity,
    }
    stresses = [solve("gear.spur_bending", **inputs).value("gear_bending_stress") for inputs in (SPUR, direct)]
    assert stresses[0] == pytest.approx(stresses[1])


def test_tooth_forces_add_up_and_conserve_power():
    value = solve("gear.geometry", **SPUR, helix_angle=25).value
    assert math.hypot(*map(value, ("transmitted_load", "radial_load", "axial_load"))) == pytest.approx(
        value("normal_load")
    )
    assert value("gear_torque") * value("gear_speed") * math.tau / 60 == pytest.approx(5000)


def test_internal_gear_has_its_tips_inside_and_hugs_the_pinion():
    value = solve("gear.geometry", **SPUR, mesh_type="internal").value
    assert list(map(value, ("center_distance", "gear_tip_diameter", "gear_root_diameter"))) == pytest.approx(
        [60, 174, 187.5]
    )
    inside, outside = (solve("gear.spur_contact", **SPUR, mesh_type=kind) for kind in ("internal", "external"))
    assert inside.value("pinion_contact_stress") < outside.value("pinion_contact_stress")


def test_shift_cures_undercut_and_moves_strength_to_the_pinion():
    plain, shifted = (solve("gear.spur_bending", **SPUR | {"pinion_teeth": 14}, addendum_shift=x) for x in (0, 0.25))
    assert (plain.checks["no_undercut"], shifted.checks["no_undercut"]) == (False, True)
    assert shifted.value("pinion_geometry_factor") > plain.value("pinion_geometry_factor")
    assert shifted.value("gear_geometry_factor") < plain.value("gear_geometry_factor")


@pytest.mark.parametrize("mode", ["bending", "contact"])
def test_slight_helix_without_overlap_is_nearly_a_spur_pair(mode):
    spur, helical = solve(f"gear.spur_{mode}", **SPUR), solve(f"gear.helical_{mode}", **SPUR, helix_angle=5)
    assert helical.checks["helical_overlap_ok"] is False
    assert helical.value(f"pinion_{mode}_stress") == pytest.approx(spur.value(f"pinion_{mode}_stress"), rel=0.01)


@pytest.mark.parametrize(("case", "inputs"), [("gear.spur_contact", SPUR), ("gear.bevel", BEVEL)])
def test_hard_pinion_strengthens_only_the_gear(case, inputs):
    hardened, plain = (solve(case, **inputs, pinion_hardness=400, hardness_ratio_factor=CH) for CH in (None, 1))
    gains = [
        hardened.value(f"{who}_contact_safety_factor") / plain.value(f"{who}_contact_safety_factor")
        for who in ("pinion", "gear")
    ]
    assert gains == pytest.approx([1, 1 + 2 * 0.00698])


def test_bevel_factors_are_bilinear_between_the_chart_readings():
    value = solve("gear.bevel", **BEVEL | {"pinion_teeth": 22, "gear_teeth": 55}).value
    assert value("pitting_geometry_factor") == pytest.approx(0.6 * (0.0810 + 0.0830) / 2 + 0.4 * (0.0830 + 0.0855) / 2)
    assert value("pinion_geometry_factor") == pytest.approx(0.6 * (0.245 + 0.248) / 2 + 0.4 * (0.257 + 0.260) / 2)
    assert value("gear_geometry_factor") == pytest.approx(0.6 * 0.202 + 0.4 * 0.217)


def test_overload_factor_is_read_by_source_then_load():
    result = solve("gear.spur_bending", **SPUR, power_source="light_shock", driven_load="moderate_shock")
    assert result.value("overload_factor") == 1.75
