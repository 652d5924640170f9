"""Turns a device's lines into rows, in bounded memory. Nothing that a device sends is ever obeyed."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from demahc.bench import forms
from demahc.bench.forms import Reading, Values

MOST_CHANNELS = 256
TICKS_PER_SECOND = {"millis": 1e3, "micros": 1e6}

_PREFIX = re.compile(r"(?:\d{1,2}:\d\d:\d\d(?:[.,]\d+)? ->(?: +|$))?>? *")
_UNREADABLE = re.compile(r"[\x00-\x08\x0a-\x1f\x7f-\x9f\ufffd]")
_DAMAGED_NUMBERS = re.compile(r"(?=.*[0-9])[0-9.,;+\t -]+")
_FILLED_IN = re.compile(r"DATE|TIME|TIMER|AUTOSCROLL_\d+", re.IGNORECASE)
_COMMAND = re.compile(
    r"CLEAR(?:DATA|SHEET|RANGE)|RESETTIMER|CELL|ROW|MSG|BEEP|DONE|CUSTOMBOX[123]|(?:PAUSE|RESUME|STOP)LOGGING"
    r"|SAVEWORKBOOK(?:AS)?|FORCEEXCELQUIT|GETRANDOM|S +I"
)
_PLAIN_BYTES = {separator: b"0123456789.,+-eE " + separator.encode() for separator in ",;\t "}
_DECIMAL_COMMA = re.compile(r",(?<=[0-9],)(?=[0-9])")
_RELOCK = 3
_CLOCK_RANGE, _CLOCK_SLACK = 2**32, 60


@dataclass
class Parser:
    """Give `line` each line in turn."""

    decimal_comma: bool = False
    clocks: dict[str, float] = field(default_factory=dict)
    """Ticks a second, for channels that are clocks. millis and micros join by themselves."""
    units: dict[str, str] = field(default_factory=dict)
    """Every channel so far, in order, with its unit as printed."""
    rejected: int = 0
    notes: list[tuple[str, str]] = field(default_factory=list)
    """What the last line had to say besides a row: (message, rejected, channels or restart; text)."""
    first: bool = True
    """The next line is the first since the port opened, and may have lost its start."""
    labels: Sequence[Sequence[str]] = ()
    candidate: Sequence[Sequence[str]] = ()
    fixed: Sequence[Sequence[str]] = ()
    names: Sequence[str] = ()
    separator: str = ""
    new_width: int = 0
    streak: int = 0
    ticks: dict[str, tuple[float, float]] = field(default_factory=dict)

    def line(self, raw: bytes | None) -> Values | None:
        """The row of one line, if it has one. None stands for a line that was too long."""
        if self.notes:
            self.notes = []
        first, self.first = self.first, False
        if raw is None:
            self._reject("")
            return None
        row = None if first else self._like_the_last(raw)
        if row is None and (reading := self._read(raw, first)) and not first:
            row = self._admit(reading)
        if row and self.clocks:
            self._unwrap(row)
        return row or None

    def _like_the_last(self, raw: bytes) -> Values | None:
        """A short cut for bare numbers in the columns that are already fixed."""
        separator = self.separator
        if not separator or raw.translate(None, _PLAIN_BYTES[separator]):
            return None
        text = raw.decode()
        if separator != "," and "," in text:
            if separator == " " or separator not in text:
                return None
            text = _DECIMAL_COMMA.sub(".", text)
        try:
            numbers = list(map(float, text.split(None if separator == " " else separator)))
        except ValueError:
            return None
        if len(numbers) != len(self.names) or not math.isfinite(sum(numbers)):
            return None
        self.streak = 0
        return dict(zip(self.names, numbers))  # noqa: B905

    def _read(self, raw: bytes, first: bool) -> Reading | None:
        try:
            text = raw.decode()
        except UnicodeDecodeError:
            text = raw.decode("latin-1")
        text = _PREFIX.sub("", text.strip(" \0\x02\ufeff"), count=1)
        if not text.strip():
            return None
        keyword = text.partition(",")[0].strip().upper()
        if _UNREADABLE.search(text):
            self._reject(text)
        elif keyword == "LABEL":
            labels = [forms.label(one) or (f"ch{place}", "") for place, one in enumerate(text.split(",")[1:], 1)]
            self.labels = _distinct(labels)
        elif keyword == "DATA":
            return self._data(text.split(",")[1:])
        elif _COMMAND.fullmatch(keyword):
            self._note("message", text)
        elif text.startswith("{"):
            if reading := forms.json_object(text):
                return reading
            self._reject(text)
        else:
            return forms.frame(text) or forms.pairs(text.strip()) or self._plain(text, first)
        return None

    def _data(self, fields: list[str]) -> Reading:
        reading = Reading({}, {})
        for place, text in enumerate(map(forms.unquoted, fields), 1):
            name, unit = self.labels[place - 1] if place <= len(self.labels) else (f"ch{place}", "")
            if not _FILLED_IN.fullmatch(text) and (text or name != f"ch{place}"):
                reading.values[name], reading.units[name] = forms.number(text), unit
        return reading

    def _plain(self, text: str, first: bool) -> Reading | None:
        separator, fields = forms.columns(text, self.decimal_comma)
        if not forms.are_data(fields):
            if labels := forms.header(text, self.decimal_comma):
                self.candidate = _distinct(labels)
            spoiled = separator != " " and len(fields) == len(self.fixed) and any(map(forms.is_value, fields))
            if spoiled or _DAMAGED_NUMBERS.fullmatch(text):
                self._reject(text)
            else:
                self._note("message", text)
            return None
        if first:
            return None
        if not fields[-1] and len(fields) != len(self.fixed or self.candidate):
            fields.pop()
        if (width := len(fields)) != len(self.fixed):
            self.streak, self.new_width = self.streak + 1 if width == self.new_width else 1, width
            if self.fixed and self.streak < _RELOCK:
                self._reject(text)
                return None
            self.fixed = self.candidate if len(self.candidate) == width else [(f"ch{n + 1}", "") for n in range(width)]
            self.names = [name for name, _unit in self.fixed]
        self.streak = 0
        # The short cut admits no channel, so it waits until all of these are known.
        self.separator = separator if all(name in self.units for name in self.names) else ""
        values = dict(zip(self.names, map(forms.number, fields), strict=True))
        return Reading(values, {one[0]: one[1] for one in self.fixed})

    def _admit(self, reading: Reading) -> Values:
        row: Values = {}
        for name, value in reading.values.items():
            if name not in self.units:
                if len(self.units) >= MOST_CHANNELS:
                    continue
                if name.lower() in TICKS_PER_SECOND:
                    self.clocks.setdefault(name, TICKS_PER_SECOND[name.lower()])
            self.units[name] = reading.units.get(name) or self.units.get(name, "")
            row[name] = value
        if len(row) < len(reading.values):
            self.rejected += 1
            self._note("channels", next(name for name in reading.values if name not in row))
        return row

    def _unwrap(self, row: Values) -> None:
        for name, rate in self.clocks.items():
            if (value := row.get(name)) is None:
                continue
            previous, offset = self.ticks.get(name, (value, 0.0))
            if value < previous:
                if value - previous + _CLOCK_RANGE <= _CLOCK_SLACK * rate:
                    offset += _CLOCK_RANGE
                else:
                    offset = 0.0
                    self._note("restart", name)
            self.ticks[name], row[name] = (value, offset), value + offset

    def _reject(self, text: str) -> None:
        self.rejected += 1
        self._note("rejected", text)

    def _note(self, kind: str, text: str) -> None:
        self.notes.append((kind, text if text.isprintable() else "".join(map(_visible, text))))


def _visible(character: str) -> str:
    return character if character.isprintable() else " " if character == "\t" else "?"


def _distinct(labels: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Number the repeats of a name, so that no column hides another."""
    taken: dict[str, str] = {}
    for place, (name, unit) in enumerate(labels, 1):
        while name in taken:
            name = f"{name}_{place}"
        taken[name] = unit
    return list(taken.items())
