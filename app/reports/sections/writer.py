"""The cells that several sections share, so that a time or a track reads the same on every page."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import cached_property

from app.diagrams.replay import Replay
from app.reports.blocks import Block, Cell, Column, Heading, Table
from app.reports.couplings import coupling_texts
from app.reports.options import Period
from app.reports.plan_version import PlanContext
from app.wording.quantities import count_text, metres_text, short_day_text
from app.wording.terms import closure_text, load_text, part_text, short_number
from solver.explain import Slack, slack_of
from solver.network import Cars
from solver.plan import Move, Spot, TrainCall
from solver.text import tr
from solver.timetable import Closure, Load, Part

TICK_BOX = Cell(tick_box=True)


class CellWriter:
    def __init__(self, replay: Replay, period: Period, context: PlanContext) -> None:
        self.context = context
        self.replay = replay
        self.period = period
        self.plan = replay.plan
        self.scenario = replay.scenario

    @cached_property
    def couplings(self) -> list[str]:
        return coupling_texts(self.replay)

    @cached_property
    def slack(self) -> dict[str, Slack]:
        return slack_of(self.scenario, self.plan)

    @cached_property
    def numbered_moves(self) -> list[tuple[int, Move]]:
        """All of the plan's, in order of time. A move has one number on every page and in every file."""
        return sorted(enumerate(self.plan.moves, 1), key=lambda pair: pair[1].start)

    @cached_property
    def calls(self) -> list[TrainCall]:
        """Those that fall in the period or are waited for in it, in the timetable's order."""

        def concerns(call: TrainCall) -> bool:
            due = self.timetabled(call)
            return (
                due < self.period.end
                and max(call.time or self.period.end, self.scenario.clock.start) >= self.period.start
            )

        return sorted(filter(concerns, self.plan.trains), key=self.timetabled)

    def timetabled(self, call: TrainCall) -> datetime:
        return self.scenario.train[call.train].time

    def time(self, moment: datetime, strong: bool = False) -> Cell:
        """With its day, unless that is the one on which the period starts."""
        local = self.scenario.clock.local(moment)
        day = "" if local.date() == self.period.start.date() else short_day_text(local)
        return Cell(f"{local:%H:%M}", day, strong)

    def time_text(self, moment: datetime) -> str:
        cell = self.time(moment)
        return f"{cell.text} ({cell.below})" if cell.below else cell.text

    def out_of_service(self, closure: Closure) -> Iterator[str]:
        if self.period.overlaps(closure.start, closure.end):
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


def headed_table(heading: str, columns: Sequence[Column], rows: Sequence[Sequence[Cell]]) -> Iterator[Block]:
    """Nothing at all if there are no rows."""
    if rows:
        yield Heading(heading)
        yield Table(columns, rows)
