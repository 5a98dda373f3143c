"""When a locomotive that has nothing else to do can haul a rake, given its start place and its crews."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from solver.crews import BreakWindow, WorkingHours
from solver.network import Area
from solver.scenario import Scenario


class Haul(NamedTuple):
    """A through run with its coupling, by a locomotive of any of `areas`."""

    origin: str
    destination: str
    steps: int
    areas: tuple[str, ...]


class _Duty(NamedTuple):
    steps: range
    approach: Mapping[str, int]
    """The light run to each place, from where the duty starts. Empty if it may start anywhere."""
    way_back: Mapping[str, int]
    rest: BreakWindow | None

    def end_of(self, haul: Haul, since: int) -> float:
        there = self.steps.start + self.approach.get(haul.origin, 0)
        last = self.steps.stop - self.way_back.get(haul.destination, 0)
        start = max(since, there)
        if (rest := self.rest) and start + haul.steps + rest.steps > min(rest.within.stop, last):
            start = max(start, max(rest.within.start, there) + rest.steps)
        return start + haul.steps if start + haul.steps <= last else math.inf


class Hauls:
    """A locomotive that is out of service at any time is not counted on."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario, network = scenario, scenario.network
        in_steps = (replace(link, minutes=scenario.clock.steps_for(link.minutes)) for link in network.links)
        self._in_steps = replace(network, links=tuple(in_steps))
        self._duties = {
            area.name: [duty for name in area.locomotives for duty in self._duties_of(area, name)]
            for area in network.areas
        }

    def works(self, area: Area) -> bool:
        return bool(self._duties[area.name])

    def end_of(self, haul: Haul, since: int) -> float:
        """The first step by which it can be over. Infinite if that is not within the horizon."""
        return min(duty.end_of(haul, since) for area in haul.areas for duty in self._duties[area])

    def _duties_of(self, area: Area, locomotive: str) -> Iterator[_Duty]:
        hours = WorkingHours(self._scenario, locomotive)
        place = hours.place
        for steps in () if hours.closed else hours.duties:
            bases = dict(hours.bases)
            origin, place = bases.get(steps.start, place), bases.get(steps.stop)
            later = min((duty.start for duty in hours.duties if duty.start >= steps.stop), default=-1)
            rest = next((rest for rest in hours.breaks if rest.within.start in steps), None)
            yield _Duty(steps, self._runs(area, origin), self._runs(area, place or bases.get(later)), rest)

    def _runs(self, area: Area, place: str | None) -> dict[str, int]:
        runs = self._in_steps.minutes_from(place, area.serves) if place else {}
        return {there: round(steps) for there, steps in runs.items()}
