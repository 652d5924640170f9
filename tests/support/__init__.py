"""Tools that the tests share: spreadsheet engines to drive, and a way to ask for outside programs."""

import os

import pytest


def need(condition, reason):
    """Skip the test if `condition` is false, except in CI, where a missing tool must not pass unseen."""
    __tracebackhide__ = True
    if condition:
        return
    if os.environ.get("CI", "").lower() == "true":
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason)
