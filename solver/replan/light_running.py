"""The light runs and breaks that take one locomotive through a given list of moves."""

import heapq
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from solver.check.dispatch.work import coupling_steps
from solver.crews import WorkingHours
from solver.plan import Break, LightRun, Move, Plan
from solver.scenario import Scenario
from solver.timetable import Closed

_WEIGHTS = {(LightRun, True): 2, (LightRun, False): 5, (Break, True): 0, (Break, False): 1}
"""By whether the crew has that order already."""


class Route(NamedTuple):
    weight: int = 0
    entries: tuple[LightRun | Break, ...] = ()


class _Position(NamedTuple):
    place: str | None
    """None for anywhere."""
    step: int


class LightRunning:
    def __init__(self, scenario: Scenario, plan: Plan) -> None:
        """It keeps off the links while the moves of `plan` are on them, and prefers that plan's own runs."""
        self._scenario, self._clock = scenario, scenario.clock
        self._hours = {name: WorkingHours(scenario, name) for name in scenario.network.area_of}
        self._old: set[LightRun | Break] = {*plan.light_runs, *plan.breaks}
        self._known: dict[tuple[object, ...], dict[int, Route]] = {}
        self._taken = Counter(
            (frozenset((closure.place, closure.which or "")), step)
            for closure in scenario.unavailable
            if closure.what is Closed.LINK
            for step in scenario.closed_steps(closure)
        )
        self.reserve(plan.moves)

    def reserve(self, entries: Iterable[Move | LightRun | Break]) -> None:
        """Later routes leave the links to these."""
        self._known.clear()
        for run in entries:
            if not isinstance(run, Break) and (link := self._scenario.network.link(*run.places)):
                end = self._clock.floor(run.end)
                self._taken.update(
                    (link.ends, s) for s in range(end - self._clock.steps_for(link.minutes), end)
                )

    def route(self, name: str, moves: Sequence[Move]) -> Route | None:
        """None if the locomotive cannot make them all, and keep to its duties, bases and breaks."""
        hours, places = self._hours[name], set(self._scenario.network.area_of[name].places)
        calls = [(_Position(call.place, call.step),) * 2 for call in hours.bases]
        for move, coupling in zip(moves, coupling_steps(self._scenario, moves), strict=True):
            steps = range(self._clock.floor(move.start) - coupling, self._clock.floor(move.end))
            if not (hours.can_work(steps) and places.issuperset(move.places)):
                return None
            calls.append(
                (_Position(move.origin.place, steps.start), _Position(move.destination.place, steps.stop))
            )
        calls.sort(key=lambda call: (call[0].step, call[1].step))
        end = _Position(None, self._clock.steps)
        here, routes = _Position(hours.place, hours.free_from), {hours.had: Route()}
        for goal, after in (*calls, (end, end)):
            longer = [
                (then, Route(route.weight + way.weight, route.entries + way.entries))
                for had, route in routes.items()
                for then, way in self._ways(name, had, here, goal).items()
            ]
            here, routes = after, dict(sorted(longer, key=lambda pair: -pair[1].weight))
        return routes.get(len(hours.breaks))

    def _ways(self, name: str, had: int, origin: _Position, goal: _Position) -> dict[int, Route]:
        """The lightest for each number of breaks had by then, by Dijkstra's method."""
        if (key := (name, had, origin, goal)) in self._known:
            return self._known[key]
        found = self._known[key] = {}
        starts = [origin.place] if origin.place else self._scenario.network.area_of[name].places
        tie, earliest = count(), dict[tuple[str, int], int]()
        queue = [(0, origin.step, next(tie), place, had, Route()) for place in starts]
        while queue:
            _, step, _, place, had, route = heapq.heappop(queue)
            if step >= earliest.get((place, had), goal.step + 1):
                continue
            earliest[place, had] = step
            if goal.place in (None, place):
                found.setdefault(had, route)
            within = range(step, goal.step)
            onward: list[LightRun | Break] = [
                *self._runs(name, place, within),
                *self._breaks(name, had, within),
            ]
            for entry in onward:
                weight = route.weight + _WEIGHTS[type(entry), entry in self._old]
                state = (place, had + 1) if isinstance(entry, Break) else (entry.destination, had)
                longer = Route(weight, (*route.entries, entry))
                heapq.heappush(queue, (weight, self._clock.floor(entry.end), next(tie), *state, longer))
        return found

    def _runs(self, name: str, here: str, within: range) -> Iterator[LightRun]:
        """Over each link, the earliest and those that the crew has already."""
        clock, network = self._clock, self._scenario.network
        for link in network.links:
            if here in link.ends and network.area_of[name].serves(link):
                length, (there,) = clock.steps_for(link.minutes), link.ends - {here}
                spans = (
                    range(start, start + length) for start in range(within.start, within.stop - length + 1)
                )
                free = (
                    span
                    for span in spans
                    if self._hours[name].can_work(span)
                    and all(self._taken[link.ends, step] < link.tracks for step in span)
                )
                old = {
                    clock.floor(run.start)
                    for run in self._old
                    if run.locomotive == name and isinstance(run, LightRun) and run.places == (here, there)
                }
                for number, span in enumerate(free):
                    if not number or span.start in old:
                        yield LightRun(name, here, there, clock.time(span.start), clock.time(span.stop))
                    if span.start >= max(old, default=0):
                        break

    def _breaks(self, name: str, had: int, within: range) -> Iterator[Break]:
        clock = self._clock
        for window, steps in self._hours[name].breaks[had : had + 1]:
            starts = range(max(window.start, within.start), min(window.stop, within.stop) - steps + 1)
            old = (clock.floor(e.start) for e in self._old if e.locomotive == name and isinstance(e, Break))
            for start in (*starts[:1], *(start for start in old if start in starts)):
                yield Break(name, clock.time(start), clock.time(start + steps))
