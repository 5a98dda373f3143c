"""What a steered search adds to the cost: for a change, a broken pin, or too little slack."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

import numpy as np

from solver.dispatch.graph.actions import FIRST_STEP, Action, ActionKind
from solver.dispatch.graph.costs import Floats, Stage
from solver.plan import Job, Plan
from solver.rakes import Rake
from solver.scenario import Scenario
from solver.steering import JobPin, MovePin, Pin, Steering, TrackPin
from solver.timetable import Load, Part

_KINDS = {Job.UNLOAD: ActionKind.UNLOAD, Job.LOAD: ActionKind.LOAD}
_Task = tuple[ActionKind, Part, str, str | None]
"""With where it starts and, for a move, where it ends."""


class ChangePenalties:
    def __init__(self, scenario: Scenario, rake: Rake, steering: Steering) -> None:
        self._clock = clock = scenario.clock
        self._at = np.arange(FIRST_STEP, clock.steps + 1)
        numbers = rake.numbers
        self._pins = [pin for pin in steering.pins if pin.train in numbers and clock.covers(pin.time)]
        self._starts: dict[_Task, list[int]] = defaultdict(list)
        for move in steering.previous.moves:
            if move.train in numbers:
                task = ActionKind.MOVE, move.part, move.origin.place, move.destination.place
                self._starts[task].append(clock.floor(move.start))
        for job in steering.previous.crane_jobs:
            if job.train in numbers:
                self._starts[_KINDS[job.job], job.part, job.place, None].append(clock.floor(job.start))
        # A train that the previous plan did not know has nothing to keep.
        known = bool(
            self._starts or rake.standing or any(c.train in numbers for c in steering.previous.trains)
        )
        self._change_cost = steering.change_cost * known
        self._export_work = _export_work(steering.previous, numbers)
        self._pin_cost = dearer_than_any_delay(scenario)
        self._vacate = {(spot.place, (spot.track,)) for spot in steering.vacate}
        cars = max((sum(train.cars.values()) for train in scenario.covered), default=1)
        self._overstay_cost = 1e3 + 3 * cars * scenario.settings.late_cost
        self.slack_costs = steering.slack_costs.get(rake.departure.number, ()) if rake.departure else ()
        self._checks = clock.steps_for(scenario.network.checks_minutes(rake.cars[Part.WHOLE]))
        self._change, self._in_the_way = cache(self._changing), cache(self._overrunning)

    def tracks(self, place: str) -> list[str]:
        return [pin.spot.track for pin in self._pins if isinstance(pin, TrackPin) and pin.spot.place == place]

    def penalty(self, action: Action) -> Floats | None:
        """By the step in which `action` starts."""
        if action.idle:
            return None
        tasks = _tasks(action)
        change = self._change(tasks) if tasks and self._change_cost else None
        if action.kind is ActionKind.END:
            change = self._dropping(action)
        if action.kind is ActionKind.DEPART and 0 <= (slack := action.steps - 1 - self._checks) < len(
            self.slack_costs
        ):
            change = np.full(len(self._at), float(self.slack_costs[slack]))
        if steps := sum(use.resource in self._vacate for use in action.uses):
            overstay = np.full(len(self._at), steps * self._overstay_cost)
            change = overstay if change is None else change + overstay
        if not self._pins:
            return change
        present = tuple(half for half, stage in action.tail.stages.items() if stage is not Stage.GONE)
        leaving = tuple(half for half in present if action.head.stages[half] is Stage.GONE)
        penalty = self._in_the_way(present, leaving, action.steps, action.tail.track_class is None)
        for pin in self._pins:
            for start in self._keeping(pin, action, tasks) if set(pin.part.halves) & set(present) else ():
                penalty = penalty - self._pin_cost * (self._at == start)
        return penalty if change is None else penalty + change

    def _changing(self, tasks: tuple[_Task, ...]) -> Floats:
        changed: Floats = np.sum(
            [~np.isin(self._at, self._starts[task]) for task in tasks], axis=0, dtype=float
        )
        return self._change_cost * changed

    def _dropping(self, ending: Action) -> Floats | None:
        """Or it would be cheaper to leave a delayed train loaded than to retime its work."""
        loaded = [
            half for half, stage in ending.tail.stages.items() if stage in (Stage.OUTSIDE, Stage.EXPORT)
        ]
        cost = self._change_cost * sum(self._export_work.get(half, 0) for half in loaded)
        return np.full(len(self._at), cost) if cost else None

    def _overrunning(
        self, present: tuple[Part, ...], leaving: tuple[Part, ...], steps: int, entering: bool
    ) -> Floats:
        """An action answers for the pins in its steps; a first or last one, for those before or after too."""
        penalty = np.zeros(len(self._at))
        for pin in self._pins:
            if halves := set(pin.part.halves) & set(present):
                step, last = self._clock.floor(pin.time), not halves.isdisjoint(leaving)
                penalty += self._pin_cost * (
                    ((self._at <= step) | entering) & ((self._at + steps > step) | last)
                )
        return penalty

    def _keeping(self, pin: Pin, action: Action, tasks: tuple[_Task, ...]) -> Iterator[int]:
        """The starts with which `action` keeps `pin`."""
        step = self._clock.floor(pin.time)
        match pin:
            case MovePin() if (ActionKind.MOVE, pin.part, pin.origin, pin.destination) in tasks:
                yield step
            case JobPin() if any(task[:2] == (_KINDS[pin.job], pin.part) for task in tasks):
                yield step
            case TrackPin():
                track = pin.spot.place, (pin.spot.track,)
                yield from (
                    step - use.offset for use in action.uses if use.track_class and use.resource == track
                )


def _export_work(previous: Plan, numbers: set[str]) -> dict[Part, float]:
    """Each half's share of the moves and jobs that get it unloaded, if `previous` unloads it."""
    jobs = [job.part for job in previous.crane_jobs if job.train in numbers and job.job is Job.UNLOAD]
    parts = jobs + [
        move.part for move in previous.moves if move.train in numbers and move.flow is Load.EXPORT
    ]
    return {
        half: sum(1 / len(part.halves) for part in parts if half in part.halves)
        for job in jobs
        for half in job.halves
    }


def _tasks(action: Action) -> tuple[_Task, ...]:
    if action.kind is ActionKind.MOVE and action.head.track_class:
        return ((ActionKind.MOVE, action.part, action.place, action.head.track_class.place),)
    parts = action.parts if action.kind in _KINDS.values() else ()
    return tuple((action.kind, part, action.place, None) for part in parts)


def dearer_than_any_delay(scenario: Scenario) -> float:
    """Several trains missed outright. Much more would cost the solver its precision."""
    settings = scenario.settings
    cars = max((sum(train.cars.values()) for train in scenario.covered), default=1)
    return 1e5 + 6 * cars * (settings.missed_cost + settings.late_cost * scenario.clock.steps)
