"""A stay dragged to another track, a crane job to another time, or a move to another time or locomotive."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import TypeVar

from solver.check import Journey, Rule, Stay, Violation, check, journeys, split_at, state_at
from solver.pins import journey_of
from solver.plan import Break, CraneJob, LightRun, Move, Plan, PlanEntry, Spot, TrainCall
from solver.replan.changes import changes_between, subject_of
from solver.replan.entries import entries_of, plan_of, step_of, time_of
from solver.replan.pins import pin_of
from solver.replan.rosters import Claim, ThroughRun, rostered, through_run_of
from solver.scenario import Scenario
from solver.steering import MovePin, Pin
from solver.text import tr

_Task = TypeVar("_Task", bound=Move | CraneJob)
_OF_LOCOMOTIVES = (Rule.LOCOMOTIVES, Rule.CREWS, Rule.BREAKS)


@dataclass(frozen=True)
class Draft:
    plan: Plan
    """With the change, and with the later work on the same cars and the locomotives fitted to it."""
    violations: tuple[Violation, ...]
    """The rules that it still breaks. A replan around the pins may mend them."""
    pins: tuple[Pin, ...]
    is_refused: bool = False
    """No replan could keep it, as when it changes the past. The first violation says why."""


def drag_task(
    scenario: Scenario,
    plan: Plan,
    task: Move | CraneJob,
    start: datetime,
    now: datetime | None = None,
    locomotive: str | None = None,
) -> Draft:
    """`start` goes to the nearest step. A through run goes as a whole, as far as it is still to come."""
    clock = scenario.clock
    shift, now = clock.time(clock.floor(start + clock.step / 2)) - task.start, now or clock.start
    own = through_run_of(plan, task) if isinstance(task, Move) else (task,)
    dragged = [each for each in own if each == task or each.start >= now]
    new = {id(each): _shifted(scenario, each, shift) for each in (*plan.work, task) if each in dragged}
    pin = pin_of(scenario, new[id(task)])
    pins: list[Pin] = [pin]
    if (
        locomotive
        and locomotive in scenario.network.area_of
        and isinstance(task, Move)
        and isinstance(pin, MovePin)
    ):
        pins = [replace(pin, locomotive=locomotive)]
        if outside := set(task.places).difference(places := scenario.network.area_of[locomotive].places):
            text = tr("{place} is outside the area of {locomotive}.")
            refusal = Violation(Rule.LOCOMOTIVES, text.format(place=min(outside), locomotive=locomotive))
            return Draft(plan, (refusal,), tuple(pins), True)
        for key, move in new.items():
            if isinstance(move, Move) and set(move.places).issubset(places):
                new[key] = replace(move, locomotive=locomotive)
                pins.append(MovePin(pin.train, pin.part, *move.places, move.start, locomotive=locomotive))
    pinned = {id(each) for each in new.values() if isinstance(each, Move) and each.locomotive == locomotive}
    new |= _pushed(scenario, plan, task, new)
    draft = plan_of((new.get(id(each), each) for each in entries_of(plan)), plan)
    pins = list(dict.fromkeys(pins))
    if past := _past_changes(scenario, plan, draft, now):
        return Draft(draft, past, tuple(pins), True)
    claims = {id(each): Claim.PINNED if id(each) in pinned else Claim.CHANGED for each in new.values()}
    draft, unserved = _with_locomotives(scenario, plan, draft, now, claims)
    found = [
        each for each in check(scenario, draft).violations if not (unserved and each.rule in _OF_LOCOMOTIVES)
    ]
    found[:0] = (_no_locomotive(scenario, run, any(id(move) in pinned for move in run)) for run in unserved)
    return Draft(draft, tuple(found), tuple(pins))


def _shifted(scenario: Scenario, task: _Task, shift: timedelta) -> _Task:
    local = scenario.clock.local
    return replace(task, start=local(task.start + shift), end=local(task.end + shift))


def _pushed(
    scenario: Scenario, plan: Plan, task: Move | CraneJob, dragged: dict[int, Move | CraneJob]
) -> dict[int, Move | CraneJob]:
    """The later work on the same cars, each no later than it must be. By the `id` of what it replaces."""
    journey = journey_of(journeys(scenario, plan), task.train)
    work = [each for each in plan.work if journey and each.train in journey.rake.numbers]
    coupling, new = scenario.coupling_steps * scenario.clock.step, dict(dragged)
    for each in (each for each in work if each.start >= task.end and id(each) not in dragged):
        waits = (
            new[id(before)].end + min(each.start - before.end, coupling * isinstance(each, Move)) - each.start
            for before in work
            if id(before) in new and before.end <= each.start and _share_cars_or_cranes(before, each)
        )
        if (shift := max(waits, default=timedelta())) > timedelta():
            new[id(each)] = _shifted(scenario, each, shift)
    return new


def _share_cars_or_cranes(one: Move | CraneJob, other: Move | CraneJob) -> bool:
    both_craned = isinstance(one, CraneJob) and isinstance(other, CraneJob) and one.place == other.place
    return both_craned or not set(one.part.halves).isdisjoint(other.part.halves)


def _with_locomotives(
    scenario: Scenario, plan: Plan, draft: Plan, now: datetime, claims: dict[int, Claim]
) -> tuple[Plan, list[ThroughRun]]:
    past, future = split_at(scenario.clock, draft, now)
    rest = scenario.starting_from(state_at(scenario, plan, now)) if now > scenario.clock.start else scenario
    future, unserved = rostered(rest, future, lambda move: claims.get(id(move), Claim.KEPT))
    return plan_of([*draft.trains, *past.tasks, *past.breaks, *future.tasks, *future.breaks], draft), unserved


def _no_locomotive(scenario: Scenario, run: Sequence[Move], is_pinned: bool) -> Violation:
    move = run[0]
    if is_pinned:
        text = tr("{name} has no crew at {time}, is out of service, or cannot be at {place} by then.")
    else:
        text = tr("No locomotive is free to take {train} from {place} at {time}.")
    words = {"name": move.locomotive, "train": move.train, "place": move.origin.place}
    return Violation(
        Rule.LOCOMOTIVES, text.format(time=scenario.clock.label(move.start), **words), move.train, move.start
    )


def drag_stay(scenario: Scenario, plan: Plan, stay: Stay, spot: Spot, now: datetime | None = None) -> Draft:
    """All that the rake does on the track, from when it comes until it is gone, moves with the stay."""
    old, entries = Spot(stay.place, stay.track), list(entries_of(plan))
    if journey := journey_of(journeys(scenario, plan), stay.train):
        steps = _time_on_track(journey, old, scenario.clock.floor(stay.start))
        entries = [_on_other_track(journey, entry, old, spot, steps) for entry in entries]
    pin = pin_of(scenario, replace(stay, place=spot.place, track=spot.track), now)
    draft = plan_of(entries, plan)
    past = _past_changes(scenario, plan, draft, now) if now else ()
    return Draft(draft, past or check(scenario, draft).violations, (pin,), bool(past))


def _time_on_track(journey: Journey, spot: Spot, step: int) -> range:
    """With both its ends. One half may come before the other has gone."""
    visits = [visit for half in journey.halves.values() for visit in half.visits if visit.spot == spot]
    first = last = step
    for _ in visits:
        for visit in visits:
            if visit.start <= last and first <= visit.end:
                first, last = min(first, visit.start), max(last, visit.end)
    return range(first, last + 1)


def _on_other_track(journey: Journey, entry: PlanEntry, old: Spot, new: Spot, steps: range) -> PlanEntry:
    clock = journey.scenario.clock
    if isinstance(entry, LightRun | Break) or entry.train not in journey.rake.numbers:
        return entry
    if isinstance(entry, Move):
        if entry.origin == old and clock.floor(entry.start) in steps:
            return replace(entry, origin=new)
        return (
            replace(entry, destination=new)
            if entry.destination == old and clock.floor(entry.end) in steps
            else entry
        )
    if (entry.place, entry.track) != (old.place, old.track):
        return entry
    step = step_of(clock, entry) if isinstance(entry, TrainCall) else clock.floor(entry.start)
    return replace(entry, place=new.place, track=new.track) if step in steps else entry


def _past_changes(scenario: Scenario, plan: Plan, draft: Plan, now: datetime) -> tuple[Violation, ...]:
    text, label = tr("{what}, {time}: that time is past."), scenario.clock.label
    return tuple(
        Violation(Rule.PLAN, text.format(what=subject_of(entry), time=label(time)), None, time, entry)
        for change in changes_between(plan, draft, scenario.clock)
        for entry in (change.old, change.new)
        if entry and (time := time_of(entry)) and time < now
    )
