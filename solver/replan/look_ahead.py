"""How far beyond its shift a plan must look, estimated from the timetable and the network with no solve."""

import math
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cache

from solver.network import Place, PlaceKind
from solver.pairing import paired
from solver.rakes import Rake, rakes_of
from solver.scenario import Scenario
from solver.timetable import Closed, Direction, Load, Train

_HOUR = timedelta(hours=1)
_RESERVE_MINUTES = 60
"""For whatever is in a train's way."""
_LONGEST_STAY = 16 * _HOUR
"""Wagons that stay longer than this after the shift may as well be parked."""


def look_ahead_hours(scenario: Scenario) -> int:
    """Whole hours after the shift, so that its end makes no train late, and parks or leaves loaded no rake.

    The further `scenario` runs on beyond its `shift_end`, the more of the later trains and closures it knows.
    """
    outlook = _Outlook(paired(scenario))
    times = [*(until for _, until in outlook.pressing()), *outlook.settled()]
    # With trains still to come, a plan that looks no hours ahead would pass for one that has not looked.
    least = int(any(train.time >= outlook.end for train in scenario.trains))
    return max(least, math.ceil((max(times, default=outlook.end) - outlook.end) / _HOUR))


def departures_ahead(scenario: Scenario) -> tuple[Train, ...]:
    """The departures after the shift that are not sure to be on time unless the shift starts on them."""
    numbers = {train.number for train, _ in _Outlook(scenario).pressing()}
    return tuple(t for t in scenario.trains if t.number in numbers and t.direction is Direction.DEPARTURE)


@dataclass(frozen=True)
class _Job:
    """Crane work that has a deadline. Times are steps."""

    train: Train
    latest_end: int
    seen_by: datetime
    """A plan must reach this far to know why it cannot wait."""
    serves: Train
    """The train that would be late."""


class _Outlook:
    def __init__(self, scenario: Scenario) -> None:
        self._scenario, self._clock, self._network = scenario, scenario.clock, scenario.network
        self.end = scenario.shift_end or scenario.clock.end
        self._ways = cache(self._network.minutes_from)
        self._no_running, self._gangs = cache(self._find_no_running), cache(self._find_gangs)
        self._standing = {row.train: row.load for row in scenario.standing}

    def settled(self) -> Iterator[datetime]:
        """When each rake of the shift has been unloaded, and when it leaves."""
        clock, free_from = self._clock, dict[str, int]()
        rakes = [r for r in rakes_of(self._scenario) if r.standing or r.trains[0].time < self.end]
        for rake in sorted(rakes, key=lambda rake: rake.trains[0].time):
            times = [rake.departure.time + clock.step] if rake.departure else []
            if (train := rake.arrival) and _is_laden(rake) and (terminal := self._terminal(train)):
                run = self._run(train, terminal) + clock.steps_for(self._scenario.settings.handling_minutes)
                closed = self._no_running(train.station, terminal.name)
                there = _after(max(0, clock.ceil(train.time)), run, closed)
                begins = max(
                    there, clock.ceil(train.slot_from or clock.start), free_from.get(terminal.name, 0)
                )
                work = self._work(train, terminal)
                done = _after(begins, work, {s for s, n in enumerate(self._gangs(terminal.name)) if not n})
                free_from[terminal.name] = done - work + math.ceil(work / terminal.crane_gangs)
                # Unloading pays only if the plan goes on for a while after it.
                times += [
                    clock.time(done + run + clock.steps_for(_RESERVE_MINUTES)),
                    train.unload_by or self.end,
                ]
            yield from (time for time in times if time <= self.end + _LONGEST_STAY)

    def pressing(self) -> Iterator[tuple[Train, datetime]]:
        """Each train that the shift must start on, and how far a plan must reach to see that.

        All crane work is put as late as it can be, from the last deadline backwards.
        """
        clock, end = self._clock, self._clock.ceil(self.end)
        jobs = {job.train.number: job for job in self._deadlines()}
        busy_from: dict[str, list[tuple[int, datetime]]] = {}
        while jobs:
            job = jobs.pop(max(jobs, key=lambda number: jobs[number].latest_end))
            train, start, seen_by = job.train, job.latest_end, job.seen_by
            if (terminal := self._terminal(train)) is None:
                continue
            if self._needs_cranes(train):
                gangs = busy_from.setdefault(terminal.name, [])
                if len(gangs) >= terminal.crane_gangs:
                    gangs.sort()
                    taken, reason = gangs.pop()
                    start, seen_by = (taken, max(seen_by, reason)) if taken < start else (start, seen_by)
                short = {s for s, n in enumerate(self._gangs(terminal.name)) if n < terminal.crane_gangs}
                start = _before(start, self._work(train, terminal), short)
                gangs.append((start, seen_by))
            source = self._scenario.train.get(train.wagons_from or "")
            if source and self._needs_cranes(source):
                change = self._run(train, terminal) * (source.terminal != train.terminal)
                own = jobs.get(source.number)
                if own is None or start - change < own.latest_end:
                    jobs[source.number] = _Job(source, start - change, seen_by, train)
            if train.direction is Direction.ARRIVAL or source or self._scenario.settings.keeps_wagons:
                closed = self._no_running(train.station, terminal.name)
                start = _before(start, self._run(train, terminal), closed)
            if start - clock.steps_for(_RESERVE_MINUTES) < end and self._can_start(train, source):
                yield job.serves, seen_by

    def _deadlines(self) -> Iterator[_Job]:
        clock, settings = self._clock, self._scenario.settings
        for train in self._scenario.trains:
            if train.direction is Direction.ARRIVAL:
                due = train.unload_by
                if due and due > self.end and self._needs_cranes(train):
                    yield _Job(train, clock.floor(due), max(due, train.time + clock.step), train)
            elif train.time >= self.end and (terminal := self._terminal(train)):
                checks = clock.steps_for(self._network.checks_minutes(train.cars) + settings.margin_minutes)
                closed = self._no_running(train.station, terminal.name)
                loaded = _before(clock.floor(train.time) - checks, self._run(train, terminal), closed)
                loaded = min(loaded, clock.floor(train.slot_until or train.time))
                yield _Job(train, loaded, train.time + clock.step, train)

    def _needs_cranes(self, train: Train) -> bool:
        load = self._standing.get(train.number)
        if train.direction is Direction.DEPARTURE:
            return not train.empty and load is not Load.IMPORT
        to_come = train.time >= self._clock.start or train.number in self._scenario.state.overdue
        return not train.empty and (load is Load.EXPORT or (load is None and to_come))

    def _can_start(self, train: Train, source: Train | None) -> bool:
        """Something can be done for it within the shift."""
        if train.direction is Direction.ARRIVAL or source:
            return (source or train).time < self.end
        return self._scenario.settings.keeps_wagons or all(
            time < self.end for time in (train.ready, train.slot_from) if time
        )

    def _terminal(self, train: Train) -> Place | None:
        ways = self._ways(train.station)
        terminals = [
            place
            for place in self._network.places_of(PlaceKind.TERMINAL)
            if place.crane_rate > 0 and place.name in ways and train.terminal in (None, place.name)
        ]
        return min(
            terminals, key=lambda place: self._run(train, place) + self._work(train, place), default=None
        )

    def _work(self, train: Train, terminal: Place) -> int:
        return self._clock.steps_for(60 * sum(train.cars.values()) / terminal.crane_rate)

    def _run(self, train: Train, terminal: Place) -> int:
        minutes = self._ways(train.station)[terminal.name]
        return self._clock.steps_for(minutes) + self._scenario.coupling_steps

    def _find_gangs(self, terminal: str) -> list[int]:
        return self._scenario.gangs_at_work(self._network.place[terminal])

    def _find_no_running(self, station: str, terminal: str) -> set[int]:
        """The steps in which a link of the shortest way is closed, or has no locomotive with a crew."""
        scenario, network, out, back = (
            self._scenario,
            self._network,
            self._ways(station),
            self._ways(terminal),
        )
        steps: set[int] = set()
        for link in network.links:
            if link.ends <= out.keys() and math.isclose(
                min(out[end] for end in link.ends) + link.minutes + min(back[end] for end in link.ends),
                out[terminal],
            ):
                closed = Counter(
                    step
                    for each in scenario.closures
                    if each.what is Closed.LINK and {each.place, each.which} == link.ends
                    for step in scenario.closed_steps(each)
                )
                names = [name for area in network.areas if area.serves(link) for name in area.locomotives]
                steps |= {step for step, count in closed.items() if count >= link.tracks}
                steps |= set.intersection(*map(self._out_of_use, names)) if names else set()
        return steps

    def _out_of_use(self, locomotive: str) -> set[int]:
        scenario, clock = self._scenario, self._clock
        duties = [duty for duty in scenario.duties if duty.locomotive == locomotive]
        crewed = {
            s
            for d in duties
            for s in range(max(0, clock.ceil(d.start)), min(clock.steps, clock.floor(d.end)))
        }
        closures = [c for c in scenario.closures if c.what is Closed.LOCOMOTIVE and c.which == locomotive]
        closed = {step for closure in closures for step in scenario.closed_steps(closure)}
        return closed | (set(range(clock.steps)) - crewed if duties else set())


def _is_laden(rake: Rake) -> bool:
    comes_laden = rake.arrives and rake.arrives_with is Load.EXPORT
    return comes_laden or any(row.load is Load.EXPORT for row in rake.standing)


def _before(end: int, steps: int, blocked: Collection[int]) -> int:
    """The latest start of `steps` in one piece that are over by `end`."""
    while any(step in blocked for step in range(end - steps, end)):
        end -= 1
    return end - steps


def _after(start: int, steps: int, blocked: Collection[int]) -> int:
    """The earliest end of `steps` in one piece from `start` on."""
    while any(step in blocked for step in range(start, start + steps)):
        start += 1
    return start + steps
