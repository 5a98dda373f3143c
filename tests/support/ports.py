"""A port small enough to plan on paper.

Times are steps of 15 min from 06:00. A train has 8 cars of 20 m, and the cranes work 8 cars a step. So a
whole train costs 200 a step at the station or under way, 160 at the quay, 120 in storage, and its cargo 40.
"""

from dataclasses import replace
from datetime import datetime, timedelta

from solver.clock import Clock
from solver.network import DEFAULT_PLACE_COST, Area, CarType, Link, Network, Place, PlaceKind, Track
from solver.scenario import Scenario, Settings
from solver.timetable import Closed, Closure, Direction, Duty, Load, Part, Standing, Train, free_set

START = datetime(2026, 3, 2, 6)


def at(step):
    return None if step is None else START + step * timedelta(minutes=15)


def place(name, kind, lengths, rate=0):
    tracks = tuple(Track(str(number), length) for number, length in enumerate(lengths or (200, 200), 1))
    return Place(name, kind, tracks, DEFAULT_PLACE_COST[kind], rate)


def terminal(*lengths, name="Quay", rate=32):
    return place(name, PlaceKind.TERMINAL, lengths, rate)


def station(*lengths, name="Main"):
    return place(name, PlaceKind.EXTERNAL_STATION, lengths)


def storage(*lengths, name="Park"):
    return place(name, PlaceKind.STORAGE, lengths)


def link(quay_end="Quay", land_end="Main", tracks=1, steps=1):
    return Link(quay_end, land_end, tracks, 15 * steps)


def arrival(number, step, cars=8, due=None, **more):
    train = Train(number, Direction.ARRIVAL, at(step), "Main", _cars(cars), due=at(due))
    return replace(train, **more)


def departure(number, step, cars=8, ready=None, **more):
    train = Train(number, Direction.DEPARTURE, at(step), "Main", _cars(cars), ready=at(ready))
    return replace(train, **more)


def _cars(cars):
    return {"A": cars} if isinstance(cars, int) else cars


def stands(train, spot, load, part="whole"):
    """`spot` is written `Quay 1`."""
    return Standing(*spot.split(), Load(load), train=train, part=Part(part))


def parked(spot):
    return Standing(*spot.split(), Load.EMPTY, {"A": 1})


def closed(what, where, which, first, until):
    return Closure(Closed(what), where, which, at(first), at(until))


def duty(first, until, base=None, rest=None, of="Port 1"):
    """`rest` is the window of a break of one step."""
    window = {"break_minutes": 15, "break_from": at(rest[0]), "break_until": at(rest[1])} if rest else {}
    return Duty(of, at(first), at(until), base=base, **window)


def spare(name, cars=8):
    """A free set. It also needs a row of Standing."""
    return free_set(name, _cars(cars), "Quay", START)


def port(
    *trains,
    steps=8,
    places=None,
    links=None,
    areas=None,
    locomotives=1,
    standing=(),
    closures=(),
    duties=(),
    **settings,
):
    """Unless told otherwise: Quay and Main with two long tracks each, one step apart.

    Cars of type A need no checks, of type B one step, and of type C two.
    """
    places = tuple(places or (terminal(), station()))
    network = Network(
        places,
        tuple(links or [link()]),
        tuple(areas or [Area("Port", locomotives, tuple(place.name for place in places))]),
        (CarType("A", "Rail", 20, 0), CarType("B", "Rail", 20, 15), CarType("C", "Rail", 20, 30)),
    )
    return Scenario(
        network,
        Clock(START, steps),
        trains,
        tuple(standing),
        tuple(closures),
        Settings(**settings),
        duties=tuple(duties),
    )
