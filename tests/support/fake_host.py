"""A spreadsheet program in memory, which carries out every request of demahc.addin.actions. The fixture is `fake`.

    def test_link(fake):
        book = fake.open(path)                             # or fake.new(); book is None for no workbook
        shown = fake.press(book, "link", [("Shaft", "out_reaction")], sheet="Bearing", cell="in_load")
        assert book.formula("Bearing", "in_load") == "='Shaft'!$K$12"

It is used as extension.ExtendedOffice is; dialogs.Script describes the answers. `fake.run(book, generator, answers)`
runs an action that is no button. Actions run in the test's own process, so monkeypatches reach them.

It calculates nothing: a formula reads as the value that its file stored, or as blank once it has been written.
`launch` only notes its arguments in `fake.launched`, unless `fake.really_launch` is set. `later` notes its delay in
`fake.timers`, and `fake.run_timers()` or `fake.wait_for(condition)` fires it without waiting. To make a verb fail, set
`fake.failing[verb] = reason`.
"""

import itertools
import os
import subprocess
import time
from functools import lru_cache, partial
from io import BytesIO
from pathlib import Path

import openpyxl
from openpyxl.utils import range_boundaries

from demahc.addin.actions import sessions
from tests.support.cells import Formula, SpreadsheetError, as_rows, unwrapped
from tests.support.dialogs import NOTICES, QUESTIONS, Script


class FakeSheet:
    def __init__(self):
        self.values, self.formulas, self.names = {}, {}, {}
        """The first two by (row, column)."""

    def copy(self):
        twin = FakeSheet()
        twin.values, twin.formulas, twin.names = dict(self.values), dict(self.formulas), dict(self.names)
        return twin

    def places(self, key):
        """Rows of (row, column), or none for an unknown key."""
        try:
            left, top, right, bottom = range_boundaries(self.names.get(key, key))
            return [[(row, column) for column in range(left, right + 1)] for row in range(top, bottom + 1)]
        except (ValueError, TypeError):
            return []

    def first(self, key):
        if not (places := self.places(key)):
            raise SpreadsheetError(f"no cell {key}")
        return places[0][0]

    def put(self, place, value):
        self.values.pop(place, None)
        self.formulas.pop(place, None)
        if isinstance(value, Formula):
            self.formulas[place] = value.text
        elif value not in (None, ""):
            self.values[place] = value


class FakeBook:
    """Its keys, `sheets`, `names`, `get`, `set` and `close` are those of office.Book."""

    def __init__(self, book_id, path=None):
        self.id, self.path, self.tabs, self.constants, self.is_open = book_id, path, {}, {}, True
        self.stored = Path(path).read_bytes() if path else None
        """The file, for as long as nothing has changed."""
        self.tabs = self._read(self.stored) if path else {"Sheet1": FakeSheet()}
        self.active, self.selection = next(iter(self.tabs)), "A1"

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.close()

    def close(self):
        self.is_open = False

    def sheets(self):
        return list(self.tabs)

    def names(self, sheet):
        return sorted(self.sheet(sheet).names)

    def get(self, sheet, keys):
        found = self.sheet(sheet)
        keys = [keys] if isinstance(keys, str) else keys
        return {key: unwrapped([[found.values.get(at) for at in row] for row in found.places(key)]) for key in keys}

    def formula(self, sheet, key):
        return self.sheet(sheet).formulas.get(self.sheet(sheet).first(key), "")

    def set(self, sheet, values):
        for key, value in values.items():
            self.put(sheet, self.sheet(sheet).first(key), as_rows(value))

    def put(self, sheet, corner, rows):
        self.stored = None
        for down, row in enumerate(rows):
            for across, value in enumerate(row):
                self.sheet(sheet).put((corner[0] + down, corner[1] + across), value)

    def sheet(self, name):
        if name not in self.tabs:
            raise SpreadsheetError(f"no sheet {name}")
        return self.tabs[name]

    def go_to(self, sheet, key):
        self.active, self.selection = sheet, self.sheet(sheet).names.get(key, key)

    def insert(self, path):
        ((wanted, sheet),) = self._read(Path(path).read_bytes()).items()
        names = (wanted if copy == 1 else f"{wanted[:26]} ({copy})" for copy in itertools.count(1))
        name, tabs = next(one for one in names if one not in self.tabs), list(self.tabs.items())
        tabs.insert(self.sheets().index(self.active) + 1, (name, sheet))
        self.tabs, self.stored = dict(tabs), None
        self.go_to(name, "A1")
        return name

    def save(self, path):
        """Once something has changed, only names, constants and formulas are saved."""
        if self.stored:
            return Path(path).write_bytes(self.stored)
        book, name_class = openpyxl.Workbook(), openpyxl.workbook.defined_name.DefinedName
        book.remove(book.active)
        book.defined_names.update({name: name_class(name, attr_text=text) for name, text in self.constants.items()})
        for title, sheet in self.tabs.items():
            table, quoted = book.create_sheet(title), openpyxl.utils.quote_sheetname(title)
            for place, value in (sheet.values | sheet.formulas).items():
                cell = table.cell(*place, value)
                cell.data_type = "s" if isinstance(value, str) and place not in sheet.formulas else cell.data_type
            for name, cells in sheet.names.items():
                table.defined_names[name] = name_class(name, attr_text=f"{quoted}!{cells}")
        book.save(path)

    def _read(self, data):
        constants, tabs = _parsed(data)
        self.constants = constants | self.constants
        return {title: sheet.copy() for title, sheet in tabs.items()}


@lru_cache(maxsize=8)
def _parsed(data):
    written, stored = (openpyxl.load_workbook(BytesIO(data), data_only=only) for only in (False, True))
    tabs = {}
    for table in written:
        sheet = tabs[table.title] = FakeSheet()
        for name, defined in table.defined_names.items():
            if defined.type == "RANGE":
                sheet.names[name] = defined.attr_text.rpartition("!")[2]
        for place, cell in table._cells.items():
            if cell.data_type == "f":
                sheet.formulas[place] = getattr(cell.value, "text", cell.value)
            if (value := stored[table.title].cell(*place).value) is not None:
                sheet.values[place] = float(value) if type(value) is int else value
    return {name: one.attr_text for name, one in written.defined_names.items()}, tabs


class FakeHost:
    program = "excel"

    def __init__(self):
        self.books, self.active = [], None
        self.launched, self.really_launch, self.processes = [], False, []
        self.timers, self.failing = {}, {}
        self._script, self._language = Script([], None), "en"

    def open(self, path):
        self.active = FakeBook(f"book{len(self.books)}", path)
        self.books.append(self.active)
        return self.active

    def new(self):
        return self.open(None)

    def press(self, book, button, answers=(), **where):
        """With `sheet`, `cell` and `language`, as in LibreOffice. Returns the dialogs that were shown."""
        return self._begin(partial(sessions.start, button), book, answers, **where)

    def run(self, book, action, answers=(), **where):
        return self._begin(partial(sessions.begin, action), book, answers, **where)

    def shown(self):
        assert not self._script.faults, (self._script.faults, self._script.shown)
        return self._script.shown

    def run_timers(self):
        due, self.timers = self.timers, {}
        for action_id, argument in due:
            self._serve(sessions.start(action_id, self._language, argument))

    def wait_for(self, condition, timeout=120):
        deadline = time.monotonic() + timeout
        while not (found := condition()):
            assert time.monotonic() < deadline, f"waited {timeout} s in vain"
            time.sleep(0.05)
            self.run_timers()
        return found

    def tidy(self):
        for process in self.processes:
            process.kill()
            process.wait()

    def _begin(self, start, book, answers, *, sheet=None, cell=None, language="en"):
        if sheet or cell:
            book.go_to(sheet or book.active, cell or "A1")
        answers = [os.fspath(one) if isinstance(one, Path) else one for one in answers]
        self._script = Script(answers, lambda tab, key: [book.id, tab, book.sheet(tab).names.get(key, key)])
        self.active, self._language = book, language
        self._serve(start(language))
        return self.shown()

    def _serve(self, request):
        while request[1] != "done":
            session, verb, *arguments = request
            assert all(isinstance(one, str | int | float) for one in arguments), f"{request} is not a flat array"
            scripted = verb in NOTICES + QUESTIONS
            try:
                if verb in self.failing:
                    raise SpreadsheetError(self.failing[verb])
                answer = self._script.answer(verb, *arguments) if scripted else getattr(self, f"_{verb}")(*arguments)
            except SpreadsheetError as error:
                request = sessions.fail(session, str(error))
            else:
                request = sessions.resume(session, answer)

    def _book(self, book_id):
        for book in self.books:
            if book.id == book_id and book.is_open:
                return book
        raise SpreadsheetError("the workbook has been closed")

    def _context(self):
        book = self.active
        if not (book and book.is_open):
            return ["", "", "", "", self.program]
        return [book.id, str(book.path or ""), book.active, book.selection, self.program]

    def _sheets(self, book):
        return [name for one in self.books if one.id == book and one.is_open for name in one.tabs]

    def _names(self, book, sheet, prefix):
        return [pair for pair in self._book(book).sheet(sheet).names.items() if pair[0].startswith(prefix)]

    def _read(self, book, sheet, *keys):
        found, answer = self._book(book).sheet(sheet), []
        for rows in map(found.places, keys):
            answer += [len(rows), len(rows[0]) if rows else 0, *(found.values.get(at) for row in rows for at in row)]
        return answer

    def _read_formula(self, book, sheet, key):
        return self._book(book).formula(sheet, key)

    def _write(self, book, sheet, key, down, across, height, width, *values):
        row, column = self._book(book).sheet(sheet).first(key)
        rows = [values[at * width : (at + 1) * width] for at in range(height)]
        self._book(book).put(sheet, (row + down, column + across), rows)

    def _write_formula(self, book, sheet, key, formula):
        self._book(book).set(sheet, {key: Formula(formula)})

    def _find_formulas(self, book, text):
        return [
            (name, f"{openpyxl.utils.get_column_letter(column)}{row}", formula)
            for name, sheet in self._book(book).tabs.items()
            for (row, column), formula in sheet.formulas.items()
            if text.lower() in formula.lower()
        ]

    def _replace_formulas(self, book, *triples):
        for at in range(0, len(triples), 3):
            self._write_formula(book, *triples[at : at + 3])

    def _insert_sheet(self, book, path):
        return (self._book(book) if book else self.new()).insert(path)

    def _select(self, book, sheet, key):
        self._book(book).go_to(sheet, key)

    def _save_copy(self, book, stem):
        self._book(book).save(f"{stem}.xlsx")
        return f"{stem}.xlsx"

    def _launch(self, *arguments):
        self.launched.append(list(arguments))
        if self.really_launch:
            self.processes.append(subprocess.Popen(arguments, stdin=subprocess.DEVNULL))

    def _later(self, seconds, action_id, argument):
        self.timers[action_id, argument] = seconds
