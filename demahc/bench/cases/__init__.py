"""What the results sheets compute, declared as cases from the families' own formulas."""

from demahc.bench.cases.axial import AXIAL
from demahc.bench.cases.fatigue import FATIGUE
from demahc.core.declare import Family

FAMILY = Family("bench", "Test benches", [AXIAL, FATIGUE])
CASES = {case.id: case for case in FAMILY.cases}
