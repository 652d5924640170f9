"""The sheet-scoped names by which the buttons and the export find a bench sheet's cells. docs/bench.md lists them."""

from typing import NamedTuple

from demahc.bench.profiles import Profile
from demahc.bench.sheets import AXIAL, DEVICE, FATIGUE
from demahc.core.language import _

PORT, BAUD, FRAMING, COMMAND, DECIMAL_COMMA, IGNORE = SETTINGS = (
    "bench_port",
    "bench_baud",
    "bench_framing",
    "bench_command",
    "bench_decimal_comma",
    "bench_ignore",
)
PROFILE = "bench_profile"
"""The profile as JSON, before the settings and the channel table change it."""

CHANNELS, SOURCES, UNITS = "bench_channels", "bench_sources", "bench_units"
LIMITS, FIGURES, OUTCOMES = "bench_limits", "bench_figures", "bench_outcomes"
"""Parts of the channel table, a row for each channel. Only a device sheet has limits and outcomes."""

READINGS, EVENTS, POINTS = "bench_readings", "bench_events", "bench_points"
ORIGINS, REMARKS = "bench_origins", "bench_remarks"
"""Columns beside the table of points or specimens, as tall as its name."""
STATUS, TOTALS = "bench_status", "bench_totals"
"""Hidden cells that only the buttons write."""

MOST_EVENTS = 200
MOST_READINGS = {AXIAL: 2000, FATIGUE: 1000, DEVICE: 2000}


def settings_of(profile: Profile, port: str = "") -> dict[str, str | float]:
    """What the cells of `SETTINGS` hold for a profile."""
    return {
        PORT: port,
        BAUD: profile.baud,
        FRAMING: profile.framing,
        COMMAND: profile.start_command.strip(),
        DECIMAL_COMMA: _("yes") if profile.decimal_comma else _("no"),
        IGNORE: ", ".join(profile.ignore),
    }


class Shown(NamedTuple):
    """The cells of `STATUS`, from the top. Each also has the name `bench_<field>`."""

    run: str = ""
    state: str = ""
    message: str = ""
    fingerprint: str = ""
    earlier: str = ""
    """The runs that the sheet followed before, a name and a fingerprint on each line."""
    rows: float = 0
    rejected: float = 0
    elapsed: float = 0
    simulated: float = 0
    broken: float = 0
    """1 if readings may be missing."""
    step: float = 1
    """One row in this many is on the sheet."""
    filled: float = 0
    """How many rows of `READINGS` were written."""
    sum: float = 0
    magnitude: float = 0
    """The sum of what was written there, and of its absolute values. They tell if it has been changed."""
    copied: float = 0
    """How many of the run's marks, or of its specimens, have reached the sheet."""


class Totals(NamedTuple):
    """A row of `TOTALS`. The statistics are of the whole run, however it was thinned."""

    latest: float | None = None
    zero: float | None = None
    readings: float | None = None
    mean: float | None = None
    deviation: float | None = None
    least: float | None = None
    greatest: float | None = None
