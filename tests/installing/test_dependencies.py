"""What the product imports, against what pyproject.toml declares."""

import ast
import sys
import tomllib
from importlib.metadata import packages_distributions

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.support.wine import CHECKOUT

PROJECT = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
REQUIREMENTS = [Requirement(line) for line in PROJECT["dependencies"]]
DECLARED = {canonicalize_name(one.name) for one in REQUIREMENTS}
WINDOWS_ONLY = {module: ["pywin32"] for module in ("pythoncom", "pywintypes", "win32api", "win32com")}
# It runs in LibreOffice's own Python, and tests/addin/libreoffice checks its imports.
INSIDE_OFFICE = CHECKOUT / "demahc/addin/libreoffice/inside"


@pytest.fixture(scope="module")
def imported():
    """The distributions whose modules are imported anywhere, even inside a function. One that is unknown has a `?`."""
    modules = set()
    for path in (CHECKOUT / "demahc").rglob("*.py"):
        if path.parent != INSIDE_OFFICE:
            for node in ast.walk(ast.parse(path.read_bytes())):
                if isinstance(node, ast.Import):
                    modules |= {one.name.partition(".")[0] for one in node.names}
                elif isinstance(node, ast.ImportFrom) and not node.level:
                    modules.add(node.module.partition(".")[0])
    owners = packages_distributions() | WINDOWS_ONLY
    outside = modules - sys.stdlib_module_names - {"demahc"}
    return {canonicalize_name(name) for module in outside for name in owners.get(module, [f"{module}?"])}


def test_all_that_is_imported_is_declared(imported):
    assert imported - DECLARED == set()


def test_all_that_is_declared_is_imported(imported):
    assert DECLARED - imported == set()


def test_every_dependency_has_a_lower_bound():
    bounded = {one.name for one in REQUIREMENTS if any(limit.operator in (">=", "==") for limit in one.specifier)}
    assert set(map(canonicalize_name, bounded)) == DECLARED
