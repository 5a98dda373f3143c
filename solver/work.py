"""The entries of a plan: trains that come and go, moves, light runs, crane jobs and breaks."""

from dataclasses import KW_ONLY, dataclass, field
from datetime import datetime
from enum import StrEnum
from typing import Self

from solver.network import Cars
from solver.timetable import Direction, Load, Part


class Job(StrEnum):
    UNLOAD = "unload"
    LOAD = "load"


@dataclass(frozen=True)
class Spot:
    place: str
    track: str


@dataclass(frozen=True, kw_only=True)
class _Entry:
    actual: bool = field(default=False, repr=False)
    """The log says that it happened so."""
    inferred: bool = field(default=False, repr=False)
    """It follows from the log that it happened, or is under way. Its times are an estimate."""
    planned: Self | None = field(default=None, repr=False, compare=False)
    """What it was before the log corrected it. An actual entry without this is unplanned work."""
    cause: str | None = field(default=None, repr=False, compare=False)

    @property
    def recorded(self) -> bool:
        """It need not lie on the steps, nor keep the rules."""
        return self.actual or self.inferred


@dataclass(frozen=True)
class TrainCall(_Entry):
    """An arrival or a departure, as planned."""

    train: str
    direction: Direction
    time: datetime | None
    """The timetable's time plus `late`; None if the train is missed."""
    late: int
    """Minutes after its booked time. For a missed train, until the end of the horizon."""
    place: str
    track: str | None
    _: KW_ONLY
    wagons_from: str | None = None
    """The set that the planner has given to a departure."""


@dataclass(frozen=True)
class Move(_Entry):
    train: str | None
    part: Part
    flow: Load
    cars: Cars
    origin: Spot
    destination: Spot
    start: datetime
    end: datetime
    locomotive: str | None
    id: int | None = field(default=None, kw_only=True, repr=False, compare=False)
    """Its number for the crews. It keeps that through replans, and no other move gets it."""

    @property
    def places(self) -> tuple[str, str]:
        return self.origin.place, self.destination.place


@dataclass(frozen=True)
class LightRun(_Entry):
    locomotive: str
    origin: str
    destination: str
    start: datetime
    end: datetime

    @property
    def places(self) -> tuple[str, str]:
        return self.origin, self.destination


@dataclass(frozen=True)
class CraneJob(_Entry):
    train: str | None
    part: Part
    job: Job
    cars: Cars
    place: str
    track: str
    start: datetime
    end: datetime


@dataclass(frozen=True)
class Break(_Entry):
    """A crew's break, in which its locomotive does nothing."""

    locomotive: str
    start: datetime
    end: datetime


Task = Move | LightRun | CraneJob
PlanEntry = TrainCall | Task | Break
