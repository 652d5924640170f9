"""Throw-away cases that take tables, for the parts of the engine that need more than one family to exercise."""

from demahc.core import declare as dm
from demahc.core.declare import Axis, Grid, Procedure, Rows, Variable, ref

JUDGES = Axis("judges", "", "Judges", item="Judge", shown=3)
TEAMS = Axis("teams", "", "Teams", item="Team", shown=4)
WEIGHTS = Grid("weights", "w", "Weights", axes=(JUDGES,), valid=dm.at_least(0))
BONUS = Grid("bonus", "b", "Bonus", axes=(JUDGES, TEAMS), valid=dm.at_least(0), gap=0)
WINS = Grid("wins", "A", "Wins", axes=(JUDGES, TEAMS, TEAMS), valid=dm.one_of(0, 0.5, 1), skip_diagonal=True)
POINTS = Grid("points", "p", "Points", axes=(JUDGES, TEAMS))
TOTALS = Grid("totals", "t", "Totals", axes=(TEAMS,))
BEST, GOAL = Variable("best", "t_max", "Best total"), Variable("goal", "g", "Goal", default=1)


def _score(*, weights, wins, bonus):
    bonus = bonus or [[0] * len(wins[0])] * len(wins)
    points = [[sum(row) + more for row, more in zip(*pair, strict=True)] for pair in zip(wins, bonus, strict=True)]
    totals = [sum(w * p for w, p in zip(weights, team, strict=True)) for team in zip(*points, strict=True)]
    return {"points": points, "totals": totals, "best": max(totals)}


def _score_in_cells(cells):
    weights, wins, bonus = map(cells.grid, ("weights", "wins", "bonus"))
    points = [
        cells.keep([f'IF({row[0]}="","",SUM({",".join(row)})+{more})' for row, more in zip(*pair, strict=True)])
        for pair in zip(wins, bonus, strict=True)
    ]
    sums = [
        "+".join(f'IF({w}="",0,{w}*{p})' for w, p in zip(weights, team, strict=True))
        for team in zip(*points, strict=True)
    ]
    totals = cells.keep([f'IF({cells.length("teams")}>{at},{code},"")' for at, code in enumerate(sums)])
    return {"points": points, "totals": totals, "best": f"MAX({totals[0]}:{totals[-1]})"}


_SCORE = Procedure(_score, [WEIGHTS, WINS, BONUS], native=_score_in_cells)
LEAGUE = dm.Case(
    "toy.league",
    "League",
    inputs=[*dm.optional(JUDGES, TEAMS), WEIGHTS, WINS, *dm.optional(BONUS), GOAL],
    steps=[_SCORE.gives(POINTS, "Wins and bonus."), _SCORE.gives(TOTALS, "Weighted."), _SCORE.gives(BEST, "Largest.")],
    checks=[dm.Check(ref(BEST) >= ref(GOAL), (BEST, GOAL), "reached", "The goal is reached", "Win more.", False)],
    highlights=[BEST],
    example={
        "teams": ["North", "", "=1+1"],
        "weights": [2, 1],
        "wins": [[[0, 1, 1], [0, 0, 0.5], [0, 0.5, 0]], [[0, 0, 0], [1, 0, 1], [1, 0, 0]]],
        "bonus": [[None, None, 3], [0.25, None, None]],
    },
)
"""By hand, its points are [[2, 0.5, 3.5], [0.25, 2, 1]] and its totals [4.25, 3, 8]."""

LENGTH = Variable("length", "l", "Length", "mm", valid=dm.POSITIVE)
COUNT = Variable("count", "n", "Count", valid=dm.whole(1), default=1)
FINISH = Variable("finish", "", "Finish", choices=("raw", "painted"))
STOCK = Variable("stock", "L", "Stock length", "mm", valid=dm.POSITIVE, default=6000)
_FITS = dm.Rule(ref(LENGTH) <= ref(STOCK), (LENGTH, STOCK), (LENGTH,), "It is longer than the stock.")
CUTS = Rows("cuts", "", "Cuts", columns=[LENGTH, COUNT, *dm.optional(FINISH)], rules=[_FITS], limit=8, shown=4, room=6)
TOTAL = Variable("total", "T", "Total length", "mm")
CUT_LIST = dm.Case(
    "toy.cuts",
    "Cut list",
    inputs=[CUTS, STOCK],
    steps=[
        dm.over_rows(TOTAL, "sum", CUTS, ref(LENGTH) * ref(COUNT)),
        dm.over_rows(Variable("sizes", "k", "Sizes"), "distinct", CUTS, ref(LENGTH)),
        dm.over_rows(
            Variable("longest", "l_p", "Longest painted", "mm"), "max", CUTS, ref(LENGTH), ref(FINISH) == "painted"
        ),
    ],
    highlights=[TOTAL],
    example={"cuts": [{"length": 100, "count": 3}, {"length": 250, "finish": "painted"}]},
)
