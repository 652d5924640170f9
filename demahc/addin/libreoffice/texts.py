"""What the extension says by itself. It is translated when the extension is built, so that it needs no worker."""

from demahc.core.language import N_

TEXTS = {
    "ok": N_("OK"),
    "cancel": N_("Cancel"),
    "no_worker": N_("demahc's Python did not answer ({reason}). Run demahc doctor in a terminal."),
    "no_reason": N_(
        "No DM_ function is known to have given this error. If the workbook was just opened, recalculate it "
        "(Ctrl+Shift+F9)."
    ),
    "maybe_blank": N_(
        "{function}: argument {position} arrived as 0, and LibreOffice sends a blank cell in the same way. "
        'Check {place}. If you mean zero, write "0" in quotes, or add +0 to the argument.'
    ),
    "untraced": N_(
        "{function}: argument {position} arrived as 0, and LibreOffice sends a blank cell in the same way. "
        'If you mean zero, write "0" in quotes.'
    ),
    "maybe_boolean": N_(
        "{function}: argument {position} may be the TRUE or FALSE that {place} passes. Mend that cell."
    ),
    "closed": N_("The workbook has been closed."),
    "no_sheet": N_("There is no sheet called {name}."),
    "no_cell": N_("The sheet has no cell called {name}."),
    "password": N_("The sheet {name} is protected with a password."),
    "read_only": N_("The workbook is read-only, or its structure is protected."),
}
