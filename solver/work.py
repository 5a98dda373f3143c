"""The entries of a plan: trains that come and go, moves, light runs, crane jobs and breaks."""

from dataclasses import KW_ONLY, dataclass
from datetime import datetime
from enum import StrEnum

from solver.network import Cars
from solver.timetable import Direction, Load, Part


class Job(StrEnum):
    UNLOAD = "unload"
    LOAD = "load"


@dataclass(frozen=True)
class Spot:
    place: str
    track: str


@dataclass(frozen=True)
class TrainCall:
    """An arrival or a departure, as planned."""

    train: str
    direction: Direction
    time: datetime | None
    """The timetable's time plus `late`; None if the train is missed."""
    late: int
    """Minutes, a multiple of the step. For a missed train, until the end of the horizon."""
    place: str
    track: str | None
    _: KW_ONLY
    wagons_from: str | None = None
    """The set that the planner has given to a departure."""


@dataclass(frozen=True)
class Move:
    train: str | None
    part: Part
    flow: Load
    cars: Cars
    origin: Spot
    destination: Spot
    start: datetime
    end: datetime
    locomotive: str | None

    @property
    def places(self) -> tuple[str, str]:
        return self.origin.place, self.destination.place


@dataclass(frozen=True)
class LightRun:
    locomotive: str
    origin: str
    destination: str
    start: datetime
    end: datetime

    @property
    def places(self) -> tuple[str, str]:
        return self.origin, self.destination


@dataclass(frozen=True)
class CraneJob:
    train: str | None
    part: Part
    job: Job
    cars: Cars
    place: str
    track: str
    start: datetime
    end: datetime


@dataclass(frozen=True)
class Break:
    """A crew's break, in which its locomotive does nothing."""

    locomotive: str
    start: datetime
    end: datetime


Task = Move | LightRun | CraneJob
PlanEntry = TrainCall | Task | Break
