"""Every case's --udf sheet calculates in LibreOffice, and agrees with `solve`."""

from demahc.core.solver import solve_case
from tests.support.declared import every_case
from tests.support.sheets import differences, write_book


@every_case
def test_a_udf_sheet_calculates_unchanged(case, calc, tmp_path):
    book = calc.open(write_book(tmp_path / "udf.xlsx", [case], udf=True, contents=False))
    book.recalculate()
    assert differences(book, book.sheets()[0], solve_case(case, case.example)) == []
