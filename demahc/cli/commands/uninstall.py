"""`demahc uninstall`: undoes `demahc install`."""

from demahc.cli import output
from demahc.cli.shared import new_app

app = new_app()


@app.command()
def uninstall() -> None:
    from demahc.addin import hosts

    for said in hosts.uninstall():
        output.write(said)
