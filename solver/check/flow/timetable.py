"""Records what a flow plan cannot choose: standing cars, arrivals, departures and the yard's cargo."""

from collections import Counter
from datetime import datetime

from solver.check.entry import Entry
from solver.check.findings import Findings
from solver.check.flow.inventory import AT_START, Inventory
from solver.check.report import Rule
from solver.network import Cars
from solver.plan import Plan, Spot, TrainCall
from solver.rakes import deal_halves
from solver.scenario import YARD, Scenario
from solver.text import tr
from solver.timetable import Direction, Load, Standing, Train


def record_timetable(scenario: Scenario, plan: Plan, inventory: Inventory, findings: Findings) -> None:
    tracks = _tracks_called_at(scenario, plan, findings)
    for row in scenario.standing:
        inventory.add(row.load, row.place, row.track, _standing_cars(scenario, row), AT_START)
    for train in scenario.to_run:
        if (track := tracks.get(train.number)) is None:
            continue
        if train.direction is Direction.ARRIVAL:
            inventory.add(Load.EXPORT, train.station, track, train.cars, scenario.timetable_step(train))
            continue
        for name, count in _still_in_model(scenario, train, train.cars).items():
            step = _checks_start(scenario, train, name)
            inventory.take(
                Load.IMPORT, train.station, track, {name: count}, step, Rule.DEPARTURES, train.number
            )
    _record_yard(scenario, inventory)


def _checks_start(scenario: Scenario, departure: Train, car_type: str) -> int:
    checks = scenario.clock.steps_for(scenario.network.car_type[car_type].checks_minutes)
    return scenario.timetable_step(departure) - checks


def _still_in_model(scenario: Scenario, train: Train, cars: Cars) -> Cars:
    """Without the cars whose checks began before Start."""
    if train.direction is Direction.ARRIVAL:
        return cars
    return {name: count for name, count in cars.items() if _checks_start(scenario, train, name) >= 0}


def _standing_cars(scenario: Scenario, row: Standing) -> Cars:
    if row.train is None:
        return row.cars
    train = scenario.train[row.train]
    return _still_in_model(scenario, train, deal_halves(scenario.network, train.cars)[row.part])


def _standing_loaded(scenario: Scenario, train: Train, load: Load) -> Counter[str]:
    cars: Counter[str] = Counter()
    for row in scenario.standing:
        if row.train == train.number and row.load is load:
            cars.update(_standing_cars(scenario, row))
    return cars


def _record_yard(scenario: Scenario, inventory: Inventory) -> None:
    clock = scenario.clock

    def ready(cars: Cars, time: datetime | None) -> None:
        step = AT_START if time is None or time < clock.start else clock.ceil(time)
        inventory.add(Load.IMPORT, YARD, None, cars, step)

    def due(cars: Cars, time: datetime | None, train: str | None = None) -> None:
        if time is not None and time >= clock.start:
            inventory.take(Load.EXPORT, YARD, None, cars, clock.floor(time), Rule.YARD, train)

    for cargo in scenario.yard_stock:
        inventory.add(cargo.flow, YARD, None, cargo.cars, AT_START)
    if scenario.yard_flows is not None:
        for cargo in scenario.yard_flows:
            (ready if cargo.flow is Load.IMPORT else due)(cargo.cars, cargo.time)
        return
    to_run = {train.number for train in scenario.to_run}
    for train in scenario.covered:
        if train.direction is Direction.ARRIVAL:
            cars = train.cars if train.number in to_run else _standing_loaded(scenario, train, Load.EXPORT)
            due(cars, train.due, train.number)
        elif train.number in to_run:
            loaded = _standing_loaded(scenario, train, Load.IMPORT)
            wanted = _still_in_model(scenario, train, train.cars)
            ready({name: count - loaded[name] for name, count in wanted.items()}, train.ready)


def _tracks_called_at(scenario: Scenario, plan: Plan, findings: Findings) -> dict[str, str]:
    """The track of each train: the timetable's, or else the plan's."""
    tracks = {train.number: train.track for train in scenario.to_run if train.track is not None}
    unlisted = {train.number: train for train in scenario.to_run}
    for call in plan.trains:
        train = unlisted.pop(call.train, None)
        time = call.time or scenario.clock.start
        entry = Entry(
            findings, scenario.clock, _rule_for(call.direction), tr("Train {train}"), call.train, time
        )
        if train is None:
            entry.breaks(tr("It is listed twice, or is no arrival or departure of this horizon."))
        elif _as_timetabled(scenario, train, call, entry) and call.track is not None:
            tracks[train.number] = call.track
    for train in unlisted.values():
        message = tr("Train {train} is missing from the plan's trains.").format(train=train.number)
        findings.add(_rule_for(train.direction), message, train.number, train.time)
    return tracks


def _rule_for(direction: Direction) -> Rule:
    return Rule.ARRIVALS if direction is Direction.ARRIVAL else Rule.DEPARTURES


def _as_timetabled(scenario: Scenario, train: Train, call: TrainCall, entry: Entry) -> bool:
    """Whether the call names a track that the train may use."""
    if call.direction is not train.direction:
        entry.breaks(tr("The timetable has it running the other way."))
    if call.time is None or call.late or entry.moment(call.time) != train.time:
        sentence = tr("In a flow plan it must run at its timetabled time, {time}.")
        entry.breaks(sentence.format(time=scenario.clock.label(train.time)))
    if call.place != train.station:
        entry.breaks(tr("The timetable has it at {place}.").format(place=train.station))
    elif call.track is None:
        entry.breaks(tr("The plan gives it no track."))
    elif train.track not in (None, call.track):
        entry.breaks(tr("The timetable has it on track {track}.").format(track=train.track))
    else:
        return entry.has_track(scenario.network, Spot(call.place, call.track))
    return False
