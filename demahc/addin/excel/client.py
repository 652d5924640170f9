"""Stands where Excel stands, on Windows: starts Python through xlwings' DLL as vba/DmPython.bas does, and calls it."""

import ctypes
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path
from typing import Any

FUNCTIONS, ACTIONS = "demahc.addin.excel.served_functions", "demahc.addin.excel.served_actions"
_START, _STOP = 1, -1


class CallError(Exception):
    """What VBA would have in Err.Description."""


class _Variant(ctypes.Structure):
    _fields_ = (("tag", ctypes.c_uint64), ("value", ctypes.c_void_p), ("record", ctypes.c_void_p))


def command_line(settings: Mapping[str, str]) -> str:
    """The same as the VBA's XLPyCommand, which a test checks."""
    return f'"{settings["INTERPRETER"]}" -P -m demahc.addin.excel.server {settings.get("LANGUAGE", "en")} $(CLSID)'


def dll_path(settings: Mapping[str, str]) -> Path:
    return Path(settings["DLL_FOLDER"], f"xlwings{64 if sys.maxsize > 2**32 else 32}-{version('xlwings')}.dll")


class Server:
    def __init__(self, dispatch: Any) -> None:
        self.dispatch = dispatch
        self._method = dispatch.GetIDsOfNames("CallUDF")

    def call(self, module: str, name: str, arguments: Sequence[Any]) -> Any:
        import pythoncom

        try:
            return self.dispatch.Invoke(self._method, 0, pythoncom.DISPATCH_METHOD, True, module, name, arguments)
        except pythoncom.com_error as error:
            raise CallError(error.excepinfo[2] if error.excepinfo else error.strerror) from None


@contextmanager
def started(dll: Path, command: str) -> Iterator[Server]:
    import pythoncom

    activate = getattr(ctypes, "WinDLL")(str(dll)).XLPyDLLActivateAuto  # noqa: B009  # mypy knows it only on Windows
    result = _Variant()
    if activate(ctypes.byref(result), command.encode("mbcs"), _START):
        raise CallError(ctypes.wstring_at(result.value))
    try:
        yield Server(pythoncom.ObjectFromAddress(result.value, pythoncom.IID_IDispatch))
    finally:
        activate(ctypes.byref(_Variant()), command.encode("mbcs"), _STOP)
