"""The results sheets. Each is whole in itself, with its raw readings below its page, so it can be copied anywhere."""

from collections.abc import Callable, Iterator
from functools import partial

from demahc.bench.profiles import Profile

AXIAL, FATIGUE, DEVICE = KINDS = ("bench.axial", "bench.fatigue", "bench.device")
"""What a bench sheet has in its `dm_case`."""


def ready_made(units: str = "si") -> Iterator[tuple[str, Callable[[], bytes]]]:
    """Each ready-made workbook's file name, and what builds it in the current language."""
    for kind in KINDS:
        yield f"{kind}.xlsx", partial(build_workbook, kind, units=units)


def build_workbook(kind: str, *, units: str = "si", profile: Profile | None = None, example: bool = True) -> bytes:
    """An .xlsx file with an empty sheet, then with `example` one that holds the thesis' test.

    `profile` describes the bench of a device sheet.
    """
    from demahc.bench.sheets.books import bench_book  # the buttons need not wait for matplotlib
    from demahc.workbook.saving import to_bytes

    return to_bytes(bench_book(kind, units, profile or Profile(), example))
