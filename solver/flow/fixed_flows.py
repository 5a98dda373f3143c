"""The cars and cargo that come and go whatever the plan: Standing, the timetable and the yard's flows."""

from collections import Counter
from collections.abc import Iterator, Mapping
from datetime import datetime
from typing import NamedTuple

from solver.network import Cars
from solver.plan import Spot
from solver.rakes import deal_halves
from solver.scenario import Scenario
from solver.timetable import Direction, Load, Standing, Train

AT_START = -1
"""A fixed flow in step `t` counts from `t + 1`, so this step fills `q(0)`."""


class FixedFlow(NamedTuple):
    flow: Load
    spot: Spot | None
    """None in the yard."""
    car_type: str
    step: int
    cars: float
    """Negative if they leave."""
    train: str | None = None


def fixed_flows_of(scenario: Scenario, spots: Mapping[str, Spot]) -> list[FixedFlow]:
    """Those that take effect by `T`. `spots` has each train's track."""
    every = (*_standing(scenario), *_timetable(scenario, spots), *_yard(scenario))
    return [fixed_flow for fixed_flow in every if fixed_flow.cars and fixed_flow.step < scenario.clock.steps]


def checks_start(scenario: Scenario, departure: Train, car_type: str) -> int:
    minutes = scenario.network.car_type[car_type].checks_minutes
    return scenario.timetable_step(departure) - scenario.clock.steps_for(minutes)


def _in_model(scenario: Scenario, train: Train, cars: Cars) -> Cars:
    leaves = train.direction is Direction.DEPARTURE
    return {name: n for name, n in cars.items() if not (leaves and checks_start(scenario, train, name) < 0)}


def _cars_of(scenario: Scenario, row: Standing) -> Cars:
    if row.train is None:
        return row.cars
    train = scenario.train[row.train]
    return _in_model(scenario, train, deal_halves(scenario.network, train.cars)[row.part])


def _standing(scenario: Scenario) -> Iterator[FixedFlow]:
    for row in scenario.standing:
        for name, count in _cars_of(scenario, row).items():
            yield FixedFlow(row.load, Spot(row.place, row.track), name, AT_START, count, row.train)


def _timetable(scenario: Scenario, spots: Mapping[str, Spot]) -> Iterator[FixedFlow]:
    for train in scenario.to_run:
        number, spot = train.number, spots[train.number]
        for name, count in _in_model(scenario, train, train.cars).items():
            if train.direction is Direction.ARRIVAL:
                yield FixedFlow(Load.EXPORT, spot, name, scenario.timetable_step(train), count, number)
            else:
                yield FixedFlow(Load.IMPORT, spot, name, checks_start(scenario, train, name), -count, number)


def _yard(scenario: Scenario) -> Iterator[FixedFlow]:
    clock = scenario.clock
    for cargo in scenario.yard_stock:
        yield from (FixedFlow(cargo.flow, None, name, AT_START, count) for name, count in cargo.cars.items())
    for flow, cars, time, train in _yard_flows(scenario):
        if flow is Load.IMPORT:
            step, sign = AT_START if time is None or time < clock.start else clock.ceil(time), 1
        elif time is not None and time >= clock.start:
            step, sign = clock.floor(time), -1
        else:
            continue
        yield from (FixedFlow(flow, None, name, step, sign * count, train) for name, count in cars.items())


def _yard_flows(scenario: Scenario) -> Iterator[tuple[Load, Cars, datetime | None, str | None]]:
    if scenario.yard_flows is not None:
        yield from ((cargo.flow, cargo.cars, cargo.time, None) for cargo in scenario.yard_flows)
        return
    on_tracks: Counter[tuple[str | None, Load, str]] = Counter()
    for fixed_flow in _standing(scenario):
        on_tracks[fixed_flow.train, fixed_flow.flow, fixed_flow.car_type] += round(fixed_flow.cars)
    running = {train.number for train in scenario.to_run}
    for train in scenario.covered:
        number = train.number
        if train.direction is Direction.ARRIVAL:
            still_loaded = {name: on_tracks[number, Load.EXPORT, name] for name in train.cars}
            yield Load.EXPORT, train.cars if number in running else still_loaded, train.due, number
        elif number in running:
            wanted = _in_model(scenario, train, train.cars)
            to_load = {name: count - on_tracks[number, Load.IMPORT, name] for name, count in wanted.items()}
            yield Load.IMPORT, to_load, train.ready, number
