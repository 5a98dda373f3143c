"""A replan: the past as it was, and the rest solved again."""

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from datetime import datetime

from solver.check import Term, Violation, check, split_at
from solver.clearing import obstructions
from solver.errors import SolverError
from solver.pins import unkept_pins
from solver.plan import Model, Move, Plan, PlanEntry, Status, TrainCall
from solver.progress import Options, Phase, Progress
from solver.replan.basis import digest, with_basis
from solver.replan.changes import Change, changes_between, with_move_ids
from solver.replan.entries import adopted, entries_of, plan_of, with_every_train
from solver.replan.errors import ReplanError
from solver.replan.past import Cut, contradictions_in, first_open_step, still_to_come
from solver.replan.pins import BrokenPin, broken_pins, can_steer, pin_of
from solver.replan.record import outside_their_areas
from solver.replan.rosters import with_old_rosters
from solver.replan.situation import Request, situation
from solver.scenario import Scenario
from solver.solve import solve
from solver.steering import Pin, Steering
from solver.text import tr

_DEFAULTS = Options()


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
    found = situation(scenario, request)
    return contradictions_in(found.scenario, found.parts.past, found.now)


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
    scenario, old, now, parts = situation(scenario, request)
    if found := contradictions_in(scenario, parts.past, now):
        message = tr("The workbook contradicts what the plan has done before {time}.")
        raise ReplanError(message.format(time=scenario.clock.label(now)), found)
    wanted = (
        still_to_come(scenario, adopted(request.draft, scenario.clock, {}), now)
        if request.draft
        else parts.future
    )
    kept = _spliced(scenario, parts, wanted)
    options = replace(
        options, model=Model.DISPATCH, time_limit=options.time_limit - (time.monotonic() - began)
    )
    is_over = first_open_step(scenario, now) >= scenario.clock.steps
    if (settled := _is_settled(scenario, old, parts, request)) and _is_same(scenario, old, request):
        plan = old
    elif (
        is_over
        or (settled and old.log and check(scenario, kept).passed)
        or _is_all_pinned(scenario, kept, now, request.pins)
    ):
        plan = _whole(scenario, old, parts, () if is_over else wanted)
    else:
        first = replace(options, time_limit=options.time_limit * (2 / 3 if request.draft else 1))
        plan = _solve_rest(scenario, old, parts, wanted, now, request.pins, first, on_progress, should_stop)
        if request.draft and plan.found and (broken := unkept_pins(scenario, plan, request.pins)):
            # The orders that would have followed a drag must not change if it cannot be had.
            pins = tuple(pin for pin in request.pins if pin not in broken)
            left = replace(options, time_limit=options.time_limit - plan.seconds)
            calm = _solve_rest(scenario, old, parts, parts.future, now, pins, left, None, should_stop)
            plan = calm if calm.found and _is_no_worse(scenario, calm, plan, pins) else plan
    if not plan.found:
        return Replan(scenario, replace(plan, seconds=time.monotonic() - began), undone=parts.undone)
    shift_end = old.basis.shift_end if old.basis else None
    is_new = plan is not old
    plan = with_basis(scenario, plan, shift_end and scenario.clock.own(shift_end), request.pins)
    if is_new:
        notes = (*parts.notes, *outside_their_areas(scenario, parts.past), *plan.notes)
        plan = replace(plan, notes=notes)
        if not is_over and plan.bound is None:
            if on_progress:  # It is final, so the caller need not wait for the bound.
                on_progress(Progress(phase=Phase.BOUNDING, seconds=plan.seconds, cost=plan.cost, plan=plan))
            left = replace(options, time_limit=options.time_limit - (time.monotonic() - began))
            plan = _with_bound_on_rest(scenario, plan, now, left, should_stop)
    plan = replace(plan, seconds=time.monotonic() - began)
    changes = changes_between(old, plan, scenario.clock)
    return Replan(scenario, plan, changes, parts.undone, broken_pins(scenario, plan, request.pins))


def _is_no_worse(scenario: Scenario, plan: Plan, other: Plan, pins: tuple[Pin, ...]) -> bool:
    """Its search may have been cut short."""
    costs = (check(scenario, each).cost_by_term for each in (plan, other))
    late, other_late = (terms[Term.LATE] + terms[Term.MISSED] for terms in costs)
    return late <= other_late and not unkept_pins(scenario, plan, pins)


def _is_settled(scenario: Scenario, old: Plan, parts: Cut, request: Request) -> bool:
    """A plan whose search was cut short, and that has late trains, is worth another try."""
    due = {train.number: train.time for train in scenario.trains}
    late = any(not call.actual and call.time != due.get(call.train) for call in old.trains)
    same = old.basis is not None and old.basis.digest == digest(scenario, request.pins)
    return same and (old.status is Status.OPTIMAL or not late) and not parts.undone and not request.draft


def _is_same(scenario: Scenario, old: Plan, request: Request) -> bool:
    heard = request.plan.log == old.log and all(
        fact.time <= old.replanned_at(scenario.clock) for fact in old.log if not fact.event.is_notice
    )
    return heard and check(scenario, old).passed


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


def _whole(scenario: Scenario, old: Plan, parts: Cut, rest: Iterable[PlanEntry]) -> Plan:
    unnumbered = tuple(replace(entry, id=None) if isinstance(entry, Move) else entry for entry in rest)
    plan = with_move_ids(old, _spliced(scenario, parts, unnumbered), scenario.clock)
    report = check(scenario, plan)
    if not report.passed:
        raise SolverError("\n".join(["A replan failed its check:", *map(str, report.violations)]))
    return replace(plan, cost=report.cost)


def _rest_of(
    scenario: Scenario, parts: Cut, wanted: Iterable[PlanEntry], now: datetime
) -> tuple[Scenario, Plan]:
    rest = scenario.starting_from(parts.state(scenario, now)) if first_open_step(scenario, now) else scenario
    rest = replace(rest, log=None)
    to_run = {train.number for train in rest.to_run}
    own = (entry for entry in wanted if not isinstance(entry, TrainCall) or entry.train in to_run)
    return rest, plan_of(with_every_train(rest, own))


def _solve_rest(
    scenario: Scenario,
    old: Plan,
    parts: Cut,
    wanted: tuple[PlanEntry, ...],
    now: datetime,
    pins: tuple[Pin, ...],
    options: Options,
    on_progress: Callable[[Progress], None] | None,
    should_stop: Callable[[], bool] | None,
) -> Plan:
    step = first_open_step(scenario, now)
    rest, previous = _rest_of(scenario, parts, wanted, now)
    steering = Steering(previous, scenario.settings.change_cost, tuple(p for p in pins if can_steer(rest, p)))
    cost_of_past = 0.0

    def whole(plan: Plan) -> Plan:
        # What bounds the rest does not bound a plan with another past.
        status, bound = (Status.FEASIBLE, None) if step else (plan.status, plan.bound)
        joined = _whole(scenario, old, parts, entries_of(plan))
        return replace(joined, status=status, bound=bound, seconds=plan.seconds, notes=plan.notes)

    def hear(progress: Progress) -> None:
        nonlocal cost_of_past
        assert on_progress is not None
        plan = progress.plan and whole(progress.plan)
        if plan and progress.plan:
            cost_of_past = (plan.cost or 0) - (progress.plan.cost or 0)
        cost = None if progress.cost is None else progress.cost + cost_of_past
        on_progress(replace(progress, plan=plan, cost=cost, bound=None if step else progress.bound))

    plan = solve(rest, replace(options, steering=steering), hear if on_progress else None, should_stop)
    if not plan.found:
        return replace(plan, bound=None)
    return whole(with_old_rosters(rest, plan, previous, steering.pins) if steering.change_cost else plan)


def _with_bound_on_rest(
    scenario: Scenario,
    plan: Plan,
    now: datetime,
    options: Options,
    should_stop: Callable[[], bool] | None,
) -> Plan:
    """The search that made it also weighed changes, so the bound takes a search of its own."""
    past, future = split_at(scenario.clock, plan, now)
    parts = Cut(replace(past, basis=plan.basis), entries_of(future))
    rest, ahead = _rest_of(scenario, parts, parts.future, now)
    cost = check(rest, ahead).cost
    if options.time_limit <= 0 or obstructions(rest):
        return replace(plan, rest_cost=cost)
    bound = solve(
        rest, replace(options, steering=Steering(ahead, 0), bound_only=True), None, should_stop
    ).bound
    if bound and bound > cost * (1 + 1e-9):  # It is for other pairs of departures and sets than the plan's.
        bound = None
    return replace(plan, rest_cost=cost, rest_bound=bound or (None if cost else 0))
