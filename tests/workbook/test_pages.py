"""Where printed pages are broken."""

import pytest

from demahc.workbook.pages import breaks_before


@pytest.mark.parametrize(
    ("block", "fixed", "expected"),
    [(range(3, 8), [], []), (range(8, 13), [], [8]), (range(13, 17), [], []), (range(8, 13), [6], [])],
)
def test_a_page_is_broken_only_before_a_block_that_would_be_divided(block, fixed, expected):
    assert breaks_before([block], [10] * 30, page=100, title_rows=1, fixed=fixed) == expected


def test_repeated_title_rows_take_room_from_later_pages():
    assert breaks_before([range(14, 18)], [10] * 30, page=100, title_rows=0) == []
    assert breaks_before([range(14, 18)], [10] * 30, page=100, title_rows=4) == [14]
