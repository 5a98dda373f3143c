"""How long a train takes when it has the port to itself.

Each figure is that of a plan which can be worked: the quickest one for a train that stays whole, and a
cautious one for a train that must be split. Only one track of each place is counted on.
"""

import heapq
import math
from collections.abc import Callable, Iterator
from itertools import accumulate, count, pairwise
from typing import NamedTuple

from solver.network import Cars, Link, Place, PlaceKind, Track
from solver.plan import Model
from solver.rakes import deal_halves
from solver.scenario import Scenario
from solver.studies.consists import by_company, count_of
from solver.studies.hauls import Haul, Hauls
from solver.timetable import HALVES, Closed, Direction, Train


class Whereabouts(NamedTuple):
    """Cars are at `place` from `step` on."""

    step: int
    place: str


class _Job(NamedTuple):
    steps: int


_Stages = list[Haul | _Job | int]
"""One after the other. A number is so many steps that depend neither on a crew nor on a slot."""
_Way = tuple[str, _Stages]
"""Where it ends, and how the cars get there."""


class UnimpededTime:
    """Every closure of `scenario` is taken to last throughout."""

    def __init__(self, scenario: Scenario, model: Model) -> None:
        self._scenario, self._network, self._model = scenario, scenario.network, model
        self._closed = [(closure.what, closure.place, closure.which) for closure in scenario.closures]
        self._gangs = {p.name: min(scenario.gangs_at_work(p)) for p in self._network.places}
        self._hauls = Hauls(scenario)
        self._ways: dict[object, list[_Way]] = {}
        self.passed: set[str] = set()
        """The places on the routes found so far."""

    def open_tracks(self, place: Place) -> list[Track]:
        """The longest first."""
        tracks = (t for t in place.tracks if (Closed.TRACK, place.name, t.name) not in self._closed)
        return sorted(tracks, key=lambda track: -track.length)

    def done(self, train: Train, since: int = 0, wagons_at: str | None = None) -> Whereabouts | None:
        """When and where an arrival is unloaded, or a departure can leave, if its work may start at `since`.

        A departure's empty cars are first fetched from `wagons_at`. None if its slot or the crews forbid it.
        """
        key = (train.direction, train.station, train.terminal, train.empty, wagons_at, *train.cars.items())
        if key not in self._ways:
            self._ways[key] = list(self._ways_of(train, wagons_at))
        ends = ((self._end(train, stages, since), place) for place, stages in self._ways[key])
        return min((Whereabouts(end, place) for end, place in ends if end is not None), default=None)

    def _end(self, train: Train, stages: _Stages, step: int) -> int | None:
        clock = self._scenario.clock
        for stage in stages:
            if isinstance(stage, Haul):
                if math.isinf(end := self._hauls.end_of(stage, step)):
                    return None
                step = int(end)
            elif isinstance(stage, _Job):
                step = max(step, clock.ceil(train.slot_from or clock.start)) + stage.steps
                if train.slot_until and step > clock.floor(train.slot_until):
                    return None
            else:
                step += stage
        return step

    def _ways_of(self, train: Train, wagons_at: str | None) -> Iterator[_Way]:
        network, clock, dispatch = self._network, self._scenario.clock, self._model is Model.DISPATCH
        if not self._holds(train.station, network.metres(train.cars)):
            return
        checks = clock.steps_for(network.checks_minutes(train.cars))
        if train.empty and wagons_at:
            for stages in self._transfers(train.cars, wagons_at, train.station):
                yield train.station, [*stages, checks]
            return
        handling = clock.steps_for(self._scenario.settings.handling_minutes) * dispatch
        for terminal in network.places_of(PlaceKind.TERMINAL):
            allowed = train.terminal in (None, terminal.name) or not dispatch
            if not (allowed and terminal.crane_rate > 0 and self._gangs[terminal.name]):
                continue
            for work in (self._as_rake if dispatch else self._as_batches)(train, terminal):
                if train.direction is Direction.ARRIVAL:
                    yield terminal.name, [handling, *work]
                else:
                    for fetch in self._transfers(train.cars, wagons_at or terminal.name, terminal.name):
                        yield train.station, [*fetch, *work, checks]

    def _as_rake(self, train: Train, terminal: Place) -> Iterator[_Stages]:
        cars, arrives = count_of(train.cars), train.direction is Direction.ARRIVAL
        half = _Job(self._job(terminal, math.ceil(cars / 2)))
        # Two gangs each take a half.
        whole = half if self._gangs[terminal.name] > 1 else _Job(self._job(terminal, cars))
        for hauls, way_back in self._trips(train.cars, *_ends(train, terminal)):
            job = whole if way_back is None else half
            trip: _Stages = [*hauls, job] if arrives else [job, *hauls]
            yield trip if way_back is None else [*trip, way_back, *trip]

    def _transfers(self, cars: Cars, origin: str, goal: str) -> Iterator[_Stages]:
        if origin == goal:
            yield []
            return
        for hauls, way_back in self._trips(cars, origin, goal):
            yield [*hauls] if way_back is None else [*hauls, way_back, *hauls]

    def _trips(self, cars: Cars, origin: str, goal: str) -> Iterator[tuple[list[Haul], int | None]]:
        """The rake whole; and one half after the other, with the steps of the way back in between."""
        network, halves = self._network, deal_halves(self._network, cars)
        whole, half = network.metres(cars), max(network.metres(halves[part]) for part in HALVES)
        if route := self._route(origin, goal, lambda place: self._holds(place, whole)):
            yield list(self._hauls_on(route)), None
        if route := self._route(origin, goal, lambda place: self._holds(place, half)):
            # Kept wagons must make room for the other half, so the locomotive does not go back light.
            coupling = self._scenario.coupling_steps * self._scenario.settings.keeps_wagons
            yield list(self._hauls_on(route)), sum(self._moves(route)) + coupling

    def _hauls_on(self, route: tuple[str, ...]) -> Iterator[Haul]:
        """Each locomotive goes as far as its area does."""
        areas = [area for area in self._network.areas if self._hauls.works(area)]
        while len(route) > 1:
            part = next(
                route[:stop]
                for stop in range(len(route), 1, -1)
                if any(set(route[:stop]) <= set(area.places) for area in areas)
            )
            able = tuple(area.name for area in areas if set(part) <= set(area.places))
            yield Haul(part[0], part[-1], self._scenario.coupling_steps + sum(self._moves(part)), able)
            route = route[len(part) - 1 :]

    def _as_batches(self, train: Train, terminal: Place) -> Iterator[_Stages]:
        network, settings = self._network, self._scenario.settings
        companies = by_company(network, train.cars)
        origin, goal = _ends(train, terminal)
        longest_car = max(network.metres(cars) / count_of(cars) for cars in companies)
        for size, whole in ((settings.train_size, True), (settings.group_size, False)):

            def takes(place: str, size: int = size, whole: bool = whole) -> bool:
                return self._holds(place, size * longest_car, long=whole and place != goal)

            if any(count_of(cars) % size for cars in companies):
                continue
            if route := self._route(origin, goal, takes, train.direction is Direction.ARRIVAL):
                batches, moves = count_of(train.cars) // size, self._moves(route)
                job = self._job(terminal, size / self._gangs[terminal.name])
                # Cars can be worked, or taken by their departure, in the very step in which they come in.
                yield [(batches - 1) * _headway(moves, batches, job) + sum(moves) + job - 1]

    def _holds(self, place: str, metres: float, *, long: bool = False) -> bool:
        tracks = self.open_tracks(self._network.place[place])
        if not tracks or not tracks[0].fits(metres):
            return False
        if not long or tracks[0].long is not None:
            return not long or bool(tracks[0].long)
        longest = max(kind.length for kind in self._network.car_types)
        return tracks[0].fits(self._scenario.settings.train_size * longest)

    def _job(self, terminal: Place, cars: float) -> int:
        return self._scenario.clock.steps_for(60 * cars / terminal.crane_rate)

    def _route(
        self, origin: str, goal: str, takes: Callable[[str], bool], export: bool = False
    ) -> tuple[str, ...] | None:
        """The places on the quickest way. Only in the flow model does `export` matter."""
        queue: list[tuple[int, tuple[str, ...]]] = [(0, (origin,))]
        seen = set()
        while queue:
            total, places = heapq.heappop(queue)
            if (here := places[-1]) in seen or not takes(here):
                continue
            if here == goal:
                self.passed.update(places)
                return places
            seen.add(here)
            for link in self._network.links:
                if here in link.ends and self._runs(link, here, export):
                    heapq.heappush(queue, (total + self._move(link, here), (*places, *link.ends - {here})))
        return None

    def _runs(self, link: Link, origin: str, export: bool) -> bool:
        if sum(what is Closed.LINK and set(ends) == link.ends for what, *ends in self._closed) >= link.tracks:
            return False
        areas = [area for area in self._network.areas if area.serves(link)]
        if self._model is Model.DISPATCH:
            return any(map(self._hauls.works, areas))
        in_service = all(
            any((Closed.LOCOMOTIVE, area.name, name) not in self._closed for name in area.locomotives)
            for area in areas
        )
        return in_service and (any(map(self._stores, link.ends)) or (origin == link.land_end) == export)

    def _moves(self, route: tuple[str, ...]) -> tuple[int, ...]:
        links = ((self._network.link(here, there), here) for here, there in pairwise(route))
        return tuple(self._move(link, here) for link, here in links if link)

    def _move(self, link: Link, origin: str) -> int:
        clock = self._scenario.clock
        delay = clock.steps_for(self._scenario.settings.storage_delay_minutes) * self._stores(origin)
        return clock.steps_for(link.minutes) + delay + (self._model is Model.FLOW)

    def _stores(self, place: str) -> bool:
        return self._network.place[place].kind is PlaceKind.STORAGE


def _ends(train: Train, terminal: Place) -> tuple[str, str]:
    arrives = train.direction is Direction.ARRIVAL
    return (train.station, terminal.name) if arrives else (terminal.name, train.station)


def _headway(route: tuple[int, ...], batches: int, job: int) -> int:
    """The steps between batches at which each finds the cranes free, and no two moves start together."""
    starts = list(accumulate(route[:-1], initial=0))
    return next(
        headway
        for headway in count(job)
        if len({start + batch * headway for start in starts for batch in range(batches)})
        == batches * len(starts)
    )
