"""Logs one fact at a time on a planned day, and replans at that moment.

python -m tests.benchmarks.replan [BOOK]
"""

import sys
import time
from dataclasses import replace
from datetime import timedelta
from statistics import median

from app import api
from solver.log import Event, Fact
from solver.progress import Phase
from solver.replan import Request, replan
from solver.solve import warm_up
from solver.timetable import Direction
from tests.support.examples import PLAIN_DAY

MINUTE = timedelta(minutes=1)


def facts_of(plan):
    """By kind, each with the time at which it is entered."""
    arrivals = [call for call in plan.trains if call.direction is Direction.ARRIVAL]

    def moved(late):
        facts = (
            Fact(m.end + late * MINUTE, Event.MOVED, m.train, m.part, m.destination.place)
            for m in plan.moves[::3]
        )
        return [(fact, fact.time) for fact in facts]

    early = (Fact(call.time - 30 * MINUTE, Event.ARRIVED, call.train) for call in arrivals)
    return {
        "A move is done as planned": moved(0),
        "A move ends 25 minutes late": moved(25),
        "A train is expected 70 minutes late": [
            (Fact(call.time + 70 * MINUTE, Event.EXPECTED, call.train), call.time) for call in arrivals
        ],
        "A train comes 30 minutes early": [(fact, fact.time) for fact in early],
    }


def measure(scenario, plan, fact, now):
    began, final = time.perf_counter(), []

    def hear(progress):
        if progress.phase is Phase.BOUNDING:
            final.append(time.perf_counter())

    result = replan(replace(scenario, log=(fact,)), Request(plan, now), on_progress=hear)
    end = time.perf_counter()
    changed = sum(move.start >= now and move not in result.plan.moves for move in plan.moves)
    return min([end, *final]) - began, end - began, changed


def main(book):
    scenario = api.read(book)
    warm_up()
    plan = api.solve(scenario)
    print(f"Baseline: the day's plan takes {plan.seconds:.1f} s, and has {len(plan.moves)} moves.\n")
    print(
        "| Fact | Cases | Seconds to the replan | With its gap | Later moves changed |\n|---|---|---|---|---|"
    )
    for kind, facts in facts_of(plan).items():
        runs = [measure(scenario, plan, *each) for each in facts if scenario.clock.covers(each[1])]
        columns = zip(zip(*runs, strict=True), (".1f", ".1f", "g"), strict=True)
        print(f"| {kind} | {len(runs)} |", *(f"{median(c):{f}} / {max(c):{f}} |" for c, f in columns))


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else PLAIN_DAY)
