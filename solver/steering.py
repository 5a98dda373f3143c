"""What a dispatcher wants kept when a plan is made again."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from solver.fingerprint import StableRepr
from solver.plan import Job, Plan, Spot
from solver.timetable import Part


@dataclass(frozen=True)
class TrackPin:
    """These cars hold `spot` in the step that begins at `time`."""

    train: str
    part: Part
    spot: Spot
    time: datetime


@dataclass(frozen=True, repr=False)
class MovePin(StableRepr):
    """These cars start for `destination` from `origin` at `time`. Both are places."""

    train: str
    part: Part
    origin: str
    destination: str
    time: datetime
    locomotive: str | None = field(default=None, kw_only=True)
    """None for any."""


@dataclass(frozen=True)
class JobPin:
    """The cranes start on these cars at `time`."""

    train: str
    part: Part
    job: Job
    time: datetime


Pin = TrackPin | MovePin | JobPin


@dataclass(frozen=True)
class Steering:
    """For the dispatch model. A steered search weighs more than the cost, so it states no bound."""

    previous: Plan
    """Its times, tracks and locomotives are kept where they can be. It need not pass the check."""
    change_cost: float
    """What a move or a crane job at another time must save. It is no part of the plan's cost."""
    pins: tuple[Pin, ...] = ()
    """As many as can hold together do, whatever that costs."""
    vacate: tuple[Spot, ...] = ()
    """The cars on these tracks leave as early as they can, even if that makes trains late."""
    slack_costs: Mapping[str, tuple[float, ...]] = field(default_factory=dict, hash=False)
    """By departure, what it adds to have no step of slack before its checks, one step, and so on."""

    @property
    def pinned_to_locomotives(self) -> list[MovePin]:
        return [pin for pin in self.pins if isinstance(pin, MovePin) and pin.locomotive]
