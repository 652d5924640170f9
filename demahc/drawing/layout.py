"""Fits a canvas into a picture: drawing units become pixels, with y up, and arrows get their heads."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain, combinations

import numpy as np
from numpy.typing import NDArray

from demahc.core.sketch import Canvas
from demahc.core.sketch_shapes import Fill, Label, Pen, Shape, Text
from demahc.drawing.lettering import Lettering, lettering

Points = NDArray[np.float64]

_MARGIN, _LABEL_GAP = 6.0, 4.5
_LOAD_HEAD, _HEAD = (11.0, 3.8), (8.0, 2.3)  # length and half-width
_OUTSIDE_TAIL = 13.0


@dataclass
class Outline:
    """A shape in pixels. A `head` is an arrowhead, filled with its pen's colour."""

    rings: list[Points]
    pen: Pen
    fill: Fill = "none"
    closed: bool = False
    head: bool = False


@dataclass
class Caption:
    """A label in pixels."""

    label: Label
    letters: Lettering
    centre: Points
    pen: Pen

    @property
    def corners(self) -> Points:
        """The lower left and the upper right."""
        half = np.array([self.letters.width, self.letters.height]) / 2
        return np.array([self.centre - half, self.centre + half])


@dataclass
class Layout:
    """Everything to paint, in order. `scale` is in pixels per drawing unit."""

    outlines: list[Outline]
    captions: list[Caption]
    scale: float

    def bounds(self) -> Points:
        """The lower left and the upper right of it all."""
        rings = [ring for outline in self.outlines for ring in outline.rings]
        points = np.concatenate(rings + [caption.corners for caption in self.captions])
        return np.array([points.min(axis=0), points.max(axis=0)])

    def overlaps(self) -> list[tuple[Label, Label]]:
        """The pairs of labels that run into each other."""
        return [
            (a.label, b.label)
            for a, b in combinations(self.captions, 2)
            if (a.corners[0] < b.corners[1]).all() and (b.corners[0] < a.corners[1]).all()
        ]


def lay_out(canvas: Canvas, width: float, height: float, language: str) -> Layout:
    """`canvas` as large as fits the picture, and centred in it."""
    if not canvas.shapes:
        raise ValueError("the sketch draws nothing")
    room = np.array([width, height]) - 2 * _MARGIN
    scale = _largest_scale(canvas, room, language)
    layout = _at_scale(canvas, scale, language)
    # Arrowheads, which depend on the scale, can stick out of what was measured.
    excess = np.diff(layout.bounds(), axis=0)[0] - room
    if (excess > 1).any():
        layout = _at_scale(canvas, _largest_scale(canvas, room - excess.clip(min=0), language), language)
    shift = np.array([width, height]) / 2 - layout.bounds().mean(axis=0)
    for outline in layout.outlines:
        outline.rings = [ring + shift for ring in outline.rings]
    for caption in layout.captions:
        caption.centre = caption.centre + shift
    return layout


def _largest_scale(canvas: Canvas, room: Points, language: str) -> float:
    rows: list[Iterable[float]] = [spot for shape in canvas.shapes for ring in shape.rings for spot in ring]
    rows += [(*text.spot[:2], *corner) for text in canvas.texts for corner in _caption(text, 0, language).corners]
    drawn, pixels = np.hsplit(np.asfortranarray(_table(rows)), 2)
    if (np.ptp(pixels, axis=0) >= room).any():
        raise ValueError("the picture is too small for the sketch's labels")
    spans = np.ptp(drawn, axis=0)
    low, high = 0.0, min((2 * float(side / span) for side, span in zip(room, spans, strict=True) if span), default=1.0)
    for _ in range(24):
        middle = (low + high) / 2
        low, high = (middle, high) if (np.ptp(middle * drawn + pixels, axis=0) <= room).all() else (low, middle)
    return low


def _at_scale(canvas: Canvas, scale: float, language: str) -> Layout:
    outlines = [outline for shape in canvas.shapes for outline in _outlines(shape, scale)]
    return Layout(outlines, [_caption(text, scale, language) for text in canvas.texts], scale)


def _caption(text: Text, scale: float, language: str) -> Caption:
    letters = lettering(text.label, language)
    centre = scale * np.array(text.spot[:2], dtype=float) + text.spot[2:]
    if text.side is not None:
        towards = np.array([math.cos(math.radians(text.side)), math.sin(math.radians(text.side))])
        centre += towards * (_LABEL_GAP + np.abs(towards) @ (letters.width / 2, letters.height / 2))
    return Caption(text.label, letters, centre, text.pen)


def _outlines(shape: Shape, scale: float) -> list[Outline]:
    rings = [scale * spots[:, :2] + spots[:, 2:] for spots in map(_table, shape.rings)]
    if shape.heads == "none":
        return [Outline(rings, shape.pen, shape.fill, shape.closed)]
    line, heads = rings[0], []
    length, half_width = _LOAD_HEAD if shape.pen == "load" else _HEAD
    span = _distances(line)[-1]
    outside = shape.heads == "both" and span < 2 * length + 3
    for _ in range(2 if shape.heads == "both" else 1):
        line = line[::-1]  # the tip comes first
        tip, run = line[0], _distances(line)
        if outside:
            back = (tip - line[1]) / run[1]
            base, line = tip + length * back, np.vstack([tip + _OUTSIDE_TAIL * back, line])
        else:
            reach = min(length, span)
            base = np.array([np.interp(reach, run, line[:, 0]), np.interp(reach, run, line[:, 1])])
            # The line stops inside the head, or its width would blunt the point.
            line = np.vstack([base + 0.2 * (tip - base), base, line[run > reach]])
        across = (tip - base)[::-1] * (-1, 1) * half_width / length
        heads.append(Outline([np.array([tip, base + across, base - across])], shape.pen, closed=True, head=True))
    return [Outline([line], shape.pen), *heads]


def _table(spots: Iterable[Iterable[float]]) -> Points:
    """Spots as rows. NumPy reads a flat run of numbers much faster than named tuples."""
    return np.fromiter(chain.from_iterable(spots), float).reshape(-1, 4)


def _distances(line: Points) -> Points:
    """How far along `line` each of its points is."""
    return np.concatenate([[0.0], np.linalg.norm(np.diff(line, axis=0), axis=1).cumsum()])
