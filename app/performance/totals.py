"""The sums of a period. Each is taken twice: of what was confirmed, and of what was only planned."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from statistics import fmean, median

from app.performance.history import MINUTE, Run, State
from app.performance.period import ReportPeriod, Stage
from solver.plan import LightRun
from solver.timetable import Direction

ON_TIME_MINUTES = 5
HOUR = timedelta(hours=1)


@dataclass
class Punctuality:
    early: int = 0
    on_time: int = 0
    late: int = 0
    missed: int = 0
    cancelled: int = 0
    extra: int = 0
    delay_minutes: int = 0
    """Of the late trains."""

    @property
    def trains(self) -> int:
        """Those that were booked to run, so neither the cancelled nor the extra ones."""
        return self.early + self.on_time + self.late + self.missed

    @property
    def on_time_share(self) -> float | None:
        return self.on_time / self.trains if self.trains else None

    def add(self, run: Run) -> None:
        if run.late is None:
            self.cancelled += run.state is State.CANCELLED
            self.missed += run.state is State.MISSED
            self.extra += run.time is not None
        elif run.late > ON_TIME_MINUTES:
            self.late += 1
            self.delay_minutes += run.late
        elif run.late < -ON_TIME_MINUTES:
            self.early += 1
        else:
            self.on_time += 1


@dataclass
class Delays:
    late_trains: int = 0
    arrival_minutes: int = 0
    departure_minutes: int = 0
    work_minutes: int = 0
    """By which moves and crane jobs ended later than they were last planned."""
    cancelled: int = 0

    @property
    def train_minutes(self) -> int:
        return self.arrival_minutes + self.departure_minutes


@dataclass
class Handling:
    moves: int = 0
    wagons_moved: float = 0
    """A wagon counts in each of its moves."""
    wagons_in: float = 0
    wagons_out: float = 0


@dataclass
class LocomotiveHours:
    hauling: float = 0
    coupling: float = 0
    light: float = 0

    @property
    def total(self) -> float:
        return self.hauling + self.coupling + self.light


@dataclass(frozen=True)
class DwellMinutes:
    trains: int
    mean: float
    median: float
    longest: int


@dataclass
class Day:
    trains: int = 0
    on_time: int = 0
    delay_minutes: int = 0
    moves: int = 0
    wagons_moved: float = 0


class Totals:
    def __init__(self, period: ReportPeriod, confirmed: bool) -> None:
        self.confirmed = confirmed
        self.punctuality = {direction: Punctuality() for direction in Direction}
        self.causes: dict[str | None, Delays] = defaultdict(Delays)
        self.companies: dict[str | None, Handling] = defaultdict(Handling)
        self.handling = Handling()
        """A move with the cars of two companies counts for each of them, but once here."""
        self.locomotives: dict[str | None, LocomotiveHours] = defaultdict(LocomotiveHours)
        self.days: dict[date, Day] = defaultdict(Day)
        self._add_runs(period)
        self._add_hauls(period)
        self._add_tasks(period)
        self.dwell = {
            stage: _summed_up(minutes)
            for stage in Stage
            if (
                minutes := [d.minutes for d in period.dwells if d.stage is stage and d.confirmed == confirmed]
            )
        }

    def _is_own(self, state: State) -> bool:
        return (state in (State.CONFIRMED, State.CANCELLED)) == self.confirmed

    def _add_runs(self, period: ReportPeriod) -> None:
        for run in (run for run in period.runs if self._is_own(run.state)):
            self.punctuality[run.direction].add(run)
            own, day, arrives = (
                Punctuality(),
                self.days[run.booked.date()],
                run.direction is Direction.ARRIVAL,
            )
            own.add(run)
            day.trains += own.trains
            day.on_time += own.on_time
            day.delay_minutes += own.delay_minutes
            if own.late or own.cancelled:
                delays = self.causes[run.cause]
                delays.late_trains += own.late
                delays.cancelled += own.cancelled
                delays.arrival_minutes += own.delay_minutes * arrives
                delays.departure_minutes += own.delay_minutes * (not arrives)
            for company, count in period.by_company(run.cars if run.time else {}, run.shift).items():
                for handling in (self.companies[company], self.handling):
                    handling.wagons_in += count * arrives
                    handling.wagons_out += count * (not arrives)

    def _add_hauls(self, period: ReportPeriod) -> None:
        for haul in (haul for haul in period.hauls if self._is_own(haul.state)):
            cars = haul.first.cars
            for total in (self.handling, self.days[haul.first.start.date()]):
                total.moves += 1
                total.wagons_moved += sum(cars.values())
            for company, count in period.by_company(cars, haul.shift).items():
                self.companies[company].moves += 1
                self.companies[company].wagons_moved += count
            hours = self.locomotives[haul.first.locomotive]
            hours.hauling += (haul.last.end - haul.first.start) / HOUR
            hours.coupling += haul.coupling / HOUR

    def _add_tasks(self, period: ReportPeriod) -> None:
        for task in (task for task in period.tasks if task.actual == self.confirmed):
            if isinstance(task, LightRun) and task.end > task.start:
                self.locomotives[task.locomotive].light += (task.end - task.start) / HOUR
            elif task.actual and task.planned and task.end > task.planned.end:
                self.causes[task.cause].work_minutes += round((task.end - task.planned.end) / MINUTE)


def _summed_up(minutes: list[int]) -> DwellMinutes:
    return DwellMinutes(len(minutes), fmean(minutes), median(minutes), max(minutes))


def in_order(names: Iterable[str | None]) -> list[str | None]:
    """Each once, and the one that is not known last."""
    return sorted(set(names), key=lambda name: (name is None, (name or "").casefold(), name or ""))
