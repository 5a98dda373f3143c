"""How long a train takes when it has the port to itself.

Each figure is that of a plan which can be worked: the quickest one for a train that stays whole, and a
cautious one for a train that must be split. Only one track of each place is counted on.
"""

import heapq
import math
from collections.abc import Callable, Iterator
from itertools import accumulate, count

from solver.network import Link, Place, PlaceKind, Track
from solver.plan import Model
from solver.rakes import deal_halves
from solver.scenario import Scenario
from solver.studies.consists import by_company, count_of
from solver.timetable import HALVES, Closed, Direction, Train


class UnimpededTime:
    """Every closure of `scenario` is taken to last throughout."""

    def __init__(self, scenario: Scenario, model: Model) -> None:
        self._scenario, self._network, self._model = scenario, scenario.network, model
        self._closed = [(closure.what, closure.place, closure.which) for closure in scenario.closures]
        self.passed: set[str] = set()
        """The places on the routes found so far."""

    def open_tracks(self, place: Place) -> list[Track]:
        """The longest first."""
        tracks = (t for t in place.tracks if (Closed.TRACK, place.name, t.name) not in self._closed)
        return sorted(tracks, key=lambda track: -track.length)

    def steps(self, train: Train) -> int | None:
        """From an arrival to the end of its unloading, or from the start of loading to the departure."""
        network, clock = self._network, self._scenario.clock
        if not self._holds(train.station, network.metres(train.cars)):
            return None
        ways = self._as_rake if self._model is Model.DISPATCH else self._as_batches
        terminals = [
            terminal
            for terminal in network.places_of(PlaceKind.TERMINAL)
            if train.terminal in (None, terminal.name) or self._model is Model.FLOW
            if terminal.crane_rate > 0 and (Closed.CRANE, terminal.name, None) not in self._closed
        ]
        work = min((steps for terminal in terminals for steps in ways(train, terminal)), default=None)
        if work is None:
            return None
        if train.direction is Direction.DEPARTURE:
            return work + clock.steps_for(network.checks_minutes(train.cars))
        handling = self._scenario.settings.handling_minutes if self._model is Model.DISPATCH else 0
        return work + clock.steps_for(handling)

    def _as_rake(self, train: Train, terminal: Place) -> Iterator[int]:
        network, cars = self._network, count_of(train.cars)
        metres = network.metres(train.cars)
        if route := self._route(train, terminal, lambda place: self._holds(place, metres)):
            yield sum(route) + self._job(terminal, cars)
        halves = deal_halves(network, train.cars)
        half = max(network.metres(halves[part]) for part in HALVES)
        if route := self._route(train, terminal, lambda place: self._holds(place, half)):
            # One half after the other, with the locomotive's way back in between.
            yield 3 * sum(route) + 2 * self._job(terminal, math.ceil(cars / 2))

    def _as_batches(self, train: Train, terminal: Place) -> Iterator[int]:
        network, settings = self._network, self._scenario.settings
        companies = by_company(network, train.cars)
        goal = terminal.name if train.direction is Direction.ARRIVAL else train.station
        longest_car = max(network.metres(cars) / count_of(cars) for cars in companies)
        for size, whole in ((settings.train_size, True), (settings.group_size, False)):

            def takes(place: str, size: int = size, whole: bool = whole) -> bool:
                return self._holds(place, size * longest_car, long=whole and place != goal)

            if any(count_of(cars) % size for cars in companies):
                continue
            if route := self._route(train, terminal, takes):
                batches, job = count_of(train.cars) // size, self._job(terminal, size)
                # Cars can be worked, or taken by their departure, in the very step in which they come in.
                yield (batches - 1) * _headway(route, batches, job) + sum(route) + job - 1

    def _holds(self, place: str, metres: float, *, long: bool = False) -> bool:
        tracks = self.open_tracks(self._network.place[place])
        if not tracks or not tracks[0].fits(metres):
            return False
        if not long or tracks[0].long is not None:
            return not long or bool(tracks[0].long)
        longest = max(kind.length for kind in self._network.car_types)
        return tracks[0].fits(self._scenario.settings.train_size * longest)

    def _job(self, terminal: Place, cars: int) -> int:
        return self._scenario.clock.steps_for(60 * cars / terminal.crane_rate)

    def _route(self, train: Train, terminal: Place, takes: Callable[[str], bool]) -> tuple[int, ...] | None:
        """The steps of each move on the quickest way."""
        arrives = train.direction is Direction.ARRIVAL
        origin, goal = (train.station, terminal.name) if arrives else (terminal.name, train.station)
        queue: list[tuple[int, tuple[str, ...], tuple[int, ...]]] = [(0, (origin,), ())]
        seen = set()
        while queue:
            total, places, moves = heapq.heappop(queue)
            if (here := places[-1]) in seen or not takes(here):
                continue
            if here == goal:
                self.passed.update(places)
                return moves
            seen.add(here)
            for link in self._network.links:
                if here in link.ends and self._runs(link, here, arrives):
                    steps = self._move(link, here)
                    heapq.heappush(queue, (total + steps, (*places, *link.ends - {here}), (*moves, steps)))
        return None

    def _runs(self, link: Link, origin: str, export: bool) -> bool:
        if sum(what is Closed.LINK and set(ends) == link.ends for what, *ends in self._closed) >= link.tracks:
            return False
        manned = [
            any((Closed.LOCOMOTIVE, area.name, name) not in self._closed for name in area.locomotives)
            for area in self._network.areas
            if area.serves(link)
        ]
        if self._model is Model.DISPATCH:
            return any(manned)
        return all(manned) and (any(map(self._stores, link.ends)) or (origin == link.land_end) == export)

    def _move(self, link: Link, origin: str) -> int:
        clock = self._scenario.clock
        delay = clock.steps_for(self._scenario.settings.storage_delay_minutes) * self._stores(origin)
        return clock.steps_for(link.minutes) + delay + (self._model is Model.FLOW)

    def _stores(self, place: str) -> bool:
        return self._network.place[place].kind is PlaceKind.STORAGE


def _headway(route: tuple[int, ...], batches: int, job: int) -> int:
    """The steps between batches at which each finds the cranes free, and no two moves start together."""
    starts = list(accumulate(route[:-1], initial=0))
    return next(
        headway
        for headway in count(job)
        if len({start + batch * headway for start in starts for batch in range(batches)})
        == batches * len(starts)
    )
