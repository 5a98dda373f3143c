"""What happens on the day: trains, cars standing at Start, and closures."""

from dataclasses import KW_ONLY, dataclass, field
from datetime import datetime
from enum import StrEnum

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


@dataclass(frozen=True)
class Train:
    number: str
    """Unique in a scenario: a number that runs more than once is `51201/2026-03-04`."""
    direction: Direction
    time: datetime
    station: str
    cars: Cars
    """Filled in also for a departure with `wagons_from`."""
    track: str | None = None
    terminal: str | None = None
    ready: datetime | None = None
    due: datetime | None = None
    wagons_from: str | None = None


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
    """The track, the link's other end, or the locomotive's full name. None for cranes."""
    start: datetime
    end: datetime


@dataclass(frozen=True)
class YardCargo:
    """Flow model: import cargo that enters the yard, or export cargo that must leave it."""

    flow: Load
    cars: Cars
    time: datetime | None = None
    """None for stock that lies in the yard at Start."""
