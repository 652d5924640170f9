"""The text of the add-in: the modules of vba/, the part of xlwings' module that it needs, the wrappers, the ribbon."""

import copy
import re
import textwrap
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from demahc.addin.actions.registry import groups
from demahc.addin.excel.texts import button_id, group_id
from demahc.addin.functions import Function, catalogue

_WRAPPERS_A_MODULE = 40  # VBA is reported to fail on modules of more than 64 KB
_LINE = 200  # VBA takes 1,023 characters a line, and 24 continuations


class Module(NamedTuple):
    code: str
    is_class: bool = False


def xlwings_file(name: str) -> Path:
    """Found without importing xlwings, which is slow."""
    return Path(str(distribution("xlwings").locate_file(f"xlwings/{name}")))


def _folder() -> Path:
    """A wheel carries vba/ inside this package."""
    packed = Path(__file__).with_name("vba")
    return packed if packed.is_dir() else Path(__file__).parents[3] / "vba"


def modules() -> dict[str, Module]:
    """Every module, by name."""
    files = sorted([*_folder().glob("*.bas"), *_folder().glob("*.cls")], key=lambda path: path.name)
    found = {path.stem: Module(path.read_text("ascii"), path.suffix == ".cls") for path in files}
    found["xlwings"] = Module(_xlwings())
    functions = catalogue()
    for number, first in enumerate(range(0, len(functions), _WRAPPERS_A_MODULE), 1):
        wrappers = map(_wrapper, functions[first : first + _WRAPPERS_A_MODULE])
        found[f"DmWrappers{number:02}"] = Module("\n".join(["Option Explicit\n", *wrappers]))
    return found


def _xlwings() -> str:
    """xlwings' licence, and its lines that start Python through its DLL.

    The rest of its module stays out. It takes settings from the active workbook, and a formula in any workbook could
    call its public RunPython.
    """
    source = xlwings_file("xlwings_custom_addin.bas").read_text("utf-8")

    def part(pattern: str) -> str:
        found = re.search(pattern, source, re.MULTILINE)
        if not found:
            raise RuntimeError(f"xlwings' VBA module has changed: nothing matches {pattern}")
        return found[0]

    def declarations(bits: int) -> list[str]:
        name = part(rf'Const XLPyDLLName As String = "xlwings{bits}-.*')
        activate = part(rf'Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings{bits}-.*')
        return [f"    Public {name}", f"    Private {activate}"]

    lines = [
        "Option Explicit",
        "Option Private Module",
        part(r"^'Version: .*"),
        part(r"^'xlwings is distributed[\s\S]*?SUCH DAMAGE\.\n"),
        *("#If Win64 Then", *declarations(64), "#Else", *declarations(32), "#End If", ""),
        part(r"^Function XLPy\(\)[\s\S]*?^End Function\n"),
    ]
    return "\n".join(lines)


def _wrapper(function: Function) -> str:
    # All are optional, so that it is our message, naming the argument, that says when one is needed.
    names = [argument.parameter for argument in function.arguments]
    parameters = ", ".join(f"Optional\0{name}" for name in names)
    arguments = ", ".join(f"DmArgument({name})" for name in names)
    head = _continued(f"Public Function {function.name}({parameters})").replace("\0", " ")
    body = _continued(f'    {function.name} = DmCall("{function.name}", Array({arguments}))')
    return f"{head}\n{body}\nEnd Function\n"


def _continued(statement: str) -> str:
    return " _\n        ".join(textwrap.wrap(statement, _LINE, break_long_words=False, break_on_hyphens=False))


def ribbon() -> bytes:
    root = ElementTree.fromstring((_folder() / "ribbon.xml").read_bytes())
    (tab,) = root.findall(".//{*}tab")
    (model,) = tab
    tab.remove(model)
    for number, buttons in enumerate(groups().values()):
        group = ElementTree.SubElement(tab, model.tag, model.attrib, id=group_id(number))
        for button in buttons:
            group.append(copy.deepcopy(model[0]))
            group[-1].attrib.update(id=button_id(button.id), tag=button.id, imageMso=button.icon)
    # ElementTree would write the namespace as a prefix.
    root.set("xmlns", root.tag[1:].partition("}")[0])
    for element in root.iter():
        element.tag = element.tag.partition("}")[2]
    ElementTree.indent(root)
    return ElementTree.tostring(root, "unicode").encode()
