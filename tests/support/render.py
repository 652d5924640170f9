"""Render the printed pages of a workbook's sheets as PNG files: python -m tests.support.render FILE.xlsx OUT_DIR"""

import argparse
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from tests.support.office import Office, SpreadsheetError

_VISIBLE = "result = [sheet.Name for sheet in document.Sheets if sheet.IsVisible]"


def render(book, folder, sheets=None, dpi=90):
    """Write SHEET.png for each sheet (by default the visible ones), then SHEET.2.png and so on. Return the paths."""
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    paths = []
    for sheet in sheets or book.run(_VISIBLE):
        stem = re.sub(r'[<>"|]', "_", sheet)  # allowed in a sheet's name, but not in a file's on Windows
        with tempfile.TemporaryDirectory() as scratch:
            pdf = Path(scratch) / "sheet.pdf"
            book.export_pdf(pdf, sheet)
            subprocess.run(["pdftoppm", "-png", "-r", str(dpi), pdf, pdf.with_name("page")], check=True, timeout=300)
            for number, page in enumerate(sorted(pdf.parent.glob("page*.png")), 1):
                paths.append(folder / (f"{stem}.png" if number == 1 else f"{stem}.{number}.png"))
                shutil.move(page, paths[-1])
    return paths


def main(arguments=None):
    parser = argparse.ArgumentParser(prog="python -m tests.support.render", description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--sheet", nargs="+", action="extend", metavar="NAME", help="only these sheets")
    parser.add_argument("--dpi", type=int, default=90)
    parser.add_argument("--recalculate", action="store_true", help="show fresh values, not the stored ones")
    options = parser.parse_args(arguments)
    if not shutil.which("pdftoppm"):
        parser.error("needs pdftoppm (on Debian: poppler-utils)")
    try:
        with Office() as office, office.open(options.file) as book:
            if options.recalculate:
                book.recalculate()
            print(*render(book, options.folder, options.sheet, options.dpi), sep="\n")
    except SpreadsheetError as error:
        parser.exit(1, str(error).strip().splitlines()[-1] + "\n")


if __name__ == "__main__":
    main()
