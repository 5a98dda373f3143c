"""What a caller asks of a solve, and what it hears while the solve runs."""

from dataclasses import dataclass
from enum import StrEnum

from solver.plan import Model, Plan, gap_between
from solver.steering import Steering


@dataclass(frozen=True, kw_only=True)
class Options:
    model: Model = Model.DISPATCH
    time_limit: float = 60.0
    """Seconds for the whole solve, model building included."""
    gap: float = 0.001
    """Stop once no plan can be cheaper by more than this share."""
    explain: bool = True
    """If there is no plan, spend the time that is left on finding out why."""
    steering: Steering | None = None
    bound_only: bool = False
    """Dispatch model: end with the first bound, which is that of the linear relaxation."""


class Phase(StrEnum):
    PREPARING = "preparing"
    BOUNDING = "bounding"
    """Working out how cheap a plan could be."""
    SEARCHING = "searching"
    """Looking for better plans."""
    PROVING = "proving"
    """Ruling out better plans."""
    ADDING_SLACK = "adding slack"


@dataclass(frozen=True, kw_only=True)
class Progress:
    phase: Phase
    seconds: float
    cost: float | None = None
    bound: float | None = None
    plan: Plan | None = None
    """A plan that is better than all before it and has passed the check; None in between."""

    @property
    def gap(self) -> float | None:
        return gap_between(self.cost, self.bound)
