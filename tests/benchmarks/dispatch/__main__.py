"""The dispatch model's speed: `python -m tests.benchmarks.dispatch [CASE...]`. See `--help`."""

import math
import sys
from argparse import ArgumentParser
from pathlib import Path
from statistics import median

from tests.benchmarks.dispatch.families import HARD, SIZES
from tests.benchmarks.dispatch.runs import run, spread, table

PHASES = (
    "start-up",
    "reading",
    "graphs",
    "annealing",
    "ascent",
    "pricing",
    "Pyomo",
    "hand-over",
    "HiGHS",
    "assignment",
    "check",
    "other",
)


def speed_row(name, runs):
    return [
        name,
        round(median(each.event("read")["trains"] for each in runs)),
        len(runs),
        spread([each.first for each in runs], 2),
        spread([each.proven(0.01) for each in runs]),
        spread([each.proven(0.001) for each in runs]),
        spread([100 * each.gap for each in runs], 2),
        spread([each.whole for each in runs]),
        spread([each.memory for each in runs], 0),
    ]


def against(theirs, ours):
    return f"{theirs:.2f} ({theirs / ours:.1f}×)" if theirs < math.inf else "–"


def rival_row(name, method, ours, theirs):
    """Each is timed to a plan within 1% of our last, proven or not."""
    times = [each.when(lambda event: event["cost"] <= 1.01 * ours.cost) for each in (theirs, ours)]
    return [
        name,
        method,
        against(theirs.first, ours.first),
        against(*times),
        spread([theirs.cost / ours.cost], 3),
        spread([theirs.memory if theirs.event("done") else math.inf], 0),
    ]


def main():
    parser = ArgumentParser(description="Times the dispatch model. Needs Linux or macOS.")
    every = [f"{family}:{size}" for family, sizes in SIZES.items() for size in sizes if family not in HARD]
    parser.add_argument("cases", nargs="*", help=f"workbooks, or any of {', '.join(every)}; by default these")
    parser.add_argument("--books", nargs="+", default=[], help="workbooks to time as well")
    parser.add_argument("--seeds", type=int, default=3, help="for each family")
    parser.add_argument("--time-limit", type=float, default=30)
    parser.add_argument("--baselines", nargs="*", default=["plain", "cp-sat"], choices=["plain", "cp-sat"])
    parser.add_argument("--baseline-cases", nargs="+", metavar="NAME", help="by default, all")
    arguments = parser.parse_args()
    speed, phases, rivals = [], [], []
    for case in [*arguments.books, *(arguments.cases or every)]:
        name = case if case in every else Path(case).stem
        seeds = arguments.seeds
        runs = [run("manovra", case, seed, arguments.time_limit) for seed in range(seeds)]
        speed.append(speed_row(name, runs))
        phases.append([name, *(f"{median(r.phases.get(phase, 0) for r in runs):.2f}" for phase in PHASES)])
        print(*speed[-1], sep="  ", file=sys.stderr)
        for method in arguments.baselines if name in (arguments.baseline_cases or [name]) else ():
            rivals.append(rival_row(name, method, runs[0], run(method, case, 0, arguments.time_limit)))
            print(*rivals[-1], sep="  ", file=sys.stderr)
    heads = ["Case", "Trains", "Runs", "First plan", "1% gap", "0.1% gap", "Last gap, %", "Whole run", "MB"]
    print(table(heads, speed), table(["Case", *PHASES], phases), sep="\n\n", end="\n\n")
    print(table(["Case", "Baseline", "First plan", "Within 1% of our cost", "Cost over ours", "MB"], rivals))


if __name__ == "__main__":
    main()
