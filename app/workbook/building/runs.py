"""From rows of the Trains sheet to trains: one for each run that matters to the plan."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cache
from itertools import product

from app.workbook.building.calendar import last_before, nearest, next_after, note_clock_change, rounds
from app.workbook.building.network import NetworkNames
from app.workbook.building.origins import Origins
from app.workbook.building.running_dates import RunningDates
from app.workbook.cells.days import EVERY_DAY
from app.workbook.layout.records import Record
from app.workbook.problems import ProblemLog
from app.workbook.schema import CANCELLED
from solver.clock import Clock
from solver.log import Event, Fact
from solver.text import tr
from solver.timetable import Direction, Load, Train
from solver.train_numbers import OUTWARD
from solver.validation.spelling import fold


@dataclass(eq=False)
class Run:
    """A row of the timetable on one day."""

    row: Record
    time: datetime
    kept: bool
    """It goes into the scenario. Most runs outside the horizon of a regular train do not."""
    standing: bool = False
    source: "Run | None" = None
    """The run whose wagons it takes."""
    name: str = ""
    suffix: str = ""
    """`OUTWARD`, for a departure with the number of that day's arrival."""
    expected: datetime | None = None

    @property
    def planned(self) -> datetime:
        return self.expected or self.time

    @property
    def arrives(self) -> bool:
        return self.row.get("direction") is not Direction.DEPARTURE

    @property
    def identity(self) -> tuple[str, bool, date]:
        return fold(self.row.get("number")), self.arrives, self.time.date()

    @property
    def dated_name(self) -> str:
        return f"{self.row.get('number')}{self.suffix}/{self.time:%Y-%m-%d}"


def count_runs(rows: Sequence[Record], clock: Clock) -> int:
    """About how many trains the rows make, without making them."""
    weeks = (clock.end - clock.start) / timedelta(weeks=1)
    regular = [row for row in rows if isinstance(row.get("time"), timedelta)]
    return len(rows) - len(regular) + round(weeks * sum(len(row.get("days", EVERY_DAY)) for row in regular))


class Timetable:
    """Use in this order: `stand` for each row of Standing, `mention` for each fact, then `trains`."""

    def __init__(self, rows: Sequence[Record], clock: Clock, log: ProblemLog) -> None:
        self._clock = clock
        self._log = log
        self._dates = RunningDates(rows, clock, log)
        self._runs_of = {
            row: self._with_expected(row, self._runs(row)) for row in rows if "number" in row.values
        }
        self.replaced: set[Record] = set()
        """The regular rows that have lost a run of these hours to a dated row."""
        self._override()
        self._by_number: defaultdict[str, list[Run]] = defaultdict(list)
        self._by_dated_name: dict[str, Run] = {}
        self._outward: defaultdict[str, list[Run]] = defaultdict(list)
        identities = {run.identity for run in self._all()}
        both_ways = {
            number for number, arrives, day in identities if (number, not arrives, day) in identities
        }
        for run in sorted(self._all(), key=lambda run: run.time):
            number = fold(run.row.get("number"))
            self._by_number[number].append(run)
            if number in both_ways and not run.arrives:
                run.suffix = OUTWARD
                self._outward[number + OUTWARD].append(run)
            self._by_dated_name[fold(run.dated_name)] = run

    def stand(self, row: Record) -> Run | None:
        """The run that a row of Standing means: the last one in, or the next one out."""
        runs, start = self._called(row.get("train")), self._clock.start
        if not runs:
            return None
        before = [run for run in runs if run.arrives and min(run.time, run.planned) <= start]
        after = [run for run in runs if not run.arrives and max(run.time, run.planned) >= start]
        if before and not (after and row.get("load") is Load.IMPORT):
            run = before[-1]
        else:
            run = after[0] if after else min(runs, key=lambda run: abs(run.time - start))
        run.kept = run.standing = True
        if len(runs) > 1:
            message = tr("These cars are taken to be those of {train} on {time:%Y-%m-%d} at {time:%H:%M}.")
            remedy = tr("For another day's, write the number like {name}.").format(name=run.dated_name)
            self._log.note(
                row.spot("train"), message.format(train=run.row.get("number"), time=run.time), remedy
            )
        return run

    def mention(self, fact: Fact) -> None:
        """A fact can bring a run into the plan that is booked outside it."""
        if not self._clock.start <= fact.time <= self._clock.end or fact.event is Event.CANCELLED:
            return
        runs = self._called(fact.train or "")
        ways = {Event.ARRIVED: (True,), Event.DEPARTED: (False,), Event.EXPECTED: (True, False)}
        if len(runs) > 1:
            near = (run for run in runs if abs(run.time - fact.time) <= timedelta(hours=12))
            runs = [run for run in near if run.arrives in ways.get(fact.event, ())]
        if runs:
            min(runs, key=lambda run: abs(run.time - fact.time)).kept = True

    def trains(self, spelling: NetworkNames, origins: Origins, free_sets: Mapping[str, Train]) -> list[Train]:
        """`free_sets` go by their folded names."""
        self._hand_on_wagons()
        self._name()
        runs = (run for run in self._all() if run.kept)
        return [origins.add(self._train(run, spelling, free_sets), run.row) for run in runs]

    def _all(self) -> Iterator[Run]:
        return (run for runs in self._runs_of.values() for run in runs)

    def _called(self, name: str) -> list[Run]:
        if runs := self._by_number.get(fold(name)) or self._outward.get(fold(name)):
            return runs
        run = self._by_dated_name.get(fold(name))
        return [run] if run else []

    def _arrivals_called(self, name: str) -> list[Run]:
        """Failing those, the departures, for validation to report."""
        runs = self._called(name)
        return [run for run in runs if run.arrives] or runs

    def _runs(self, row: Record) -> list[Run]:
        when, days = row.get("time", self._clock.start), row.get("days", EVERY_DAY)
        if "days" in row.refused:
            row.refused.add("time")
        if not isinstance(when, datetime):
            if self._dates.limits(row):
                days_of = {
                    time: (time.replace(tzinfo=None) - when).date() for time in rounds(when, self._clock)
                }
                times = [time for time, day in days_of.items() if self._dates.allow(row, day, days)]
            else:
                times = rounds(when, self._clock, days)
            return [Run(row, time, kept=self._clock.covers(time)) for time in times]
        if not self._dates.allow(row, when.date()):
            return []
        if when.weekday() not in days and "time" not in row.refused:
            message = tr(
                "Train {train} has a date, so it runs then, although that is not one of its [Trains.Days]."
            )
            remedy = tr("Give only a time of day for [.Days] to count.")
            self._log.note(row.spot("days"), message.format(train=row.get("number")), remedy)
        return [Run(row, self._clock.local(when), kept=True)]

    def _override(self) -> None:
        """A dated row takes the place of the regular train's run of that day."""
        dated = {run.identity: run for run in self._all() if isinstance(run.row.get("time"), datetime)}
        for row, runs in self._runs_of.items():
            for run in [
                run
                for run in runs
                if dated and isinstance(row.get("time"), timedelta) and run.identity in dated
            ]:
                runs.remove(run)
                if self._clock.covers(run.time):
                    self.replaced.add(row)
                    message = tr("On {day:%Y-%m-%d} this row takes the place of the regular train {train}.")
                    self._log.note(
                        dated[run.identity].row.home, message.format(day=run.time, train=row.get("number"))
                    )

    def _with_expected(self, row: Record, runs: list[Run]) -> list[Run]:
        """A time of day holds for every run, and a date for the nearest one alone."""
        when, clock = row.get("expected"), self._clock
        meant = runs if when is not None else []
        if isinstance(when, datetime):
            meant = sorted(runs, key=lambda run: abs(run.time - clock.local(when)))[:1]
        for run in meant:
            run.expected = nearest(run.time, when, clock)
            run.kept = run.kept or clock.covers(run.expected)
        return runs

    def _in_plan(self, run: Run) -> bool:
        return run.standing or self._clock.covers(run.time) or self._clock.covers(run.planned)

    def _hand_on_wagons(self) -> None:
        arrivals_of = cache(self._arrivals_called)
        for row, runs in self._runs_of.items():
            arrivals = arrivals_of(row.get("wagons_from", ""))
            taken: set[Run] = set()
            for run in runs:
                count = bisect_left(arrivals, run.time, key=lambda arrival: arrival.time)
                earlier = arrivals[max(count - 1, 0) : count]
                run.source = earlier[-1] if earlier else next(iter(arrivals), None)
                # The first departure after the horizon keeps its wagons in the port until then.
                if earlier and run.time >= self._clock.end and run.source not in taken:
                    run.kept = run.kept or self._in_plan(earlier[-1])
                taken.update(earlier[-1:])
            if not any(run.kept for run in runs):  # One run, so that the train is listed as left out.
                for run in [run for run in runs if run.time >= self._clock.start][:1]:
                    run.kept = True
        for run in self._all():
            if run.kept and run.source and self._has_source(run):
                run.source.kept = True

    def _has_source(self, run: Run) -> bool:
        """A timetable of several days starts with departures whose wagons came before its first row."""
        if run.source is None or run.source.time < run.time:
            return True
        repeats = (
            sum(other.suffix == run.suffix for other in self._by_number[fold(run.row.get("number"))]) > 1
        )
        return not repeats or (self._clock.covers(run.time) and not run.standing)

    def _name(self) -> None:
        for runs, suffix in product(self._by_number.values(), ("", OUTWARD)):
            kept = [run for run in runs if run.kept and run.suffix == suffix]
            days = {run.time.date() for run in kept if self._clock.covers(run.time)}
            days = days or {run.time.date() for run in kept}
            for run in kept:
                run.name = runs[0].row.get("number") + suffix if days == {run.time.date()} else run.dated_name

    def _train(self, run: Run, spelling: NetworkNames, free_sets: Mapping[str, Train]) -> Train:
        row, clock = run.row, self._clock
        station = spelling.place(row.get("station", ""))
        ready, due, wagons_from = row.get("ready"), row.get("due"), row.get("wagons_from")
        cars: Mapping[str, float] = row.cars
        if "wagons_from" in row.refused and not cars:
            row.refused.add("cars")
        if run.source:
            wagons_from = run.source.name if self._has_source(run) else None
            cars = cars or run.source.row.cars
            row.refused.update(run.source.row.refused & {"cars"})
        elif source := free_sets.get(fold(wagons_from or "")):
            # Of a regular train, only the next run can take it.
            taken = any(clock.start <= other.time < run.time for other in self._runs_of[row])
            wagons_from, cars = None if taken else source.number, cars or source.cars
        slot_from, slot_until = self._slot(run)
        note_clock_change(run.time, clock, row.spot("time"), self._log)
        return Train(
            number=run.name,
            direction=row.get("direction", Direction.ARRIVAL),
            time=run.time,
            station=station,
            cars=dict(cars),
            track=spelling.track(station, row.get("track")),
            terminal=spelling.place.optional(row.get("terminal")),
            ready=None if ready is None else last_before(run.time, ready, clock),
            due=None if due is None else next_after(run.time, due, clock),
            wagons_from=wagons_from,
            slot_from=slot_from,
            slot_until=slot_until,
            empty=row.get("load") is Load.EMPTY,
            cancelled=row.get("status") == CANCELLED,
        ).expected_at(run.planned)

    def _slot(self, run: Run) -> tuple[datetime | None, datetime | None]:
        start, end, clock = run.row.get("slot_from"), run.row.get("slot_until"), self._clock
        if start is None:
            return None, None if end is None else nearest(run.time, end, clock)
        if isinstance(end, datetime):
            return last_before(clock.local(end), start, clock), clock.local(end)
        start = nearest(run.time, start, clock)
        return start, None if end is None else next_after(start, end, clock)
