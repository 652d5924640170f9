"""Bolts in tension. Loads are per bolt, and tension is positive."""

from demahc.core.declare import Family
from demahc.elements.bolt.joint import JOINT
from demahc.elements.bolt.soderberg import CAPACITY, FATIGUE, FATIGUE_SIZING, SIZING

FAMILY = Family(
    "bolt",
    "Bolts",
    [SIZING, CAPACITY, FATIGUE, FATIGUE_SIZING, JOINT],
    pitfalls=[
        "The DEMAHC thesis goes on sharing the load between bolt and parts after the joint has opened, when "
        "the bolt takes all of it. For its example (5975.54 N, preload 900 N, C = 0.8452) it prints a mean "
        "force of 3425.24 N and an alternating force of 2525.24 N; they are 3437.77 N and 2537.77 N.",
        "The DEMAHC thesis enters a static load with a smallest load of zero. That describes a repeated load. "
        "For a static one, make the smallest load equal to the largest.",
        "What the DEMAHC thesis calls the maximum compression (−25.05 N in its example) is the clamp force at "
        "full load, which is the smallest clamp force.",
    ],
)
