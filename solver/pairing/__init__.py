"""Pairing: with empty wagons kept, each departure that has no wagons of its own is given a set."""

from collections.abc import Mapping
from dataclasses import replace

from solver.pairing.preferences import best_pairs
from solver.plan import Plan
from solver.scenario import Scenario
from solver.timetable import HALVES, Direction, Train

Pairs = Mapping[str, str]
"""The set of each departure, by their numbers. A set goes by its arrival's number."""


def pairs_of(scenario: Scenario) -> dict[str, str]:
    return {train.number: train.given_set for train in scenario.trains if train.given_set}


def needing_sets(scenario: Scenario) -> list[Train]:
    """The departures that are the planner's to pair, as they are booked, whether or not they have a set."""
    to_run = {train.number for train in scenario.to_run}
    return [train for train in _open_to_pairing(scenario).values() if train.number in to_run]


def _open_to_pairing(scenario: Scenario) -> dict[str, Train]:
    """Also those beyond the horizon, since a train may be put off when its loading has begun."""
    standing = {row.train for row in scenario.standing}
    return {
        train.number: unpaired(train)
        for train in (scenario.trains if scenario.settings.keeps_wagons else ())
        if train.direction is Direction.DEPARTURE
        and train.wagons_from == train.given_set
        and train.number not in standing
        and not train.cancelled
    }


def spare_sets(scenario: Scenario) -> list[Train]:
    """The arrivals and free sets that the planner may give out, whether or not it has.

    Cars that were taken out of a train, and so have a track of their own, may be defective.
    """
    open_to_pair = _open_to_pairing(scenario)
    taken = {train.wagons_from for train in scenario.trains if train.number not in open_to_pair}
    halves: dict[str | None, int] = {}
    for row in scenario.standing:
        halves[row.train] = halves.get(row.train, 0) + len(row.part.halves)
    return [
        train
        for train in scenario.covered
        if train.direction is Direction.ARRIVAL
        and train.number not in taken
        and not (train.used_up_at or (train.free_set and train.track))
        and halves.get(train.number) in (None, len(HALVES))
    ]


def suits(scenario: Scenario, departure: Train, source: Train) -> bool:
    """The set has the same cars, or at least as many of the same company."""
    booked, kinds = unpaired(departure).cars, scenario.network.car_type
    companies, own = ({kinds[name].company for name in cars} for cars in (booked, source.listed_cars))
    return companies == own and sum(source.listed_cars.values()) >= sum(booked.values())


def unpaired(train: Train) -> Train:
    if train.booked_cars is None:
        return train
    return replace(train, wagons_from=None, cars=train.booked_cars, booked_cars=None)


def with_pairs(scenario: Scenario, pairs: Pairs) -> Scenario:
    """With just these pairs, leaving out those that the rule does not allow."""
    departures = _open_to_pairing(scenario)
    sets = {train.number: train for train in spare_sets(scenario)} if departures else {}
    for number, name in pairs.items():
        if number in departures and name in sets and suits(scenario, departures[number], sets[name]):
            train = departures[number]
            departures[number] = replace(
                train, wagons_from=name, cars=sets.pop(name).cars, booked_cars=train.cars
            )
    if all(scenario.train[number] == train for number, train in departures.items()):
        return scenario
    return replace(scenario, trains=tuple(departures.get(train.number, train) for train in scenario.trains))


def as_paired(scenario: Scenario, plan: Plan) -> Scenario:
    """With the pairs that `plan` states."""
    if not scenario.settings.keeps_wagons:
        return scenario
    listed = {call.train for call in plan.trains}
    known = (*(plan.basis.trains if plan.basis else ()), *scenario.trains)
    unlisted = {t.number: t.given_set for t in known if t.given_set and t.number not in listed}
    stated = {call.train: call.wagons_from for call in plan.trains if call.wagons_from}
    return with_pairs(scenario, stated | unlisted)


def paired(scenario: Scenario, fixed: Pairs | None = None, earlier: Pairs | None = None) -> Scenario:
    """With a set for as many departures as can have one. The scenario must be valid.

    The `fixed` pairs stay, and by default those that it has. The `earlier` ones stay unless they are late.
    """
    if not scenario.settings.keeps_wagons:
        return scenario
    fixed = pairs_of(with_pairs(scenario, pairs_of(scenario) if fixed is None else fixed))
    departures = [train for train in needing_sets(scenario) if train.number not in fixed]
    sets = [train for train in spare_sets(scenario) if train.number not in fixed.values()]
    options = [(train, source) for train in departures for source in sets if suits(scenario, train, source)]
    return with_pairs(scenario, {**fixed, **best_pairs(scenario, options, earlier or {})})
