"""A plan cut at a moment: what has begun by then, and what is still to come."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import datetime

from solver.check import Rule, Violation, check_past, has_run, state_at
from solver.plan import Break, LightRun, Move, Plan, PlanEntry, Task, TrainCall
from solver.replan.entries import call_at, entries_of, plan_of, step_of, time_of, with_every_train
from solver.scenario import Scenario
from solver.state import PortState


@dataclass(frozen=True)
class Cut:
    past: Plan
    """What has begun. Every other train is listed as missed."""
    future: tuple[PlanEntry, ...]
    undone: tuple[PlanEntry, ...] = ()
    """What was marked as not done, and what depended on it."""

    @property
    def done(self) -> list[PlanEntry]:
        return [each for each in entries_of(self.past) if time_of(each)]

    def state(self, scenario: Scenario, now: datetime) -> PortState:
        """Coupling may have begun for a move that is still to come."""
        coming = (each for each in self.future if isinstance(each, Move))
        return state_at(scenario, replace(self.past, moves=(*self.past.moves, *coming)), now)


def first_open_step(scenario: Scenario, now: datetime) -> int:
    return max(0, scenario.clock.ceil(now))


def cut(scenario: Scenario, plan: Plan, now: datetime) -> Cut:
    timed: list[Task | Break] = [*plan.tasks, *plan.breaks]
    past: list[PlanEntry] = [each for each in timed if each.start < now]
    future: list[PlanEntry] = [each for each in timed if each.start >= now]
    for call in plan.trains:
        if call.time is None:
            continue
        fitted = _fitted(scenario, call)
        if fitted and fitted.time:
            (past if has_run(scenario.clock, fitted, now) else future).append(fitted)
        elif call.time < now:
            past.append(call)
    replans = [moment for moment in plan.replans if moment < now] + [now] * (now > scenario.clock.start)
    begun_plan = replace(plan_of(with_every_train(scenario, past), plan), replans=tuple(replans))
    return Cut(begun_plan, tuple(future))


def _fitted(scenario: Scenario, call: TrainCall) -> TrainCall | None:
    """In the same step under the timetable as it is now; None if that has no room for it."""
    train, step = scenario.train.get(call.train), step_of(scenario.clock, call)
    if train is None or train not in scenario.to_run or train.direction is not call.direction:
        return None
    if not scenario.timetable_step(train) <= step <= scenario.clock.steps or call.track is None:
        return None
    return replace(call_at(scenario, train, step, call.track), place=call.place)


def contradictions_in(scenario: Scenario, past: Plan, now: datetime) -> list[Violation]:
    """The rules that the past breaks under `scenario`, one for each entry."""
    soon = scenario.clock.time(first_open_step(scenario, now) + 1)
    found: list[Violation] = []
    for violation in check_past(scenario, past, now):
        entry = violation.entry
        crowded = violation.rule in (Rule.TRACK_HELD, Rule.TRACK_CAPACITY)
        # There is still time to clear the track for cars that are well on their way.
        if crowded and isinstance(entry, Move) and entry.end > soon:
            continue
        if entry is None or all(entry != other.entry for other in found):
            found.append(violation)
    return found


def undo(scenario: Scenario, whole: Cut, now: datetime, not_done: Collection[PlanEntry]) -> Cut:
    """Take `not_done` out of the past, with all that cannot have happened without them."""
    if not not_done:
        return whole
    # What depended on them may lie before an earlier replan, so the rules are applied from Start.
    known = [each.entry for each in contradictions_in(scenario, replace(whole.past, replans=()), now)]
    calls = {each.train for each in not_done if isinstance(each, TrainCall)}
    kept = whole.done
    queue = [e for e in kept if e in not_done or (isinstance(e, TrainCall) and e.train in calls)]
    undone: list[PlanEntry] = []
    assumed: list[LightRun] = []
    while queue:
        for entry in queue:
            kept.remove(entry)
            if entry not in assumed:
                undone.append(entry)
            if isinstance(entry, Move) and (run := _without_cars(scenario, entry)):
                assumed.append(run)
                kept.append(run)
        past = plan_of(with_every_train(scenario, kept))
        broken = [each.entry for each in contradictions_in(scenario, past, now)]
        # One at a time, as a later fault may be an echo of the first.
        queue = [entry for entry in broken if entry and entry in kept and entry not in known][:1]
    idle = [run for run in kept if isinstance(run, LightRun) and _is_pointless(run, kept, undone)]
    undone += [run for run in idle if run not in assumed]
    past = plan_of(with_every_train(scenario, (each for each in kept if each not in idle)), whole.past)
    return Cut(past, whole.future, (*whole.undone, *undone))


def _without_cars(scenario: Scenario, move: Move) -> LightRun | None:
    """If the locomotive went on to other work, it has to have got there."""
    link = scenario.network.link(move.origin.place, move.destination.place)
    if link is None or move.locomotive is None:
        return None
    start = scenario.clock.local(move.end - scenario.clock.steps_for(link.minutes) * scenario.clock.step)
    return LightRun(move.locomotive, move.origin.place, move.destination.place, start, move.end)


def _is_pointless(run: LightRun, kept: list[PlanEntry], undone: list[PlanEntry]) -> bool:
    def hauls(entries: list[PlanEntry]) -> list[datetime]:
        return [
            each.start for each in entries if isinstance(each, Move) and each.locomotive == run.locomotive
        ]

    return any(start <= run.start for start in hauls(undone)) and not any(s > run.start for s in hauls(kept))


def undo_contradicted(scenario: Scenario, whole: Cut, now: datetime) -> Cut:
    """Take out of the past whatever the scenario contradicts."""
    while True:
        begun = whole.done
        faults = [each.entry for each in contradictions_in(scenario, whole.past, now)]
        if None in faults:
            # The entry at fault lies before an earlier replan.
            faults += [
                each.entry for each in contradictions_in(scenario, replace(whole.past, replans=()), now)
            ]
        if (entry := next((each for each in faults if each in begun), None)) is None:
            return whole
        whole = undo(scenario, whole, now, [entry])
