"""One day with a simulated dispatcher, who logs what happens and replans when work is held up."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import datetime, timedelta

from solver.log import Event, Fact
from solver.plan import CraneJob, Move, Plan, PlanEntry, TrainCall
from solver.progress import Options
from solver.replan import Request, replan, with_basis
from solver.replan.matching import end_of, event_of
from solver.scenario import Scenario
from solver.stress.deviations import Deviations, generator
from solver.stress.simulation import Simulation
from solver.timetable import Direction

NOTICE = 30
"""Minutes before an arrival is due, or comes if that is sooner, at which its time becomes known."""
HELD_UP = 20
"""Minutes. Up to this the crews simply work on in their order."""
_REPLAN = Options(time_limit=10, gap=0.02)
_MINUTE = timedelta(minutes=1)

_Worked = tuple[PlanEntry, float, float]
"""With the minutes at which it really starts and ends."""


def play_day(
    scenario: Scenario,
    plan: Plan,
    deviations: Deviations,
    seed: int,
    run: int,
    should_stop: Callable[[], bool],
) -> dict[str, float] | None:
    """By departure, the minutes that it is late. None if it was stopped."""
    day = _Day(scenario, plan, deviations, seed, run)
    while day.go_on():
        if should_stop():
            return None
    return day.lateness


class _Day:
    def __init__(self, scenario: Scenario, plan: Plan, deviations: Deviations, seed: int, run: int) -> None:
        self._scenario, self._clock, self._deviations = scenario, scenario.clock, deviations
        self._plan, self._log = plan if plan.basis else with_basis(scenario, plan), list(plan.log)
        self._random = generator(seed, run)
        simulation = Simulation(scenario, plan)
        due = {e.entry.train: e.timetabled for e in simulation.events if e.timetabled is not None}  # type: ignore[union-attr]
        late = deviations.arrival_minutes(self._random, (len(due),)).round().tolist()
        self._now = (plan.replanned_at(self._clock) - self._clock.start) / _MINUTE
        self._comes = {n: max(self._now + 1, due[n] + minutes) for n, minutes in zip(due, late, strict=True)}
        self._known_at = {
            train: min(due[train], comes) - NOTICE
            for train, comes in self._comes.items()
            if abs(comes - due[train]) >= HELD_UP
        }
        """The arrivals whose time is worth a replan, and has not been told yet."""
        self.lateness: dict[str, float] = {}

    def go_on(self) -> bool:
        """Works the plan until the next replan. Returns whether there was one."""
        simulation = Simulation(self._scenario, self._plan)
        for train, number in simulation.event_of.items():
            # A replan rounds up to a step, but a train that is ready at its time does not wait for that.
            if (event := simulation.events[number]).waits:
                event.planned = max(self._now, self._minute(simulation.scenario.train[train].time))
        draws = simulation.draw(self._deviations, 1, self._random)
        for number in simulation.arrivals:
            event = simulation.events[number]
            assert isinstance(event.entry, TrainCall) and event.timetabled is not None
            draws.arrivals[number] = self._comes.get(event.entry.train, event.timetabled) - event.timetabled
        times = simulation.work(draws)
        trains = (call.train for call in simulation.departures)
        self.lateness |= dict(zip(trains, simulation.lateness(times)[:, 0].tolist(), strict=True))
        minutes = times.minutes[:, 0].tolist()
        held_up = (
            event.planned + HELD_UP
            for event, at in zip(simulation.events, minutes, strict=True)
            if at > event.planned + HELD_UP and not isinstance(event.entry, TrainCall)
        )
        step = self._clock.step_minutes
        # A replan starts on a step, so waiting for that loses nothing.
        now = step * math.ceil(max(self._now + 1, min([*held_up, *self._known_at.values(), 1e9])) / step)
        last = max((minutes[number] for number in simulation.event_of.values()), default=0)
        missed = len(simulation.event_of) < len(simulation.departures)
        if now >= self._clock.steps * step or (now >= last and not missed):
            return False
        self._replan(list(self._worked(simulation, minutes)), now)
        return True

    def _worked(self, simulation: Simulation, minutes: list[float]) -> Iterator[_Worked]:
        first: dict[int, tuple[PlanEntry, float]] = {}
        delay: dict[int, float] = {}
        for event, at in zip(simulation.events, minutes, strict=True):
            first.setdefault(id(event.entry), (event.entry, at))
            delay[id(event.entry)] = at - event.planned
        for key, (entry, start) in first.items():
            yield (
                entry,
                start,
                start if isinstance(entry, TrainCall) else self._minute(entry.end) + delay[key],
            )

    def _replan(self, worked: list[_Worked], now: float) -> None:
        not_done = []
        for entry, start, end in worked:
            planned = self._minute(
                (entry.time or self._clock.end) if isinstance(entry, TrainCall) else entry.start
            )
            if entry.recorded or planned < self._now:
                continue
            if round(start) >= now:
                not_done += [entry] * (planned < now)
            elif isinstance(entry, TrainCall):
                arrives = entry.direction is Direction.ARRIVAL
                event = Event.ARRIVED if arrives else Event.DEPARTED
                self._log.append(Fact(self._time(start), event, entry.train, None, entry.place, entry.track))
                self._known_at.pop(entry.train, None)
            elif isinstance(entry, Move | CraneJob):
                # For work under way, that is when the crew expects to finish.
                spot, by = end_of(entry), entry.locomotive if isinstance(entry, Move) else None
                what = event_of(entry), entry.train, entry.part, spot.place, spot.track, by
                self._log.append(Fact(self._time(end), *what, self._time(start)))
        for train in [train for train, known_at in self._known_at.items() if known_at <= now]:
            del self._known_at[train]
            self._log.append(Fact(self._time(max(now, self._comes[train])), Event.EXPECTED, train))
        request = Request(self._plan, self._time(now), tuple(not_done))
        logged = replace(self._scenario, log=tuple(self._log))
        self._plan, self._now = replan(logged, request, replace(_REPLAN, explain=False)).plan, now

    def _minute(self, moment: datetime) -> float:
        return (self._clock.own(moment) - self._clock.start) / _MINUTE

    def _time(self, minute: float) -> datetime:
        return self._clock.local(self._clock.start + round(minute) * _MINUTE)
