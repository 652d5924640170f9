"""Page breaks that keep a block of rows, such as a chart, on one printed page."""

from collections.abc import Collection, Sequence

_DOUBT = [share / 100 for share in range(92, 107)]
"""Spreadsheets and printers differ a little in how much a page holds, so a block must be whole on each of these."""


def breaks_before(
    blocks: Sequence[range], heights: Sequence[float], page: float, title_rows: int, fixed: Collection[int] = ()
) -> list[int]:
    """The first rows of those `blocks` that must start a page, besides the `fixed` rows that already do.

    `heights` are of rows 1, 2 and so on, in the unit of `page`. The first `title_rows` repeat on every page.
    """
    found: list[int] = []
    for block in sorted(blocks, key=lambda rows: rows.start):
        layouts = (_page_starts(heights, page * share, title_rows, {*fixed, *found}) for share in _DOUBT)
        if any(row in block[1:] for starts in layouts for row in starts):
            found.append(block.start)
    return found


def _page_starts(heights: Sequence[float], page: float, title_rows: int, forced: Collection[int]) -> list[int]:
    starts, used = [], 0.0
    for row, height in enumerate(heights, 1):
        if row in forced or used + height > page:
            starts.append(row)
            used = sum(heights[:title_rows])
        used += height
    return starts
