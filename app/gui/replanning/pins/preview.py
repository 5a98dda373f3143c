"""The plan with pins forced into it. Only the pins are kept, so undoing and saving need nothing more."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from app.work.saved_work import Planned
from app.work.whole_jobs import entries_in, includes
from solver.check import Stay
from solver.plan import CraneJob, Move, Plan, Spot
from solver.replan import Draft, drag_stay, drag_task
from solver.scenario import Scenario
from solver.steering import MovePin, Pin, TrackPin

Item = Stay | Move | CraneJob


class Timing(NamedTuple):
    start: datetime
    locomotive: str | None = None
    """Set if a move is to be pinned to it."""


Target = Spot | Timing
"""A track for a stay; a timing for a move or a crane job."""


def target_of(item: Item) -> Target:
    return Spot(item.place, item.track) if isinstance(item, Stay) else Timing(item.start)


def is_open(item: Item, now: datetime) -> bool:
    return item.start >= now


def item_of(planned: Planned, pin: Pin, plan: Plan | None = None) -> Item | None:
    """What `pin` is about, in `plan` if that is given."""
    plan = plan or planned.plan
    alike: Iterable[Item]
    if isinstance(pin, TrackPin):
        stays = (stay for stay in planned.report.stays if stay.place == pin.spot.place)
        alike = (stay for stay in stays if stay.start <= pin.time < stay.end)
    elif isinstance(pin, MovePin):
        way = pin.origin, pin.destination
        alike = (move for move in plan.moves if (move.origin.place, move.destination.place) == way)
    else:
        alike = (job for job in plan.crane_jobs if job.job is pin.job)
    own = (item for item in alike if (item.train, item.part) == (pin.train, pin.part))
    return min(own, key=lambda item: abs(item.start - pin.time), default=None)


def pins_on(planned: Planned, item: Item, pins: Iterable[Pin]) -> tuple[Pin, ...]:
    return tuple(pin for pin in pins if pin.train == item.train and includes(item, item_of(planned, pin)))


def as_pinned(item: Item, pin: Pin) -> Item:
    """Where or when `pin` wants it."""
    if isinstance(item, Stay) and isinstance(pin, TrackPin):
        return replace(item, track=pin.spot.track)
    if isinstance(item, Move) and isinstance(pin, MovePin) and pin.locomotive:
        item = replace(item, locomotive=pin.locomotive)
    return replace(item, start=pin.time, end=pin.time + (item.end - item.start))


def drafted(planned: Planned, pins: Sequence[Pin], now: datetime) -> Draft | None:
    draft, scenario = None, _unbooked(planned.scenario)
    # Stays first, while their moves still have the times that they are found by.
    for pin in sorted(pins, key=lambda pin: not isinstance(pin, TrackPin)):
        plan: Plan = draft.plan if draft else planned.plan
        item = item_of(planned, pin, plan)
        if isinstance(item, Stay) and isinstance(pin, TrackPin):
            draft = drag_stay(scenario, plan, item, pin.spot)
        # The first pin of a through run takes its other links along.
        elif isinstance(item, Move | CraneJob) and (draft is None or as_pinned(item, pin) != item):
            draft = drag_task(scenario, plan, item, pin.time, now, getattr(pin, "locomotive", None))
    return draft


def moved(planned: Planned, pins: Sequence[Pin], item: Item, target: Target, now: datetime) -> Draft:
    """`item` at `target`, with the rules that this breaks once `pins` are in."""
    scenario = _unbooked(planned.scenario)
    if isinstance(item, Stay):
        assert isinstance(target, Spot)
        alone = drag_stay(scenario, planned.plan, item, target, now)
    else:
        assert isinstance(target, Timing)
        alone = _retimed(scenario, planned.plan, item, target, now)
    if alone.is_refused or not pins:
        return alone
    together = drafted(planned, [*pins, *alone.pins], now) or alone
    known = before.violations if (before := drafted(planned, pins, now)) else ()
    return replace(alone, violations=tuple(each for each in together.violations if each not in known))


def _retimed(scenario: Scenario, plan: Plan, task: Move | CraneJob, timing: Timing, now: datetime) -> Draft:
    """Halves that are craned in one go move together, with a pin each."""
    first, *others = entries_in(plan, task)
    draft = drag_task(scenario, plan, first, timing.start, now, timing.locomotive)
    for other in () if draft.is_refused else others:
        pushed = (
            job for job in draft.plan.crane_jobs if replace(job, start=other.start, end=other.end) == other
        )
        both = drag_task(scenario, draft.plan, next(pushed), timing.start + (other.start - first.start), now)
        draft = replace(both, pins=(*draft.pins, *both.pins))
    return draft


def _unbooked(scenario: Scenario) -> Scenario:
    """The dispatcher has the last word, also on the track that the timetable gives a train."""
    return replace(scenario, trains=tuple(replace(train, track=None) for train in scenario.trains))
