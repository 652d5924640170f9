"""The tables of the general beam, and the procedure that turns its supports and loads into results."""

from collections.abc import Iterator
from typing import Annotated, Any

from demahc.core.declare import (
    Expr,
    Record,
    Rows,
    Variable,
    any_of,
    between,
    first_given,
    given,
    only_if,
    optional,
    ref,
    refuse,
    row_error,
    rule,
)
from demahc.core.language import _
from demahc.elements.beam.general_solver import DEFLECTION, MOMENT, SHEAR, SLOPE, SNAP, Beam, Stations, peak
from demahc.elements.beam.shared import BeamLength

Place = Annotated[Expr, Variable("position", "x", "Position", "mm")]
SupportType = Annotated[Expr, Variable("support_type", "", "Type", choices=("pinned", "fixed"), default="pinned")]
PointForce = Annotated[Expr, Variable("force", "F", "Force", "N", default=0)]
PointCouple = Annotated[Expr, Variable("couple", "C", "Couple", "N*m", default=0)]
EndPlace = Annotated[Expr, Variable("end_position", "x_e", "End position", "mm")]
Intensity = Annotated[Expr, Variable("distributed_load", "w", "Distributed load", "N/mm")]
EndIntensity = Annotated[Expr, Variable("end_distributed_load", "w_e", "Distributed load at the end", "N/mm")]
Shear = Annotated[Expr, Variable("shear", "V", "Shear force", "N")]
Moment = Annotated[Expr, Variable("moment", "M", "Bending moment", "N*m")]
Slope = Annotated[Expr, Variable("slope", "θ", "Slope", "deg")]
Deflection = Annotated[Expr, Variable("deflection", "y", "Deflection", "mm")]

_START = first_given(ref(Intensity), 0)
_LINE_LOAD = (ref(EndPlace) - ref(Place)) * (_START + first_given(ref(EndIntensity), _START)) / 2
ROW_LOAD = ref(PointForce) + first_given(_LINE_LOAD, 0)


@rule(Place)
def on_the_beam(x: Place, L: BeamLength) -> Expr:
    """It must lie on the beam, between 0 and its length."""
    return between(-SNAP * L, x, (1 + SNAP) * L)


@rule(EndPlace)
def line_load_has_an_end(x_e: EndPlace, w: Intensity, w_e: EndIntensity) -> Expr:
    """A distributed load needs the position where it ends."""
    return only_if(any_of(given(w), given(w_e)), given(x_e))


@rule(Intensity)
def end_has_a_line_load(x_e: EndPlace, w: Intensity, w_e: EndIntensity) -> Expr:
    """The row has an end position, so it needs a distributed load."""
    return only_if(given(x_e), any_of(given(w), given(w_e)))


@rule(EndPlace)
def end_is_later(x: Place, x_e: EndPlace) -> Expr:
    """A distributed load must end to the right of where it starts."""
    return x_e > x


SUPPORTS = Rows(
    "supports",
    "",
    "Supports",
    columns=[Place, SupportType],
    rules=[on_the_beam],
    shown=6,
    room=16,
    hint="In any order. A pinned support, or a roller, holds the deflection; a fixed one holds the slope too.",
)
LOADS = Rows(
    "loads",
    "",
    "Loads",
    columns=[Place, PointForce, PointCouple, *optional(EndPlace, Intensity, EndIntensity)],
    rules=[on_the_beam, on_the_beam.using({Place: EndPlace}), line_load_has_an_end, end_has_a_line_load, end_is_later],
    shown=12,
    hint="Forces are positive downward, couples counterclockwise. A distributed load runs from the position "
    "to the end position, and is uniform unless its end value is given.",
)
REACTIONS = Rows(
    "reactions",
    "",
    "Reactions",
    shown=6,
    room=16,
    columns=[
        Place,
        Variable("reaction_force", "R", "Reaction force", "N"),
        Variable("reaction_couple", "C_R", "Reaction couple", "N*m"),
    ],
)
STATIONS = Rows(
    "stations",
    "",
    "Values at the stations",
    shown=16,
    room=78,
    columns=[
        Place,
        Variable("left_shear", "V_l", "Shear on the left", "N"),
        Variable("right_shear", "V_r", "Shear on the right", "N"),
        Variable("left_moment", "M_l", "Moment on the left", "N*m"),
        Variable("right_moment", "M_r", "Moment on the right", "N*m"),
        Slope,
        Deflection,
    ],
)
DIAGRAM = Rows(
    "diagram", "", "Points of the diagrams", shown=0, room=300, columns=[Place, Shear, Moment, Slope, Deflection]
)

_PARTS = 20
_CURVES = {"shear": SHEAR, "moment": MOMENT, "slope": SLOPE, "deflection": DEFLECTION}


def solve_beam(
    *,
    beam_length: float,
    supports: list[Record],
    loads: list[Record],
    position: float | None,
    elastic_modulus: float,
    second_moment: float,
) -> dict[str, Any]:
    beam = _beam(beam_length, supports, loads)
    rigidity = elastic_modulus * second_moment
    scales = (1.0, 1.0, rigidity, rigidity)
    reactions = [dict(zip(REACTIONS.column_by_name, row, strict=True)) for row in beam.reactions()]
    found: dict[str, Any] = {
        "longest_bay": beam.longest_bay,
        "reactions": reactions,
        "left_reaction": reactions[0]["reaction_force"],
        "right_reaction": reactions[-1]["reaction_force"] if len(reactions) > 1 else None,
        "stations": lambda: list(_stations(beam, rigidity)),
        "diagram": lambda: list(_diagram(beam, scales)),
    }
    section = None if position is None else beam.section(position)
    candidates = [beam.candidates(curve) for curve in _CURVES.values()]
    for name, curve in _CURVES.items():
        value, found[f"max_{name}_position"] = peak(candidates[curve])
        found[f"max_{name}"] = value / scales[curve]
        found[f"{name}_at_position"] = section[curve] / scales[curve] if section else None
    for name, sign in (("sagging", 1), ("hogging", -1)):
        signed = [one for one in candidates[MOMENT] if one[0] * sign > 0]
        found[f"max_{name}_moment"], found[f"max_{name}_position"] = peak(signed) if signed else (0.0, None)
    return found


def _beam(length: float, supports: list[Record], loads: list[Record]) -> Beam:
    stations, fixed = Stations(length), {}
    for row in supports:
        if (x := stations.add(row["position"])) in fixed:
            raise row_error(SUPPORTS, row, "position", _("There is already a support at this position."))
        fixed[x] = row["support_type"] == "fixed"
    if len(fixed) < 2 and not any(fixed.values()):
        raise refuse(_("The beam is free to move. Add a support, or make one fixed."), SUPPORTS)
    points, lines = [(stations.add(row["position"]), row["force"], row["couple"]) for row in loads], []
    for row, (start, _force, _couple) in zip(loads, points, strict=True):
        if row["end_position"] is not None:
            if (end := stations.add(row["end_position"])) <= start:
                raise row_error(LOADS, row, "end_position", _(end_is_later.message))
            first, last = row["distributed_load"] or 0.0, row["end_distributed_load"]
            lines.append((start, end, first, first if last is None else last))
    if not any(any(load[-2:]) for load in (*points, *lines)):
        raise refuse(_("Every load is zero. Give a force, a couple or a distributed load."), LOADS)
    return Beam(stations, fixed, points, lines)


def _stations(beam: Beam, rigidity: float) -> Iterator[dict[str, float]]:
    for at, x in enumerate(beam.x):
        left, right = map(beam.cleaned, beam.sides(at))
        row = (
            x,
            left[SHEAR],
            right[SHEAR],
            left[MOMENT],
            right[MOMENT],
            right[SLOPE] / rigidity,
            right[DEFLECTION] / rigidity,
        )
        yield dict(zip(STATIONS.column_by_name, row, strict=True))


def _diagram(beam: Beam, scales: tuple[float, ...]) -> Iterator[dict[str, float]]:
    """Both sides of every jump, and every peak. Many pieces get fewer parts each, so that a sheet can hold them."""
    turns = [{t for curve in piece.turns for t in curve} for piece in beam.pieces]
    spare = DIAGRAM.room - 2 - sum(map(len, turns))
    parts = max(1, min(_PARTS, spare // len(beam.pieces) - 1))
    points = [(0.0, beam.sides(0)[0])]
    for piece, own in zip(beam.pieces, turns, strict=True):
        grid = {(piece.end - piece.start) * part / parts for part in range(parts + 1)}
        points += [(piece.start + t, piece.at(t)) for t in sorted(grid | own)]
    for x, state in [*points, (beam.x[-1], beam.sides(len(beam.pieces))[1])]:
        values = (value / scale for value, scale in zip(beam.cleaned(state), scales, strict=True))
        yield dict(zip(DIAGRAM.column_by_name, (x, *values), strict=True))
