"""A bench sheet in the in-memory spreadsheet, with the test in the place of the recorder and of the clock."""

import copy
from dataclasses import replace

import pytest

from demahc.addin.actions.bench import following
from demahc.bench import locks
from demahc.bench.run import Run
from tests.bench.books import TABS, filled, write_book
from tests.bench.conftest import device, plug  # noqa: F401
from tests.support.fake_host import FakeBook


@pytest.fixture(scope="session")
def blank_books(tmp_path_factory):
    books = {}

    def blank(kind):
        if kind not in books:
            books[kind] = FakeBook("", write_book(kind, tmp_path_factory.mktemp("book")))
        return books[kind]

    return blank


class Lab:
    def __init__(self, fake, template, kind, folder):
        self.fake, self.tab, self.time, self._lock = fake, TABS[kind], 0.0, None
        self.book, self._path = template, folder / "lab.xlsx"
        self._path.touch()
        self.reopen(template)

    def copy(self):
        """The workbook as it would be saved now."""
        book = copy.copy(self.book)
        book.tabs = {title: copy.copy(sheet) for title, sheet in book.tabs.items()}
        for sheet in book.tabs.values():
            sheet.values, sheet.formulas = dict(sheet.values), dict(sheet.formulas)
        return book

    def reopen(self, saved):
        """Both the spreadsheet and its Python start afresh, from a saved workbook."""
        following._drawn.clear()
        self.book = saved
        self.book = self.copy()
        self.book.id, self.book.path = "lab", self._path
        self.fake.books, self.fake.timers = [self.book], {}

    def press(self, button, *answers):
        return self.fake.press(self.book, f"bench_{button}", answers)

    def get(self, key):
        return self.book.get(self.tab, key)[key]

    def set(self, **cells):
        self.book.set(self.tab, cells)

    def rows(self, key):
        """Those of a range that are not empty, without a table's two heading rows."""
        return filled(self.get(key)[2 if key != "bench_readings" else 0 :])

    def start(self, *answers, port="COM7"):
        self.set(bench_port=port)
        shown = self.press("start", *answers)
        self.run = Run(self.fake.launched.pop()[-1])
        self._lock = locks.hold(self.run.lock_file)
        self.run.write_status(replace(self.run.written_status(), state="recording"))
        self._append(["E opened", "L "], 0)
        return shown

    def send(self, *lines, every=0.1, poll=True):
        self._append([f"L {line}" for line in lines], every)
        if poll:
            self.fake.run_timers()

    def hold(self, line):
        """For longer than a mean takes in."""
        self.send(*[line] * 25)

    def end(self, problem=""):
        state, size = "incomplete" if problem else "complete", self.run.lines_file.stat().st_size
        self.run.write_status(replace(self.run.written_status(), state=state, problem=problem, size=size))
        self.close()
        self.fake.run_timers()

    def close(self):
        if self._lock:
            self._lock.close()

    def _append(self, entries, every):
        with self.run.lines_file.open("a", encoding="utf-8", newline="") as file:
            for entry in entries:
                self.time += every
                file.write(f"{self.time:.6f} {entry}\n")


@pytest.fixture
def lab(fake, blank_books, tmp_path, monkeypatch):
    """`lab(kind)` opens a new sheet of that kind."""
    monkeypatch.setattr("demahc.addin.actions.bench.choosing.user_documents_path", lambda: tmp_path / "Documents")
    made = []
    yield lambda kind: made.append(Lab(fake, blank_books(kind), kind, tmp_path)) or made[-1]
    for one in made:
        one.close()
