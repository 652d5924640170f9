"""Starts the recorder as a process of its own."""

import subprocess
import sys
import threading
from datetime import datetime
from itertools import count
from pathlib import Path

from demahc.bench.run import Run


def free_name(folder: Path, stem: str = "run") -> Path:
    """A path in `folder` for a new run, named by the date and time."""
    name = f"{stem}-{datetime.now():%Y%m%d-%H%M%S}"
    paths = (folder / (f"{name}-{number}" if number > 1 else name) for number in count(1))
    return next(path for path in paths if not path.exists())


def recorder_arguments(run: Run, seconds: float | None = None) -> list[str]:
    """The command that records a run that is new or reopened.

    In Excel, VBA must start it: a process that xlwings' server starts dies with Excel.
    """
    python = Path(sys.executable)
    if sys.platform == "win32" and python.with_name("pythonw.exe").exists():
        python = python.with_name("pythonw.exe")
    # -P keeps a file in the workbook's folder from being imported in place of a module.
    return [str(python), "-P", "-m", "demahc.bench.recorder", str(run.path), *([str(seconds)] if seconds else [])]


def start(run: Run, seconds: float | None = None) -> "subprocess.Popen[bytes]":
    """Start the recorder so that it outlives this process, and return at once. The run tells how it fares."""
    flags, nowhere = 0, subprocess.DEVNULL
    if sys.platform == "win32":
        flags = subprocess.DETACHED_PROCESS | subprocess.CREATE_NEW_PROCESS_GROUP
    process = subprocess.Popen(
        recorder_arguments(run, seconds),
        stdin=nowhere,
        stdout=nowhere,
        stderr=nowhere,
        creationflags=flags,
        start_new_session=True,
    )
    threading.Thread(target=process.wait, daemon=True).start()  # or it would stay a zombie
    return process
