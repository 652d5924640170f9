"""The manual's commands and scripts run as printed, and its links lead somewhere."""

import importlib
import re
import shlex
from pathlib import Path

import pytest
import typer.main

from demahc.cli import main
from demahc.cli.shared import take_language

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
# These have tests of their own, as have the console sessions of sizing.md.
TESTED_ELSEWHERE = ("reference", "adding-a-case.md")
# tests/installing runs these where they cannot touch the user's own spreadsheet programs.
ONLY_PARSED = ("install", "uninstall", "doctor")


def blocks(page):
    return re.findall(r"(?ms)^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"))


def commands(block):
    return [line for line in block.replace("\\\n", "").splitlines() if line.startswith("demahc ")]


def is_runnable(page):
    found = any(kind == "python" or (kind == "sh" and commands(block)) for kind, block in blocks(page))
    return found and set(page.relative_to(ROOT).parts).isdisjoint(TESTED_ELSEWHERE)


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def run(line):
    name, *rest = words = shlex.split(line, comments=True)[1:]
    if name in ONLY_PARSED:
        command = typer.main.get_command(importlib.import_module(f"demahc.cli.commands.{name}").app)
        command.make_context(name, take_language(rest)[1]).close()
    else:
        assert main(words) == ("exit code 1" in line), line


@pytest.mark.parametrize("page", [page for page in PAGES if is_runnable(page)], ids=name_of)
def test_a_page_runs_from_top_to_bottom(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("DEMAHC_KEY_PASSWORD", "a password for the test")
    variables = {}
    for kind, block in blocks(page):
        if kind == "csv":
            Path(re.search(r"`(\w+\.csv)`", page.read_text(encoding="utf-8"))[1]).write_text(block, encoding="utf-8")
        elif kind == "python":
            exec(block, variables)
        elif kind == "sh":
            for line in commands(block):
                run(line)


def anchors(page):
    text = re.sub(r"(?ms)^```.*?^```", "", page.read_text(encoding="utf-8"))
    headings = re.findall(r"(?m)^#+ (.*)", text)
    return {re.sub(r"[^\w\- ]", "", one.lower()).replace(" ", "-") for one in headings} | set(
        re.findall(r'<a (?:id|name)="([^"]*)"', text)
    )


def test_every_link_leads_to_a_file_and_a_heading():
    broken = []
    for page in PAGES:
        prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
        for target in re.findall(r"\]\((?!https?:)([^) ]+)\)", prose):
            path, _mark, anchor = target.partition("#")
            file = page.parent / path if path else page
            if not file.exists() or (anchor and anchor not in anchors(file)):
                broken.append(f"{name_of(page)}: {target}")
    assert broken == []
