"""What the solver's process can be asked to do. No Qt here."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime

from solver.explain import Explanation, why_late
from solver.plan import Plan
from solver.progress import Options, Progress
from solver.replan import Replan, Request, replan, with_basis
from solver.scenario import Scenario
from solver.solve import solve
from solver.steering import Pin
from solver.stress.robust import solve_robustly

Listener = Callable[[Progress], None]


@dataclass(frozen=True)
class Solve:
    scenario: Scenario
    options: Options
    shift_end: datetime | None = None
    robust: bool = False

    def run(self, on_progress: Listener) -> Plan:
        def tell(progress: Progress) -> None:
            on_progress(replace(progress, plan=progress.plan and self._with_basis(progress.plan)))

        return self._with_basis((solve_robustly if self.robust else solve)(self.scenario, self.options, tell))

    def _with_basis(self, plan: Plan) -> Plan:
        return with_basis(self.scenario, plan, self.shift_end)


@dataclass(frozen=True)
class ReplanJob:
    scenario: Scenario
    request: Request
    options: Options

    def run(self, on_progress: Listener, should_stop: Callable[[], bool] | None = None) -> Replan:
        return replan(self.scenario, self.request, self.options, on_progress, should_stop)


@dataclass(frozen=True)
class Explain:
    scenario: Scenario
    plan: Plan
    pins: tuple[Pin, ...]

    def run(self, on_progress: Listener) -> list[Explanation]:
        return why_late(self.scenario, self.plan, pins=self.pins)


Job = Solve | ReplanJob | Explain
