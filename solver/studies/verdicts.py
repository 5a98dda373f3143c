"""Whether a timetable can be worked with nothing late: a checked plan, a proof, or neither."""

import math
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from solver.check import Report, check
from solver.errors import SolverError
from solver.pairing import as_paired, paired
from solver.plan import Job, Model, Plan, Status
from solver.progress import Options, Progress
from solver.rakes import Rake, rakes_of
from solver.scenario import Scenario
from solver.solve import solve
from solver.stress.deviations import Deviations
from solver.stress.dispatcher import play_day
from solver.stress.risk import assess
from solver.stress.robust import with_slack
from solver.studies.crane_overload import cranes_overloaded
from solver.studies.utilisation import Resource, utilisation_of
from solver.text import tr
from solver.timetable import Load, Part
from solver.validation import validate
from solver.validation.review import LARGEST

_ABOVE_NOISE = 1.01
"""A bound counts as proof only this far above the ceiling, which no rounding error reaches."""
_LATE_WEIGHT = 4
"""The least lateness costs this many ceilings, so that a relaxed plan that is only partly late is proof."""


class Verdict(StrEnum):
    FEASIBLE = "feasible"
    INFEASIBLE = "infeasible"
    UNDECIDED = "undecided"

    @property
    def label(self) -> str:
        return {
            Verdict.FEASIBLE: tr("Feasible"),
            Verdict.INFEASIBLE: tr("Infeasible"),
            Verdict.UNDECIDED: tr("Undecided"),
        }[self]


@dataclass(frozen=True)
class Outcome:
    verdict: Verdict
    seconds: float = 0.0
    plan: Plan | None = None
    """It has passed the check. Unless the verdict is feasible, something in it is late."""
    late: float = 0.0
    """Minutes, summed over the trains, Dues and slots that the plan misses or is late for."""
    use: Mapping[Resource, float] = field(default_factory=dict)
    reason: str = ""
    """Why there is no plan, where that is known."""
    crashed: bool = False
    on_time: float | None = None
    """Under delays, the share of a feasible timetable's departures that leave on time."""
    lateness: Mapping[str, float] | None = None
    """Of a day that was played with replanning, the minutes by departure."""


@dataclass(frozen=True)
class Day:
    """One run of a plan under delays, with replanning."""

    plan: Plan
    seed: int
    run: int


@dataclass(frozen=True)
class Trial:
    """One solve of a study. It is sent to another process or machine."""

    scenario: Scenario
    options: Options
    cheapest: bool = False
    """The best plan is wanted even if it is late, rather than just the verdict."""
    polish: float = 0.1
    """Once a punctual plan is in, the search for a cheaper one goes on until this share of the time limit."""
    delays: Deviations | None = None
    uncounted: tuple[str, ...] = ()
    """The departures whose punctuality under `delays` says nothing of the port."""
    day: Day | None = None


def run_trial(trial: Trial, should_stop: Callable[[], bool] = lambda: False) -> Outcome:
    if trial.delays and (day := trial.day):
        lateness = play_day(trial.scenario, day.plan, trial.delays, day.seed, day.run, should_stop)
        return Outcome(Verdict.UNDECIDED, lateness=lateness, crashed=lateness is None)
    if faults := validate(trial.scenario, trial.options.model):
        # A variant can leave a train with no track that is long enough, or no way to go.
        return Outcome(Verdict.INFEASIBLE, reason=faults[0].message)
    if trial.cheapest:
        return _cheapest(trial, should_stop)
    outcome = _FeasibilityTest(trial, should_stop).outcome()
    if trial.delays and outcome.plan and outcome.verdict is Verdict.FEASIBLE:
        # The question is what the port can do, and not what that costs.
        plan = with_slack(
            trial.scenario, outcome.plan, trial.options, should_stop, trial.delays, most_extra=2
        )
        risk = assess(trial.scenario, plan, trial.delays)
        counted = tuple(each for each in risk.departures if each.train not in trial.uncounted)
        return replace(outcome, on_time=replace(risk, departures=counted).on_time)
    return outcome


def punctual_cost_bound(scenario: Scenario) -> float:
    """No dispatch plan in which nothing is late or missed costs more."""
    settings, network, clock = scenario.settings, scenario.network, scenario.clock
    cars = sum(rake.count() for rake in rakes_of(scenario))
    largest_step_cost = (
        max(settings.moving_cost, *(place.cost for place in network.places)) + settings.yard_cost
    )
    largest_run_cost = max(settings.train_move_cost, settings.group_move_cost, settings.light_run_cost)
    # A run takes a locomotive for at least a step.
    runs = clock.steps * sum(area.count for area in network.areas)
    margin = settings.margin_cost * clock.steps_for(settings.margin_minutes)
    return cars * (largest_step_cost * clock.steps + margin) + runs * largest_run_cost + 1


def minutes_late(scenario: Scenario, plan: Plan) -> float:
    """What is missed counts until a step after the end of the horizon."""
    if plan.model is Model.FLOW:
        return 0.0
    step = scenario.clock.step_minutes
    trains = sum(call.late + step * (call.time is None) for call in plan.trains)
    overdue = (
        _steps_overdue(scenario, plan, rake) + _steps_past_slot(scenario, plan, rake)
        for rake in rakes_of(as_paired(scenario, plan))
    )
    return trains + step * sum(overdue)


def _steps_overdue(scenario: Scenario, plan: Plan, rake: Rake) -> int:
    clock, arrival = scenario.clock, rake.arrival
    if arrival is None or arrival.unload_by is None:
        return 0
    loaded = [row.part for row in rake.standing if row.load is Load.EXPORT]
    ends = {
        half: clock.steps + 1 for part in ([Part.WHOLE] if rake.arrives else loaded) for half in part.halves
    }
    for job in plan.crane_jobs:
        if job.job is Job.UNLOAD and job.train == arrival.number:
            ends |= dict.fromkeys(job.part.halves, clock.floor(job.end))
    return max([0, *(end - clock.floor(arrival.unload_by) for end in ends.values())])


def _steps_past_slot(scenario: Scenario, plan: Plan, rake: Rake) -> int:
    clock, departure = scenario.clock, rake.departure
    if departure is None or departure.slot_until is None:
        return 0
    ends = (job.end for job in plan.crane_jobs if job.job is Job.LOAD and job.train == departure.number)
    return max([0, *(clock.floor(end) - clock.floor(departure.slot_until) for end in ends)])


def _cheapest(trial: Trial, should_stop: Callable[[], bool]) -> Outcome:
    """A late plan is no proof that all are, so its verdict is left open."""
    plan = solve(trial.scenario, trial.options, should_stop=should_stop)
    if not plan.found:
        return _without_plan(plan, proven=plan.status is Status.INFEASIBLE)
    return _with_plan(trial.scenario, plan, check(trial.scenario, plan), Verdict.UNDECIDED)


def _without_plan(plan: Plan, *, proven: bool) -> Outcome:
    return Outcome(
        Verdict.INFEASIBLE if proven else Verdict.UNDECIDED, plan.seconds, reason=" ".join(plan.reasons)
    )


def _with_plan(scenario: Scenario, plan: Plan, report: Report, if_late: Verdict) -> Outcome:
    late = minutes_late(scenario, plan)
    verdict = if_late if late else Verdict.FEASIBLE
    return Outcome(verdict, plan.seconds, plan, late, utilisation_of(scenario, plan, report))


class _FeasibilityTest:
    """The dispatch model always has a plan, if a late one. So lateness is made dearer than any punctual plan,
    whose cost that leaves as it was: a bound above the dearest of them then proves that there is none.
    """

    def __init__(self, trial: Trial, should_stop: Callable[[], bool]) -> None:
        self._scenario, self._options, self._should_stop = trial.scenario, trial.options, should_stop
        self._polish_seconds = trial.polish * trial.options.time_limit
        self._ceiling = math.inf
        self._began = time.monotonic()
        self._punctual = self._refuted = self._overloaded = False

    def outcome(self) -> Outcome:
        scenario = self._scenario
        strict = self._strict() if self._options.model is Model.DISPATCH else scenario
        plan = solve(strict, replace(self._options, explain=False), self._on_progress, self._is_finished)
        proven = plan.status is Status.INFEASIBLE or self._refutes(plan.bound) or self._overloaded
        if not plan.found or (not plan.moves and minutes_late(scenario, plan)):
            return _without_plan(plan, proven=proven)
        if late := minutes_late(scenario, plan):
            # The cost and the bound were in other weights than the user's.
            plan = replace(plan, status=Status.FEASIBLE, cost=None, bound=None)
        elif strict is not scenario:
            # The bound leaves out late plans, which may be cheaper in the user's weights.
            plan = replace(plan, status=Status.FEASIBLE, bound=None)
        report = check(scenario, plan)
        if not report.passed:
            raise SolverError("\n".join(["A plan failed its check:", *map(str, report.violations)]))
        if late:
            plan = replace(plan, cost=report.cost)
        return _with_plan(scenario, plan, report, Verdict.INFEASIBLE if proven else Verdict.UNDECIDED)

    def _strict(self) -> Scenario:
        scenario = paired(self._scenario)
        self._ceiling, self._overloaded = punctual_cost_bound(scenario), cranes_overloaded(scenario)
        fewest = min((rake.count(Part.REAR) or 1 for rake in rakes_of(scenario)), default=1)
        weight = min(math.ceil(_LATE_WEIGHT * self._ceiling / fewest), LARGEST)
        return replace(scenario, settings=replace(scenario.settings, late_cost=weight, missed_cost=weight))

    def _refutes(self, bound: float | None) -> bool:
        return bound is not None and bound > _ABOVE_NOISE * self._ceiling

    def _on_progress(self, progress: Progress) -> None:
        # Overloaded cranes need no search, but the user may want to see a late plan.
        self._refuted |= self._refutes(progress.bound) or (self._overloaded and progress.cost is not None)
        self._punctual |= progress.cost is not None and progress.cost <= self._ceiling

    def _is_finished(self) -> bool:
        polished = self._punctual and time.monotonic() - self._began >= self._polish_seconds
        return self._refuted or polished or self._should_stop()
