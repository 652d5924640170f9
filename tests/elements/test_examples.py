"""Every case reproduces its worked examples, and opens with a design that passes."""

import re

import pytest

import demahc
from tests.support.declared import every_case, sound_cases
from tests.support.designs import examples

_QUANTITY = re.compile(r"([-+]?[\d.]+(?:e[-+]?\d+)?) (\S+)")


def _split(value):
    match = _QUANTITY.fullmatch(value) if isinstance(value, str) else None
    return (float(match[1]), match[2]) if match else (value, None)


def _matches(got, want, tolerance):
    want, _unit = _split(want)
    if got is None or want is None:
        return got is want
    if isinstance(want, dict):
        return all(key in got and _matches(got[key], cell, tolerance) for key, cell in want.items())
    if isinstance(want, list):
        return len(got) == len(want) and all(_matches(*pair, tolerance) for pair in zip(got, want, strict=True))
    if isinstance(want, str):
        return str(got).lower() == want.lower()
    return got == pytest.approx(want, rel=tolerance, abs=0 if want else 1e-9)


@pytest.mark.parametrize(
    "example", [example for case in sound_cases() for example in examples(case.id)], ids=lambda example: example["id"]
)
def test_worked_example(example):
    if "error" in example:
        with pytest.raises(demahc.InputError, match=re.escape(example["error"])):
            demahc.solve(example["case"], **example["inputs"])
        return
    result = demahc.solve(example["case"], **example["inputs"])
    got = {name: result.value(name, _split(want)[1]) for name, want in example["expect"].items()}
    wrong = {
        name: f"{got[name]}, not {want}"
        for name, want in example["expect"].items()
        if not _matches(got[name], want, example["rel_tol"])
    }
    assert wrong == {}
    checks = example.get("checks", {})
    assert {name: result.checks[name] for name in checks} == checks


@every_case
def test_has_a_worked_example_with_numbers(case):
    assert any(example.get("expect") for example in examples(case.id)), "add its examples to tests/examples/"


@every_case
def test_own_example_passes(case):
    result = demahc.solve(case.id, **case.example)
    assert result.verdict == ("PASS" if case.checks else "NO CHECKS"), (result.checks, result.missing)
