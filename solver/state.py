"""The state of the port: where everything is at one moment."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from solver.timetable import Part, Standing, Train
from solver.work import Break, Spot, Task


class Position(NamedTuple):
    """Where a locomotive is, or will be when its run is over."""

    place: str
    free_from: datetime


class Coupled(NamedTuple):
    """A locomotive that is on some cars, and can pull them at `time` without coupling again."""

    locomotive: str
    train: str
    part: Part
    time: datetime


@dataclass(frozen=True)
class PortState:
    """The Standing sheet gives one, and so does a plan at any time. Every solve starts from one."""

    time: datetime
    sets: tuple[Standing, ...] = ()
    locomotives: Mapping[str, Position] = field(default_factory=dict)
    """One that is not listed may start anywhere."""
    under_way: tuple[Task, ...] = ()
    """The work that has begun and is not over."""
    just_held: frozenset[Spot] = frozenset()
    """The tracks held or closed in the step before, so that no train can be in on them yet."""
    overdue: frozenset[str] = frozenset()
    """The trains that should have run by now, and have not."""
    finished: tuple[Train, ...] = ()
    """The trains whose cars have left the plan."""
    cargo_since: datetime | None = None
    """Import cargo waits from Ready, but from no earlier than this. None is `time`."""
    continued: bool = False
    """It comes from an earlier plan, not from the Standing sheet."""
    coupled: tuple[Coupled, ...] = ()
    breaks: tuple[Break, ...] = ()
    """The last that each locomotive has begun."""
    logged: bool = False
    """A log has corrected it, so it may break the rules."""
