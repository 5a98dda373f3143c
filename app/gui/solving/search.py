"""The record of one search for a plan: how far it has come, and how it ended."""

import time
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from app.gui.solving.process import SolverProcessError
from solver.plan import Plan, Status, gap_between
from solver.progress import Options, Phase
from solver.replan import Request
from solver.scenario import Scenario

_NOISE = 1e-7


class EndReason(Enum):
    FINISHED = auto()
    OUT_OF_TIME = auto()
    STOPPED = auto()
    FAILED = auto()


@dataclass(frozen=True)
class Sample:
    seconds: float
    cost: float | None
    bound: float | None


@dataclass
class Search:
    scenario: Scenario
    options: Options
    best: Plan | None = None
    """The cheapest plan known, with the highest bound. It may be from an earlier search."""
    request: Request | None = None
    """Set for a replan."""
    phase: Phase = Phase.PREPARING
    samples: list[Sample] = field(default_factory=list)
    end_reason: EndReason | None = None
    answer: Plan | None = None
    """What the solver ended with, which may be that there is no plan."""
    fault: SolverProcessError | None = None
    _began: float = field(default_factory=time.monotonic)
    _ended: float | None = None

    @property
    def seconds(self) -> float:
        return (self._ended or time.monotonic()) - self._began

    @property
    def latest(self) -> Sample:
        if self.samples:
            return self.samples[-1]
        return Sample(0, self.best.cost, self.best.bound) if self.best else Sample(0, None, None)

    def learn(self, plan: Plan | None, bound: float | None) -> None:
        # On a tie the plan on screen stays: the crews may have it already.
        if plan is not None and plan.found and (self.best is None or _saves(plan, self.best)):
            self.best = plan
        bounds = (self.latest.bound, bound, plan.bound if plan else None)
        bound = max((value for value in bounds if value is not None), default=None)
        cost = self.best.cost if self.best else None
        if self.best is not None:
            assert cost is not None
            bound = None if bound is None else min(bound, cost)  # Sums of costs carry rounding noise.
            gap = gap_between(cost, bound)
            status = (
                Status.OPTIMAL if gap is not None and gap <= self.options.gap + _NOISE else Status.FEASIBLE
            )
            notes = plan.notes if plan else self.best.notes
            self.best = replace(self.best, bound=bound, status=status, notes=notes)
        self.samples.append(Sample(self.seconds, cost, bound))

    def end(
        self, end_reason: EndReason, *, answer: Plan | None = None, fault: SolverProcessError | None = None
    ) -> None:
        self.end_reason, self.answer, self.fault, self._ended = end_reason, answer, fault, time.monotonic()


def _saves(plan: Plan, other: Plan) -> bool:
    assert plan.cost is not None and other.cost is not None
    return plan.cost < other.cost * (1 - _NOISE)
