"""Tells whether a recorder is alive. The system drops its lock however it ends, which a process id cannot show."""

import sys
import time
from pathlib import Path
from typing import BinaryIO

if sys.platform == "win32":
    import msvcrt

    def _lock(file: BinaryIO, shared: bool) -> None:
        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        if shared:  # Windows may be slow to unlock a file that is only closed
            msvcrt.locking(file.fileno(), msvcrt.LK_UNLCK, 1)

else:
    import fcntl

    def _lock(file: BinaryIO, shared: bool) -> None:
        fcntl.flock(file, (fcntl.LOCK_SH if shared else fcntl.LOCK_EX) | fcntl.LOCK_NB)


def hold(path: Path) -> BinaryIO | None:
    """Lock `path` until the result is closed; None if another holds it. A look by `is_held` is waited out."""
    file = path.open("ab")
    for _attempt in range(50):
        try:
            _lock(file, shared=False)
            return file
        except (BlockingIOError, PermissionError):
            time.sleep(0.02)
    file.close()
    return None


def is_held(path: Path) -> bool:
    try:
        file = path.open("rb")
    except OSError:
        return False
    with file:
        try:
            _lock(file, shared=True)
        except (BlockingIOError, PermissionError):
            return True
    return False
