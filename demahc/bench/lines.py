"""Cuts bytes into lines, however they were split into reads."""

import re

LONGEST = 4096
_END = re.compile(rb"\r\n?|[\n\x03]")


class LineSplitter:
    """A line ends at CR LF, LF, CR or ETX. One that is too long comes out as None, once."""

    def __init__(self) -> None:
        self.unfinished = b""
        self._after_cr = False
        self._discarding = False

    def feed(self, data: bytes) -> list[bytes | None]:
        if not data:
            return []
        if self._after_cr and data.startswith(b"\n"):
            data = data[1:]
        self._after_cr = data.endswith(b"\r")
        *ended, rest = _END.split(self.unfinished + data)
        if self._discarding:
            if not ended:
                return []
            del ended[0]
        lines = [line if len(line) <= LONGEST else None for line in ended]
        self._discarding = len(rest) > LONGEST
        self.unfinished = b"" if self._discarding else rest
        return [*lines, None] if self._discarding else lines
