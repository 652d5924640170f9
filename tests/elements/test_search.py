import pytest

from demahc.elements import all_cases, find_family
from demahc.elements.search import near_words, search


def ids(words):
    return [case.id for case in search(words)]


@pytest.mark.parametrize("case", all_cases(), ids=lambda case: case.id)
def test_an_id_finds_its_case_first(case):
    assert ids(case.id)[0] == case.id


@pytest.mark.parametrize("word", ["spring", "SPRINGS", "resorte", "Resortes", "resor"])
def test_a_family_comes_first_in_either_language(word):
    springs = {case.id for case in find_family("spring").cases}
    assert set(ids(word)[: len(springs)]) == springs


def test_accents_do_not_matter():
    assert ids("resorte compresion") == ids("resorte COMPRESIÓN")
    assert ids("resorte compresion")[0] == ids("resorte de compresio\u0301n")[0] == "spring.compression"


def test_keywords_and_summaries_are_searched():
    assert "screw.tightening" in ids("vise")
    assert ids("surge") == ["spring.compression"]


def test_more_words_narrow_the_search():
    assert ids(["a", "spring", "for", "buckling"]) == ["spring.compression"]


def test_the_power_screws_outrank_bolts_that_only_have_the_keyword():
    found = ids("screw")
    assert found.index("screw.strength") < found.index("bolt.sizing")


def test_nothing_found_gives_near_words():
    assert ids("bukling") == ids("zzzz") == ids("***") == []
    assert near_words("bukling")[0] == "buckling"
    assert near_words("zzzz") == []


def test_no_words_give_every_case():
    assert search(" ") == all_cases()
