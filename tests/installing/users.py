"""Users who have installed demahc as docs/installing.md says, each in a folder of their own outside the checkout."""

import json
import locale
import os
import shutil
import site
import subprocess
import sys
import sysconfig
import threading
import venv
from contextlib import contextmanager
from pathlib import Path

from tests.support.extension import profile_environment
from tests.support.wine import CHECKOUT, Run, Wine, windows_path

PATIENCE = 900
_TERMINAL = Path(__file__).with_name("terminal.py").read_text(encoding="utf-8")
_PASSWORD = {"DEMAHC_KEY_PASSWORD": "contraseña & más"}
# With the build tool and the dependencies that the tests already have, nothing needs a network.
_OFFLINE = ["--isolated", "--disable-pip-version-check", "--no-cache-dir", "--no-index", "--no-build-isolation"]


def pip(python, command, *arguments):
    done = subprocess.run([python, "-m", "pip", command, *_OFFLINE, "--no-deps", *arguments], capture_output=True)
    assert done.returncode == 0, done.stderr.decode(errors="replace")


def build_wheel(folder):
    pip(sys.executable, "wheel", "--wheel-dir", folder, CHECKOUT)
    (wheel,) = folder.glob("demahc-*.whl")
    return wheel


class User:
    """`home` is the current folder, `packages` the environment's own site-packages, and `command` its `demahc`."""

    @contextmanager
    def at_terminal(self):
        with self.start(_TERMINAL) as self._terminal:
            try:
                yield self
            finally:
                self._terminal.kill()

    def demahc(self, *words):
        """Run a command, and make sure that every module of demahc that has been loaded is the installed one."""
        watch = threading.Timer(PATIENCE, self._terminal.kill)
        watch.start()
        try:
            self._terminal.stdin.write(json.dumps(words).encode() + b"\n")
            self._terminal.stdin.flush()
            said = ""
            while not (line := self._terminal.stdout.readline().decode(self.encoding)).startswith("\0"):
                assert line, f"Python ended: {said}{self._terminal.stderr.read()}"
                said += line
        finally:
            watch.cancel()
        end = json.loads(line[1:])
        assert end["package"] == self.spelled(self.packages / "demahc")
        return Run(end["code"], said, "")

    def succeeds(self, *words):
        run = self.demahc(*words)
        assert run.code == 0, run.out
        return run.said


class LocalUser(User):
    """On this system. The dependencies are borrowed from the environment that runs the tests."""

    encoding = locale.getpreferredencoding(False)
    spelled = str

    def __init__(self, home, requirement):
        self.home = home
        environment = home / "demahc-env"
        venv.create(environment, symlinks=os.name != "nt")
        scripts, self.packages = (
            Path(sysconfig.get_path(name, "venv", {"base": environment})) for name in ("scripts", "purelib")
        )
        self.python, self.command = scripts / "python", scripts / "demahc"
        # Python does not read the .pth files of these folders, such as the one that leads to the checkout.
        (self.packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()), encoding="locale")
        pip(self.python, "install", "--ignore-installed", "--no-compile", requirement)
        profile = dict.fromkeys(("HOME", "USERPROFILE", "APPDATA"), str(home))
        self.env = os.environ | profile | profile_environment(home) | _PASSWORD
        self.env |= {"PYTHONPATH": "", "PYTHONDONTWRITEBYTECODE": ""}
        # As under conda or pyenv, whose Python must not be taken for LibreOffice's own.
        self.env["PATH"] = f"{self.python.resolve().parent}{os.pathsep}{os.environ['PATH']}"

    def start(self, code, *arguments):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        return subprocess.Popen([self.python, "-P", "-c", code, *arguments], cwd=self.home, env=self.env, **pipes)


class WindowsUser(User):
    """Under Wine, from a folder of wheels. The dependencies are those that .ci/windows-python installed in that way."""

    encoding = "cp1252"
    spelled = staticmethod(windows_path)

    def __init__(self, home, wheel):
        self.home, self.wine = home, Wine(home)
        self.wine.sees_checkout = False
        self.wine.env |= _PASSWORD
        self.start = self.wine.start
        environment = home / "demahc-env"
        self.packages, self.command = environment / "Lib/site-packages", environment / "Scripts/demahc.exe"
        (home / "wheels").mkdir()
        shutil.copy(wheel, home / "wheels")
        self._module("venv", "--system-site-packages", "--without-pip", "demahc-env")
        self.wine.executable = environment / "Scripts/python.exe"
        self._module("pip", "--isolated", "install", "--no-index", "--find-links", "wheels", "--no-compile", "demahc")

    def _module(self, *words):
        code = "import runpy; runpy.run_module(sys.argv.pop(1), run_name='__main__', alter_sys=True)"
        run = self.wine.python(code, *words, timeout=PATIENCE)
        assert run.code == 0, run.said
