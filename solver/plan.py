"""A plan, as both models return it and as the plan file holds it."""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from datetime import datetime
from enum import StrEnum
from itertools import count

from solver.clock import Clock
from solver.log import Fact
from solver.state import PortState
from solver.timetable import Closure, Duty, Standing, Train
from solver.work import Break, CraneJob, Job, LightRun, Move, PlanEntry, Spot, Task, TrainCall

__all__ = [
    "Basis",
    "Break",
    "CraneJob",
    "Job",
    "LightRun",
    "Model",
    "Move",
    "Plan",
    "PlanEntry",
    "Spot",
    "Status",
    "Task",
    "TrainCall",
    "gap_between",
]


class Model(StrEnum):
    DISPATCH = "dispatch"
    FLOW = "flow"


class Status(StrEnum):
    OPTIMAL = "optimal"
    """Proven to be within the gap asked for."""
    FEASIBLE = "feasible"
    INFEASIBLE = "infeasible"
    """Proven to have no plan."""
    UNKNOWN = "unknown"
    """Stopped with no plan."""


@dataclass(frozen=True)
class Basis:
    """As much of its scenario as a plan needs to be checked or continued with a later day's workbook."""

    state: PortState
    """At its start. Parked cars are the workbook's business, and are left out."""
    end: datetime
    step_minutes: int
    trains: tuple[Train, ...]
    """Those of its rakes."""
    closed_tracks: tuple[Closure, ...] = ()
    shift_end: datetime | None = None
    """Set if the plan looks ahead: what starts from then on is not for the crews."""
    digest: str = ""
    """Tells whether anything has changed since."""
    duties: tuple[Duty, ...] = ()
    keeps_wagons: bool = False
    lasting: tuple[Closure, ...] = ()
    """Its open-ended closures."""
    companies: Mapping[str, str] | None = field(default=None, hash=False)
    """By car type. None in the files of release 0.1, which say nothing of the two below either."""
    cancelled: tuple[Train, ...] = ()
    """The trains that would have run in its hours."""
    coupling_minutes: float = 0

    @property
    def start(self) -> datetime:
        return self.state.time

    @property
    def standing(self) -> tuple[Standing, ...]:
        return self.state.sets

    @property
    def carried(self) -> PortState | None:
        return self.state if self.state.continued else None


def gap_between(cost: float | None, bound: float | None) -> float | None:
    """The share of `cost` that a better plan could at most save."""
    if cost is None or bound is None:
        return None
    return max(0.0, (cost - bound) / cost) if cost > 0 else 0.0


@dataclass(frozen=True)
class Plan:
    model: Model
    status: Status
    cost: float | None = None
    bound: float | None = None
    """No plan under the rules costs less."""
    seconds: float = 0.0
    trains: tuple[TrainCall, ...] = ()
    moves: tuple[Move, ...] = ()
    light_runs: tuple[LightRun, ...] = ()
    crane_jobs: tuple[CraneJob, ...] = ()
    reasons: tuple[str, ...] = ()
    """Why there is no plan, in sentences."""
    notes: tuple[str, ...] = ()
    """What the reader should know, such as a choice made for them."""
    replans: tuple[datetime, ...] = ()
    """When it was made again. What began before the last of these times is a record."""
    basis: Basis | None = None
    """What it was made from, where that is known."""
    _: KW_ONLY
    breaks: tuple[Break, ...] = ()
    log: tuple[Fact, ...] = ()
    """The facts that it takes into account."""
    last_move_id: int = 0
    """The highest that it, or a plan that it replaces, has given out."""
    rest_cost: float | None = None
    """Of a replan: what the part still to come costs."""
    rest_bound: float | None = None
    """No plan under the rules for the part still to come costs less."""

    @property
    def tasks(self) -> tuple[Task, ...]:
        return (*self.moves, *self.light_runs, *self.crane_jobs)

    @property
    def work(self) -> list[Move | CraneJob]:
        """What is done with the cars, in order of time."""
        tasks: list[Move | CraneJob] = [*self.moves, *self.crane_jobs]
        return sorted(tasks, key=lambda task: task.start)

    def before(self, end: datetime) -> "Plan":
        """The work that starts before `end`, and the trains that are timetabled before it."""
        return replace(
            self,
            trains=tuple(call for call in self.trains if self._is_due_before(call, end)),
            moves=tuple(move for move in self.moves if move.start < end),
            light_runs=tuple(run for run in self.light_runs if run.start < end),
            crane_jobs=tuple(job for job in self.crane_jobs if job.start < end),
            breaks=tuple(rest for rest in self.breaks if rest.start < end),
        )

    def _is_due_before(self, call: TrainCall, end: datetime) -> bool:
        due = [
            train.time for train in (self.basis.trains if self.basis else ()) if train.number == call.train
        ]
        return not due or due[0] < end

    def replanned_at(self, clock: Clock) -> datetime:
        """The time between its past and its future: that of the last replan, or else Start."""
        return min(clock.end, max([clock.start, *map(clock.own, self.replans)]))

    @property
    def found(self) -> bool:
        return self.status in (Status.OPTIMAL, Status.FEASIBLE)

    @property
    def gap(self) -> float | None:
        return gap_between(self.cost, self.bound)

    @property
    def rest_gap(self) -> float | None:
        return gap_between(self.rest_cost, self.rest_bound)

    def numbered(self) -> "Plan":
        """With a new id for each move that has none."""
        fresh = count(max([self.last_move_id, *(move.id or 0 for move in self.moves)]) + 1)
        moves = tuple(move if move.id else replace(move, id=next(fresh)) for move in self.moves)
        return replace(self, moves=moves, last_move_id=next(fresh) - 1)
