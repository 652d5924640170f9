"""Reads a file up to a limit. Writes one whole or not at all, and replaces an existing one only when told to."""

import contextlib
import errno
import os
import re
from collections.abc import Iterator
from pathlib import Path

from demahc.core.errors import InputError
from demahc.core.language import _

_FULL = (errno.ENOSPC, errno.EDQUOT)


def read_whole(path: Path, most_bytes: int) -> bytes:
    """The content of a file that the user named."""
    try:
        if not path.exists():
            raise InputError(_("There is no file called {path}.").format(path=path))
        if not path.is_file():
            raise InputError(_("{path} is not an ordinary file. Choose another name.").format(path=path))
        with path.open("rb") as stream:
            data = stream.read(most_bytes + 1)
    except OSError as error:
        raise InputError(_("Cannot read {path}: {reason}.").format(path=path, reason=error.strerror)) from error
    if len(data) > most_bytes:
        message = _("{path} is larger than the limit of {limit} MB.")
        raise InputError(message.format(path=path, limit=most_bytes // 1_000_000))
    return data


def without_fences(text: str) -> str:
    """Text that was copied with its Markdown fences. Their lines are left empty, so the others keep their numbers."""
    return re.sub(r"(?m)^```\w*[ \t]*(?=\r?$)", "", text) if text.lstrip().startswith("```") else text


def write_whole(path: str | os.PathLike[str], data: bytes, *, force: bool = False, mode: int | None = None) -> None:
    """Write `data` to `path`, on the terms of `drafting`."""
    with drafting(path, force=force, mode=mode) as draft:
        draft.write_bytes(data)


@contextlib.contextmanager
def drafting(path: str | os.PathLike[str], *, force: bool = False, mode: int | None = None) -> Iterator[Path]:
    """Yield an empty file beside `path`, with the same suffix, which becomes `path` if the block succeeds.

    An existing file is replaced only with `force`. Permissions are `mode`, or else the user's usual ones.
    """
    path = Path(path)
    target = Path(os.path.realpath(path))  # a link stays a link
    draft = target.with_name(f".draft-{os.urandom(6).hex()}{target.suffix}")
    try:
        check_target(path, force)
        _make_folder(target.parent)
        # A private file is private from its first byte.
        draft.touch(0o666 if mode is None else 0o600, exist_ok=False)
    except OSError as error:
        raise _explained(error, path) from error
    try:
        yield draft
        with draft.open("r+b") as stream:
            os.fsync(stream.fileno())  # some disks only say now that they are full
        if mode is not None:
            draft.chmod(mode)
        _move(draft, target, path, force)
    except OSError as error:
        if error.errno not in _FULL and str(error.filename) != str(draft):
            raise  # the block's trouble with something else
        raise _explained(error, path) from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def check_target(path: Path, force: bool) -> None:
    """Refuse a path that may not be written over, as writing it would."""
    if path.is_dir():
        raise InputError(_("{path} is a folder. Give the name of a file.").format(path=path))
    if path.exists():
        if not path.is_file():
            raise InputError(_("{path} is not an ordinary file. Choose another name.").format(path=path))
        if not force:
            raise _exists(path)


def _make_folder(folder: Path) -> None:
    for each in (folder, *folder.parents):
        if each.is_file():
            raise InputError(_("{path} is a file, not a folder. Choose another folder.").format(path=each))
    folder.mkdir(parents=True, exist_ok=True)


def _move(draft: Path, target: Path, path: Path, force: bool) -> None:
    if not force:
        try:
            os.link(draft, target)  # unlike a rename, this spares a file that has appeared meanwhile
            return
        except OSError:  # it has, or the disk has no hard links
            check_target(path, force)
    try:
        draft.replace(target)
    except PermissionError as error:
        message = _("{path} is open in another program or is read-only. Close it, or choose another name.")
        raise InputError(message.format(path=path)) from error


def _exists(path: Path) -> InputError:
    return InputError(_("{path} already exists. Choose another name, or use --force to replace it.").format(path=path))


def _explained(error: OSError, path: Path) -> InputError:
    if error.errno in _FULL:
        message = _("Cannot write {path}: the disk is full. Free some space, or choose another disk.")
    elif isinstance(error, PermissionError) or error.errno == errno.EROFS:
        message = _("Cannot write {path}: its folder is read-only. Choose a folder that you may write to.")
    else:
        message = _("Cannot write {path}: {reason}. Choose another name or folder.")
    return InputError(message.format(path=path, reason=error.strerror or error))
