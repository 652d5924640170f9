"""The families of machine elements. Each is a package here with a `FAMILY`, imported only when it is needed."""

import importlib
from functools import cache
from pathlib import Path

from demahc.core.cases import Case, Family
from demahc.core.errors import InputError
from demahc.core.functions import SheetFunction, functions_of
from demahc.core.inputs import suggestion
from demahc.core.language import _


@cache
def family_ids() -> tuple[str, ...]:
    return tuple(sorted(file.parent.name for file in Path(__file__).parent.glob("*/__init__.py")))


def find_family(family_id: str) -> Family:
    if family_id not in family_ids():
        message = _("There is no family called {name}.").format(name=family_id)
        raise InputError(f"{message} {suggestion(family_id, family_ids())}".rstrip())
    family: Family = importlib.import_module(f"{__name__}.{family_id}").FAMILY
    return family


def families() -> list[Family]:
    return [find_family(family_id) for family_id in family_ids()]


def all_cases() -> list[Case]:
    return [case for family in families() for case in family.cases]


@cache
def find_case(case_id: str) -> Case:
    wanted = str(case_id).strip().lower()
    family_id = wanted.partition(".")[0]
    for case in find_family(family_id).cases if family_id in family_ids() else ():
        if case.id == wanted:
            return case
    advice = suggestion(wanted, [case.id for case in all_cases()]) or _("`demahc list` shows them all.")
    raise InputError(_("There is no case called {name}.").format(name=str(case_id)[:80]) + " " + advice)


def function_of(case: Case, step: str) -> SheetFunction:
    """The spreadsheet function that computes one step of a case."""
    return functions_of(find_family(case.family))[case.id, step]


def all_functions() -> list[SheetFunction]:
    return list(dict.fromkeys(function for family in families() for function in functions_of(family).values()))
