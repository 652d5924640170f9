"""The roller-chain tables."""

from pathlib import Path

from demahc.core.declare import Status, Table

CHAINS = Table(
    Path(__file__).with_name("chain_sizes.csv"),
    "ANSI roller chains",
    Status.CONFIRMED,
    "Pitches and average breaking loads were compared with Mott's Table 7-12. The rating constants reproduce "
    "56 entries of Shigley's 17-tooth table, as publicly transcribed, within 1 % or its rounding. The highest "
    "speed is the last that it rates in full; it stops at 3000 rpm, though makers rate small chains beyond "
    "that.",
)
STRAND_FACTORS = Table(
    Path(__file__).with_name("chain_strand_factor.csv"),
    "Strand factors",
    Status.CONFIRMED,
    "Shigley, compared with two transcriptions.",
)
SERVICE_FACTORS = Table(
    Path(__file__).with_name("chain_service_factor.csv"),
    "Chain service factors",
    Status.CONFIRMED,
    "Compared with Mott's Table 7-17.",
)
