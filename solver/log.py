"""The log: what really happened. A fact may break any rule, and it outranks the plan."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from solver.network import Cars
from solver.timetable import Part


class Event(StrEnum):
    ARRIVED = "arrived"
    DEPARTED = "departed"
    MOVED = "moved"
    UNLOADED = "unloaded"
    LOADED = "loaded"
    CANCELLED = "cancelled"
    LOCOMOTIVE = "locomotive"
    EXPECTED = "expected"
    """Its time is when this run of the train is now thought to come or leave."""
    DETACHED = "detached"
    """The cars were taken out of the train, and stand as a set of their own."""
    ATTACHED = "attached"

    @property
    def is_notice(self) -> bool:
        """It changes the timetable, and so holds for any plan."""
        return self in (Event.CANCELLED, Event.EXPECTED)

    @property
    def changes_cars(self) -> bool:
        return self in (Event.DETACHED, Event.ATTACHED)


@dataclass(frozen=True)
class Fact:
    """One row of the log. What it leaves out was as planned."""

    time: datetime
    """For a move or a crane job, when it ended."""
    event: Event
    train: str | None = None
    part: Part | None = None
    place: str | None = None
    track: str | None = None
    locomotive: str | None = None
    began: datetime | None = None
    cause: str | None = None
    note: str | None = None
    cars: Cars = field(default_factory=dict)
    """Those detached or attached, or those of an arrival that is not in the timetable."""
    set_name: str | None = None
    """The set that detached cars become, or that attached cars come from."""
