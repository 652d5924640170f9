"""A key's password. It is never an argument, which other users and the shell's history could read."""

import getpass
import os
import sys

from demahc.core.errors import InputError
from demahc.core.language import _

VARIABLE = "DEMAHC_KEY_PASSWORD"


def read_password(*, new: bool = False) -> str:
    if (given := os.environ.get(VARIABLE)) is not None:
        return given
    missing = InputError(
        _("The key's password is needed. Run this in a terminal, or set {name}.").format(name=VARIABLE)
    )
    if sys.stdin is None or not sys.stdin.isatty():
        raise missing
    try:
        password = getpass.getpass(_("Password of the key:") + " ")
        if new and getpass.getpass(_("The same password again:") + " ") != password:
            raise InputError(_("The two passwords differ."))
    except EOFError:
        raise missing from None
    return password
