"""xlwings in a process of its own."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import pytest

from tests.addin import windows


@pytest.fixture(scope="session")
def in_xlwings():
    """`in_xlwings(function, *arguments)` runs a function of windows.py there, and raises what it raises."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), windows.start) as process:
        yield lambda function, *arguments: process.submit(function, *arguments).result(timeout=300)


@pytest.fixture(scope="session")
def udf(in_xlwings):
    """`udf(name, *arguments)` calls a DM_ function through xlwings."""
    return partial(in_xlwings, windows.call)
