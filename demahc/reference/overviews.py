"""The pages that span the families: the index, the pitfalls, and DEMAHC's case numbers."""

from collections.abc import Callable

from demahc.core.cases import Family
from demahc.core.language import _
from demahc.elements import families
from demahc.reference.family_page import case_link, case_table, notes
from demahc.reference.markdown import bullets, escaped, link, section, table

PageOf = Callable[[Family], str]
"""Gives the address of a family's page, relative to the page being written."""


def index_page(page_of: PageOf, see_also: list[str]) -> str:
    conventions = [
        _("Equations hold in any consistent units; an empirical one shows its units."),
        _("A step or check that needs an empty optional input is blank, which is neither zero nor a pass."),
        _("An essential check guards strength, life or capacity. If it lacks an input, the design is INCOMPLETE."),
        _(
            "In a DM_ function, plain numbers and the result are in the SI unit shown, or in the US one if "
            'units is "us". An argument in square brackets has a default.'
        ),
        _(
            "A confirmed table was compared with the source named. A recalled one was written from memory and not "
            "compared: check its values before you rely on them."
        ),
    ]
    return section(
        1,
        _("Reference"),
        " · ".join(see_also),
        *(
            section(2, link(escaped(_(family.title)), page_of(family)), case_table(family.cases, page_of(family)))
            for family in families()
        ),
        section(2, _("How to read these pages"), bullets(map(escaped, conventions))),
    )


def pitfalls_page(page_of: PageOf) -> str:
    def of_family(family: Family) -> str:
        cases = [
            section(3, f"{escaped(_(case.title))} ({case_link(case, page_of(family))})", notes(case.pitfalls))
            for case in family.cases
        ]
        return section(2, escaped(_(family.title)), notes(family.pitfalls), *cases)

    opening = _(
        "The cases come from engineering theses, which have some mistakes. If you compare a result with one of them, "
        "these are the differences to expect, and their causes."
    )
    return section(1, _("Differences from the theses"), opening, *map(of_family, families()))


def thesis_page(page_of: PageOf) -> str:
    def of_family(family: Family) -> str:
        numbered = sorted(((number, case) for case in family.cases for number in case.thesis_cases), key=lambda x: x[0])
        rows = [[str(number), case_link(case, page_of(family)), escaped(_(case.title))] for number, case in numbered]
        return section(2, escaped(_(family.title)), table([_("DEMAHC case"), _("Case here"), _("Problem")], rows))

    opening = _("The DEMAHC thesis numbers its cases within each family. This is where each of them is found here.")
    return section(1, _("DEMAHC's case numbers"), opening, *map(of_family, families()))
