"""Reads the gettext catalogues, through a cache: Babel takes too long to parse them for every command."""

import contextlib
import json
import os
import zlib
from functools import cache
from pathlib import Path

from platformdirs import user_cache_path

LOCALE = Path(__file__).parent.parent / "locale"


@cache
def catalogue(language: str) -> dict[str, str]:
    """Every translation into `language`, keyed as gettext does: `text`, or `context`, \\x04, `text`."""
    files = sorted((LOCALE / language).glob("*.po"))
    fingerprint = zlib.crc32(b"".join(file.read_bytes() for file in files))
    cached = user_cache_path("demahc", appauthor=False) / f"{language}.json"
    with contextlib.suppress(OSError, ValueError, LookupError, TypeError):
        stored = json.loads(cached.read_bytes())
        if stored["fingerprint"] == fingerprint:
            return dict(stored["entries"])
    entries = {key: text for file in files for key, text in read_catalogue(file).items()}
    with contextlib.suppress(OSError):  # a read-only profile only costs time
        cached.parent.mkdir(parents=True, exist_ok=True)
        draft = cached.with_suffix(f".{os.getpid()}")
        draft.write_text(json.dumps({"fingerprint": fingerprint, "entries": entries}), encoding="ascii")
        draft.replace(cached)
    return entries


def read_catalogue(file: Path) -> dict[str, str]:
    """The translated entries of one .po file."""
    from babel.messages.pofile import read_po

    with file.open("rb") as stream:
        messages = read_po(stream)
    return {
        f"{message.context}\x04{message.id}" if message.context else str(message.id): str(message.string)
        for message in messages
        if message.id and message.string
    }
