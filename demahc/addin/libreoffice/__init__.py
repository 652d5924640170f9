"""The LibreOffice Calc extension: building it, installing it, and the worker that serves it."""

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from demahc.addin.doctor import Finding

# The imports wait until they are needed, because the worker starts from this package while a cell is waiting.


def build(folder: Path) -> Path:
    """Write demahc.oxt, for this Python, into a folder."""
    from demahc.addin.libreoffice import extension

    return extension.build(folder)


def install() -> str:
    """Install or replace the extension, and say what was done. It is no error if there is no LibreOffice."""
    from demahc.addin.libreoffice import installing

    return installing.install()


def uninstall() -> str:
    from demahc.addin.libreoffice import installing

    return installing.uninstall()


def diagnose() -> "list[Finding]":
    from demahc.addin.libreoffice import diagnosis

    return diagnosis.diagnose()
