"""Worked projects: whole machines as linked design sheets. docs/projects/ has a page for each."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING

from demahc.core.errors import InputError
from demahc.core.language import _

if TYPE_CHECKING:
    from demahc.workbook.design import Design

PREFIX = "project"
IDS = tuple(f"{PREFIX}.{name}" for name in ("conveyor", "power_take_off", "axial_bench", "fatigue_bench", "spray"))
"""Each is the `PROJECT` of the module of that name."""


@dataclass(frozen=True)
class Project:
    """Its texts are to be translated."""

    title: str
    about: str
    start: str
    """Which input to change first."""
    designs: Sequence["Design"]


def find_project(project_id: str) -> Project:
    if project_id not in IDS:
        message = _("A worked project has a workbook of its own. Name one of these alone: {names}.")
        raise InputError(message.format(names=", ".join(IDS)))
    project: Project = import_module(f"{__name__}.{project_id.partition('.')[2]}").PROJECT
    return project


def build_workbook(project_id: str, *, units: str = "si", udf: bool = False) -> bytes:
    """An .xlsx file in the current language."""
    from demahc.workbook import design  # help and mistakes need not wait for openpyxl and matplotlib

    project = find_project(project_id)
    links = _('An input marked "linked" follows an earlier sheet: change it there, and the later sheets follow.')
    introduction = [_(project.about), f"{_(project.start)} {links}"]
    return design.build_workbook(
        project.designs, title=_(project.title), introduction=introduction, units=units, udf=udf
    )
