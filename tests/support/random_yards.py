"""The random scenarios again, under the yard rules."""

import random
from dataclasses import replace

from solver.crews import WorkingHours
from solver.network import PlaceKind
from solver.scenario import EmptyWagons
from solver.timetable import Closed, Direction, Duty, Load, Standing, free_set
from solver.validation import validate
from tests.support.random_scenarios import random_scenario


def random_yard(seed):
    """Each rule is used more often than not."""
    for attempt in range(100):
        dice, scenario = random.Random(f"{seed} {attempt}"), random_scenario(seed + 100_003 * attempt)
        scenario = replace(scenario, clock=replace(scenario.clock, steps=scenario.clock.steps + 2))
        for rule in (_wagons, _coupling, _gangs, _slots, _crews):
            if dice.random() < 0.7:
                scenario = rule(scenario, dice)
        crewed = {duty.locomotive for duty in scenario.duties}
        if not validate(scenario) and not any(WorkingHours(scenario, name).unmet for name in crewed):
            return scenario
    raise AssertionError(seed)


def _wagons(scenario, dice):
    standing = {row.train for row in scenario.standing}
    kept, trains, rows = dice.random() < 0.8, [], list(scenario.standing)
    for train in scenario.trains:
        in_port = standing & {train.number, train.wagons_from}
        if (
            not in_port
            and dice.random() < 0.25
            and (kept or train.wagons_from or not train.number.startswith("D"))
        ):
            train = replace(train, empty=True, due=None, ready=None)
        if kept and train.number not in standing and dice.random() < 0.5:
            train = replace(train, wagons_from=None)
        trains.append(train)
    taken = {(row.place, row.track) for row in rows}
    free = [
        (p.name, t.name) for p in scenario.network.places for t in p.tracks if (p.name, t.name) not in taken
    ]
    for train in scenario.trains if kept else ():
        if train.direction is Direction.DEPARTURE and not train.wagons_from and free and dice.random() < 0.7:
            place, track = free.pop(dice.randrange(len(free)))
            cars = {name: number + (dice.random() < 0.2) for name, number in train.cars.items()}
            trains.append(free_set(f"Set {train.number}", cars, place, scenario.clock.start))
            rows.append(Standing(place, track, Load.EMPTY, train=trains[-1].number))
    settings = replace(scenario.settings, empty_wagons=EmptyWagons.KEPT if kept else EmptyWagons.IGNORED)
    return replace(scenario, trains=tuple(trains), standing=tuple(rows), settings=settings)


def _coupling(scenario, dice):
    minutes = dice.choice([0.5, 1, 1, 2]) * scenario.clock.step_minutes
    return replace(scenario, settings=replace(scenario.settings, coupling_minutes=minutes))


def _gangs(scenario, dice):
    places = [
        replace(place, crane_gangs=dice.choice([2, 2, 3])) if place.kind is PlaceKind.TERMINAL else place
        for place in scenario.network.places
    ]
    closures = [
        replace(each, which=dice.choice([None, "1", "1"])) if each.what is Closed.CRANE else each
        for each in scenario.closures
    ]
    return replace(
        scenario, network=replace(scenario.network, places=tuple(places)), closures=tuple(closures)
    )


def _slots(scenario, dice):
    trains, step = [], scenario.clock.step
    for train in scenario.trains:
        if not train.empty and dice.random() < 0.5:
            opens = (
                train.time
                + dice.uniform(*(0, 4) if train.direction is Direction.ARRIVAL else (-8, -3)) * step
            )
            opens = opens.replace(second=0, microsecond=0)
            closes = opens + dice.randint(2, 5) * step
            train = replace(
                train, slot_from=dice.choice([opens, opens, None]), slot_until=dice.choice([closes, None])
            )
        trains.append(train)
    return replace(scenario, trains=tuple(trains))


def _crews(scenario, dice):
    areas, duties = [], []
    for area in scenario.network.areas:
        area = replace(area, count=max(area.count, dice.choice([1, 2])))
        starts = dice.choice([0, 1, area.count])
        areas.append(replace(area, starts_at=tuple(dice.choices(area.places, k=starts))))
        shared = _duties(scenario.clock, area, dice)
        for name in area.locomotives:
            own = dice.choice([shared, shared, shared, _duties(scenario.clock, area, dice), []])
            duties += [replace(duty, locomotive=name) for duty in own]
    return replace(scenario, network=replace(scenario.network, areas=tuple(areas)), duties=tuple(duties))


def _duties(clock, area, dice):
    change = dice.randint(4, clock.steps - 3)
    first, last = dice.choice([-2, 0, 0, 1]), clock.steps + dice.choice([-1, 0, 3])
    spans = dice.choice([[(first, last)], [(first, change), (change + dice.choice([0, 1]), last)]])
    base, duties = dice.choice([None, *area.places]), []
    for start, end in spans:
        duty = Duty("", clock.time(start), clock.time(end), base=dice.choice([base, None]))
        if end - start > 2 and dice.random() < 0.7:
            length = dice.choice([1, 1, 2])
            opens = dice.randint(start, end - length)
            closes = min(end, opens + length + dice.randint(0, 3))
            window = {"break_from": clock.time(opens), "break_until": clock.time(closes)}
            duty = replace(duty, break_minutes=length * clock.step_minutes, **window)
        duties.append(duty)
    return duties
