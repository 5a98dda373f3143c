"""The locomotives' days, filled in one haul at a time."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from solver.dispatch.graph.capacity import Capacity, Fleet, Haul, Run
from solver.dispatch.pricing.time_graph import Mask

_FAR = 1 << 20


class _Job(NamedTuple):
    approach: tuple[Run, ...]
    """The light runs that lead to it."""
    run: Run


class _FleetRuns:
    """A fleet's runs, and the least steps between its places."""

    def __init__(self, index: int, fleet: Fleet, capacity: Capacity, hauls: list[Haul]) -> None:
        self.number = {place: n for n, place in enumerate(dict.fromkeys(fleet.area.places))}
        self.hauling: dict[tuple[Haul, int], Run] = {}
        self.light: dict[tuple[str, int], list[Run]] = defaultdict(list)
        self.apart = np.full((len(self.number),) * 2, _FAR)
        np.fill_diagonal(self.apart, 0)
        for run in (run for run in capacity.runs if run.fleet == index):
            if run.can_haul:
                self.hauling[run.haul, run.start] = run
            if run.on_link == run.start:
                self.light[run.origin, run.start].append(run)
                self.apart[self.number[run.origin], self.number[run.destination]] = run.end - run.start
        for via in range(len(self.number)):
            self.apart = np.minimum(self.apart, self.apart[:, via, None] + self.apart[via])
        served = {haul for haul, _ in self.hauling}
        self.columns = [column for column, haul in enumerate(hauls) if haul in served]
        rows = [
            (*(self.number[end] for end in hauls[n]), capacity.ways[hauls[n][0]][hauls[n][1]])
            for n in self.columns
        ]
        self.origins, self.destinations, self.steps = np.array(rows, dtype=np.intp).reshape(-1, 3).T


class Roster:
    def __init__(self, capacity: Capacity, hauls: list[Haul], steps: int) -> None:
        self._capacity, self._steps, self._hauls = capacity, steps, hauls
        areas = [_FleetRuns(index, fleet, capacity, hauls) for index, fleet in enumerate(capacity.fleets)]
        self._area = {
            name: area
            for area, fleet in zip(areas, capacity.fleets, strict=True)
            for name in fleet.locomotives
        }
        self._positions = {
            name: position for fleet in capacity.fleets for name, position in fleet.positions.items()
        }
        self._jobs: dict[str, tuple[_Job, ...]] = dict.fromkeys(self._area, ())
        self._room: dict[frozenset[str], list[int]] = {
            link: tracks.tolist() for link, tracks in capacity.link_tracks.items()
        }

    def runs(self) -> Counter[Run]:
        return Counter(run for jobs in self._jobs.values() for run in _runs_of(jobs))

    def possible(self, span: range) -> Mask:
        """By step of `span` and haul, whether some locomotive seems to have the time and the link room."""
        free = np.zeros((len(span), len(self._hauls)), dtype=bool)
        steps = np.arange(span.start, span.stop)[:, None]
        for name, area in self._area.items():
            for gap in range(self._gap(name, span.start), self._gap(name, span.stop) + 1):
                (place, since), (needed, by) = self._ends(name, gap)
                first = since + (area.apart[area.number[place], area.origins] if place else 0)
                last = by - area.steps - (area.apart[area.destinations, area.number[needed]] if needed else 0)
                free[:, area.columns] |= (first <= steps) & (steps <= last)
        for column, haul in enumerate(self._hauls):
            full = np.flatnonzero(np.array(self._room[frozenset(haul)][span.start : span.stop]) <= 0)
            for offset in (
                range(self._capacity.delay(haul.origin), self._capacity.ways[haul.origin][haul.destination])
                if len(full)
                else ()
            ):
                free[full[full >= offset] - offset, column] = False
        return free

    def book(self, hauls: Iterable[tuple[Haul, int]]) -> tuple[Haul, int] | None:
        """All of them or none. Returns the first for which there is no locomotive."""
        before = dict(self._jobs)
        for haul, start in hauls:
            offers = [offer for name in self._area if (offer := self._offer(name, haul, start))]
            if not offers:
                for name, jobs in before.items():
                    self._assign(name, jobs)
                return haul, start
            _, name, jobs = min(offers, key=lambda offer: offer[0])
            self._assign(name, jobs)
        return None

    def _offer(self, name: str, haul: Haul, start: int) -> tuple[int, str, tuple[_Job, ...]] | None:
        """The light runs that it adds, and the locomotive's jobs with it."""
        area, jobs, gap = self._area[name], self._jobs[name], self._gap(name, start)
        (place, since), (needed, by) = self._ends(name, gap)
        run = area.hauling.get((haul, start))
        if run is None or start < since or run.end > by:
            return None
        spared = jobs[gap].approach if needed else ()
        self._take(spared, -1)
        there = self._way(area, place, since, run.origin, start) if place and self._fits(run) else ()
        back = self._way(area, run.destination, run.end, needed, by) if needed else ()
        fits = self._fits(run)
        self._take(spared, 1)
        if there is None or back is None or not fits:
            return None
        rest = (jobs[gap]._replace(approach=back), *jobs[gap + 1 :]) if needed else ()
        return len(there) + len(back) - len(spared), name, (*jobs[:gap], _Job(there, run), *rest)

    def _way(self, area: _FleetRuns, origin: str, start: int, goal: str, by: int) -> tuple[Run, ...] | None:
        """Light runs that get there as soon as can be."""
        ways: dict[str, tuple[Run, ...]] = {origin: ()}
        reached = {origin: start}
        for step in range(start, by):
            if reached.get(goal, _FAR) <= step:
                break
            for place in [place for place, since in reached.items() if since <= step]:
                for run in area.light.get((place, step), ()):
                    if run.end < reached.get(run.destination, by + 1) and self._fits(run):
                        reached[run.destination], ways[run.destination] = run.end, (*ways[place], run)
        return ways.get(goal)

    def _gap(self, name: str, step: int) -> int:
        return bisect_right(self._jobs[name], step, key=lambda job: job.run.start)

    def _ends(self, name: str, gap: int) -> tuple[tuple[str | None, int], tuple[str | None, int]]:
        """Where and when the locomotive comes free before job number `gap`, and where and when it is due."""
        jobs = self._jobs[name]
        since = (
            (jobs[gap - 1].run.destination, jobs[gap - 1].run.end)
            if gap
            else self._positions.get(name, (None, 0))
        )
        return since, (jobs[gap].run.origin, jobs[gap].run.start) if gap < len(jobs) else (None, self._steps)

    def _fits(self, run: Run) -> bool:
        return min(self._room[frozenset(run.haul)][run.on_link : run.end]) > 0

    def _assign(self, name: str, jobs: tuple[_Job, ...]) -> None:
        old, new = set(self._jobs[name]), set(jobs)
        self._take(_runs_of(old - new), -1)
        self._take(_runs_of(new - old), 1)
        self._jobs[name] = jobs

    def _take(self, runs: Iterable[Run], count: int) -> None:
        for run in runs:
            room = self._room[frozenset(run.haul)]
            for step in range(run.on_link, run.end):
                room[step] -= count


def _runs_of(jobs: Iterable[_Job]) -> Iterator[Run]:
    for job in jobs:
        yield from (*job.approach, job.run)
