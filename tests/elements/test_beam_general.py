"""The general beam against a finite-element program, and against statics."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest
from Pynite import FEModel3D

import demahc

E, I = 200_000, 2e6  # MPa and mm⁴
SECTION = {"elastic_modulus": E / 1000, "second_moment": I, "fiber_distance": 40}


def random_beam(seed):
    """Length, {position: type} and loads, on a grid so coarse that loads often fall on supports and on each other."""
    chance = random.Random(seed)
    grid = [100 * step for step in range(chance.randint(4, 12))]
    supports = {x: chance.choice(["pinned", "pinned", "fixed"]) for x in chance.sample(grid, chance.randint(1, 4))}
    if len(supports) == 1:
        supports = dict.fromkeys(supports, "fixed")
    places = [chance.choice(list(supports)), *chance.choices(grid, k=3)]
    loads = [{"position": x, "force": chance.uniform(-900, 900), "couple": chance.uniform(-90, 90)} for x in places]
    for _line in range(chance.randint(0, 2)):
        start, end = sorted(chance.sample(grid, 2))
        first, last = chance.uniform(-5, 5), chance.uniform(-5, 5)
        loads.append({"position": start, "end_position": end, "distributed_load": first, "end_distributed_load": last})
    return grid, supports, loads


def finite_elements(grid, supports, loads):
    """In N and mm, with a node at each point of the grid."""
    model = FEModel3D()
    model.add_material("steel", E, E / 2.6, 0.3, 0)
    model.add_section("bar", 1000, I, I, I)
    for x in grid:
        model.add_node(f"n{x}", x, 0, 0)
        model.def_support(f"n{x}", True, x in supports, True, True, True, supports.get(x) == "fixed")
    for a, b in pairwise(grid):
        model.add_member(f"m{a}", f"n{a}", f"n{b}", "steel", "bar")
    for load in loads:
        if "force" in load:
            model.add_node_load(f"n{load['position']}", "FY", -load["force"])
            model.add_node_load(f"n{load['position']}", "MZ", 1000 * load["couple"])
            continue
        # Element by element: PyNite 3.2 loses part of a varying load when it divides a member itself.
        ends = load["position"], load["end_position"]
        for a, b in pairwise(x for x in grid if ends[0] <= x <= ends[1]):
            intensities = np.interp((a, b), ends, (load["distributed_load"], load["end_distributed_load"]))
            model.add_member_dist_load(f"m{a}", "FY", *-intensities)
    model.analyze_linear(sparse=False, check_stability=False)
    return model


def solved(grid, supports, loads, jitter=0.0):
    """`jitter` moves each position of a load by a rounding error."""
    moved = [
        {name: cell * (1 + jitter * (-1) ** row) if "position" in name else cell for name, cell in load.items()}
        for row, load in enumerate(loads)
    ]
    return demahc.solve("beam.general", beam_length=grid[-1], supports=supports.items(), loads=moved, **SECTION)


def close(values):
    return pytest.approx(values, abs=1e-7 * max(map(abs, values)) + 1e-9)


@pytest.mark.parametrize("seed", range(40))
def test_agrees_with_pynite(seed):
    grid, supports, loads = random_beam(seed)
    result, model = solved(grid, supports, loads, jitter=3e-16 * (seed % 2)), finite_elements(grid, supports, loads)
    reactions, stations = result.value("reactions"), result.value("stations")
    held = [model.nodes[f"n{x}"] for x in sorted(supports)]
    assert [row["reaction_force"] for row in reactions] == close([node.RxnFY["Combo 1"] for node in held])
    assert [1000 * row["reaction_couple"] for row in reactions] == close([node.RxnMZ["Combo 1"] for node in held])
    nodes = [model.nodes[f"n{round(row['position'])}"] for row in stations]
    assert len(set(nodes)) == len(nodes)
    assert [row["deflection"] for row in stations] == close([node.DY["Combo 1"] for node in nodes])
    assert [math.radians(row["slope"]) for row in stations] == close([node.RZ["Combo 1"] for node in nodes])
    members = model.members.values()
    moment = max(abs(value) for one in members for value in (one.max_moment("Mz"), one.min_moment("Mz")))
    assert abs(1000 * result.value("max_moment")) == pytest.approx(moment, rel=1e-6, abs=1e-6)
    sag = max(abs(one.deflection_array("dy", 101)[1]).max() for one in members)
    assert abs(result.value("max_deflection")) == pytest.approx(sag, rel=1e-3, abs=1e-12)


@pytest.mark.parametrize("jitter", [0, 3e-16, 1e-9])
def test_the_reactions_balance_each_load_once(jitter):
    for seed in range(100):
        grid, supports, loads = random_beam(seed)
        force = moment = 0
        for load in loads:
            a = load["position"]
            if "force" in load:
                force += load["force"]
                moment += load["force"] * a - 1000 * load["couple"]
            else:
                b, wa, wb = load["end_position"], load["distributed_load"], load["end_distributed_load"]
                force += (b - a) * (wa + wb) / 2
                moment += (b - a) * (wa * (2 * a + b) + wb * (a + 2 * b)) / 6
        result = solved(grid, supports, loads, jitter)
        rows = result.value("reactions")
        held = sum(row["reaction_force"] * row["position"] + 1000 * row["reaction_couple"] for row in rows)
        totals = sum(row["reaction_force"] for row in rows), result.value("total_load"), held / grid[-1]
        assert totals == pytest.approx((force, force, moment / grid[-1]), abs=1e-4), seed


def test_a_load_at_point_one_plus_point_two_sits_on_the_support_at_point_three():
    loads = [(f"{0.1 + 0.2} m", 500)]
    result = demahc.solve("beam.general", beam_length="0.3 m", supports=[(0,), ("0.3 m",)], loads=loads, **SECTION)
    assert [result.value(name) for name in ("left_reaction", "right_reaction", "max_shear")] == [0, 500, 0]
    assert len(result.value("stations")) == 2
