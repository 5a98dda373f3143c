"""Works a plan many times in its planned order, and says how late each departure leaves."""

from datetime import timedelta

import numpy as np
from numpy.typing import NDArray

from solver.logged import as_planned
from solver.plan import Plan, TrainCall
from solver.scenario import Scenario
from solver.stress.deviations import ON_TIME_WITHIN, Deviations, Minutes
from solver.stress.event_graph import Draws, Times, work
from solver.stress.precedences import events_of
from solver.timetable import Direction

_NOISE = 1e-6


def is_on_time(lateness: Minutes) -> NDArray[np.bool_]:
    return lateness <= ON_TIME_WITHIN + _NOISE


def departures_to_come(scenario: Scenario, plan: Plan) -> list[TrainCall]:
    """With those that the plan misses."""
    clock = scenario.clock
    now = plan.replanned_at(clock)
    return [
        call
        for call in plan.trains
        if call.direction is Direction.DEPARTURE
        and not call.recorded
        and (call.time is None or clock.own(call.time) >= now)
    ]


class Simulation:
    def __init__(self, scenario: Scenario, plan: Plan) -> None:
        self.scenario = scenario = as_planned(scenario, plan)
        self.events = events_of(scenario, plan)
        self.departures = departures_to_come(scenario, plan)
        calls = {e.entry.train: n for n, e in enumerate(self.events) if isinstance(e.entry, TrainCall)}
        self.event_of = {call.train: calls[call.train] for call in self.departures if call.time}
        """By departure, unless it is missed."""
        self.arrivals = [number for number, event in enumerate(self.events) if event.timetabled is not None]

    def draw(self, deviations: Deviations, runs: int, random: np.random.Generator) -> Draws:
        draws = self.no_delays(runs)
        draws.arrivals[self.arrivals] = deviations.arrival_minutes(random, (len(self.arrivals), runs))
        means = deviations.overrun * np.array([event.overrun for event in self.events], dtype=float)
        draws.overruns[means > 0] = random.exponential(means[means > 0, None], ((means > 0).sum(), runs))
        return draws

    def no_delays(self, runs: int) -> Draws:
        return Draws(*np.zeros((2, len(self.events), runs)))

    def work(self, draws: Draws, planned: Minutes | None = None) -> Times:
        return work(self.events, draws, planned)

    def lateness(self, times: Times) -> Minutes:
        """By departure and run, against its booked time. One that is missed is late until End."""
        late = np.empty((len(self.departures), times.minutes.shape[1]))
        for row, call in enumerate(self.departures):
            booked = (self.scenario.train[call.train].booked - self.scenario.clock.start) / timedelta(
                minutes=1
            )
            missed = max(call.late, ON_TIME_WITHIN + 1)
            late[row] = times.minutes[self.event_of[call.train]] - booked if call.time else missed
        return np.maximum(0, late)

    def made_late(self, times: Times) -> NDArray[np.bool_]:
        """By event and run, whether it is a departure that is late, though the plan has it on time."""
        late = np.zeros(times.minutes.shape, dtype=bool)
        for call, row in zip(self.departures, self.lateness(times), strict=True):
            if call.time and call.late <= ON_TIME_WITHIN:
                late[self.event_of[call.train]] = ~is_on_time(row)
        return late
