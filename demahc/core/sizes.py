"""Standard sizes that a family offers to a search."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass

from demahc.core.tables import Table


@dataclass(frozen=True)
class Sizes:
    """A column of a table, as the series over which some numeric inputs may be varied."""

    table: Table
    column: str
    inputs: Sequence[str]
    """By name, in any case of the family."""
    _: KW_ONLY
    by: str = ""
    """The column that names each row's series. Without one, the table is one series, called "standard"."""
    us: str = ""
    """The usual series in US units. Otherwise the first is the usual one."""

    @property
    def series(self) -> dict[str, list[float]]:
        """The sizes of each series in coherent SI, smallest first."""
        sizes = self.table.columns[self.column].cells
        names = self.table.columns[self.by].cells if self.by else ["standard"] * len(sizes)
        found: dict[str, set[float]] = {}
        for name, size in zip(names, sizes, strict=True):
            if isinstance(size, float):
                found.setdefault(str(name), set()).add(size)
        return {name: sorted(values) for name, values in found.items()}
