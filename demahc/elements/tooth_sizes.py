"""Standard modules and diametral pitches, for the families that have teeth."""

from pathlib import Path

from demahc.core.declare import Status, Table

MODULES = Table(
    Path(__file__).with_name("tooth_modules.csv"),
    "Standard modules",
    Status.CONFIRMED,
    "Series I (preferred) and II of ISO 54, compared with independent open lists of them, not with the standard.",
)
DIAMETRAL_PITCHES = Table(
    Path(__file__).with_name("tooth_pitches.csv"),
    "Standard diametral pitches",
    Status.CONFIRMED,
    "The pitches in general use, compared with open transcriptions of Shigley's Table 13-2.",
)
