"""What of a history falls in the period of a report: trains, moves as they are billed, and dwell times."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from app.performance.history import MINUTE, History, Run, State, state_of
from app.performance.shifts import Shift
from solver.network import Cars
from solver.plan import CraneJob, Job, LightRun, Move
from solver.timetable import Direction, Part


@dataclass(frozen=True)
class Haul:
    """One move to a biller: a through run is one, however many links it takes."""

    moves: tuple[Move, ...]
    shift: Shift
    coupling: timedelta

    @property
    def first(self) -> Move:
        return self.moves[0]

    @property
    def last(self) -> Move:
        return self.moves[-1]

    @property
    def state(self) -> State:
        """Cars that are confirmed at the end have come all the way."""
        return state_of(self.last)


class Stage(StrEnum):
    IN_PORT = "arrival to departure"
    INBOUND = "arrival to unloaded"
    OUTBOUND = "loading to departure"


@dataclass(frozen=True)
class Dwell:
    stage: Stage
    run: Run
    minutes: int
    confirmed: bool
    """Both its ends are."""


class ReportPeriod:
    """Work belongs to the period in which it began, and a train to the one in which it was booked."""

    def __init__(self, history: History, start: datetime | None = None, end: datetime | None = None) -> None:
        """Times without an offset are the port's. With neither, it is all that the plans have."""
        self._history = history
        first, last = history.shifts[0].start, history.shifts[-1].end
        self._start, self._end = start and self._own(start), end and self._own(end)
        self.start = self._start or min(first, self._end or first)
        self.end = self._end or max(last, self.start)
        self.shifts = [shift for shift in history.shifts if shift.start < self.end and self.start < shift.end]
        self.runs = [run for run in history.runs if self._covers(run.booked)]
        self.tasks = [done.task for done in history.work if self._covers(done.task.start)]
        self.hauls = [haul for haul in _hauls(history) if self._covers(haul.first.start)]
        self.dwells = [dwell for dwell in _dwells(history) if self._covers(dwell.run.booked)]
        bases = (shift.plan.basis for shift in history.shifts)
        self._companies = {k: v for basis in bases if basis for k, v in (basis.companies or {}).items()}

    def _own(self, moment: datetime) -> datetime:
        """With the offset that the port's clocks had then."""
        edges = [edge for shift in self._history.shifts for edge in (shift.start, shift.end)]
        local = moment.replace(tzinfo=None)
        zone = min(edges, key=lambda edge: abs(edge.replace(tzinfo=None) - local)).tzinfo
        return moment.astimezone(zone) if moment.tzinfo and zone else moment.replace(tzinfo=zone)

    def _covers(self, moment: datetime) -> bool:
        return (not self._start or self._start <= moment) and (not self._end or moment < self._end)

    @property
    def gaps(self) -> list[tuple[datetime, datetime]]:
        """The hours that no plan counts for."""
        edges = [self.start, *(edge for shift in self.shifts for edge in (shift.start, shift.end)), self.end]
        return [(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if start < end]

    def by_company(self, cars: Cars, shift: Shift) -> dict[str | None, float]:
        """None if no file says whose a car type is."""
        own = (shift.plan.basis and shift.plan.basis.companies) or {}
        counts: dict[str | None, float] = defaultdict(int)
        for name, count in cars.items():
            counts[own.get(name) or self._companies.get(name)] += count
        return counts

    def duty_times(self) -> dict[str, timedelta]:
        """By locomotive, for those that have crews."""
        times: dict[str, timedelta] = defaultdict(timedelta)
        for shift in self.shifts:
            counted: dict[str, datetime] = {}
            for duty in sorted(shift.plan.basis.duties if shift.plan.basis else (), key=lambda d: d.start):
                start = max(duty.start, shift.start, counted.get(duty.locomotive, self.start))
                if start < (end := min(duty.end, shift.end, self.end)):
                    times[duty.locomotive] += end - start
                    counted[duty.locomotive] = end
        return times


def _hauls(history: History) -> list[Haul]:
    hauls: list[Haul] = []
    latest: dict[tuple[str | None, Part], int] = {}
    last_job: dict[str | None, Move | LightRun] = {}
    for task, shift in history.work:
        if isinstance(task, CraneJob):
            continue
        before, last_job[task.locomotive] = last_job.get(task.locomotive), task
        if isinstance(task, LightRun):
            continue
        index, basis = latest.get((task.train, task.part)), shift.plan.basis
        if index is not None and _goes_on(hauls[index].last, task, before, shift):
            hauls[index] = Haul((*hauls[index].moves, task), hauls[index].shift, hauls[index].coupling)
            continue
        coupling = MINUTE * (basis.coupling_minutes if basis else 0)
        idle = max(timedelta(), task.start - before.end) if before else coupling
        latest[task.train, task.part] = len(hauls)
        hauls.append(Haul((task,), shift, min(coupling, idle)))
    return hauls


def _goes_on(move: Move, onward: Move, before: Move | LightRun | None, shift: Shift) -> bool:
    """After a move that ended off the steps, the plan can only go on at the next step."""
    step = MINUTE * (shift.plan.basis.step_minutes if shift.plan.basis else 1)
    same_cars = (move.destination.place, move.flow) == (onward.origin.place, onward.flow)
    return before is move and same_cars and onward.start - move.end < step


def _dwells(history: History) -> Iterator[Dwell]:
    jobs: dict[tuple[str | None, Job], list[CraneJob]] = defaultdict(list)
    for task, _ in history.work:
        if isinstance(task, CraneJob):
            jobs[task.train, task.job].append(task)
    arrivals = {run.name: run for run in history.runs if run.direction is Direction.ARRIVAL}
    for run in history.runs:
        if run.time is None:
            continue
        spans: list[tuple[Stage, timedelta, bool]] = []
        if run.direction is Direction.ARRIVAL:
            if _is_all_of(run, own := jobs[run.name, Job.UNLOAD]):
                last = max(own, key=lambda job: job.end)
                spans.append((Stage.INBOUND, last.end - run.time, last.actual))
        else:
            if _is_all_of(run, own := jobs[run.name, Job.LOAD]):
                spans.append((Stage.OUTBOUND, run.time - own[0].start, own[0].actual))
            if (source := arrivals.get(run.wagons_from or "")) and source.time:
                spans.append((Stage.IN_PORT, run.time - source.time, source.state is State.CONFIRMED))
        for stage, span, confirmed in spans:
            if span >= timedelta():
                yield Dwell(stage, run, round(span / MINUTE), confirmed and run.state is State.CONFIRMED)


def _is_all_of(run: Run, jobs: list[CraneJob]) -> bool:
    halves = Counter(half for job in jobs for half in job.part.halves)
    return len(halves) == 2 or (bool(jobs) and sum(run.cars.values()) == 1)
