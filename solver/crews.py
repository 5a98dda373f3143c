"""What its crews' duties ask of one locomotive, in the steps of the plan."""

from collections import Counter
from collections.abc import Iterator
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from solver.network import Link
from solver.scenario import Scenario
from solver.timetable import Closed, Duty


class BaseCall(NamedTuple):
    """The locomotive is at `place` when step `step` begins."""

    step: int
    place: str


class BreakWindow(NamedTuple):
    within: range
    steps: int


class Unmet(NamedTuple):
    """A base that the locomotive cannot get to by `time`, whatever it does."""

    duty: Duty
    time: datetime


class WorkingHours:
    """A base is waived if it cannot be reached, as after a breakdown. A break that no longer fits its
    window is taken as soon as it can be.
    """

    def __init__(self, scenario: Scenario, locomotive: str) -> None:
        self._scenario, self._locomotive, clock = scenario, locomotive, scenario.clock
        self._area = scenario.network.area_of[locomotive]
        own = sorted(
            (duty for duty in scenario.duties if duty.locomotive == locomotive), key=lambda d: d.start
        )
        spans = (range(max(0, clock.ceil(d.start)), min(clock.steps, clock.floor(d.end))) for d in own)
        self.duties = tuple(span for span in spans if span) if own else (range(clock.steps),)
        self.closed = frozenset(
            step
            for closure in scenario.closures
            if closure.what is Closed.LOCOMOTIVE and closure.which == locomotive
            for step in scenario.closed_steps(closure)
        )
        """The steps in which it is out of service."""
        self._begun = [rest for rest in scenario.state.breaks if rest.locomotive == locomotive]
        position = scenario.state.locomotives.get(locomotive)
        self.place = position.place if position else None
        """Where it starts; None if the planner chooses."""
        busy = [rest.end for rest in self._begun] + ([position.free_from] if position else [])
        self.free_from = max([0, *map(clock.ceil, busy)])
        self.bases: list[BaseCall] = []
        self.breaks: list[BreakWindow] = []
        self.had = 0
        """How many of `breaks` it has had before Start."""
        self.unmet: list[Unmet] = []
        self._reached = dict.fromkeys([self.place] if self.place else self._area.places, self.free_from)
        for duty in own:
            self._call_at_base(duty, duty.start, clock.ceil(duty.start))
            self._take_break(duty)
            self._call_at_base(duty, duty.end, clock.floor(duty.end))

    def is_one_duty(self, steps: range) -> bool:
        return any(duty.start <= steps.start and steps.stop <= duty.stop for duty in self.duties)

    def can_work(self, steps: range) -> bool:
        return self.is_one_duty(steps) and self.closed.isdisjoint(steps)

    def _call_at_base(self, duty: Duty, time: datetime, step: int) -> None:
        clock = self._scenario.clock
        if duty.base is None or not clock.start <= time <= clock.end:
            return
        if self._earliest().get(duty.base, step + 1) <= step:
            self.bases.append(BaseCall(step, duty.base))
            self._reached = {duty.base: step}
        else:
            self.unmet.append(Unmet(duty, time))

    def _take_break(self, duty: Duty) -> None:
        clock, (opens, closes) = self._scenario.clock, duty.break_window
        # A plan that continues another also owes the break whose window is open at its Start.
        in_horizon = clock.start < closes if self._scenario.state.continued else clock.start <= opens
        if not (duty.break_minutes and in_horizon and closes <= clock.end):
            return
        first, steps = max(0, clock.ceil(opens)), clock.steps_for(duty.break_minutes)
        if any(duty.start <= rest.start < duty.end for rest in self._begun):
            self.breaks.append(BreakWindow(range(first, clock.floor(closes)), steps))
            self.had = len(self.breaks)
            return
        ends = {place: max(first, step) + steps for place, step in self._earliest().items()}
        last = max(clock.floor(closes), min(ends.values()))
        if last <= min(clock.steps, clock.floor(duty.end)):
            self.breaks.append(BreakWindow(range(first, last), steps))
            self._reached = {place: end for place, end in ends.items() if end <= last}

    def _earliest(self) -> dict[str, int]:
        """The first step at which it can be at each place, running light."""
        earliest, queue = dict(self._reached), list(self._reached)
        for here in queue:
            for there, step in self._light_runs(here, earliest[here]):
                if step < earliest.get(there, step + 1):
                    earliest[there] = step
                    queue.append(there)
        return earliest

    def _light_runs(self, here: str, since: int) -> Iterator[tuple[str, int]]:
        clock = self._scenario.clock
        for link in self._scenario.network.links:
            if here in link.ends and self._area.serves(link):
                length, (there,) = clock.steps_for(link.minutes), link.ends - {here}
                runs = (range(start, start + length) for start in range(since, clock.steps - length + 1))
                if run := next(
                    (run for run in runs if self.can_work(run) and self._is_open(link, run)), None
                ):
                    yield there, run.stop

    def _is_open(self, link: Link, steps: range) -> bool:
        return all(self._closed_tracks[link.ends, step] < link.tracks for step in steps)

    @cached_property
    def _closed_tracks(self) -> Counter[tuple[frozenset[str | None], int]]:
        return Counter(
            (frozenset((closure.place, closure.which)), step)
            for closure in self._scenario.unavailable
            if closure.what is Closed.LINK
            for step in self._scenario.closed_steps(closure)
        )
