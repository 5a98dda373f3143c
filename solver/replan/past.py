"""A plan cut at a moment: what has begun by then, and what is still to come."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from solver.check import Rule, Violation, check_past, check_record, has_begun, has_run, state_at
from solver.plan import LightRun, Move, Plan, PlanEntry, TrainCall
from solver.replan.entries import (
    as_first_planned,
    call_at,
    entries_of,
    plan_of,
    step_of,
    time_of,
    with_every_train,
)
from solver.replan.record import is_corrected, record_of
from solver.scenario import Scenario
from solver.state import PortState


@dataclass(frozen=True)
class Cut:
    past: Plan
    """What has begun. Every other train is listed as missed."""
    future: tuple[PlanEntry, ...]
    undone: tuple[PlanEntry, ...] = ()
    """What was marked as not done, and what depended on it."""
    notes: tuple[str, ...] = ()

    @property
    def done(self) -> list[PlanEntry]:
        return [each for each in entries_of(self.past) if time_of(each)]

    def state(self, scenario: Scenario, now: datetime) -> PortState:
        """Coupling may have begun for a move that is still to come."""
        coming = (each for each in self.future if isinstance(each, Move))
        return state_at(scenario, replace(self.past, moves=(*self.past.moves, *coming)), now)


def first_open_step(scenario: Scenario, now: datetime) -> int:
    return max(0, scenario.clock.ceil(now))


def cut(scenario: Scenario, plan: Plan, now: datetime, not_done: Collection[PlanEntry] = ()) -> Cut:
    """By the log of `plan`, and without `not_done`."""
    whole = _split(scenario, plan, entries_of(plan), now)
    if not is_corrected(scenario, plan):
        return undo(scenario, whole, now, not_done)
    known = _at_fault(scenario, whole.past, now)
    dropped = [entry for entry in whole.done if _is_among(entry, not_done) and not entry.actual]
    if dropped:
        # A new fact outweighs a mark, or it would be taken for some later work of the same kind.
        confirmed = [entry.planned for entry in record_of(scenario, plan, now).entries if entry.actual]
        dropped = [entry for entry in dropped if as_first_planned(entry) not in confirmed]
    left = [e for e in entries_of(plan) if not _is_among(e, dropped)]
    record = record_of(scenario, plan_of(left, plan), now)
    corrected = _split(scenario, plan, record.entries, now)
    contradicted = _split(scenario, plan, record.contradicted, now)
    corrected = replace(
        corrected, future=(*corrected.future, *contradicted.future), notes=tuple(record.notes)
    )
    # The locomotive that was to make a move may have gone on to its next one all the same.
    relieved = [
        move.planned
        for move in corrected.past.moves
        if move.planned
        and move.planned.locomotive != move.locomotive
        and move not in plan.moves
        and move.planned.start < now
    ]
    return _without(scenario, corrected, now, [*dropped, *contradicted.done], known, relieved)


def still_to_come(scenario: Scenario, plan: Plan, now: datetime) -> tuple[PlanEntry, ...]:
    return _split(scenario, plan, entries_of(plan), now).future


def _split(scenario: Scenario, plan: Plan, entries: Iterable[PlanEntry], now: datetime) -> Cut:
    past: list[PlanEntry] = []
    future: list[PlanEntry] = []
    for entry in entries:
        if not isinstance(entry, TrainCall):
            if has_begun(scenario.clock, entry, now):
                past.append(entry)
            else:
                future += filter(None, [as_first_planned(entry)])
        elif entry.time and entry.recorded:
            past += [entry] * (entry.time <= now)
        elif entry.time and (fitted := _fitted(scenario, entry)) and fitted.time:
            (past if has_run(scenario.clock, fitted, now) else future).append(fitted)
        elif entry.time and entry.time < now:
            past.append(entry)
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
    found = _faults(scenario, past, now)
    if not past.log:
        return found
    # Facts may break the rules, and planned work around them then does too.
    closed = [each for each in found if each.rule is Rule.CLOSURES and each.entry and not each.entry.recorded]
    return list({id(each.entry): each for each in (*closed, *check_record(scenario, past, now))}.values())


def _at_fault(scenario: Scenario, past: Plan, now: datetime) -> list[PlanEntry]:
    """What depended on something may lie before an earlier replan, so the rules are applied from Start."""
    faults = _faults(scenario, replace(past, replans=(), log=()), now)
    return [each.entry for each in faults if each.entry and not each.entry.recorded]


def _faults(scenario: Scenario, past: Plan, now: datetime) -> list[Violation]:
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
    queue = [entry for entry in whole.done if _is_among(entry, not_done)]
    past = plan_of(with_every_train(scenario, (e for e in whole.done if e not in queue)), whole.past)
    return _without(scenario, replace(whole, past=past), now, queue, _at_fault(scenario, whole.past, now))


def _is_among(entry: PlanEntry, entries: Collection[PlanEntry]) -> bool:
    if isinstance(entry, TrainCall):
        return any(isinstance(each, TrainCall) and each.train == entry.train for each in entries)
    return entry in entries


def _without(
    scenario: Scenario,
    whole: Cut,
    now: datetime,
    gone: Sequence[PlanEntry],
    known: Collection[PlanEntry],
    relieved: Sequence[Move] = (),
) -> Cut:
    """`whole` lacks what is `gone`. Take out what could only follow that, or work that a fact delayed."""
    undone = list(gone)
    assumed = [run for e in (*gone, *relieved) if isinstance(e, Move) and (run := _without_cars(scenario, e))]
    kept = [*whole.done, *assumed]
    while True:
        broken = _at_fault(scenario, plan_of(with_every_train(scenario, kept)), now)
        # One at a time, as a later fault may be an echo of the first.
        if (entry := next((each for each in broken if each in kept and each not in known), None)) is None:
            break
        kept.remove(entry)
        if whole.past.log and isinstance(entry, LightRun) and (later := _held_up(scenario, entry, kept, now)):
            kept.append(later)
            assumed += [later] * (entry in assumed)
        elif entry not in assumed:
            undone.append(entry)
        if isinstance(entry, Move) and (run := _without_cars(scenario, entry)):
            assumed.append(run)
            kept.append(run)
    idle = [
        run for run in kept if isinstance(run, LightRun) and _is_pointless(run, kept, [*undone, *relieved])
    ]
    undone += [run for run in idle if run not in assumed and not run.actual]
    past = plan_of(with_every_train(scenario, (each for each in kept if each not in idle)), whole.past)
    return replace(whole, past=past, undone=(*whole.undone, *undone))


def _held_up(scenario: Scenario, run: LightRun, kept: list[PlanEntry], now: datetime) -> LightRun | None:
    """Nobody logs a light run, so it is taken to follow as soon as its locomotive is free."""
    own = (e for e in kept if isinstance(e, Move | LightRun) and e.locomotive == run.locomotive)
    clock = scenario.clock
    start = clock.time(clock.ceil(max([run.start, *(each.end for each in own if each.start <= run.start)])))
    return replace(run, start=start, end=start + (run.end - run.start)) if run.start < start < now else None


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

    if run.actual:
        # A fact that only confirms where the locomotive is.
        runs = [e for e in kept if isinstance(e, Move | LightRun) and e.locomotive == run.locomotive]
        last = max((e for e in runs if e.start < run.start), key=lambda each: each.start, default=None)
        return run.origin == run.destination and last is not None and last.places[1] == run.destination
    return any(start <= run.start for start in hauls(undone)) and not any(s > run.start for s in hauls(kept))


def undo_contradicted(scenario: Scenario, whole: Cut, now: datetime) -> Cut:
    """Take out of the past whatever the scenario contradicts."""
    while True:
        begun = [entry for entry in whole.done if not entry.recorded]
        faults = [each.entry for each in contradictions_in(scenario, whole.past, now)]
        if None in faults:
            # The entry at fault lies before an earlier replan.
            faults += _at_fault(scenario, whole.past, now)
        if (entry := next((each for each in faults if each in begun), None)) is None:
            return whole
        whole = undo(scenario, whole, now, [entry])
