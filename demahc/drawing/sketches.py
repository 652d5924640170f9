"""Sketches as PNG and SVG, in the current language. The same sketch always gives the same bytes."""

import io
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, NamedTuple

import matplotlib.style
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from PIL import Image

from demahc.core.language import current
from demahc.core.sketch import Canvas, Sketch
from demahc.core.sketch_shapes import Fill, Pen
from demahc.drawing.layout import Layout, Outline, Points, lay_out

WIDTH, HEIGHT = 520, 230

_INK, _GREY, _BLUE, _RED = "#30363d", "#57606a", "#1a5fb4", "#c62828"
_POINTS_PER_INCH = 72  # a figure has one point for each screen pixel
_OVERSAMPLING, _COLOURS = 2, 64


class _Stroke(NamedTuple):
    colour: str
    width: float
    dashes: tuple[float, ...] = ()


_PENS: dict[Pen, _Stroke] = {
    "outline": _Stroke(_INK, 1.25),
    "thin": _Stroke(_GREY, 0.8),
    "centre": _Stroke(_GREY, 0.7, (16, 4, 3, 4)),
    "hidden": _Stroke(_GREY, 0.9, (5, 3.5)),
    "dimension": _Stroke(_BLUE, 0.8),
    "load": _Stroke(_RED, 1.8),
    "curve": _Stroke(_INK, 1.8),
    "none": _Stroke("none", 0),
}
_FILLS: dict[Fill, tuple[str, str]] = {  # colour and hatching
    "none": ("none", ""),
    "white": ("white", ""),
    "tint": ("#dce7f3", ""),
    "shade": ("#b0c6de", ""),
    "solid": (_INK, ""),
    "hatch": ("#edf2f8", "/" * 4),
    "backhatch": ("#edf2f8", "\\" * 4),
    "ground": ("none", "/" * 4),
    "load": ("#c6282826", ""),
}
_SETTINGS: dict[str, Any] = {"hatch.linewidth": 0.55, "svg.hashsalt": "demahc", "path.snap": False}
_lock = threading.Lock()  # matplotlib's settings and fonts are shared by the whole process


def png(sketch: Sketch, *, width: int = WIDTH, height: int = HEIGHT) -> bytes:
    """A picture to be shown at `width` x `height` screen pixels. It has twice as many each way, to print sharply."""
    return _png(sketch, width, height, current())


def svg(sketch: Sketch, *, width: int = WIDTH, height: int = HEIGHT) -> str:
    """The same picture in vectors, its text as outlines."""
    return _svg(sketch, width, height, current())


def layout(sketch: Sketch, *, width: int = WIDTH, height: int = HEIGHT) -> Layout:
    """Where everything falls in the picture."""
    with _own_settings():
        return _layout(sketch, width, height, current())


@lru_cache(maxsize=256)
def _png(sketch: Sketch, width: int, height: int, language: str) -> bytes:
    with _own_settings():
        raster = FigureCanvasAgg(_figure(_layout(sketch, width, height, language), width, height))
        pixels, size = raster.print_to_buffer()  # type: ignore[no-untyped-call]
    file = io.BytesIO()
    dpi = 96 * _OVERSAMPLING
    _with_palette(Image.frombytes("RGBA", size, pixels).convert("RGB")).save(file, "PNG", dpi=(dpi, dpi))
    return file.getvalue()


@lru_cache(maxsize=256)
def _svg(sketch: Sketch, width: int, height: int, language: str) -> str:
    file = io.StringIO()
    with _own_settings():
        figure = _figure(_layout(sketch, width, height, language), width, height)
        figure.savefig(file, format="svg", metadata=dict.fromkeys(["Creator", "Date", "Format", "Type"]))
    text = file.getvalue()
    text = re.sub(r'(width|height)="([\d.]+)pt"', r'\1="\2"', text[text.index("<svg") :], count=2)
    # A hundredth of a pixel is finer than anyone sees, and keeps the file small.
    return re.sub(r" +\n", "\n", re.sub(r"(\.\d\d)\d+(?= )", r"\1", text))


@contextmanager
def _own_settings() -> Iterator[None]:
    """Shut out the user's matplotlibrc."""
    with _lock, matplotlib.style.context(["default", _SETTINGS]):
        yield


def _layout(sketch: Sketch, width: int, height: int, language: str) -> Layout:
    canvas = Canvas()
    sketch(canvas)
    return lay_out(canvas, width, height, language)


def _with_palette(image: Image.Image) -> Image.Image:
    """`image` in few colours, with its background still pure white."""
    reduced = image.quantize(_COLOURS, Image.Quantize.FASTOCTREE)
    palette = np.array(reduced.getpalette()).reshape(-1, 3)
    palette[np.asarray(reduced)[0, 0]] = 255
    reduced.putpalette(palette.ravel().tolist())
    return reduced


def _figure(layout: Layout, width: int, height: int) -> Figure:
    inches = width / _POINTS_PER_INCH, height / _POINTS_PER_INCH
    figure = Figure(figsize=inches, dpi=_POINTS_PER_INCH * _OVERSAMPLING, facecolor="white")
    patches = [patch for outline in layout.outlines for patch in _patches(outline)]
    for caption in layout.captions:
        path = caption.letters.path.transformed(Affine2D().translate(*caption.centre))
        # A halo keeps a label readable over lines and hatching.
        halo = _background(layout, caption.centre)
        patches.append(PathPatch(path, facecolor=halo, edgecolor=halo, linewidth=3.5, joinstyle="round"))
        patches.append(PathPatch(path, facecolor=_PENS[caption.pen].colour, linewidth=0))
    to_figure = Affine2D().scale(1 / width, 1 / height) + figure.transFigure
    for patch in patches:
        patch.set_transform(to_figure)
        figure.add_artist(patch)
    return figure


def _background(layout: Layout, point: Points) -> str:
    """The colour of the topmost opaque fill at `point`."""
    for outline in reversed(layout.outlines):
        opaque = outline.fill not in ("none", "ground", "load", "solid")
        if opaque and sum(Path(ring).contains_point(tuple(point)) for ring in outline.rings) % 2:
            return _FILLS[outline.fill][0]
    return "white"


def _patches(outline: Outline) -> Iterator[PathPatch]:
    stroke = _PENS[outline.pen]
    if outline.closed:
        # A hole is left unfilled only if it winds against the outline.
        rings = [_wound(ring, anticlockwise=index == 0) for index, ring in enumerate(outline.rings)]
        path = Path.make_compound_path(*(Path(np.vstack([ring, ring[0]]), closed=True) for ring in rings))
    else:
        path = Path(outline.rings[0])
    if outline.head:
        yield PathPatch(path, facecolor=stroke.colour, linewidth=0)
        return
    colour, hatching = _FILLS[outline.fill]
    if hatching:
        yield PathPatch(path, facecolor=colour, edgecolor=_GREY, hatch=hatching, linewidth=0)
    yield PathPatch(
        path,
        facecolor="none" if hatching else colour,
        edgecolor=stroke.colour,
        linewidth=stroke.width,
        linestyle=(0, stroke.dashes) if stroke.dashes else "solid",
        joinstyle="round",
    )


def _wound(ring: Points, anticlockwise: bool) -> Points:
    x, y = ring.T
    return ring if (x @ np.roll(y, -1) > y @ np.roll(x, -1)) == anticlockwise else ring[::-1]
