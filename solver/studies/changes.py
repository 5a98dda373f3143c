"""The changes that a what-if can make to the port, and how each is put in words."""

from dataclasses import dataclass
from enum import StrEnum

from solver.network import PlaceKind
from solver.plan import Model
from solver.scenario import Scenario
from solver.studies.rosters import duties_of
from solver.studies.yard_rules import YardRule, rules_of
from solver.text import tr


class ChangeKind(StrEnum):
    LOCOMOTIVES = "locomotives"
    CRANES = "cranes"
    NEW_TRACK = "new-track"
    LENGTH = "length"
    SHUT = "shut"
    LINK = "link"
    CHECKS = "checks"
    CARS = "cars"
    GANGS = "gangs"
    CREWS = "crews"
    CREW_HOURS = "crew-hours"
    COUPLING = "coupling"
    KEEP_WAGONS = "keep-wagons"
    WITHOUT = "without"

    @property
    def label(self) -> str:
        return {
            ChangeKind.LOCOMOTIVES: tr("Number of locomotives"),
            ChangeKind.CRANES: tr("Crane rate"),
            ChangeKind.NEW_TRACK: tr("A new track"),
            ChangeKind.LENGTH: tr("Length of a track"),
            ChangeKind.SHUT: tr("A track shut"),
            ChangeKind.LINK: tr("Tracks of a link"),
            ChangeKind.CHECKS: tr("Time for checks"),
            ChangeKind.CARS: tr("Longer or shorter trains"),
            ChangeKind.GANGS: tr("Crane gangs"),
            ChangeKind.CREWS: tr("More crews"),
            ChangeKind.CREW_HOURS: tr("Longer crew hours"),
            ChangeKind.COUPLING: tr("Time for coupling"),
            ChangeKind.KEEP_WAGONS: tr("Empty wagons kept"),
            ChangeKind.WITHOUT: tr("A yard rule switched off"),
        }[self]

    @property
    def is_count(self) -> bool:
        kind = ChangeKind
        return self in (kind.LOCOMOTIVES, kind.LINK, kind.CARS, kind.GANGS, kind.CREWS)

    @property
    def is_addition(self) -> bool:
        """Its amount is how much more there is, and not the new value."""
        return self in (ChangeKind.CARS, ChangeKind.CREWS, ChangeKind.CREW_HOURS)

    @property
    def has_amount(self) -> bool:
        return self not in (ChangeKind.SHUT, ChangeKind.KEEP_WAGONS, ChangeKind.WITHOUT)


Target = tuple[str, ...]
"""An area, place, car type or yard rule; a place and its track; a link's two ends; or nothing, for all."""


@dataclass(frozen=True)
class Change:
    what: ChangeKind
    target: Target = ()
    amount: float = 0.0
    """The new value, or for an addition how much more."""

    def __str__(self) -> str:
        sentence = {
            ChangeKind.LOCOMOTIVES: tr("Locomotives of {target}: {amount:g}"),
            ChangeKind.CRANES: tr("Cranes of {target}: {amount:g} cars/h"),
            ChangeKind.NEW_TRACK: tr("A new track of {amount:g} m at {target}"),
            ChangeKind.LENGTH: tr("Track {target}: {amount:g} m"),
            ChangeKind.SHUT: tr("Track {target} shut"),
            ChangeKind.LINK: tr("Tracks of the link {target}: {amount:g}"),
            ChangeKind.CHECKS: (
                tr("Checks of {target}: {amount:g} min") if self.target else tr("All checks: {amount:g} min")
            ),
            ChangeKind.CARS: tr("Cars in each train: {amount:+g}"),
            ChangeKind.GANGS: tr("Crane gangs of {target}: {amount:g}"),
            ChangeKind.CREWS: tr("Crews of {target}: {amount:+g} a day"),
            ChangeKind.CREW_HOURS: tr("Each duty of {target}: {amount:+g} h"),
            ChangeKind.COUPLING: tr("Coupling: {amount:g} min"),
            ChangeKind.KEEP_WAGONS: tr("Empty wagons kept"),
            ChangeKind.WITHOUT: tr("Without the rule “{target}”"),
        }[self.what]
        return sentence.format(target=self.target_label, amount=self.amount)

    @property
    def target_label(self) -> str:
        text = target_text(self.target)
        return YardRule(text).label if self.what is ChangeKind.WITHOUT and text in list(YardRule) else text


@dataclass(frozen=True)
class Variant:
    name: str
    changes: tuple[Change, ...]

    @property
    def description(self) -> str:
        return "; ".join(map(str, self.changes))


def target_text(target: Target) -> str:
    return " / ".join(target)


def present_values(scenario: Scenario, what: ChangeKind) -> dict[Target, float]:
    """Everything that `what` can apply to, with the amount that it has now."""
    network = scenario.network
    terminals = network.places_of(PlaceKind.TERMINAL)
    crewed: dict[Target, float] = {(area.name,): 0 for area in network.areas if duties_of(scenario, area)}
    if what is ChangeKind.WITHOUT:
        return {(rule.value,): 0 for rule in rules_of(scenario)}
    tracks: dict[Target, float] = {(p.name, t.name): t.length for p in network.places for t in p.tracks}
    checks: dict[Target, float] = {(kind.name,): kind.checks_minutes for kind in network.car_types}
    values: dict[ChangeKind, dict[Target, float]] = {
        ChangeKind.LOCOMOTIVES: {(area.name,): area.count for area in network.areas},
        ChangeKind.CRANES: {(place.name,): place.crane_rate for place in terminals},
        ChangeKind.NEW_TRACK: {(p.name,): max(track.length for track in p.tracks) for p in network.places},
        ChangeKind.LENGTH: tracks,
        ChangeKind.SHUT: tracks,
        ChangeKind.LINK: {(link.quay_end, link.land_end): link.tracks for link in network.links},
        ChangeKind.CHECKS: {(): max(checks.values()), **checks},
        ChangeKind.CARS: {(): 0},
        ChangeKind.GANGS: {(place.name,): place.crane_gangs for place in terminals},
        ChangeKind.CREWS: crewed,
        ChangeKind.CREW_HOURS: crewed,
        ChangeKind.COUPLING: {(): scenario.settings.coupling_minutes},
        ChangeKind.KEEP_WAGONS: {} if scenario.settings.keeps_wagons else {(): 0},
    }
    return values[what]


def nothing_to_change(what: ChangeKind) -> str:
    """Why `what` has no present values."""
    if what is ChangeKind.KEEP_WAGONS:
        return tr("The workbook keeps its empty wagons already.")
    if what is ChangeKind.WITHOUT:
        return tr("The workbook uses no yard rule.")
    if what in (ChangeKind.CREWS, ChangeKind.CREW_HOURS):
        return tr("Every locomotive always has a crew. Give their duties on the Crews sheet first.")
    return tr("The port has nothing that this change applies to.")


def kinds_for(model: Model) -> list[ChangeKind]:
    """Of the yard rules, the flow model knows only the gangs."""
    kinds = list(ChangeKind)
    return kinds if model is Model.DISPATCH else kinds[: kinds.index(ChangeKind.GANGS) + 1]
