"""Builds demahc.oxt from the functions and buttons that are installed now."""

import json
import sys
import zipfile
import zlib
from io import BytesIO
from pathlib import Path

from demahc import __version__
from demahc.addin.functions import Argument, Function, catalogue
from demahc.addin.libreoffice import configuration
from demahc.addin.libreoffice.inside.names import IDENTIFIER, INTERFACE, WHY
from demahc.addin.libreoffice.texts import TEXTS
from demahc.addin.libreoffice.type_library import Parameters, type_library
from demahc.core.files import write_whole
from demahc.core.language import LANGUAGES, _, translate

FILE_NAME = "demahc.oxt"
_PACKAGE = "demahc_calc"
"""The name of `inside` in LibreOffice's Python, which all extensions share."""

_MEDIA_TYPES = {
    "functions.rdb": "uno-typelibrary;type=RDB",
    "component.py": "uno-component;type=Python",
    "CalcAddIns.xcu": "configuration-data",
    "Addons.xcu": "configuration-data",
}

Parts = dict[str, bytes]


def build(folder: Path) -> Path:
    stream = BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in parts().items():
            entry = zipfile.ZipInfo(name)  # with a fixed date
            entry.create_system = 0
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    path = Path(folder) / FILE_NAME
    write_whole(path, stream.getvalue(), force=True)
    return path


def version() -> str:
    """Of the extension that `build` would make now. It changes with any function, button or line of its code."""
    return str(json.loads(parts()[f"pythonpath/{_PACKAGE}/settings.json"])["version"])


def parts() -> Parts:
    functions = [*catalogue(), _why()]
    found = {
        "functions.rdb": type_library(INTERFACE, {one.name: _parameters(one) for one in functions}),
        "component.py": f"from {_PACKAGE}.services import g_ImplementationHelper\n".encode(),
        "CalcAddIns.xcu": configuration.functions_file(functions).encode(),
        "Addons.xcu": configuration.menu_file().encode(),
        "META-INF/manifest.xml": _manifest().encode(),
    }
    for file in sorted(Path(__file__).with_name("inside").glob("*.py")):
        found[f"pythonpath/{_PACKAGE}/{file.name}"] = file.read_bytes()
    texts = {language: {key: translate(text, language) for key, text in TEXTS.items()} for language in LANGUAGES}
    # By the environment, not the executable: python, python3 and pythonw in one folder are the same installation.
    stamp = f"{__version__}.{zlib.crc32(b''.join(found.values()) + json.dumps([sys.prefix, texts]).encode())}"
    settings = {"format": 1, "version": stamp, "python": sys.executable, "texts": texts}
    found[f"pythonpath/{_PACKAGE}/settings.json"] = json.dumps(settings, indent=1).encode()
    found["description.xml"] = _description(stamp).encode()
    return found


def _why() -> Function:
    """For its help alone: the extension answers it, since only it knows what went wrong."""
    cell = Argument("cell", lambda: _("The cell that shows the error."))
    return Function(
        WHY, (cell,), "demahc", lambda: _("Says why the DM_ function in a cell gave an error."), lambda: str
    )


def _parameters(function: Function) -> Parameters:
    if function.name == WHY:  # as a value, the error would never reach us
        return [(configuration.parameter_id(0), "com.sun.star.table.XCellRange")]
    # Calc fills in a parameter of the first type with the calling document, and hides it from the user.
    shown = [(configuration.parameter_id(at), "any") for at in range(len(function.arguments))]
    return [("document", "com.sun.star.beans.XPropertySet"), *shown]


def _manifest() -> str:
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{name}" manifest:media-type="application/vnd.sun.star.{kind}"/>\n'
        for name, kind in _MEDIA_TYPES.items()
    )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">\n{entries}</manifest:manifest>\n'
    )


def _description(stamp: str) -> str:
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<description xmlns="http://openoffice.org/extensions/description/2006">\n'
        f'<identifier value="{IDENTIFIER}"/>\n<version value="{stamp}"/>\n'
        '<display-name><name lang="en">demahc</name></display-name>\n</description>\n'
    )
