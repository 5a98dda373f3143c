"""The facts that say how an order went, or where a train stands. No Qt here."""

from dataclasses import replace
from datetime import datetime

from app.gui.board.outlook import Outlook, Stage
from app.work.shift_orders import Order
from solver.check import Stay
from solver.log import Event, Fact
from solver.plan import Break, CraneJob, LightRun, Move, Spot, TrainCall
from solver.replan.matching import end_of, event_of
from solver.timetable import HALVES, Direction, Part


def fact_of(order: Order, time: datetime) -> Fact:
    """It ended at `time`, and otherwise went as ordered. That is spelt out, as later plans may differ."""
    entry = order.last
    assert not isinstance(entry, Break)
    if isinstance(entry, LightRun):
        return Fact(time, Event.LOCOMOTIVE, place=entry.destination, locomotive=entry.locomotive)
    is_half = not isinstance(entry, TrainCall) and entry.part in HALVES
    in_one_go = isinstance(entry, CraneJob) and len(order.entries) > 1
    part = getattr(entry, "part", None) if is_half and not in_one_go else None
    spot, locomotive = end_of(entry), entry.locomotive if isinstance(entry, Move) else None
    return Fact(time, event_of(entry), entry.train, part, spot.place, spot.track or None, locomotive)


def with_earlier_legs(order: Order, fact: Fact) -> list[Fact]:
    """One fact is enough for a through run, unless it began at another time or with another locomotive."""
    moves = [entry for entry in order.entries if isinstance(entry, Move) and not entry.actual]
    places = [move.destination.place for move in moves]
    if fact.place not in places or (fact.began is None and fact.locomotive in (None, order.who)):
        return [fact]
    *legs, last = moves[: len(places) - places[::-1].index(fact.place)]
    start, length = moves[0].start, last.end - moves[0].start
    began = fact.began or (start if start < fact.time else fact.time - length)
    facts: list[Fact] = []
    for leg in legs:
        share = (leg.end - start) / length if length else 1
        end = (began + (fact.time - began) * share).replace(second=0, microsecond=0)
        since = facts[-1].time if facts else began
        facts.append(replace(fact, time=end, began=since, cause=None, note=None, **vars(leg.destination)))
    return [*facts, replace(fact, began=facts[-1].time) if facts else fact]


def bringing(outlook: Outlook, stay: Stay) -> Order | None:
    """The order that brought the cars there, if that is only taken to be done."""
    train = outlook.scenario.train.get(stay.train)
    numbers = {stay.train, train and train.wagons_from} - {None}
    for order in reversed(outlook.at(Stage.OVERDUE)):
        entry = order.last
        brings = isinstance(entry, Move) or (
            isinstance(entry, TrainCall) and entry.direction is Direction.ARRIVAL
        )
        if brings and order.train in numbers and order.part is stay.part:
            assert isinstance(entry, Move | TrainCall)
            return order if end_of(entry) == Spot(stay.place, stay.track) else None
    return None


def standing_at(outlook: Outlook, stay: Stay, spot: Spot) -> Fact:
    """Cars on another track of the same place went there at once, unless the log says otherwise."""
    if spot.place == stay.place and (order := bringing(outlook, stay)):
        return replace(fact_of(order, order.end), track=spot.track)
    part = None if stay.part is Part.WHOLE else stay.part
    return Fact(outlook.now, Event.MOVED, stay.train, part, spot.place, spot.track)
