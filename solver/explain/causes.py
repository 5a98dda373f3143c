"""The candidate causes of a delay: what stood in a rake's way while it waited."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum

from solver.check import Journey, journeys
from solver.explain.troubles import Event, Trouble
from solver.pins import journey_of
from solver.plan import CraneJob, Job, LightRun, Move, Plan, Spot
from solver.scenario import Scenario
from solver.timetable import Closed, Closure


class Cause(StrEnum):
    TIME = "time"
    """It would be late even with the port to itself."""
    CLOSURE = "closure"
    CRANES = "cranes"
    LOCOMOTIVE = "locomotive"
    LINK = "link"
    TRACK = "track"
    UNCLEAR = "unclear"


@dataclass(frozen=True)
class CandidateCause:
    cause: Cause
    place: str = ""
    """For locomotives, their area."""
    which: str | None = None
    """A link's other end, or the track that a train is booked on."""
    closure: Closure | None = None
    trains: tuple[str, ...] = ()
    """Those that have it meanwhile."""
    minutes: int = field(default=0, compare=False)
    """For how long it was in the way."""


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
        self._tasks_by_step: dict[int, list[Move | LightRun | CraneJob]] = defaultdict(list)
        for task in (*scenario.state.under_way, *plan.tasks):
            for step in range(max(0, self._clock.floor(task.start)), self._clock.ceil(task.end)):
                self._tasks_by_step[step].append(task)

    def candidates(self, trouble: Trouble, alone: Plan | None) -> list[CandidateCause]:
        """The likeliest first. `alone` is what the rake would do with the port to itself."""
        journey = journey_of(self._journeys, trouble.train)
        assert journey is not None
        own = journey.rake.numbers
        found = list(self._while_held_outside(journey))
        if trouble.event is not Event.ARRIVAL:
            # `alone` starts at the latest replan, so what was in the way before that no longer counts.
            first = max(map(self._clock.ceil, self._plan.replans), default=0) if alone else 0
            for task, steps in self._waits(journey, trouble):
                found += [each for at in steps if at >= first for each in self._in_the_way(task, at, own)]
            for task in alone.work if alone else ():
                found += self._in_the_way(task, self._clock.floor(task.start), own)
        trains: dict[CandidateCause, dict[str, None]] = defaultdict(dict)
        for each in found:
            trains[replace(each, trains=())].update(dict.fromkeys(t for t in each.trains if t not in own))
        ranked = Counter(replace(each, trains=()) for each in found).most_common()
        return [
            replace(candidate, trains=tuple(trains[candidate]), minutes=steps * self._clock.step_minutes)
            for candidate, steps in ranked
        ]

    def _waits(self, journey: Journey, trouble: Trouble) -> Iterator[tuple[Move | CraneJob, range]]:
        """Each task, with the steps in which the cars were ready for it but it did not start."""
        clock, departure = self._clock, journey.rake.departure
        free = dict.fromkeys(journey.halves, journey.arrival.step if journey.arrival else 0)
        for task in self._plan.work:
            if task.train in journey.rake.numbers and task.start < trouble.done:
                since = max(free.get(half, 0) for half in task.part.halves)
                if isinstance(task, CraneJob) and task.job is Job.LOAD and departure and departure.ready:
                    since = max(since, clock.ceil(departure.ready))
                yield task, range(since, clock.floor(task.start))
                free.update(dict.fromkeys(task.part.halves, clock.ceil(task.end)))

    def _while_held_outside(self, journey: Journey) -> _Candidates:
        train = journey.rake.arrival
        if train and journey.rake.arrives:
            until = journey.arrival.step if journey.arrival else self._clock.steps + 1
            metres = self._scenario.network.metres(train.cars)
            for step in range(self._scenario.timetable_step(train), until):
                yield from self._tracks(train.station, train.track, metres, step - 1, journey.rake.numbers)

    def _in_the_way(self, task: Move | CraneJob, step: int, own: set[str]) -> _Candidates:
        steps = range(step, step + (task.end - task.start) // self._clock.step)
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
            yield from self._locomotives(task, steps, others)
            yield from self._tracks(task.destination.place, None, metres, steps[-1], own)
            return
        yield from self._closed(Closed.CRANE, {task.place}, steps)
        if competing := [job for job in others if isinstance(job, CraneJob) and job.place == task.place]:
            yield CandidateCause(Cause.CRANES, task.place, trains=_trains(competing))
        yield from self._tracks(task.place, None, metres, step, own)

    def _link(self, move: Move, steps: range, others: Sequence[Move | LightRun | CraneJob]) -> _Candidates:
        link = self._scenario.network.link(move.origin.place, move.destination.place)
        assert link is not None
        closed = list(self._closed(Closed.LINK, set(link.ends), steps))
        competing = [run for run in others if not isinstance(run, CraneJob) and _ends(run) == link.ends]
        if len(closed) + len(competing) >= link.tracks:
            yield from closed or [
                CandidateCause(Cause.LINK, link.quay_end, link.land_end, trains=_trains(competing))
            ]

    def _locomotives(
        self, move: Move, steps: range, others: Sequence[Move | LightRun | CraneJob]
    ) -> _Candidates:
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
        busy = [run for run in others if not isinstance(run, CraneJob) and run.locomotive in names]
        taken = {run.locomotive for run in busy} | {each.closure.which for each in closed if each.closure}
        if areas and taken >= set(names):
            yield from closed
            yield CandidateCause(Cause.LOCOMOTIVE, areas[0].name, trains=_trains(busy))

    def _tracks(self, place: str, booked: str | None, metres: float, step: int, own: set[str]) -> _Candidates:
        tracks = self._scenario.network.place[place].tracks
        closed: list[CandidateCause] = []
        holders: list[str] = []
        for track in (each for each in tracks if each.fits(metres) and booked in (None, each.name)):
            spot = Spot(place, track.name)
            holder = self._holder.get((spot, step))
            shut = list(self._closed(Closed.TRACK, {place, track.name}, range(step, step + 1)))
            if holder in own or not (holder or shut or spot in self._parked):
                return
            closed += shut
            holders += [holder] if holder else []
        yield from closed
        yield CandidateCause(Cause.TRACK, place, booked, trains=tuple(holders))

    def _closed(self, what: Closed, names: set[str], steps: range) -> _Candidates:
        for closure in self._scenario.closures:
            if closure.what is what and {closure.place, closure.which or closure.place} == names:
                shut = self._scenario.closed_steps(closure)
                if max(shut.start, steps.start) < min(shut.stop, steps.stop):
                    yield CandidateCause(Cause.CLOSURE, closure.place, closure.which, closure)


def _ends(run: Move | LightRun) -> frozenset[str]:
    if isinstance(run, Move):
        return frozenset((run.origin.place, run.destination.place))
    return frozenset((run.origin, run.destination))


def _trains(tasks: Sequence[Move | LightRun | CraneJob]) -> tuple[str, ...]:
    return tuple(task.train for task in tasks if not isinstance(task, LightRun) and task.train)
