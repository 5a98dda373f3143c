"""Seeded scenarios that are small enough for the published model, and use every feature of the flow model."""

import random
from dataclasses import replace

from solver.clock import Clock
from solver.network import Area, CarType, Link, Network, Place, PlaceKind, Track
from solver.plan import Model
from solver.scenario import YARD, Charge, Scenario, Settings, Weight
from solver.timetable import Load, Standing, YardCargo
from solver.validation import validate
from tests.support.ports import START, arrival, at, closed, departure


def random_port(seed):
    draw = random.Random(seed)
    while validate(scenario := _scenario(draw), Model.FLOW):
        pass
    return scenario


def _scenario(draw):
    train_size, group_size = draw.choice([(4, 2)] * 5 + [(6, 2), (3, 2), (2, 2), (2, 3)])
    network = _network(draw, train_size)
    steps = draw.randint(7, 10)

    def cars(count=None):
        count = count or draw.choice([train_size] * 5 + [group_size] * 2 + [group_size + 1])
        company = draw.choice(network.car_types).company
        kinds = [kind.name for kind in network.car_types if kind.company == company]
        row = draw.choices(kinds, k=count)
        return {kind: row.count(kind) for kind in kinds if kind in row}

    def track(place):
        return draw.choice(place.tracks).name

    main, trains = network.place["Main"], []
    for number in map(str, range(draw.randint(1, 3))):
        named = draw.choice([track(main), track(main), None])
        if draw.random() < 0.5:
            step = draw.randrange(steps - 2)
            trains.append(arrival(number, step, cars(), draw.choice([None, step + 6, step + 8]), track=named))
        else:
            step = draw.randrange(steps - 2, steps)
            trains.append(departure(number, step, cars(), draw.choice([None, None, 0, 1]), track=named))
    flows = (Load.IMPORT, Load.EXPORT)
    standing = [
        Standing(place.name, track(place), draw.choice([*flows, *flows, Load.EMPTY]), cars(count))
        for place in draw.choices(network.places, k=draw.randint(0, 3))
        for count in [draw.choice([group_size, group_size, group_size, 1, train_size])]
    ]
    scenario = Scenario(
        network,
        Clock(START, steps),
        tuple(trains),
        tuple(standing),
        tuple(_closure(draw, network, steps) for _ in range(draw.choice([0, 0, 1, 2]))),
        Settings(
            storage_delay_minutes=draw.choice([0, 15]),
            train_size=train_size,
            group_size=group_size,
            train_move_cost=draw.choice([20, 100]),
            group_move_cost=draw.choice([30, 200]),
        ),
        yard_stock=tuple(YardCargo(draw.choice(flows), cars()) for _ in range(draw.choice([0, 0, 1]))),
        weights=tuple(_weight(draw, network) for _ in range(draw.choice([0, 0, 1, 3]))),
    )
    if draw.random() < 0.1:
        cargo = [YardCargo(Load.IMPORT, train.cars, at(0)) for train in trains]
        scenario = replace(scenario, yard_flows=(*cargo, YardCargo(Load.EXPORT, cars(1), at(steps - 1))))
    return scenario


def _network(draw, train_size):
    def place(name, kind, cost, rate=0):
        tracks = (
            Track(
                str(number),
                train_size * draw.choice([15, 22, 30, 30, 45]),
                draw.choice([None] * 6 + [True, False]),
            )
            for number in range(1, draw.choice([1, 2, 2, 3]) + 1)
        )
        return Place(name, kind, tuple(tracks), cost, rate)

    def link(one, other):
        return Link(one, other, draw.choice([1, 1, 2]), draw.choice([15, 15, 15, 30]))

    places = [
        place("Quay", PlaceKind.TERMINAL, 20, draw.choice([6, 8, 16])),
        place("Main", PlaceKind.EXTERNAL_STATION, 25),
    ]
    between = draw.choice([None, None, PlaceKind.INTERNAL_STATION, PlaceKind.TERMINAL])
    links = [link("Quay", "Mid"), link("Mid", "Main")] if between else [link("Quay", "Main")]
    if between:
        places.append(place("Mid", between, 25, 8 if between is PlaceKind.TERMINAL else 0))
    if draw.random() < 0.5:
        links.append(link(draw.choice(places).name, "Park"))
        places.append(place("Park", PlaceKind.STORAGE, draw.choice([2, 15])))
    names = tuple(place.name for place in places)
    areas = [Area("Port", draw.choice([1, 2, 3]), names), Area("Inner", 1, names[::2])]
    kinds = [
        CarType("A", "Red", 20, 0),
        CarType("B", "Red", 30, draw.choice([0, 15])),
        CarType("C", "Blue", 25, 15),
    ]
    return Network(
        tuple(places), tuple(links), tuple(areas[: draw.randint(1, 2)]), tuple(kinds[: draw.randint(2, 3)])
    )


def _closure(draw, network, steps):
    place, link, first = draw.choice(network.places), draw.choice(network.links), draw.randrange(steps)
    what = draw.choice(
        [
            ("track", place.name, draw.choice(place.tracks).name),
            ("link", link.quay_end, link.land_end),
            ("crane", "Quay", None),
            ("locomotive", "Port", "Port 1"),
        ]
    )
    return closed(*what, first, first + draw.randint(1, 2))


def _weight(draw, network):
    def maybe(value):
        return draw.choice([value, None])

    what, kind = draw.choice(list(Charge)), draw.choice(network.car_types)
    here, there = draw.choices(network.places, k=2)
    return Weight(
        what,
        draw.choice([0, 3, 40, 150]),
        flow=maybe(draw.choice([Load.IMPORT, Load.EXPORT])),
        place=maybe(draw.choice([here.name, here.name, YARD])),
        track=maybe(draw.choice(here.tracks).name),
        to_place=None if what is Charge.STANDING else maybe(there.name),
        to_track=None if what is Charge.STANDING else maybe(draw.choice(there.tracks).name),
        car_type=maybe(kind.name),
        company=maybe(kind.company),
    )
