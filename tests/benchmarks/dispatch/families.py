"""The benchmark's scenarios. A case is a workbook's path, or a family and a size such as `trains:14`."""

import itertools
import random
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

from app.workbook import read_workbooks
from app.workbook.examples import example_path
from solver.network import Link, Network
from solver.plan import Model
from tests.benchmarks.dispatch.hard_days import rush_day, tight_port
from tests.support.examples import PLAIN_DAY

HARD = {"tight": tight_port, "rush": rush_day}
SIZES = {
    "trains": (4, 10, 14, 18, 22),
    "hours": (8, 24, 72, 168, 240),
    "ports": (1, 3, 10),
    "minutes": (15, 10, 5),
    "tight": ("plain", "yard"),
    "rush": ("plain", "yard"),
}


def scenario_of(case, seed):
    family, _, size = case.partition(":")
    if family not in SIZES:
        return read_workbooks([Path(case)]).scenario
    if family in HARD:
        return HARD[family](seed, yard_rules=size == "yard")
    return {"trains": crowded, "hours": lasting, "ports": chained, "minutes": finer}[family](int(size), seed)


def _example(name):
    scenario = read_workbooks([PLAIN_DAY if name == "day" else example_path(name)]).scenario
    return replace(scenario, settings=replace(scenario.settings, margin_minutes=0, handling_minutes=0))


def crowded(trains, seed):
    """A night of so many trains, as a capacity study draws it."""
    from solver.studies.random_timetables import RandomTimetables
    from solver.studies.sampling import Mix, Sampling

    return RandomTimetables(_example("night"), Model.DISPATCH, Sampling()).draw(Mix.BALANCED, trains, seed)


def lasting(hours, seed):
    """The example's day over and over, each rake up to half an hour off its time."""
    day, dice, trains = _example("day"), random.Random(seed), []
    standing = {row.train for row in day.standing}
    # The rakes that stand there in the morning came in the evening before.
    evening = [train for train in day.trains if train.direction == "arrival" and train.due is None]
    pattern = [
        train for train in day.trains if train.number in standing or train not in evening[-len(standing) :]
    ]
    for number in range(-(-hours // 24) + 1):
        offsets = {}
        for train in pattern:
            offset = offsets.setdefault(train.wagons_from or train.number, dice.randint(-30, 30))
            shift = timedelta(days=number, minutes=offset if number or train.number not in standing else 0)
            copy = _renamed(train, f"/{number}")
            times = {
                key: getattr(train, key) and getattr(train, key) + shift for key in ("time", "ready", "due")
            }
            trains.append(replace(copy, **times))
    rows = tuple(replace(row, train=f"{row.train}/0") for row in day.standing)
    return replace(day, clock=replace(day.clock, steps=4 * hours), trains=tuple(trains), standing=rows)


def finer(minutes, seed):
    day = lasting(24, seed)
    return replace(day, clock=replace(day.clock, step_minutes=minutes, steps=24 * 60 // minutes))


def chained(ports, seed):
    """So many La Spezias in a row, each with ten trains of its own, and locomotives that serve two."""
    nights = [_suffixed(crowded(10, seed * 100 + number), f" {number}") for number in range(ports)]
    networks = [night.network for night in nights]
    junctions = [network.links[-1].quay_end for network in networks]
    joins = [Link(one, other, 1, 30) for one, other in itertools.pairwise(junctions)]
    areas = [area for network in networks for area in network.areas]
    areas = [
        replace(
            area, places=(*area.places, *(link.land_end for link in joins if link.quay_end in area.places))
        )
        for area in areas
    ]
    network = Network(
        tuple(place for network in networks for place in network.places),
        (*(link for network in networks for link in network.links), *joins),
        tuple(areas),
        networks[0].car_types,
    )
    trains = tuple(train for night in nights for train in night.trains)
    standing = tuple(row for night in nights for row in night.standing)
    return replace(nights[0], network=network, trains=trains, standing=standing)


def _renamed(train, suffix):
    return replace(
        train, number=train.number + suffix, wagons_from=train.wagons_from and train.wagons_from + suffix
    )


def _suffixed(scenario, suffix):
    old = scenario.network
    network = Network(
        tuple(replace(place, name=place.name + suffix) for place in old.places),
        tuple(replace(k, quay_end=k.quay_end + suffix, land_end=k.land_end + suffix) for k in old.links),
        tuple(
            replace(a, name=a.name + suffix, places=tuple(p + suffix for p in a.places)) for a in old.areas
        ),
        old.car_types,
    )
    trains = tuple(
        replace(_renamed(t, suffix), station=t.station + suffix, terminal=t.terminal and t.terminal + suffix)
        for t in scenario.trains
    )
    standing = tuple(replace(row, place=row.place + suffix) for row in scenario.standing)
    return replace(scenario, network=network, trains=trains, standing=standing)
