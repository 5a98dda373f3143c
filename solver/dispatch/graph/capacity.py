"""What rakes compete for, and how much of it there is in each step."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.dispatch.graph.corridors import Corridors
from solver.dispatch.graph.track_classes import TrackPools, TrackSet
from solver.network import Area, Link, PlaceKind
from solver.scenario import Scenario
from solver.timetable import Closed

Counts = NDArray[np.int64]


class Crane(NamedTuple):
    place: str


class Haul(NamedTuple):
    """A locomotive, and a track of the link, for a move that starts in the step."""

    origin: str
    destination: str


Resource = TrackSet | Crane | Haul


@dataclass(frozen=True, eq=False)
class Fleet:
    """Locomotives that can stand in for each other: the same area and the same closures."""

    area: Area
    locomotives: tuple[str, ...]
    closed: frozenset[int]
    positions: Mapping[str, tuple[str, int]]
    """Where, and from which step, those that an earlier plan has placed are free."""

    @property
    def unplaced(self) -> int:
        return len(self.locomotives) - len(self.positions)


class Run(NamedTuple):
    """A locomotive crosses a link, with cars or light."""

    fleet: int
    origin: str
    destination: str
    start: int
    on_link: int
    """The step in which it enters the link: after the storage delay, for a haul out of storage."""
    end: int
    can_haul: bool

    @property
    def haul(self) -> Haul:
        return Haul(self.origin, self.destination)

    @property
    def way(self) -> tuple[str, str, int]:
        """What stays the same whether it hauls or runs light."""
        return self.origin, self.destination, self.end


class Capacity:
    def __init__(self, scenario: Scenario, pools: TrackPools) -> None:
        self._scenario = scenario
        self._pools = pools
        self._steps = scenario.clock.steps
        self._open: dict[Resource, Counts] = {}
        self.link_tracks = {link.ends: self._link_tracks(link) for link in scenario.network.links}
        self.fleets = list(self._fleets())
        self.placed = Counter(
            (n, *position) for n, fleet in enumerate(self.fleets) for position in fleet.positions.values()
        )
        """By fleet, place and step, the locomotives that become free there."""
        self.runs = list(self._runs())
        self.ways: dict[str, dict[str, int]] = defaultdict(dict)
        """The steps that a move takes, by origin and destination, where a locomotive can haul it."""
        self._haul_steps: dict[Haul, list[int]] = defaultdict(list)
        for run in self.runs:
            if run.can_haul:
                self._haul_steps[run.haul].append(run.start)
                self.ways[run.origin][run.destination] = run.end - run.start
        self.corridors = Corridors(scenario.network, self.ways)

    def resources(self) -> Iterator[Resource]:
        """All but the tracks, whose sets depend on the rakes."""
        yield from (Crane(place.name) for place in self._scenario.network.places_of(PlaceKind.TERMINAL))
        yield from self._haul_steps

    def open(self, resource: Resource) -> Counts:
        """Per step: the open tracks of a set, the open crane, or whether a haul can start."""
        if resource not in self._open:
            self._open[resource] = self._count(resource)
        return self._open[resource]

    def delay(self, origin: str) -> int:
        """The steps that a move out of `origin` takes before it enters the link."""
        scenario = self._scenario
        if scenario.network.place[origin].kind is not PlaceKind.STORAGE:
            return 0
        return scenario.clock.steps_for(scenario.settings.storage_delay_minutes)

    def _count(self, resource: Resource) -> Counts:
        counts = np.zeros(self._steps, dtype=np.int64)
        if isinstance(resource, Haul):
            counts[self._haul_steps[resource]] = 1
        elif isinstance(resource, Crane):
            counts += 1
            counts[list(self._closure_steps(Closed.CRANE, resource.place, None))] = 0
        else:
            counts += len(resource.names)
            for name in resource.names:
                counts[list(self._pools.closed[resource.place, name])] -= 1
        return counts

    def _closure_steps(self, what: Closed, place: str, which: str | None) -> frozenset[int]:
        return frozenset(
            step
            for closure in self._scenario.unavailable
            if (closure.what, closure.place, closure.which) == (what, place, which)
            for step in self._scenario.closed_steps(closure)
        )

    def _link_tracks(self, link: Link) -> Counts:
        counts = np.full(self._steps, link.tracks)
        for closure in self._scenario.unavailable:
            if closure.what is Closed.LINK and {closure.place, closure.which} == link.ends:
                counts[list(self._scenario.closed_steps(closure))] -= 1
        return counts.clip(min=0)

    def _fleets(self) -> Iterator[Fleet]:
        known, clock = self._scenario.state.locomotives.items(), self._scenario.clock
        positions = {
            name: (position.place, max(0, clock.ceil(position.free_from))) for name, position in known
        }
        for area in self._scenario.network.areas:
            alike = defaultdict(list)
            for name in area.locomotives:
                alike[self._closure_steps(Closed.LOCOMOTIVE, area.name, name)].append(name)
            for closed, names in alike.items():
                yield Fleet(
                    area, tuple(names), closed, {name: positions[name] for name in names if name in positions}
                )

    def _runs(self) -> Iterator[Run]:
        for index, fleet in enumerate(self.fleets):
            for link in filter(fleet.area.serves, self._scenario.network.links):
                running = self._scenario.clock.steps_for(link.minutes)
                tracks = self.link_tracks[link.ends].tolist()
                for origin, destination in _directions(link):
                    delay = self.delay(origin)
                    for wait in sorted({0, delay}):
                        for start in range(self._steps - wait - running + 1):
                            on_link, end = start + wait, start + wait + running
                            if all(tracks[on_link:end]) and fleet.closed.isdisjoint(range(start, end)):
                                yield Run(index, origin, destination, start, on_link, end, wait == delay)


def _directions(link: Link) -> tuple[tuple[str, str], tuple[str, str]]:
    return (link.quay_end, link.land_end), (link.land_end, link.quay_end)


def limits_on(resources: Iterable[Resource]) -> dict[Resource, list[Resource]]:
    """The limits that each resource counts against.

    A rake that needs one of some tracks also takes one from every set that contains them. The sets of a
    place are nested, so these limits are all that it takes for the rakes of one step to fit.
    """
    limits: dict[Resource, list[Resource]] = {resource: [resource] for resource in resources}
    sets = defaultdict(list)
    for resource in limits:
        if isinstance(resource, TrackSet):
            sets[resource.place].append(resource)
    for at_place in sets.values():
        for tracks in at_place:
            limits[tracks] += [wider for wider in at_place if set(tracks.names) < set(wider.names)]
    return limits
