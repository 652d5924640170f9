"""`demahc sign`: signs a calc sheet in place."""

from pathlib import Path
from typing import Annotated

import typer

from demahc.calcsheet.document import ROLES
from demahc.cli import output
from demahc.cli.passwords import read_password
from demahc.cli.shared import new_app, one_of
from demahc.core.language import N_, _

app = new_app()

Pdf = Annotated[Path, typer.Argument(metavar=N_("FILE.pdf"), help=N_("A calc sheet from `demahc export`."))]
Key = Annotated[
    Path,
    typer.Option(
        "--key",
        metavar=N_("FILE.p12"),
        help=N_("The key. Its password is asked for, or is taken from DEMAHC_KEY_PASSWORD."),
    ),
]
Role = Annotated[
    str, typer.Option("--role", metavar="author|checker", help=N_("The author signs first, and then the checker."))
]


@app.command(epilog="demahc sign press.pdf --key my-key.p12 --role author")
def sign(pdf: Pdf, key: Key, role: Role) -> None:
    role = one_of("--role", role, ROLES)

    # Help and mistakes need not wait for pyHanko.
    from demahc.calcsheet.keys import KeyFile
    from demahc.calcsheet.signing import Unsigned, role_in_words

    sheet, locked = Unsigned(pdf.expanduser(), role), KeyFile(key.expanduser())
    signature = sheet.sign(locked.unlock(read_password()))
    output.write(_("{name} signed {path} as {role}.").format(name=signature.name, path=pdf, role=role_in_words(role)))
