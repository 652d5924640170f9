"""The Help button."""

import re
from pathlib import Path

from demahc.elements import find_case
from tests.support.sheets import write_book


def opened(shown):
    ((verb, target),) = shown
    assert verb == "open"
    return Path(target)


def test_it_shows_the_method_of_the_active_sheet(calc, tmp_path):
    book = calc.open(write_book(tmp_path / "a.xlsx", [find_case("spring.static")], contents=False))
    page = opened(calc.press(book, "help", language="es")).read_text(encoding="utf-8")
    assert '<html lang="es">' in page
    assert "DM_SPRING_WAHL_FACTOR" in page
    assert "Factor de Wahl" in page
    assert 'src="data:image/png;base64,' in page


def test_elsewhere_it_shows_an_index_whose_links_all_lead_somewhere(fake):
    index = opened(fake.press(None, "help"))
    assert index.name == "index.html"
    pages = {path.name: path.read_text(encoding="utf-8") for path in index.parent.glob("*.html")}
    links = {(name, link) for name, text in pages.items() for link in re.findall('href="(?!http)([^"]+)"', text)}
    assert {("index.html", "functions.html"), ("index.html", "buttons.html")} < links
    for name, link in links:
        target, _hash, anchor = link.partition("#")
        assert not anchor or f'id="{anchor}"' in pages[target or name], (name, link)
        assert (target or name) in pages, (name, link)
    assert "DM_SPRING_WAHL_FACTOR(spring_index, units)" in pages["functions.html"]
