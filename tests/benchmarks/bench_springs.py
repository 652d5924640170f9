"""One compression spring against me-toolbox, and a million against it and against plain NumPy.

python -m tests.benchmarks.bench_springs
"""

import sys
import tracemalloc

import numpy as np
from me_toolbox.springs import HelicalCompressionSpring

import demahc
from tests.benchmarks.timing import best_seconds, report

SPRING = {"wire_diameter": 3.0, "mean_diameter": 24.0, "active_coils": 8.0, "free_length": 65.0}
SPRING |= {"max_load": 180.0, "min_load": 70.0}
COUNT = 1_000_000


def ours(inputs):
    result = demahc.solve("spring.compression", **inputs)
    return result.value("static_factor"), result.value("fatigue_factor"), result.verdict


def me_toolbox(wire_diameter, mean_diameter, active_coils, free_length, max_load, min_load):
    rate = 79_300 * wire_diameter**4 / (8 * mean_diameter**3 * active_coils)
    strength = 2211 / wire_diameter**0.145
    spring = HelicalCompressionSpring(
        max_load, wire_diameter, mean_diameter, strength, 45, 79_300, 207_000, "squared and ground", rate
    )
    return spring.static_safety_factor(), spring.fatigue_analysis(max_load, min_load, 50)


def plain_numpy(wire_diameter, mean_diameter, active_coils, free_length, max_load, min_load):
    """Every step and check of the case for music wire, in millimetres, with no validation."""
    d, D, Na, L0, P, Pmin = wire_diameter, mean_diameter, active_coils, free_length, max_load, min_load
    Sut = 2211 / d**0.145
    Ssy, Ssu, c, outside, Nt = 0.45 * Sut, 0.67 * Sut, D / d, D + d, Na + 2
    Ls, pitch, k = d * Nt, (L0 - 2 * d) / Na, 79_300 * d**4 / (8 * D**3 * Na)
    working_length, Ps = L0 - P / k, k * (L0 - Ls)
    stress = (4 * c + 2) / (4 * c - 3) * 8 * P * D / (np.pi * d**3)
    static, solid = Ssy / stress, Ssy / (stress * Ps / P)
    swing, mean = stress * (P - Pmin) / (2 * P), stress * (P + Pmin) / (2 * P)
    goodman = 1 / (swing / (241 / (1 - 379 / Ssu)) + mean / Ssu)
    fatigue = 1 / np.maximum(1 / goodman, swing / 241)
    buckling = np.pi * D / 0.5 * np.sqrt(2 * (207 - 79.3) / (2 * 79.3 + 207))
    surge = np.sqrt(1000 * k / (7860e-9 * np.pi**2 * d**2 * D * Na / 4)) / 2
    passes = (c >= 4) & (c <= 12) & (Ps >= 1.15 * P) & (static >= 1.2) & (solid >= 1) & (fatigue >= 1.2)
    passes &= ((d <= 10) | (Pmin == P)) & (buckling > L0)
    return static, fatigue, np.where(passes, "PASS", "FAIL"), outside, pitch, working_length, surge


def main():
    one = best_seconds({"ours": lambda: ours(SPRING), "peer": lambda: me_toolbox(**SPRING)}, repeat=2000)
    random = np.random.default_rng(1)
    arrays = {name: value * random.uniform(0.9, 1.1, COUNT) for name, value in SPRING.items()}
    (static, fatigue, verdict), plain = ours(arrays), plain_numpy(**arrays)
    assert np.allclose(static, plain[0]) and np.allclose(fatigue, plain[1]) and (verdict == plain[2]).all()
    many = best_seconds({"ours": lambda: ours(arrays), "plain": lambda: plain_numpy(**arrays)})
    tracemalloc.start()
    ours(arrays)
    megabytes = tracemalloc.get_traced_memory()[1] / 1e6
    faster, slower = one["peer"] * COUNT / many["ours"], many["ours"] / many["plain"]
    return [
        report(
            "one spring",
            f"{one['ours'] * 1e6:.0f} µs; me-toolbox {one['peer'] * 1e6:.0f} µs",
            one["ours"] <= one["peer"],
        ),
        report(
            "a million springs",
            f"{many['ours']:.2f} s, {megabytes:.0f} MB; {faster:.0f} times me-toolbox's rate; "
            f"{slower:.1f} times plain NumPy's {many['plain']:.2f} s",
            faster >= 100 and slower <= 3 and megabytes < 1000,
        ),
    ]


if __name__ == "__main__":
    sys.exit(not all(main()))
