"""Pins: what the dispatcher has decided, and whether a plan keeps to it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime

from solver.check import Stay, journeys
from solver.check.dispatch.work import name_of
from solver.pins import holds, journey_of
from solver.plan import CraneJob, Job, Move, Plan, Spot
from solver.scenario import Scenario
from solver.steering import JobPin, MovePin, Pin, TrackPin
from solver.text import tr


@dataclass(frozen=True)
class BrokenPin:
    pin: Pin
    rivals: tuple[Pin, ...]
    """The pins that ask for the same track or the same cars at that time."""
    text: str


def pin_of(scenario: Scenario, item: Stay | Move | CraneJob, now: datetime | None = None) -> Pin:
    """A stay is pinned in the middle of what is left of it, so that its ends are free to shift."""
    if isinstance(item, Move):
        return MovePin(item.train or "", item.part, item.origin.place, item.destination.place, item.start)
    if isinstance(item, CraneJob):
        return JobPin(item.train or "", item.part, item.job, item.start)
    clock = scenario.clock
    last = clock.ceil(item.end) - 1
    first = min(last, clock.ceil(max(item.start, now or item.start)))
    return TrackPin(item.train, item.part, Spot(item.place, item.track), clock.time((first + last) // 2))


def pin_text(pin: Pin, label: Callable[[datetime], str]) -> str:
    words = {"train": name_of(pin.train, pin.part), "time": label(pin.time)}
    if isinstance(pin, TrackPin):
        text = tr("{train} on {place} track {track} at {time}")
        return text.format(place=pin.spot.place, track=pin.spot.track, **words)
    if isinstance(pin, MovePin):
        text = tr("{train} from {origin} to {destination} at {time}")
        text = text.format(origin=pin.origin, destination=pin.destination, **words)
        return tr("{move} with {name}").format(move=text, name=pin.locomotive) if pin.locomotive else text
    text = tr("loading of {train} at {time}") if pin.job is Job.LOAD else tr("unloading of {train} at {time}")
    return text.format(**words)


def broken_pins(scenario: Scenario, plan: Plan, pins: Sequence[Pin]) -> tuple[BrokenPin, ...]:
    """Those that `plan` does not keep, each with a sentence."""
    followed = journeys(scenario, plan) if pins else []
    label, broken = scenario.clock.label, []
    for pin in pins:
        journey = journey_of(followed, pin.train)
        if holds(pin, journey, plan):
            continue
        rivals = tuple(other for other in pins if journey and _are_rivals(pin, other, journey.rake.numbers))
        if journey is None:
            text = tr("The pin “{pin}” cannot hold: that train is not in the plan.")
        elif any(pin.time < now for now in plan.replans):
            text = tr("The pin “{pin}” cannot hold: that time is past.")
        elif rivals:
            text = tr("The pin “{pin}” cannot hold together with “{others}”.")
        elif len(pins) > 1:
            text = tr("The pin “{pin}” cannot hold together with the rules and the other pins.")
        else:
            text = tr("The pin “{pin}” cannot hold: no plan was found that keeps it and the rules.")
        others = "”, “".join(pin_text(other, label) for other in rivals)
        broken.append(BrokenPin(pin, rivals, text.format(pin=pin_text(pin, label), others=others)))
    return tuple(broken)


def _are_rivals(pin: Pin, other: Pin, numbers: set[str]) -> bool:
    if other == pin or other.time != pin.time:
        return False
    if other.train in numbers:
        return not set(pin.part.halves).isdisjoint(other.part.halves)
    if isinstance(pin, MovePin) and isinstance(other, MovePin):
        same_link = {pin.origin, pin.destination} == {other.origin, other.destination}
        return same_link or bool(pin.locomotive and pin.locomotive == other.locomotive)
    return isinstance(pin, TrackPin) and isinstance(other, TrackPin) and pin.spot == other.spot


def can_steer(scenario: Scenario, pin: Pin) -> bool:
    """Whether it speaks of cars, places and a time that `scenario` has."""
    clock, network = scenario.clock, scenario.network
    numbers = {name for train in scenario.covered for name in (train.number, train.wagons_from)}
    known = pin.train in numbers or (
        pin.train in scenario.train and scenario.train[pin.train].wagons_from in numbers - {None}
    )
    if isinstance(pin, TrackPin):
        place = network.place.get(pin.spot.place)
        known = known and place is not None and any(track.name == pin.spot.track for track in place.tracks)
    elif isinstance(pin, MovePin):
        known = known and network.link(pin.origin, pin.destination) is not None
        known = known and pin.locomotive in (None, *network.area_of)
    return known and clock.covers(pin.time)
