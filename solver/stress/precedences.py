"""Turns a plan into events. Each rake, locomotive, track, link and gang keeps its planned order."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from datetime import datetime, timedelta
from functools import partial

from solver.check import coupling_steps
from solver.logged import as_planned
from solver.network import PlaceKind
from solver.plan import Break, CraneJob, Job, LightRun, Move, Plan, PlanEntry, Spot, TrainCall
from solver.rakes import put_off, rakes_of
from solver.scenario import Scenario
from solver.stress.deviations import CRANE_FACTOR
from solver.stress.event_graph import Event, Reason, Span, Wait
from solver.timetable import Closed, Direction, Part

_Moment = tuple[int, float]
"""An event, and minutes after it."""
_Stage = tuple[float, int, Callable[[], None]]
"""A planned time, a rank among equals, and what adds the event."""
_ENDS, _STARTS, _ENTERS, _LAST = range(4)
_JUST = 1e-6


def events_of(scenario: Scenario, plan: Plan) -> list[Event]:
    """In order of their planned times. What began before the last replan keeps its times."""
    return _Builder(as_planned(scenario, plan), plan).events


class _Builder:
    def __init__(self, scenario: Scenario, plan: Plan) -> None:
        self._scenario, self._clock, self._step = scenario, scenario.clock, scenario.clock.step_minutes
        self._now = self._minute(plan.replanned_at(scenario.clock))
        rakes = rakes_of(scenario) + put_off(scenario, {job.train for job in plan.crane_jobs})
        self._rakes = {number: rake for rake in rakes for number in rake.numbers}
        self.events: list[Event] = []
        self._last: dict[int, int] = {}
        """By the id of an entry, its latest event."""
        self._free: dict[Hashable, _Moment] = {}
        """When each half, locomotive, link track and gang is free of its work so far."""
        self._left: dict[Spot, list[_Moment]] = defaultdict(list)
        self._lanes = self._assign_lanes(plan)
        for _, _, add in sorted(self._stages(plan), key=lambda stage: stage[:2]):
            add()

    def _minute(self, moment: datetime) -> float:
        return (self._clock.own(moment) - self._clock.start) / timedelta(minutes=1)

    def _stages(self, plan: Plan) -> Iterator[_Stage]:
        clock, minute = self._clock, self._minute
        for call in plan.trains:
            if call.time and call.direction is Direction.ARRIVAL:
                at = minute(call.time) if call.recorded else clock.ceil(clock.own(call.time)) * self._step
                yield at, _ENDS, partial(self._arrive, call, at)
            elif call.time:
                at = clock.floor(clock.own(call.time)) * self._step
                yield max(at, minute(call.time) * call.recorded), _STARTS, partial(self._depart, call, at)
        for move, coupling in zip(plan.moves, coupling_steps(self._scenario, plan.moves), strict=True):
            on_link, enters = self._on_link(move), max(self._on_link(move), minute(move.end) - self._step)
            yield minute(move.start), _STARTS, partial(self._set_off, move, coupling * self._step)
            if on_link > minute(move.start):
                yield on_link, _STARTS, partial(self._enter_link, move)
            yield enters, _ENTERS, partial(self._enter_track, move, enters)
        others: list[LightRun | CraneJob | Break] = [*plan.light_runs, *plan.crane_jobs, *plan.breaks]
        for entry in others:
            yield minute(entry.start), _STARTS, partial(self._start, entry)
            rank = _ENDS if entry.end > entry.start else _LAST
            yield max(minute(entry.end), minute(entry.start)), rank, partial(self._end, entry)

    def _on_link(self, run: Move | LightRun) -> float:
        stored = self._scenario.network.place[run.places[0]].kind is PlaceKind.STORAGE
        delay = self._clock.steps_for(self._scenario.settings.storage_delay_minutes) * self._step
        return self._minute(run.start) + delay * (stored and isinstance(run, Move) and not run.recorded)

    def _assign_lanes(self, plan: Plan) -> dict[int, tuple[Hashable, list[Span]]]:
        """By the id of an entry, the link track or gang that has been free for longest, with its closures."""
        network, users = self._scenario.network, defaultdict(list)
        runs: list[Move | LightRun] = [*plan.moves, *plan.light_runs]
        for run in runs:
            if link := network.link(*run.places):
                users[link.ends, link.tracks].append((self._on_link(run), self._minute(run.end), id(run)))
        for job in plan.crane_jobs:
            gangs = network.place[job.place].crane_gangs
            users[frozenset([job.place]), gangs].append(
                (self._minute(job.start), self._minute(job.end), id(job))
            )
        lanes: dict[int, tuple[Hashable, list[Span]]] = {}
        for (where, count), own in users.items():
            closures = [
                (*self._span(each.start, each.end), 0)
                for each in self._scenario.unavailable
                if (each.what is Closed.LINK and {each.place, each.which} == where)
                or (each.what is Closed.CRANE and {each.place} == where)
                for _ in range(each.gangs_stopped(count) if each.what is Closed.CRANE else 1)
            ]
            free = [-math.inf] * count
            closed: list[list[Span]] = [[] for _ in free]
            for start, end, user in sorted([*own, *closures], key=lambda each: each[:2]):
                lane = free.index(min(free))
                free[lane] = max(free[lane], end)
                if user:
                    lanes[user] = (where, lane), closed[lane]
                else:
                    closed[lane].append((start - _JUST, end))
        return lanes

    def _span(self, start: datetime, end: datetime) -> Span:
        return self._minute(start), self._minute(end)

    def _closed(self, what: Closed, which: str | None, place: str | None = None) -> list[Span]:
        own = (c for c in self._scenario.closures if (c.what, c.which) == (what, which))
        spans = (self._span(c.start, c.end) for c in own if place in (None, c.place))
        return [(start - _JUST, end) for start, end in spans]

    def _off_duty(self, locomotive: str | None, before: float, after: float) -> list[Span]:
        """No crew takes on work that would not fit into its duty, with these minutes around its start."""
        duties = sorted(
            self._span(d.start, d.end) for d in self._scenario.duties if d.locomotive == locomotive
        )
        end = self._minute(self._clock.end)
        # What comes after the plan's hours is not known, and is taken to be open.
        starts = [start for start, _ in duties[1:]] + [end]
        gaps = [(until - after, start + before) for (_, until), start in zip(duties, starts, strict=False)]
        barred = gaps[:-1] if duties and duties[-1][1] >= end else gaps
        return barred + [(start, end + before) for start, end in self._closed(Closed.LOCOMOTIVE, locomotive)]

    def _add(self, entry: PlanEntry, planned: float, barred: list[Span] | None = None) -> Event:
        event = Event(
            entry, planned, barred=sorted(s for s in barred or () if s[0] >= planned or s[1] <= planned)
        )
        own, self._last[id(entry)] = self._last.get(id(entry)), len(self.events)
        self.events.append(event)
        if own is not None:
            self._wait((own, planned - self.events[own].planned), Reason.OWN_WORK)
        return event

    def _is_past(self, entry: PlanEntry) -> bool:
        began = entry.time if isinstance(entry, TrainCall) else entry.start
        return entry.recorded or (began is not None and self._minute(began) < self._now)

    def _wait(self, moment: _Moment | None, reason: Reason, more: float = 0) -> None:
        """The newest event waits for `moment`, but never for longer than the plan itself does."""
        event = self.events[-1]
        if moment is None or self._is_past(event.entry):
            return
        lag = min(moment[1] + more, event.planned - self.events[moment[0]].planned)
        if (wait := Wait(moment[0], lag, reason)) not in event.waits:
            event.waits.append(wait)

    def _after(self, minutes: float = 0) -> _Moment:
        return len(self.events) - 1, minutes

    def _halves(self, entry: TrainCall | Move | CraneJob) -> list[Hashable]:
        part = Part.WHOLE if isinstance(entry, TrainCall) else entry.part
        return [(id(self._rakes.get(entry.train or "")), half) for half in part.halves]

    def _wait_for_cars(self, entry: TrainCall | Move | CraneJob, more: float = 0) -> None:
        for half in self._halves(entry):
            self._wait(self._free.get(half), Reason.CARS, more)

    def _wait_for_track(self, spot: Spot, more: float = 0) -> None:
        # The last rake may have left it in two halves.
        for moment in self._left[spot][-2:]:
            self._wait(moment, Reason.TRACK, more)

    def _arrive(self, call: TrainCall, at: float) -> None:
        event = self._add(call, at, self._closed(Closed.TRACK, call.track, call.place))
        if not self._is_past(call):
            event.timetabled = self._minute(self._scenario.train[call.train].time)
        self._wait_for_track(Spot(call.place, call.track or ""), self._step)
        handling = self._clock.steps_for(self._scenario.settings.handling_minutes) * self._step
        self._free |= dict.fromkeys(self._halves(call), self._after(handling))

    def _depart(self, call: TrainCall, step_starts: float) -> None:
        assert call.time is not None
        event, cars = self._add(call, self._minute(call.time)), self._scenario.train[call.train].cars
        self._wait_for_cars(
            call, self._clock.steps_for(self._scenario.network.checks_minutes(cars)) * self._step
        )
        self._left[Spot(call.place, call.track or "")].append(
            self._after(step_starts + self._step - event.planned)
        )

    def _set_off(self, move: Move, coupling: float) -> None:
        start, end = self._span(move.start, move.end)
        at_once = self._on_link(move) == start
        closed = self._lanes.get(id(move), (None, []))[1] if at_once else []
        self._add(move, start, self._off_duty(move.locomotive, coupling, end - start) + closed)
        self._wait_for_cars(move, coupling)
        self._wait(self._free.get(move.locomotive), Reason.LOCOMOTIVE, coupling)
        if at_once:
            self._leave_track(move)

    def _enter_link(self, move: Move) -> None:
        self._add(move, self._on_link(move), self._lanes.get(id(move), (None, []))[1])
        self._leave_track(move)

    def _leave_track(self, move: Move) -> None:
        self._wait_for_lane(move, Reason.LINK)
        self._left[move.origin].append(self._after(self._step))

    def _wait_for_lane(self, entry: PlanEntry, reason: Reason) -> None:
        if id(entry) in self._lanes:
            self._wait(self._free.get(self._lanes[id(entry)][0]), reason)

    def _enter_track(self, move: Move, at: float) -> None:
        spot = move.destination
        self._add(move, at, self._closed(Closed.TRACK, spot.track, spot.place)).overrun = not self._is_past(
            move
        )
        self._wait_for_track(spot)
        self._release(move, self._minute(move.end) - at)

    def _start(self, entry: LightRun | CraneJob | Break) -> None:
        start, end = self._span(entry.start, entry.end)
        barred = self._off_duty(entry.locomotive, 0, end - start) if isinstance(entry, LightRun) else []
        self._add(entry, start, barred + self._lanes.get(id(entry), (None, []))[1])
        if isinstance(entry, CraneJob):
            self._wait_for_cars(entry)
            self._wait_for_lane(entry, Reason.GANG)
            rake = self._rakes.get(entry.train or "")
            if rake and not (rake.arrival or rake.standing):
                self._wait_for_track(Spot(entry.place, entry.track))
        else:
            self._wait(self._free.get(entry.locomotive), Reason.LOCOMOTIVE)
            self._wait_for_lane(entry, Reason.LINK)

    def _end(self, entry: LightRun | CraneJob | Break) -> None:
        event = self._add(entry, max(self._span(entry.start, entry.end)))
        if not isinstance(entry, Break) and not self._is_past(entry):
            event.overrun = CRANE_FACTOR if isinstance(entry, CraneJob) else 1
        self._release(entry, 0)
        if isinstance(entry, CraneJob) and entry.job is Job.UNLOAD:
            rake = self._rakes.get(entry.train or "")
            if rake and not rake.kept:
                self._left[Spot(entry.place, entry.track)].append(self._after())

    def _release(self, entry: Move | LightRun | CraneJob | Break, minutes: float) -> None:
        held = [self._lanes[id(entry)][0]] if id(entry) in self._lanes else []
        held += self._halves(entry) if isinstance(entry, Move | CraneJob) else []
        held += [] if isinstance(entry, CraneJob) else [entry.locomotive]
        self._free |= dict.fromkeys(held, self._after(minutes))
