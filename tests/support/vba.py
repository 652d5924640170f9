"""Runs the add-in's VBA in LibreOffice's VBA mode, with this process in the place of Excel's Python.

The xlwings module is replaced, so that `XLPy.CallUDF` comes here. The calls in STAND_INS, which need a person or are
missing from LibreOffice, are diverted too. All else is the text that is shipped.
"""

import re
from functools import cache
from pathlib import Path

from demahc.addin.excel import sources
from demahc.addin.excel.sources import Module
from demahc.addin.excel.xlam import build_xlam

STAND_INS = {
    r"(?<![.\w])MsgBox(?=\(| words)": "StandInMsgBox",
    r"(?<![.\w])InputBox(?=\()": "StandInInputBox",
    r"Application\.InputBox": "StandInExcelInputBox",
    r"Application\.(GetOpenFilename|GetSaveAsFilename|OnTime|MacroOptions|Caller)": r"StandIn\1",
    r"password\.Ask": "StandInPassword",
    r'CreateObject\("Shell.Application"\)\.ShellExecute': "StandInShellExecute",
    r"(?m)^    Shell ": "    StandInShell ",
}
YES, NO = 6, 7
COM_OMITTED, REFUSED = -2147352572, 1024
_ERRORS = {"2015": "#VALUE!", "2042": "#N/A"}

_XLWINGS = """\
Public Const XLPyDLLName As String = "xlwings.dll"
Public Function XLPy()
    Outside "Start", Array(XLPyCommand())
    Set XLPy = New StandInServer
End Function
"""
_SERVER = """\
Public Function CallUDF(moduleName, functionName, arguments)
    CallUDF = Outside("CallUDF", Array(moduleName, functionName, arguments))
End Function
"""
_CONNECT = """
import json, unohelper
from multiprocessing.connection import Client
from com.sun.star.task import XJob

def tuples(value):
    return uno.Any("[]any", tuple(map(tuples, value))) if isinstance(value, list) else value

class Bridge(unohelper.Base, XJob):
    def execute(self, request):
        line.send_bytes(json.dumps([request[0].Name, request[0].Value]).encode())
        return tuples(json.loads(line.recv_bytes()))

line = Client(address)
url = f"vnd.sun.star.script:{library}.Harness.HarnessConnect?language=Basic&location=document"
document.getScriptProvider().getScript(url).invoke((Bridge(),), (), ())
"""
_RUN = """
modules = document.BasicLibraries.getByName(library)
modules.insertByName(module, code)
url = f"vnd.sun.star.script:{library}.{module}.Snippet?language=Basic&location=document"
result = document.getScriptProvider().getScript(url).invoke((), (), ())[0]
"""


class VbaError(Exception):
    """Raised by a stand-in, it reaches the VBA as a run-time error. Raised by `run`, the VBA did not handle one."""

    def __init__(self, description, number=1000):
        super().__init__(description)
        self.number = number


@cache
def _instrumented():
    shipped, used = sources.modules(), set()
    modules = {}
    for name, module in shipped.items():
        code = module.code
        for pattern, stand_in in STAND_INS.items():
            code, count = re.subn(pattern, stand_in, code)
            used |= {pattern} if count else set()
        modules[name] = module._replace(code=code)
    assert used == set(STAND_INS), f"the VBA no longer has {set(STAND_INS) - used}"
    return build_xlam(
        modules
        | {
            "xlwings": Module(_XLWINGS),
            "Harness": Module(Path(__file__).with_name("vba_harness.bas").read_text()),
            "StandInServer": Module(_SERVER, is_class=True),
            "StandInControl": Module("Public ID As String\nPublic Tag As String\n", is_class=True),
        }
    )
