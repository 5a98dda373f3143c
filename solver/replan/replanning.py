"""A replan: the past as it was, and the rest solved again."""

import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime

from solver.check import Violation, check, has_run
from solver.errors import SolverError
from solver.pairing import paired, pairs_of
from solver.plan import Model, Plan, PlanEntry, Status, TrainCall
from solver.progress import Options, Progress
from solver.replan.basis import digest, with_basis
from solver.replan.changes import Change, changes_between
from solver.replan.entries import adopted, adopted_entry, entries_of, plan_of, with_every_train
from solver.replan.errors import ReplanError
from solver.replan.next_shift import restore
from solver.replan.past import Cut, contradictions_in, cut, first_open_step, undo, undo_contradicted
from solver.replan.pins import BrokenPin, broken_pins, can_steer, pin_of
from solver.replan.rosters import with_old_rosters
from solver.scenario import Scenario
from solver.solve import solve
from solver.steering import Pin, Steering
from solver.text import tr

_DEFAULTS = Options()


@dataclass(frozen=True)
class Request:
    plan: Plan
    """The one that the crews hold."""
    now: datetime
    not_done: tuple[PlanEntry, ...] = ()
    """Entries of `plan` before now that did not happen after all."""
    trust_workbook: bool = False
    """Whatever the scenario contradicts counts as not done."""
    pins: tuple[Pin, ...] = ()
    draft: Plan | None = None
    """`plan` with the dispatcher's drags. The rest is kept close to this, if it is given."""


@dataclass(frozen=True)
class Replan:
    scenario: Scenario
    plan: Plan
    """Whole, from Start. Look at `found` first."""
    changes: tuple[Change, ...] = ()
    undone: tuple[PlanEntry, ...] = ()
    """What was marked as not done, and what depended on it."""
    broken_pins: tuple[BrokenPin, ...] = ()


def contradictions(scenario: Scenario, request: Request) -> list[Violation]:
    """What stands in the way of `replan`. It takes no solve, so it can be asked after each edit."""
    scenario, old, now = _prepared(scenario, request)
    return contradictions_in(scenario, _cut(scenario, old, now, request).past, now)


def replan(
    scenario: Scenario,
    request: Request,
    options: Options = _DEFAULTS,
    on_progress: Callable[[Progress], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Replan:
    """`scenario` is the changed timetable for the plan's hours. Every plan in the progress is whole too.

    Raises `ReplanError` if it contradicts the past, and `ScenarioError` if it is not valid.
    """
    began = time.monotonic()
    scenario, old, now = _prepared(scenario, request)
    parts = _cut(scenario, old, now, request)
    if found := contradictions_in(scenario, parts.past, now):
        message = tr("The workbook contradicts what the plan has done before {time}.")
        raise ReplanError(message.format(time=scenario.clock.label(now)), found)
    wanted = (
        cut(scenario, adopted(request.draft, scenario.clock, {}), now).future
        if request.draft
        else parts.future
    )
    kept = _spliced(scenario, parts, wanted)
    if _is_unchanged(scenario, old, parts, request):
        plan = old
    elif _is_all_pinned(scenario, kept, now, request.pins):
        plan = replace(kept, cost=check(scenario, kept).cost)
    else:
        options = replace(options, time_limit=options.time_limit - (time.monotonic() - began))
        plan = _solve_rest(scenario, parts, wanted, now, request.pins, options, on_progress, should_stop)
    plan = replace(plan, seconds=time.monotonic() - began)
    if not plan.found:
        return Replan(scenario, plan, undone=parts.undone)
    shift_end = old.basis.shift_end if old.basis else None
    plan = with_basis(scenario, plan, shift_end and scenario.clock.own(shift_end), request.pins)
    changes = changes_between(old, plan, scenario.clock)
    return Replan(scenario, plan, changes, parts.undone, broken_pins(scenario, plan, request.pins))


def _prepared(scenario: Scenario, request: Request) -> tuple[Scenario, Plan, datetime]:
    scenario, old = restore(scenario, adopted(request.plan, scenario.clock, {}))
    clock = scenario.clock
    now = clock.own(request.now)
    if old.basis and clock.own(old.basis.start) != clock.start:
        message = tr("The plan starts at {start}, and a replan keeps that Start.")
        raise ReplanError(message.format(start=f"{old.basis.start:%Y-%m-%d %H:%M}"))
    if first_open_step(scenario, now) >= clock.steps:
        message = tr(
            "Nothing is left to replan at {time}: the plan ends at {end}. Plan the next shift from it."
        )
        raise ReplanError(message.format(time=f"{now:%Y-%m-%d %H:%M}", end=f"{clock.end:%Y-%m-%d %H:%M}"))
    begun = {job.train for job in old.crane_jobs if job.start < now}
    begun |= {call.train for call in old.trains if has_run(clock, call, now)}
    pairs = pairs_of(scenario)
    scenario = paired(scenario, {number: pairs[number] for number in pairs if number in begun}, pairs)
    return scenario, old, max(now, clock.start)


def _cut(scenario: Scenario, old: Plan, now: datetime, request: Request) -> Cut:
    # The entries may have been renamed since they were marked, but they have kept their order.
    pairs = zip(entries_of(request.plan), entries_of(old), strict=True)
    marked = [own for given, own in pairs if given in request.not_done]
    marked += [adopted_entry(entry, scenario.clock, {}) for entry in request.not_done]
    parts = undo(scenario, cut(scenario, old, now), now, marked)
    return undo_contradicted(scenario, parts, now) if request.trust_workbook else parts


def _is_unchanged(scenario: Scenario, old: Plan, parts: Cut, request: Request) -> bool:
    """A plan whose search was cut short, and that has late trains, is worth another try."""
    settled = old.status is Status.OPTIMAL or not any(call.late or not call.time for call in old.trains)
    same = old.basis is not None and old.basis.digest == digest(scenario, request.pins)
    return same and settled and not parts.undone and not request.draft and check(scenario, old).passed


def _is_all_pinned(scenario: Scenario, plan: Plan, now: datetime, pins: tuple[Pin, ...]) -> bool:
    tasks = [task for task in plan.work if task.start >= now]
    return (
        bool(pins)
        and all(call.time for call in plan.trains)
        and all(pin_of(scenario, task) in pins for task in tasks)
        and check(scenario, plan).passed
        and not broken_pins(scenario, plan, pins)
    )


def _spliced(scenario: Scenario, parts: Cut, rest: tuple[PlanEntry, ...]) -> Plan:
    return plan_of(with_every_train(scenario, [*rest, *parts.done]), parts.past)


def _solve_rest(
    scenario: Scenario,
    parts: Cut,
    wanted: tuple[PlanEntry, ...],
    now: datetime,
    pins: tuple[Pin, ...],
    options: Options,
    on_progress: Callable[[Progress], None] | None,
    should_stop: Callable[[], bool] | None,
) -> Plan:
    step = first_open_step(scenario, now)
    rest = scenario.starting_from(parts.state(scenario, now)) if step else scenario
    to_run = {train.number for train in rest.to_run}
    previous = plan_of(
        with_every_train(rest, (e for e in wanted if not isinstance(e, TrainCall) or e.train in to_run))
    )
    steering = Steering(previous, scenario.settings.change_cost, tuple(p for p in pins if can_steer(rest, p)))
    cost_of_past = 0.0

    def whole(plan: Plan) -> Plan:
        joined = _spliced(scenario, parts, entries_of(plan))
        report = check(scenario, joined)
        if not report.passed:
            raise SolverError("\n".join(["A replan failed its check:", *map(str, report.violations)]))
        # What bounds the rest does not bound a plan with another past.
        status, bound = (Status.FEASIBLE, None) if step else (plan.status, plan.bound)
        return replace(
            joined, status=status, cost=report.cost, bound=bound, seconds=plan.seconds, notes=plan.notes
        )

    def hear(progress: Progress) -> None:
        nonlocal cost_of_past
        assert on_progress is not None
        plan = progress.plan and whole(progress.plan)
        if plan and progress.plan:
            cost_of_past = (plan.cost or 0) - (progress.plan.cost or 0)
        cost = None if progress.cost is None else progress.cost + cost_of_past
        on_progress(replace(progress, plan=plan, cost=cost, bound=None if step else progress.bound))

    options = replace(options, model=Model.DISPATCH, steering=steering)
    plan = solve(rest, options, hear if on_progress else None, should_stop)
    if not plan.found:
        return replace(plan, bound=None)
    return whole(with_old_rosters(rest, plan, previous) if steering.change_cost else plan)
