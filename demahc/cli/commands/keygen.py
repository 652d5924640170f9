"""`demahc keygen`: makes a self-signed key."""

from pathlib import Path
from typing import Annotated

import typer

from demahc.cli import output
from demahc.cli.passwords import read_password
from demahc.cli.shared import Force, new_app
from demahc.core.language import N_

app = new_app()

Name = Annotated[str, typer.Option("--name", metavar=N_("NAME"), help=N_("The signer's name, as it is to be printed."))]
Output = Annotated[
    Path,
    typer.Option(
        "--output",
        "-o",
        metavar=N_("FILE.p12"),
        help=N_("The key. Its password is asked for, or is taken from DEMAHC_KEY_PASSWORD."),
    ),
]


@app.command(epilog='demahc keygen --name "My Name" -o my-key.p12')
def keygen(name: Name, path: Output, force: Force = False) -> None:
    from demahc.calcsheet import keys  # help need not wait for pyHanko

    path = path.expanduser()
    keys.check_new_key(name, path, force)
    certificate = keys.write_key(name, path, read_password(new=True), force=force)
    output.write("\n".join(keys.advice_on_new_key(path, certificate)))
