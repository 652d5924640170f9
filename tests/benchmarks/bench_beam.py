"""One continuous beam against anastruct, to its reactions and its largest moment.

python -m tests.benchmarks.bench_beam
"""

import math
import sys

from anastruct import SystemElements

import demahc
from tests.benchmarks.timing import best_seconds, report

NODES = [0, 600, 1500, 2200, 3000]
"""In mm. The even ones are supports, and the odd ones carry FORCE. LINE_LOAD covers the first span."""
FORCE, LINE_LOAD, E, I = 2000, 1.5, 207_000, 720_000


def ours():
    result = demahc.solve(
        "beam.general",
        beam_length=NODES[-1],
        supports=[{"position": at} for at in NODES[::2]],
        loads=[
            *({"position": at, "force": FORCE} for at in NODES[1::2]),
            {"position": 0, "end_position": NODES[2], "distributed_load": LINE_LOAD},
        ],
        elastic_modulus=E / 1000,
        second_moment=I,
        fiber_distance=30,
    )
    return result.value("left_reaction"), abs(result.value("max_moment", "N*mm"))


def anastruct():
    system = SystemElements(EI=E * I)
    system.add_sequential_elements([[at, 0] for at in NODES])
    system.add_support_hinged(1)
    system.add_support_roll(3)
    system.add_support_roll(5)
    system.point_load([2, 4], Fy=[-FORCE] * 2)
    system.q_load(q=-LINE_LOAD, element_id=[1, 2])
    system.solve()
    return abs(system.get_node_results_system(1)["Fy"]), max(system.get_element_result_range("moment"))


if __name__ == "__main__":
    assert all(math.isclose(*pair, rel_tol=1e-3) for pair in zip(ours(), anastruct(), strict=True))
    took = best_seconds({"ours": ours, "peer": anastruct}, repeat=100)
    times = took["peer"] / took["ours"]
    sys.exit(not report("one beam", f"{took['ours'] * 1e3:.2f} ms, {times:.1f} times as fast as anastruct", times >= 3))
