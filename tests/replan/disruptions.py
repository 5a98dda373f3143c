"""Things that go wrong, the same for the same seed."""

from dataclasses import replace
from datetime import timedelta

from solver.network import PlaceKind
from solver.timetable import Closed, Closure, Direction
from solver.validation import validate


def retimed(scenario, number, minutes):
    return with_train(scenario, number, time=scenario.train[number].time + timedelta(minutes=minutes))


def with_train(scenario, name, **changes):
    trains = (replace(train, **changes) if train.number == name else train for train in scenario.trains)
    return replace(scenario, trains=tuple(trains))


def disrupt(scenario, now, dice):
    """One to three mishaps, leaving out those after which the scenario would not be valid."""
    for _ in range(dice.randint(1, 3)):
        changed = dice.choice([_delay, _delay, _cancel, _extra, _recount, _close, _close, _close])(
            scenario, now, dice
        )
        scenario = scenario if validate(changed) else changed
    return scenario


def _delay(scenario, now, dice):
    minutes = dice.choice([-1, 0.2, 1, 2, 5]) * scenario.clock.step_minutes
    return retimed(scenario, dice.choice(scenario.trains).number, minutes) if scenario.trains else scenario


def _cancel(scenario, now, dice):
    gone = dice.choice(scenario.trains) if scenario.trains else None
    return replace(scenario, trains=tuple(train for train in scenario.trains if train is not gone))


def _extra(scenario, now, dice):
    if not scenario.trains:
        return scenario
    time = now + dice.randint(-1, 5) * scenario.clock.step
    extra = replace(
        dice.choice(scenario.trains),
        number=f"X{dice.randrange(1000)}",
        direction=dice.choice(list(Direction)),
        time=time,
        ready=None,
        due=None,
        wagons_from=None,
        free_set=False,
    )
    return replace(scenario, trains=(*scenario.trains, extra))


def _recount(scenario, now, dice):
    for train in dice.sample(scenario.trains, min(1, len(scenario.trains))):
        name = dice.choice(sorted(train.cars))
        cars = {**train.cars, name: max(1, train.cars[name] + dice.choice([-1, 1]))}
        rake = train.wagons_from or train.number
        for other in scenario.trains:
            if rake in (other.number, other.wagons_from):
                scenario = with_train(scenario, other.number, cars=cars)
    return scenario


def _close(scenario, now, dice):
    network, step = scenario.network, scenario.clock.step
    place, area = dice.choice(network.places), dice.choice(network.areas)
    what = dice.choice(
        [
            (Closed.TRACK, place.name, dice.choice(place.tracks).name),
            (Closed.LINK, *sorted(dice.choice(network.links).ends)),
            (Closed.CRANE, dice.choice(network.places_of(PlaceKind.TERMINAL)).name, None),
            (Closed.LOCOMOTIVE, area.name, dice.choice(area.locomotives)),
        ]
    )
    start = now + dice.choice([-2, 0, 0, 0, 1]) * step
    return replace(
        scenario, closures=(*scenario.closures, Closure(*what, start, start + dice.randint(1, 8) * step))
    )
