"""The trains and the work of many shifts as one history, in which each appears once."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from enum import StrEnum
from typing import NamedTuple

from app.performance.shifts import Shift
from solver.log import Event
from solver.network import Cars
from solver.plan import CraneJob, LightRun, Move, Plan, PlanEntry, Task, TrainCall
from solver.timetable import Direction, Part, Standing, Train
from solver.train_numbers import bare, dated, same_runs

MINUTE = timedelta(minutes=1)
_HALF_A_DAY = timedelta(hours=12)


class State(StrEnum):
    CONFIRMED = "confirmed"
    INFERRED = "inferred"
    """It follows from the log, but its times are an estimate. It is totalled with planned work."""
    PLANNED = "planned"
    MISSED = "missed"
    CANCELLED = "cancelled"


def state_of(entry: PlanEntry) -> State:
    return State.CONFIRMED if entry.actual else State.INFERRED if entry.inferred else State.PLANNED


@dataclass(frozen=True)
class Run:
    """One arrival or departure."""

    name: str
    """With its date, and the same in every shift."""
    direction: Direction
    state: State
    booked: datetime
    time: datetime | None
    place: str
    track: str | None
    cars: Cars
    cause: str | None
    wagons_from: str | None
    shift: Shift
    is_booked: bool = True
    """False for an extra train, and if its file does not say for when. `booked` then gives its period."""

    @property
    def late(self) -> int | None:
        return round((self.time - self.booked) / MINUTE) if self.time and self.is_booked else None


class Done(NamedTuple):
    task: Task
    shift: Shift


class History:
    def __init__(self, shifts: Sequence[Shift]) -> None:
        self.shifts = shifts
        self.work: list[Done] = []
        """In order of time, with the trains named as in `runs`."""
        self._runs: dict[tuple[str, Direction], Run] = {}
        self._known: dict[str, list[Train]] = defaultdict(list)
        for number, shift in enumerate(shifts):
            trains = _trains_of(shift)
            names = {train.number: self._name(train) for train in trains.values()}
            if (
                number
                and shift.plan.basis
                and shift.plan.basis.carried
                and shifts[number - 1].end == shift.start
            ):
                self._take_over(shift, shifts[number - 1], names)
            self._add_runs(shift, trains, names)
            self.work += [Done(_named(t, names), shift) for t in shift.plan.tasks if t.start < shift.end]
        self.work.sort(key=lambda done: (done.task.start, done.task.end))
        self.runs = sorted(self._runs.values(), key=lambda run: (run.booked, run.name))

    def _name(self, train: Train) -> str:
        if train.free_set:
            return train.number
        known = self._known[bare(train.number)]
        if name := same_runs([train], known).get(train.number):
            return name
        known.append(replace(train, number=dated(train)))
        return dated(train)

    def _add_runs(self, shift: Shift, trains: Mapping[str, Train], names: Mapping[str, str]) -> None:
        plan = shift.plan
        for train in trains.values():
            if train.cancelled and train.booked < shift.end:
                run = Run(
                    names[train.number],
                    train.direction,
                    State.CANCELLED,
                    train.booked,
                    None,
                    train.station,
                    None,
                    train.cars,
                    _notified_cause(plan, train),
                    None,
                    shift,
                )
                self._add(run)
        for call in plan.trains:
            train = trains[call.train]
            if min(train.booked, call.time or train.booked) >= shift.end:
                continue
            run = Run(
                names[call.train],
                call.direction,
                state_of(call) if call.time else State.MISSED,
                train.booked,
                call.time,
                call.place,
                call.track,
                train.listed_cars if call.direction is Direction.ARRIVAL else train.cars,
                call.cause or _notified_cause(plan, train),
                names.get(call.wagons_from or train.wagons_from or ""),
                shift,
                is_booked=bool(plan.basis or call.time) and not _is_extra(plan, train),
            )
            self._add(run)

    def _add(self, run: Run) -> None:
        """What was confirmed stands. Otherwise the later plan knows better."""
        old = self._runs.get(key := (run.name, run.direction))
        if old is None or old.state is not State.CONFIRMED:
            self._runs[key] = replace(run, cause=run.cause or (old.cause if old else None))
        elif run.state is State.CONFIRMED and run.booked != old.booked and run.time != old.time:
            # Two shifts' timetables have used one number on one day.
            self._runs[f"{run.name} {run.booked:%H:%M}", run.direction] = run

    def _take_over(self, shift: Shift, before: Shift, names: Mapping[str, str]) -> None:
        """The state that a shift starts from is later news than the plan of the shift before."""
        assert shift.plan.basis is not None
        basis = shift.plan.basis
        own = [done.task for done in self.work if done.shift is before or done.task.end > shift.start]
        void: list[Task] = []
        for task in (_named(task, names) for task in basis.state.under_way):
            if same := [t for t in own if _is_same_work(t, task) and (not t.actual or t.end > task.start)]:
                old = min(same, key=lambda t: abs(t.start - (task.planned or task).start))
                if not task.recorded or (old.actual and not task.actual):
                    continue
                self.work = [done for done in self.work if done.task is not old]
                own.remove(old)
            if task.start >= self.shifts[0].start:
                self.work.append(Done(task, before))
                own.append(task)
        to_come = {names[call.train] for call in shift.plan.trains if call.direction is Direction.ARRIVAL}
        void += [t for t in own if not isinstance(t, LightRun) and t.train in to_come and not t.actual]
        sources = {train.number: train.wagons_from for train in basis.trains}
        for row in basis.standing:
            void += _not_made(
                own, row, {names.get(n or "") for n in (row.train, sources.get(row.train or ""))}
            )
        self.work = [done for done in self.work if all(done.task is not task for task in void)]


def _not_made(tasks: Sequence[Task], row: Standing, names: set[str | None]) -> list[Move]:
    """The last moves of some cars, if those still stand where they were to be taken from."""
    halves = set(row.part.halves)
    moves = [t for t in tasks if isinstance(t, Move) and t.train in names and halves & set(t.part.halves)]
    moves.sort(key=lambda move: move.start)
    for index in reversed(range(len(moves))):
        move = moves[index]
        if move.recorded or (move.destination.place, move.flow) == (row.place, row.load):
            break
        if (move.origin.place, move.flow) == (row.place, row.load):
            return moves[index:]
    return []


def _is_same_work(one: Task, other: Task) -> bool:
    if isinstance(one, Move) and isinstance(other, Move):
        return (one.train, one.part, one.places[1]) == (other.train, other.part, other.places[1])
    if isinstance(one, CraneJob) and isinstance(other, CraneJob):
        return (one.train, one.part, one.job) == (other.train, other.part, other.job)
    both_light = isinstance(one, LightRun) and isinstance(other, LightRun)
    return both_light and one in (other, other.planned)


def _named(task: Task, names: Mapping[str, str]) -> Task:
    return (
        task if isinstance(task, LightRun) else replace(task, train=names.get(task.train or "", task.train))
    )


def _trains_of(shift: Shift) -> dict[str, Train]:
    basis = shift.plan.basis
    trains = {train.number: train for train in ((*basis.trains, *basis.cancelled) if basis else ())}
    return trains | {c.train: _made_up(shift, c) for c in shift.plan.trains if c.train not in trains}


def _made_up(shift: Shift, call: TrainCall) -> Train:
    """For a file that has only the lists of entries."""
    parts = {task.part: task.cars for task in reversed(shift.plan.work) if task.train == call.train}
    cars = parts.get(Part.WHOLE) or sum(map(Counter, parts.values()), Counter[str]())
    booked = call.time - call.late * MINUTE if call.time else shift.start
    return Train(call.train, call.direction, booked, call.place, cars)


def _is_extra(plan: Plan, train: Train) -> bool:
    """The log brought it in with its cars, so its time is no timetable's."""
    facts = (fact for fact in plan.log if fact.event is Event.ARRIVED and fact.cars)
    return any((fact.train, fact.time) == (train.number, train.booked) for fact in facts)


def _notified_cause(plan: Plan, train: Train) -> str | None:
    """The cause that was given when the train was cancelled, or said to be late."""
    for fact in reversed(plan.log):
        if fact.event.is_notice and fact.cause:
            is_near = fact.train == bare(train.number) and abs(fact.time - train.booked) <= _HALF_A_DAY
            if is_near or fact.train in (train.number, dated(train)):
                return fact.cause
    return None
