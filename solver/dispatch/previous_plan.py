"""The tracks and locomotives of the plan that a steered search keeps to."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from solver.clock import Clock
from solver.plan import Plan
from solver.rakes import Rake
from solver.timetable import Direction, Part


class _Visit(NamedTuple):
    part: Part
    step: int
    track: str


class PreviousPlan:
    def __init__(self, plan: Plan | None, clock: Clock, rakes: Sequence[Rake]) -> None:
        self.crews: dict[tuple[str, str, int], list[str | None]] = {}
        """The locomotives that made each run, by its `way`."""
        self._visits: dict[tuple[int | None, str], list[_Visit]] = defaultdict(list)
        if plan is None:
            return
        step = clock.floor
        rake_of: dict[str | None, int] = {
            train.number: index for index, rake in enumerate(rakes) for train in rake.trains
        }
        for move in plan.moves:
            end = move.destination
            self.crews.setdefault((move.origin.place, end.place, step(move.end)), []).append(move.locomotive)
            self._visits[rake_of.get(move.train), end.place].append(
                _Visit(move.part, step(move.end), end.track)
            )
        for run in plan.light_runs:
            self.crews.setdefault((run.origin, run.destination, step(run.end)), []).append(run.locomotive)
        for rest in plan.breaks:
            self.crews.setdefault(("", "", step(rest.end)), []).append(rest.locomotive)
        for job in plan.crane_jobs:
            self._visits[rake_of.get(job.train), job.place].append(
                _Visit(job.part, step(job.start), job.track)
            )
        for call in plan.trains:
            if call.time and call.track and call.direction is Direction.ARRIVAL:
                self._visits[rake_of.get(call.train), call.place].append(
                    _Visit(Part.WHOLE, step(call.time), call.track)
                )

    def track(self, rake: int, halves: set[Part], place: str, step: int) -> str | None:
        """The track that these cars had on their visit to `place` nearest in time."""
        visits = [visit for visit in self._visits.get((rake, place), ()) if halves & set(visit.part.halves)]
        return min(visits, key=lambda visit: abs(visit.step - step)).track if visits else None
