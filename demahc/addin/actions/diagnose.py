"""Diagnose: shows the report of `demahc doctor`."""

from demahc.addin import hosts
from demahc.addin.actions import host
from demahc.addin.actions.host import Action
from demahc.addin.doctor import first_broken, report


def diagnose() -> Action[None]:
    findings = hosts.diagnose()
    yield from host.message(report(findings), "error" if first_broken(findings) else "info")
