"""The Spanish catalogues against the product. docs/translating.md says how to mend a failure."""

from collections import defaultdict

import pytest

import demahc
from demahc import elements
from demahc.core.language import LANGUAGES, speaking, translate
from demahc.core.quantities import choice_key
from demahc.core.result import VERDICTS
from tests.support import translations
from tests.support.translations import PACKAGE

FAMILIES = elements.family_ids()
PACKAGES = sorted({file.relative_to(PACKAGE).parts[0] for file in PACKAGE.rglob("*.py")})


@pytest.fixture(scope="module")
def found():
    return translations.survey()


@pytest.fixture(scope="module")
def books():
    return translations.catalogues()


def assert_translated(sources, found, books):
    assert not {source: why for source, why in found.broken.items() if source in sources}
    messages = dict.fromkeys(message for source in sources for message in found.messages[source])
    missing = [message.text for message in translations.untranslated(list(messages), books)]
    assert not missing, "\n".join(["No Spanish for:", *missing])


@pytest.mark.parametrize("family", FAMILIES)
def test_every_text_of_a_family_has_its_spanish(family, found, books):
    assert_translated([PACKAGE / "elements" / family], found, books)


@pytest.mark.parametrize("package", PACKAGES)
def test_every_literal_of_a_package_has_its_spanish(package, found, books):
    files = [source for source in (*found.messages, *found.broken) if source.suffix == ".py"]
    assert_translated([file for file in files if file.is_relative_to(PACKAGE / package)], found, books)


def test_no_message_has_two_translations(books):
    assert translations.conflicts(books) == {}


def test_translations_keep_the_placeholders(books):
    assert not [
        (name, message.text)
        for name, entries in books.items()
        for message, spanish in entries.items()
        if translations.placeholders(spanish) != translations.placeholders(message.text)
    ]


def test_every_entry_is_used(found, books):
    assert not {name: idle for name, idle in translations.unused(found, books).items() if idle}


def test_no_message_is_filled_in_before_it_is_looked_up():
    lines = {str(file): translations.assembled(file.read_bytes()) for file in PACKAGE.rglob("*.py")}
    assert not {file: some for file, some in lines.items() if some}


@pytest.mark.parametrize("family", FAMILIES)
def test_no_spelling_means_two_choices(family):
    for case in elements.find_family(family).cases:
        for variable in case.variables.values():
            meanings = defaultdict(set)
            for choice in variable.choices:
                for language in LANGUAGES:
                    meanings[choice_key(variable.show(choice, language))].add(choice)
            assert not [same for same in meanings.values() if len(same) > 1], f"{case.id}: {variable.name}"


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("typed", "choice"),
    [
        ("a escuadra y rectificados", "squared_ground"),
        ("A Escuadra", "squared"),
        ("simples", "plain"),
        ("plain_ground", "plain_ground"),
    ],
)
def test_a_choice_is_accepted_in_either_language(language, typed, choice):
    example = elements.find_case("spring.compression").example
    with speaking(language):
        assert demahc.solve("spring.compression", **{**example, "end_type": typed}).value("end_type") == choice


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"wire_diameter": -1}, ["wire_diameter", "Diámetro del alambre", "Debe ser mayor que 0, no -1 mm."]),
        ({"wire_diameter": None}, ["Es un dato obligatorio."]),
        ({"end_type": "redondos"}, ['"redondos" no es una de las opciones.', "a escuadra y rectificados"]),
        ({"free_length": "1 mm"}, ["La longitud libre debe ser mayor que la longitud sólida."]),
        ({"wire_diametre": 2}, ["no tiene ningún dato llamado wire_diametre", "¿Quiso decir wire_diameter"]),
    ],
)
def test_errors_come_out_in_spanish(change, words):
    example = elements.find_case("spring.compression").example
    with speaking("es"), pytest.raises(demahc.InputError) as caught:
        demahc.solve("spring.compression", **{**example, **change})
    for part in words:
        assert part in str(caught.value)


def test_the_verdicts_in_spanish():
    assert {verdict: translate(verdict, "es") for verdict in VERDICTS} == {
        "PASS": "CUMPLE",
        "FAIL": "NO CUMPLE",
        "INVALID": "NO VÁLIDO",
        "INCOMPLETE": "INCOMPLETO",
        "NO CHECKS": "SIN VERIFICACIONES",
    }
