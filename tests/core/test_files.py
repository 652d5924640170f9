import errno
import os
import sys
from pathlib import Path

import pytest

from demahc.core.errors import InputError
from demahc.core.files import drafting, write_whole
from demahc.core.language import speaking

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX permissions and links")


@pytest.fixture
def old(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(b"old")
    return tmp_path / "a.xlsx"


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def failing(code):
    def fail(*args, **kwargs):
        raise OSError(code, os.strerror(code))

    return fail


def test_missing_folders_are_made(tmp_path):
    write_whole(tmp_path / "x" / "y" / "año.xlsx", b"new")
    assert contents(tmp_path / "x" / "y") == {"año.xlsx": b"new"}


def test_a_file_is_replaced_only_with_force(old):
    with pytest.raises(InputError, match=r"a\.xlsx already exists.*--force"):
        write_whole(old, b"new")
    with speaking("es"), pytest.raises(InputError, match="ya existe"):
        write_whole(old, b"new")
    assert contents(old.parent) == {"a.xlsx": b"old"}
    write_whole(old, b"new", force=True)
    assert contents(old.parent) == {"a.xlsx": b"new"}


@pytest.mark.parametrize("hard_links", [True, False])
def test_a_file_that_appears_meanwhile_is_spared(tmp_path, monkeypatch, hard_links):
    if not hard_links:
        monkeypatch.setattr(os, "link", failing(errno.EPERM))
    write_whole(tmp_path / "a", b"ours")
    with pytest.raises(InputError, match="already exists"), drafting(tmp_path / "b"):
        (tmp_path / "b").write_bytes(b"theirs")
    assert contents(tmp_path) == {"a": b"ours", "b": b"theirs"}


@pytest.mark.parametrize("error", [KeyboardInterrupt(), FileNotFoundError(errno.ENOENT, "missing", "logo.png")])
def test_a_failed_block_keeps_its_error_and_the_old_file(old, error):
    with pytest.raises(type(error)), drafting(old, force=True) as draft:
        assert (draft.parent, draft.suffix) == (old.parent, ".xlsx")
        draft.write_bytes(b"half")
        raise error
    assert contents(old.parent) == {"a.xlsx": b"old"}


def test_unusable_paths_are_explained(old):
    with pytest.raises(InputError, match="is a folder"):
        write_whole(old.parent, b"new", force=True)
    with pytest.raises(InputError, match=r"a\.xlsx is a file, not a folder"):
        write_whole(old / "x" / "b.xlsx", b"new")
    with pytest.raises(InputError, match="Choose another name"):
        write_whole(old.with_name("n" * 300), b"new")
    assert contents(old.parent) == {"a.xlsx": b"old"}


@pytest.mark.parametrize(
    ("owner", "call", "code", "message"),
    [
        (Path, "replace", errno.EACCES, "open in another program"),
        (Path, "touch", errno.EACCES, "folder is read-only"),
        (Path, "touch", errno.EROFS, "folder is read-only"),
        (Path, "write_bytes", errno.ENOSPC, "disk is full"),
        (os, "fsync", errno.ENOSPC, "disk is full"),
    ],
)
def test_a_refusal_by_the_system_is_explained_and_loses_nothing(old, monkeypatch, owner, call, code, message):
    monkeypatch.setattr(owner, call, failing(code))
    with pytest.raises(InputError, match=message):
        write_whole(old, b"new", force=True)
    assert contents(old.parent) == {"a.xlsx": b"old"}


@posix
@pytest.mark.parametrize(("mode", "expected"), [(None, 0o640), (0o600, 0o600), (0o755, 0o755)])
def test_permissions_follow_the_umask_unless_given(tmp_path, mode, expected):
    before = os.umask(0o027)
    try:
        write_whole(tmp_path / "a", b"new", mode=mode)
    finally:
        os.umask(before)
    assert (tmp_path / "a").stat().st_mode & 0o777 == expected


@posix
def test_a_link_is_written_through(old):
    link = old.with_name("link.xlsx")
    link.symlink_to(old)
    write_whole(link, b"new", force=True)
    assert link.is_symlink()
    assert old.read_bytes() == b"new"
