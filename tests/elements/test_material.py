"""What the material case derives from a row, and what it leaves blank."""

import pytest

from demahc import solve


@pytest.mark.parametrize(
    ("material", "ultimate", "endurance"),
    [("aisi_1045_hr", 600, 300e6), ("aisi_1045_hr", 1600, 700e6), ("al_6061_t6", 400, 96e6)],
)
def test_endurance_is_the_tables_or_half_the_strength_up_to_700_mpa(material, ultimate, endurance):
    found = solve("material.properties", material=material, ultimate_strength=ultimate)
    assert found.slots["specimen_endurance"] == pytest.approx(endurance)


def test_gray_iron_has_no_yield_strength():
    found = solve("material.properties", material="gray_iron_20").slots
    assert (found["yield_strength"], found["shear_yield_strength"]) == (None, None)
