"""`demahc verify`: says whether a calc sheet is unchanged, who signed it, and whether it recomputes."""

from pathlib import Path
from typing import Annotated

import typer

from demahc.cli import output
from demahc.cli.shared import NOT_PASSED, SUCCESS, new_app
from demahc.core.language import N_

app = new_app()

Pdf = Annotated[Path, typer.Argument(metavar=N_("FILE.pdf"), help=N_("A calc sheet from `demahc export`."))]
Trust = Annotated[
    list[Path] | None,
    typer.Option(
        "--trust",
        metavar="CERT",
        help=N_("The certificate of a signer or an authority that you trust. Repeat it for each signer."),
    ),
]


@app.command(epilog="demahc verify press.pdf --trust author.pem --trust checker.pem")
def verify(pdf: Pdf, trust: Trust = None) -> int:
    # Help need not wait for pyHanko.
    from demahc.calcsheet.attachment import read_pdf
    from demahc.calcsheet.keys import load_certificates
    from demahc.calcsheet.verifying import verify_pdf

    certificates = [one for path in trust or () for one in load_certificates(path.expanduser())]
    verification = verify_pdf(read_pdf(pdf.expanduser()), certificates)
    page = output.Page()
    for answer in verification.answers():
        page.heading(answer.question)
        page.text(answer.summary, 2, style={True: "green", False: "red", None: "yellow"}[answer.good])
        for detail in answer.details:
            page.item(detail)
    page.heading(verification.conclusion)
    page.print()
    return SUCCESS if verification.passed else NOT_PASSED
