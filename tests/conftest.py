"""Fixtures and settings for all tests."""

import gc
import tempfile
from contextlib import ExitStack, closing
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests.support import need
from tests.support import wine as windows
from tests.support.ironcalc_book import IroncalcBook
from tests.support.office import MISSING, Office, installation

settings.register_profile(
    "demahc", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("demahc")


def pytest_configure(config):
    config.addinivalue_line("markers", "libreoffice: needs LibreOffice Calc and its Python bridge")
    config.addinivalue_line("markers", "wine: needs Wine")

    # The declarations and the solved designs stay in memory, and frequent full collections only walk over them again.
    gc.set_threshold(100_000)

    # Set before the test modules are imported, so that not even an import touches the user's own folders.
    home = tempfile.TemporaryDirectory(prefix="demahc-home-", ignore_cleanup_errors=True)
    environment = pytest.MonkeyPatch()
    config.add_cleanup(home.cleanup)
    config.add_cleanup(environment.undo)
    environment.setenv("DEMAHC_LANG", "en")
    for kind in ("CACHE", "CONFIG", "DATA", "STATE"):
        folder = Path(home.name, kind.lower())
        folder.mkdir()
        environment.setenv(f"XDG_{kind}_HOME", str(folder))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"office", "calc", "excel"} & set(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.libreoffice)
        if "wine" in getattr(item, "fixturenames", ()):
            item.add_marker(pytest.mark.wine)


def pytest_runtest_setup(item):
    if item.get_closest_marker("libreoffice"):
        need(installation(), MISSING)
    if item.get_closest_marker("wine"):
        need(windows.available(), windows.MISSING)


@pytest.fixture
def wine(tmp_path):
    """Windows Python under Wine, as a new user whose folder has a space, an accent and an ampersand."""
    return windows.Wine(tmp_path / "José & Peña")


@pytest.fixture(scope="session")
def office():
    """The LibreOffice that this process's tests share."""
    need(installation(), MISSING)
    with Office() as running:
        yield running


@pytest.fixture(scope="session")
def extended_office(tmp_path_factory):
    from tests.support.extension import ExtendedOffice

    need(installation(), MISSING)
    with ExtendedOffice(tmp_path_factory.mktemp("calc")) as running:
        yield running


@pytest.fixture
def calc(extended_office):
    """The LibreOffice with our extension that this process's tests share. See support/extension.py."""
    yield extended_office
    extended_office.tidy()


@pytest.fixture
def fake():
    """A spreadsheet program in memory, for the buttons. See support/fake_host.py."""
    from tests.support.fake_host import FakeHost

    host = FakeHost()
    yield host
    host.tidy()


@pytest.fixture(scope="session")
def loaded_addin():
    from tests.support.vba import Excel

    need(installation(), MISSING)
    with closing(Excel()) as running:
        yield running


@pytest.fixture
def excel(loaded_addin):
    """The Excel add-in's VBA in LibreOffice, with no workbook open. See tests/support/vba.py."""
    loaded_addin.reset()
    return loaded_addin


@pytest.fixture(params=["fake", pytest.param("calc", marks=pytest.mark.libreoffice)])
def spreadsheet(request):
    """`fake`, then `calc`."""
    return request.getfixturevalue(request.param)


@pytest.fixture(params=[pytest.param("libreoffice", marks=pytest.mark.libreoffice), "ironcalc"])
def open_book(request):
    """`open_book(path)` in each engine in turn, named by `open_book.engine`. Books are closed after the test."""
    opener = request.getfixturevalue("office").open if request.param == "libreoffice" else IroncalcBook
    with ExitStack() as books:

        def open_book(path):
            return books.enter_context(opener(path))

        open_book.engine = request.param
        yield open_book
