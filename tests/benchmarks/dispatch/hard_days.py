"""Days on which a port is short of something: small tight ports of any shape, and rush days."""

import random
from dataclasses import replace
from datetime import datetime, timedelta

from solver.clock import Clock
from solver.network import DEFAULT_PLACE_COST, Area, CarType, Link, Network, Place, PlaceKind, Track
from solver.scenario import EmptyWagons, Scenario, Settings
from solver.timetable import Closed, Closure, Direction, Duty, Load, Standing, Train, free_set
from solver.validation import validate

_START = datetime(2026, 3, 2, 6)
_CAR_TYPES = (CarType("Short", "Red", 20, 30), CarType("Long", "Red", 32, 30))


def tight_port(seed, yard_rules=False):
    """Seven trains on four sets of cars, with short tracks, one or two locomotives and closures."""
    return _first_valid(_tight_port, seed, yard_rules)


def rush_day(seed, yard_rules=False):
    """55 trains in bunches, at four terminals whose tracks are nearly full at Start."""
    return _first_valid(_rush_day, seed, yard_rules)


def _first_valid(draw, seed, yard_rules):
    for attempt in range(100):
        dice = random.Random(f"{seed} {attempt}")
        scenario = draw(dice)
        if not validate(scenario) and not validate(ruled := _under_yard_rules(scenario, dice)):
            return ruled if yard_rules else scenario
    raise AssertionError(seed)


def _place(name, kind, lengths, rate=0):
    tracks = tuple(Track(str(number), length) for number, length in enumerate(lengths, 1))
    return Place(name, kind, tracks, DEFAULT_PLACE_COST[kind], rate)


def _cars(dice, least):
    count = dice.randint(least, 20)
    long = dice.randint(1, count - 1)
    return {"Short": count - long, "Long": long}


def _tight_network(dice):
    def lengths(first, least, most):
        return [first, *dice.choices([250, 330, 420, 560, 700], k=dice.randint(least, most))]

    quays = [f"Quay {letter}" for letter in "AB"[: dice.randint(1, 2)]]
    gates = [f"Gate {letter}" for letter in "AB"[: dice.randint(1, 2)]]
    places = [
        *(_place(q, PlaceKind.TERMINAL, lengths(340, 1, 1), dice.choice([10, 16, 24])) for q in quays),
        *(_place(gate, PlaceKind.EXTERNAL_STATION, lengths(700, 0, 2)) for gate in gates),
        _place("Junction", PlaceKind.INTERNAL_STATION, lengths(700, 0, 1)),
        _place("Park", PlaceKind.STORAGE, lengths(560, 1, 2)),
    ]
    ends = [(quay, dice.choice(["Junction", "Junction", "Junction", gates[0]])) for quay in quays]
    ends += [*(("Junction", gate) for gate in gates), (dice.choice(["Junction", *gates]), "Park")]
    links = [Link(*pair, dice.randint(1, 2), dice.choice([10, 15, 25, 30])) for pair in ends]
    everywhere = tuple(place.name for place in places)
    areas = dice.choice(
        [
            [Area("Port", 1, everywhere)],
            [Area("Port", 2, everywhere)],
            [Area("Inner", 1, tuple(dict.fromkeys([*quays, ends[0][1]]))), Area("Outer", 1, everywhere)],
        ]
    )
    return Network(tuple(places), tuple(links), tuple(areas), _CAR_TYPES)


def _tight_port(dice):
    network, clock = _tight_network(dice), Clock(_START, dice.choice([32, 40, 48]), 15)
    gates = [place.name for place in network.places_of(PlaceKind.EXTERNAL_STATION)]
    trains = []
    for number in range(4):
        cars, comes = _cars(dice, 10), dice.randint(1, clock.steps * 2 // 5)
        leaves = clock.time(min(clock.steps - 1, comes + dice.randint(22, 28)))
        due = clock.time(comes + 18) if dice.random() < 0.6 else None
        arrival = Train(f"A{number}", Direction.ARRIVAL, clock.time(comes), dice.choice(gates), cars, due=due)
        departure = Train(f"D{number}", Direction.DEPARTURE, leaves, dice.choice(gates), cars)
        trains += [arrival, replace(departure, wagons_from=arrival.number)] if number else [departure]
    closures = []
    for _ in range(dice.randint(0, 2)):
        place, link = dice.choice(network.places), dice.choice(network.links)
        what = dice.choice(
            [
                (Closed.TRACK, place.name, dice.choice(place.tracks).name),
                (Closed.LINK, link.quay_end, link.land_end),
                (Closed.CRANE, "Quay A", None),
            ]
        )
        start = dice.randint(0, clock.steps - 8)
        closures.append(Closure(*what, clock.time(start), clock.time(start + dice.randint(2, 8))))
    return Scenario(network, clock, tuple(trains), (), tuple(closures), Settings())


def _rush_day(dice):
    quays = [_place(f"Quay {n}", PlaceKind.TERMINAL, [750, 750, 650], dice.randint(14, 22)) for n in "ABCD"]
    places = (
        *quays,
        _place("Junction", PlaceKind.INTERNAL_STATION, [750, 750, 650]),
        _place("Reception", PlaceKind.EXTERNAL_STATION, [780] * 8 + [650] * 4),
        _place("Sidings", PlaceKind.STORAGE, [700, 650, 600, 600, 450, 450]),
    )
    links = (
        *(Link(quay.name, "Junction", 1, 15) for quay in quays),
        Link("Junction", "Reception", 2, 15),
        Link("Reception", "Sidings", 1, 15),
    )
    network = Network(places, links, (Area("Port", 4, tuple(place.name for place in places)),), _CAR_TYPES)
    clock, peaks = Clock(_START, 96, 15), [dice.uniform(8 + 28 * n, 28 + 28 * n) for n in range(3)]
    comings = sorted(min(94, max(1, round(dice.gauss(dice.choice(peaks), 7)))) for _ in range(31))
    leavings = sorted(dice.randint(24, 72) for _ in range(11))
    trains, standing = [], []
    for number, comes in enumerate([*(step - 72 for step in leavings), *comings]):
        cars, quay = _cars(dice, 14), quays[number % 4].name
        arrival = Train(f"A{number}", Direction.ARRIVAL, clock.time(comes), "Reception", cars, None, quay)
        # Thirteen of the day's arrivals leave again before End.
        stay = 72 if number < 11 else min(95 - comes, dice.randint(40, 66)) if number < 24 else 96
        departure = Train(f"D{number}", Direction.DEPARTURE, clock.time(comes + stay), "Reception", cars)
        if number < 11:
            arrival = replace(arrival, time=arrival.time - timedelta(hours=1))
            standing.append(Standing(quay, str(1 + number // 4), Load.EMPTY, train=arrival.number))
        else:
            arrival = replace(arrival, due=clock.time(comes + 24))
        trains += [arrival, replace(departure, terminal=quay, wagons_from=arrival.number)]
    return Scenario(network, clock, tuple(trains), tuple(standing), (), Settings())


def _under_yard_rules(scenario, dice):
    """Wagons kept, coupling, crews of eight hours with a base and a break, a second gang, and slots."""
    network, clock = scenario.network, scenario.clock
    quay = dice.choice(network.places_of(PlaceKind.TERMINAL))
    places = tuple(replace(place, crane_gangs=2) if place is quay else place for place in network.places)
    duties = []
    for area in network.areas:
        for number, name in enumerate(area.locomotives):
            for start in range(0, clock.steps, 32):
                opens = clock.time(start + 12 + 2 * (number % 2))
                window = {"break_from": opens, "break_until": opens + timedelta(hours=2), "break_minutes": 30}
                base = "Junction" if "Junction" in area.places else None
                duties.append(Duty(name, clock.time(start), clock.time(start + 32), base=base, **window))
    trains, standing = [], list(scenario.standing)
    for train in scenario.trains:
        if train.direction is Direction.ARRIVAL and train.time > clock.start and dice.random() < 0.3:
            train = replace(train, slot_from=train.time + dice.randint(2, 8) * clock.step)
        trains.append(train)
        if train.direction is Direction.DEPARTURE and not train.wagons_from:
            trains.append(free_set("Set", train.cars, "Park", clock.start))
            standing.append(Standing("Park", "1", Load.EMPTY, train="Set"))
    return replace(
        scenario,
        network=replace(network, places=places),
        trains=tuple(trains),
        standing=tuple(standing),
        duties=tuple(duties),
        settings=replace(scenario.settings, empty_wagons=EmptyWagons.KEPT, coupling_minutes=10),
    )
