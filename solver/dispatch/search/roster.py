"""The locomotives' days, filled in one job at a time."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from solver.dispatch.graph.capacity import Capacity
from solver.dispatch.graph.fleets import Haul, Run
from solver.dispatch.pricing.time_graph import Mask
from solver.dispatch.search.light_running import LightRunning, Point

Hauls = Sequence[tuple[Haul, int]]
"""What one locomotive must do without a pause, each with its start: a coupling and its through run."""


class _Job(NamedTuple):
    """Hauls, or with none a call at a base or the end of the day."""

    approach: tuple[Run, ...]
    """The light runs and breaks that lead to it."""
    begins: Point
    runs: tuple[Run, ...]
    ends: Point


class Roster:
    def __init__(self, capacity: Capacity, hauls: list[Haul], steps: int) -> None:
        self._capacity, self._hauls = capacity, hauls
        self._light = LightRunning(capacity)
        self._hauling = {(run.fleet, run.haul, run.start): run for run in capacity.runs if run.haul}
        column = {haul: index for index, haul in enumerate(hauls)}
        self._served: dict[int, list[tuple[int, Haul, int]]] = defaultdict(list)
        """By fleet, each haul with its column and its steps."""
        for index, haul in dict.fromkeys(key[:2] for key in self._hauling):
            self._served[index].append((column[haul], haul, capacity.hauls[haul.origin][haul]))
        self._room = {link: list(tracks) for link, tracks in capacity.link_tracks.items()}
        self._starts: dict[str, Point] = {}
        for index, fleet in enumerate(capacity.fleets):
            self._starts |= {name: Point(index, *at) for name, at in fleet.positions.items()}
            self._starts |= {name: Point(index, None, fleet.hours.free_from) for name in fleet.unplaced}
        names = (name for fleet in capacity.fleets for name in fleet.locomotives)
        self._jobs: dict[str, tuple[_Job, ...]] = dict.fromkeys(names, ())
        self.keeps_orders = all(self._start_day(name, steps) for name in self._jobs)
        """Whether it has found each locomotive a way to its bases and breaks. If not, it is of no use."""

    def _start_day(self, name: str, steps: int) -> bool:
        since, jobs = self._starts[name], []
        fleets = [(n, fleet) for n, fleet in enumerate(self._capacity.fleets) if name in fleet.locomotives]
        calls = [
            Point(
                next(n for n, f in fleets if n >= since.fleet and (not f.owes or step < f.owes.within.stop)),
                base,
                step,
            )
            for step, base in fleets[0][1].bases
        ]
        for goal in (*calls, Point(fleets[-1][0], None, max(steps, since.step))):
            if (way := self._light.way(since, goal, self._fits)) is None:
                return False
            jobs.append(_Job(way, goal, (), goal))
            since = goal
        self._assign(name, tuple(jobs))
        return True

    def runs(self) -> Counter[Run]:
        return Counter(run for jobs in self._jobs.values() for run in _runs_of(jobs))

    def possible(self, span: range) -> Mask:
        """By step of `span` and haul, whether some locomotive seems to have the time and the link room."""
        free = np.zeros((len(span), len(self._hauls)), dtype=bool)
        for name, jobs in self._jobs.items():
            for gap in range(self._gap(name, span.start), len(jobs)):
                since, goal = self._ends(name, gap)
                earliest, latest = self._light.earliest(since, goal), self._light.latest(since, goal)
                for fleet in range(since.fleet, goal.fleet + 1):
                    for column, haul, steps in self._served[fleet]:
                        first = earliest.get((fleet, haul.origin), span.stop) - span.start
                        last = latest.get((fleet, haul.destination), 0) - steps - span.start
                        if first <= last >= 0:
                            free[max(0, first) : last + 1, column] = True
        for column, haul in enumerate(self._hauls):
            if not haul.couples:
                full = np.flatnonzero(np.array(self._room[frozenset(haul[:2])][span.start : span.stop]) <= 0)
                for offset in range(
                    self._capacity.delay(haul.origin), self._capacity.hauls[haul.origin][haul]
                ):
                    free[full[full >= offset] - offset, column] = False
        return free

    def book(self, jobs: Iterable[Hauls]) -> Hauls | None:
        """All of them or none. Returns the first for which there is no locomotive."""
        before = dict(self._jobs)
        for hauls in jobs:
            offers = [offer for name in self._jobs for offer in self._offers(name, hauls)]
            if not offers:
                for name, own in before.items():
                    self._assign(name, own)
                return hauls
            _, name, own = min(offers, key=lambda offer: offer[0])
            self._assign(name, own)
        return None

    def _offers(self, name: str, hauls: Hauls) -> Iterator[tuple[int, str, tuple[_Job, ...]]]:
        """The light runs that it adds, and the locomotive's jobs with it."""
        jobs, gap = self._jobs[name], self._gap(name, hauls[0][1])
        since, goal = self._ends(name, gap)
        spared = jobs[gap].approach
        for fleet in range(since.fleet, goal.fleet + 1):
            runs = tuple(filter(None, (self._hauling.get((fleet, *haul)) for haul in hauls)))
            if len(runs) < len(hauls):
                continue
            begins, ends = (
                Point(fleet, runs[0].origin, runs[0].start),
                Point(fleet, runs[-1].destination, runs[-1].end),
            )
            self._take(spared, -1)
            there = self._light.way(since, begins, self._fits) if all(map(self._fits, runs)) else None
            back = None if there is None else self._light.way(ends, goal, self._fits)
            self._take(spared, 1)
            if there is not None and back is not None:
                new = _Job(there, begins, runs, ends), jobs[gap]._replace(approach=back)
                yield len(there) + len(back) - len(spared), name, (*jobs[:gap], *new, *jobs[gap + 1 :])

    def _gap(self, name: str, step: int) -> int:
        """The number of the job before which work at `step` goes."""
        jobs = self._jobs[name]
        return bisect_right(jobs, step, hi=len(jobs) - 1, key=lambda job: job.begins.step)

    def _ends(self, name: str, gap: int) -> tuple[Point, Point]:
        """Where and when the locomotive comes free before job number `gap`, and where and when it is due."""
        jobs = self._jobs[name]
        return jobs[gap - 1].ends if gap else self._starts[name], jobs[gap].begins

    def _fits(self, run: Run) -> bool:
        return run.on_link == run.end or min(self._room[run.link][run.on_link : run.end]) > 0

    def _assign(self, name: str, jobs: tuple[_Job, ...]) -> None:
        old, new = set(self._jobs[name]), set(jobs)
        self._take(_runs_of(old - new), -1)
        self._take(_runs_of(new - old), 1)
        self._jobs[name] = jobs

    def _take(self, runs: Iterable[Run], count: int) -> None:
        for run in runs:
            for step in range(run.on_link, run.end):
                self._room[run.link][step] -= count


def _runs_of(jobs: Iterable[_Job]) -> Iterator[Run]:
    for job in jobs:
        yield from (*job.approach, *job.runs)
