"""A scenario with a variant's changes made to it."""

from dataclasses import replace
from itertools import count
from typing import Any

from solver.network import Network, Place, Track
from solver.plan import Model
from solver.rakes import deal_halves
from solver.scenario import Scenario
from solver.studies import StudyError
from solver.studies.changes import Change, ChangeKind, Variant, kinds_for, nothing_to_change, present_values
from solver.studies.consists import by_company, count_of, resized
from solver.studies.rosters import with_another_crew, with_locomotives, with_longer_duties
from solver.studies.yard_rules import YardRule, keeping_wagons, without
from solver.text import tr
from solver.timetable import Closed, Closure, Train
from solver.validation import validate

_MOST_CARS = 200
MOST_MORE = 24
"""Crews, or hours for each duty."""
_MOST_LOCOMOTIVES = 10_000
"""Each is given its duties before the variant can be validated."""


def varied(scenario: Scenario, variant: Variant) -> Scenario:
    for change in variant.changes:
        scenario = _changed(scenario, change)
    return scenario


def check_variant(scenario: Scenario, variant: Variant, model: Model) -> None:
    """Raises `StudyError` if it makes no sense. One that merely leaves a train with no way to go does."""
    faults = [fault for change in variant.changes if (fault := _fault(scenario, change, model))]
    if not variant.changes:
        faults = [tr("It changes nothing.")]
    if not faults:
        port = varied(replace(scenario, trains=(), standing=()), variant)
        port = Scenario(port.network, port.clock, (), settings=port.settings, duties=port.duties)
        faults = [finding.message for finding in validate(port, model)]
    if faults:
        raise StudyError(tr("Variant “{name}”: {fault}").format(name=variant.name, fault=" ".join(faults)))


def _fault(scenario: Scenario, change: Change, model: Model) -> str | None:
    group = scenario.settings.group_size
    if change.what not in kinds_for(model):
        return tr("The flow model ignores “{change}”. Use the dispatch model.").format(change=change)
    if not (present := present_values(scenario, change.what)):
        return nothing_to_change(change.what)
    if change.target not in present:
        return tr("The port has no “{name}”.").format(name=change.target_label)
    if change.what.is_count and change.amount != round(change.amount):
        return tr("Give a whole number, not {amount:g}.").format(amount=change.amount)
    if change.what in (ChangeKind.CREWS, ChangeKind.CREW_HOURS) and not 0 < change.amount <= MOST_MORE:
        return tr("Add more than 0 and at most {most}, not {amount:g}.").format(
            most=MOST_MORE, amount=change.amount
        )
    if change.what is ChangeKind.LOCOMOTIVES and change.amount > _MOST_LOCOMOTIVES:
        return tr("The number of locomotives is far too large.")
    if change.what is ChangeKind.CARS and abs(change.amount) > _MOST_CARS:
        return tr("Change a train by at most {most} cars.").format(most=_MOST_CARS)
    if change.what is ChangeKind.CARS and model is Model.FLOW and change.amount % group:
        return tr("The flow model moves cars in groups of {group}: give a multiple of that.").format(
            group=group
        )
    return None


def _changed(scenario: Scenario, change: Change) -> Scenario:
    match change.what:
        case ChangeKind.SHUT:
            return _shut(scenario, *change.target)
        case ChangeKind.CARS:
            return _lengthened(scenario, round(change.amount))
        case ChangeKind.LOCOMOTIVES | ChangeKind.CREWS | ChangeKind.CREW_HOURS:
            return _changed_area(scenario, change)
        case ChangeKind.COUPLING:
            return replace(scenario, settings=replace(scenario.settings, coupling_minutes=change.amount))
        case ChangeKind.KEEP_WAGONS:
            return keeping_wagons(scenario)
        case ChangeKind.WITHOUT:
            return without(scenario, YardRule(*change.target))
    return replace(scenario, network=_changed_network(scenario.network, change))


def _changed_area(scenario: Scenario, change: Change) -> Scenario:
    (area,) = (area for area in scenario.network.areas if (area.name,) == change.target)
    if change.what is ChangeKind.LOCOMOTIVES:
        return with_locomotives(scenario, area, round(change.amount))
    if change.what is ChangeKind.CREW_HOURS:
        return with_longer_duties(scenario, area, change.amount)
    for _ in range(round(change.amount)):
        scenario = with_another_crew(scenario, area)
    return scenario


def _changed_network(network: Network, change: Change) -> Network:
    target, amount = change.target, change.amount
    if change.what is ChangeKind.CHECKS:
        name = target[0] if target else None
        return replace(network, car_types=_with(network.car_types, name, checks_minutes=amount))
    if change.what is ChangeKind.LINK:
        links = (replace(k, tracks=round(amount)) if k.ends == set(target) else k for k in network.links)
        return replace(network, links=tuple(links))
    place = network.place[target[0]]
    fields: dict[str, object] = {"crane_rate": amount}
    if change.what is ChangeKind.NEW_TRACK:
        fields = {"tracks": (*place.tracks, Track(_new_name(place), amount))}
    elif change.what is ChangeKind.GANGS:
        fields = {"crane_gangs": round(amount)}
    elif change.what is ChangeKind.LENGTH:
        fields = {"tracks": _with(place.tracks, target[1], length=amount)}
    return replace(network, places=_with(network.places, place.name, **fields))


def _with(items: tuple[Any, ...], name: str | None, **fields: object) -> tuple[Any, ...]:
    """None names them all."""
    return tuple(replace(item, **fields) if name in (None, item.name) else item for item in items)


def _new_name(place: Place) -> str:
    names = {track.name for track in place.tracks}
    return next(str(number) for number in count(len(names) + 1) if str(number) not in names)


def _shut(scenario: Scenario, place: str, track: str) -> Scenario:
    """Trains booked on the track take any other, and cars on it stand on a free one, if there is one."""
    network, clock = scenario.network, scenario.clock
    closure = Closure(Closed.TRACK, place, track, clock.start, clock.end)
    rows = [row for row in scenario.standing if (row.place, row.track) == (place, track)]
    metres = sum(
        network.metres(
            deal_halves(network, scenario.train[row.train].cars)[row.part] if row.train else row.cars
        )
        for row in rows
    )
    taken = {row.track for row in scenario.standing if row.place == place}
    taken |= {c.which or "" for c in scenario.closures if (c.what, c.place) == (Closed.TRACK, place)}
    free = [other for other in network.place[place].tracks if other.name not in taken and other.fits(metres)]
    substitute = min(free, key=lambda other: other.length).name if free else track
    return replace(
        scenario,
        closures=(*scenario.closures, closure),
        standing=tuple(replace(row, track=substitute) if row in rows else row for row in scenario.standing),
        trains=tuple(
            replace(train, track=None) if (train.station, train.track) == (place, track) else train
            for train in scenario.trains
        ),
    )


def _lengthened(scenario: Scenario, more: int) -> Scenario:
    """Cars that are in the port at Start stay as they are."""
    standing = {scenario.train[row.train].wagons_from or row.train for row in scenario.standing if row.train}

    def lengthened(train: Train) -> Train:
        # It keeps the set that it was given, whether or not that still has the cars booked.
        train = replace(train, booked_cars=None)
        if (train.wagons_from or train.number) in standing:
            return train
        main, *others = by_company(scenario.network, train.cars)
        if count_of(main) + more < 1:
            return train
        rest = {name: cars for company in others for name, cars in company.items()}
        return replace(train, cars=resized(main, count_of(main) + more) | rest)

    return replace(scenario, trains=tuple(map(lengthened, scenario.trains)))
