"""How the tables of each method stand to each other."""

from demahc.core.language import N_
from demahc.core.sketch import Canvas, Fill, Point, Words

_WIDE, _HIGH = 44, 28


def _table(canvas: Canvas, corner: Point, rows: int, columns: int, label: str, fill: Fill = "tint") -> None:
    """`corner` is its top left, and the label stands in its second row and column, as far as it has them."""
    x, y = corner
    for row in range(rows):
        for column in range(columns):
            left, top = x + column * _WIDE, y - row * _HIGH
            canvas.rectangle((left, top), (left + _WIDE, top - _HIGH), fill, "thin")
    canvas.label((x + (min(columns, 2) - 0.5) * _WIDE, y - (min(rows, 2) - 0.5) * _HIGH), label)


def _comparisons(canvas: Canvas, corner: Point, label: str) -> None:
    x, y = corner
    _table(canvas, corner, 3, 3, "")
    for at in range(3):
        canvas.rectangle(
            (x + at * _WIDE, y - at * _HIGH), (x + (at + 1) * _WIDE, y - (at + 1) * _HIGH), "hatch", "thin"
        )
    canvas.label((x + 2.5 * _WIDE, y - 1.5 * _HIGH), label)


def weighted_matrix(canvas: Canvas) -> None:
    _table(canvas, (-56, 0), 4, 1, "w_i")
    _table(canvas, (0, 0), 4, 5, "s_ij")
    _table(canvas, (0, -124), 1, 5, "t_j", "shade")
    _table(canvas, (0, -152), 1, 5, "r_j", "white")
    canvas.label((110, 2), Words(N_("Alternatives")), "above")
    canvas.label((-60, -56), Words(N_("Criteria")), "left")
    canvas.label((-4, -138), Words(N_("Weighted total")), "left")
    canvas.label((-4, -166), Words(N_("Rank")), "left")


def pairwise(canvas: Canvas) -> None:
    _comparisons(canvas, (0, 0), "C_ik")
    _table(canvas, (140, 0), 3, 1, "u_i", "shade")
    canvas.label((66, 20), Words(N_("Criteria")), "above")
    for behind in (16, 8):
        canvas.rectangle((250 + behind, behind), (250 + 3 * _WIDE + behind, behind - 3 * _HIGH), "white", "thin")
    _comparisons(canvas, (250, 0), "A_ijk")
    _table(canvas, (406, 0), 3, 1, "s_ij", "shade")
    canvas.label((324, 20), Words(N_("Alternatives")), "above")
    _table(canvas, (229, -130), 1, 3, "t_j", "shade")
    canvas.arrow((162, -88), (224, -140))
    canvas.arrow((428, -88), (366, -140))


def house(canvas: Canvas) -> None:
    canvas.hidden_line((0, 30), (110, 70), (220, 30))
    canvas.rectangle((0, 30), (220, 0), "white", "thin")
    canvas.label((110, 15), Words(N_("Technical characteristics")))
    _table(canvas, (-56, 0), 3, 1, "p_i")
    _table(canvas, (0, 0), 3, 5, "R_ij")
    _table(canvas, (0, -94), 1, 5, "t_j", "shade")
    _table(canvas, (0, -122), 1, 5, "q_j", "white")
    canvas.label((-60, -42), Words(N_("Customer needs")), "left")
    canvas.label((-4, -108), Words(N_("Importance")), "left")
    canvas.label((-4, -136), Words(N_("Relative importance")), "left")
