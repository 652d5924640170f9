"""`demahc install`: puts the add-ins into Excel and LibreOffice for the current user."""

from demahc.cli import output
from demahc.cli.shared import new_app

app = new_app()


@app.command(epilog="demahc install --lang es")
def install() -> None:
    from demahc.addin import hosts

    for said in hosts.install():
        output.write(said)
