"""How soon a locomotive can get from one point of its day to another, with the breaks that lie between."""

import heapq
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache
from itertools import count
from typing import NamedTuple

from solver.dispatch.graph.capacity import Capacity
from solver.dispatch.graph.fleets import Run, RunKind

Node = tuple[int, str]
"""A fleet and a place."""


class Point(NamedTuple):
    fleet: int
    place: str | None
    """None for anywhere."""
    step: int


class _Timetable(NamedTuple):
    """The runs from one node to another, in order. Backwards, times are negative."""

    starts: list[int]
    runs: list[tuple[int, Run]]
    """Each with its end."""


_Graph = dict[Node, dict[Node, _Timetable]]


class LightRunning:
    def __init__(self, capacity: Capacity) -> None:
        self._fleets = capacity.fleets
        self._forwards: _Graph = defaultdict(dict)
        self._backwards: _Graph = defaultdict(dict)
        runs = [run for run in capacity.runs if run.kind is RunKind.BREAK or run.on_link == run.start]
        for run in runs:
            _add(
                self._forwards[run.fleet, run.origin],
                (run.next_fleet, run.destination),
                run.start,
                run.end,
                run,
            )
        for run in reversed(runs):
            _add(
                self._backwards[run.next_fleet, run.destination],
                (run.fleet, run.origin),
                -run.end,
                -run.start,
                run,
            )
        self.earliest, self.latest = cache(self._earliest), cache(self._latest)

    def way(self, since: Point, goal: Point, fits: Callable[[Run], bool]) -> tuple[Run, ...] | None:
        """The light runs and breaks that get there as soon as can be."""
        if since.step > goal.step or since.fleet > goal.fleet:
            return None
        if since.fleet == goal.fleet and (since.place == goal.place or None in (since.place, goal.place)):
            return ()
        reached = self._search(self._forwards, since, since.step, goal.fleet, goal.step, fits)
        ways = (
            runs for (fleet, place), _, runs in reached if fleet == goal.fleet and goal.place in (None, place)
        )
        return next(ways, None) if goal.place else min(ways, key=len, default=None)

    def _earliest(self, since: Point, goal: Point) -> dict[Node, int]:
        """At each node that it can reach before `goal`, if the links are free."""
        reached = self._search(self._forwards, since, since.step, goal.fleet, goal.step, bool)
        return {node: step for node, step, _ in reached}

    def _latest(self, since: Point, goal: Point) -> dict[Node, int]:
        reached = self._search(self._backwards, goal, -goal.step, since.fleet, -since.step, bool)
        return {node: -step for node, step, _ in reached}

    def _search(
        self, graph: _Graph, first: Point, start: int, last_fleet: int, by: int, fits: Callable[[Run], bool]
    ) -> Iterator[tuple[Node, int, tuple[Run, ...]]]:
        """Dijkstra's algorithm: each node as it is reached, with the step and the runs."""
        order, settled = count(), set()
        places = [first.place] if first.place else self._fleets[first.fleet].area.places
        queue: list[tuple[int, int, int, Node, tuple[Run, ...]]]
        queue = [(start, 0, next(order), (first.fleet, place), ()) for place in places]
        low, high = sorted((first.fleet, last_fleet))
        while queue:
            step, _, _, node, way = heapq.heappop(queue)
            if node in settled:
                continue
            settled.add(node)
            yield node, step, way
            for onward, (starts, runs) in graph[node].items():
                if onward not in settled and low <= onward[0] <= high:
                    for index in range(bisect_left(starts, step), len(runs)):
                        end, run = runs[index]
                        if end > by:
                            break
                        if fits(run):
                            heapq.heappush(queue, (end, len(way) + 1, next(order), onward, (*way, run)))
                            break


def _add(onward: dict[Node, _Timetable], node: Node, start: int, end: int, run: Run) -> None:
    if node not in onward:
        onward[node] = _Timetable([], [])
    onward[node].starts.append(start)
    onward[node].runs.append((end, run))
