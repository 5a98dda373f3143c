"""A stay dragged to another track, or a move or a crane job to another time."""

from dataclasses import dataclass, replace
from datetime import datetime

from solver.check import Journey, Rule, Stay, Violation, check, journeys
from solver.pins import journey_of
from solver.plan import Break, CraneJob, LightRun, Move, Plan, PlanEntry, Spot, TrainCall
from solver.replan.changes import changes_between, subject_of
from solver.replan.entries import entries_of, plan_of, step_of, time_of
from solver.replan.pins import pin_of
from solver.scenario import Scenario
from solver.steering import Pin
from solver.text import tr


@dataclass(frozen=True)
class Draft:
    plan: Plan
    """With that one thing changed, and nothing put right."""
    violations: tuple[Violation, ...]
    """The rules that it breaks. A replan around the pins may mend them."""
    pins: tuple[Pin, ...]
    rewrites_past: bool
    """It changes what began before now, which no replan can do. The first violation says what."""


def drag_task(
    scenario: Scenario, plan: Plan, task: Move | CraneJob, start: datetime, now: datetime | None = None
) -> Draft:
    """`start` goes to the nearest step."""
    clock = scenario.clock
    start = clock.time(clock.floor(start + clock.step / 2))
    moved = replace(task, start=start, end=clock.local(start + (task.end - task.start)))
    entries = [moved if entry == task else entry for entry in entries_of(plan)]
    return _draft(scenario, plan, entries, pin_of(scenario, moved), now)


def drag_stay(scenario: Scenario, plan: Plan, stay: Stay, spot: Spot, now: datetime | None = None) -> Draft:
    """All that the rake does on the track, from when it comes until it is gone, moves with the stay."""
    old, entries = Spot(stay.place, stay.track), list(entries_of(plan))
    if journey := journey_of(journeys(scenario, plan), stay.train):
        steps = _time_on_track(journey, old, scenario.clock.floor(stay.start))
        entries = [_on_other_track(journey, entry, old, spot, steps) for entry in entries]
    pin = pin_of(scenario, replace(stay, place=spot.place, track=spot.track), now)
    return _draft(scenario, plan, entries, pin, now)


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


def _draft(scenario: Scenario, plan: Plan, entries: list[PlanEntry], pin: Pin, now: datetime | None) -> Draft:
    draft = plan_of(entries, plan)
    past = [
        _is_past(scenario, entry, time)
        for change in changes_between(plan, draft, scenario.clock)
        for entry in (change.old, change.new)
        if entry and (time := time_of(entry)) and now and time < now
    ]
    return Draft(draft, (*past[:1], *check(scenario, draft).violations), (pin,), bool(past))


def _is_past(scenario: Scenario, entry: PlanEntry, time: datetime) -> Violation:
    text = tr("{what}, {time}: that time is past.")
    return Violation(
        Rule.PLAN, text.format(what=subject_of(entry), time=scenario.clock.label(time)), None, time, entry
    )
