"""Windows Python under Wine, running the checkout's code. `.ci/windows-python` makes it."""

import json
import os
import shutil
import subprocess
import textwrap
from pathlib import Path
from typing import NamedTuple

CHECKOUT = Path(__file__).resolve().parents[2]
CACHE = Path(os.environ.get("DEMAHC_WINE") or Path.home() / ".cache/demahc-wine")
MISSING = "needs Wine and a Windows Python: run .ci/install-system, then .ci/windows-python"

# Wine sets the profile's variables itself, so they are changed from inside.
_PROLOGUE = """\
import json, os, sys
os.environ.update(json.loads(sys.argv.pop(1)))
"""
_NO_STREAMS = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
_COMMAND = "import runpy; runpy.run_module('demahc', run_name='__main__')"


def available():
    return bool(shutil.which("wine")) and (CACHE / "packages.stamp").is_file()


def windows_path(path):
    return "Z:" + str(Path(path).resolve()).replace("/", "\\")


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def said(self):
        """All that was printed, however it was wrapped."""
        return " ".join(f"{self.out} {self.err}".split())


class Wine:
    """One Windows user, whose profile and current folder are `home`. The Wine prefix is shared by all tests."""

    prefix = CACHE / "prefix"

    def __init__(self, home):
        self.home = Path(home)
        self.roaming, local = self.home / "AppData/Roaming", self.home / "AppData/Local"
        for folder in (self.roaming, local):
            folder.mkdir(parents=True, exist_ok=True)
        self.executable = CACHE / "python/python.exe"
        self.sees_checkout = True
        folders = {"USERPROFILE": self.home, "APPDATA": self.roaming, "LOCALAPPDATA": local}
        self.env = {name: windows_path(path) for name, path in folders.items()}
        """Added to the environment of the Windows process."""
        # platformdirs asks Windows rather than the environment, unless it is told.
        self.env |= {f"WIN_PD_OVERRIDE_{key}": windows_path(path) for key, path in _known(self.roaming, local)}

    def start(self, code, *arguments):
        """A running Python. Its three streams are pipes: Windows Python does not start on a plain file."""
        wine = {
            "WINEPREFIX": str(self.prefix),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree=;mshtml=;winedbg.exe=d;ucrtbase=n,b",  # NumPy needs Microsoft's ucrtbase
            "PYTHONPATH": windows_path(CHECKOUT) if self.sees_checkout else "",
            "PYTHONDONTWRITEBYTECODE": "",  # or every test would compile the same libraries again
            "LC_ALL": "C.UTF-8",  # how Wine reads file names
        }
        # Wine's services keep the streams of the process that starts them, and its pipes would then never end.
        for command in (["wineserver", "-p30"], ["wine", "cmd", "/c", "exit"]):
            subprocess.run(command, env=os.environ | wine, timeout=300, **_NO_STREAMS)
        program = _PROLOGUE + textwrap.dedent(code)
        return subprocess.Popen(
            ["wine", self.executable, "-P", "-c", program, json.dumps(self.env), *map(str, arguments)],
            cwd=self.home,
            env={**os.environ, **wine},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
        )

    def python(self, code, *arguments, stdin=b"", timeout=600):
        with self.start(code, *arguments) as process:
            try:
                streams = process.communicate(stdin, timeout)
            finally:
                process.kill()
        return Run(process.returncode, *(data.decode("cp1252").replace("\r\n", "\n") for data in streams))

    def demahc(self, *words, **options):
        """Run the `demahc` command."""
        return self.python(_COMMAND, *words, **options)

    def start_demahc(self, *words):
        return self.start(_COMMAND, *words)

    def run(self, code, /, **values):
        """Run Python with `values` defined, and return its `result`. Both go as JSON."""
        script = f"globals().update(json.load(sys.stdin))\n{textwrap.dedent(code)}\nprint('\\n' + json.dumps(result))"
        run = self.python(script, stdin=json.dumps(values).encode())
        assert run.code == 0, run.err
        return json.loads(run.out.splitlines()[-1])


def _known(roaming, local):
    return [("APPDATA", roaming), ("LOCAL_APPDATA", local)]
