"""The title block: project, author, checker, date and revision."""

from collections.abc import Mapping
from dataclasses import replace

from demahc.core.language import N_, _
from demahc.workbook import styles
from demahc.workbook.sheet import Area, Sheet

FIELDS = {
    "dm_project": N_("Project"),
    "dm_author": N_("Author"),
    "dm_checker": N_("Checked by"),
    "dm_date": N_("Date"),
    "dm_revision": N_("Revision"),
}
_SYSTEM_DATE = "mm-dd-yy"  # the file format's code for the reader's own short date


def write_title_block(sheet: Sheet, top: Area, inherited: Mapping[str, str] | None = None) -> dict[str, str]:
    """Labels go in the first column of `top`, entries in the rest. Gives the entries' addresses.

    With `inherited`, each entry follows that address until the user types over it.
    """
    addresses = {}
    for row, (name, label) in enumerate(FIELDS.items(), top.row):
        entry = Area(row, sheet.after(top.column), top.last_column)
        style = replace(styles.OPTIONAL, align="left", number_format=_SYSTEM_DATE if name == "dm_date" else "General")
        sheet.put(Area(row, top.column), _(label), replace(styles.HEADING, border="below"))
        if inherited:
            sheet.formula(entry, f'IF({inherited[name]}="","",{inherited[name]})', style)
        else:
            sheet.put(entry, None, style)
        sheet.name(name, entry)
        addresses[name] = sheet.reference(entry)
    return addresses
