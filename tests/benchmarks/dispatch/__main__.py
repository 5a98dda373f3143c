"""The dispatch model's speed: `python -m tests.benchmarks.dispatch [CASE...]`. See `--help`."""

import json
import math
import os
import subprocess
import sys
import time
from argparse import ArgumentParser
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from tests.benchmarks.dispatch.families import SIZES

PHASES = ("start-up", "reading", "pricing", "Pyomo", "hand-over", "HiGHS", "assignment", "check", "other")
AS_THE_COMMAND = {"OPENBLAS_NUM_THREADS": "1", **os.environ}
GRACE = 5
"""Seconds past its limit after which a baseline is ended."""


@dataclass
class Run:
    """Times are from when the scenario has been read, but for `whole`, which is the whole process."""

    events: list
    began: float
    whole: float

    def event(self, name):
        return next((each for each in self.events if each.get("event") == name), {})

    def when(self, happened):
        clock = next((each["clock"] for each in self.events if each.get("cost") and happened(each)), math.inf)
        return clock - self.event("read").get("clock", 0)

    def proven(self, gap):
        return self.when(lambda each: (each.get("bound") or 0) >= each["cost"] * (1 - gap) - 1e-3)

    @property
    def first(self):
        """A plan in which nothing moves does not count."""
        return self.when(lambda each: each.get("moves"))

    @property
    def cost(self):
        return min((each["cost"] for each in self.events if each.get("cost")), default=math.inf)

    @property
    def gap(self):
        return 1 - max(each.get("bound") or 0 for each in self.events) / self.cost

    @property
    def memory(self):
        return max(each["memory"] for each in self.events)

    @property
    def phases(self):
        loaded, read = self.event("loaded")["clock"], self.event("read")["clock"]
        return {"start-up": loaded - self.began, "reading": read - loaded, **self.event("done")["phases"]}


def run(method, case, seed, seconds):
    command = [sys.executable, "-m", "tests.benchmarks.dispatch.run", method, case, str(seed), str(seconds)]
    began = time.time()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=AS_THE_COMMAND) as process:
        try:
            output, _ = process.communicate(timeout=None if method == "manovra" else seconds + GRACE)
        except subprocess.TimeoutExpired:
            process.kill()
            output, _ = process.communicate()
        else:
            if process.returncode:
                sys.exit(f"{method} failed on {case}, seed {seed}")
    return Run([json.loads(line) for line in output.splitlines()], began, time.time() - began)


def spread(values, digits=1):
    """The median and the worst. A dash is for never."""
    texts = [f"{v:,.{digits}f}" if v < math.inf else "–" for v in (median(values), max(values))]
    return " / ".join(texts[: 1 + (len(values) > 1)])


def table(heads, rows):
    return "\n".join("| " + " | ".join(map(str, row)) + " |" for row in [heads, ["---"] * len(heads), *rows])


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
    every = [f"{family}:{size}" for family, sizes in SIZES.items() for size in sizes]
    parser.add_argument("cases", nargs="*", help=f"workbooks, or any of {', '.join(every)}; by default these")
    parser.add_argument("--books", nargs="+", default=[], help="workbooks to time as well")
    parser.add_argument("--seeds", type=int, default=3, help="for each family; 14 trains get ten")
    parser.add_argument("--time-limit", type=float, default=30)
    parser.add_argument("--baselines", nargs="*", default=["plain", "cp-sat"], choices=["plain", "cp-sat"])
    parser.add_argument("--baseline-cases", nargs="+", metavar="NAME", help="by default, all")
    arguments = parser.parse_args()
    speed, phases, rivals = [], [], []
    for case in [*arguments.books, *(arguments.cases or every)]:
        name = case if case in every else Path(case).stem
        seeds = 10 if case == "trains:14" else arguments.seeds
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
