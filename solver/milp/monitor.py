"""The state of one solve that outlives its phases: the time, the best plan and the bound."""

import math
import time
from collections.abc import Callable, Mapping
from dataclasses import replace

from solver.check import Term, check
from solver.errors import SolverError
from solver.plan import Plan, Status
from solver.progress import Options, Phase, Progress
from solver.scenario import Scenario

_NOISE = 1e-7
"""The share by which floating-point sums of the same costs may differ."""
_REPORT_EVERY = 0.1


class SearchMonitor:
    """Every plan goes through `offer`, so none reaches the caller unchecked."""

    def __init__(
        self,
        scenario: Scenario,
        options: Options,
        on_progress: Callable[[Progress], None] | None = None,
        should_stop: Callable[[], bool] | None = None,
    ) -> None:
        self._began = time.monotonic()
        self._scenario = scenario
        self._options = options
        self._on_progress = on_progress
        self._should_stop = should_stop
        self._phase = Phase.PREPARING
        self._best: Plan | None = None
        self._costs: Mapping[Term, float] = {}
        self._reported = -math.inf
        self.steering, self.explain, self.bound_only = options.steering, options.explain, options.bound_only
        self.cost = math.inf
        self.bound = 0.0
        self.reserved = 0.0
        """Seconds to keep back, for making and checking a last plan."""
        self.reasons: tuple[str, ...] = ()
        self.notes: tuple[str, ...] = ()

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._began

    @property
    def seconds_left(self) -> float:
        return self._options.time_limit - self.seconds - self.reserved

    @property
    def gap(self) -> float:
        return self._options.gap

    @property
    def target(self) -> float:
        """The bound that would prove the best plan good enough."""
        return self.cost * (1 - min(self.gap, 1 - _NOISE))

    @property
    def proven(self) -> bool:
        return self.rules_out(self.bound)

    def rules_out(self, bound: float) -> bool:
        """Whether plans that cost at least `bound` are not worth looking for."""
        return self._best is not None and bound >= self.target - _NOISE * max(1.0, self.cost)

    def would_prove(self, cost: float) -> bool:
        """Whether a plan at `cost` would end the search."""
        return self.bound >= cost * (1 - self.gap)

    @property
    def done(self) -> bool:
        return (
            self.proven
            or self.bound == math.inf
            or self.seconds_left <= 0
            or (self._should_stop is not None and self._should_stop())
        )

    def enter(self, phase: Phase) -> None:
        self._phase = phase
        self._report()

    def raise_bound(self, bound: float) -> None:
        """No plan under the rules costs less than `bound`; infinity says that there is none."""
        if bound > self.cost + 100 * _NOISE * max(1.0, self.cost):
            raise SolverError(f"The bound {bound} is above the cost {self.cost} of a checked plan")
        self.bound = max(self.bound, bound)
        if self.seconds - self._reported >= _REPORT_EVERY and self.bound < math.inf:
            self._report()

    def offer(self, plan: Plan, penalty: float = 0.0) -> bool:
        """Keep `plan` if it is the best so far. `cost` and `bound` here count what steering adds."""
        assert plan.cost is not None
        if plan.cost + penalty >= self.cost * (1 - _NOISE):
            return False
        report = check(self._scenario, plan)
        if not report.passed:
            raise SolverError("\n".join(["A plan failed its check:", *map(str, report.violations)]))
        self._best, self.cost = plan.numbered(), plan.cost + penalty
        self._costs = report.cost_by_term
        self.raise_bound(self.bound)
        self._report(self.result())
        return True

    def result(self) -> Plan:
        model = self._options.model
        if self._best is not None:
            status = Status.OPTIMAL if self.proven and not self.weighs_more else Status.FEASIBLE
            plan = replace(self._best, status=status, bound=self._stated_bound())
        elif self.bound == math.inf:
            plan = Plan(model, Status.INFEASIBLE, reasons=self.reasons)
        else:
            plan = Plan(model, Status.UNKNOWN, bound=self._stated_bound())
        return replace(plan, seconds=self.seconds, notes=self.notes)

    @property
    def weighs_more(self) -> bool:
        """Then the bound is not one on the cost."""
        steering = self.steering
        return steering is not None and any(
            (steering.change_cost, steering.pins, steering.vacate, steering.slack_costs)
        )

    @property
    def is_punctual(self) -> bool:
        """The best plan pays for nothing late or missed."""
        return self._best is not None and not (self._costs[Term.LATE] or self._costs[Term.MISSED])

    def _stated_bound(self) -> float | None:
        if self.weighs_more:
            return None
        return self.cost if self.bound >= self.cost * (1 - _NOISE) else self.bound

    def _report(self, plan: Plan | None = None) -> None:
        self._reported = self.seconds
        if self._on_progress:
            cost = self._best.cost if self._best else None
            bound = self._stated_bound() or None
            self._on_progress(
                Progress(phase=self._phase, seconds=self.seconds, cost=cost, bound=bound, plan=plan)
            )
