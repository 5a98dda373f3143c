"""Delays each afternoon arrival of a day by 75 minutes, and replans at noon.

python -m tests.benchmarks.replan [BOOK]
"""

import sys
import time
from datetime import timedelta

from app import api
from solver.timetable import Direction
from tests.replan.disruptions import retimed
from tests.support.examples import PLAIN_DAY


def timed(call, *arguments):
    wall, processor = time.perf_counter(), time.process_time()
    result = call(*arguments)
    return (
        result,
        f"{time.perf_counter() - wall:5.2f} s ({time.process_time() - processor:.2f} s of processor)",
    )


def main(book):
    scenario = api.read(book)
    plan, took = timed(api.solve, scenario)
    noon = scenario.clock.start + timedelta(hours=12)
    later = [move for move in plan.moves if move.start >= noon]
    print(f"{'plan':14}{took}  {len(later)} moves from noon")
    result, took = timed(api.replan, scenario, plan, noon)
    print(f"{'no change':14}{took}  {len(result.changes)} changes")
    for train in scenario.to_run:
        if train.direction is Direction.ARRIVAL and train.time >= noon:
            result, took = timed(api.replan, retimed(scenario, train.number, 75), plan, noon)
            changed = sum(move not in result.plan.moves for move in later)
            late = sum(bool(call.late) for call in result.plan.trains)
            print(
                f"{train.number + ' +75 min':14}{took}  {changed} of {len(later)} moves changed, {late} late"
            )
    if api.why_late(scenario, plan, seconds=0):
        found, took = timed(api.why_late, scenario, plan)
        print(
            f"{'why late':14}{took}  {len(found)} causes, {sum(bool(each.advice) for each in found)} remedies"
        )


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else PLAIN_DAY)
