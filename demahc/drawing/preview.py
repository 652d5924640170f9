"""For authors of sketches: `python -m demahc.drawing.preview MODULE... FILE.png` draws them all on one sheet."""

import argparse
import importlib
import inspect
import io

from PIL import Image, ImageDraw

from demahc.core.sketch import Sketch
from demahc.drawing.sketches import HEIGHT, WIDTH, layout, png

_COLUMNS, _BORDER = 2, 16
_POSITIONAL = inspect.Parameter.POSITIONAL_OR_KEYWORD


def sketches_in(module: str) -> dict[str, Sketch]:
    """The public functions of `module` that take a canvas and nothing else, by name."""
    return {
        name: function
        for name, function in vars(importlib.import_module(module)).items()
        if inspect.isfunction(function)
        and not name.startswith("_")
        and function.__module__ == module
        and [one.kind for one in inspect.signature(function).parameters.values()] == [_POSITIONAL]
    }


def contact_sheet(sketches: dict[str, Sketch]) -> Image.Image:
    """`sketches` in rows, each under its name."""
    across, down = 2 * WIDTH + _BORDER, 2 * HEIGHT + _BORDER
    sheet = Image.new("RGB", (_COLUMNS * across, -(-len(sketches) // _COLUMNS) * down), "lightgrey")
    for index, (name, sketch) in enumerate(sketches.items()):
        row, column = divmod(index, _COLUMNS)
        ImageDraw.Draw(sheet).text((column * across + 4, row * down + 2), name, fill="black")
        sheet.paste(Image.open(io.BytesIO(png(sketch))), (column * across, row * down + _BORDER))
    return sheet


def main(arguments: list[str] | None = None) -> None:
    """Write the sheet, and print the labels that overlap."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("modules", nargs="+")
    parser.add_argument("file")
    given = parser.parse_args(arguments)
    sketches = {f"{module}.{name}": sketch for module in given.modules for name, sketch in sketches_in(module).items()}
    if not sketches:
        parser.error("no sketches found")
    contact_sheet(sketches).save(given.file)
    for name, sketch in sketches.items():
        for first, second in layout(sketch).overlaps():
            print(f"{name}: {first} overlaps {second}")


if __name__ == "__main__":
    main()
