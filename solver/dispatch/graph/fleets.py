"""The locomotives' time-space network: fleets of interchangeable locomotives, and the runs they can make."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from solver.crews import BaseCall, BreakWindow, WorkingHours
from solver.network import Area, PlaceKind
from solver.scenario import Scenario


class Haul(NamedTuple):
    """A locomotive and a track of the link, for a move that starts in the step.

    With both ends the same, a locomotive that starts to couple there.
    """

    origin: str
    destination: str
    traction: int | None = None
    """Where coupling takes time, which locomotives: the one that couples must also pull."""

    @property
    def couples(self) -> bool:
        return self.origin == self.destination


class RunKind(IntEnum):
    CROSSING = 0
    """Of a link, with cars or light."""
    COUPLING = 1
    BREAK = 2


class Run(NamedTuple):
    fleet: int
    origin: str
    destination: str
    start: int
    on_link: int
    """The step in which it enters the link, after any storage delay. `end` if it stays where it is."""
    end: int
    kind: RunKind
    haul: Haul | None
    """What it can do for a rake."""

    @property
    def next_fleet(self) -> int:
        return self.fleet + (self.kind is RunKind.BREAK)

    @property
    def link(self) -> frozenset[str]:
        return frozenset((self.origin, self.destination))

    @property
    def way(self) -> tuple[str, str, int]:
        """What stays the same whether it hauls or runs light. A break is the same wherever it is had."""
        return ("", "", self.end) if self.kind is RunKind.BREAK else (self.origin, self.destination, self.end)


@dataclass(frozen=True, eq=False)
class Fleet:
    """Locomotives that can stand in for each other: the same area, duties, closures and breaks had.

    A break takes a locomotive into the next fleet of the list.
    """

    area: Area
    locomotives: tuple[str, ...]
    hours: WorkingHours
    closed: frozenset[int]
    span: range
    """The steps in which a locomotive can be in it."""
    owes: BreakWindow | None
    """The break by which all must leave it."""
    traction: int | None
    positions: Mapping[str, tuple[str, int]]
    """Of those that start in it at a given place: where, and from which step they are free."""
    unplaced: tuple[str, ...]
    """Those that start in it where the planner likes."""

    @property
    def bases(self) -> Sequence[BaseCall]:
        return self.hours.bases

    @property
    def has_orders(self) -> bool:
        """Even a locomotive that hauls nothing has something to do."""
        return bool(self.hours.bases or self.hours.breaks)


def fleets_of(scenario: Scenario, apart: Collection[str | None] = ()) -> list[Fleet]:
    """No other can stand in for a locomotive that is set `apart`."""
    fleets: list[Fleet] = []
    for area in scenario.network.areas:
        alike: dict[tuple[object, ...], dict[str, WorkingHours]] = defaultdict(dict)
        for name in area.locomotives:
            hours = WorkingHours(scenario, name)
            orders = hours.duties, tuple(hours.bases), tuple(hours.breaks)
            alike[_closed(hours), orders, name in apart and name][name] = hours
        for group in alike.values():
            fleets += list(_by_breaks_had(scenario, area, group, len(fleets)))
    return fleets


def _closed(hours: WorkingHours) -> frozenset[int]:
    """One that has no place yet may still be on a break from before Start."""
    return hours.closed if hours.place else hours.closed.union(range(hours.free_from))


def _by_breaks_had(
    scenario: Scenario, area: Area, group: Mapping[str, WorkingHours], index: int
) -> Iterator[Fleet]:
    hours = next(iter(group.values()))
    for had, owes in enumerate((*hours.breaks, None)):
        starting = {name: own for name, own in group.items() if own.had == had}
        first = hours.breaks[had - 1].within.start if had and not starting else 0
        yield Fleet(
            area,
            tuple(group),
            hours,
            _closed(hours),
            range(first, owes.within.stop - owes.steps if owes else scenario.clock.steps),
            owes,
            # Only two of these fleets exist at a time, and a lone locomotive is in just one of them.
            traction=index + (had % 2 if len(group) > 1 else 0) if scenario.coupling_steps else None,
            positions={name: (own.place, own.free_from) for name, own in starting.items() if own.place},
            unplaced=tuple(name for name, own in starting.items() if not own.place),
        )


def storage_delay(scenario: Scenario, origin: str) -> int:
    """The steps that a move out of `origin` takes before it enters the link."""
    if scenario.network.place[origin].kind is not PlaceKind.STORAGE:
        return 0
    return scenario.clock.steps_for(scenario.settings.storage_delay_minutes)


def runs_of(
    scenario: Scenario, index: int, fleet: Fleet, link_tracks: Mapping[frozenset[str], Sequence[int]]
) -> Iterator[Run]:
    base = dict(fleet.bases)
    for run in (*_crossings(scenario, index, fleet, link_tracks), *_stops(scenario, index, fleet)):
        if (
            base.get(run.start, run.origin) == run.origin
            and base.get(run.end, run.destination) == run.destination
        ):
            yield run


def _starts(fleet: Fleet, steps: int) -> Iterator[int]:
    """For work of so many steps, which must lie within one duty."""
    for duty in fleet.hours.duties:
        for start in range(max(duty.start, fleet.span.start), min(duty.stop, fleet.span.stop) - steps + 1):
            if fleet.closed.isdisjoint(range(start, start + steps)):
                yield start


def _crossings(
    scenario: Scenario, index: int, fleet: Fleet, link_tracks: Mapping[frozenset[str], Sequence[int]]
) -> Iterator[Run]:
    for link in filter(fleet.area.serves, scenario.network.links):
        running, tracks = scenario.clock.steps_for(link.minutes), link_tracks[link.ends]
        for origin, destination in ((link.quay_end, link.land_end), (link.land_end, link.quay_end)):
            delay = storage_delay(scenario, origin)
            for wait in sorted({0, delay}):
                haul = Haul(origin, destination, fleet.traction) if wait == delay else None
                for start in _starts(fleet, wait + running):
                    on_link, end = start + wait, start + wait + running
                    if all(tracks[on_link:end]):
                        yield Run(index, origin, destination, start, on_link, end, RunKind.CROSSING, haul)


def _stops(scenario: Scenario, index: int, fleet: Fleet) -> Iterator[Run]:
    coupling = scenario.coupling_steps
    # A step longer, so that the move falls in the same duty.
    couplings = list(_starts(fleet, coupling + 1)) if coupling else []
    for place in fleet.area.places:
        for start in couplings:
            end = start + coupling
            yield Run(
                index, place, place, start, end, end, RunKind.COUPLING, Haul(place, place, fleet.traction)
            )
        if fleet.owes:
            for start in range(fleet.owes.within.start, fleet.span.stop + 1):
                end = start + fleet.owes.steps
                yield Run(index, place, place, start, end, end, RunKind.BREAK, None)
