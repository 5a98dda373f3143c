"""What the check says about a plan."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from typing import NamedTuple

from solver.plan import PlanEntry
from solver.text import tr
from solver.timetable import Load, Part


class Rule(StrEnum):
    HALVES = "halves"
    MOVES = "moves"
    TRACK_HELD = "track held"
    """Two rakes never stand on the track together, but one comes in before the other is clear."""
    TRACK_CAPACITY = "track capacity"
    LINK_CAPACITY = "link capacity"
    LOCOMOTIVES = "locomotives"
    CRANES = "cranes"
    ARRIVALS = "arrivals"
    DEPARTURES = "departures"
    CLOSURES = "closures"
    HANDLING = "handling"
    HORIZON = "horizon"
    WAGONS_KEPT = "wagons kept"
    PAIRING = "pairing"
    COUPLING = "coupling"
    CREWS = "crews"
    BREAKS = "breaks"
    SLOTS = "slots"
    CONSERVATION = "conservation"
    """Flow model, as are the next four: cars are taken from where there are none."""
    YARD = "yard"
    ONE_MOVE_A_TRACK = "one move a track"
    MOVE_SIZE = "move size"
    CARS_PRESENT = "cars present"
    COST = "cost"
    """The cost or the bound that the plan states is untrue."""
    PLAN = "plan"
    """There is nothing to replay."""

    @property
    def label(self) -> str:
        return {
            Rule.HALVES: tr("Halves"),
            Rule.MOVES: tr("Moves"),
            Rule.TRACK_HELD: tr("Track held"),
            Rule.TRACK_CAPACITY: tr("Track capacity"),
            Rule.LINK_CAPACITY: tr("Link capacity"),
            Rule.LOCOMOTIVES: tr("Locomotives"),
            Rule.CRANES: tr("Cranes"),
            Rule.ARRIVALS: tr("Arrivals"),
            Rule.DEPARTURES: tr("Departures"),
            Rule.CLOSURES: tr("Closures"),
            Rule.HANDLING: tr("Handling"),
            Rule.HORIZON: tr("Horizon"),
            Rule.WAGONS_KEPT: tr("Wagons kept"),
            Rule.PAIRING: tr("Pairing"),
            Rule.COUPLING: tr("Coupling"),
            Rule.CREWS: tr("Crews"),
            Rule.BREAKS: tr("Breaks"),
            Rule.SLOTS: tr("Slots"),
            Rule.CONSERVATION: tr("Conservation"),
            Rule.YARD: tr("Yard"),
            Rule.ONE_MOVE_A_TRACK: tr("One move a track"),
            Rule.MOVE_SIZE: tr("Move size"),
            Rule.CARS_PRESENT: tr("Cars present"),
            Rule.COST: tr("Cost"),
            Rule.PLAN: tr("Plan"),
        }[self]


class Term(StrEnum):
    STANDING = "standing"
    UNDER_WAY = "under way"
    WAITING_CARGO = "waiting cargo"
    MARGIN = "margin"
    MOVES = "moves"
    """Light runs too."""
    LATE = "late"
    MISSED = "missed"
    """With the lateness of what is missed, until the end of the horizon."""

    @property
    def label(self) -> str:
        return {
            Term.STANDING: tr("Standing"),
            Term.UNDER_WAY: tr("Under way"),
            Term.WAITING_CARGO: tr("Waiting cargo"),
            Term.MARGIN: tr("Margin"),
            Term.MOVES: tr("Moves"),
            Term.LATE: tr("Late"),
            Term.MISSED: tr("Missed"),
        }[self]


@dataclass(frozen=True)
class Violation:
    rule: Rule
    message: str
    train: str | None = None
    time: datetime | None = None
    entry: PlanEntry | None = field(default=None, compare=False)
    """Dispatch plans: the entry at fault, or the one that brought the cars to where they must not be."""

    def __str__(self) -> str:
        return f"[{self.rule.label}] {self.message}"


@dataclass(frozen=True)
class Stay:
    """Cars standing on one track, crane work and checks included.

    They count as `export` until their unloading ends, and as `import` once their loading starts.
    """

    train: str
    part: Part
    load: Load
    place: str
    track: str
    start: datetime
    end: datetime


class Buffer(NamedTuple):
    """Flow model: where cars of one flow and type are counted."""

    flow: Load
    place: str
    """A place's name, or `scenario.YARD`."""
    track: str | None
    """None in the yard."""
    car_type: str


@dataclass(frozen=True)
class Report:
    violations: tuple[Violation, ...]
    """In order of time."""
    cost_by_term: Mapping[Term, float]
    stays: tuple[Stay, ...]
    """In order of time. Parked cars, and cars that only run through a track, have none."""
    stock: Mapping[Buffer, tuple[float, ...]] = field(default_factory=dict)
    """Flow plans only: the cars at each step 0..T, in each buffer that ever holds some. Empty cars too."""

    @property
    def passed(self) -> bool:
        return not self.violations

    @property
    def cost(self) -> float:
        return sum(self.cost_by_term.values())
