"""The orders that a replan changes. What the log itself corrects is no change: the crews did it."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from datetime import datetime

from app.work.shift_orders import Order, orders_of
from solver.plan import CraneJob, LightRun, Move, Plan, PlanEntry, TrainCall
from solver.replan import Change, Difference, changes_between, subject_of, time_of
from solver.scenario import Scenario


@dataclass(frozen=True)
class OrderChange:
    old: Order | None
    new: Order | None

    @property
    def order(self) -> Order:
        order = self.new or self.old
        assert order is not None
        return order


def order_changes(
    scenario: Scenario, old: Plan, new: Plan, now: datetime, not_done: Collection[PlanEntry] = ()
) -> tuple[OrderChange, ...]:
    """In order of time."""
    before, after = (
        {id(entry): order for order in orders_of(scenario, plan) for entry in order.entries}
        for plan in (old, new)
    )
    changes = [
        OrderChange(before.get(id(change.old)), after.get(id(change.new)))
        for change in changes_between(old, new, scenario.clock)
        if _matters(scenario, change, now, not_done)
    ]
    kept = {id(change.old) for change in changes if change.new}
    found: dict[int, OrderChange] = {}
    for change in changes:
        if change.new or (change.old and id(change.old) not in kept):
            known = found.get(id(change.order))
            found[id(change.order)] = known if known and known.old else change
    return tuple(sorted(_rejoined(list(found.values())), key=lambda change: change.order.start))


def _rejoined(changes: list[OrderChange]) -> Iterator[OrderChange]:
    """A job that is now craned in halves, or a run by another route, is still the same order."""
    dropped = [change.order for change in changes if change.new is None]
    for change in changes:
        alike = (old for old in dropped if change.old is None and _purpose(old) == _purpose(change.order))
        if old := min(alike, key=lambda old: abs(old.start - change.order.start), default=None):
            dropped.remove(old)
            yield OrderChange(old, change.new)
        elif change.new:
            yield change
    yield from (OrderChange(old, None) for old in dropped)


def _purpose(order: Order) -> str:
    last = order.last
    if isinstance(last, Move):
        return f"{order.train} {order.part} {last.destination.place}"
    return subject_of(replace(last, part=order.part) if isinstance(last, CraneJob) else last)


def _matters(scenario: Scenario, change: Change, now: datetime, not_done: Collection[PlanEntry]) -> bool:
    old, new = change.old, change.new
    train = scenario.train.get(change.entry.train) if isinstance(change.entry, TrainCall) else None
    if new is None:
        is_idle = isinstance(old, LightRun) and old.origin == old.destination
        start = time_of(change.entry)
        return not (train and train.cancelled) and not is_idle and start is not None and start >= now
    if new.actual or (time_of(new) or now) < now:
        return False
    # A train that runs when it is expected only follows the news.
    as_expected = train is not None and time_of(new) == train.time and old not in not_done
    return not (as_expected and change.differences == (Difference.RETIMED,))
