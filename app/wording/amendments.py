"""An amendment in words: a complete order, and what is new about it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime

from app.wording.quantities import cars_text
from app.wording.terms import direction_text, job_text, load_text, part_text, short_number, via_text
from app.wording.wagons import set_text
from app.work.amendments import Amendment, Order, Recipient, start_of
from app.work.orders import CraneOrder, LightOrder, MoveOrder
from solver.plan import Break, Job, Spot, TrainCall
from solver.scenario import Scenario
from solver.text import tr
from solver.timetable import Direction, Part

_Label = Callable[[datetime], str]


@dataclass(frozen=True)
class OrderFields:
    """Any kind of order, for a table that lists them all. Work that stays in one place has only `origin`."""

    job: str
    start: datetime
    end: datetime | None = None
    number: str = ""
    couple: datetime | None = None
    train: str | None = None
    about_cars: str = ""
    """Their load, part or set."""
    cars: float | None = None
    origin: Spot | None = None
    """With no track for a light run."""
    via: str = ""
    destination: Spot | None = None

    @property
    def route(self) -> str:
        ends = [via_text([spot]) if spot else "" for spot in (self.origin, self.destination)]
        return " → ".join(filter(None, (ends[0], self.via, ends[1])))

    @property
    def what(self) -> str:
        """`51201, 20 cars, export, front half`"""
        cars = "" if self.cars is None else cars_text(self.cars)
        return ", ".join(filter(None, (short_number(self.train or ""), cars, self.about_cars)))


def fields_of(scenario: Scenario, order: Order) -> OrderFields:
    match order:
        case MoveOrder():
            move, (origin, *via, destination) = order.first, order.route
            about = _listed(load_text(move.flow), _half(move.part))
            cars = move.train, about, sum(move.cars.values())
            times = order.start, order.end, order.label, order.coupling_from
            return OrderFields(tr("move"), *times, *cars, origin, via_text(via), destination)
        case LightOrder():
            origin, *via, destination = (Spot(place, "") for place in order.route)
            run = OrderFields(tr("light run"), order.start, order.end)
            return replace(run, origin=origin, via=via_text(via), destination=destination)
        case CraneOrder():
            job, train = order.first, scenario.train.get(order.first.train or "")
            wagons = set_text(scenario, train) if train and job.job is Job.LOAD else ""
            gangs = tr("{count} gangs").format(count=order.gangs) if order.gangs > 1 else ""
            cars = job.train, _listed(_half(order.part), wagons, gangs), sum(order.cars.values())
            return OrderFields(
                job_text(job.job), order.start, order.end, "", None, *cars, Spot(job.place, job.track)
            )
        case Break():
            return OrderFields(tr("break"), order.start, order.end)
        case TrainCall():
            train, spot = scenario.train.get(order.train), Spot(order.place, order.track or "")
            call = OrderFields(
                direction_text(order.direction), start_of(order), train=order.train, origin=spot
            )
            if train is None:
                return call
            return replace(call, about_cars=set_text(scenario, train), cars=sum(train.cars.values()))


def recipient_text(recipient: Recipient) -> str:
    """`Port 1, Early crew`, or with the duty's hours if the crew has no name."""
    if (duty := recipient.duty) is None:
        return recipient.name
    return f"{recipient.name}, {duty.crew or f'{duty.start:%H:%M}–{duty.end:%H:%M}'}"


def status_text(amendment: Amendment) -> str:
    if amendment.cancelled:
        return tr("order cancelled")
    return tr("new") if amendment.old is None or amendment.other else tr("changed")


def change_text(scenario: Scenario, amendment: Amendment, label: _Label) -> str:
    """What differs from the order that the recipient holds, or what has become of a cancelled one."""
    old, new, other = amendment.old, amendment.new, amendment.other
    if other:
        text = tr("taken over from {crew}") if new else tr("goes to {crew}")
        return text.format(crew=recipient_text(other))
    if old and new:
        found = list(_differences(fields_of(scenario, old), fields_of(scenario, new), label))
        if isinstance(old, TrainCall) and isinstance(new, TrainCall) and old.wagons_from != new.wagons_from:
            found.append(tr("other wagons"))
        return "; ".join(found)
    if amendment.put_off_until:
        return tr("put off until {time}, in the next plan").format(time=label(amendment.put_off_until))
    train = scenario.train.get(fields_of(scenario, amendment.order).train or "")
    if old and train and train.cancelled:
        return tr("the train is cancelled")
    if isinstance(old, TrainCall):
        arrives = old.direction is Direction.ARRIVAL
        return tr("does not come in within this plan") if arrives else tr("does not leave within this plan")
    return ""


def _differences(old: OrderFields, new: OrderFields, label: _Label) -> Iterator[str]:
    if old.number != new.number:
        yield tr("replaces order {number}").format(number=old.number)
    if old.start != new.start:
        yield tr("at {time} instead of {old}").format(time=label(new.start), old=label(old.start))
    elif old.end and new.end and old.end != new.end:
        yield tr("until {time} instead of {old}").format(time=label(new.end), old=label(old.end))
    if new.couple and not old.couple:
        yield tr("couple first")
    if old.number == new.number:
        for one, other in ((old.origin, new.origin), (old.destination, new.destination)):
            if one and other and one != other:
                was = one.track if one.place == other.place else via_text([one])
                text = (
                    tr("{place} track {track} instead of {old}")
                    if one.track
                    else tr("{place} instead of {old}")
                )
                yield text.format(place=other.place, track=other.track, old=was)
        if old.via != new.via:
            yield tr("another route")
    if old.what != new.what:
        yield tr("before: {cars}").format(cars=old.what)


def _half(part: Part) -> str:
    return "" if part is Part.WHOLE else part_text(part)


def _listed(*texts: str) -> str:
    return ", ".join(filter(None, texts))
