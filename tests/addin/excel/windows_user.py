"""Runs under Windows Python for test_windows.py, which defines `command` and `calls`, and judges `result`."""
# ruff: noqa: F821

import contextlib
import io
import os
import signal
import winreg
from pathlib import Path
from unittest import mock

import pythoncom

from demahc.addin.excel import client, diagnosis, settings
from demahc.cli import main

result = {}
roaming, places = Path(os.environ["APPDATA"]), settings.places()


def demahc(*words):
    said = io.StringIO()
    with contextlib.redirect_stdout(said), contextlib.redirect_stderr(said):
        code = main(words)
    return code, " ".join(said.getvalue().split())


def files():
    found = (path for path in roaming.rglob("*") if path.is_file())
    return {path.relative_to(roaming).as_posix(): path.stat().st_mtime_ns for path in found}


def answer(python, name, arguments):
    try:
        return python.call(client.FUNCTIONS, name, arguments)
    except client.CallError as error:
        return {"refusal": str(error)}


@contextlib.contextmanager
def policy(root, key, name, kind, value):
    """Other tests share the registry, so the roots stand for keys of this process's own."""
    own = rf"Software\demahc-test-{os.getpid()}"
    branch = winreg.CreateKey(winreg.HKEY_CURRENT_USER, own)
    with mock.patch.object(winreg, root, branch), winreg.CreateKey(branch, key) as opened:
        winreg.SetValueEx(opened, name, 0, kind, value)
        yield
        winreg.DeleteValue(opened, name)


def method(python, name, *arguments):
    dispatch = python.dispatch
    return dispatch.Invoke(dispatch.GetIDsOfNames(name), 0, pythoncom.DISPATCH_METHOD, True, *arguments)


result["doctor before"] = demahc("doctor")
result["install"], result["files"] = demahc("install", "--lang", "es"), files()
result["install again"], result["files again"] = demahc("install", "--lang", "es"), files()
result["settings"], result["parts"] = places.settings.read_text(), diagnosis.checksums(places.addin.read_bytes())

# Excel's current folder may be that of a workbook from someone else.
Path("xlwings.py").write_text("raise SystemExit")
installed = settings.read(places.settings)
with client.started(client.dll_path(installed), command) as python:
    result["answers"] = {key: answer(python, *call) for key, call in calls.items()}
    steps = result["new sheet"] = [python.call(client.ACTIONS, "start", ["new_sheet", "en", ""])]
    for name, reply in (("resume", ["", "", "", "", "excel"]), ("fail", "τ fell"), ("resume", None)):
        steps.append(python.call(client.ACTIONS, name, [steps[-1][0], reply]))
    first = python.call(client.ACTIONS, "start", ["diagnose", "en", ""])
    while first[1] == "status":
        first = python.call(client.ACTIONS, "resume", [first[0], None])
    result["diagnose"] = first

    os.kill(method(python, "Var", method(python, "Call", method(python, "Module", "os"), "getpid")), signal.SIGTERM)
    try:
        for _attempt in range(10_000):  # until it has really gone
            method(python, "Builtin")
    except pythoncom.com_error as error:
        result["death"] = error.hresult

# In another language, hence with another command line: Wine, unlike Windows, never forgets a COM server that was ended.
demahc("install", "--lang", "en")
result["doctor"] = demahc("doctor")

for key in ("INTERPRETER", "DLL_FOLDER"):
    places.settings.write_bytes(settings.encode(installed | {key: r"C:\moved"}))
    result[key] = demahc("doctor")
places.settings.unlink()
result["no settings"] = demahc("doctor")
with policy("HKEY_CURRENT_USER", r"Software\Microsoft\Office\16.0\Excel\Security", "RequireAddinSig", 4, 1):
    result["trust"] = demahc("doctor")
rules = r"Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
with policy("HKEY_LOCAL_MACHINE", rules, "D4F940AB-401B-4EFC-AADC-AD5F3C50688A", winreg.REG_SZ, "1"):
    result["defender"] = demahc("doctor")
places.settings.write_bytes(settings.encode(installed))

with places.addin.open("rb"):
    result["uninstall in use"], result["files in use"] = demahc("uninstall"), files()
result["uninstall"], result["uninstall again"] = demahc("uninstall"), demahc("uninstall")
result["left"] = [str(path) for path in roaming.rglob("*")]
