"""Writes the type library that declares the functions to LibreOffice.

LibreOffice's own tool for this, unoidl-write, comes only with its SDK, which users do not have. The format is specified
in unoidl/README.md of LibreOffice's source.
"""

import struct
from collections.abc import Mapping, Sequence

Parameters = Sequence[tuple[str, str]]
"""The name and UNO type of each."""

_MAGIC = b"UNOIDL\xff\x00"
_HEADER_SIZE = len(_MAGIC) + 8
_MODULE, _INTERFACE, _IN = b"\x00", b"\x05", b"\x00"


def type_library(interface: str, methods: Mapping[str, Parameters]) -> bytes:
    """An .rdb file with one interface, whose methods all return `any`."""
    payload = [_INTERFACE, _number(1), _text("com.sun.star.uno.XInterface")]
    payload += [_number(0), _number(0), _number(len(methods))]  # no optional bases, and no attributes
    for method, parameters in methods.items():
        payload += [_text(method), _text("any"), _number(len(parameters))]
        payload += [_IN + _text(name) + _text(kind) for name, kind in parameters]
        payload.append(_number(0))  # no exceptions

    # From the interface outwards, each entity is followed by its name, then by the module that points at both.
    body, entity, entry = b"", b"".join(payload), b""
    for name in reversed(interface.split(".")):
        start = _HEADER_SIZE + len(body)
        entry = _number(start + len(entity)) + _number(start)
        body += entity + name.encode("ascii") + b"\x00"
        entity = _MODULE + _number(1) + entry
    return _MAGIC + _number(_HEADER_SIZE + len(body)) + _number(1) + body + entry


def _number(value: int) -> bytes:
    return struct.pack("<I", value)


def _text(text: str) -> bytes:
    return _number(len(text)) + text.encode("ascii")
