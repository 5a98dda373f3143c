"""Orders, facts and changes in the few words that fit a row. No Qt here."""

from datetime import datetime, timedelta

from app.wording.amendments import change_text, fields_of, status_text
from app.wording.quantities import cars_text, duration_text, gap_text
from app.wording.terms import part_text, short_number, spot_text
from app.work.amendments import Amendment
from app.work.shift_orders import Order
from solver.check import Stay
from solver.clock import Clock
from solver.log import Event, Fact
from solver.plan import CraneJob, Job, LightRun, Move, Plan, Spot, TrainCall
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import HALVES, Direction, Part


def train_text(train: str | None, part: Part | None = None) -> str:
    return ", ".join([short_number(train or ""), *([part_text(part)] if part and part in HALVES else [])])


def times_text(order: Order, clock: Clock) -> str:
    return "–".join(dict.fromkeys(f"{clock.local(time):%H:%M}" for time in (order.start, order.end)))


def span_text(span: timedelta) -> str:
    return duration_text(span // timedelta(minutes=1))


def work_text(order: Order) -> str:
    first, last = order.first, order.last
    match first, last:
        case TrainCall() as call, _:
            arrives = call.direction is Direction.ARRIVAL
            text = tr("Arrives on track {track}") if arrives else tr("Leaves from track {track}")
            return text.format(track=call.track)
        case Move(origin=origin), Move(destination=goal):
            return f"{origin.place} · {origin.track} → {goal.place} · {goal.track}"
        case CraneJob() as job, _:
            text = tr("Load on track {track}") if job.job is Job.LOAD else tr("Unload on track {track}")
            return text.format(track=job.track)
        case LightRun(origin=place), LightRun(destination=other):
            return tr("Light: {origin} → {destination}").format(origin=place, destination=other)
    return tr("Break")


def route_text(order: Order) -> str:
    """With every track of a through run."""
    moves = [entry for entry in order.entries if isinstance(entry, Move)]
    spots = [move.origin for move in moves[:1]] + [move.destination for move in moves]
    return " → ".join(f"{spot.place} · {spot.track}" for spot in spots) or work_text(order)


def order_text(order: Order, clock: Clock) -> str:
    words = times_text(order, clock), order.who, train_text(order.train, order.part), work_text(order)
    return "  ".join(filter(None, words))


def amendment_text(scenario: Scenario, amendment: Amendment) -> str:
    order, label = fields_of(scenario, amendment.order), scenario.clock.label
    words = label(order.start), amendment.recipient.name, f"{order.job} {order.number}".strip()
    about = ", ".join(filter(None, (short_number(order.train or ""), order.route)))
    change = change_text(scenario, amendment, label)
    if amendment.cancelled or not change:
        change = ": ".join(filter(None, (status_text(amendment), change)))
    return f"{'  '.join((*words, about)).strip()} ({change})"


def fact_text(fact: Fact, clock: Clock, now: datetime) -> str:
    where = " · ".join(filter(None, (fact.place, fact.track)))
    cars = cars_text(sum(fact.cars.values()))
    what = {
        Event.ARRIVED: tr("arrived"),
        Event.DEPARTED: tr("departed"),
        Event.MOVED: tr("moved"),
        Event.UNLOADED: tr("unloaded"),
        Event.LOADED: tr("loaded"),
        Event.CANCELLED: tr("cancelled"),
        Event.LOCOMOTIVE: "",
        Event.EXPECTED: tr("expected at {time}").format(time=clock.label(fact.time)),
        Event.DETACHED: tr("{cars} taken out").format(cars=cars),
        Event.ATTACHED: tr("{cars} added").format(cars=cars),
    }[fact.event]
    if fact.time > now and not fact.event.is_notice:
        what = tr("running until {time}").format(time=clock.label(fact.time))
    who = fact.locomotive if fact.event is Event.LOCOMOTIVE else train_text(fact.train, fact.part)
    why = "; ".join(filter(None, (fact.cause, fact.note)))
    text = ", ".join(filter(None, (f"{who} {what}".strip(), where)))
    return f"{text} ({why})" if why else text


def rest_gap_text(plan: Plan) -> str:
    if plan.rest_gap is None:
        return ""
    return tr("Gap for the part still to come: {gap}.").format(gap=gap_text(plan.rest_gap))


def standing_text(stay: Stay, spot: Spot) -> str:
    text = tr("The log will say that {train} stands at {spot}.")
    return text.format(train=train_text(stay.train, stay.part), spot=spot_text(spot))
