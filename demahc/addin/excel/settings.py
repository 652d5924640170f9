"""Where the add-in and its settings go for the current user, and the settings file. vba/DmSettings.bas reads it."""

import os
import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

FILE_NAME = "demahc.xlam"
FORMAT = 1
_HEADING = "# Written by demahc install. LANGUAGE is en or es. %u00F1 stands for the character with that code."


class Places(NamedTuple):
    addin: Path
    """In the folder that Excel loads at every start and trusts by default, so nothing needs to be registered."""
    settings: Path


def system() -> str:
    """Apart from `sys.platform`, so that the Mac's file handling can be tested elsewhere."""
    return {"win32": "windows", "darwin": "mac"}.get(sys.platform, "other")


def places() -> Places:
    if system() == "mac":
        library = Path.home() / "Library"
        startup = library / "Group Containers/UBF8T346G9.Office/User Content.localized/Startup.localized/Excel"
        return Places(startup / FILE_NAME, library / "Application Support/demahc/excel.conf")
    roaming = Path(os.environ.get("APPDATA") or Path.home() / "AppData/Roaming")
    return Places(roaming / "Microsoft/Excel/XLSTART" / FILE_NAME, roaming / "demahc/excel.conf")


def encode(settings: Mapping[str, str]) -> bytes:
    """ASCII, since VBA reads a file in whatever code page the system has."""

    def spelled(character: re.Match[str]) -> str:
        units = character[0].encode("utf-16-be", "surrogatepass").hex(" ", 2).upper()
        return "".join(f"%u{unit}" for unit in units.split())

    lines = [f"{key}={re.sub(r'%|[^ -~]', spelled, value)}" for key, value in settings.items()]
    return "".join(f"{line}\r\n" for line in (_HEADING, f"FORMAT={FORMAT}", *lines)).encode("ascii")


def read(path: Path) -> dict[str, str]:
    """As the VBA reads it. Empty if there is no such file."""
    try:
        text = path.read_text("mbcs" if sys.platform == "win32" else "latin-1", "replace")
    except OSError:
        return {}
    found = {}
    for key, equals, value in (line.partition("=") for line in text.split("\n")):
        if equals:
            units = re.sub(r"%u([0-9A-Fa-f]{4})", lambda code: chr(int(code[1], 16)), value.strip(" "))
            found[key.strip(" ").upper()] = units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return found
