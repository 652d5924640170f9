"""Puts the add-in into Excel for the current user, and takes it out. It writes two files, and no registry key."""

import contextlib
import sys
from importlib.metadata import distribution
from pathlib import Path

from demahc.addin.excel import settings
from demahc.core.errors import InputError
from demahc.core.files import write_whole
from demahc.core.language import _, current

_CREATED = "CREATED_FOLDERS"


def install() -> list[Path]:
    """The files that are now in place. A second run changes only what is out of date."""
    from demahc.addin.excel.xlam import build_xlam

    places = settings.places()
    values = {"LANGUAGE": current()}
    if settings.system() == "windows":
        values |= _windows_settings(places)
    content = build_xlam()
    created = {*_created(places), *(folder for file in places for folder in file.parents if not folder.exists())}
    values[_CREATED] = "|".join(sorted(map(str, created)))
    # The add-in first: if Excel holds the old one, the old settings stay with it.
    for path, data in zip(places, (content, settings.encode(values)), strict=True):
        if not path.is_file() or path.read_bytes() != data:
            try:
                write_whole(path, data, force=True)
            except InputError as error:
                raise (
                    _in_use(path) if path.is_file() and isinstance(error.__cause__, PermissionError) else error
                ) from None
    return list(places)


def uninstall() -> list[Path]:
    """The files that were removed. Folders go only if `install` made them and they are empty."""
    places = settings.places()
    created = _created(places)
    present = [path for path in places if path.is_file()]
    for path in present:
        try:
            path.unlink()
        except PermissionError:
            raise _in_use(path) from None
    for folder in sorted(created, reverse=True):
        with contextlib.suppress(OSError):
            folder.rmdir()
    return present


def _created(places: settings.Places) -> list[Path]:
    listed = settings.read(places.settings).get(_CREATED, "").split("|")
    return [folder for file in places for folder in file.parents if str(folder) in listed]


def _in_use(path: Path) -> InputError:
    return InputError(_("{path} is in use or read-only. Close Excel, and try again.").format(path=path))


def _windows_settings(places: settings.Places) -> dict[str, str]:
    if "windowsapps" in sys.base_prefix.lower():
        raise InputError(
            _(
                "This Python comes from the Microsoft Store, and Windows hides from Excel the files that it writes. "
                "Install demahc in a Python from python.org."
            )
        )
    if not _in_code_page(str(places.settings)):
        raise _unreadable(places.settings)
    return {"INTERPRETER": interpreter(), "DLL_FOLDER": str(_dll_folder())}


def interpreter() -> str:
    """This Python, without a console window, by a name that xlwings' DLL can take: it starts programs in ANSI."""
    windowless = Path(sys.executable).with_name("pythonw.exe")
    path = str(windowless if windowless.is_file() else sys.executable)
    if not _in_code_page(path):
        import win32api

        path = win32api.GetShortPathName(path)
    if not _in_code_page(path):
        raise _unreadable(path)
    return path


def _in_code_page(text: str) -> bool:
    return text.encode("mbcs", "replace").decode("mbcs") == text


def _unreadable(path: Path | str) -> InputError:
    message = _(
        "Excel's VBA cannot reach {path}: it has characters outside Windows' language for non-Unicode programs. "
        "Change that language under Region, Administrative."
    )
    return InputError(message.format(path=path))


def _dll_folder() -> Path:
    """Wherever pip or conda put it: beside Python, above it in a virtual environment, or in the user's own folder."""
    xlwings = distribution("xlwings")
    name = f"xlwings64-{xlwings.version}.dll"
    recorded = [Path(str(file.locate())).resolve() for file in xlwings.files or () if file.name == name]
    for path in (*recorded, Path(sys.prefix, name)):
        if path.is_file():
            return path.parent
    raise InputError(_("xlwings lacks {name}. Run: pip install --force-reinstall xlwings").format(name=name))
