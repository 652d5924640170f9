"""Ranges, lists and series as people write them."""

import numpy as np
import pytest

from demahc import InputError, elements
from demahc.study.series import series_of
from demahc.study.setting import Setting
from demahc.study.variations import read_variations


def values(given, name="wire_diameter", case="spring.static", units="si"):
    (found,) = read_variations(Setting(elements.find_case(case), {}, units), {name: given})
    return found.values.tolist()


@pytest.mark.parametrize(
    "given",
    [
        *("2..3 step 0.5", "2..3:0.5", "2:3:0.5", "2:0.5:3", "2 to 3 by 0.5", "2-3 step 1/2", "de 2 a 3 paso 0,5"),
        *("2..3 mm step 0.5", "2mm..3mm:0.5mm", "0.2..0.3 cm step 0.5 mm", "2…3.2 step .5", "2,0..3,0:0,5"),
        *("2,2.5,3", "2, 2.5, 3", "2; 2,5; 3", "2 2.5 3", "[2, 2.5, 3]", "0.2, 0.25, 0.3 cm", "2,2.5,3,2,"),
        *("2; 2.5..3 step 0.5", "(0.2, 0.25, 0.3) cm", [2, "2.5", "0.3 cm"], np.array([2, 2.5, 3])),
    ],
    ids=str,
)
def test_spellings_of_the_same_three_values(given):
    assert values(given) == [2, 2.5, 3]


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("100 200 300", [100, 200, 300]),
        ("1-1/4 in", [31.75]),
        ("1 1/4 in", [31.75]),
        ("1e-1", [0.1]),
        ("0.1..0.3:0.1", [0.1, 0.2, 0.3]),
        (4, [4]),
    ],
)
def test_what_only_looks_like_a_range_or_a_list(given, expected):
    assert values(given) == expected


def test_a_range_with_no_step_has_both_ends_and_round_values_between():
    found = values("2.03..6")
    assert (found[:3], found[-2:], len(found)) == ([2.03, 2.05, 2.1], [5.95, 6], 81)
    assert values("6-2") == values("2..6")


def test_whole_and_listed_numbers_keep_to_their_own_values():
    assert values("17..20", "pinion_teeth", "gear.geometry") == [17, 18, 19, 20]
    assert sorted(values("40..80", "chain_number", "chain.capacity")) == [40, 41, 50, 60, 80]


def test_a_step_of_temperature_is_a_difference():
    assert values("32..212 degF step 50 degC", "temperature", "shaft.fatigue") == pytest.approx([0, 50, 100])


@pytest.mark.parametrize(
    ("case", "name", "given", "expected"),
    [
        ("gear.geometry", "normal_module", "standard 2..5", [2, 2.5, 3, 4, 5]),
        ("gear.geometry", "normal_module", "all:2..3", [2, 2.25, 2.5, 2.75, 3]),
        ("worm.rating", "axial_module", "Second choice 3..6", [3.5, 4.5, 5.5]),
        ("shaft.fatigue", "diameter", "bearing 10..25", [10, 12, 15, 17, 20, 25]),
        ("shaft.fatigue", "diameter", "R20 1..1.5 in", [28, 32, 36]),
        ("bolt.joint", "thread", "metric_coarse M8..M12", ["m8", "m10", "m12"]),
        ("bolt.joint", "thread", "M8, 1/2-13 UNC, M10 x 1,25", ["m8", "1/2-13 unc", "m10x1.25"]),
        ("bearing.life", "designation", "62 6204..6206", ["6204", "6205", "6206"]),
        ("belt.v_belt", "section", "A..C", ["a", "b", "c"]),
    ],
)
def test_part_of_a_series(case, name, given, expected):
    assert values(given, name, case) == expected


def test_the_usual_series_follows_the_units():
    assert values("") == values("standard") == values("metric")
    assert 0.105 in values("standard", units="us")


def test_materials_are_grouped_by_their_table():
    steels = values("steel", "material", "shaft.fatigue")
    assert "aisi_1045_cd" in steels
    assert set(values("aluminum", "material", "shaft.fatigue")) < set(values("all", "material", "shaft.fatigue")) - set(
        steels
    )


def test_every_series_that_a_family_offers_reaches_an_input_of_its_kind():
    for family in elements.families():
        for sizes in family.sizes:
            for name in sizes.inputs:
                case = next(case for case in family.cases if name in case.input_by_name)
                variable = case.input_by_name[name].variable
                assert sizes.table.columns[sizes.column].unit in variable.kind.by_name
                assert len(series_of(case, variable, "us")["all"].values) > 5


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("2..", "is not a range"),
        ("2..3..4..5", "is not a range"),
        ("2..2", "are the same"),
        ("2..3 step 0", "a step above 0"),
        ("2..3 step 5", "a step above 0"),
        ("-10:5:10", "ambiguous"),
        ("1,000,2,000", "ambiguous"),
        ("2..3 N", "wire_diameter"),
        ("2,-3", "must be above 0"),
        ("1..2 step 1e-12", "limit of 100000"),
        ("1..1e999", "too large"),
        (range(1, 10**12), "limit of 100000"),
        ("metrik", "Series: metric, inch, all"),
        ("metric 100..200", "no value to try"),
        ("metric 2..3 step 1", "with no step"),
        ([], "no value to try"),
        ([True], "not a number"),
    ],
    ids=str,
)
def test_bad_values_are_refused_by_name(given, message):
    with pytest.raises(InputError, match=message) as caught:
        values(given)
    assert caught.value.names == ("wire_diameter",)
