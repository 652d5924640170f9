"""The buttons. Excel's ribbon and LibreOffice's menu are both made from this list."""

import importlib
from collections.abc import Callable
from dataclasses import dataclass

from demahc.addin.actions.host import Action
from demahc.core.errors import InputError
from demahc.core.language import N_, _


@dataclass(frozen=True)
class Button:
    id: str
    group: str
    """The title of its group, to be translated. With none, it is not shown, and only `later` starts it."""
    label: str
    """To be translated, as is `tip`."""
    tip: str
    icon: str
    """One of Office's `imageMso` names."""
    action: str
    """As "module:function". It is imported when the button is pressed."""

    def load(self) -> Callable[..., Action[None]]:
        module, _colon, name = self.action.partition(":")
        function: Callable[..., Action[None]] = getattr(importlib.import_module(module), name)
        return function


_DESIGN, _SUPPORT = N_("Design"), N_("Assistance")
_CALC_SHEET, _BENCH = N_("Calc sheet"), N_("Bench")

BUTTONS = [
    Button(
        "new_sheet",
        _DESIGN,
        N_("New sheet"),
        N_("Find a design case, and insert its sheet into this workbook."),
        "SheetInsert",
        "demahc.addin.actions.new_sheet:new_sheet",
    ),
    Button(
        "link",
        _DESIGN,
        N_("Link"),
        N_("Make the selected input follow a result of another sheet, value and unit together."),
        "HyperlinkInsert",
        "demahc.addin.actions.link:link",
    ),
    Button(
        "size",
        _DESIGN,
        N_("Size a part"),
        N_("Vary some inputs, and find the best design that passes or the one that reaches a target."),
        "GoalSeek",
        "demahc.addin.actions.sizing:size",
    ),
    Button(
        "bench_sheet",
        _BENCH,
        N_("Bench sheet"),
        N_("Insert a results sheet for a bench, or for any serial device."),
        "TableInsert",
        "demahc.addin.actions.bench.choosing:insert_sheet",
    ),
    Button(
        "bench_port",
        _BENCH,
        N_("Port"),
        N_("Choose the serial port and its baud rate."),
        "Connections",
        "demahc.addin.actions.bench.connection:pick_port",
    ),
    Button(
        "bench_start",
        _BENCH,
        N_("Start"),
        N_("Record the port into a run on disk, and show its readings as they come."),
        "MacroPlay",
        "demahc.addin.actions.bench.connection:start",
    ),
    Button(
        "bench_stop",
        _BENCH,
        N_("Stop"),
        N_("End the recording, and free the port."),
        "CancelRequest",
        "demahc.addin.actions.bench.connection:stop",
    ),
    Button(
        "bench_zero",
        _BENCH,
        N_("Zero"),
        N_("Take the mean of the last 2 s as zero."),
        "PictureReset",
        "demahc.addin.actions.bench.marking:zero",
    ),
    Button(
        "bench_record",
        _BENCH,
        N_("Record point"),
        N_("Add the mean of the last 2 s to the table, or say how a specimen ended."),
        "MacroRecord",
        "demahc.addin.actions.bench.marking:record_point",
    ),
    Button(
        "bench_undo",
        _BENCH,
        N_("Undo"),
        N_("Take back the last zero or point."),
        "Undo",
        "demahc.addin.actions.bench.marking:undo",
    ),
    Button(
        "bench_attach",
        _BENCH,
        N_("Attach"),
        N_("Show a run again, after the workbook was closed or the program crashed."),
        "Refresh",
        "demahc.addin.actions.bench.connection:attach",
    ),
    Button("bench_poll", "", "", "", "", "demahc.addin.actions.bench.following:poll"),
    Button(
        "export",
        _CALC_SHEET,
        N_("Export"),
        N_("Turn this workbook, or one of its sheets, into a PDF calc sheet."),
        "FileSaveAsPdfOrXps",
        "demahc.addin.actions.calc_sheets:export",
    ),
    Button(
        "sign",
        _CALC_SHEET,
        N_("Sign"),
        N_("Sign a calc sheet, as its author or its checker."),
        "SignatureLineInsert",
        "demahc.addin.actions.calc_sheets:sign",
    ),
    Button(
        "verify",
        _CALC_SHEET,
        N_("Verify"),
        N_("Check that a calc sheet is unchanged, who signed it, and that it recomputes."),
        "SignatureShow",
        "demahc.addin.actions.calc_sheets:verify",
    ),
    Button(
        "help",
        _SUPPORT,
        N_("Help"),
        N_("Show the method of this sheet, or the list of cases and functions."),
        "Help",
        "demahc.addin.actions.help:show_help",
    ),
    Button(
        "repair_links",
        _SUPPORT,
        N_("Repair links"),
        N_("Mend DM_ formulas that were saved on another computer or by another program."),
        "EditLinks",
        "demahc.addin.actions.repair:repair_links",
    ),
    Button(
        "diagnose",
        _SUPPORT,
        N_("Diagnose"),
        N_("Check the installation, and say how to mend it."),
        "ErrorChecking",
        "demahc.addin.actions.diagnose:diagnose",
    ),
]


def groups() -> dict[str, list[Button]]:
    """The buttons that are shown, by the untranslated title of their group."""
    found: dict[str, list[Button]] = {}
    for button in BUTTONS:
        if button.group:
            found.setdefault(button.group, []).append(button)
    return found


def find_button(button_id: str) -> Button:
    for button in BUTTONS:
        if button.id == button_id:
            return button
    raise InputError(_("There is no button called {name}. Run demahc install again.").format(name=button_id[:80]))
