"""The declared cases, for parametrising tests. A family that cannot be imported does not hide the others."""

from contextlib import suppress
from functools import cache

import pytest

from demahc import elements


@cache
def sound_families():
    """The families that import. tests/elements/test_declarations.py fails for each that does not."""
    found = []
    for family_id in elements.family_ids():
        with suppress(Exception):
            found.append(elements.find_family(family_id))
    return tuple(found)


def sound_cases():
    return [case for family in sound_families() for case in family.cases]


def _each_of(cases):
    return pytest.mark.parametrize("case", cases, ids=lambda case: case.id)


every_case = _each_of(sound_cases())
"""Runs a test once for each case, under its id, so that `-k gear.` selects a family."""
every_closed_form_case = _each_of([case for case in sound_cases() if case.closed_form])
every_table_case = _each_of([case for case in sound_cases() if not case.closed_form])
