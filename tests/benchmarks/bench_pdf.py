"""One case to PDF, warm, beside efficalc's HTML report of as many equations. The goal is to be no slower.

python -m tests.benchmarks.bench_pdf [CASE]

efficalc gets short equations, and its report holds LaTeX that a browser typesets later. Each PDF is of a different
design, so that typst cannot reuse the pages of the one before.
"""

import statistics
import sys
import time

from efficalc import Calculation, Input
from efficalc.report_builder import ReportBuilder

from demahc.calcsheet.document import Design, Document
from demahc.calcsheet.typesetting import content, typeset
from demahc.core.solver import solve_case
from demahc.elements import find_case
from tests.support.calc_sheets import CREATED, FINGERPRINT, RECORD
from tests.support.solved import solved

RUNS = 10


def milliseconds(work, items):
    """The median processor time, after a first run."""
    times = []
    for item in items:
        began = time.process_time()
        work(item)
        times.append(time.process_time() - began)
    return 1000 * statistics.median(times[1:])


def efficalc_report(case, seed):
    def calculation():
        inputs = [
            Input(f"x_{{{number}}}", seed + number + 1.5, "mm", "Input") for number in range(len(case.all_inputs))
        ]
        for number in range(len(case.step_by_name) + len(case.checks)):
            a, b, c = (inputs[(number + offset) % len(inputs)] for offset in range(3))
            Calculation(f"y_{{{number}}}", a * b / c, "mm", "Step")

    return ReportBuilder(calculation).get_html_as_str()


if __name__ == "__main__":
    case = find_case(sys.argv[1] if sys.argv[1:] else "spring.compression")
    designs = [inputs for inputs, result in solved(case) if not result.error][: RUNS + 1]

    def document(inputs):
        return Document([Design(case.tab, solve_case(case, inputs))], CREATED)

    whole = milliseconds(lambda inputs: typeset(document(inputs), RECORD, FINGERPRINT), designs)
    python = milliseconds(lambda inputs: content(document(inputs), FINGERPRINT), designs)
    theirs = milliseconds(lambda seed: efficalc_report(case, seed), range(RUNS + 1))
    print(f"{case.id}, {len(case.step_by_name) + len(case.checks)} equations, median processor time:")
    print(f"demahc, PDF: {whole:.1f} ms, of which {python:.1f} to solve and write the equations, the rest in typst")
    print(f"efficalc, HTML that is not yet typeset: {theirs:.1f} ms")
    sys.exit(whole > theirs)
