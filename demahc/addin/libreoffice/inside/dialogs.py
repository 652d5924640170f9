"""The requests that talk to the user. Each gives None if the user cancels."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import uno
import unohelper
from com.sun.star.awt import XActionListener
from com.sun.star.awt.MessageBoxButtons import BUTTONS_OK, BUTTONS_YES_NO
from com.sun.star.awt.MessageBoxResults import YES
from com.sun.star.awt.PosSize import POS
from com.sun.star.sheet import XRangeSelectionListener
from com.sun.star.ui.dialogs.TemplateDescription import FILEOPEN_SIMPLE, FILESAVE_AUTOEXTENSION

from .books import active_document
from .call_sites import address
from .office import Refusal, properties, say, service

_TITLE = "demahc"
_BOXES = {"info": "INFOBOX", "warning": "WARNINGBOX", "error": "ERRORBOX"}
_OK, _CANCEL = 1, 2
# In dialog units, which follow the size of the font.
_MARGIN, _LINE, _CONTROL, _BUTTON, _LETTER = 8, 9, 14, 50, 4

_indicators: list[Any] = []


def message(text: str, level: str) -> None:
    _box(_BOXES[level], BUTTONS_OK, text)


def confirm(text: str) -> bool:
    return bool(_box("QUERYBOX", BUTTONS_YES_NO, text) == YES)


def status(text: str) -> None:
    while _indicators:
        _indicators.pop().end()
    if text and (document := active_document()) is not None:
        _indicators.append(document.CurrentController.Frame.createStatusIndicator())
        _indicators[0].start(text, 0)


def ask(text: str, default: str, hidden: bool) -> str | None:
    dialog = _question(text, default, hidden)
    try:
        field = dialog.getControl("field")
        field.setSelection(uno.createUnoStruct("com.sun.star.awt.Selection", 0, len(default)))
        return str(field.getText()) if dialog.execute() else None
    finally:
        dialog.dispose()


def choose(text: str, *items: str) -> int | None:
    width = min(460, max(240, _LETTER * max(map(len, items))))
    dialog = _dialog(text, width, "ListBox", min(16, max(4, len(items))) * _LINE + 6)
    try:
        field = dialog.getControl("field")
        field.addItems(items, 0)
        field.selectItemPos(0, True)
        field.addActionListener(_DoubleClick(dialog))
        return int(field.getSelectedItemPos()) + 1 if dialog.execute() else None
    finally:
        dialog.dispose()


def pick_cell(text: str) -> Callable[[Callable[[Any], None]], None]:
    """The answer comes later, to the function that the result is called with."""
    document = active_document()
    if document is None:
        raise Refusal(say("closed"))

    def begin(answer: Callable[[Any], None]) -> None:
        controller = document.CurrentController
        controller.addRangeSelectionListener(_Picked(document, answer))
        controller.startRangeSelection(properties(Title=text, CloseOnMouseRelease=True, SingleCellMode=True))

    return begin


def pick_file(text: str, mode: str, start: str, pattern: str) -> str | None:
    picker = service("ui.dialogs.FilePicker")
    picker.initialize((FILESAVE_AUTOEXTENSION if mode == "save" else FILEOPEN_SIMPLE,))
    picker.setTitle(text)
    picker.appendFilter(pattern, pattern)
    picker.setCurrentFilter(pattern)
    if start:
        path = Path(start).absolute()
        folder = path if path.is_dir() else path.parent
        if folder.is_dir():
            picker.setDisplayDirectory(folder.as_uri())
        if folder != path:
            picker.setDefaultName(path.name)
    return str(uno.fileUrlToSystemPath(picker.getSelectedFiles()[0])) if picker.execute() else None


class _DoubleClick(unohelper.Base, XActionListener):
    def __init__(self, dialog: Any) -> None:
        self._dialog = dialog

    def actionPerformed(self, _event: Any) -> None:
        self._dialog.endDialog(_OK)

    def disposing(self, _event: Any) -> None:
        pass


class _Picked(unohelper.Base, XRangeSelectionListener):
    def __init__(self, document: Any, answer: Callable[[Any], None]) -> None:
        self._document, self._answer = document, answer

    def done(self, event: Any) -> None:
        # The text is in whichever reference syntax the user has chosen, so Calc reads it. Relative parts count from A1.
        parser = self._document.createInstance("com.sun.star.sheet.FormulaParser")
        tokens = parser.parseFormula(event.RangeDescriptor, uno.createUnoStruct("com.sun.star.table.CellAddress"))
        cell = getattr(tokens[0].Data, "Reference1", tokens[0].Data) if tokens else None
        if cell is None or not hasattr(cell, "Sheet"):
            return self._finish(None)
        sheet = self._document.Sheets.getByIndex(cell.Sheet + cell.RelativeSheet).Name
        place = address(cell.Column + cell.RelativeColumn, cell.Row + cell.RelativeRow)
        self._finish([self._document.RuntimeUID, sheet, place])

    def aborted(self, _event: Any) -> None:
        self._finish(None)

    def disposing(self, _event: Any) -> None:
        pass

    def _finish(self, answer: list[str] | None) -> None:
        self._document.CurrentController.removeRangeSelectionListener(self)
        self._answer(answer)


def _parent() -> Any:
    frame = service("frame.Desktop").getCurrentFrame()
    return None if frame is None else frame.getContainerWindow()


def _box(kind: str, buttons: int, text: str) -> Any:
    shape = uno.Enum("com.sun.star.awt.MessageBoxType", kind)
    box = service("awt.Toolkit").createMessageBox(_parent(), shape, buttons, _TITLE, text)
    try:
        return box.execute()
    finally:
        box.dispose()


def _question(text: str, default: str, hidden: bool) -> Any:
    return _dialog(text, 240, "Edit", _CONTROL, Text=default, EchoChar=ord("*") if hidden else 0)


def _dialog(text: str, width: int, kind: str, height: int, **settings: Any) -> Any:
    """A text, one field of a kind, OK and Cancel."""
    model = service("awt.UnoControlDialogModel")

    def add(name: str, kind: str, box: tuple[int, int, int, int], **values: Any) -> None:
        control = model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
        control.PositionX, control.PositionY, control.Width, control.Height = box
        for key, value in values.items():
            setattr(control, key, value)
        model.insertByName(name, control)

    lines = sum(len(line) * _LETTER // width + 1 for line in text.split("\n"))
    top = _MARGIN + lines * _LINE + 4
    below, right = top + height + _MARGIN, _MARGIN + width
    add("text", "FixedText", (_MARGIN, _MARGIN, width, lines * _LINE + 2), Label=text, MultiLine=True, NoLabel=True)
    add("field", kind, (_MARGIN, top, width, height), **settings)
    ok, cancel = ((right - back, below, _BUTTON, _CONTROL) for back in (2 * _BUTTON + 4, _BUTTON))
    add("ok", "Button", ok, Label=say("ok"), PushButtonType=_OK, DefaultButton=True)
    add("cancel", "Button", cancel, Label=say("cancel"), PushButtonType=_CANCEL)
    model.Title, model.Width, model.Height = _TITLE, right + _MARGIN, below + _CONTROL + _MARGIN
    dialog = service("awt.UnoControlDialog")
    dialog.setModel(model)
    dialog.setVisible(False)
    dialog.createPeer(service("awt.Toolkit"), parent := _parent())
    if parent is not None:
        around, own = parent.getPosSize(), dialog.getPosSize()
        dialog.setPosSize(max(0, around.Width - own.Width) // 2, max(0, around.Height - own.Height) // 3, 0, 0, POS)
    dialog.getControl("field").setFocus()
    return dialog
