"""Sketches of the bolt cases: a through bolt in section, beside its joint diagram or its forces over time."""

import math

from demahc.core.language import N_
from demahc.core.sketch import Canvas, Point, Words, arc_points, mirrored, wave

# The bolt stands on x = 0, and the grip is centred on y = 0.
_RADIUS, _HOLE, _FACE, _PITCH = 15, 18, 24, 6
_HEAD, _TOP, _THREAD_START, _BOTTOM, _NUT, _TIP = 68, 48, -6, -48, -73, -90

# The joint diagram, in drawing units.
_PRELOAD, _BOLT_SLOPE, _MEMBER_SLOPE = 112, 0.8, 1.4

_FORCE, _TIME, _ELONGATION = Words(N_("Force")), Words(N_("Time")), Words(N_("Elongation"))


def sizing(canvas: Canvas) -> None:
    """The joint, and how bolt and members share the largest load."""
    _loaded_joint(canvas)
    graph = canvas.moved(160, -92)
    x, bolt, members = _joint_diagram(graph, stretch=56)
    graph.level((0, bolt), x, "F_bmax")
    graph.vertical((x, members), (x, bolt), "P_max")


def capacity(canvas: Canvas) -> None:
    """The joint, and how bolt and members share the largest and the smallest load."""
    _loaded_joint(canvas)
    graph = canvas.moved(160, -92)
    x, bolt, members = _joint_diagram(graph, stretch=70)
    graph.level((0, bolt), x, "F_bmax")
    graph.vertical((x, members), (x, bolt), "P_max")
    x, bolt, members = _stretched(24)
    graph.level((0, bolt), x, "F_bmin")
    graph.vertical((x, members), (x, bolt), "P_min", along=0.4)


def fatigue(canvas: Canvas) -> None:
    """The joint, and the external load and the bolt's force over time."""
    _loaded_joint(canvas)
    graph = canvas.moved(160, -92)
    graph.axes((0, 0), 238, 184, _TIME, _FORCE)
    preload, smallest, largest, share = 112, 24, 94, 0.56
    graph.level((0, largest), 200, "P_max", "load")
    graph.level((0, smallest), 200, "P_min", "load")
    graph.line(*wave((0, (largest + smallest) / 2), 200, (largest - smallest) / 2, 2.5), pen="load")
    low, high = preload + share * smallest, preload + share * largest
    mean = (low + high) / 2
    graph.level((212, preload), 0, "F_i")
    for force, symbol in ((high, "F_bmax"), (mean, "F_m"), (low, "F_bmin")):
        graph.level((0, force), 200, symbol)
    graph.line(*wave((0, mean), 200, high - mean, 2.5), pen="curve")
    graph.vertical((200, mean), (200, high), "F_a", x=212)


def fatigue_sizing(canvas: Canvas) -> None:
    """The joint, and the swing of the bolt's force projected from the joint diagram."""
    _loaded_joint(canvas)
    graph = canvas.moved(160, -92)
    x, high, members = _joint_diagram(graph, stretch=72)
    graph.vertical((x, members), (x, high), "P_max", along=0.35)
    x, low, members = _stretched(24)
    graph.vertical((x, members), (x, low), "P_min", along=0.3)
    mean = (low + high) / 2
    graph.level((0, high), high / _BOLT_SLOPE, "F_bmax")
    graph.level((0, mean), 126, "F_m")
    graph.level((0, low), low / _BOLT_SLOPE, "F_bmin")
    graph.line(*wave((0, mean), 108, high - mean, 2), pen="curve")
    graph.vertical((122, mean), (122, high), "F_a", along=0.3)


def joint(canvas: Canvas) -> None:
    """The joint with its pressure cones and loads, and the bolt's lengths."""
    edge, face = 100, -14
    _members(canvas, edge, face)
    cone = [(_HOLE, _TOP), (_FACE, _TOP), (_FACE + _TOP * math.tan(math.pi / 6), 0), (_FACE, _BOTTOM), (_HOLE, _BOTTOM)]
    for half in (cone, mirrored(cone)):
        canvas.polygon(half, "load", "none")
        canvas.line(*half[1:-1], pen="thin")
    _bolt(canvas)
    _nut(canvas)
    canvas.horizontal((-_FACE, _HEAD - 4), (_FACE, _HEAD - 4), "D_w", y=_HEAD + 16)
    _tension(canvas, 74)
    canvas.force((-edge - 42, 17), (-edge, 17), "V")
    canvas.force((edge + 42, -31), (edge, -31), "V", side="above")
    canvas.vertical((-edge, _BOTTOM), (-edge, face), "t_2", x=-edge - 16)
    canvas.vertical((edge, _BOTTOM), (edge, _TOP), "L_g", x=edge + 58)
    for y, symbol in ((17, "E_1"), (-31, "E_2")):
        canvas.circle((-76, y), 13, "white", "none")
        canvas.label((-76, y), symbol)

    alone = canvas.moved(262, 0)
    _bolt(alone)
    alone.force((0, _HEAD), (0, _HEAD + 28), "F_i", side="right", at="tip")
    alone.force((0, _TIP), (0, _TIP - 24), "F_i", side="right", at="tip")
    alone.horizontal((-_RADIUS, 16), (_RADIUS, 16), "d", side="right", along=1)
    alone.vertical((-_FACE, _TOP), (-_RADIUS, _THREAD_START), "L_d", x=-36)
    alone.vertical((-_RADIUS, _THREAD_START), (-_RADIUS, _TIP), "L_T", x=-36)
    alone.vertical((_FACE, _TOP), (_RADIUS, _TIP), "L", x=40)


def _loaded_joint(canvas: Canvas) -> None:
    _members(canvas, edge=74, face=0)
    _bolt(canvas)
    _nut(canvas)
    _tension(canvas, 56)
    canvas.polygon(arc_points((0, -27), _RADIUS - 1, 0, 360, squash=0.35), "shade")
    canvas.note((-4, -27), (-86, -27), "A_t")
    canvas.note((-6, 30), (-86, 30), "k_b")
    canvas.note((56, 22), (86, 22), "k_m")


def _tension(canvas: Canvas, arm: float) -> None:
    """The external load, half on each side of the bolt."""
    for x in (-arm, arm):
        canvas.force((x, _TOP), (x, _TOP + 36), "P_max / 2", at="tip")
        canvas.force((x, _BOTTOM), (x, _BOTTOM - 36), "P_max / 2", at="tip")


def _members(canvas: Canvas, edge: float, face: float) -> None:
    """Two plates that meet at height `face`."""
    canvas.rectangle((-_HOLE, _BOTTOM), (_HOLE, _TOP), "none")
    canvas.line((-_HOLE, face), (_HOLE, face))
    for side in (-1, 1):
        canvas.rectangle((side * _HOLE, face), (side * edge, _TOP), "hatch")
        canvas.rectangle((side * _HOLE, _BOTTOM), (side * edge, face), "backhatch")


def _bolt(canvas: Canvas) -> None:
    root = _RADIUS - 3
    heights = range(_THREAD_START, _TIP - 1, -_PITCH // 2)
    right: list[Point] = [(root if step % 2 else _RADIUS, y) for step, y in enumerate(heights)]
    # Half a turn on, a crest has become a root.
    left: list[Point] = [(x - _RADIUS - root, y) for x, y in right[1:]]
    shank: list[Point] = [(-_RADIUS, _THREAD_START), (-_RADIUS, _TOP), (_RADIUS, _TOP)]
    canvas.polygon([*shank, *right, *left[::-1]])
    for crest, opposite in zip(right[::2], left[::2], strict=False):
        canvas.line(crest, opposite, pen="thin")
    _hexagon(canvas, _TOP, _HEAD)
    canvas.centre_line((0, _HEAD + 8), (0, _TIP - 8))


def _nut(canvas: Canvas) -> None:
    _hexagon(canvas, _BOTTOM, _NUT)
    canvas.centre_line((0, _BOTTOM), (0, _NUT))


def _hexagon(canvas: Canvas, seat: float, top: float) -> None:
    """A head or a nut from the side, chamfered at `top`."""
    shoulder = top - math.copysign(3, top - seat)
    half: list[Point] = [(_FACE, seat), (_FACE, shoulder), (_FACE - 4, top)]
    canvas.polygon(half + mirrored(half))
    for x in (-_FACE / 2, _FACE / 2):
        canvas.line((x, seat), (x, top), pen="thin")


def _stretched(stretch: float) -> tuple[float, float, float]:
    """The bolt's elongation, its force and the members' force, when a load stretches it beyond the preload."""
    return _PRELOAD / _BOLT_SLOPE + stretch, _PRELOAD + _BOLT_SLOPE * stretch, _PRELOAD - _MEMBER_SLOPE * stretch


def _joint_diagram(graph: Canvas, stretch: float) -> tuple[float, float, float]:
    """Force against elongation for bolt and members, as far as `stretch`, whose point it returns."""
    tight = _stretched(0)[0]
    slack = tight + _PRELOAD / _MEMBER_SLOPE
    graph.polygon([(0, 0), (tight, _PRELOAD), (slack, 0)], "tint", "none")
    graph.axes((0, 0), 238, 184, _ELONGATION, _FORCE)
    graph.line((0, 0), _stretched(stretch + 8)[:2], pen="curve")
    graph.line((tight, _PRELOAD), (slack, 0), pen="curve")
    graph.level((0, _PRELOAD), tight, "F_i")
    graph.dot((tight, _PRELOAD))
    low, high = 26, 54
    for foot, slope, symbol in ((0.0, _BOLT_SLOPE, "k_b"), (slack, -_MEMBER_SLOPE, "k_m")):
        corner = foot + high / slope
        graph.line((foot + low / slope, low), (corner, low), (corner, high), pen="thin")
        graph.label((corner, (low + high) / 2), symbol, "right" if slope > 0 else "left")
    return _stretched(stretch)
