"""The cells that several sections share, so that a time or a track reads the same on every page."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from functools import cached_property

from app.diagrams.replay import Replay
from app.reports.blocks import Block, Cell, Column, Heading, Paragraph, Table
from app.reports.options import Period
from app.reports.periods import shifts_in
from app.reports.plan_version import PlanContext
from app.reports.splits import split_texts
from app.wording.quantities import count_text, metres_text, short_day_text
from app.wording.terms import closure_text, load_text, part_text, short_number
from app.work import orders
from app.work.orders import CraneOrder, LightOrder, MoveOrder
from solver.crews import WorkingHours
from solver.explain import Slack, slack_of
from solver.network import Cars
from solver.plan import Break, CraneJob, LightRun, Move, PlanEntry, Spot, TrainCall
from solver.replan import shift_of, subject_of
from solver.text import tr
from solver.timetable import Closure, Duty, Load, Part

_ABOUT = "≈"


class CellWriter:
    def __init__(self, replay: Replay, period: Period, context: PlanContext) -> None:
        self.context = context
        self.replay = replay
        self.period = period
        self.plan = replay.plan
        self.scenario = replay.scenario
        self._plans = orders.plans_in_force(self.scenario, self.plan)

    @cached_property
    def split_text(self) -> Callable[[Sequence[Move]], str]:
        return split_texts(self.replay)

    @cached_property
    def shift_end(self) -> datetime:
        """Where the look-ahead begins, or else the plan's end."""
        return shift_of(self.scenario, self.plan)[0].clock.end

    @cached_property
    def shift_count(self) -> int:
        return shifts_in(self.scenario, self.period)

    @cached_property
    def slack(self) -> dict[str, Slack]:
        return slack_of(self.scenario, self.plan)

    @cached_property
    def move_orders(self) -> list[MoveOrder]:
        return [order for plan in self._plans for order in orders.move_orders(self.scenario, plan)]

    @cached_property
    def light_orders(self) -> list[LightOrder]:
        return [order for plan in self._plans for order in orders.light_orders(self.scenario, plan)]

    @cached_property
    def crane_orders(self) -> list[CraneOrder]:
        return [order for plan in self._plans for order in orders.crane_orders(self.scenario, plan)]

    @cached_property
    def split_trains(self) -> set[str]:
        return orders.split_trains(self.scenario, self.plan)

    @cached_property
    def breaks(self) -> tuple[Break, ...]:
        """With those that the plan before had begun."""
        return *self.scenario.state.breaks, *self.plan.breaks

    def break_in(self, duty: Duty) -> Break | None:
        own = (rest for rest in self.breaks if rest.locomotive == duty.locomotive)
        return next((rest for rest in own if duty.start <= rest.start < duty.end), None)

    def whereabouts(self, locomotive: str, now: datetime) -> tuple[str, bool] | None:
        """Its place, and whether it is still on its way there. None if it may be anywhere."""
        every: list[Move | LightRun] = [*self.plan.moves, *self.plan.light_runs]
        runs = sorted((run for run in every if run.locomotive == locomotive), key=lambda run: run.start)
        if begun := [run for run in runs if run.start < now]:
            return begun[-1].places[1], begun[-1].end > now
        if position := self.scenario.state.locomotives.get(locomotive):
            under_way = (task for task in self.scenario.state.under_way if not isinstance(task, CraneJob))
            return position.place, any(run.locomotive == locomotive and run.end > now for run in under_way)
        places = [run.places[0] for run in runs]
        places += [call.place for call in WorkingHours(self.scenario, locomotive).bases]
        return (places[0], False) if places else None

    def subject(self, entry: PlanEntry) -> str:
        return subject_of(orders.unsplit(entry, self.split_trains))

    @cached_property
    def calls(self) -> list[TrainCall]:
        """Those that fall in the period or are waited for in it, in the timetable's order."""

        def concerns(call: TrainCall) -> bool:
            due = min(self.timetabled(call), call.time or self.period.end)
            return (
                due < self.period.end
                and max(call.time or self.period.end, self.scenario.clock.start) >= self.period.start
            )

        return sorted(filter(concerns, self.plan.trains), key=self.timetabled)

    def timetabled(self, call: TrainCall) -> datetime:
        """When the port must be ready for it: at its Expected time, if it has one."""
        return self.scenario.train[call.train].time

    def time(self, moment: datetime, strong: bool = False) -> Cell:
        """With its day, unless that is the one on which the period starts."""
        local = self.scenario.clock.local(moment)
        day = "" if local.date() == self.period.start.date() else short_day_text(local)
        return Cell(f"{local:%H:%M}", day, strong)

    def end(self, last: Move | LightRun | CraneJob | Break, moment: datetime) -> Cell:
        """Marked if it is neither planned nor confirmed, but follows from the log."""
        cell = self.time(moment)
        return replace(cell, text=_ABOUT + cell.text) if last.inferred else cell

    def actual_times(self, first: PlanEntry, start: datetime, end: datetime) -> list[Cell]:
        """For `actual_columns`. Blank unless the log confirms the work."""
        return [Cell(self.time(moment).text if first.actual else "") for moment in (start, end)]

    def time_text(self, moment: datetime) -> str:
        cell = self.time(moment)
        return f"{cell.text} ({cell.below})" if cell.below else cell.text

    def out_of_service(self, closure: Closure, hours: Period) -> Iterator[str]:
        if hours.overlaps(closure.start, closure.end):
            text = tr("{what}: out of service from {start} until {end}.")
            yield text.format(
                what=closure_text(closure),
                start=self.time_text(closure.start),
                end=self.time_text(closure.end),
            )

    def train(self, number: str | None, load: Load | None = None, part: Part = Part.WHOLE) -> Cell:
        """Cars of no train go by their load."""
        facts = [load_text(load)] if load else []
        facts += [part_text(part)] if part is not Part.WHOLE else []
        if number is None:
            return Cell(", ".join(facts[:1]), ", ".join(facts[1:]))
        return Cell(short_number(number), ", ".join(facts), strong=True)

    @property
    def train_column(self) -> Column:
        return Column(tr("Load") if self.replay.counts_cars else tr("Train"))

    def size(self, cars: Cars) -> Cell:
        return Cell(count_text(sum(cars.values())), metres_text(self.replay.network.metres(cars)))

    def spot(self, spot: Spot) -> Cell:
        return Cell(spot.place, tr("track {track}").format(track=spot.track), strong_below=True)


def tick_box(entry: PlanEntry) -> Cell:
    """Ticked already if the log confirms the work."""
    return Cell(tick_box=True, ticked=entry.actual)


def actual_columns() -> list[Column]:
    return [Column(name, by_hand=True) for name in (tr("Actual start"), tr("Actual end"))]


def about_ticks(rows: Sequence[Sequence[Cell]]) -> Iterator[Paragraph]:
    if any(cell.ticked or cell.text.startswith(_ABOUT) for row in rows for cell in row):
        yield Paragraph(
            tr("Ticked work is confirmed by the log, and has its real times. ≈ marks an estimate.")
        )


def headed_table(heading: str, columns: Sequence[Column], rows: Sequence[Sequence[Cell]]) -> Iterator[Block]:
    """Nothing at all if there are no rows."""
    if rows:
        yield Heading(heading)
        yield Table(columns, rows)
