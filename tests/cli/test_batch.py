"""`demahc batch`."""

import csv
import io
from contextlib import redirect_stdout
from pathlib import Path

import openpyxl
import pytest

BATCH = ["batch", "spring.static", "springs.csv", "coil_radius=15", "wire_diameter=4", "deflection=40"]


def table(*lines):
    Path("springs.csv").write_text("\n".join(["part,load,allowable_stress", *lines]), encoding="utf-8")


@pytest.mark.parametrize(
    ("line", "verdict", "code"),
    [("b,400,780", "PASS", 0), ("b,900,780", "FAIL", 1), ("b,400,", "INCOMPLETE", 1), ("b,x,780", "INVALID", 2)],
)
def test_standard_output_holds_only_the_csv_and_the_worst_row_sets_the_exit_code(run, line, verdict, code):
    table("Peña,500,780", line)
    ran = run(*BATCH)
    rows = [(row["part"], row["verdict"]) for row in csv.DictReader(ran.out.splitlines())]
    assert (ran.code, rows) == (code, [("Peña", "PASS"), ("b", verdict)])
    assert "Carried along as text: part." in ran.err
    assert "at their defaults: shear_modulus, inactive_coils." in ran.err


def test_a_line_of_totals_is_left_out_and_named(run):
    table("a,100,780", "b,200,780", "Total,300,1560")
    assert "Lines left out as totals: 4. Rows: 2 PASS." in run(*BATCH).said


def test_a_pipe_gets_utf_8_whatever_the_locale(run):
    table("Peña Ω,500,780")
    with redirect_stdout(io.TextIOWrapper(io.BytesIO(), encoding="ascii")) as pipe:
        run(*BATCH)
    assert "Peña Ω," in pipe.buffer.getvalue().decode("utf-8")


def test_a_file_is_replaced_only_with_force_and_the_table_never(run):
    table("a,500,780")
    Path("out.xlsx").write_text("mine")
    assert (run(*BATCH, "-o", "out.xlsx").code, Path("out.xlsx").read_text()) == (2, "mine")
    assert run(*BATCH, "-o", "out.xlsx", "--force")[:2] == (0, "")
    assert dict(zip(*openpyxl.load_workbook("out.xlsx").active.values, strict=True))["spring_index"] == 7.5
    assert "would replace the table itself" in run(*BATCH, "-o", "./springs.csv", "--force").said
    assert "must end in .csv or .xlsx" in run(*BATCH, "-o", "out.txt").said


def test_a_mistyped_header_stops_the_batch_before_anything_is_written(run):
    Path("springs.csv").write_text("load,alowable_stress\n500,780\n")
    ran = run(*BATCH, "-o", "out.csv", "--lang", "es")
    assert (ran.code, Path("out.csv").exists()) == (2, False)
    assert "¿Quiso decir allowable_stress?" in ran.said
    assert run(*BATCH, "--keep", "alowable_stress").code == 1
