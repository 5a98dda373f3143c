"""Which pairs are best: those that can be on time, then those with the same cars, then those that share a
terminal. Among equals, the set that is free first goes to the train that leaves first. If sets are short,
the last trains go without.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime, timedelta
from functools import cache

import numpy as np

from solver.network import Link, Place, PlaceKind
from solver.pairing.assignment import cheapest_assignment
from solver.scenario import Scenario
from solver.timetable import Load, Train

# Each outweighs those after it.
_NO_SET, _LATE, _CHANGED, _OTHER_CARS = 1e12, 1e9, 1e8, 1e7
_LEAVES_LATER, _OTHER_TERMINAL, _NO_SLACK = 2e4, 1e4, 1e3
_SLACK_MINUTES = 360


def best_pairs(
    scenario: Scenario, options: Sequence[tuple[Train, Train]], earlier: Mapping[str, str]
) -> dict[str, str]:
    """`options` are the departures, each with a set whose cars suit it."""
    rows, columns = (list(dict.fromkeys(pair[side].number for pair in options)) for side in (0, 1))
    row, column = ({name: index for index, name in enumerate(names)} for names in (rows, columns))
    costs, estimate = np.full((len(rows), len(columns) + len(rows)), _NO_SET), _Estimate(scenario)
    by_time = sorted(rows, key=lambda number: scenario.train[number].time)
    rank = {number: index for index, number in enumerate(by_time)}
    for train, source in options:
        changed = earlier.get(train.number, source.number) != source.number
        cost = estimate.cost(train, source) + _CHANGED * changed + _LEAVES_LATER * rank[train.number]
        costs[row[train.number], column[source.number]] = min(cost, _NO_SET)
    chosen = enumerate(cheapest_assignment(costs))
    return {rows[one]: columns[other] for one, other in chosen if costs[one, other] < _NO_SET}


class _Estimate:
    """Times are minutes from Start, for a rake that has the port to itself."""

    def __init__(self, scenario: Scenario) -> None:
        self._scenario, self._network = scenario, scenario.network
        self._standing = {row.train: row for row in scenario.standing}
        self._ways, self._emptied = cache(self._find_ways), cache(self._find_emptied)

    def cost(self, train: Train, source: Train) -> float:
        metres, due = self._network.metres(source.cars), self._minutes(train.time)
        tracks = self._network.place[train.station].tracks
        if not any(track.fits(metres) and train.track in (None, track.name) for track in tracks):
            return math.inf
        extra = sum(source.listed_cars.values()) - sum(train.cars.values())
        cars = 0 if source.listed_cars == train.cars else _OTHER_CARS * (1 + extra / 100)
        costs = [math.inf]
        for leaves, detour in self._departures(train, source):
            # A set that has yet to come when the train should leave is only worth it if the train then does.
            if leaves < (math.inf if source.time < train.time else self._minutes(self._scenario.clock.end)):
                late = _LATE * (1 + (leaves - due) / 60) if leaves > due else 0
                slack = _NO_SLACK * math.exp(min(0, leaves - due) / _SLACK_MINUTES)
                costs.append(late + cars + (_OTHER_TERMINAL + detour if detour else 0) + slack)
        return min(costs)

    def _departures(self, train: Train, source: Train) -> Iterator[tuple[float, float]]:
        """When it could leave, and how long the empty cars would run to where they are loaded."""
        checks = self._network.checks_minutes(source.cars)
        ready = max(map(self._minutes, (train.ready, train.slot_from)))
        for place, free in self._emptied(source.number):
            if train.empty:
                yield free + self._run(source, place, train.station) + checks, 0
            for terminal in () if train.empty else self._terminals(train):
                detour = self._run(source, place, terminal.name)
                loaded = max(free + detour, ready) + _crane_minutes(source, terminal)
                yield loaded + self._run(source, terminal.name, train.station) + checks, detour

    def _find_emptied(self, number: str) -> list[tuple[str, float]]:
        """Where and when the set can be empty."""
        source, row = self._scenario.train[number], self._standing.get(number)
        if row:
            place, free, empty = row.place, self._minutes(row.busy_until), row.load is not Load.EXPORT
        else:
            handled = self._minutes(source.time) + self._scenario.settings.handling_minutes
            place, free, empty = source.station, handled, source.empty
        if empty:
            return [(place, free)]
        slot = self._minutes(source.slot_from)
        return [
            (terminal.name, max(free + run, slot) + _crane_minutes(source, terminal))
            for terminal in self._terminals(source)
            if (run := self._run(source, place, terminal.name)) < math.inf
        ]

    def _terminals(self, train: Train) -> list[Place]:
        return [p for p in self._network.places_of(PlaceKind.TERMINAL) if train.terminal in (None, p.name)]

    def _run(self, source: Train, origin: str, goal: str) -> float:
        minutes = self._ways(origin, self._network.metres(source.cars) / 2).get(goal, math.inf)
        return minutes and minutes + self._scenario.settings.coupling_minutes

    def _find_ways(self, origin: str, half: float) -> dict[str, float]:
        network = self._network

        def usable(link: Link) -> bool:
            room = all(any(track.fits(half) for track in network.place[end].tracks) for end in link.ends)
            return room and any(area.serves(link) for area in network.areas)

        return network.minutes_from(origin, usable)

    def _minutes(self, moment: datetime | None) -> float:
        start = self._scenario.clock.start
        return max(0.0, ((moment or start) - start) / timedelta(minutes=1))


def _crane_minutes(source: Train, terminal: Place) -> float:
    """Two gangs can each take a half."""
    return 60 * sum(source.cars.values()) / terminal.crane_rate / min(2, terminal.crane_gangs)
