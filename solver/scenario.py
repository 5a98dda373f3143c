"""Everything that one plan is made from."""

from collections.abc import Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from datetime import datetime, time, timedelta
from enum import StrEnum
from functools import cached_property

from solver.clock import Clock
from solver.fingerprint import StableRepr
from solver.log import Fact
from solver.network import Network, Place
from solver.state import PortState, Position
from solver.timetable import Closed, Closure, Direction, Duty, Load, Standing, Train, YardCargo
from solver.work import CraneJob, Move


class EmptyWagons(StrEnum):
    IGNORED = "ignored"
    """Unless Wagons from links them, cars leave the plan when unloaded, and enter it when loading starts."""
    KEPT = "kept"
    """Cars enter only by Standing or an arrival, and leave only by a departure."""


@dataclass(frozen=True, repr=False)
class Settings(StableRepr):
    storage_delay_minutes: float = 30
    train_size: int = 16
    group_size: int = 8
    yard_cost: float = 5
    moving_cost: float = 25
    train_move_cost: float = 500
    group_move_cost: float = 1000
    light_run_cost: float = 100
    late_cost: float = 2000
    missed_cost: float = 20000
    margin_cost: float = 100
    margin_minutes: float = 0
    handling_minutes: float = 0
    change_cost: float = 1000
    shifts: tuple[time, ...] = (time(6), time(14), time(22))
    _: KW_ONLY
    empty_wagons: EmptyWagons = EmptyWagons.IGNORED
    coupling_minutes: float = 0

    @property
    def keeps_wagons(self) -> bool:
        return self.empty_wagons == EmptyWagons.KEPT


class Charge(StrEnum):
    STANDING = "standing"
    TRAIN_MOVE = "train move"
    GROUP_MOVE = "group move"


YARD = "Yard"
"""The container yard, where a place's name is expected."""


@dataclass(frozen=True)
class Weight:
    """Flow model: overrides a cost. None matches anything."""

    what: Charge
    cost: float
    flow: Load | None = None
    place: str | None = None
    track: str | None = None
    to_place: str | None = None
    to_track: str | None = None
    car_type: str | None = None
    company: str | None = None


@dataclass(frozen=True, repr=False)
class Scenario(StableRepr):
    network: Network
    clock: Clock
    trains: tuple[Train, ...]
    """The whole timetable, with the trains that the horizon leaves out."""
    standing: tuple[Standing, ...] = ()
    closures: tuple[Closure, ...] = ()
    settings: Settings = Settings()
    yard_stock: tuple[YardCargo, ...] = ()
    yard_flows: tuple[YardCargo, ...] | None = None
    """If given, these take the place of the trains' Ready and Due in the flow model."""
    weights: tuple[Weight, ...] = ()
    """Later ones win."""
    carried: PortState | None = None
    """Dispatch model: the state that an earlier plan left, if this one continues it. Read `state`."""
    _: KW_ONLY
    duties: tuple[Duty, ...] = ()
    """With at least one for each locomotive that has crews, even if none of its duties is in the horizon."""
    shift_end: datetime | None = None
    """Set if the clock runs on beyond it, to look ahead."""
    log: tuple[Fact, ...] | None = None
    """None if the workbook has no Log sheet. A replan then goes by the log that its plan has."""

    @cached_property
    def state(self) -> PortState:
        """The port at Start."""
        start = self.clock.start
        state = self.carried or PortState(start)
        starts = (each for area in self.network.areas for each in area.start_places.items())
        positions = {name: Position(place, start) for name, place in starts} | dict(state.locomotives)
        return replace(state, time=start, sets=self.standing, locomotives=positions)

    @property
    def coupling_steps(self) -> int:
        return self.clock.steps_for(self.settings.coupling_minutes)

    def starting_from(self, state: PortState) -> "Scenario":
        """The rest of this scenario, from a state at one of its steps."""
        clock, finished = self.clock, {train.number for train in state.finished}
        return replace(
            self,
            clock=replace(clock, start=state.time, steps=clock.steps - clock.floor(state.time)),
            trains=tuple(train for train in self.trains if train.number not in finished),
            standing=state.sets,
            carried=state,
            log=None,
        )

    @cached_property
    def still_held(self) -> tuple[Closure, ...]:
        """The gangs, link tracks and tracks being left that the work under way at Start has."""
        return tuple(self._held_by_work())

    def _held_by_work(self) -> Iterator[Closure]:
        clock = self.clock
        for task in self.state.under_way:
            if isinstance(task, CraneJob):
                yield Closure(Closed.CRANE, task.place, "1", clock.start, task.end)
            elif link := self.network.link(*task.places):
                on_link = task.end - clock.steps_for(link.minutes) * clock.step
                yield Closure(Closed.LINK, link.quay_end, link.land_end, max(clock.start, on_link), task.end)
                if isinstance(task, Move) and on_link >= clock.start:
                    origin = task.origin
                    yield Closure(Closed.TRACK, origin.place, origin.track, clock.start, on_link + clock.step)

    @cached_property
    def unavailable(self) -> tuple[Closure, ...]:
        return self.closures + self.still_held

    @cached_property
    def train(self) -> Mapping[str, Train]:
        return {train.number: train for train in self.trains}

    @cached_property
    def _standing_numbers(self) -> frozenset[str]:
        return frozenset(row.train for row in self.standing if row.train)

    @cached_property
    def covered(self) -> tuple[Train, ...]:
        """Trains of the horizon, and those that stand in the port at Start or are overdue then."""
        due = (t for t in self.trains if not t.cancelled)
        numbers = self._standing_numbers | {
            t.number for t in due if self.clock.covers(t.time) or t.number in self.state.overdue
        }
        return tuple(t for t in self.trains if t.number in numbers)

    @cached_property
    def left_out(self) -> tuple[Train, ...]:
        covered = {train.number for train in self.covered}
        return tuple(train for train in self.trains if train.number not in covered)

    @cached_property
    def to_run(self) -> tuple[Train, ...]:
        """The trains that a plan must bring in or send out, and lists in its `trains`."""
        standing = self._standing_numbers
        already_in = standing | {self.train[n].wagons_from for n in standing if n in self.train}
        return tuple(
            train
            for train in self.covered
            if train.time < self.clock.end
            and not (train.cancelled or train.free_set)
            and (train.direction is Direction.DEPARTURE or train.number not in already_in)
        )

    def timetable_step(self, train: Train) -> int:
        rounded = self.clock.ceil if train.direction is Direction.ARRIVAL else self.clock.floor
        return rounded(train.time)

    def minutes_late(self, train: Train, step: int) -> int:
        """Against its booked time, if it runs in `step`."""
        held = (step - self.timetable_step(train)) * self.clock.step_minutes
        return held + round((train.time - train.booked) / timedelta(minutes=1))

    def busy_steps(self, row: Standing) -> range:
        """Those in which the cars hold their track before their work under way is over."""
        clock = self.clock
        first, until = clock.floor(row.held_from or clock.start), clock.ceil(row.busy_until or clock.start)
        return range(max(0, first), max(0, until))

    def gangs_at_work(self, terminal: Place) -> list[int]:
        """In each step, those that are neither stopped nor finishing a job from before Start."""
        gangs = [terminal.crane_gangs] * self.clock.steps
        for closure in self.unavailable:
            if closure.what is Closed.CRANE and closure.place == terminal.name:
                for step in self.closed_steps(closure):
                    gangs[step] = max(0, gangs[step] - closure.gangs_stopped(terminal.crane_gangs))
        return gangs

    def closed_steps(self, closure: Closure) -> range:
        clock = self.clock
        return range(max(0, clock.floor(closure.start)), min(clock.steps, clock.ceil(closure.end)))
