"""The candidate causes of a delay: what stood in a rake's way while it waited."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import StrEnum

from solver.check import Journey, coupling_steps, journeys
from solver.explain.absences import Absence, absence
from solver.explain.troubles import Event, Trouble
from solver.pins import journey_of
from solver.plan import CraneJob, Job, LightRun, Move, Plan, Spot
from solver.scenario import Scenario
from solver.timetable import Closed, Closure, Load


class Cause(StrEnum):
    TIME = "time"
    """It would be late even with the port to itself."""
    CLOSURE = "closure"
    CRANES = "cranes"
    LOCOMOTIVE = "locomotive"
    LINK = "link"
    TRACK = "track"
    UNCLEAR = "unclear"
    CREW = "crew"
    WAGONS = "wagons"
    """No set suits it, or its set comes or is unloaded too late."""
    SLOT = "slot"
    COUPLING = "coupling"
    EMPTIES = "empties"
    """Kept wagons that no departure takes hold the tracks."""
    RECORDED = "recorded"
    """Nothing but what has happened: its wagons came late, or its work took longer than planned."""


@dataclass(frozen=True)
class CandidateCause:
    cause: Cause
    place: str = ""
    """For locomotives, their area."""
    which: str | None = None
    """A link's other end, the track that a train is booked on, or the train whose slot it is."""
    closure: Closure | None = None
    trains: tuple[str, ...] = ()
    """Those that have it meanwhile."""
    minutes: int = field(default=0, compare=False)
    """For how long it was in the way."""
    absence: Absence | None = None


_Candidates = Iterator[CandidateCause]


class ResourceUse:
    """Who has each track, link, crane and locomotive in each step of a plan."""

    def __init__(self, scenario: Scenario, plan: Plan) -> None:
        self._scenario, self._plan, self._clock = scenario, plan, scenario.clock
        self._journeys = journeys(scenario, plan)
        self._parked = {Spot(row.place, row.track) for row in scenario.standing if row.train is None}
        self._holder = {
            (visit.spot, step): journey.rake.number(visit.load_at(step))
            for journey in self._journeys
            for half in journey.halves.values()
            for visit in half.visits
            for step in range(visit.held_from, visit.held_until)
        }
        self._spare = {
            (visit.spot, step)
            for journey in self._journeys
            for half in journey.halves.values()
            for visit in half.visits
            for step in range(visit.held_from, visit.held_until)
            if not journey.rake.departs and journey.rake.kept and visit.load_at(step) is Load.EMPTY
        }
        self._coupling = dict(zip(map(id, plan.moves), coupling_steps(scenario, plan.moves), strict=True))
        self._tasks_by_step: dict[int, list[Move | LightRun | CraneJob]] = defaultdict(list)
        self._coupling_by_step: dict[int, list[Move]] = defaultdict(list)
        for task in (*scenario.state.under_way, *plan.tasks):
            first = self._clock.floor(task.start)
            for step in range(max(0, first), self._clock.ceil(task.end)):
                self._tasks_by_step[step].append(task)
            if isinstance(task, Move):
                for step in range(first - self._coupling.get(id(task), 0), first):
                    self._coupling_by_step[step].append(task)

    def journey(self, trouble: Trouble) -> Journey:
        journey = journey_of(self._journeys, trouble.train)
        assert journey is not None
        return journey

    def candidates(self, trouble: Trouble, alone: Plan | None, first: int = 0) -> list[CandidateCause]:
        """The likeliest first. `alone` is what the rake would do with the port to itself from step `first`.

        What was in the way before that step does not count.
        """
        journey = self.journey(trouble)
        own = journey.rake.numbers
        found = list(self._while_held_outside(journey, first))
        if trouble.event is not Event.ARRIVAL:
            for task, steps in self._waits(journey, trouble):
                coupling = self._coupling.get(id(task), 0)
                for step in range(max(first, steps.start), steps.stop):
                    found += self._in_the_way(task, step, coupling, own)
            moves = alone.moves if alone else ()
            couplings = dict(zip(map(id, moves), coupling_steps(self._scenario, moves), strict=True))
            for task in alone.work if alone else ():
                if trouble.event is Event.DEPARTURE or not _is_after(task, trouble.event):
                    step = self._clock.floor(task.start)
                    found += self._in_the_way(task, step, couplings.get(id(task), 0), own)
        trains: dict[CandidateCause, dict[str, None]] = defaultdict(dict)
        for each in found:
            trains[replace(each, trains=())].update(dict.fromkeys(t for t in each.trains if t not in own))
        ranked = Counter(replace(each, trains=()) for each in found).most_common()
        return [
            replace(candidate, trains=tuple(trains[candidate]), minutes=steps * self._clock.step_minutes)
            for candidate, steps in ranked
        ]

    def emptied_too_late(self, trouble: Trouble) -> datetime | None:
        """When a departure's kept set is unloaded, if no haste after that could make up for it."""
        journey = self.journey(trouble)
        ends = [half.unloaded_at for half in journey.halves.values() if half.unloaded_at is not None]
        if not (ends and self._scenario.settings.keeps_wagons and trouble.event is Event.DEPARTURE):
            return None
        tasks = [task for task, _ in self._waits(journey, trouble) if _is_after(task, Event.UNLOADING)]
        busy = {s for t in tasks for s in range(self._clock.floor(t.start), self._clock.ceil(t.end))}
        needed = len(busy) + self._scenario.coupling_steps + journey.checks
        too_late = tasks and max(ends) + needed > self._clock.floor(trouble.due)
        return self._clock.time(max(ends)) if too_late else None

    def _waits(self, journey: Journey, trouble: Trouble) -> Iterator[tuple[Move | CraneJob, range]]:
        """Each task, with the steps in which the cars were ready for it but it did not start."""
        clock, departure = self._clock, journey.rake.departure
        handling = clock.steps_for(self._scenario.settings.handling_minutes)
        free = dict.fromkeys(journey.halves, journey.arrival.step + handling if journey.arrival else 0)
        for row in journey.rake.standing:
            free.update(dict.fromkeys(row.part.halves, self._scenario.busy_steps(row).stop))
        for task in self._plan.work:
            if task.train in journey.rake.numbers and task.start < trouble.done:
                since = max(free.get(half, 0) for half in task.part.halves) + self._coupling.get(id(task), 0)
                if isinstance(task, CraneJob) and task.job is Job.LOAD and departure and departure.ready:
                    since = max(since, clock.ceil(departure.ready))
                yield task, range(since, clock.floor(task.start))
                free.update(dict.fromkeys(task.part.halves, clock.ceil(task.end)))

    def _while_held_outside(self, journey: Journey, first: int) -> _Candidates:
        train = journey.rake.arrival
        if train and journey.rake.arrives:
            until = journey.arrival.step if journey.arrival else self._clock.steps + 1
            metres = self._scenario.network.metres(train.cars)
            for step in range(max(first, self._scenario.timetable_step(train)), until):
                yield from self._tracks(train.station, train.track, metres, step - 1, journey.rake.numbers)

    def _in_the_way(self, task: Move | CraneJob, step: int, coupling: int, own: set[str]) -> _Candidates:
        steps = range(step, step + max(1, (task.end - task.start) // self._clock.step))
        others = [
            t
            for at in steps
            for t in self._tasks_by_step[at]
            if isinstance(t, LightRun) or t.train not in own
        ]
        others = [task for index, task in enumerate(others) if task not in others[:index]]
        metres = self._scenario.network.metres(task.cars)
        if isinstance(task, Move):
            yield from self._link(task, steps, others)
            yield from self._locomotives(task, range(max(0, step - coupling), steps.stop), own)
            yield from self._tracks(task.destination.place, None, metres, steps[-1], own)
            return
        train = self._scenario.train.get(task.train or "")
        if train and train.slot_from and step < self._clock.ceil(train.slot_from):
            yield CandidateCause(Cause.SLOT, task.place, train.number)
            return
        yield from self._gangs(task.place, steps, others)
        yield from self._tracks(task.place, None, metres, step, own)

    def _gangs(self, place: str, steps: range, others: Sequence[Move | LightRun | CraneJob]) -> _Candidates:
        gangs = self._scenario.network.place[place].crane_gangs
        jobs = [job for job in others if isinstance(job, CraneJob) and job.place == place]
        found = []
        for step in steps:
            closed = list(self._closed(Closed.CRANE, {place}, range(step, step + 1)))
            stopped = sum(each.closure.gangs_stopped(gangs) for each in closed if each.closure)
            competing = [job for job in jobs if job in self._tasks_by_step[step]]
            if stopped + len(competing) >= gangs:
                found += closed
                found += [CandidateCause(Cause.CRANES, place, trains=_trains(jobs))] * bool(competing)
        yield from dict.fromkeys(found)

    def _link(self, move: Move, steps: range, others: Sequence[Move | LightRun | CraneJob]) -> _Candidates:
        link = self._scenario.network.link(move.origin.place, move.destination.place)
        if link is None:  # A recorded move may cross several, or none.
            return
        closed = list(self._closed(Closed.LINK, set(link.ends), steps))
        competing = [run for run in others if not isinstance(run, CraneJob) and _ends(run) == link.ends]
        if len(closed) + len(competing) >= link.tracks:
            yield from closed or [
                CandidateCause(Cause.LINK, link.quay_end, link.land_end, trains=_trains(competing))
            ]

    def _locomotives(self, move: Move, steps: range, own: set[str]) -> _Candidates:
        areas = [
            area for area in self._scenario.network.areas if _ends(move) <= set(area.places) and area.count
        ]
        names = [name for area in areas for name in area.locomotives]
        closed = [
            each
            for area in areas
            for name in area.locomotives
            for each in self._closed(Closed.LOCOMOTIVE, {area.name, name}, steps)
        ]
        busy = [
            run
            for step in steps
            for run in (*self._tasks_by_step[step], *self._coupling_by_step[step])
            if not isinstance(run, CraneJob) and run.locomotive in names
            if isinstance(run, LightRun) or run.train not in own
        ]
        broken = {each.closure.which for each in closed if each.closure}
        away = [
            found
            for name in names
            if name not in broken and (found := absence(self._scenario, self._plan, name, move, steps))
        ]
        absent = {each.locomotive for each in away}
        if areas and {run.locomotive for run in busy} | broken | absent >= set(names):
            yield from closed
            yield from (CandidateCause(Cause.CREW, areas[0].name, absence=each) for each in away)
            if busy or not away:
                yield CandidateCause(Cause.LOCOMOTIVE, areas[0].name, trains=_trains(busy))

    def _tracks(self, place: str, booked: str | None, metres: float, step: int, own: set[str]) -> _Candidates:
        tracks = self._scenario.network.place[place].tracks
        closed: list[CandidateCause] = []
        holders: list[str] = []
        empties: list[str] = []
        for track in (each for each in tracks if each.fits(metres) and booked in (None, each.name)):
            spot = Spot(place, track.name)
            holder = self._holder.get((spot, step))
            shut = list(self._closed(Closed.TRACK, {place, track.name}, range(step, step + 1)))
            if holder in own or not (holder or shut or spot in self._parked):
                return
            closed += shut
            holders += [holder] if holder else []
            empties += [holder] if holder and (spot, step) in self._spare else []
        yield from closed
        if empties and self._scenario.settings.keeps_wagons:
            yield CandidateCause(Cause.EMPTIES, place, booked, trains=tuple(empties))
        yield CandidateCause(Cause.TRACK, place, booked, trains=tuple(holders))

    def _closed(self, what: Closed, names: set[str], steps: range) -> _Candidates:
        for closure in self._scenario.closures:
            which = None if what is Closed.CRANE else closure.which
            if closure.what is what and {closure.place, which or closure.place} == names:
                shut = self._scenario.closed_steps(closure)
                if max(shut.start, steps.start) < min(shut.stop, steps.stop):
                    yield CandidateCause(Cause.CLOSURE, closure.place, closure.which, closure)


def _is_after(task: Move | CraneJob, event: Event) -> bool:
    """It comes after the rake's unloading, or after its loading."""
    if isinstance(task, Move):
        return task.flow is Load.IMPORT or (task.flow is Load.EMPTY and event is Event.UNLOADING)
    return task.job is Job.LOAD and event is Event.UNLOADING


def _ends(run: Move | LightRun) -> frozenset[str]:
    if isinstance(run, Move):
        return frozenset((run.origin.place, run.destination.place))
    return frozenset((run.origin, run.destination))


def _trains(tasks: Sequence[Move | LightRun | CraneJob]) -> tuple[str, ...]:
    return tuple(task.train for task in tasks if not isinstance(task, LightRun) and task.train)
