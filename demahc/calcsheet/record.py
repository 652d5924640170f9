"""The JSON record that a calc sheet carries. docs/calc-sheets.md gives its format."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from demahc import __version__
from demahc.calcsheet.document import Document
from demahc.core.errors import InputError
from demahc.core.language import LANGUAGES, _

FORMAT = 1
MOST_BYTES = 50_000_000

SheetEntry = dict[str, Any]
"""One sheet's part of the record. Its `kind` says what else it holds, besides `tab`, `simulated` and `verdict`."""


class Difference(NamedTuple):
    """A recorded result that the recorded inputs do not give. Both values are in words."""

    name: str
    recorded: str
    recomputed: str


@dataclass(frozen=True)
class Record:
    version: str
    """Of the demahc that made it."""
    language: str
    sheets: Sequence[SheetEntry]


def write_record(document: Document, entries: Sequence[SheetEntry], workbook: bytes) -> bytes:
    record = {
        "format": FORMAT,
        "product": "demahc",
        "version": __version__,
        "created": document.created.isoformat(timespec="seconds"),
        "language": document.language,
        "workbook": {"name": document.source, "sha256": fingerprint(workbook)},
        "sheets": entries,
    }
    return json.dumps(record, indent=1, allow_nan=False).encode()


def read_record(data: bytes) -> Record:
    try:
        record = json.loads(data)
        if (stated := record["format"]) != FORMAT:
            message = _("The record has format {version}, which this demahc cannot read. Update demahc.")
            raise InputError(message.format(version=str(stated)[:20]))
        language = record["language"] if record["language"] in LANGUAGES else "en"
        sheets = [{**one, **{key: str(one[key]) for key in ("kind", "tab", "verdict")}} for one in record["sheets"]]
        if sheets:
            return Record(str(record["version"])[:40], language, sheets)
    except InputError:
        raise
    except (ValueError, KeyError, TypeError, RecursionError):
        pass
    raise damaged_record()


def damaged_record() -> InputError:
    return InputError(_("The attached record is damaged."))


def fingerprint(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
