"""A student with no Python designs a spring in the Spanish workbook, mends a slip, and prints the sheet."""

from pathlib import Path

import pypdf
import pytest

from tests.support.office import Office

WORKBOOK = Path(__file__).parents[2] / "workbooks" / "es" / "spring.xlsx"
TYPE = """
cell = document.Sheets[tab].NamedRanges[name].ReferredCells.getCellByPosition(0, 0)
cell.FormulaLocal = typed
"""


@pytest.mark.libreoffice
def test_a_spring_is_designed_mended_and_printed(tmp_path):
    with Office(locale="es-ES") as office, office.open(WORKBOOK) as book:
        contents, tab = book.sheets()[:2]

        def type_in(**cells):
            for name, typed in cells.items():
                book.run(TYPE, tab=tab, name=name, typed=typed)

        def shown(name):
            return book.get(tab, name)[name]

        assert shown("dm_case") == "spring.static"
        assert "ejemplo" in shown("dm_notice")
        book.set(contents, {"dm_project": "Prensa de taller"})
        type_in(in_load="0,4", inunit_load="kN", in_coil_radius="14", in_deflection="35", in_allowable_stress="800")

        type_in(in_wire_diameter="3,5mm")
        assert (shown("dm_verdict"), shown("out_shear_stress")) == ("INVALID", "—")
        assert "Diámetro del alambre" in shown("dm_reason")
        assert "número" in shown("dm_reason")

        type_in(in_wire_diameter="3")
        assert shown("dm_verdict") == "FAIL"
        type_in(in_wire_diameter="3,5")
        assert shown("dm_verdict") == "PASS"
        # Index 8, so Wahl's factor is 31/28 + 0.615/8, and 16·400·14/(π·3.5³) is 665.2 MPa.
        assert shown("out_shear_stress") == pytest.approx(787.6, abs=0.05)
        assert "ejemplo" not in (shown("dm_notice") or "")
        book.export_pdf(tmp_path / "resorte.pdf", tab)

    pages = [page.extract_text() for page in pypdf.PdfReader(tmp_path / "resorte.pdf").pages]
    assert len(pages) <= 2
    assert all("CUMPLE" in page for page in pages)
    assert [words for words in ("Prensa de taller", "DATOS", "RESULTADOS", "787,6") if words not in pages[0]] == []
