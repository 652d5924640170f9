"""Runs xlwings' Windows code on any system, with only pywin32 and the Windows DLLs replaced.

The replacements spoil a process for other tests, so these functions run in one of their own: see conftest.py.
"""

import atexit
import ctypes
import datetime
import importlib
import io
import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

MODULE = "demahc.addin.udfs"
MISSING = -2147352572
"""What COM sends for an argument that was left out."""
RANGE_INTERFACE = "{00020846-0000-0000-C000-000000000046}"

_PYWIN32 = """pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone win32com
    win32com.client win32com.server win32com.server.dispatcher win32com.server.policy win32com.server.util"""


class Cells:
    """Stands for the COM object that Excel passes for a reference. Without `value`, it must not be read."""

    def __init__(self, height, width, value=MISSING):
        self.shape, self.value = (height, width), value

    def as_com(self):
        com = MagicMock()
        com._oleobj_.GetTypeInfo().GetTypeAttr().iid = RANGE_INTERFACE
        com.Rows.Count, com.Columns.Count = self.shape
        type(com).Value = property(self._read)
        return com

    def _read(self, _com):
        assert self.value != MISSING, "the range was read"
        return self.value


def start():
    import xlwings

    if sys.platform == "win32":
        return
    for name in _PYWIN32.split():
        sys.modules[name] = MagicMock(name=name, __file__=name)
        parent, _dot, child = name.rpartition(".")
        if parent:
            setattr(sys.modules[parent], child, sys.modules[name])
    sys.modules["pywintypes"].TimeType = datetime.datetime
    sys.modules["pywintypes"].IID = str
    sys.modules["win32com.server.util"].unwrap.side_effect = ValueError("not a wrapped Python object")
    sys.modules["win32process"].GetWindowThreadProcessId.return_value = (1, 1)
    for name in ("CDispatch", "DispatchBaseClass"):
        setattr(sys.modules["win32com.client"], name, type(name, (), {}))
    ctypes.windll = ctypes.oledll = ctypes.PyDLL = MagicMock()

    # What xlwings/__init__.py does on Windows.
    from xlwings import _xlwindows, udfs

    atexit.unregister(_xlwindows.cleanup)
    xlwings.engines.add(xlwings.Engine(impl=_xlwindows.engine))
    xlwings.engines.active = xlwings.engines["excel"]
    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret


def call(name, *arguments):
    """Enter where the VBA wrapper does, at the COM server's method, which goes on to `call_udf`."""
    from xlwings.com_server import XLPython

    return XLPython().CallUDF(MODULE, name, [one.as_com() if isinstance(one, Cells) else one for one in arguments])


def wrappers():
    from xlwings.udfs import generate_vba_wrapper

    text = io.StringIO()
    generate_vba_wrapper(MODULE, importlib.import_module(MODULE), text, SimpleNamespace(Name="demahc.xlam"))
    return text.getvalue()


def registered():
    """What the decorators recorded for each function: category, description, and each argument's help."""
    module = importlib.import_module(MODULE)
    found = {name: getattr(module, name).__xlfunc__ for name in dir(module)}
    return {
        name: (one["category"], one["ret"]["doc"], {argument["name"]: argument["doc"] for argument in one["args"]})
        for name, one in found.items()
    }
