"""The yard rules that a variant can switch off, and whether a scenario has them."""

from dataclasses import replace
from enum import StrEnum

from solver.pairing import unpaired
from solver.scenario import EmptyWagons, Scenario
from solver.text import tr


class YardRule(StrEnum):
    WAGONS = "wagons"
    COUPLING = "coupling"
    STARTS = "starts"
    CREWS = "crews"
    GANGS = "gangs"
    SLOTS = "slots"

    @property
    def label(self) -> str:
        return {
            YardRule.WAGONS: tr("Empty wagons kept"),
            YardRule.COUPLING: tr("Coupling"),
            YardRule.STARTS: tr("Start places"),
            YardRule.CREWS: tr("Crews"),
            YardRule.GANGS: tr("Crane gangs"),
            YardRule.SLOTS: tr("Slots"),
        }[self]


def rules_of(scenario: Scenario) -> list[YardRule]:
    return [rule for rule in YardRule if without(scenario, rule) != scenario]


def keeping_wagons(scenario: Scenario) -> Scenario:
    return replace(scenario, settings=replace(scenario.settings, empty_wagons=EmptyWagons.KEPT))


def without(scenario: Scenario, rule: YardRule) -> Scenario:
    network, settings = scenario.network, scenario.settings
    match rule:
        case YardRule.WAGONS:
            # An empty departure has no loading at which its cars could appear, so it keeps its set.
            trains = (replace(t, booked_cars=None) if t.empty else unpaired(t) for t in scenario.trains)
            settings = replace(settings, empty_wagons=EmptyWagons.IGNORED)
            return replace(scenario, settings=settings, trains=tuple(trains))
        case YardRule.COUPLING:
            return replace(scenario, settings=replace(settings, coupling_minutes=0))
        case YardRule.STARTS:
            areas = tuple(replace(area, starts_at=()) for area in network.areas)
            return replace(scenario, network=replace(network, areas=areas))
        case YardRule.CREWS:
            return replace(scenario, duties=())
        case YardRule.GANGS:
            places = tuple(replace(place, crane_gangs=1) for place in network.places)
            return replace(scenario, network=replace(network, places=places))
        case YardRule.SLOTS:
            trains = (replace(train, slot_from=None, slot_until=None) for train in scenario.trains)
            return replace(scenario, trains=tuple(trains))
