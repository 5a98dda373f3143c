"""Plans with slack beside every single Margin: `python -m tests.benchmarks.stress [BOOK...]`.

Each day is the workbook's, or the day example with its times shifted. All plans are costed with no Margin,
and tested with overruns alone, from a seed that no planner has seen.
"""

import sys
import time
from dataclasses import replace
from statistics import mean, median

import numpy as np

from solver.check import check
from solver.progress import Options
from solver.solve import solve, warm_up
from solver.stress.deviations import Deviations
from solver.stress.risk import assess
from solver.stress.robust import OVERRUNS, solve_robustly
from tests.benchmarks.dispatch.families import scenario_of
from tests.benchmarks.dispatch.runs import table

MARGINS = (15, 30, 45, 60, 90)


def timed(function, *arguments):
    began = time.perf_counter()
    return function(*arguments), time.perf_counter() - began


def measure(day):
    def with_margin(minutes):
        return replace(day, settings=replace(day.settings, margin_minutes=minutes))

    def figures(plan):
        cost = check(with_margin(0), replace(plan, cost=None, bound=None)).cost
        return 100 * (cost / cheapest.cost - 1), 100 * assess(day, plan, OVERRUNS, 4000, 2026).on_time

    (cheapest, plain), (robust, longer) = (
        timed(each, with_margin(0), Options()) for each in (solve, solve_robustly)
    )
    margins = sorted([figures(cheapest), *(figures(solve(with_margin(minutes))) for minutes in MARGINS)])
    extra, on_time = figures(robust)
    # Between two Margins, the line that joins them is the fairest rival.
    costs, shares = zip(*margins, strict=True)
    rival = np.interp(extra, costs, np.maximum.accumulate(shares))
    return margins[0][1], on_time, extra, rival, longer / plain, timed(assess, day, robust, Deviations())[1]


def main(books):
    warm_up()
    rows = {book.rpartition("/")[2]: measure(scenario_of(book, 0)) for book in books}
    days = [measure(scenario_of("hours:24", seed)) for seed in range(10)]
    for name, pick in (("mean", mean), ("median", median), ("least", min), ("most", max)):
        rows[f"10 days, {name}"] = [pick(column) for column in zip(*days, strict=True)]
    heads = [
        "Day",
        "Cheapest, % on time",
        "With slack",
        "Extra cost, %",
        "Margin at that cost",
        "Time, ×",
        "500 runs, s",
    ]
    print(
        table(
            heads, [[name, *(f"{x:.1f}" for x in row[:-1]), f"{row[-1]:.2f}"] for name, row in rows.items()]
        )
    )


if __name__ == "__main__":
    main(sys.argv[1:])
