"""What rakes compete for, and how much of it there is in each step."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.dispatch.graph.corridors import Corridors
from solver.dispatch.graph.fleets import Haul, fleets_of, runs_of, storage_delay
from solver.dispatch.graph.track_classes import TrackPools, TrackSet
from solver.network import Link, PlaceKind
from solver.scenario import Scenario
from solver.timetable import Closed

Counts = NDArray[np.int64]


class Crane(NamedTuple):
    place: str
    gangs: int = 1
    """2 if each half has one."""


Resource = TrackSet | Crane | Haul


class Capacity:
    def __init__(self, scenario: Scenario, pools: TrackPools, apart: Collection[str | None] = ()) -> None:
        self._scenario = scenario
        self._pools = pools
        self._steps = scenario.clock.steps
        self._open: dict[Resource, Counts] = {}
        self.link_tracks = {link.ends: self._link_tracks(link) for link in scenario.network.links}
        self.fleets = fleets_of(scenario, apart)
        self.placed = Counter(
            (n, *position) for n, fleet in enumerate(self.fleets) for position in fleet.positions.values()
        )
        """By fleet, place and step, the locomotives that become free there."""
        self.runs = [
            run
            for n, fleet in enumerate(self.fleets)
            for run in runs_of(scenario, n, fleet, self.link_tracks)
        ]
        self.hauls: dict[str, dict[Haul, int]] = defaultdict(dict)
        """By where they start, each with the steps that it takes."""
        self._haul_steps: dict[Haul, list[int]] = defaultdict(list)
        for run in self.runs:
            if run.haul:
                self._haul_steps[run.haul].append(run.start)
                self.hauls[run.origin][run.haul] = run.end - run.start
        ways = {place: [haul.destination for haul in hauls] for place, hauls in self.hauls.items()}
        self.corridors = Corridors(scenario.network, ways)

    def resources(self) -> Iterator[Resource]:
        """All but the tracks, whose sets depend on the rakes."""
        for place in self._scenario.network.places_of(PlaceKind.TERMINAL):
            yield from (Crane(place.name, gangs) for gangs in (1, 2) if gangs <= place.crane_gangs)
        yield from self._haul_steps

    def open(self, resource: Resource) -> Counts:
        """Per step: the open tracks of a set, the gangs at work, or whether a haul can start."""
        if resource not in self._open:
            self._open[resource] = self._count(resource)
        return self._open[resource]

    def delay(self, origin: str) -> int:
        return storage_delay(self._scenario, origin)

    def _count(self, resource: Resource) -> Counts:
        counts = np.zeros(self._steps, dtype=np.int64)
        if isinstance(resource, Haul):
            counts[self._haul_steps[resource]] = 1
        elif isinstance(resource, Crane):
            counts += self._scenario.gangs_at_work(self._scenario.network.place[resource.place])
            counts //= resource.gangs
        else:
            counts += len(resource.names)
            for name in resource.names:
                counts[list(self._pools.closed[resource.place, name])] -= 1
        return counts

    def _link_tracks(self, link: Link) -> list[int]:
        counts = [link.tracks] * self._steps
        for closure in self._scenario.unavailable:
            if closure.what is Closed.LINK and {closure.place, closure.which} == link.ends:
                for step in self._scenario.closed_steps(closure):
                    counts[step] = max(0, counts[step] - 1)
        return counts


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
        elif isinstance(resource, Crane) and resource.gangs > 1:
            limits[resource] += [Crane(resource.place)] * resource.gangs
    for at_place in sets.values():
        for tracks in at_place:
            limits[tracks] += [wider for wider in at_place if set(tracks.names) < set(wider.names)]
    return limits
