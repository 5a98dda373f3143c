"""What each crew, terminal and station must be told when a replan replaces the plan that they hold."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from itertools import groupby

from app.work.orders import CraneOrder, LightOrder, MoveOrder, crane_orders, light_orders, move_orders
from solver.plan import Break, CraneJob, Move, Plan, PlanEntry, TrainCall
from solver.replan import changes_between, shift_of, time_of
from solver.replan.changes import with_move_ids
from solver.replan.entries import adopted, entries_of, plan_of
from solver.scenario import Scenario
from solver.timetable import Duty

Order = MoveOrder | LightOrder | CraneOrder | Break | TrainCall


@dataclass(frozen=True)
class Recipient:
    """Whose sheet an order is on."""

    name: str
    """A locomotive, a terminal or an external station."""
    duty: Duty | None = None


@dataclass(frozen=True)
class Amendment:
    recipient: Recipient
    old: Order | None
    """What it replaces. For a new order, that may have been another crew's."""
    new: Order | None
    """None if the recipient is no longer to do `old`."""
    other: Recipient | None = None
    """Who had a new order before, or who has a cancelled one now."""
    put_off_until: datetime | None = None
    """Of a cancelled order whose work has gone into the look-ahead."""

    @property
    def order(self) -> Order:
        order = self.new or self.old
        assert order is not None
        return order

    @property
    def cancelled(self) -> bool:
        return self.new is None

    def falls_in(self, start: datetime, end: datetime) -> bool:
        """At its old time, or at its new one."""
        return any(start <= start_of(order) < end for order in (self.old, self.new) if order)


def amendments_between(scenario: Scenario, held: Plan, plan: Plan) -> tuple[Amendment, ...]:
    """By recipient: first the orders to follow, by their new times, and then the cancelled ones.

    `scenario` is that of `plan`. What is recorded, over, or in the look-ahead is no order.
    """
    found = list(_Comparison(scenario, adopted(held, scenario.clock, {}).numbered(), plan).amendments())
    names = [*scenario.network.area_of, *scenario.network.place]

    def rank(each: Amendment) -> tuple[object, ...]:
        name, duty = each.recipient.name, each.recipient.duty
        place = names.index(name) if name in names else len(names)
        return place, name, duty.start if duty else scenario.clock.start, each.cancelled, start_of(each.order)

    return tuple(sorted(found, key=rank))


def entries_of_order(order: Order) -> tuple[PlanEntry, ...]:
    match order:
        case MoveOrder():
            return order.moves
        case LightOrder():
            return order.runs
        case CraneOrder():
            return order.jobs
    return (order,)


def start_of(order: Order) -> datetime:
    time = time_of(entries_of_order(order)[0])
    assert time is not None, "a missed train is no order"
    return time


def recipient_of(scenario: Scenario, order: Order) -> Recipient:
    return _recipient(scenario, entries_of_order(order)[0])


def _recipient(scenario: Scenario, entry: PlanEntry) -> Recipient:
    if isinstance(entry, CraneJob | TrainCall):
        return Recipient(entry.place)
    duties = (duty for duty in scenario.duties if duty.locomotive == entry.locomotive)
    return Recipient(
        entry.locomotive or "", next((d for d in duties if d.start <= entry.start < d.end), None)
    )


class _Comparison:
    """An entry has a key for each piece of work in it, and the same work has the same key in both plans."""

    def __init__(self, scenario: Scenario, held: Plan, plan: Plan) -> None:
        self._scenario, self._shift_end = scenario, shift_of(scenario, plan)[0].clock.end
        self._now = plan.replanned_at(scenario.clock)
        self._was = _counterparts(scenario, held, plan)
        self._recorded = {key for e in entries_of(plan) if e.recorded for key in self._keys(e)}
        self._new = [order for order in _orders(scenario, plan) if not entries_of_order(order)[0].recorded]
        given = (order for order in _orders(scenario, held) if start_of(order) < self._shift_end)
        self._old = [rest for order in given for rest in self._without(order, self._recorded)]

    def amendments(self) -> Iterator[Amendment]:
        old_of, new_of = ({k: o for o in side for k in self._all_keys(o)} for side in (self._old, self._new))
        for new in (order for order in self._new if start_of(order) < self._shift_end):
            olds, to = [old_of[key] for key in self._all_keys(new) if key in old_of], self._whose(new)
            old = min(olds, key=lambda order: self._whose(order) != to, default=None)
            if self._is_over(new) and (old is None or self._is_over(old)):
                continue
            if old is None or self._whose(old) != to:
                yield Amendment(to, old, new, self._whose(old) if old else None)
            elif not self._stands(old, new):
                yield Amendment(to, old, new)
        for old in (order for order in self._old if not entries_of_order(order)[0].recorded):
            yield from self._cancellations(old, new_of)

    def _cancellations(self, old: Order, new_of: Mapping[Hashable, Order]) -> Iterator[Amendment]:
        to, now = self._whose(old), {key: new_of[key] for key in self._all_keys(old) if key in new_of}
        kept = {key for key, new in now.items() if self._whose(new) == to and start_of(new) < self._shift_end}
        for rest in self._without(old, kept):
            new = next((now[key] for key in self._all_keys(rest) if key in now), None)
            if new and start_of(new) >= self._shift_end:
                yield Amendment(to, rest, None, put_off_until=start_of(new))
            else:
                yield Amendment(to, rest, None, self._whose(new) if new else None)

    def _is_over(self, order: Order) -> bool:
        return start_of(order) < self._now and (isinstance(order, TrainCall) or order.end <= self._now)

    def _stands(self, old: Order, new: Order) -> bool:
        if entries_of_order(old)[0].recorded:  # The fact has been taken back.
            return start_of(new) < self._now
        before, after = entries_of_order(old), entries_of_order(new)
        if len(before) == len(after) and start_of(old) == start_of(new) < self._now:
            # It has begun, on whichever track the cars were.
            return all(
                a == b or (time_of(b) or self._now) < self._now for a, b in zip(before, after, strict=True)
            )
        if isinstance(old, TrainCall) and isinstance(new, TrainCall):
            return (old.time, old.track) == (new.time, new.track) and new.wagons_from in (
                None,
                old.wagons_from,
            )
        if isinstance(old, CraneOrder) and isinstance(new, CraneOrder):
            one, other = ((o.start, o.end, o.first.track, o.cars, o.gangs) for o in (old, new))
            return one == other and set(self._all_keys(old)) == set(self._all_keys(new))
        if isinstance(old, MoveOrder) and isinstance(new, MoveOrder):
            return old.moves == new.moves and new.coupling_from in (None, old.coupling_from)
        return old == new

    def _without(self, order: Order, keys: set[Hashable]) -> Iterator[Order]:
        """What is left of it, in as many orders as that takes."""
        entries = entries_of_order(order)
        stays = [keys.isdisjoint(self._keys(entry)) for entry in entries]
        for is_left, numbers in groupby(range(len(entries)), key=stays.__getitem__):
            if is_left:
                indices = list(numbers)
                yield _part_of(order, slice(indices[0], indices[-1] + 1))

    def _whose(self, order: Order) -> Recipient:
        return recipient_of(self._scenario, order)

    def _all_keys(self, order: Order) -> list[Hashable]:
        return [key for entry in entries_of_order(order) for key in self._keys(entry)]

    def _keys(self, entry: PlanEntry) -> list[Hashable]:
        match entry := self._was.get(id(entry), entry):
            case Move():
                return [entry.id]
            case CraneJob():
                return [(entry.train, entry.job, half) for half in entry.part.halves]
            case TrainCall():
                return [entry.train]
        return [entry]


def _counterparts(scenario: Scenario, held: Plan, plan: Plan) -> dict[int, PlanEntry]:
    """By the `id()` of an entry of `plan` that has no number: what it is known by."""
    old, new = (plan_of([*each.light_runs, *each.breaks]) for each in (held, plan))
    changes = changes_between(old, new, scenario.clock)
    # No crew takes over another's light run: one of the same locomotive in another duty only looks alike.
    pairs = ((change.old, change.new) for change in changes if change.old and change.new)
    found = {id(new): old for old, new in pairs if _recipient(scenario, old) == _recipient(scenario, new)}
    found |= {id(run): run.planned for run in plan.light_runs if run.planned}
    # Work that was saved before moves had ids.
    return found | dict(
        zip(map(id, plan.moves), with_move_ids(held, plan, scenario.clock).moves, strict=True)
    )


def _orders(scenario: Scenario, plan: Plan) -> list[Order]:
    return [
        *move_orders(scenario, plan),
        *light_orders(scenario, plan),
        *crane_orders(scenario, plan),
        *plan.breaks,
        *(call for call in plan.trains if call.time),
    ]


def _part_of(order: Order, span: slice) -> Order:
    match order:
        case MoveOrder():
            return MoveOrder(
                order.moves[span], order.numbers[span], None if span.start else order.coupling_from
            )
        case LightOrder():
            return LightOrder(order.runs[span])
        case CraneOrder() if (jobs := order.jobs[span]) != order.jobs:
            return CraneOrder(jobs, jobs[0].part)
    return order
