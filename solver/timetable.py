"""What happens on the day: trains, cars standing at Start, closures, and the crews' duties."""

from dataclasses import KW_ONLY, dataclass, field, replace
from datetime import datetime, timedelta
from enum import StrEnum
from typing import NamedTuple

from solver.fingerprint import StableRepr
from solver.network import Cars


class Direction(StrEnum):
    ARRIVAL = "arrival"
    DEPARTURE = "departure"


class Load(StrEnum):
    EXPORT = "export"
    EMPTY = "empty"
    IMPORT = "import"


class Part(StrEnum):
    WHOLE = "whole"
    FRONT = "front"
    REAR = "rear"
    GROUP = "group"
    """Flow plans only."""

    @property
    def halves(self) -> tuple["Part", ...]:
        return HALVES if self is Part.WHOLE else (self,)


HALVES = (Part.FRONT, Part.REAR)


class Recount(NamedTuple):
    """Cars were taken out of a set, or added to it."""

    time: datetime
    before: Cars
    after: Cars


@dataclass(frozen=True, repr=False)
class Train(StableRepr):
    number: str
    """Unique in a scenario: a number that runs more than once is `51201/2026-03-04`."""
    direction: Direction
    time: datetime
    """What it is planned for: its Expected time if it has one. Punctuality is told against `booked`."""
    station: str
    cars: Cars
    """Filled in also for a departure with `wagons_from`."""
    track: str | None = None
    terminal: str | None = None
    ready: datetime | None = None
    due: datetime | None = None
    wagons_from: str | None = None
    _: KW_ONLY
    slot_from: datetime | None = None
    slot_until: datetime | None = None
    empty: bool = False
    """It has nothing to unload, or nothing to load."""
    free_set: bool = False
    """No train, but named empty cars that stand in the port. They count as an arrival before Start."""
    booked_cars: Cars | None = None
    """Set if the planner has given this departure a set. `wagons_from` and `cars` are then that set's."""
    booked_time: datetime | None = None
    """Set if `time` is no longer the timetable's."""
    cancelled: bool = False
    """It does not run. A departure keeps its `wagons_from` only if those cars have been worked for it."""
    recounts: tuple[Recount, ...] = ()
    """Of the train that a rake goes by first. `cars` are those after the last."""

    @property
    def booked(self) -> datetime:
        return self.booked_time or self.time

    def expected_at(self, time: datetime) -> "Train":
        return replace(self, time=time, booked_time=None if time == self.booked else self.booked)

    @property
    def listed_cars(self) -> Cars:
        """Before any were taken out or added."""
        return self.recounts[0].before if self.recounts else self.cars

    @property
    def used_up_at(self) -> datetime | None:
        """When the last of its cars were added to other trains."""
        return self.recounts[-1].time if self.recounts and not self.recounts[-1].after else None

    @property
    def given_set(self) -> str | None:
        return None if self.booked_cars is None else self.wagons_from

    @property
    def unload_by(self) -> datetime | None:
        """An arrival's Due or Slot until, whichever is earlier."""
        return None if self.empty else min(filter(None, (self.due, self.slot_until)), default=None)


def free_set(name: str, cars: Cars, place: str, start: datetime) -> Train:
    """For a row of Standing that names no train of the timetable."""
    return Train(
        name, Direction.ARRIVAL, start - timedelta(minutes=1), place, cars, empty=True, free_set=True
    )


@dataclass(frozen=True, repr=False)
class Standing(StableRepr):
    """A set of cars on a track: a train's, or, with no train, parked ones."""

    place: str
    track: str
    load: Load
    cars: Cars = field(default_factory=dict)
    """Parked cars only; a train's cars are in its own row."""
    train: str | None = None
    part: Part = Part.WHOLE
    _: KW_ONLY
    busy_until: datetime | None = None
    """Set if the cars are under way, under the cranes or being handled. Track and load are as after that."""
    held_from: datetime | None = None
    """From when busy cars hold their track."""
    ready_since: datetime | None = None
    """Since when a departure stands whole and loaded here, for its checks. None if it has had them."""


class Closed(StrEnum):
    TRACK = "track"
    LINK = "link"
    CRANE = "crane"
    LOCOMOTIVE = "locomotive"


@dataclass(frozen=True)
class Closure:
    what: Closed
    place: str
    """For a locomotive, its area."""
    which: str | None
    """The track, the link's other end, the locomotive's full name, or how many gangs stop (None is all)."""
    start: datetime
    end: datetime
    open_ended: bool = field(default=False, kw_only=True, repr=False)
    """Nobody has said until when, so it carries over into the next shift."""
    undated: bool = field(default=False, kw_only=True, repr=False, compare=False)
    """Its start was given as a time of day."""
    daily: bool = field(default=False, kw_only=True, repr=False, compare=False)
    """So was its end: it comes round every day."""

    def gangs_stopped(self, gangs: int) -> int:
        return gangs if self.which is None else int(self.which)


@dataclass(frozen=True)
class Duty:
    """A time in which a locomotive has a crew. A locomotive with no duty at all always has one."""

    locomotive: str
    start: datetime
    end: datetime
    crew: str | None = None
    base: str | None = None
    """Where the locomotive is when the duty starts and when it ends."""
    break_minutes: float = 0
    break_from: datetime | None = None
    break_until: datetime | None = None

    @property
    def break_window(self) -> tuple[datetime, datetime]:
        """By default the middle half of the duty. An end that is not given leaves room for the break."""
        quarter, length = (self.end - self.start) / 4, timedelta(minutes=self.break_minutes)
        first, last = self.start + quarter, self.end - quarter
        if self.break_from and last < self.break_from + length:
            last = self.end
        if self.break_until and first > self.break_until - length:
            first = self.start
        return self.break_from or first, self.break_until or last


@dataclass(frozen=True)
class YardCargo:
    """Flow model: import cargo that enters the yard, or export cargo that must leave it."""

    flow: Load
    cars: Cars
    time: datetime | None = None
    """None for stock that lies in the yard at Start."""
