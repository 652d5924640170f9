from typing import NamedTuple

import pytest

from demahc.cli import main


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def said(self):
        """All that was printed, however it was wrapped."""
        return " ".join(f"{self.out} {self.err}".split())


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    """Runs a command line in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("DEMAHC_DEBUG", raising=False)
    return lambda *words: Run(main(words), *capsys.readouterr())


@pytest.fixture
def spring():
    """Index 7.5, Wahl factor 1.19738 and 714.64 MPa by hand. It lacks only an allowable stress."""
    return ["calc", "spring.static", "load=500", "coil_radius=15", "wire_diameter=4 mm", "deflection=40"]
