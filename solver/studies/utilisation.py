"""The port's resources, and the share of each that a plan uses."""

from collections import defaultdict
from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from solver.check import Report, coupling_steps
from solver.network import Link, Network, PlaceKind
from solver.plan import Model, Plan
from solver.scenario import Scenario
from solver.studies.rosters import crewed_steps


class ResourceKind(StrEnum):
    CRANES = "cranes"
    LOCOMOTIVES = "locomotives"
    LINK = "link"
    TRACKS = "tracks"
    GANGS = "gangs"
    CREWS = "crews"
    CREW_HOURS = "crew-hours"


class Resource(NamedTuple):
    kind: ResourceKind
    names: tuple[str, ...]
    """A place, an area, or the two ends of a link."""

    @property
    def measured_as(self) -> "Resource":
        """Gangs are as busy as their cranes, and crews as their locomotives."""
        return self._replace(kind=_MEASURED_AS.get(self.kind, self.kind))


_MEASURED_AS = {
    ResourceKind.GANGS: ResourceKind.CRANES,
    ResourceKind.CREWS: ResourceKind.LOCOMOTIVES,
    ResourceKind.CREW_HOURS: ResourceKind.LOCOMOTIVES,
}


def resources_of(network: Network) -> dict[Resource, int]:
    """Each with how many there are of it. Cranes count by their gangs."""
    return {
        **{
            Resource(ResourceKind.CRANES, (place.name,)): place.crane_gangs
            for place in network.places_of(PlaceKind.TERMINAL)
        },
        **{Resource(ResourceKind.LOCOMOTIVES, (area.name,)): area.count for area in network.areas},
        **{_of_link(link): link.tracks for link in network.links},
        **{Resource(ResourceKind.TRACKS, (place.name,)): len(place.tracks) for place in network.places},
    }


def utilisation_of(scenario: Scenario, plan: Plan, report: Report) -> dict[Resource, float]:
    """The share of the horizon that each is busy, from 0 to 1. Locomotives count only their crewed hours."""
    busy: dict[Resource, float] = defaultdict(float)
    for work in (_of_flow if plan.model is Model.FLOW else _of_dispatch, _of_tracks):
        for resource, steps in work(scenario, plan, report):
            busy[resource] += steps
    network = scenario.network
    available = {resource: count * scenario.clock.steps for resource, count in resources_of(network).items()}
    for area in network.areas if plan.model is Model.DISPATCH else ():
        crewed = sum(crewed_steps(scenario, name) for name in area.locomotives)
        available[Resource(ResourceKind.LOCOMOTIVES, (area.name,))] = crewed
    return {resource: busy[resource] / steps if steps else 0.0 for resource, steps in available.items()}


_Work = Iterator[tuple[Resource, float]]


def _of_link(link: Link) -> Resource:
    return Resource(ResourceKind.LINK, (link.quay_end, link.land_end))


def _of_dispatch(scenario: Scenario, plan: Plan, _: Report) -> _Work:
    network, clock = scenario.network, scenario.clock
    area = {name: area.name for area in network.areas for name in area.locomotives}
    for job in plan.crane_jobs:
        yield (
            Resource(ResourceKind.CRANES, (job.place,)),
            (job.end - max(job.start, clock.start)) / clock.step,
        )
    for move, steps in zip(plan.moves, coupling_steps(scenario, plan.moves), strict=True):
        yield Resource(ResourceKind.LOCOMOTIVES, (area[move.locomotive or ""],)), steps
    runs = [(m.locomotive or "", m.origin.place, m.destination.place, m.end - m.start) for m in plan.moves]
    runs += [(run.locomotive, run.origin, run.destination, run.end - run.start) for run in plan.light_runs]
    for locomotive, origin, destination, length in runs:
        yield Resource(ResourceKind.LOCOMOTIVES, (area[locomotive],)), length / clock.step
        if link := network.link(origin, destination):
            yield _of_link(link), clock.steps_for(link.minutes)


def _of_flow(scenario: Scenario, plan: Plan, _: Report) -> _Work:
    """A move takes its link and locomotives in its first step only."""
    network = scenario.network
    for job in plan.crane_jobs:
        rate = network.place[job.place].crane_rate * scenario.clock.step_minutes / 60
        yield Resource(ResourceKind.CRANES, (job.place,)), sum(job.cars.values()) / rate
    for move in plan.moves:
        if link := network.link(move.origin.place, move.destination.place):
            yield _of_link(link), 1
            yield from (
                (Resource(ResourceKind.LOCOMOTIVES, (a.name,)), 1) for a in network.areas if a.serves(link)
            )


def _of_tracks(scenario: Scenario, plan: Plan, report: Report) -> _Work:
    """A track is busy while any car stands on it."""
    clock = scenario.clock
    taken: dict[tuple[str, str | None], set[int]] = defaultdict(set)
    if plan.model is Model.FLOW:
        for buffer, cars in report.stock.items():
            taken[buffer.place, buffer.track].update(n for n in range(clock.steps) if cars[n] > 1e-6)
    else:
        for stay in report.stays:
            taken[stay.place, stay.track].update(range(clock.floor(stay.start), clock.floor(stay.end)))
        for row in scenario.standing:
            if row.train is None:
                taken[row.place, row.track].update(range(clock.steps))
    for (place, track), steps in taken.items():
        if track is not None:
            yield Resource(ResourceKind.TRACKS, (place,)), len(steps)
