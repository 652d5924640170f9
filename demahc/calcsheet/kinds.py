"""The kinds of sheet that can be exported. Each is read from a workbook, recorded, and recomputed from its record."""

from collections.abc import Callable
from dataclasses import dataclass

from demahc.calcsheet import bench_kind, design_kind
from demahc.calcsheet.document import Design, Report
from demahc.calcsheet.record import Difference, SheetEntry
from demahc.workbook.saved.book import SavedBook
from demahc.workbook.saved.cells import SavedSheet
from demahc.workbook.saved.designs import is_design

SheetReader = Callable[[SavedSheet], tuple[Design | Report, SheetEntry]]
"""Gives what is printed of a sheet and what is recorded, or raises InputError. The caller names the sheet."""


@dataclass(frozen=True)
class SheetKind:
    owns: Callable[[SavedSheet], bool]
    reader: Callable[[SavedBook], SheetReader]
    recompute: Callable[[SheetEntry], list[Difference]]
    """Raises InputError if this version cannot use the entry's inputs."""


KINDS = {
    "design": SheetKind(is_design, design_kind.reader, design_kind.recompute),
    "bench": SheetKind(bench_kind.is_bench, bench_kind.reader, bench_kind.recompute),
}
"""By the `kind` of their entries in the record. The first that owns a sheet reads it."""
