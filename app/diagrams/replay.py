"""A plan with what the check found while replaying it: the one source of every diagram."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property
from itertools import groupby, pairwise

from app.diagrams.shapes import Highlight, Overlay
from app.diagrams.stays import exact_stays
from app.work.orders import CraneOrder, crane_orders, move_orders, plans_in_force, split_trains
from solver.check import Report, Stay, coupling_steps
from solver.logged import as_planned
from solver.network import Cars
from solver.plan import Model, Move, Plan, Spot, Status, TrainCall
from solver.rakes import Rake, deal_halves, put_off, rakes_of
from solver.scenario import Scenario
from solver.timetable import Closed, Closure, Direction, Load, Part

_CRUMB = 1e-4
"""Cars. Less is a solver's rounding noise."""


@dataclass(frozen=True)
class Occupancy:
    """Cars standing on a track, from one minute to another."""

    spot: Spot
    load: Load
    start: float
    end: float
    cars: float
    metres: float
    train: str | None = None
    part: Part = Part.WHOLE
    parked: bool = False
    stay: Stay | None = None


class Replay:
    def __init__(self, scenario: Scenario, plan: Plan, report: Report) -> None:
        self.scenario = as_planned(scenario, plan)
        self.plan = plan
        self.report = report
        self.network = scenario.network
        self.clock = scenario.clock
        self.length = self.minute(self.clock.end)
        self.counts_cars = plan.model is Model.FLOW
        self.overlays: Sequence[Overlay] = ()
        self.now: datetime | None = None
        self._labels: dict[float, str] = {}

    @classmethod
    def unplanned(cls, scenario: Scenario) -> "Replay":
        """The port as it is at Start, with nothing moving."""
        span = scenario.clock.start, scenario.clock.end
        stays = (Stay(r.train, r.part, r.load, r.place, r.track, *span) for r in scenario.standing if r.train)
        return cls(scenario, Plan(Model.DISPATCH, Status.UNKNOWN), Report((), {}, tuple(stays)))

    def minute(self, moment: datetime) -> float:
        return (moment - self.clock.start) / timedelta(minutes=1)

    def moment(self, minute: float) -> datetime:
        return self.clock.local(self.clock.start + timedelta(minutes=minute))

    def label(self, minute: float) -> str:
        if minute not in self._labels:  # A week has thousands of marks on the same few hundred steps.
            self._labels[minute] = self.clock.label(self.moment(minute))
        return self._labels[minute]

    def closures(self, what: Closed) -> Iterator[tuple[Closure, float, float]]:
        """Those within the plan's hours, each with its start and end as the plan rounds them."""
        step = self.clock.step_minutes
        for closure in self.scenario.closures:
            if closure.what is what and (steps := self.scenario.closed_steps(closure)):
                yield closure, steps.start * step, steps.stop * step

    def checks(self, call: TrainCall) -> tuple[float, float] | None:
        """A departure's checks, as late as they may be done. They may have begun before Start."""
        steps = self.clock.steps_for(self.network.checks_minutes(self.scenario.train[call.train].cars))
        if call.direction is Direction.ARRIVAL or call.time is None or not steps:
            return None
        end = self.clock.floor(call.time)
        return (end - steps) * self.clock.step_minutes, end * self.clock.step_minutes

    def highlight(self, train: str | None, move: Move | None = None) -> Highlight:
        """A train is followed under both numbers of its rake."""
        train = train or (move.train if move else None)
        rake = None if self.counts_cars else self.rakes.get(train or "")
        numbers = [t.number for t in rake.trains] if rake else [train]
        trains = frozenset(number for number in numbers if number in self.scenario.train and number)
        orders = move_orders(self.scenario, self.plan) if move else []
        if (order := next((each for each in orders if move in each.moves), None)) is None:
            return Highlight(trains)
        moves = frozenset(map(self.plan.moves.index, order.moves))
        return Highlight(trains, moves, (self.minute(order.start), self.minute(order.end)))

    @property
    def look_ahead(self) -> float | None:
        """When it begins."""
        end = self.plan.basis and self.plan.basis.shift_end
        return self.minute(self.clock.own(end)) if end else None

    @cached_property
    def rakes(self) -> Mapping[str, Rake]:
        """By either of their numbers."""
        rakes = rakes_of(self.scenario) + put_off(self.scenario, {job.train for job in self.plan.crane_jobs})
        return {t.number: rake for rake in rakes for t in rake.trains}

    @cached_property
    def crane_orders(self) -> Sequence[CraneOrder]:
        plans = plans_in_force(self.scenario, self.plan)
        return [order for plan in plans for order in crane_orders(self.scenario, plan)]

    @cached_property
    def split_trains(self) -> set[str]:
        return split_trains(self.scenario, self.plan)

    @cached_property
    def couplings(self) -> Mapping[int, tuple[float, float]]:
        """The time spent on coupling since Start, by the index of the move that follows."""
        moves, step = self.plan.moves, self.clock.step_minutes
        needed = () if self.counts_cars else coupling_steps(self.scenario, moves)
        return {
            index: (max(0.0, rolls - steps * step), rolls)
            for index, steps in enumerate(needed)
            if steps and not moves[index].recorded and (rolls := self.minute(moves[index].start)) > 0
        }

    @cached_property
    def occupancies(self) -> tuple[Occupancy, ...]:
        return (
            tuple(self.stock_over(range(self.clock.steps)))
            if self.counts_cars
            else (*self._stays(), *self._parked())
        )

    def _stays(self) -> Iterator[Occupancy]:
        for exact, stay in exact_stays(self.clock, self.plan, self.report.stays, self.rakes):
            rake, spot = self.rakes[exact.train], Spot(exact.place, exact.track)
            recounts = [each for train in rake.trains for each in train.recounts if each.time > exact.start]
            cuts = {exact.start, exact.end, *(each.time for each in recounts if each.time < exact.end)}
            for start, end in pairwise(sorted(cuts)):
                later = [each.before for each in recounts if each.time > start]
                cars = (deal_halves(self.network, later[0]) if later else rake.cars)[exact.part]
                span = self.minute(start), self.minute(end)
                yield Occupancy(spot, exact.load, *span, *self.size(cars), exact.train, exact.part, stay=stay)

    def _parked(self) -> Iterator[Occupancy]:
        for row in self.scenario.standing:
            if row.train is None:
                spot = Spot(row.place, row.track)
                yield Occupancy(spot, row.load, 0, self.length, *self.size(row.cars), parked=True)

    def stock_over(self, steps: range) -> Iterator[Occupancy]:
        """A flow plan's cars on the tracks. The count at a step holds until the next."""
        by_type: dict[tuple[Spot, Load], dict[str, tuple[float, ...]]] = defaultdict(dict)
        for buffer, levels in self.report.stock.items():
            if buffer.track is not None:
                by_type[Spot(buffer.place, buffer.track), buffer.flow][buffer.car_type] = levels[
                    steps.start : steps.stop
                ]
        for (spot, load), counts in by_type.items():
            start = steps.start * self.clock.step_minutes
            for numbers, alike in groupby(zip(*counts.values(), strict=True)):
                end = start + len(list(alike)) * self.clock.step_minutes
                cars, metres = self.size(dict(zip(counts, numbers, strict=True)))
                if cars > _CRUMB:
                    yield Occupancy(spot, load, start, end, cars, metres, parked=load is Load.EMPTY)
                start = end

    def size(self, cars: Cars) -> tuple[float, float]:
        """How many, and how many metres."""
        return sum(cars.values()), self.network.metres(cars)
