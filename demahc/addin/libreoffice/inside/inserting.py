"""Copies the sheet of an .xlsx file into an open workbook, with what Calc's own import of a sheet leaves behind."""

from __future__ import annotations

import itertools
from pathlib import Path
from typing import Any

import uno

from .books import document_of
from .office import Refusal, properties, say, service

_FORMAT = "dm_format"
_LONGEST_TAB = 31


def insert_sheet(book: str, path: str) -> str:
    desktop = service("frame.Desktop")
    document = document_of(book) if book else desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, ())
    if document.isReadonly() or document.isProtected():
        raise Refusal(say("read_only"))
    source = desktop.loadComponentFromURL(Path(path).as_uri(), "_blank", 0, properties(Hidden=True))
    try:
        original, view = source.Sheets.getByIndex(0), source.CurrentController
        name = _free_name(original.Name, document.Sheets.getElementNames())
        original.Name = name  # first, so that its names and charts follow
        position = document.CurrentController.ActiveSheet.getRangeAddress().Sheet + 1
        sheet = document.Sheets.getByIndex(document.Sheets.importSheet(source, name, position))
        _copy_page_style(source, document, original.PageStyle, sheet)
        _point_charts(original, sheet, position)
        if source.NamedRanges.hasByName(_FORMAT) and not document.NamedRanges.hasByName(_FORMAT):
            content = source.NamedRanges.getByName(_FORMAT).getContent()
            document.NamedRanges.addNewByName(
                _FORMAT, content, uno.createUnoStruct("com.sun.star.table.CellAddress"), 0
            )
        frozen = (view.getSplitColumn(), view.getSplitRow()) if view.hasFrozenPanes() else None
    finally:
        source.close(True)
    controller = document.CurrentController
    controller.setActiveSheet(sheet)
    if frozen:
        controller.freezeAtPosition(*frozen)
    return name


def _free_name(wanted: str, taken: tuple[str, ...]) -> str:
    suffixes = itertools.chain([""], (f" ({copy})" for copy in itertools.count(2)))
    names = (wanted[: _LONGEST_TAB - len(suffix)].rstrip() + suffix for suffix in suffixes)
    return next(name for name in names if name.lower() not in map(str.lower, taken))


def _copy_page_style(source: Any, document: Any, style: str, sheet: Any) -> None:
    options = properties(LoadPageStyles=True, LoadCellStyles=False, OverwriteStyles=False)
    document.StyleFamilies.loadStylesFromDocument(source, options)
    sheet.PageStyle = style


def _point_charts(original: Any, sheet: Any, position: int) -> None:
    pass
