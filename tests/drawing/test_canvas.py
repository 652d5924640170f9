"""What a canvas records, and where it falls in the picture."""

import math
import subprocess
import sys

import numpy as np
import pytest

from demahc.core.sketch import Canvas, Mark, Words
from demahc.drawing.sketches import layout


def beam(unit):
    def sketch(canvas):
        canvas.rectangle((0, 0), (30 * unit, unit))
        canvas.pin((0, 0))
        canvas.roller((30 * unit, 0))
        canvas.distributed((0, unit), (10 * unit, unit), 3 * unit, "w", end_height=0)
        canvas.force((20 * unit, 6 * unit), (20 * unit, unit), "P_max")
        canvas.moment((30 * unit, 0), 2 * unit, -30, 150, "M_0")
        canvas.spring((15 * unit, 0), (15 * unit, -3 * unit), unit)
        canvas.horizontal((0, 0), (30 * unit, 0), "L", y=-4 * unit)

    return sketch


def heads(sketch):
    """Each arrowhead's tip, and the middle of its base."""
    return [(o.rings[0][0], o.rings[0][1:].mean(axis=0)) for o in layout(sketch).outlines if o.head]


def test_lists_symbols_and_words_once_across_views():
    canvas = Canvas()
    for label in ("τ_a", "2π r_p", "S_e' / 2", "τ_a", "", Mark("A"), Words("Time")):
        canvas.label((0, 0), label)
    canvas.moved(5).diameter((0, 0), 1, "d")
    assert canvas.symbols == ["τ_a", "r_p", "S_e'", "d"]
    assert canvas.words == ["Time"]


@pytest.mark.parametrize("label", ["L/2", "2R", "(a)", "P_"])
def test_refuses_a_symbol_that_would_go_unlisted(label):
    with pytest.raises(ValueError, match="not a symbol"):
        Canvas().label((0, 0), label)


@pytest.mark.parametrize(
    ("sketch", "reason"),
    [
        (lambda canvas: None, "draws nothing"),
        (lambda canvas: canvas.line((0, 0)), "two points"),
        (lambda canvas: canvas.line((0, 0), (math.nan, 1)), "not finite"),
        (lambda canvas: canvas.force((1, 1), (1, 1)), "no direction"),
        (lambda canvas: canvas.horizontal((1, 0), (1, 5), "L"), "no direction"),
        (lambda canvas: canvas.dot((0, 0), Mark("wide " * 40)), "too small"),
    ],
)
def test_refuses_what_cannot_be_drawn(sketch, reason):
    with pytest.raises(ValueError, match=reason):
        layout(sketch)


def test_describing_a_sketch_loads_no_heavy_library():
    code = "import sys, demahc.core.sketch; print({'numpy', 'matplotlib', 'PIL'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "set()\n"


def test_the_picture_does_not_depend_on_the_drawing_units():
    for small, large in zip(layout(beam(0.001)).outlines, layout(beam(1000)).outlines, strict=True):
        np.testing.assert_allclose(small.rings[0], large.rings[0], atol=0.01)


@pytest.mark.parametrize(("width", "height"), [(520, 230), (300, 400), (900, 150)])
def test_shapes_and_labels_fill_the_picture_and_stay_inside(width, height):
    low, high = layout(beam(1), width=width, height=height).bounds()
    assert low.min() >= 4
    np.testing.assert_allclose(low + high, (width, height))
    assert low.min() <= 8


def test_a_circle_stays_round():
    ring = layout(lambda canvas: canvas.circle((3, 7), 2)).outlines[0].rings[0]
    np.testing.assert_allclose(np.linalg.norm(ring - (260, 115), axis=1), 109, atol=0.2)


@pytest.mark.parametrize(("length", "outside"), [(50, False), (1, True)])
def test_arrowheads_move_outside_a_short_dimension(length, outside):
    def sketch(canvas):
        canvas.line((0, 0), (100, 0))
        canvas.horizontal((0, 0), (length, 0), "a", y=5)

    (left_tip, left_base), (right_tip, right_base) = sorted(heads(sketch), key=lambda head: head[0][0])
    assert right_tip[0] - left_tip[0] == pytest.approx(length * layout(sketch).scale)
    assert (left_base[0] < left_tip[0]) == (right_base[0] > right_tip[0]) == outside


@pytest.mark.parametrize(("start", "end", "downwards_on"), [(0, 180, "left"), (180, 0, "right")])
def test_a_moment_points_towards_its_end_angle(start, end, downwards_on):
    [(tip, base)] = heads(lambda canvas: canvas.moment((0, 0), 1, start, end))
    assert tip[1] < base[1]
    assert (tip[0] < 260) == (downwards_on == "left")


@pytest.mark.parametrize("offset", [1, -1])
def test_a_slanted_dimension_and_its_label_lie_on_the_side_of_the_offset(offset):
    picture = layout(lambda canvas: canvas.dimension((0, 0), (4, 4), "c", offset))
    first = picture.outlines[0].rings[0]
    assert np.sign(first[1] - first[0]).tolist() == [-offset, offset]
    middle = np.mean([o.rings[0][0] for o in picture.outlines if o.head], axis=0)
    assert np.sign(picture.captions[0].centre - middle).tolist() == [-offset, offset]


def test_finds_labels_that_overlap():
    def sketch(canvas):
        canvas.line((0, 0), (100, 0))
        for x, label in ((50, "a"), (51, "b"), (70, "c")):
            canvas.label((x, 0), label)

    assert layout(sketch).overlaps() == [("a", "b")]
