"""The commands. Each is the module of its name here, with a Typer `app`; a command returns its exit code, or None.

Mark help texts and metavars with `N_`. An `app` with several commands is a group, such as `demahc bench ports`.
"""

from demahc.core.language import N_

COMMANDS = {
    "list": N_("List the cases, or search them."),
    "show": N_("Describe a case: its inputs, steps, checks and limits."),
    "calc": N_("Solve a case, and print its steps and verdict."),
    "size": N_("Find the best design that passes, or the input at which a step reaches a target."),
    "batch": N_("Solve every row of a CSV or xlsx table."),
    "new": N_("Write design workbooks."),
    "install": N_("Put the functions and buttons into Excel and LibreOffice."),
    "uninstall": N_("Take the add-ins out again."),
    "doctor": N_("Check the installation, and say how to mend it."),
    "addin": N_("Build the add-in files without installing them."),
    "bench": N_("Record a test bench from its serial port."),
    "export": N_("Turn a workbook into a PDF calc sheet."),
    "keygen": N_("Make a key to sign calc sheets with."),
    "sign": N_("Sign a calc sheet, as its author or its checker."),
    "verify": N_("Check that a calc sheet is unchanged, who signed it, and that it recomputes."),
}
