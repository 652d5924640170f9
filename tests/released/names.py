"""The public names. `python -m tests.released.names` adds the new ones to names.json, and refuses to drop any."""

import importlib
import inspect
import json
import sys
from pathlib import Path

import typer.main

import demahc
from demahc import bench, elements
from demahc.addin.actions.registry import BUTTONS
from demahc.addin.functions import catalogue
from demahc.bench import sheets
from demahc.cli.commands import COMMANDS
from demahc.core.rows import Rows

SNAPSHOT = Path(__file__).with_name("names.json")

_IN_ORDER = "in order"
"""Such a list may only grow at its end."""
_REQUIRED = "required"
"""Such a list may only shrink. Any other may only grow."""


def public_names():
    found = {"buttons": [button.id for button in BUTTONS], "benches": list(sheets.KINDS)}
    for case in elements.all_cases():
        found |= _of_case(case)
    for function in catalogue():
        found[f"{function.name}, {_IN_ORDER}"] = [argument.name for argument in function.arguments]
    for name in COMMANDS:
        app = importlib.import_module(f"demahc.cli.commands.{name}").app
        found |= _of_command(f"demahc {name}", typer.main.get_command(app))
    for module in (demahc, bench):
        found[module.__name__] = list(module.__all__)
        for name in module.__all__:
            if inspect.isfunction(function := getattr(module, name)):
                found |= _of_function(f"{module.__name__}.{name}", function)
    return found


def _of_case(case):
    inputs = {name: item.variable for name, item in case.all_inputs.items()}
    variables = inputs | {name: formula.result for name, formula in case.all_steps.items()}
    found = {
        f"{case.id} inputs": list(inputs),
        f"{case.id} inputs, {_REQUIRED}": [name for name, item in case.all_inputs.items() if item.required],
        f"{case.id} steps": list(case.all_steps),
        f"{case.id} checks": list(case.check_by_name),
        f"{case.id} defaults": [f"{name}={one.default}" for name, one in inputs.items() if one.default is not None],
    }
    for name, table in case.table_variables.items():
        if isinstance(table, Rows):
            variables |= {f"{name}.{column}": item.variable for column, item in table.column_by_name.items()}
    found[f"{case.id} units"] = [
        f"{name} [{one.sheet_units['si'].name}|{one.sheet_units['us'].name}]" for name, one in variables.items()
    ]
    for name, one in variables.items():
        if one.choices:  # a saved sheet holds a choice as it was shown
            shown = [one.show(choice, language) for language in ("en", "es") for choice in one.choices]
            found[f"{case.id} {name} choices"] = list(dict.fromkeys([*one.choices, *shown]))
    return found


def _of_command(path, command):
    options = [one for one in command.params if one.param_type_name == "option"]
    arguments = {f"argument {place}": one for place, one in enumerate(command.params, 1) if one not in options}
    named = arguments | {flag: one for one in options for flag in (*one.opts, *one.secondary_opts)}
    found = {path: list(named), f"{path}, {_REQUIRED}": [name for name, one in named.items() if one.required]}
    for name, inner in getattr(command, "commands", {}).items():
        found |= _of_command(f"{path} {name}", inner)
    return found


def _of_function(path, function):
    parameters = inspect.signature(function).parameters.values()
    named = [one for one in parameters if one.kind not in (one.VAR_KEYWORD, one.VAR_POSITIONAL)]
    return {
        f"{path}(), {_IN_ORDER}": [one.name for one in named if one.kind is not one.KEYWORD_ONLY],
        f"{path}() keywords": [one.name for one in named if one.kind is not one.POSITIONAL_ONLY],
        f"{path}(), {_REQUIRED}": [one.name for one in named if one.default is one.empty],
    }


def breaks(released, present):
    """What a program or a spreadsheet that was written against `released` would no longer find."""
    found = []
    for key, before in released.items():
        if key not in present:
            found.append(f"{key}: gone")
        elif key.endswith(_IN_ORDER):
            if present[key][: len(before)] != before:
                found.append(f"{key}: {before} became {present[key]}")
        elif key.endswith(_REQUIRED):
            found += [f"{key}: now also {name}" for name in present[key] if name not in before]
        else:
            found += [f"{key}: {name} is gone" for name in before if name not in present[key]]
    return found


def released_names():
    return json.loads(SNAPSHOT.read_text(encoding="utf-8"))


if __name__ == "__main__":
    names = public_names()
    if SNAPSHOT.exists() and (broken := breaks(released_names(), names)):
        sys.exit("\n".join(broken))
    lines = (f"{json.dumps(key)}: {json.dumps(names[key], ensure_ascii=False)}" for key in sorted(names))
    SNAPSHOT.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8", newline="\n")
