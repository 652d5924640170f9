from pathlib import Path

import pytest
from PIL import Image

from demahc.elements import all_cases, families, function_of
from demahc.reference import markdown, site

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture(scope="module")
def pages():
    return site.pages()


def test_the_committed_pages_are_up_to_date(pages):
    stale = [
        path for path, text in pages.items() if not (DOCS / path).exists() or (DOCS / path).read_text("utf-8") != text
    ]
    stale += [path for path in site.pictures() if not (DOCS / path).exists()]
    stale += site.leftovers(DOCS)
    assert not stale, f"Run `{site.COMMAND}` and commit the result. Out of date: {stale}"


@pytest.mark.parametrize("folder", ["reference", "reference/es"])
@pytest.mark.parametrize("case", all_cases(), ids=lambda case: case.id)
def test_a_case_shows_all_its_names_and_functions(pages, case, folder):
    text = pages[f"{folder}/{case.family}.md"].split(f"\n## {case.id}\n")[1].split("\n## ")[0]
    for name in (*case.variables, *case.table_variables, *case.check_by_name):
        assert f"`{name}`" in text
    for name, step in case.all_steps.items():
        assert (f"`{function_of(case, name).name}(" if step.closed_form else f'`DM_GET("{case.id}", "{name}"') in text


def test_a_page_prints_equations_and_how_far_its_tables_are_confirmed(pages):
    assert "`K_B = (4·c + 2)/(4·c − 3)`" in pages["reference/spring.md"]
    assert "| Wire sizes | partly confirmed | Compared with" in pages["reference/spring.md"]
    assert "Factor de Bergsträsser" in pages["reference/es/spring.md"]


def test_every_pitfall_is_listed(pages):
    pitfalls = [text for owner in (*families(), *all_cases()) for text in owner.pitfalls]
    assert [text for text in pitfalls if text not in pages["pitfalls.md"].replace("\\", "")] == []
    assert pages["es/pitfalls.md"].count("\n- ") == len(pitfalls) > 0


def test_thesis_numbers_lead_to_cases(pages):
    assert "| 3 | [`spring.fluctuating`](reference/spring.md#springfluctuating) |" in pages["demahc-cases.md"]
    assert "(../reference/es/spring.md#springfluctuating)" in pages["es/demahc-cases.md"]
    assert "spring.compression" not in pages["demahc-cases.md"]


def test_only_a_sketch_with_words_has_a_spanish_copy(pages):
    assert "(sketches/spring.fluctuating.png)" in pages["reference/es/spring.md"]
    assert "(../sketches/spring.min_volume.png)" in pages["reference/es/spring.md"]


def test_writing_removes_only_its_own_leftovers(tmp_path, monkeypatch, pages):
    picture = "reference/sketches/spring.static.png"
    monkeypatch.setattr(site, "pictures", lambda one=site.pictures()[picture]: {picture: one})  # noqa: B008
    (tmp_path / "reference").mkdir()
    gone, kept = tmp_path / "reference/gone.md", tmp_path / "reference/notes.md"
    gone.write_text(site.MARK)
    kept.write_text("Mine")
    site.write(tmp_path)
    assert (gone.exists(), kept.exists()) == (False, True)
    assert (tmp_path / "es/pitfalls.md").read_text("utf-8") == pages["es/pitfalls.md"]
    with Image.open(tmp_path / picture) as image:
        assert image.format == "PNG"


def test_text_is_not_read_as_markdown():
    assert markdown.escaped("N*m <b> _x_ music_wire") == r"N\*m \<b> \_x\_ music_wire"
    assert markdown.table(["h"], [["a|b"]]).endswith(r"| a\|b |")
