"""Bench workbooks for tests, each built once, and the theses' tables."""

import csv
from functools import cache
from pathlib import Path

from demahc.bench import sheets

TABS = {sheets.AXIAL: "Axial bench", sheets.FATIGUE: "Fatigue bench", sheets.DEVICE: "Readings"}


@cache
def _built(kind):
    return sheets.build_workbook(kind, example=False)


def write_book(kind, folder):
    path = Path(folder, "lab.xlsx")
    path.write_bytes(_built(kind))
    return path


def thesis_table(name):
    """Rows of numbers, by the columns' names without their units."""
    with Path(__file__).with_name("cases").joinpath(f"bench_{name}.csv").open(encoding="utf-8") as file:
        return [{key.partition(" [")[0]: float(cell) for key, cell in row.items()} for row in csv.DictReader(file)]


def paste(book, tab, name, rows, down=0, across=0):
    """Write rows into a named range of an open book, from an offset."""
    block = book.get(tab, name)[name]
    for row, cells in enumerate(rows, down):
        block[row][across : across + len(cells)] = cells
    book.set(tab, {name: block})


def filled(block):
    return [row for row in block if any(cell not in (None, "") for cell in row)]
