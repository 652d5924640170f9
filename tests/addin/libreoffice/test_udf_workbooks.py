"""Every case's --udf sheet calculates in LibreOffice, and agrees with `solve`."""

from demahc.core.solver import solve_case
from demahc.elements import find_case
from demahc.workbook.design_sheet import DesignSheet
from demahc.workbook.saving import new_workbook
from tests.support.declared import every_case
from tests.support.designs import plain_design
from tests.support.sheets import differences, type_design, write_book


@every_case
def test_every_udf_sheet_gets_its_results_from_the_extension(case, calc, tmp_path):
    # Saved without stored values: that takes a third of the time, and leaves nothing old that could pass.
    made = new_workbook("")
    DesignSheet(made, "Sheet", case, units="si", udf=True, inputs=None, title_block=None)
    made.save(tmp_path / "udf.xlsx")
    book = calc.open(tmp_path / "udf.xlsx")
    book.recalculate()
    assert differences(book, "Sheet", solve_case(case, case.example)) == []
    if "dm_addin_live" in book.names("Sheet"):  # otherwise the sheet shows the results that it was written with
        assert book.get("Sheet", "dm_addin_live") == {"dm_addin_live": 1}


def test_a_udf_workbook_as_it_is_written_follows_its_inputs(calc, tmp_path):
    case = find_case("shaft.fatigue")
    book = calc.open(write_book(tmp_path / "udf.xlsx", [case], "es", units="us", udf=True))
    sheet = book.sheets()[1]
    design = plain_design(case, {**case.example, "diameter": 20, "torque_mean": 0}, "us")
    type_design(book, sheet, case, design, "es")
    assert differences(book, sheet, solve_case(case, design, "us"), "es") == []
