"""The terms of the cost that depend on when a rake's events happen."""

from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from solver.rakes import Rake
from solver.scenario import Scenario
from solver.timetable import Load, Part

Floats = NDArray[np.float64]


class Stage(IntEnum):
    """How far a half has come."""

    OUTSIDE = 0
    """Its train has not come in."""
    AWAITED = 1
    """It enters the plan when its loading starts."""
    EXPORT = 2
    EMPTY = 3
    IMPORT = 4
    GONE = 5


class EventCosts:
    """Costs per car, for each step in `at`. Infinite where the event cannot happen."""

    def __init__(self, scenario: Scenario, rake: Rake) -> None:
        clock, arrival, departure = scenario.clock, rake.arrival, rake.departure
        self._rake = rake
        self._settings = scenario.settings
        self._least_rate = min(self._settings.moving_cost, *(place.cost for place in scenario.network.places))
        self._end = clock.steps
        self._arrival = scenario.timetable_step(arrival) if arrival and rake.arrives else 0
        self._departure = scenario.timetable_step(departure) if departure else 0
        self._due = clock.floor(arrival.unload_by) if arrival and arrival.unload_by else None
        since = clock.ceil(scenario.state.cargo_since or clock.start)
        self._ready = max(since, clock.ceil(departure.ready)) if departure and departure.ready else since
        self._unload_from, self._load_from = (
            clock.ceil(train.slot_from) if train and train.slot_from else 0 for train in (arrival, departure)
        )
        self._load_by = clock.floor(departure.slot_until) if departure and departure.slot_until else None
        has_cars = bool(arrival or rake.standing or not self._settings.keeps_wagons)
        self._can_be_loaded = has_cars and rake.departs and rake.leaves_with is Load.IMPORT

    def coming_in(self, at: Floats) -> Floats:
        return np.where(at >= self._arrival, self._settings.late_cost * (at - self._arrival), np.inf)

    def unloading(self, at: Floats, steps: int) -> Floats:
        cost = self._settings.yard_cost * (at + steps - self._arrival) + self._overdue(at + steps, self._due)
        return np.where(at >= self._unload_from, cost, np.inf)

    def loading(self, at: Floats, steps: int) -> Floats:
        cost = self._settings.yard_cost * (at - self._ready) + self._overdue(at + steps, self._load_by)
        return np.where(at >= max(self._ready, self._load_from), cost, np.inf)

    def _overdue(self, at: Floats, due: int | None) -> Floats | float:
        return 0.0 if due is None else self._settings.late_cost * np.maximum(0, at - due)

    def leaving(self, at: Floats) -> Floats:
        return np.where(at >= self._departure, self._settings.late_cost * (at - self._departure), np.inf)

    def left_undone(self, stage: Stage) -> float:
        """For a car that has come no further than `stage` when the horizon ends."""
        cost = 0.0
        if stage is Stage.OUTSIDE:
            cost += self._missed(self._arrival)
        if stage is Stage.EXPORT or (stage is Stage.OUTSIDE and self._rake.arrives_with is Load.EXPORT):
            cost += self._settings.yard_cost * (self._end - self._arrival)
            if self._due is not None and self._due <= self._end:
                cost += self._missed(self._due)
        if stage is not Stage.GONE and self._rake.departs:
            cost += self._missed(self._departure)
        if stage < Stage.IMPORT and self._load_by is not None and self._can_be_loaded:
            cost += self._settings.late_cost * max(0, self._end - self._load_by)
        return cost

    def least_if_unfinished(self, at: Floats) -> Floats:
        """For the rake: no path that is not over at a step costs less, the fees of its moves aside."""
        settings, rake = self._settings, self._rake
        if rake.kept:
            return rake.count() * settings.late_cost * rake.departs * np.maximum(0, at - self._departure)
        per_step = settings.yard_cost + min(self._least_rate, settings.late_cost)
        overdue = 0 if self._due is None else np.maximum(0, at - max(0, self._due))
        cars = rake.count(Part.REAR) or 1
        return cars * (per_step * np.maximum(0, at - self._arrival) + settings.late_cost * overdue)

    @property
    def earliest(self) -> int:
        """The first step in which the rake can do anything."""
        if self._rake.standing:
            return 0
        return max(0, self._arrival) - 1 if self._rake.arrives else min(max(0, self._ready), self._end)

    def _missed(self, step: int) -> float:
        return self._settings.late_cost * (self._end - step) + self._settings.missed_cost
